/** How the type of a match changes from step to step. The fields here exist for the compiler alone. */
import type { Option } from 'fp-ts/Option'
import type { PartialFunction } from './partialFunction.js'
import type { Settled } from './basics.js'
import type {
  ArgumentsFor,
  CaseSpaces,
  Guarded,
  IfUnreachable,
  LeftBy,
  LeftByAll,
  UnreachableIn,
  Value
} from './cases.js'
import type { Escapes } from './budget.js'
import type { Inhabited } from './inhabited.js'
import type { Tuple } from './tuples.js'

interface Progress<out B, out Cases, out Returns> {
  readonly _B: B
  /** The patterns so far, which `orElse` subtracts from another match's input. */
  readonly _cases: Cases
  /** `[B]` after `M.returns<B>()`, and `[]` without it. */
  readonly _returns: Returns
  readonly _self: this
}

/**
 * A reusable match from `A` to `B`, as `M.on` starts it.
 *
 * @category model
 * @since 0.1.0
 */
export interface Match<in A, out B, out Cases = Tuple, out Returns = Tuple>
  extends PartialFunction<A, B>, Progress<B, Cases, Returns> {
  readonly _inline: false
}

/**
 * A match on one value, as `M.value` starts it. It is not a partial function.
 *
 * @category model
 * @since 0.1.0
 */
export interface InlineMatch<in A, out B, out Cases = Tuple, out Returns = Tuple> extends Progress<B, Cases, Returns> {
  readonly _A: (a: A) => void
  readonly _inline: true
}

/**
 * The part of a match's type that holds the inputs for which it may have no case.
 *
 * @category model
 * @since 0.1.0
 */
export interface Missing<out A> {
  readonly _missing: A
}

/**
 * The part of a match's type that holds the patterns which no input can reach.
 *
 * @category model
 * @since 0.1.0
 */
export interface Unreachable<out P> {
  readonly _unreachable: P
}

/**
 * Either kind of match at any step: the bound for a function that takes a match and adds to it.
 *
 * @category model
 * @since 0.1.0
 */
export interface AnyMatch extends Missing<unknown>, Unreachable<unknown>, Progress<unknown, Tuple, Tuple> {
  readonly _A: (a: never) => void
  readonly _inline: boolean
}

/**
 * The parameter by which a step learns, from `pipe`, which match it extends. A bare `M` would also be inferred from a
 * step of the pipe that is not yet typed, and spoil the hints for nested patterns.
 */
export interface Of<M> {
  readonly _self: M
}

/** `Input<Match<1, 2>>` is `1`. With no match in sight it is `unknown`. */
export type Input<M extends AnyMatch> = boolean extends M['_inline'] ? unknown : Parameters<M['_A']>[0]

/** What the compiler found comes first, so that the first line of an error shows it however long the rest is. */
export type State<Inline, A, B, Left, Dead, Cases, Returns> = Inline extends true
  ? Unreachable<Dead> & Missing<Left> & InlineMatch<A, B, Cases, Returns>
  : Unreachable<Dead> & Missing<Left> & Match<A, B, Cases, Returns>

/** What a handler must return: `B` itself, to be inferred, unless `M.returns` has fixed the type. */
export type Expected<M extends AnyMatch, B> = M['_returns'] extends [infer Fixed] ? Fixed : B

/** The result of `M` with one more handler, which returns `B`. */
export type Result<M extends AnyMatch, B> = M['_returns'] extends [infer Fixed] ? Fixed : M['_B'] | B

/** The parameters of a guard or a handler for the pattern `P`. */
export type Arguments<M extends AnyMatch, P> = Settled<ArgumentsFor<Value<Input<M>, M['_missing'], P>, P>>

/** A whole function type, since only so does a fixed result type reach the literals that a handler returns. */
export type CaseHandler<M extends AnyMatch, Args extends Tuple, B> = M['_returns'] extends [infer Fixed]
  ? (...args: Args) => Fixed
  : (...args: Args) => B

/** As `Handler`, for one that returns an Option. */
export type OptionalHandler<M extends AnyMatch, Args extends Tuple, B> = M['_returns'] extends [infer Fixed]
  ? (...args: Args) => Option<Fixed>
  : (...args: Args) => Option<B>

/** `M` after a case with the pattern `P`. `Case` is `P` or `Guarded<P>`. */
export type WithCase<M extends AnyMatch, P, Case, B> = State<
  M['_inline'],
  Input<M>,
  Result<M, B>,
  LeftBy<M['_missing'], Case>,
  M['_unreachable'] | IfUnreachable<Input<M>, M['_missing'], P>,
  [...M['_cases'], Case],
  M['_returns']
>

export type WithGuardedCase<M extends AnyMatch, P, B> = WithCase<M, P, Guarded<P>, B>

/** `M` after the cases of another match. */
export type WithCases<
  M extends AnyMatch,
  Cases extends Tuple,
  B,
  Dead = UnreachableIn<Input<M>, M['_missing'], Cases>
> = State<
  M['_inline'],
  Input<M>,
  Result<M, B>,
  LeftByAll<M['_missing'], Cases>,
  M['_unreachable'] | Dead,
  [...M['_cases'], ...Cases],
  M['_returns']
>

/** `CasesOf<Match<A, B, [1]>>` is `[1]`. Any other partial function has none that the compiler knows. */
export type CasesOf<That> = That extends { readonly _cases: infer Cases extends Tuple }
  ? number extends Cases['length']
    ? []
    : Cases
  : []

/** What a finisher gives: the result of an inline match, and otherwise a function. */
export type Finished<M extends AnyMatch, B> = M['_inline'] extends true ? B : (a: Input<M>) => B

/** What `M` misses. A second pass over the cases may cover what a `not` or the budget has left standing. */
export type Uncovered<M extends AnyMatch> = [M['_missing']] extends [never]
  ? never
  : Escapes<M['_missing'], CaseSpaces<M['_cases']>> extends true
    ? Inhabited<M['_missing']>
    : never
