/** One call of a match, and how it reads its input. Each call has its own frame, which makes matches re-entrant. */
import type { Derivation, Position } from '../compiler/position.js'

export interface Frame {
  readonly input: unknown
  /** A handler may have run by now, and changed the input. */
  isAfterHandler: boolean
  /** What the views have answered. Only they know its form. */
  answers: unknown
}

export const frameOf = (input: unknown): Frame => ({ input, isAfterHandler: false, answers: undefined })

/** Every derivation is one: the compiler's type only leaves out what the compiler does not need. */
export interface RuntimeDerivation extends Derivation {
  read(at: Position, parent: unknown, frame: Frame): unknown
}

export const derive = (at: Position, parent: unknown, frame: Frame): unknown =>
  (at.derivation as RuntimeDerivation).read(at, parent, frame)

/** The casts hold because a clause tests for an object or an array before it looks into one. */
export const fieldOf = (parent: unknown, key: unknown): unknown => {
  const holder = parent as Record<PropertyKey, unknown>
  // V8 is much faster at a load that only ever sees one sort of key.
  return typeof key === 'number' ? holder[key] : key === 'length' ? holder.length : holder[key as PropertyKey]
}

/** Reads down from the input, or from a position on the way whose value is known. */
export const read = (at: Position, frame: Frame, known?: Position, value?: unknown): unknown => {
  if (at === known) return value
  if (at.parent === undefined) return frame.input
  const parent = read(at.parent, frame, known, value)
  return at.derivation ? derive(at, parent, frame) : fieldOf(parent, at.operand)
}
