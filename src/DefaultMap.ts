/**
 * A persistent map with an answer for every key: the stored value, or else the default.
 *
 * Keys compare as in a native `Map`, so objects by identity, or else by the key function of `makeBy`. Entries keep
 * their insertion order. An update takes logarithmic time, and gives the same map if it changes nothing. A default that
 * was mapped or combined any number of times runs in a loop, each part once per miss.
 *
 * Two maps are equal if they store the same entries in the same order and their defaults agree at every key. By that
 * equality, for pure defaults, and among maps that compare keys alike, the instances obey their laws:
 *
 * - `Functor`: identity and composition.
 * - `Applicative`: identity, composition, homomorphism and interchange, and `map(f)` is `ap` of `of(f)`.
 * - `Foldable`: `reduce`, `reduceRight` and `foldMap` are those of the array of stored values.
 * - `getMonoid`: `concat` is associative, and `empty` is its identity on both sides.
 *
 * Three instances are absent, because the default is a function of every key. An `Eq` could not compare two defaults,
 * and one that ignored them would call maps equal that `get` tells apart. The `filterMap` of a `Filterable` would have
 * no answer where the default maps to `none`. A `Traversable` would have to run an effect for each key that there could
 * be.
 *
 * There is no `Monad` either: a default could give a map with stored keys of its own, and those cannot be listed.
 *
 * @since 0.1.0
 */
import type { Applicative2 } from 'fp-ts/Applicative'
import type { Foldable as FoldableHKT, Foldable1, Foldable2 } from 'fp-ts/Foldable'
import { identity } from 'fp-ts/function'
import type { Functor2 } from 'fp-ts/Functor'
import type { HKT, Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT'
import type { Monoid } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Show } from 'fp-ts/Show'
import type { Lens } from 'monocle-ts/Lens'
import type { Traversal } from 'monocle-ts/Traversal'
import { contentsOf, checkEntries, sealContents, valueAt, withTable } from './internal/data/defaultMap/contents.js'
import type { KeyFunction } from './internal/data/defaultMap/keyOf.js'
import { mergeContents } from './internal/data/defaultMap/merge.js'
import {
  type Entry,
  entriesOf,
  find,
  pairsOf,
  put,
  remove,
  type Table,
  tableOf
} from './internal/data/defaultMap/table.js'
import { zipContents } from './internal/data/defaultMap/zip.js'
import { plateOf } from './internal/data/plated/shape.js'
import { checkFunction, mistake, typeName } from './internal/base/arguments.js'
import { checkPredicate } from './internal/base/predicates.js'
import type { Anything } from './internal/types/basics.js'
import { type PartialFunction, unlift } from './PartialFunction.js'

// Keys and values are stored as `unknown`. Each cast below gives one back the type that the signature beside it states.

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * An opaque, immutable map from every `K` to an `A`. It is invariant in `K`, since it both takes keys and lists them.
 * Iterating over it gives what `entries` does.
 *
 * Node's `console.log` prints the stored entries; in a browser, log `entries(m)`. `JSON.stringify` writes them as
 * pairs, which `make` takes again. The `immutable` package keeps every symbol that it has hashed, so a symbol that was
 * a key may never be garbage-collected.
 *
 * @category model
 * @since 0.1.0
 */
export interface DefaultMap<in out K, out A> extends Iterable<readonly [K, A]> {
  /** For the type checker alone, as are the other fields. */
  readonly _takes: (key: K) => void
  readonly _K: K
  readonly _A: A
}

/** Any value. As a bound, it keeps an array literal in a key mutable, so that it fits a key type of either kind. */
type Key = Anything | void | Array<Key> | { readonly [field: string]: Key }

/** A map that has `J` among its keys: a `DefaultMap<'a' | 'b', A>` is a `Takes<'a'>`, and keeps its own key type. */
type Takes<J> = { readonly _takes: (key: J) => void }

/** In a `pipe`, it lets `A` be inferred from the map, for an argument that comes before it. */
type Holds<A> = { readonly _A: A }

