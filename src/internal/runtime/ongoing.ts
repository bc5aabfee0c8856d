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

/** The first version gave its partial functions a `brand`, and its inline matches a `tryCase`. */
export const refuseMatch = (stranger: unknown): never => {
  const other = Object(stranger)
  return other.matchFormat !== FORMAT &&
    (other.matchFormat || other.tryCase || other.brand === Symbol.for('unapply-ts/PartialFunction'))
    ? refuseVersion()
    : mistake('Expected a partial function, such as a match before its finisher')
}

export const ongoing = (match: Ongoing | undefined): Ongoing =>
  match?.matchFormat === FORMAT ? match : refuseMatch(match)
