/** The two usual ways to report a miss. */
import { none, type Option, some } from 'fp-ts/Option'
import { MISS } from '../engine/interpret.js'
import { MatchError } from '../MatchError.js'

export const toOption = (outcome: unknown): Option<unknown> => (outcome === MISS ? none : some(outcome))

export const throwMatchError = (input: unknown): never => {
  throw new MatchError(input)
}