/** The same for the keys: a `DefaultMap<'a' | 'b', A>` is a `Lists<string>`. */
type Lists<K> = { readonly _K: K }

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * A map of the entries, which are copied. `fallback` gets the key and runs at each miss, and its result is not stored.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const widths = DM.make((word: string) => word.length, [['\t', 8]])
 *
 * assert.deepStrictEqual([DM.get('\t')(widths), DM.get('yam')(widths)], [8, 3])
 *
 * @category constructors
 * @since 0.1.0
 */
export const make = <K, A>(fallback: (key: K) => A, entries: Iterable<readonly [K, A]> = []): DefaultMap<K, A> => {
  const f = checkFunction('The default of DefaultMap.make', fallback) as (key: unknown) => A
  return sealContents(tableOf(checkEntries('The entries of DefaultMap.make', entries)), { kind: 'given', f })
}

/**
 * Like `make`, but two keys are the same if `keyOf` gives the same primitive for both; any other result is a
 * `TypeError`. The map keeps the key that was stored first, and `fallback` gets the key that was asked for.
 *
 * `keyOf` must give the same result for a key each time, so do not change a stored key. `fallback` should give the same
 * answer for keys that are the same.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * type Cell = readonly [number, number]
 *
 * const board = DM.makeBy(([x, y]: Cell) => `${x},${y}`, () => '.', [[[0, 1], 'x']])
 *
 * assert.deepStrictEqual([DM.get([0, 1])(board), DM.get([1, 1])(board)], ['x', '.'])
 * assert.deepStrictEqual(DM.keys(board), [[0, 1]])
 *
 * @category constructors
 * @since 0.2.0
 */
export const makeBy = <K, A>(
  keyOf: (key: K) => string | number | bigint | boolean | symbol | null | undefined,
  fallback: (key: K) => A,
  entries: Iterable<readonly [K, A]> = []
): DefaultMap<K, A> => {
  const by = checkFunction('The key function of DefaultMap.makeBy', keyOf) as KeyFunction
  const f = checkFunction('The default of DefaultMap.makeBy', fallback) as (key: unknown) => A
  return sealContents(tableOf(checkEntries('The entries of DefaultMap.makeBy', entries), by), { kind: 'given', f })
}

const withConstant = <K, A>(value: A, pairs: Iterable<readonly [K, A]>): DefaultMap<K, A> =>
  sealContents(tableOf(pairs), { kind: 'constant', value })

/**
 * The map that stores nothing and answers every key with `a`. State `K` where the context does not give it.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const ones = DM.of<string, number>(1)
 *
 * assert.deepStrictEqual([DM.get('fig')(ones), DM.size(ones)], [1, 0])
 *
 * @category constructors
 * @since 0.2.0
 */
export const of = <K = unknown, A = never>(a: A): DefaultMap<K, A> => withConstant(a, [])

/**
 * The items by their key, each group in the order given. The default is the empty array.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const byLength = DM.groupBy((word: string) => word.length)(['fig', 'plum', 'yam'])
 *
 * assert.deepStrictEqual([DM.get(3)(byLength), DM.get(5)(byLength)], [['fig', 'yam'], []])
 *
 * @category constructors
 * @since 0.3.0
 */
export const groupBy = <A, K>(keyOf: (item: A) => K): ((items: Iterable<A>) => DefaultMap<K, ReadonlyArray<A>>) => {
  checkFunction('The argument of DefaultMap.groupBy', keyOf)
  return (items) => {
    const isIterable = typeof items?.[Symbol.iterator] === 'function'
    if (!isIterable) mistake(`DefaultMap.groupBy takes an iterable, not ${typeName(items)}`)
    const groups = new Map<K, Array<A>>()
    for (const item of items) {
      const key = keyOf(item)
      const group = groups.get(key)
      if (group === undefined) groups.set(key, [item])
      else group.push(item)
    }
    return make<K, ReadonlyArray<A>>(() => [], groups)
  }
}

