/** The two usual ways to report a miss. */
import { none, type Option, some } from 'fp-ts/Option'
import { MISS, miss } from './interpret.js'
import { MatchError } from '../../MatchError.js'
import { type Body, runnerOf } from './body.js'

export const toOption = (outcome: unknown): Option<unknown> => (outcome === MISS ? none : some(outcome))

export const lifted = (body: Body): ((input: unknown) => Option<unknown>) => {
  const runner = runnerOf(body, 'result')
  return (input) => toOption(runner.run(input, miss))
}

export const throwMatchError = (input: unknown): never => {
  throw new MatchError(input)
}
