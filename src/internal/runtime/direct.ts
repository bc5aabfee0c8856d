/**
 * The inline reader. An inline match gets new patterns at every call, so making clauses of them would cost more than
 * the match itself. The reader walks a pattern as it is written, side by side with the value.
 *
 * It keeps the order of a clause: shapes are tested on the way, and user code waits in a list until all have passed. A
 * node is read by the `fits` of its meaning, which for the harder kinds makes a clause after all
 * (`pattern/reading.ts`).
 */
import { holderOf, mayBeInherited } from '../base/inherited.js'
import { isObject } from '../base/objects.js'
import { checkDepth, checkNoStranger, isSuspect } from '../compiler/mistakes.js'
import { isNode, isRest, type Meaning, type PatternNode, takesAbsence } from '../compiler/node.js'
import type { Bindings } from './case.js'

/** A meaning with what an inline match needs of it. `node` takes no other, which is why the casts below hold. */
export interface RuntimeMeaning extends Meaning {
  /** Does for a node what `Reading.fits` does for any pattern. `P.rest` is given the whole array pattern around it. */
  fits(node: PatternNode, value: unknown, reading: Reading, depth: number): boolean
}

type Keyed = Record<PropertyKey, unknown>

/** The state of trying one pattern on one value. */
export interface Reading {
  bindings: Bindings | undefined
  /** The calls of user code that are to be made, in order, if all the shapes pass. Each gives whether it passed. */
  waiting: Array<() => unknown> | undefined
  /**
   * Whether a value passes the shapes of a pattern. It notes the bindings and the waiting calls on the way. It is a
   * member so that compiled code can bring a smaller reader of its own.
   */
  readonly fits: (this: Reading, pattern: unknown, value: unknown, depth: number) => boolean
}

function fits(this: Reading, pattern: unknown, value: unknown, depth: number): boolean {
  checkDepth(depth)
  // Only `NaN` differs from itself, and as a pattern it matches `NaN`.
  if (!isObject(pattern)) return pattern === value || (pattern !== pattern && value !== value)
  if (typeof pattern === 'function') return waitFor(this, pattern, value)
  if (Array.isArray(pattern)) return itemsFit(this, pattern, value, depth + 1)
  if (isNode(pattern)) return (pattern.meaning as RuntimeMeaning).fits(pattern, value, this, depth + 1)
  return fieldsFit(this, pattern, value, depth + 1)
}

export const newReading = (): Reading => ({ bindings: undefined, waiting: undefined, fits })

const waitFor = (reading: Reading, predicate: (value: unknown) => unknown, value: unknown): true => {
  checkNoStranger(predicate as object)
  reading.waiting ??= []
  reading.waiting.push(() => predicate(value))
  return true
}

const itemsFit = (reading: Reading, items: ReadonlyArray<unknown>, value: unknown, depth: number): boolean => {
  if (!Array.isArray(value)) return false
  const rest = items.find(isRest)
  if (rest) return (rest.meaning as RuntimeMeaning).fits(items as never, value, reading, depth)
  if (items.length !== value.length) return false
  for (let index = 0; index < items.length; index++) {
    if (!reading.fits(items[index], value[index], depth)) return false
  }
  return true
}

const fieldsFit = (reading: Reading, fields: Keyed, value: unknown, depth: number): boolean => {
  if (isSuspect(fields)) checkNoStranger(fields)
  if (!isObject(value)) return false
  for (const key in fields) {
    const isOwn = Object.prototype.hasOwnProperty.call(fields, key)
    if (isOwn && !fieldFits(reading, fields[key], value, key, depth)) return false
  }
  for (const key of Object.getOwnPropertySymbols(fields)) {
    if (!fieldFits(reading, fields[key], value, key, depth)) return false
  }
  return true
}

const fieldFits = (reading: Reading, pattern: unknown, parent: Keyed, key: PropertyKey, depth: number): boolean => {
  let value = parent[key]
  // What comes from `Object.prototype` does not count as a key.
  if (mayBeInherited(key, value)) {
    parent = holderOf(parent, key)
    value = parent[key]
  }
  if (!reading.fits(pattern, value, depth)) return false
  return value !== undefined || takesAbsence(pattern) || key in parent
}