/**
 * A map of the pairs in any `Foldable`. The monoid joins the values of a key that comes twice, and its `empty` is the
 * default.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const sold = DM.fromFoldable(N.MonoidSum, RA.Foldable)([['fig', 3], ['yam', 8], ['fig', 1]])
 *
 * assert.deepStrictEqual([DM.get('fig')(sold), DM.get('nut')(sold)], [4, 0])
 *
 * @category constructors
 * @since 0.3.0
 */
export const fromFoldable: {
  <F extends URIS2, A>(M: Monoid<A>, F: Foldable2<F>): <E, K>(pairs: Kind2<F, E, readonly [K, A]>) => DefaultMap<K, A>
  <F extends URIS, A>(M: Monoid<A>, F: Foldable1<F>): <K>(pairs: Kind<F, readonly [K, A]>) => DefaultMap<K, A>
  <F, A>(M: Monoid<A>, F: FoldableHKT<F>): <K>(pairs: HKT<F, readonly [K, A]>) => DefaultMap<K, A>
} = <F, A>(M: Monoid<A>, F: FoldableHKT<F>) => {
  checkFunction('The concat of the monoid given to DefaultMap.fromFoldable', M?.concat)
  checkFunction('The reduce of the Foldable given to DefaultMap.fromFoldable', F?.reduce)
  return <K>(pairs: HKT<F, readonly [K, A]>) => {
    // Nothing else sees the Map while it is filled. The cast holds because `has` has found the key.
    const joined = F.reduce(pairs, new Map<K, A>(), (found, [key, value]) =>
      found.set(key, found.has(key) ? M.concat(found.get(key) as A, value) : value)
    )
    return withConstant(M.empty, joined)
  }
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * The stored keys, in insertion order.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(DM.keys(stock), ['fig', 'yam'])
 *
 * @category conversions
 * @since 0.2.0
 */
export const keys = <K, A>(m: DefaultMap<K, A>): ReadonlyArray<K> =>
  entriesOf(contentsOf(m).table).map(({ key }) => key as K)

/**
 * The stored values, in insertion order.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(DM.values(stock), [3, 8])
 *
 * @category conversions
 * @since 0.2.0
 */
export const values = <K, A>(m: DefaultMap<K, A>): ReadonlyArray<A> =>
  entriesOf(contentsOf(m).table).map(({ value }) => value as A)

/**
 * The stored keys with their values, in insertion order.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(DM.entries(stock), [['fig', 3], ['yam', 8]])
 *
 * @category conversions
 * @since 0.2.0
 */
export const entries = <K, A>(m: DefaultMap<K, A>): ReadonlyArray<readonly [K, A]> =>
  pairsOf(contentsOf(m).table) as ReadonlyArray<readonly [K, A]>

/**
 * The stored entries, in order, as a new native `Map`. That has no key function, so it compares objects by identity.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(DM.toReadonlyMap(stock), new Map([['fig', 3], ['yam', 8]]))
 *
 * @category conversions
 * @since 0.1.0
 */
export const toReadonlyMap = <K, A>(m: DefaultMap<K, A>): ReadonlyMap<K, A> => new Map(entries(m))

/**
 * The partial function that is defined at the stored keys. It never runs the default.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(PF.collect(DM.toPartialFunction(stock))(['yam', 'nut']), [8])
 *
 * @category conversions
 * @since 0.1.0
 */
export const toPartialFunction = <K, A>(m: DefaultMap<K, A>): PartialFunction<K, A> => {
  const { table } = contentsOf(m)
  return unlift((key: K) => storedIn<A>(table, key))
}

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

const storedIn = <A>(table: Table, key: unknown): O.Option<A> => {
  const entry = find(table, key)
  return entry === undefined ? O.none : O.some(entry.value as A)
}

/**
 * The stored value, even if it is `undefined` or `null`, or else the default.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual([DM.get('fig')(stock), DM.get('nut')(stock)], [3, 0])
 *
 * @category destructors
 * @since 0.1.0
 */
export const get =
  <const J extends Key>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): A => {
    const contents = contentsOf(m)
    return valueAt(contents, key, find(contents.table, key)) as A
  }

/**
 * The stored value, if there is one. It never runs the default.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual([DM.lookup('fig')(stock), DM.lookup('nut')(stock)], [O.some(3), O.none])
 *
 * @category destructors
 * @since 0.1.0
 */
