/** What `every`, `exists`, `set`, `record` and `map` make of their input. */
import type { Box } from './basics.js'
import type { IsKeyless, Objects } from './fields.js'
import type { Narrow } from './narrow.js'
import type { CustomSpace } from './spaces.js'
import type { Covers } from './subtract.js'
import type { Arrays, FromTuple, ToTuple, Tuple } from './tuples.js'

export type CollectionKind = 'every' | 'exists' | 'set' | 'record' | 'map'

type AnySet = ReadonlySet<unknown>
type AnyMap = ReadonlyMap<unknown, unknown>
type NoRecord = Tuple | AnySet | AnyMap | Date | RegExp | ((...args: never) => unknown)

/** `Containers<1[] | Set<1>, 'set'>` is `Set<1>`: the members of a kind. Of `unknown` it is the widest such type. */
export type Containers<A, Kind> = Kind extends 'every' | 'exists'
  ? Arrays<A>
  : Kind extends 'record'
    ? Records<Objects<A>>
    : Kind extends 'map'
      ? Maps<Objects<A>>
      : Sets<Objects<A>>

type Records<A> = A extends NoRecord ? never : IsKeyless<A> extends true ? Readonly<Record<string, unknown>> : A

/**
 * `Sets<Iterable<1>>` is `ReadonlySet<1>`. To the type checker a Map has all that a Set has, so maps are ruled out
 * first.
 */
type Sets<A> = A extends AnyMap ? never : A extends AnySet ? A : Set<never> extends A ? ReadonlySet<ItemOf<A>> : never

/** `Maps<Iterable<[1, 2]>>` is `ReadonlyMap<1, 2>`. */
type Maps<A> = A extends AnyMap
  ? A
  : A extends AnySet
    ? never
    : Map<never, never> extends A
      ? A extends Iterable<readonly [infer Key, infer Value]>
        ? ReadonlyMap<Key, Value>
        : AnyMap
      : never

/** `ItemOf<Iterable<1>>` is `1`, and `ItemOf<object>` is `unknown`. */
type ItemOf<A> = A extends Iterable<infer Item> ? Item : unknown

/**
 * Whether the member `A` is the built-in collection of a kind, its read-only type or a subclass. A class that only
 * implements the read-only type is not. `IsBuiltin<ReadonlySet<1>, 'set'>` is `true`.
 */
export type IsBuiltin<A, Kind> = Kind extends 'every'
  ? IsAssignable<A, Tuple>
  : A extends AnyMap
    ? Kind extends 'map'
      ? IsAssignable<A, Map<unknown, unknown>> | IsAssignable<Map<never, never>, A>
      : false
    : [Kind, A] extends ['set', AnySet]
      ? IsAssignable<A, Set<unknown>> | IsAssignable<Set<never>, A>
      : false

/** `IsAssignable<1, number>` is `true`. */
type IsAssignable<A, B> = A extends B ? true : false

/** `ValueOf<Map<1, 2>, 'map'>` is `2`, and `ValueOf<2[], 'every'>` is `2`. */
export type ValueOf<A, Kind> = ValueIn<Containers<A, Kind>>

type ValueIn<C> = C extends Tuple
  ? C[number]
  : C extends ReadonlyMap<unknown, infer Value>
    ? Value
    : C extends ReadonlySet<infer Value>
      ? Value
      : C[Exclude<keyof C, symbol>]

/** `KeyOf<Map<1, 2>, 'map'>` is `1`. The keys of a record are strings. */
export type KeyOf<A, Kind> = Kind extends 'map' ? KeyIn<Containers<A, Kind>> : string

type KeyIn<C> = C extends ReadonlyMap<infer Key, unknown> ? Key : never

/** The collections of a kind whose keys and values lie in these spaces. `exists` and `record` cover nothing. */
export interface CollectionSpace<Kind, Keys, Values> extends CustomSpace {
  readonly inside: NarrowContainer<Containers<this['input'], Kind>, Kind, Keys, Values>
  readonly outside: Kind extends 'exists' | 'record' ? this['input'] : WithStrayItem<this['input'], Kind, Keys, Values>
}

/** `WithStrayItem<1[] | 2[] | 3, 'every', 'any', Space<1>>` is `2[] | 3`. */
type WithStrayItem<A, Kind, Keys, Values> = unknown extends A
  ? A
  : A extends unknown
    ? true extends IsBuiltin<A, Kind>
      ? [Covers<KeyIn<A>, Keys>, Covers<ValueIn<A>, Values>] extends [true, true]
        ? never
        : A
      : A
    : never

type NarrowContainer<C, Kind, Keys, Values> = C extends unknown
  ? Kind extends 'exists'
    ? C
    : Box<[KeyIn<C>, ValueIn<C>]> extends Box<[Narrow<KeyIn<C>, Keys>, Narrow<ValueIn<C>, Values>]>
      ? C
      : Refill<C, Narrow<KeyIn<C>, Keys>, Narrow<ValueIn<C>, Values>, Values>
  : never

/** `Refill<Set<1 | 2>, never, 1, S>` is `Set<1>`. */
type Refill<C, Key, Value, S> = C extends Tuple
  ? FromTuple<C, NarrowEach<ToTuple<C>, S>>
  : C extends AnyMap
    ? StillA<C, C extends Map<unknown, unknown> ? Map<Key, Value> : ReadonlyMap<Key, Value>>
    : C extends AnySet
      ? StillA<C, C extends Set<unknown> ? Set<Value> : ReadonlySet<Value>>
      : StillA<C, NarrowEach<C, S>>

/** `NarrowEach<[1 | 2, 1 | 3], Space<1>>` is `[1, 1]`. */
type NarrowEach<T, S> = T extends unknown ? { [K in keyof T]: K extends symbol ? T[K] : Narrow<T[K], S> } : never

/** A subclass keeps its own type too, since it has members that the refilled collection lacks. */
type StillA<C, Refilled> = Box<Refilled> extends Box<C> ? Refilled : C & Refilled
