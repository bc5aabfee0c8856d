/**
 * The compiler types an inline predicate in an array by its index, which after a rest is not that of its element. So a
 * step first infers a `Draft` of the pattern, with holes for the predicates, and lines the input up with it.
 */
import type { Primitive } from './basics.js'
import type { OfKind } from './patterns.js'
import type { ElementOf, Head, Init, Last, OpenBack, OpenFront, Tail, ToTuple, Tuple } from './tuples.js'

/** The compiler infers `Draft` through this even from a pattern whose predicates have no type yet. */
export type Sketch<Draft> = { [K in keyof Draft]: Draft[K] | Sketch<Draft[K]> }

/** `Aligned<{ a: [1, 2, 3] }, { a: [Rest<Wildcard>, unknown] }>` is `{ a: [1 | 2, 3] }`. */
export type Aligned<A, Draft> = Draft extends Tuple
  ? AlignedArray<A, Draft>
  : Draft extends Primitive | OfKind<string>
    ? A
    : [keyof Draft] extends [never]
      ? A
      : AlignedFields<A, Draft>

/** `AlignedFields<{ a: 1 }, { b: unknown }>` is `{ a: 1 }`. */
type AlignedFields<A, Draft> = { [K in keyof A]: K extends keyof Draft ? Aligned<A[K], Draft[K]> : A[K] }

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
