/**
 * An input that is a type parameter, or has one among its members. No conditional type can look into those, so a step
 * infers their `Bound`, tests the pattern against that, and marks what it finds with the parameter. For any other input
 * the `Bound` is `never`.
 */
import type { Box } from './basics.js'
import type { LeftByAll, Value } from './cases.js'
import type { Mistakes } from './checks.js'
import type { Concrete, IsDecided, SurelyHolds, Until } from './inference.js'
import type { Narrow } from './narrow.js'
import type { Space } from './space.js'

/**
 * `Bounds<1>` is `never`. For `L extends 1 | 2` it is not worked out, and inference, which does look at bounds, finds
 * `Box<1> | Box<2>` in it.
 */
export type Bounds<A, Whole = A> = A extends unknown ? ([Whole] extends [unknown] ? never : Box<A>) : Box<unknown>

/** The parameter by which a step learns the bound. Methods are compared loosely, so any match is assignable to it. */
export interface Bounded<Bound> {
  _bounds(bound: Box<Bound>): void
}

/** What patterns are tested against. `Subject<1, never>` is `1`. */
export type Subject<A, Bound> = [Bound] extends [never] ? A : Bound

/**
 * The `Bound` if `P` must be tested against it. A wildcard or a predicate needs none, and may be written for the
 * parameter. `BoundFor<1, Wildcard>` is `never`.
 */
export type BoundFor<Bound, P> = [Bound] extends [never]
  ? never
  : SurelyHolds<Inspects<Space<Concrete<P, Bound>>>, Bound> extends true
    ? SurelyHolds<IsDecided<Mistakes<Bound, P>>, Bound> extends true
      ? Bound
      : never
    : never

/** As `BoundFor`, for the search for mistakes: only a bound tells whether a type parameter may be null. */
export type BoundForChecks<Bound, P> = [Bound] extends [never]
  ? never
  : SurelyHolds<[P] extends [null | undefined] ? true : false, Bound> extends true
    ? Bound
    : BoundFor<Bound, P>

/**
 * Whether a space looks at more than null and undefined. `Inspects<Space<Not<1>>>` is `true`, and
 * `Inspects<Space<Not<null>>>` is `never`.
 */
type Inspects<S> = S extends string
  ? never
  : S extends { or: Array<infer Inner> } | { and: Array<infer Inner> } | { not: infer Inner } | { unsure: infer Inner }
    ? Inspects<Inner>
    : S extends { among: infer Range }
      ? unknown extends Range
        ? never
        : true
      : true

/** The members that are type parameters. For a parameter `L`, `Generic<L | 1, 1>` is `L`. */
type Generic<A, Bound> = Until<Bound, Box<A>> extends Box<Concrete<A, Bound> | infer Members> ? Members : never

/** `LeftWithin<L, 1 | 2, [1]>` is `L & 2`. */
export type LeftWithin<A, Bound, Cases> = Until<
  Bound,
  LeftByAll<Concrete<A, Bound>, Cases> | (Generic<A, Bound> & LeftByAll<Bound, Cases>)
>

/** `ValueWithin<L, 1 | 2, [], 1>` is `L & 1`. */
export type ValueWithin<A, Bound, Cases, P> = Until<
  Bound,
  | Narrow<LeftByAll<Concrete<A, Bound>, Cases>, Space<P>>
  | (Generic<A, Bound> & Value<Bound, LeftByAll<Bound, Cases>, P>)
>
