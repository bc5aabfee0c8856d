/** The two usual ways to report a miss. */
import { none, type Option, some } from 'fp-ts/Option'
import { MatchError } from '../../MatchError.js'
import type { Body } from './body.js'
import { MISS, miss } from './case.js'

export const toOption = (outcome: unknown): Option<unknown> => (outcome === MISS ? none : some(outcome))

export const lifted = (body: Body): ((input: unknown) => Option<unknown>) => {
  const runner = body.runner('result')
  return (input) => toOption(runner.run(input, miss))
}

export const throwMatchError = (input: unknown): never => {
  throw new MatchError(input)
}
