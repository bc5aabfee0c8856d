/**
 * The plugin builds real patterns and lets the compiler flatten them. Where a pattern would hold one of the user's
 * values it holds a stand-in, and where the run time would call code of its own it has a probe that prints itself.
 */
import { type Draft, type Probe, probe } from '../../compiler/clause.js'
import type { Test, Operator } from '../../compiler/operator.js'
import type { Position } from '../../compiler/position.js'
import { node, NONE } from '../../pattern/nodes.js'
import { throughClause } from '../../pattern/reading.js'
import type { Operand } from '../read/model.js'
import type { Conjuncts } from './code.js'
import type { Scope } from './scope.js'

/** A function, so that a pattern takes it for a predicate, a class or a view. It is never called. */
export interface StandIn {
  (): void
  readonly operand: Operand
}

export const standIn = (operand: Operand): StandIn => Object.assign(() => {}, { operand })

/** The stand-in for the function of a view or of an extractor. Probes that have the same one share its answer. */
export interface GetterStandIn extends StandIn {
  readonly isExtractor: boolean
  /** How many patterns have it. */
  uses: number
}

/** A test that `tests.ts` prints by its `op`. */
export const testOf = (op: string, ...args: ReadonlyArray<unknown>): Test => ({
  // Nothing but its name is ever asked for.
  meaning: { op } as Operator,
  args
})

export type Print = (scope: Scope) => Conjuncts

/** A test in two halves: one among the shapes of its case, and one among the predicates. */
export interface Halves {
  readonly early: Print
  readonly late: Print
  /** Stands for both, where no other test comes between them. */
  readonly both: Print
}

export interface Printed {
  readonly print: Print
  readonly halves?: Halves
}

export const printedProbe = (at: Position, run: Printed): Probe => probe('custom', at, { run, names: [] })

export const addHalves = (draft: Draft, at: Position, halves: Halves): void => {
  draft.shapes.push(printedProbe(at, { print: halves.early, halves }))
  draft.actions.push(printedProbe(at, { print: halves.late, halves }))
}

const halvesOf = (one: Probe | undefined): Halves | undefined =>
  // Every custom probe of the plugin prints itself.
  one?.kind === 'custom' ? (one.operand.run as Printed).halves : undefined

/** Where nothing but bindings comes between the halves of a test, it puts one probe for both in place of the second. */
export const joinHalves = (probes: ReadonlyArray<Probe>): ReadonlyArray<Probe> => {
  const joined: Array<Probe> = []
  for (const next of probes) {
    const halves = halvesOf(next)
    const previous = halves ? joined.findLastIndex(({ kind }) => kind !== 'bind') : -1
    if (halves === undefined || halvesOf(joined[previous]) !== halves) {
      joined.push(next)
      continue
    }
    joined.splice(previous, 1)
    joined.push(printedProbe(next.at, { print: halves.both }))
  }
  return joined
}

/** A node that adds no level to its pattern. `takesAbsence` spares it the test that its key is present. */
export const nodeOf = (lower: (draft: Draft, at: Position, depth: number) => void, takesAbsence = false): unknown =>
  node(
    'stand-in',
    {
      lower: (_, draft, at, depth) => lower(draft, at, depth - 1),
      takesAbsence: () => takesAbsence,
      fits: throughClause
    },
    NONE
  )
