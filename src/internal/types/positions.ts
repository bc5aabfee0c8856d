/** Where the sub-patterns of a pattern look. Bindings and checks both walk a pattern this way. */
import type { Box, Primitive } from './basics.js'
import type { CollectionKind, KeyOf, ValueOf } from './collections.js'
import type { Declares, Field, Has, IsKeyless, Objects } from './fields.js'
import type { Narrow } from './narrow.js'
import type { Focused, OfKind, Parent, SchemaLike } from './patterns.js'
import type { Space } from './space.js'
import type { TakesAbsence } from './spaces.js'
import type { Arrays, ElementOf, Head, Init, Last, Like, OpenBack, OpenFront, Tail, ToTuple, Tuple } from './tuples.js'

/** `Positions<{ a: 1; b: 2 }, { a: P; b: Q }>` is `[1, P] | [2, Q]`: each sub-pattern, after the type that it meets. */
export type Positions<A, P> = P extends Parent
  ? NodePositions<A, P>
  : P extends Tuple
    ? FrontPositions<Arrays<A>, ToTuple<Arrays<A>>, P>
    : { [K in keyof P]-?: [FieldAt<Objects<A>, K, P[K]>, P[K]] }[keyof P]

interface Partless extends OfKind<string> {
  readonly _parts?: never
}

/** Patterns with no sub-pattern, or none that can be seen. */
export type Childless = Primitive | ((value: never) => unknown) | Partless | SchemaLike

/** `NodePositions<1 | undefined, Optional<2>>` is `[1, 2]`. */
type NodePositions<A, P extends Parent> = P extends Focused
  ? [P['_focus'], P['_parts'][0]]
  : P extends Parent<'and'>
    ? SuccessivePositions<A, P['_parts']>
    : P extends Parent<'optional'>
      ? [Exclude<A, undefined>, P['_parts'][0]]
      : P extends Parent<'template'>
        ? SamePosition<string, P['_parts']>
        : P extends Parent<CollectionKind>
          ? ItemPositions<A, P['_pattern'], P['_parts']>
          : SamePosition<A, P['_parts']>

/** `ItemPositions<Map<1, 2>, 'map', [3, 4]>` is `[1, 3] | [2, 4]`. */
type ItemPositions<A, Kind, Ps extends Tuple> = Ps extends readonly [infer Key, infer Value]
  ? [KeyOf<A, Kind>, Key] | [ValueOf<A, Kind>, Value]
  : [ValueOf<A, Kind>, Ps[0]]

/** `SamePosition<0, [1, 2]>` is `[0, 1] | [0, 2]`. */
type SamePosition<A, Ps extends Tuple> = { [I in keyof Ps]: [A, Ps[I]] }[number]

/**
 * Each part of an `and` meets what the parts before it let through.
 * `SuccessivePositions<1 | 2, [1, 3]>` is `[1 | 2, 1] | [1, 3]`.
 */
type SuccessivePositions<A, Ps extends Tuple> = Ps extends readonly [infer First, ...infer More]
  ? [A, First] | SuccessivePositions<Narrow<A, Space<First>>, More>
  : SamePosition<A, Ps>

/**
 * `FieldAt<{ a: 1 } | { b: 2 }, 'a', Wildcard>` is `1`. For a pattern that takes an absent key it is `1 | undefined`.
 */
export type FieldAt<A, K, P> =
  A extends Has<K>
    ? Field<A, K>
    : | (Declares<A, K> extends true ? Field<A, K> : IsKeyless<A> extends true ? unknown : never)
      | (true extends TakesAbsence<Space<P>> ? undefined : never)

/**
 * The elements before the first rest. `A` is the array type, and `T` what is left of it as a tuple.
 * `FrontPositions<[1], [1], [2]>` is `[1, 2]`.
 */
type FrontPositions<A, T, Items extends Tuple> = Items extends readonly [infer First, ...infer More]
  ? [First] extends [Parent<'rest'>]
    ? BackPositions<A, T, More, First>
    : [Head<OpenFront<T>>, First] | FrontPositions<A, Tail<OpenFront<T>>, More>
  : MiddlePositions<A, T, Items>

/**
 * The elements after the last rest, and then the slice.
 * `BackPositions<[1], [1], [2], Rest<3>>` is `[1, 2] | [[], 3]`.
 */
type BackPositions<A, T, Items extends Tuple, Slice extends Parent> = Items extends readonly []
  ? [Like<A, Unopened<T>>, Slice['_parts'][0]]
  : Items extends readonly [...infer More, infer Final]
    ? [Final] extends [Parent<'rest'>]
      ? MiddlePositions<A, T, [Slice, ...Items]>
      : [Last<OpenBack<T>>, Final] | BackPositions<A, Init<OpenBack<T>>, More, Slice>
    : MiddlePositions<A, T, [Slice, ...Items]>

/** Between two rests an item may meet any element. `MiddlePositions<[1, 2], [1, 2], [3]>` is `[1 | 2, 3]`. */
type MiddlePositions<A, T, Items extends Tuple> = {
  [I in keyof Items]: Items[I] extends Parent<'rest'>
    ? [Like<A, Array<ElementOf<T>>>, Items[I]['_parts'][0]]
    : [ElementOf<T>, Items[I]]
}[number]

/** `Unopened<[] | [1, ...1[]]>` is `1[]`. */
type Unopened<T, Any = Array<ElementOf<T>>> =
  Box<OpenFront<Any>> extends Box<T> ? Any : Box<OpenBack<Any>> extends Box<T> ? Any : T