export const lookup =
  <const J extends Key>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): O.Option<A> =>
    storedIn(contentsOf(m).table, key)

/**
 * Whether the key is stored.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual([DM.has('fig')(stock), DM.has('nut')(stock)], [true, false])
 *
 * @category destructors
 * @since 0.1.0
 */
export const has =
  <const J extends Key>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): boolean =>
    find(contentsOf(m).table, key) !== undefined

/**
 * The number of stored keys, in constant time.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(DM.size(stock), 2)
 *
 * @category destructors
 * @since 0.1.0
 */
export const size = <K, A>(m: DefaultMap<K, A>): number => contentsOf(m).table.indexes.size

/**
 * Whether no key is stored.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * assert.ok(DM.isEmpty(DM.of(0)))
 *
 * @category destructors
 * @since 0.3.0
 */
export const isEmpty = <K, A>(m: DefaultMap<K, A>): boolean => size(m) === 0

/**
 * Folds the stored values from the first to the last, and leaves the default out.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.reduce('', (text, n) => text + n)), '38')
 *
 * @category destructors
 * @since 0.2.0
 */
export const reduce = <A, B>(b: B, f: (b: B, a: A) => B): (<K>(m: DefaultMap<K, A>) => B) => {
  checkFunction('The second argument of DefaultMap.reduce', f)
  return (m) => values(m).reduce((result, a) => f(result, a), b)
}

/**
 * Like `reduce`, and `f` gets the stored key first.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.reduceWithIndex('', (name, text, n) => text + name + n)), 'fig3yam8')
 *
 * @category destructors
 * @since 0.3.0
 */
export const reduceWithIndex = <K, A, B>(
  b: B,
  f: (key: K, b: B, a: A) => B
): (<J extends K>(m: DefaultMap<J, A> & Lists<K>) => B) => {
  checkFunction('The second argument of DefaultMap.reduceWithIndex', f)
  return (m) => entries(m).reduce((result, [key, a]) => f(key, result, a), b)
}

/**
 * Folds the stored values from the last to the first, and leaves the default out.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.reduceRight('', (n, text) => text + n)), '83')
 *
 * @category destructors
 * @since 0.2.0
 */
export const reduceRight = <A, B>(b: B, f: (a: A, b: B) => B): (<K>(m: DefaultMap<K, A>) => B) => {
  checkFunction('The second argument of DefaultMap.reduceRight', f)
  return (m) => values(m).reduceRight((result, a) => f(a, result), b)
}

/**
 * Maps the stored values into a monoid and joins them in order. The default is left out.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.foldMap(N.MonoidSum)((n) => 2 * n)), 22)
 *
 * @category destructors
 * @since 0.2.0
 */
export const foldMap = <M>(M: Monoid<M>): (<A>(f: (a: A) => M) => <K>(m: DefaultMap<K, A>) => M) => {
  checkFunction('The concat of the monoid given to DefaultMap.foldMap', M?.concat)
  return <A>(f: (a: A) => M) => {
    checkFunction('The mapping given to DefaultMap.foldMap', f)
    return reduce(M.empty, (result, a: A) => M.concat(result, f(a)))
  }
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Stores a value. A key that is stored already keeps its place, and a new one goes last. If that very value is
 * stored there, it gives the same map.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.upsertAt('nut', 5), DM.get('nut')), 5)
 *
 * @category combinators
 * @since 0.1.0
 */
export const upsertAt: {
  // In a `pipe` the types come from the map, so that a literal is not widened. Elsewhere they are `never`, and this
  // fails.
  <K = never, A = never>(key: NoInfer<K>, value: NoInfer<A>): (m: DefaultMap<K, A>) => DefaultMap<K, A>
  <const J extends Key, B>(key: J, value: B): <K, A>(m: DefaultMap<K, A> & Takes<J>) => DefaultMap<K, A | B>
} =
  (key: unknown, value: unknown) =>
  (m: unknown): never => {
    const contents = contentsOf(m)
    return withTable(contents, put(contents.table, key, value, find(contents.table, key)))
  }

