/** Patterns that loop or search, and so bring their own matching code. */
import { type Clause, type Draft, probe, probesOf } from '../compiler/clause.js'
import { declare, normalise } from '../compiler/normalise.js'
import { INPUT, type Position } from '../compiler/position.js'
import type { Bindings } from '../runtime/case.js'
import { testerOf } from '../runtime/link.js'

/** Whether a value matches. If it does, its names are set in `bindings`. */
export type Search = (value: unknown, bindings: Bindings) => boolean

/** For a value that is at no fixed position, and so shares no answers of extractors. */
export const searchOf = (clause: Clause): Search => testerOf(probesOf(clause))

/** Makes the matching code of a rare pattern. `clauseOf` normalises a part, and counts its names among the case's. */
export type Prepare = (clauseOf: (part: unknown) => Clause) => Search

/** A pattern that has to loop or to search is one probe, with its own code. */
export const lowerCustom = (origin: unknown, prepare: Prepare, draft: Draft, at: Position, depth: number): void => {
  const first = draft.names.length
  const run = prepare((part) => {
    const clause = normalise(part, INPUT, depth)
    declare(draft, clause.names)
    return clause
  })
  draft.actions.push(probe('custom', at, { run, names: draft.names.slice(first) }, origin))
}
