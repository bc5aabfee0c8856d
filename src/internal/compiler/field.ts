/** The position of a key of an object pattern. */
import { holderOf, isInheritedByAll } from '../base/inherited.js'
import { type Derivation, type Position, position } from './position.js'

/** Its operand is the key. The casts hold because a clause tests for an object before it looks into one. */
const HOLDER: Derivation & { read(at: Position, parent: unknown): unknown } = {
  kind: 'holder',
  read: ({ operand }, parent) => holderOf(parent as never, operand as PropertyKey),
  source: ({ parent, operand }, { load, literal }) => `${literal(holderOf)}(${load(parent!)}, ${literal(operand)})`
}

/** A key such as `constructor` is looked up in what `holderOf` gives, so that no other key pays for the check. */
export const fieldAt = (parent: Position, key: PropertyKey): Position =>
  position(isInheritedByAll(key) ? position(parent, key, HOLDER) : parent, key)
