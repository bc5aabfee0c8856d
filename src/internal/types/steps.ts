/**
 * What a step takes, and the match that it makes of `M`. For `Bound`, see `bounds.ts`.
 *
 * The parameters are conditional types whose test always holds. The type checker fills in what it has inferred so far
 * only for those, and a fixed result type has to reach the literals that a handler returns.
 */
import type { Option } from 'fp-ts/Option'
import type { Anything } from './basics.js'
import type { BoundFor, BoundForChecks, LeftWithin, Subject, ValueWithin } from './bounds.js'
import type { ArgumentsFor, Guarded, IfUnreachable, LeftBy, LeftByAll, UnreachableIn, Value } from './cases.js'
import type { Sound } from './checked.js'
import type { Hints, IsPending } from './hints.js'
import type { Settled, Until } from './inference.js'
import type { AnyMatch, Expected, Input, Result, State } from './match.js'
import type { Tuple } from './tuples.js'
import type { Legible } from './variables.js'

/** As `Checked`, for the next case of `M`. */
export type StepPattern<M extends AnyMatch, P, Bound, Skeleton, Read = Legible<P, Bound>> = Sound<
  Subject<Input<M>, BoundForChecks<Bound, Read>>,
  M['_missing'],
  P,
  Read
> &
  (IsPending<Read> extends true ? Hints<Input<M>, Subject<Input<M>, Bound>, Read, Skeleton> : Anything)

/** The parameters of a guard or a handler for the pattern `Written`. */
export type Arguments<M extends AnyMatch, Written, Bound, P = Legible<Written, Bound>> = Settled<
  [BoundFor<Bound, P>] extends [never]
    ? ArgumentsFor<Value<Input<M>, M['_missing'], P>, P>
    : ArgumentsFor<ValueWithin<Input<M>, Bound, M['_cases'], P>, P, Value<Bound, LeftSoFar<M, Bound>, P>>
>

export type CaseHandler<M extends AnyMatch, P, B, Bound, Returns = M['_returns']> = Returns extends Tuple
  ? (...args: Arguments<M, P, Bound>) => Expected<M, Until<M, B>>
  : Returning<B>

export type OptionalHandler<M extends AnyMatch, P, B, Bound, Returns = M['_returns']> = Returns extends Tuple
  ? (...args: Arguments<M, P, Bound>) => Option<Expected<M, Until<M, B>>>
  : Returning<Option<B>>

/** The handler of a finisher, which is given an `A`. For `Now`, see `FinishedBy`. */
export type LastHandler<M extends AnyMatch, A, B, Now, Returns = M['_returns']> = Returns extends Tuple
  ? (value: A) => Expected<M, Until<M, M['_inline'] extends true ? Now : B>>
  : Returning<B> & Returning<Now>

/**
 * A handler, in a branch that is never taken, for `B` to be inferred from. `Expected` would take a conditional result
 * apart.
 */
type Returning<B> = (...args: never) => B

/** What the cases of `M` leave of the type that patterns are tested against. */
export type LeftSoFar<M extends AnyMatch, Bound> = [Bound] extends [never]
  ? M['_missing']
  : LeftByAll<Bound, M['_cases']>

/** `M` after a case with the legible pattern `P`. `Case` is `P` or `Guarded<P>`. */
export type WithCase<M extends AnyMatch, P, B, Bound, Case = P> = [BoundFor<Bound, P>] extends [never]
  ? Extended<M, [Case], B, LeftBy<M['_missing'], Case>, IfUnreachable<Input<M>, M['_missing'], P>>
  : WithCases<M, [Case], B, Bound>

export type WithGuardedCase<M extends AnyMatch, P, B, Bound> = WithCase<M, P, B, Bound, Guarded<P>>

/** `M` after several cases, of which those with the patterns `Dead` cannot be reached. */
export type WithCases<
  M extends AnyMatch,
  Cases extends Tuple,
  B,
  Bound,
  Dead = UnreachableIn<Subject<Input<M>, Bound>, LeftSoFar<M, Bound>, Cases>
> = Extended<
  M,
  Cases,
  B,
  [Bound] extends [never] ? LeftByAll<M['_missing'], Cases> : LeftWithin<Input<M>, Bound, [...M['_cases'], ...Cases]>,
  Dead
>

type Extended<M extends AnyMatch, Cases extends Tuple, B, Left, Dead> = State<
  M['_inline'],
  Input<M>,
  Result<M, B>,
  Left,
  M['_unreachable'] | Dead,
  [...M['_cases'], ...Cases],
  M['_returns']
>
