/**
 * The normal form of a pattern: a flat list of steps, each of which looks at one position in the input.
 *
 * A user's function is `unknown` here. The compiler only compares it with others, and hands it back to its host.
 */
import { type Position, samePosition } from './position.js'
import { type Descriptor, sameTest } from './operator.js'

export type Step =
  /** The value is one of these primitives. */
  | StepOf<'literal', ReadonlyArray<unknown>>
  | StepOf<'test', Descriptor>
  /** The position is a key, and its parent has it. */
  | StepOf<'present', undefined>
  | StepOf<'predicate', unknown>
  | StepOf<'bind', string>
  /** One of the clauses holds, or none does. */
  | StepOf<'or' | 'not', ReadonlyArray<Clause>>
  | StepOf<'custom', Custom>

interface StepOf<Kind, Operand> {
  readonly kind: Kind
  readonly at: Position
  readonly operand: Operand
  /** The node that the step stands for, where the step alone would not explain a miss. */
  readonly origin: unknown
}

/** The matching code of a rare pattern, `(value, bindings) => boolean`, and the names that it sets when it matches. */
interface Custom {
  readonly run: unknown
  readonly names: ReadonlyArray<string>
}

export const step = <const Kind, Operand>(
  kind: Kind,
  at: Position,
  operand: Operand,
  origin?: unknown
): StepOf<Kind, Operand> => ({ kind, at, operand, origin })

export interface Clause {
  /** These go first, in the order written. They run no user code and bind nothing, so cases may share them. */
  readonly shapes: ReadonlyArray<Step>
  /** These follow, in the order written. */
  readonly steps: ReadonlyArray<Step>
  readonly names: ReadonlyArray<string>
}

export const stepsOf = ({ shapes, steps }: Clause): ReadonlyArray<Step> => shapes.concat(steps)

/** A clause under construction. It is not changed once `normalise` has returned it. */
export interface Draft extends Clause {
  readonly shapes: Array<Step>
  readonly steps: Array<Step>
  readonly names: Array<string>
}

/** Literals at one position are one question with many answers. Any other shape is answered by yes or no.
 * The cast holds because the kinds are equal. */
export const sameQuestion = (a: Step, b: Step | undefined): b is Step =>
  a.kind === b?.kind &&
  samePosition(a.at, b.at) &&
  (a.kind === 'test' ? sameTest(a.operand, b.operand as Descriptor) : a.kind === 'literal' || a.operand === b.operand)
