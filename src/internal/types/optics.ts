/**
 * How much of an optic a pattern is. It follows `pattern/write.ts` and `pattern/print.ts`, and is stricter where only
 * the type of the input shows that something would be lost or broken.
 *
 * The walk collects the members that the extractor must do without. For `{ a: 1; b?: 2 }`:
 *
 * | Pattern                                 | Lacks                     | Because                         |
 * | --------------------------------------- | ------------------------- | ------------------------------- |
 * | `{ a: P.bind('a') }`                    | `reverseGet`              | building would lose `b`         |
 * | `{ b: P.bind('b') }`                    | `build` too               | nothing says what `a` is        |
 * | `{ a: P.view(String, P.bind('text')) }` | `set` too                 | a view cannot be run backwards  |
 */
import type { Box, IsUnion, Primitive } from './basics.js'
import type { Bindings, Names } from './bindings.js'
import type { Has } from './fields.js'
import type { Narrow } from './narrow.js'
import type { Named, OfKind, Parent, Test } from './patterns.js'
import type { Positions } from './positions.js'
import type { OfCase } from './rarePatterns.js'
import type { HasKnownKeys, Space } from './space.js'
import type { TakesAbsence } from './spaces.js'
import type { Tuple } from './tuples.js'

/** The extractor has no `reverseGet`: what is built may lack something that the source had. */
type Lossy = 'reverseGet'

/** The extractor has no `build` either: some of the value is left open. */
type Unbuildable = 'build' | Lossy

/**
 * The extractor has no `set` either: some name has no one place, or a value for it could break the type of the input.
 */
type Unsettable = 'set' | Unbuildable

/**
 * `Lacks<[1, 2], [Wildcard, Bind<'x', Wildcard>]>` is `Unbuildable`. `Exact` says that the pattern is under `P.exact`.
 */
export type Lacks<A, P, Exact = false> = [P] extends [Primitive]
  ? never
  : unknown extends P
    ? Unsettable
    : true extends IsUnion<P>
      ? OneWay<P>
      : P extends OfKind<string>
        ? NodeLacks<A, P>
        : P extends (value: never) => unknown
          ? Unbuildable
          : AcrossMembers<MemberLacks<A, P, Exact, Bindings<A, P>>>

/**
 * What a pattern lacks if it cannot be run backwards. Without names it is never written to. `OneWay<Wildcard>` has
 * `set`.
 */
type OneWay<P> = [Names<P>] extends [never] ? Unbuildable : Unsettable

/** `LacksAt<[1, Wildcard] | [2, 2]>` is `Unbuildable`. */
type LacksAt<Position> = Position extends [infer A, infer P] ? Lacks<A, P> : never

/**
 * A write meets any member of a union, but one is enough to build. `AcrossMembers<[never] | [Unbuildable]>` is `Lossy`.
 */
type AcrossMembers<Each> =
  | (Each extends [infer Lacking] ? Exclude<Lacking, 'build'> : never)
  | (true extends (Each extends [infer Lacking] ? ('build' extends Lacking ? never : true) : never)
      ? never
      : Unbuildable)

/**
 * What an object or array pattern lacks for each member that it can match, in a tuple of its own. Each must take `All`
 * the values of the bindings: `{ id: 1 } | { id: 'a'; name: string }` has no place for any `1 | 'a'` at `id`.
 */
type MemberLacks<A, P, Exact, All> = A extends unknown
  ? Narrow<A, Space<P>> extends infer Found
    ? [Found] extends [never]
      ? never
      : [
          | (Box<All> extends Box<Bindings<A, P>> ? never : Unsettable)
          | (P extends Tuple ? ArrayLacks<A, P> : ObjectLacks<A, P, Exact>)
          | LacksAt<Positions<Found, P>>
        ]
    : never
  : never

/** `ObjectLacks<{ a: 1; b: 2 }, { a: 1 }, false>` is `Unbuildable`. */
type ObjectLacks<A, P, Exact> =
  HasKnownKeys<P> extends true
    ? | (IsCopyable<A> extends true ? never : OneWay<P>)
      | UnlistedLacks<A, Exclude<keyof A, keyof P>, Exact>
      | { [K in keyof P]: RemovalLacks<A, K, P[K]> }[keyof P]
    : OneWay<P>

/** Objects that keep some of their state elsewhere than in their keys. */
type Uncopyable = Tuple | Date | RegExp | { readonly [Symbol.toStringTag]: string }

