/** One file that is being compiled, and the names that its compiled code uses. */
import type { Constants } from './constants.js'
import type { Exports } from './exports.js'
import type { Scopes } from './scopes.js'

export interface Unit extends Scopes, Exports, Constants {
  readonly code: string
  /** It occurs nowhere in the file, so no name that starts with it can be one of the user's. */
  readonly prefix: string
  /**
   * How many more parts of patterns may be read out of constants, which can spell patterns far larger than the file.
   */
  budget: number
}

/** What compiled code may import: `MatchError`, and the exports of `support.ts`. */
type Helper = 'MatchError' | keyof typeof import('./support.js')

export const helperName = ({ prefix }: Unit, helper: Helper): string => `${prefix}$${helper}`

export const helperCall = (unit: Unit, helper: Helper, ...args: ReadonlyArray<string>): string =>
  `${helperName(unit, helper)}(${args.join(', ')})`

/** The emitter's variable for the input. */
export const inputOf = ({ prefix }: Unit): string => `${prefix}0`
