/**
 * A clause is a pattern flattened into a list of probes, each of which looks at one position in the input. The pattern
 * `{ id: P.bind('n', isEven), kind: 'a' }` becomes:
 *
 *     shapes:   the input is an object;  .id is present;  .kind is 'a'
 *     actions:  bind .id as n;  call isEven with .id
 *
 * A user's function has the type `unknown` here, since the compiler never calls one. It only compares it with others,
 * and passes it on.
 */
import { sameTest, type Test } from './operator.js'
import { type Position, samePosition } from './position.js'

export type Probe =
  /** Passes if the value is one of these primitives. */
  | ProbeOf<'literal', ReadonlyArray<unknown>>
  /** Passes if a built-in test holds for the value. */
  | ProbeOf<'test', Test>
  /** Passes if the parent of the position has its key. */
  | ProbeOf<'present', undefined>
  /** Passes if the user's function accepts the value. */
  | ProbeOf<'predicate', unknown>
  /** Gives the value a name, and always passes. */
  | ProbeOf<'bind', string>
  /** An `or` passes if one of the clauses does, and a `not` if none does. */
  | ProbeOf<'or' | 'not', ReadonlyArray<Clause>>
  /** Passes if the pattern's own code says so. */
  | ProbeOf<'custom', Custom>

interface ProbeOf<Kind, Operand> {
  readonly kind: Kind
  readonly at: Position
  readonly operand: Operand
  /** The pattern that `PF.explain` names when the probe fails. It is set where the probe alone would say too little. */
  readonly origin: unknown
}

/** The code of a pattern that loops or searches. */
interface Custom {
  /** A function `(value, bindings) => boolean`. */
  readonly run: unknown
  /** The names that `run` sets in the bindings when it matches. */
  readonly names: ReadonlyArray<string>
}

export const probe = <const Kind, Operand>(
  kind: Kind,
  at: Position,
  operand: Operand,
  origin?: unknown
): ProbeOf<Kind, Operand> => ({ kind, at, operand, origin })

export interface Clause {
  /** The probes that run first, in the order written. They call no user code and bind nothing, so cases share them. */
  readonly shapes: ReadonlyArray<Probe>
  /** The probes that run once all the shapes have passed, in the order written. */
  readonly actions: ReadonlyArray<Probe>
  /** The names that the clause binds, in the order written. */
  readonly names: ReadonlyArray<string>
}

/** A clause under construction. Nothing changes it once `normalise` has returned it. */
export interface Draft extends Clause {
  readonly shapes: Array<Probe>
  readonly actions: Array<Probe>
  readonly names: Array<string>
}

/** All the probes of a clause, in the order in which they run. */
export const probesOf = ({ shapes, actions }: Clause): ReadonlyArray<Probe> => shapes.concat(actions)

/**
 * Whether one look at the input decides both shapes. All literals at a position ask the same question, "which value is
 * here?", and wait for different answers. Any other shape asks a question of its own, with the answer yes or no.
 */
export const sameQuestion = (a: Probe, b: Probe | undefined): b is Probe => {
  if (a.kind !== b?.kind || !samePosition(a.at, b.at)) return false
  if (a.kind === 'literal') return true
  // The cast holds because the kinds are equal.
  return a.kind === 'test' ? sameTest(a.operand, b.operand as Test) : a.operand === b.operand
}