/** `IsCopyable<Date>` is `false`, and so it is for a function, and for a class with private members. */
type IsCopyable<A> = unknown extends A
  ? true
  : A extends Uncopyable
    ? false
    : { [K in keyof A]: A[K] } extends infer Copy
      ? Box<Copy> extends Box<A>
        ? true
        : false
      : never

/**
 * For the keys `K` that a pattern leaves out. A type that lists none, such as `unknown`, may have any.
 * `UnlistedLacks<{ a: 1; b?: 2 }, 'b', false>` is `Lossy`.
 */
type UnlistedLacks<A, K, Exact> =
  | (K extends unknown ? (IsRequired<A, K> extends true ? Unbuildable : Exact extends true ? never : Lossy) : never)
  | ([keyof A, Exact] extends [never, false] ? Lossy : never)

/** `IsRequired<{ a?: 1 }, 'a'>` is `false`. The key of an index signature is not required. */
type IsRequired<A, K> = {} extends Has<K> ? false : A extends Has<K> ? true : false

/**
 * Writing `undefined` removes a key whose pattern does without it, so that key must not be required.
 * `RemovalLacks<{ a: 1 | undefined }, 'a', Bind<'a', Nullish>>` is `Unsettable`.
 */
type RemovalLacks<A, K, P> = [Names<P>] extends [never]
  ? never
  : true extends TakesAbsence<Space<P>>
    ? A extends Has<K>
      ? undefined extends A[K & keyof A]
        ? Unsettable
        : never
      : never
    : never

/**
 * A copy of an array has no brand and no further keys. `ArrayLacks<1[] & Brand, [Bind<'x', Wildcard>]>` has no `set`.
 */
type ArrayLacks<A, P extends Tuple> = A extends Tuple
  ? keyof A extends keyof Array<unknown> | `${number}`
    ? SearchLacks<A, P>
    : OneWay<P>
  : never

/**
 * Between several rests any element may come to stand anywhere, and all but the fixed items may go.
 * `SearchLacks<[1, 2], [Rest<Bind<'x', Wildcard>>, Rest<Wildcard>]>` is `Unsettable`.
 */
type SearchLacks<A extends Tuple, P extends Tuple> =
  true extends IsUnion<{ [I in keyof P]: P[I] extends Parent<'rest'> ? I : never }[number]>
    ? Box<P[number] extends Parent<'rest'> ? Array<A[number]> : Array<A[number]> & { 0: A[number] }> extends Box<A>
      ? never
      : OneWay<P>
    : never

/** `NodeLacks<string, Holes<[Wildcard]>>` is `Unbuildable`. */
type NodeLacks<A, P> = P extends Named
  ? BindLacks<A, P['_parts'][0]>
  : P extends Parent<'and'>
    ? ConjunctionLacks<A, P, P['_parts']>
    : P extends Parent<'template'>
      ? (string extends A ? never : OneWay<P>) | LacksAt<Positions<A, P>>
      : P extends OfCase
        ? Through<A, P, Narrow<P['_builds'], Space<P>>, never>
        : P extends { readonly _writes: infer Written }
          ? Through<A, P, Written, ExtractorLacks<P>>
          : OneWay<P>

/** A name within another could disagree with it, so nothing is built. `BindLacks<1, Wildcard>` is `never`. */
type BindLacks<A, Inner> = [Names<Inner>] extends [never] ? never : Unbuildable | Lacks<A, Inner>

/** Tests only restrict what one other part fixes. `ConjunctionLacks<1, P, [Test<number, true>, 1]>` is `never`. */
type ConjunctionLacks<A, P, Parts extends Tuple> =
  WithoutTests<Parts> extends [infer Only]
    ? Lacks<A, Only, Parts extends readonly [unknown, Test<object, false>] ? true : false>
    : Unbuildable | LacksAt<Positions<Narrow<A, Space<P>>, P>>

/** `WithoutTests<[Test<string, true>, P]>` is `[P]`. */
type WithoutTests<Ps> = Ps extends readonly [infer First, ...infer More]
  ? [First] extends [OfKind<'test'>]
    ? WithoutTests<More>
    : [First, ...WithoutTests<More>]
  : Ps extends readonly []
    ? []
    : Tuple

/** `ExtractorLacks<BuildableExtraction<1, 1, 1, 1>>` is `Lossy`. */
type ExtractorLacks<P> = P extends { readonly _lossless: true }
  ? never
  : P extends { readonly _builds: unknown }
    ? Lossy
    : Unbuildable

/** What an extractor writes must fit where it stands. `Through<string, P, number, never>` is `OneWay<P>`. */
type Through<A, P, Written, Own> = Box<Written> extends Box<A> ? Own | LacksAt<Positions<A, P>> : OneWay<P>
