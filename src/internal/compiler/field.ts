/** The position of a key of an object pattern. */
import { holderOf, isInheritedByAll } from '../base/inherited.js'
import { type Derivation, type Position, position } from './position.js'

/**
 * Leads from an object to itself, or to an empty object if it only has the key from `Object.prototype`. The operand is
 * that key. The casts hold because a clause tests for an object before it looks into one.
 */
const HOLDER: Derivation & { read(at: Position, parent: unknown): unknown } = {
  kind: 'holder',
  read: ({ operand }, parent) => holderOf(parent as never, operand as PropertyKey),
  source: ({ parent, operand }, { load, literal }) => `${literal(holderOf)}(${load(parent!)}, ${literal(operand)})`
}

/** Only a key that every object inherits, such as `constructor`, goes through `HOLDER` and pays for its check. */
export const fieldAt = (parent: Position, key: PropertyKey): Position => {
  const holder = isInheritedByAll(key) ? position(parent, key, HOLDER) : parent
  return position(holder, key)
}
