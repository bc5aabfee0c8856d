/** The state of one call of a match, and how to read a position. With a frame per call, matches are re-entrant. */
import type { Derivation, Position } from '../compiler/position.js'

export interface Frame {
  readonly input: unknown
  /** Whether a handler may have run by now, and changed the input. */
  isAfterHandler: boolean
  /** What views and extractors have answered so far. Only `pattern/answers.ts` knows the form of this. */
  answers: unknown
}

export const frameOf = (input: unknown): Frame => ({ input, isAfterHandler: false, answers: undefined })

/** A derivation with what the machine needs of it. Every derivation is one, which is why the cast below holds. */
export interface RuntimeDerivation extends Derivation {
  /** Computes the value at a position from the value of its parent. */
  read(at: Position, parent: unknown, frame: Frame): unknown
}

export const derive = (at: Position, parent: unknown, frame: Frame): unknown =>
  (at.derivation as RuntimeDerivation).read(at, parent, frame)

/** The casts hold because a clause tests for an object or an array before it looks into one. */
export const fieldOf = (parent: unknown, key: unknown): unknown => {
  const holder = parent as Record<PropertyKey, unknown>
  // These three reads do the same. They stand apart because V8 is much faster at one that sees a single sort of key.
  if (typeof key === 'number') return holder[key]
  if (key === 'length') return holder.length
  return holder[key as PropertyKey]
}

/** The value at a position. It is read down from the input, or from `knownAt` if that is on the way. */
export const read = (at: Position, frame: Frame, knownAt?: Position, knownValue?: unknown): unknown => {
  if (at === knownAt) return knownValue
  if (at.parent === undefined) return frame.input
  const parent = read(at.parent, frame, knownAt, knownValue)
  return at.derivation ? derive(at, parent, frame) : fieldOf(parent, at.operand)
}
