/** What the steps need of a match. Each kind brings its own code, so that a bundle holds only the kind that it uses. */
import { mistake } from '../base/arguments.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import type { Callback, OnMiss } from './case.js'

export interface Ongoing {
  /** `FORMAT`, for a stored match and for an inline one. */
  readonly matchFormat: string
  readonly isInline: boolean
  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Ongoing
  finish(onMiss: OnMiss): unknown
}

export const refuseMatch = (given: unknown): never => {
  const { matchFormat = FORMAT } = Object(given)
  return matchFormat === FORMAT
    ? mistake('Expected a partial function, such as a match before its finisher')
    : refuseVersion()
}

export const ongoing = (match: Ongoing | undefined): Ongoing =>
  match?.matchFormat === FORMAT ? match : refuseMatch(match)
