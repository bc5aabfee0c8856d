/** Taking array types apart at either end. Inside, every array is a plain mutable tuple type. */
import type { Box } from './basics.js'

export type Tuple = ReadonlyArray<unknown>

/** The keys that any array or tuple may have. Testing all of `keyof A` against them at once is cheap. */
type ArrayKey = keyof Array<unknown> | `${number}`

/** `ToTuple<readonly 1[] & Brand>` is `1[]`, and `ToTuple<NonEmptyArray<1>>` is `[1, ...1[]]`. */
export type ToTuple<A> = A extends Tuple ? CopyOrRespell<Unbranded<A>> : never

/** `CopyOrRespell<readonly [1]>` is `[1]`. Spreading loses the first element of a `NonEmptyArray`. */
type CopyOrRespell<A extends Tuple, Copy = [...A]> = Copy extends A ? Copy : Respell<A, []>

/**
 * Finds the elements of an interface or an intersection by their indices.
 * `Respell<1[] & { 0: 1 }, []>` is `[1, ...1[]]`.
 */
type Respell<A extends Tuple, Done extends Tuple, Index = Done['length']> =
  A extends Record<Index & number, unknown>
    ? Respell<A, [...Done, A[Index & number]]>
    : A['length'] extends Index
      ? Done
      : [...Done, ...Array<A[number]>]

/** `BrandKeys<1[] & { brand: 'b' }>` is `'brand'`. */
type BrandKeys<A> = Exclude<keyof A, ArrayKey>

/** `Brand<1[] & { brand: 'b' }>` is `{ brand: 'b' }`. */
type Brand<A> = Pick<A, BrandKeys<A>>

/** `Unbranded<1[] & { brand: 'b' }>` is `1[]`. */
type Unbranded<A extends Tuple> = keyof A extends ArrayKey
  ? A
  : A extends (infer Bare extends Tuple) & Brand<A>
    ? Bare
    : A

/** `Like<readonly 1[], [1]>` is `readonly [1]`. */
export type Like<A, T> = T extends Tuple ? (A extends Array<unknown> ? T : readonly [...T]) : never

/** The way back from `ToTuple`. What it gives is still an `A`. `FromTuple<readonly 1[], [1]>` is `readonly [1]`. */
export type FromTuple<A, T> = keyof A extends ArrayKey ? Like<A, T> : Branded<A, T>

/** `Branded<1[] & { brand: 'b' }, [1]>` is `[1] & { brand: 'b' }`. */
type Branded<A, T> = T extends unknown ? Rebrand<A, Like<A, T> & Brand<A>> : never

/** A subclass of `Array` may have private members, which no brand stands in for. `Rebrand<1[], [1]>` is `[1]`. */
type Rebrand<A, Copy> = Box<Copy> extends Box<A> ? Copy : A & Copy

/** `Arrays<string | 1[]>` is `1[]`, and `Arrays<unknown>` is `readonly unknown[]`. */
export type Arrays<A> = A extends Tuple
  ? unknown extends A
    ? Tuple
    : A
  : Array<never> extends A
    ? ReadonlyArray<A extends Iterable<infer Item> ? Item : unknown>
    : never

/** Members that are empty or have a first element: `OpenFront<1[]>` is `[] | [1, ...1[]]`. */
export type OpenFront<T> = T extends [] | [unknown, ...Tuple]
  ? T
  : T extends [...infer Init, infer Last]
    ? [...OpenFront<Init>, Last]
    : T extends [unknown?, ...infer Tail]
      ? [] | [T[0], ...Tail]
      : never

/** Members that are empty or have a last element: `OpenBack<1[]>` is `[] | [...1[], 1]`. */
export type OpenBack<T> = T extends [] | [...Tuple, unknown]
  ? T
  : T extends Tuple
    ? '0' extends keyof T
      ? OpenTailBack<OpenFront<T>>
      : [] | [...T, T[number]]
    : never

/** `OpenTailBack<[1, ...2[]]>` is `[1] | [1, ...2[], 2]`. */
type OpenTailBack<T> = T extends [infer Head, ...infer Tail] ? [Head, ...OpenBack<Tail>] : []

/** `Prepend<1, [2] | []>` is `[1, 2] | [1]`. */
export type Prepend<Head, Tail> = Tail extends Tuple ? [Head, ...Tail] : never

/** `Append<[1] | [], 2>` is `[1, 2] | [2]`. */
export type Append<Init, Last> = Init extends Tuple ? [...Init, Last] : never

/** `Head<[1, 2] | []>` is `1`. */
export type Head<T> = T extends [infer First, ...Tuple] ? First : never

/** `Tail<[1, 2] | []>` is `[2]`. */
export type Tail<T> = T extends [unknown, ...infer More] ? More : never

/** `Last<[1, 2] | []>` is `2`. */
export type Last<T> = T extends [...Tuple, infer Final] ? Final : never

/** `Init<[1, 2] | []>` is `[1]`. */
export type Init<T> = T extends [...infer More, unknown] ? More : never

/** `ElementOf<[1, 2] | []>` is `1 | 2`. */
export type ElementOf<T> = T extends Tuple ? T[number] : never
