/** A match on one value. Each step runs as it is added, so there is no list of cases to build. */
import type { Callback } from '../compiler/clause.js'
import { attempt, MISS, miss, scopeOf } from './interpret.js'
import { normalise } from '../compiler/normalise.js'
import { mayMatch } from './screen.js'
import { type Body, caseOf, EMPTY, join, membersOf, type Runner, runnerFor, runnerOf } from './body.js'

export interface Inline {
  readonly kind: 'inline'
  readonly input: unknown
  /** The result, or `MISS` while no case has matched. */
  readonly outcome: unknown
  /** The partial functions that `orElse` has tried. */
  readonly tried: Body | undefined
  /** Carried along, so that a bundle without `M.value` does not hold it. */
  readonly tryCase: typeof tryCase
}

export const start = (input: unknown): Inline => ({ kind: 'inline', input, outcome: MISS, tried: undefined, tryCase })

export const settle = (match: Inline, outcome: unknown, tried = match.tried): Inline => ({
  kind: 'inline',
  input: match.input,
  outcome,
  tried,
  tryCase: match.tryCase
})

const tryCase = (
  match: Inline,
  pattern: unknown,
  guard: Callback | undefined,
  handler: Callback,
  mayDecline: boolean
): Inline =>
  match.outcome === MISS && mayMatch(pattern, match.input)
    ? settle(match, attempt(caseOf(normalise(pattern), guard, handler, mayDecline), scopeOf(match.input)))
    : match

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
    const joined = join(tried, next)
    const runner = runnerFor(EMPTY, membersOf(joined).slice(membersOf(tried).length), 'result')
    sequels.set(tried, known.set(next, { joined, runner }))
  }
  return known.get(next)!
}

/** As in a reusable match, a case that two of the partial functions hold is tried once. */
export const tryBody = (match: Inline, next: Body): Inline => {
  if (match.outcome !== MISS || next === EMPTY) return match
  const { joined, runner } = match.tried
    ? sequelOf(match.tried, next)
    : { joined: next, runner: runnerOf(next, 'result') }
  return settle(match, runner.run(match.input, miss), joined)
}
