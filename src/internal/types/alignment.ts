/**
 * Gives the right type to an inline predicate that follows a rest.
 *
 * The type checker types an item of an array pattern by its index. In `[P.rest(), (last) => …]` the predicate has the
 * index 1, but meets the last element. So a step first infers the `Skeleton` of the pattern, which is its type with
 * `unknown` for each predicate. `Aligned` then rearranges the input so that each index holds what its item meets.
 */
import type { Primitive } from './basics.js'
import type { OfKind } from './patterns.js'
import type { ElementOf, Head, Init, Last, OpenBack, OpenFront, Tail, ToTuple, Tuple } from './tuples.js'

/** The type checker infers `Skeleton` through this even from a pattern whose predicates have no type yet. */
export type SkeletonSite<Skeleton> = { [K in keyof Skeleton]: Skeleton[K] | SkeletonSite<Skeleton[K]> }

/** `Aligned<{ a: [1, 2, 3] }, { a: [Rest<Wildcard>, unknown] }>` is `{ a: [1 | 2, 3] }`. */
export type Aligned<A, Skeleton> = Skeleton extends Tuple
  ? AlignedArray<A, Skeleton>
  : Skeleton extends Primitive | OfKind<string>
    ? A
    : [keyof Skeleton] extends [never]
      ? A
      : AlignedFields<A, Skeleton>

/** `AlignedFields<{ a: 1 }, { b: unknown }>` is `{ a: 1 }`. */
type AlignedFields<A, Skeleton> = { [K in keyof A]: K extends keyof Skeleton ? Aligned<A[K], Skeleton[K]> : A[K] }

/** An array whose elements have one type needs no lining up. */
type AlignedArray<A, Items> = A extends Tuple ? (Array<A[number]> extends A ? A : FromFront<ToTuple<A>, Items>) : A

/** `FromFront<[1, 2, 3], [unknown, Rest<Wildcard>]>` is `[1, 2 | 3]`. */
type FromFront<T, Items> = Items extends readonly [infer First, ...infer More]
  ? [First] extends [OfKind<'rest'>]
    ? FromBack<T, More>
    : [Aligned<Head<OpenFront<T>>, First>, ...FromFront<Tail<OpenFront<T>>, More>]
  : []

/** `FromBack<[1, 2, 3], [unknown]>` is `[1 | 2, 3]`: what the rest holds, and the items after it. */
type FromBack<T, Items> = Items extends readonly [...infer More, infer Final]
  ? [...FromBack<Init<OpenBack<T>>, More>, Aligned<Last<OpenBack<T>>, Final>]
  : [ElementOf<T>]
