/**
 * A match before its finisher, whether stored (`body.ts`) or inline (`inline.ts`). Steps reach either through this
 * interface, so that a bundle holds only the sort of match that it uses.
 */
import { mistake } from '../base/arguments.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import type { Callback, OnMiss } from './case.js'

export interface Ongoing {
  /** The `FORMAT` of the copy of the package that made the match. */
  readonly matchFormat: string
  readonly isInline: boolean
  /** The match with one more case. */
  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Ongoing
  /** A stored match gives a function of the input, and an inline match gives its result. */
  finish(onMiss: OnMiss): unknown
}

/** Throws for something that was given as a match, and either is none or comes from another version. */
export const refuseMatch = (given: unknown): never => {
  const { matchFormat = FORMAT } = Object(given)
  return matchFormat === FORMAT
    ? mistake('Expected a partial function, such as a match before its finisher')
    : refuseVersion()
}

/** Gives its argument back, if it is a match. */
export const ongoing = (match: Ongoing | undefined): Ongoing =>
  match?.matchFormat === FORMAT ? match : refuseMatch(match)
