/** What the rarer kinds of pattern share: the ways to lower and to run a part that does not simply join its clause. */
import { type Clause, type Draft, step, stepsOf } from '../compiler/clause.js'
import { refuseSecondUse } from '../compiler/mistakes.js'
import { declare, normalise } from '../compiler/normalise.js'
import { INPUT, type Position } from '../compiler/position.js'
import { type Bound, setBinding } from '../runtime/case.js'
import type { Reading } from '../runtime/direct.js'
import { type Check, checkOf } from '../runtime/link.js'

/** A slice or a focus waits for its turn among the steps, and then its own shapes go first. */
export const lowerAfresh = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  const clause = normalise(pattern, at, depth)
  for (const inner of stepsOf(clause)) draft.steps.push(inner)
  declare(draft, clause.names)
}

export const bindName = (reading: Reading, name: string, value: unknown): void => {
  if (reading.bindings && Object.hasOwn(reading.bindings, name)) refuseSecondUse(name)
  setBinding((reading.bindings ??= {}), name, value)
}

/** Whether a value passes the shapes of a whole pattern. It leaves nothing in the reading. */
export const fitsAlone = ({ fits }: Reading, pattern: unknown, value: unknown): boolean =>
  ({ bindings: undefined, waiting: undefined, fits }).fits(pattern, value, 1)

interface Linked {
  readonly names: ReadonlyArray<string>
  readonly passesShapes: Check
  readonly passesSteps: Check
}

/** A compiled stored match gives its copy of a pattern a `cache`, so that the clause is made once. */
export interface Cached {
  readonly cache?: { linked?: Linked }
}

const linkedClause = (pattern: unknown, depth: number): Linked => {
  const { shapes, steps, names } = normalise(pattern, INPUT, depth - 1)
  let linkedSteps: Check | undefined
  // Most values fail a shape, so the steps are linked only when one gets to them.
  const passesSteps: Check = (value, bindings) => (linkedSteps ??= checkOf(steps))(value, bindings)
  return { names, passesShapes: checkOf(shapes), passesSteps }
}

/** How an inline match reads a pattern that has no quicker way. */
export const throughClause = (pattern: object, value: unknown, reading: Reading, depth: number): boolean => {
  const { cache = {} }: Cached = pattern
  const { names, passesShapes, passesSteps } = (cache.linked ??= linkedClause(pattern, depth))
  for (const name of names) bindName(reading, name, undefined)
  reading.waiting ??= []
  reading.waiting.push(() => passesSteps(value, reading.bindings))
  return passesShapes(value)
}

/** Whether a value matches. If it does, its names are set in `bindings`. */
export type Search = (value: unknown, bindings: Bound) => boolean

/** For a value that is at no fixed position, and so shares no answers of extractors. */
export const searchOf = (clause: Clause): Search => checkOf(stepsOf(clause))

/** Makes the matching code of a rare pattern. `clauseOf` normalises a part, and counts its names among the case's. */
export type Prepare = (clauseOf: (part: unknown) => Clause) => Search

/** A pattern that has to loop or to search is one step, with its own code. */
export const lowerCustom = (origin: unknown, prepare: Prepare, draft: Draft, at: Position, depth: number): void => {
  const first = draft.names.length
  const run = prepare((part) => {
    const clause = normalise(part, INPUT, depth)
    declare(draft, clause.names)
    return clause
  })
  draft.steps.push(step('custom', at, { run, names: draft.names.slice(first) }, origin))
}
