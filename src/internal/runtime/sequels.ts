/** `M.orElse` in an inline match. As in a stored match, a case that two of the partial functions hold is tried once. */
import { type Body, EMPTY, type Runner, runnerFor } from './body.js'
import { MISS, miss } from './case.js'
import type { Inline } from './inline.js'

interface Sequel {
  readonly joined: Body
  /** Runs what the second body adds to the first. */
  readonly runner: Runner
}

/** Kept between calls, so that the runners get hot. */
const sequels = /*#__PURE__*/ new WeakMap<Body, WeakMap<Body, Sequel>>()

const sequelOf = (tried: Body, next: Body): Sequel => {
  const known = sequels.get(tried) ?? new WeakMap<Body, Sequel>()
  if (!known.has(next)) {
    const joined = tried.join(next)
    const runner = runnerFor(joined.members().slice(tried.members().length), 'result')
    sequels.set(tried, known.set(next, { joined, runner }))
  }
  return known.get(next)!
}

export const tryBody = (match: Inline, next: Body): Inline => {
  if (match.outcome !== MISS || next === EMPTY) return match
  const { joined, runner } = match.tried ? sequelOf(match.tried, next) : { joined: next, runner: next.runner('result') }
  return match.settle(runner.run(match.input, miss), joined)
}
