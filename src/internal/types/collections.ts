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
      ? OfClass<Objects<A>, AnyMap> // To the compiler a Map has all that a Set has.
      : OfClass<Exclude<Objects<A>, AnyMap>, AnySet>

type Records<A> = A extends NoRecord ? never : IsKeyless<A> extends true ? Readonly<Record<string, unknown>> : A

type OfClass<A, Widest> = A extends Widest ? A : Widest extends A ? Widest : never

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

/** The collections of a kind whose keys and values lie in these spaces. Only `every` can cover a type. */
export interface CollectionSpace<Kind, Keys, Values> extends CustomSpace {
  readonly inside: NarrowContainer<Containers<this['input'], Kind>, Kind, Keys, Values>
  readonly outside: Kind extends 'every' ? WithStrayItem<this['input'], Values> : this['input']
}

/** `WithStrayItem<1[] | 2[], Space<1>>` is `2[]`. */
type WithStrayItem<A, S> = A extends Tuple ? (Covers<A[number], S> extends true ? never : A) : A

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

/** A subclass has more to it than the refilled type. */
type StillA<C, Refilled> = Box<Refilled> extends Box<C> ? Refilled : C & Refilled
