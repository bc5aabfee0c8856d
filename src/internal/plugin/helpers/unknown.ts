/**
 * Tests a pattern whose value was not known when the match was compiled. A primitive is compared, a function is called,
 * plain objects and arrays are walked, and a node runs its own meaning. So the run time gets into a bundle only with a
 * pattern that brings it.
 *
 * It does what `runtime/direct.ts` does for an inline match, in half the bytes, and gives no advice for a mistake.
 */
import { holderOf } from '../../base/inherited.js'
import { isObject } from '../../base/objects.js'
import { FORMAT } from '../../base/version.js'
import { BRAND, type PatternNode } from '../../compiler/node.js'
import { isCallable, isStranger, type Suspect, TS_PATTERN } from '../../compiler/strangers.js'
import type { Bindings } from '../../runtime/case.js'
import type { RuntimeMeaning, Reading } from '../../runtime/direct.js'

type Predicate = (value: unknown) => unknown

/** What is left to do once the shapes of a pattern have passed. */
type Pending = true | Predicate | Reading

/** The bindings of a pattern that has matched, or `true` if it has none. */
export type Found = true | Bindings

/** Depth is not counted. A node is only told that it is not the whole pattern of its case. */
const DEPTH = 2

/** It also refuses a node of another version, since one of this version never gets here. */
export const refuseStranger = (pattern: Suspect & { readonly brand?: unknown }): void => {
  if (isStranger(pattern) || pattern.brand === BRAND)
    throw new TypeError(
      `Not a pattern: ${TS_PATTERN in pattern ? 'it is of ts-pattern' : 'run without the plugin to see why'}`
    )
}

const isSame = (pattern: unknown, value: unknown): boolean =>
  pattern === value || (pattern !== pattern && value !== value)

/** The cast holds because only a node has this `format`. */
const meaningOf = (pattern: unknown): RuntimeMeaning | undefined =>
  (pattern as PatternNode | undefined)?.format === FORMAT ? (pattern as PatternNode<RuntimeMeaning>).meaning : undefined

/**
 * The first half of the test, which runs no user code. `holder` and `key` are given for a field, which may be absent,
 * and `reading` for a part of a larger pattern.
 */
export const fitShapes = (
  pattern: unknown,
  value: unknown,
  holder?: object,
  key?: PropertyKey,
  reading?: Reading
): Pending | false => {
  if (!isObject(pattern)) return isSame(pattern, value)
  // A predicate by itself has no shapes and needs no reading, so it is what is pending.
  const pending = reading ?? (isCallable(pattern) ? pattern : { bindings: undefined, waiting: [], fits })
  const hasShapes = isCallable(pending) || pending.fits(pattern, value, DEPTH)
  const isPresent = value !== undefined || !holder || key! in holder
  return hasShapes && (isPresent || !!meaningOf(pattern)?.takesAbsence?.(pattern as never)) && pending
}

function fits(this: Reading, pattern: unknown, value: unknown): boolean {
  if (!isObject(pattern)) return isSame(pattern, value)
  const isList = Array.isArray(pattern)
  // A rest runs the whole array pattern round it.
  const meaning = meaningOf(isList ? pattern.find((item) => meaningOf(item)?.lowerItems) : pattern)
  if (meaning) return meaning.fits(pattern as never, value, this, DEPTH)
  if (isList) {
    const hasLength = Array.isArray(value) && pattern.length === value.length
    return hasLength && [...pattern].every((item, index) => this.fits(item, value[index], DEPTH))
  }
  refuseStranger(pattern)
  if (isCallable(pattern)) return !!this.waiting!.push(() => pattern(value))
  const fieldFits = (key: PropertyKey) => {
    // `key in {}` is true of the keys that every object inherits.
    const holder = key in {} ? holderOf(value as Bindings, key) : (value as Record<PropertyKey, unknown>)
    return fitShapes(pattern[key], holder[key], holder, key, this)
  }
  return isObject(value) && Reflect.ownKeys(pattern).every(fieldFits)
}

/** The second half, which runs the user code that has waited for all the shapes of the case. */
export const finishFit = (pending: Pending, value: unknown): Found | false => {
  if (pending === true) return true
  if (typeof pending !== 'function') return pending.waiting!.every((passes) => passes()) && (pending.bindings ?? true)
  const answer = pending(value)
  // Looking a function over costs more than calling it, and one that gives a boolean is a predicate.
  if (typeof answer !== 'boolean') refuseStranger(pending as Suspect)
  return !!answer
}

const matchObject = (pattern: unknown, value: unknown, holder?: object, key?: string): Found | false => {
  const pending = fitShapes(pattern, value, holder, key)
  return pending && finishFit(pending, value)
}

/** Both halves, where nothing comes between them. It is small, so that V8 inlines the test of a primitive. */
export const matchUnknown = (pattern: unknown, value: unknown, holder?: object, key?: string): Found | false =>
  isObject(pattern) ? matchObject(pattern, value, holder, key) : isSame(pattern, value)

/** Adds what one more pattern has found, if it was tried, to the bindings of a case. */
export const joinBindings = (found: Found | false | undefined, bindings?: Bindings): Bindings | undefined =>
  typeof found === 'object' ? { ...bindings, ...found } : bindings
