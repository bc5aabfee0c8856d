/**
 * A pattern that has to loop or search, such as `P.every` or a template, looks at values that are at no fixed position.
 * So it is not flattened: it becomes one `custom` action, which runs code of the pattern's own.
 */
import { type Clause, type Draft, probe, probesOf } from '../compiler/clause.js'
import { declare, normalise } from '../compiler/normalise.js'
import { INPUT, type Position } from '../compiler/position.js'
import type { Bindings } from '../runtime/case.js'
import { testerOf } from '../runtime/link.js'

/** Tells whether a value matches. If it does, its names are set in `bindings`. */
export type Search = (value: unknown, bindings: Bindings) => boolean

/** Runs a clause with the value as its input. It shares no answers of extractors with the match around it. */
export const searchOf = (clause: Clause): Search => testerOf(probesOf(clause))

/**
 * Makes the code of a pattern. It gets the clause of each part from `clauseOf`, which also declares the part's names.
 */
export type Prepare = (clauseOf: (part: unknown) => Clause) => Search

/** Adds the action for such a pattern to a draft. `origin` is the pattern, for `PF.explain`. */
export const lowerCustom = (origin: unknown, prepare: Prepare, draft: Draft, at: Position, depth: number): void => {
  const namesBefore = draft.names.length
  const run = prepare((part) => {
    const clause = normalise(part, INPUT, depth)
    declare(draft, clause.names)
    return clause
  })
  draft.actions.push(probe('custom', at, { run, names: draft.names.slice(namesBefore) }, origin))
}