/**
 * Stores `f` of the stored value, or of the default if there is none. If `f` gives a stored value back, it gives the
 * same map.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(pipe(stock, DM.modifyAt('nut', (n) => n + 1), DM.lookup('nut')), O.some(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const modifyAt = <const J extends Key, A>(
  key: J,
  f: (a: A) => A
): (<K>(m: DefaultMap<K, A> & Takes<J>) => DefaultMap<K, A>) => {
  checkFunction('The second argument of DefaultMap.modifyAt', f)
  return (m) => {
    const contents = contentsOf(m)
    const old = find(contents.table, key)
    return withTable(contents, put(contents.table, key, f(valueAt(contents, key, old) as A), old))
  }
}

/**
 * Removes a key, so that the default answers for it again. If the key is not stored, it gives the same map.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.deleteAt('fig'), DM.get('fig')), 0)
 *
 * @category combinators
 * @since 0.1.0
 */
export const deleteAt =
  <const J extends Key>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): DefaultMap<K, A> => {
    const contents = contentsOf(m)
    return withTable(contents, remove(contents.table, key))
  }

/** The same keys, compared in the same way, each with a new value. */
const mapTable = (table: Table, f: (entry: Entry, position: number) => unknown): Table =>
  tableOf(
    entriesOf(table).map((entry, position) => [entry.key, f(entry, position)]),
    table.keyOf
  )

/**
 * Transforms the stored values now, in order, and the default at each miss.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const labels = pipe(stock, DM.map((n) => `${n} left`))
 *
 * assert.deepStrictEqual([DM.get('fig')(labels), DM.get('nut')(labels)], ['3 left', '0 left'])
 *
 * @category combinators
 * @since 0.1.0
 */
export const map = <A, B>(f: (a: A) => B): (<K>(m: DefaultMap<K, A>) => DefaultMap<K, B>) => {
  const transform = checkFunction('The argument of DefaultMap.map', f) as (a: unknown) => B
  return (m) => {
    const { table, fallback } = contentsOf(m)
    const mapped = mapTable(table, ({ value }) => transform(value))
    return sealContents(mapped, { kind: 'mapped', source: fallback, f: transform })
  }
}

/**
 * Like `map`, and `f` gets the key too: the stored one, or at a miss the one that was asked for.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const labels = pipe(stock, DM.mapWithIndex((name, n) => `${name}: ${n}`))
 *
 * assert.deepStrictEqual([DM.get('fig')(labels), DM.get('nut')(labels)], ['fig: 3', 'nut: 0'])
 *
 * @category combinators
 * @since 0.2.0
 */
export const mapWithIndex = <K, A, B>(
  f: (key: K, a: A) => B
): (<J extends K>(m: DefaultMap<J, A> & Lists<K>) => DefaultMap<J, B>) => {
  const transform = checkFunction('The argument of DefaultMap.mapWithIndex', f) as (key: unknown, a: unknown) => B
  return (m) => {
    const { table, fallback } = contentsOf(m)
    const mapped = mapTable(table, ({ key, value }) => transform(key, value))
    return sealContents(mapped, { kind: 'zipped', left: { kind: 'given', f: identity }, right: fallback, f: transform })
  }
}

/**
 * Keeps the stored entries whose values pass the test, and gives the same map if all do. The default is kept untested,
 * so a refinement does not narrow.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(pipe(stock, DM.filter((n) => n > 5), DM.get('fig')), 0)
 *
 * @category combinators
 * @since 0.1.0
 */
export const filter = <A>(
  predicate: Predicate<A>
): (<K, B extends A>(m: DefaultMap<K, B> & Holds<A>) => DefaultMap<K, B>) => {
  const passes = checkPredicate('The argument of DefaultMap.filter', predicate)
  return filterWithIndex((_: unknown, a: A) => passes(a))
}

/**
 * Like `filter`, and the test gets the stored key too.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.deepStrictEqual(pipe(stock, DM.filterWithIndex((name, n) => name < 'm' && n > 0), DM.keys), ['fig'])
 *
 * @category combinators
 * @since 0.2.0
 */
