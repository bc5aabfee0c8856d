/**
 * The normal form of a pattern: a flat list of probes, each of which looks at one position in the input.
 *
 * A user's function is `unknown` here. The compiler only compares it with others, and hands it back to its host.
 */
import { type Position, samePosition } from './position.js'
import { type Test, sameTest } from './operator.js'

export type Probe =
  /** The value is one of these primitives. */
  | ProbeOf<'literal', ReadonlyArray<unknown>>
  | ProbeOf<'test', Test>
  /** The position is a key, and its parent has it. */
  | ProbeOf<'present', undefined>
  | ProbeOf<'predicate', unknown>
  | ProbeOf<'bind', string>
  /** One of the clauses holds, or none does. */
  | ProbeOf<'or' | 'not', ReadonlyArray<Clause>>
  | ProbeOf<'custom', Custom>

interface ProbeOf<Kind, Operand> {
  readonly kind: Kind
  readonly at: Position
  readonly operand: Operand
  /** The node that the probe stands for, where the probe alone would not explain a miss. */
  readonly origin: unknown
}

/** The matching code of a rare pattern, `(value, bindings) => boolean`, and the names that it sets when it matches. */
interface Custom {
  readonly run: unknown
  readonly names: ReadonlyArray<string>
}

export const probe = <const Kind, Operand>(
  kind: Kind,
  at: Position,
  operand: Operand,
  origin?: unknown
): ProbeOf<Kind, Operand> => ({ kind, at, operand, origin })

export interface Clause {
  /** These go first, in the order written. They run no user code and bind nothing, so cases may share them. */
  readonly shapes: ReadonlyArray<Probe>
  /** These follow, in the order written. */
  readonly actions: ReadonlyArray<Probe>
  readonly names: ReadonlyArray<string>
}

export const probesOf = ({ shapes, actions }: Clause): ReadonlyArray<Probe> => shapes.concat(actions)

/** A clause under construction. It is not changed once `normalise` has returned it. */
export interface Draft extends Clause {
  readonly shapes: Array<Probe>
  readonly actions: Array<Probe>
  readonly names: Array<string>
}

/** Literals at one position are one question with many answers. Any other shape is answered by yes or no.
 * The cast holds because the kinds are equal. */
export const sameQuestion = (a: Probe, b: Probe | undefined): b is Probe =>
  a.kind === b?.kind &&
  samePosition(a.at, b.at) &&
  (a.kind === 'test' ? sameTest(a.operand, b.operand as Test) : a.kind === 'literal' || a.operand === b.operand)
