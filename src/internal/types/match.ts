/** How the type of a match changes from step to step. The fields here exist for the type checker alone. */
import type { Anything } from './basics.js'
import type { Concrete } from './inference.js'
import type { PartialFunction } from './partialFunction.js'
import type { Bounds } from './bounds.js'
import type { Guarded } from './cases.js'
import type { Unified } from './unified.js'
import type { Tuple } from './tuples.js'
import type { Widest } from './widest.js'

interface Progress<in A, out B, out Cases, out Returns, out Dead> {
  readonly _bounds: (bound: Bounds<A>) => void
  readonly _B: B
  readonly _unreachable: Dead
  /** The patterns so far, which `orElse` subtracts from another match's input. */
  readonly _cases: Cases
  /**
   * `[B]` after `M.returns<B>()`, `['results', 'unified']` after `M.unify`, `[B, 'wanted']` in `M.cases` where a `B` is
   * expected, and otherwise `[]`.
   */
  readonly _returns: Returns
  readonly _self: this
}

/**
 * A stored match from `A` to `B`, as `M.on` starts it.
 *
 * @category model
 * @since 0.1.0
 */
export interface Match<in A, out B, Cases = Tuple, out Returns = Tuple, out Dead = unknown>
  extends PartialFunction<A, B>, Progress<A, B, Cases, Returns, Dead> {
  readonly _inline: false
  /**
   * A pattern with more keys is a subtype, yet covers less. So an annotation that lists a case must list it exactly.
   */
  readonly _exactly: { readonly [I in keyof Cases]: (pattern: unknown extends Cases[I] ? never : Cases[I]) => void }
}

/**
 * A match on one value, as `M.value` starts it. It is not a partial function.
 *
 * @category model
 * @since 0.1.0
 */
export interface InlineMatch<in A, out B, out Cases = Tuple, out Returns = Tuple, out Dead = unknown> extends Progress<
  A,
  B,
  Cases,
  Returns,
  Dead
> {
  readonly _A: (a: A) => void
  readonly _inline: true
}

/**
 * The inputs for which a match may have no case.
 *
 * @category model
 * @since 0.1.0
 */
export interface Missing<out A> {
  readonly _missing: A
}

/**
 * The patterns of a match which no input can reach.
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
export interface AnyMatch extends Missing<unknown>, Progress<never, unknown, Tuple, Tuple, unknown> {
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

/** `Input<Missing<1> & Match<1, 2>>` is `1`. With no match in sight it is `unknown`. */
export type Input<M extends AnyMatch> = boolean extends M['_inline'] ? unknown : ParameterOf<M['_A']>

/** `ParameterOf<(a: 1) => void>` is `1`. */
type ParameterOf<F> = F extends (a: infer A) => void ? A : never

/**
 * The type of a match that misses `Left` and cannot reach `Dead`. What the type checker found comes first, so that the
 * first line of an error shows it however long the rest is.
 */
export type State<Inline, A, B, Left, Dead, Cases, Returns> = [Concrete<Dead, Inline>] extends [never]
  ? Missing<Left> & EitherKind<Inline, A, B, Cases, Returns, Dead>
  : Unreachable<Dead> & Missing<Left> & EitherKind<Inline, A, B, Cases, Returns, unknown>

type EitherKind<Inline, A, B, Cases, Returns, Dead> = Inline extends true
  ? InlineMatch<A, B, Cases, Returns, Dead>
  : Match<A, B, Cases, Returns, Dead>

/**
 * What a handler must return: `B` itself, to be inferred, unless `M.returns` has fixed the type. What is wanted of
 * `M.cases` is only a guess, so it refuses nothing, but it keeps the literals of a result from being widened.
 */
export type Expected<M extends AnyMatch, B> = ExpectedBy<M['_returns'], B>

/** `ExpectedBy<[1], 2>` is `1`, and `ExpectedBy<[1, 'wanted'], 2>` is `1 | 2`. */
type ExpectedBy<Returns, B> = Returns extends []
  ? B
  : Returns extends [infer Fixed]
    ? Fixed
    : Returns extends [infer Wanted, 'wanted']
      ? Wanted | (unknown extends B ? Anything | void : B)
      : B

/** The result of `M` with one more handler, which returns `B`. */
export type Result<M extends AnyMatch, B> = ResultBy<M['_returns'], M['_B'] | B>

/** `ResultBy<[], 1 | 2>` is `1 | 2`, and `ResultBy<[number], 1 | 2>` is `number`. `Returns` serves as the gate. */
type ResultBy<Returns, Results> = Returns extends [infer Fixed]
  ? Fixed
  : Returns extends ['results', 'unified']
    ? Unified<Results, Returns>
    : Widest<Results, Returns>

/**
 * `CasesOf<Match<A, B, [1]>>` is `[1]`, and a `Slice` has a summary. Any other partial function counts as one case of
 * which nothing is known.
 */
export type CasesOf<That> = That extends { readonly _cases: infer Cases extends Tuple }
  ? number extends Cases['length']
    ? [Guarded<unknown>]
    : Cases
  : That extends Missing<never> & { readonly _summary?: infer Summary extends [unknown] }
    ? '_summary' extends keyof That
      ? Summary
      : [Guarded<unknown>]
    : [Guarded<unknown>]