export const filterWithIndex = <K, A>(
  predicate: (key: K, a: A) => boolean
): (<J extends K, B extends A>(m: DefaultMap<J, B> & Lists<K> & Holds<A>) => DefaultMap<J, B>) => {
  const passes = checkPredicate('The argument of DefaultMap.filterWithIndex', predicate)
  return (m) => {
    const kept = entries(m).filter(([key, value]) => passes(key, value))
    const contents = contentsOf(m)
    return kept.length === size(m) ? m : withTable(contents, tableOf(kept, contents.table.keyOf))
  }
}

/**
 * Combines two maps key by key: it stores the keys of the map and then those that only `that` has, fills a gap on
 * either side from that side's default, and combines the two defaults by `f` too. The result has the first key function
 * that either has, and it is a `TypeError` if they disagree on whether two stored keys are the same.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const prices = DM.make(() => 10, [['fig', 2]])
 * const worth = pipe(stock, DM.zipWith(prices, (count, price) => count * price))
 *
 * assert.deepStrictEqual([...DM.toReadonlyMap(worth)], [['fig', 6], ['yam', 80]])
 *
 * @category combinators
 * @since 0.1.0
 */
export const zipWith = <K, A, B, C>(
  that: DefaultMap<K, B>,
  f: (a: A, b: B) => C
): ((m: DefaultMap<K, A>) => DefaultMap<K, C>) => {
  const right = contentsOf(that)
  const combine = checkFunction('The second argument of DefaultMap.zipWith', f) as (a: unknown, b: unknown) => C
  return (m) => zipContents(contentsOf(m), right, combine)
}

/**
 * Applies a map of functions to a map of arguments, key by key, as `zipWith` does.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const pricings = DM.make(() => (n: number) => 10 * n, [['fig', (n: number) => 2 * n]])
 *
 * assert.deepStrictEqual(pipe(pricings, DM.ap(stock), DM.entries), [['fig', 6], ['yam', 80]])
 *
 * @category combinators
 * @since 0.2.0
 */
export const ap =
  <K, A>(fa: DefaultMap<K, A>) =>
  <B>(fab: DefaultMap<K, (a: A) => B>): DefaultMap<K, B> =>
    zipWith(fa, (f: (a: A) => B, a) => f(a))(fab)

// -------------------------------------------------------------------------------------
// optics
// -------------------------------------------------------------------------------------

/**
 * A monocle-ts lens onto what is stored at a key; setting `none` deletes it. The lens laws hold up to the order of the
 * entries, since a key that is deleted and set again goes last, in the form in which it was set.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const fig = DM.at<string, number>('fig')
 *
 * assert.deepStrictEqual([fig.get(stock), fig.get(fig.set(O.none)(stock))], [O.some(3), O.none])
 *
 * @category optics
 * @since 0.1.0
 */
export const at = <K, A>(key: K): Lens<DefaultMap<K, A>, O.Option<A>> => ({
  get: lookup(key),
  set: (option) => (O.isSome(option) ? upsertAt(key, option.value) : deleteAt(key))
})

/**
 * A monocle-ts lens onto what `get` gives at a key. Setting that very value gives the same map, so at a key that is not
 * stored `set` runs the default, to compare. The lens laws hold up to which keys are stored.
 *
 * @example
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const nut = DM.lens<string, number>('nut')
 *
 * assert.deepStrictEqual([nut.get(stock), nut.get(nut.set(5)(stock))], [0, 5])
 * assert.strictEqual(nut.set(0)(stock), stock)
 *
 * @category optics
 * @since 0.2.0
 */
export const lens = <K, A>(key: K): Lens<DefaultMap<K, A>, A> => ({
  get: get(key),
  set: (a) => (m) => {
    const contents = contentsOf(m)
    const old = find(contents.table, key)
    return Object.is(a, valueAt(contents, key, old)) ? m : withTable(contents, put(contents.table, key, a, old))
  }
})

