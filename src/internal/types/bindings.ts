/** The names that a pattern binds, and their types. */
import type { CollectionKind } from './collections.js'
import type { Narrow } from './narrow.js'
import type { Named, Nameless, Parent } from './patterns.js'
import type { Childless, Positions } from './positions.js'
import type { IsOpaque, Space } from './space.js'
import type { Subtract } from './subtract.js'
import type { Tuple } from './tuples.js'

/**
 * `Names<[Bind<'x', Wildcard>, 1]>` is `'x'`. `extends string` spares the type checker from unfolding the recursion to
 * find a bound.
 */
export type Names<P> = [P] extends [Childless | Nameless]
  ? never
  : IsOpaque<P> extends true
    ? never
    : NamesOfOne<P> extends infer Found extends string
      ? Found
      : never

/** `NamesOfOne<{ a: Bind<'x', Wildcard> }>` is `'x'`. */
type NamesOfOne<P> = P extends Childless
  ? never
  : P extends Parent
    ? (P extends Named ? P['_name'] : never) | NamesOfItems<P['_parts']>
    : P extends Tuple
      ? NamesOfItems<P>
      : { [K in keyof P]-?: Names<P[K]> }[keyof P]

/** `NamesOfItems<[1, Bind<'x', Wildcard>]>` is `'x'`. */
type NamesOfItems<Ps extends Tuple> = { [I in keyof Ps]: Names<Ps[I]> }[number]

/** `Bindings<Option<1>, { value: Bind<'x', Wildcard> }>` is `{ x: 1 }`. */
export type Bindings<A, P> = P extends unknown ? { readonly [Name in Names<P>]: TypeNamed<Entries<A, P>, Name> } : never

/** `TypeNamed<['x', 1] | ['y', 2], 'x'>` is `1`. */
type TypeNamed<Entry, Name> = Entry extends [infer Key, infer T] ? (Name extends Key ? T : never) : never

/** `Entries<1, Bind<'x', Wildcard>>` is `['x', 1]`. A name that alternatives bind has an entry for each. */
type Entries<A, P> = [Names<P>] extends [never] ? never : EntriesOfOne<A, P>

/** `EntriesOfOne<[1], [Bind<'x', Wildcard>]>` is `['x', 1]`. */
type EntriesOfOne<A, P> =
  P extends Parent<'or'>
    ? AlternativeEntries<A, P['_parts']>
    : P extends Parent<'optional'>
      ? EntriesAt<Positions<A, P>> | [Names<P>, undefined]
      : P extends Parent<Exclude<CollectionKind, 'exists'>>
        ? Columns<EntriesAt<Positions<A, P>>, Names<P>>
        : (P extends Named ? [P['_name'], Narrow<A, Space<P>>] : never) | EntriesAt<Positions<Narrow<A, Space<P>>, P>>

/** `Columns<['x', 1] | ['x', 2], 'x'>` is `['x', readonly (1 | 2)[]]`. */
type Columns<Entry, Name> = Name extends unknown ? [Name, ReadonlyArray<TypeNamed<Entry, Name>>] : never

/** `EntriesAt<[1, Bind<'x', Wildcard>]>` is `['x', 1]`. */
type EntriesAt<Position> = Position extends [infer A, infer P] ? Entries<A, P> : never

/**
 * Each alternative meets what those before it have left.
 * `AlternativeEntries<1 | 2, [1, Bind<'x', Wildcard>]>` is `['x', 2]`.
 */
type AlternativeEntries<A, Ps extends Tuple> = Ps extends readonly [infer First, ...infer More]
  ? Entries<A, First> | AlternativeEntries<Subtract<A, Space<First>>, More>
  : Entries<A, Ps[number]>
