/** What the rarer kinds of pattern share: the ways to lower and to run a part that does not simply join its clause. */
import { type Clause, type Draft, step, stepsOf } from '../compiler/clause.js'
import { declare, normalise } from '../compiler/normalise.js'
import { INPUT, type Position } from '../compiler/position.js'
import type { Bound } from '../runtime/case.js'
import type { Reading } from '../runtime/direct.js'
import { checkOf } from '../runtime/link.js'

/** A slice or a focus waits for its turn among the steps, and then its own shapes go first. */
export const lowerAfresh = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  const clause = normalise(pattern, at, depth)
  for (const inner of stepsOf(clause)) draft.steps.push(inner)
  declare(draft, clause.names)
}

/** How an inline match reads a pattern that has no quicker way. */
export const throughClause = (pattern: unknown, value: unknown, reading: Reading, depth: number): boolean => {
  const { shapes, steps, names } = normalise(pattern, INPUT, depth - 1)
  for (const name of names) reading.bind(name, undefined)
  ;(reading.waiting ??= []).push(() => checkOf(steps)(value, reading.bindings))
  return checkOf(shapes)(value)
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