/**
 * A monocle-ts traversal of the stored values, in order. It leaves the default as it is, and gives the same map if no
 * value changes.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as T from 'monocle-ts/Traversal'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const doubled = pipe(DM.traversal<string, number>(), T.modify((n) => 2 * n))(stock)
 *
 * assert.deepStrictEqual(DM.values(doubled), [6, 16])
 *
 * @category optics
 * @since 0.2.0
 */
export const traversal = <K, A>(): Traversal<DefaultMap<K, A>, A> =>
  // A plate never looks at a child, so the children need not have the type of their parent.
  plateOf<unknown>({
    children: (m) => values(m as DefaultMap<K, A>),
    rebuild: (m, changed) => {
      const contents = contentsOf(m)
      return withTable(
        contents,
        mapTable(contents.table, (_, position) => changed[position])
      )
    }
  }) as Traversal<DefaultMap<K, A>, A>

// -------------------------------------------------------------------------------------
// instances
// -------------------------------------------------------------------------------------

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 * @since 0.1.0
 */
export const URI = 'unapply-ts/DefaultMap'

/**
 * The type of that name.
 *
 * @category instances
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: DefaultMap<E, A>
  }
}

const _map: Functor2<URI>['map'] = (fa, f) => map(f)(fa)

/**
 * `map` maps the default too.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor2<URI> = { URI, map: _map }

/**
 * `of` stores nothing and answers every key with its argument, and `ap` is `zipWith` of application.
 *
 * @category instances
 * @since 0.1.0
 */
export const Applicative: Applicative2<URI> = {
  URI,
  map: _map,
  of,
  ap: (fab, fa) => ap(fa)(fab)
}

/**
 * Folds the stored values in insertion order, and leaves the default out.
 *
 * @category instances
 * @since 0.1.0
 */
export const Foldable: Foldable2<URI> = {
  URI,
  reduce: (fa, b, f) => reduce(b, f)(fa),
  foldMap: (M) => (fa, f) => foldMap(M)(f)(fa),
  reduceRight: (fa, b, f) => reduceRight(b, f)(fa)
}

/**
 * Merges by `zipWith(concat)`. `empty` stores nothing, and its default is `M.empty`.
 *
 * Merging costs only what the smaller map does, if that one's default is known to be `M.empty` at every key: it comes
 * from `of`, `fromFoldable`, `groupBy` or `empty`, or is a bare literal such as `() => 0`. The result is the same.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * const total = DM.getMonoid<string, number>(N.MonoidSum).concat(stock, DM.make(() => 0, [['fig', 1]]))
 *
 * assert.strictEqual(DM.get('fig')(total), 4)
 *
 * @category instances
 * @since 0.1.0
 */
export const getMonoid = <K, A>(M: Monoid<A>): Monoid<DefaultMap<K, A>> => {
  checkFunction('The concat of the monoid given to DefaultMap.getMonoid', M?.concat)
  return {
    empty: of(M.empty),
    concat: (first, second) => mergeContents(M as Monoid<unknown>, contentsOf(first), contentsOf(second))
  }
}

/**
 * Shows the stored entries in order. Functions cannot be shown, so they stand as `<default>` and `<keyOf>`.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as S from 'fp-ts/string'
 * import * as DM from 'unapply-ts/DefaultMap'
 *
 * const stock = DM.make(() => 0, [['fig', 3], ['yam', 8]])
 *
 * assert.strictEqual(DM.getShow(S.Show, N.Show).show(stock), 'make(<default>, [["fig", 3], ["yam", 8]])')
 *
 * @category instances
 * @since 0.1.0
 */
export const getShow = <K, A>(SK: Show<K>, SA: Show<A>): Show<DefaultMap<K, A>> => {
  checkFunction('The show for keys given to DefaultMap.getShow', SK?.show)
  checkFunction('The show for values given to DefaultMap.getShow', SA?.show)
  return {
    show: (m) => {
      const pairs = entries(m).map(([key, value]) => `[${SK.show(key)}, ${SA.show(value)}]`)
      const start = contentsOf(m).table.keyOf === undefined ? 'make(' : 'makeBy(<keyOf>, '
      return `${start}<default>, [${pairs.join(', ')}])`
    }
  }
}
