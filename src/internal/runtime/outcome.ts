/** Turns outcomes into Options: `MISS` into `none`, and a result into `some`. */
import { none, type Option, some } from 'fp-ts/Option'
import type { Body } from './body.js'
import { MISS, miss } from './case.js'

export const toOption = (outcome: unknown): Option<unknown> => (outcome === MISS ? none : some(outcome))

export const lifted = (body: Body): ((input: unknown) => Option<unknown>) => {
  const runner = body.runner('result')
  return (input) => toOption(runner.run(input, miss))
}
