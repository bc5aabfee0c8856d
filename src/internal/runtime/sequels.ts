/**
 * `M.orElse` in an inline match. Two partial functions may hold the same case, as when one extends the other. A stored
 * match tries such a case once, so an inline match remembers what it has tried, and runs only what is new.
 */
import { type Body, EMPTY, type Runner, runnerFor } from './body.js'
import { MISS, miss } from './case.js'
import type { Inline } from './inline.js'

/** What follows when one body is tried after another. */
interface Sequel {
  /** Both bodies as one. */
  readonly joined: Body
  /** Runs the members of the second body that the first lacks. */
  readonly runner: Runner
}

/** The sequels by their first body and then by their second. They outlive a call, so that their runners get hot. */
const sequels = /*#__PURE__*/ new WeakMap<Body, WeakMap<Body, Sequel>>()

const sequelOf = (tried: Body, next: Body): Sequel => {
  const known = sequels.get(tried) ?? new WeakMap<Body, Sequel>()
  if (!known.has(next)) {
    const joined = tried.join(next)
    const newMembers = joined.members().slice(tried.members().length)
    known.set(next, { joined, runner: runnerFor(newMembers, 'result') })
    sequels.set(tried, known)
  }
  return known.get(next)!
}

export const tryBody = (match: Inline, next: Body): Inline => {
  if (match.outcome !== MISS || next === EMPTY) return match
  if (match.tried === undefined) return match.settle(next.runner('result').run(match.input, miss), next)
  const { joined, runner } = sequelOf(match.tried, next)
  return match.settle(runner.run(match.input, miss), joined)
}
