/**
 * A persistent map with an answer for every key: the stored value, or else the default.
 *
 * Keys compare as in a native `Map`, so objects by identity, and entries keep their insertion order. An update takes
 * logarithmic time. A default that was mapped or combined any number of times runs in a loop, each part once per miss.
 *
 * Two maps are equal if they store the same entries in the same order and their defaults agree at every key. By that
 * equality, and for pure defaults, the instances obey their laws:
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
 * @since 0.1.0
 */
import type { Applicative2 } from 'fp-ts/Applicative'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { Functor2 } from 'fp-ts/Functor'
import type { Monoid } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Show } from 'fp-ts/Show'
import type { Lens } from 'monocle-ts/Lens'
import { contentsOf, checkEntries, sealContents, valueAt } from './internal/data/defaultMap/contents.js'
import { entriesOf, find, put, remove, type Table, tableOf } from './internal/data/defaultMap/table.js'
import { checkFunction } from './internal/base/arguments.js'
import { type PartialFunction, unlift } from './PartialFunction.js'

// Keys and values are stored as `unknown`. Each cast below gives one back the type that the signature beside it states.

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * An opaque, immutable map from every `K` to an `A`. It is invariant in `K`, since it both takes keys and lists them.
 *
 * @category model
 * @since 0.1.0
 */
export interface DefaultMap<in out K, out A> {
  /** For the compiler alone, as are the other fields. */
  readonly _takes: (key: K) => void
  readonly _K: K
  readonly _A: A
}

/** A map that has `J` among its keys: a `DefaultMap<'a' | 'b', A>` is a `Takes<'a'>`, and keeps its own key type. */
type Takes<J> = { readonly _takes: (key: J) => void }

/** In a `pipe`, it lets `A` be inferred from the map, for an argument that comes before it. */
type Holds<A> = { readonly _A: A }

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
  return sealContents(tableOf(checkEntries(entries)), { kind: 'given', f })
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * The stored entries, in order, as a new native `Map`.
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
export const toReadonlyMap = <K, A>(m: DefaultMap<K, A>): ReadonlyMap<K, A> =>
  new Map(entriesOf(contentsOf(m).table).map(({ key, value }) => [key as K, value as A]))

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
  <const J>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): A => {
    const body = contentsOf(m)
    return valueAt(body, key, find(body.table, key)) as A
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
  <const J>(key: J) =>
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
  <const J>(key: J) =>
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

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Stores a value. A key that is stored already keeps its place, and a new one goes last.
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
  <const J, B>(key: J, value: B): <K, A>(m: DefaultMap<K, A> & Takes<J>) => DefaultMap<K, A | B>
} =
  (key: unknown, value: unknown) =>
  (m: unknown): never => {
    const { table, fallback } = contentsOf(m)
    return sealContents(put(table, key, value, find(table, key)), fallback)
  }

/**
 * Stores `f` of the stored value, or of the default if there is none.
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
export const modifyAt = <const J, A>(
  key: J,
  f: (a: A) => A
): (<K>(m: DefaultMap<K, A> & Takes<J>) => DefaultMap<K, A>) => {
  checkFunction('The second argument of DefaultMap.modifyAt', f)
  return (m) => {
    const body = contentsOf(m)
    const old = find(body.table, key)
    return sealContents(put(body.table, key, f(valueAt(body, key, old) as A), old), body.fallback)
  }
}

/**
 * Removes a key, so that the default answers for it again.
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
  <const J>(key: J) =>
  <K, A>(m: DefaultMap<K, A> & Takes<J>): DefaultMap<K, A> => {
    const { table, fallback } = contentsOf(m)
    return sealContents(remove(table, key), fallback)
  }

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
    const mapped = tableOf(entriesOf(table).map(({ key, value }) => [key, transform(value)]))
    return sealContents(mapped, { kind: 'mapped', source: fallback, f: transform })
  }
}

/**
 * Keeps the stored entries whose values pass the test. The default is kept untested, so a refinement does not narrow.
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
  checkFunction('The argument of DefaultMap.filter', predicate)
  return (m) => {
    const { table, fallback } = contentsOf(m)
    const kept = entriesOf(table).filter(({ value }) => predicate(value as A))
    return sealContents(tableOf(kept.map(({ key, value }) => [key, value])), fallback)
  }
}

/**
 * Combines two maps key by key. It stores the keys of the map and then those that only `that` has, fills a gap on
 * either side from that side's default, and combines the two defaults by `f` too.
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
  return (m) => {
    const left = contentsOf(m)
    const pairs: Array<readonly [unknown, C]> = []
    for (const { key, value } of entriesOf(left.table)) {
      pairs.push([key, combine(value, valueAt(right, key, find(right.table, key)))])
    }
    for (const { key, value } of entriesOf(right.table)) {
      if (find(left.table, key) === undefined) pairs.push([key, combine(valueAt(left, key, undefined), value)])
    }
    return sealContents(tableOf(pairs), { kind: 'zipped', left: left.fallback, right: right.fallback, f: combine })
  }
}

// -------------------------------------------------------------------------------------
// optics
// -------------------------------------------------------------------------------------

/**
 * A monocle-ts lens onto what is stored at a key; setting `none` deletes it. The lens laws hold up to the order of the
 * entries, since a key that is deleted and set again goes last.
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

const valuesOf = <K, A>(m: DefaultMap<K, A>): ReadonlyArray<A> =>
  entriesOf(contentsOf(m).table).map(({ value }) => value as A)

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
  of: (a) => make(() => a),
  ap: <K, A, B>(fab: DefaultMap<K, (a: A) => B>, fa: DefaultMap<K, A>) => zipWith(fa, (f: (a: A) => B, a) => f(a))(fab)
}

/**
 * Folds the stored values in insertion order, and leaves the default out.
 *
 * @category instances
 * @since 0.1.0
 */
export const Foldable: Foldable2<URI> = {
  URI,
  reduce: (fa, start, f) => valuesOf(fa).reduce((b, a) => f(b, a), start),
  foldMap: (M) => (fa, f) => valuesOf(fa).reduce((m, a) => M.concat(m, f(a)), M.empty),
  reduceRight: (fa, start, f) => valuesOf(fa).reduceRight((b, a) => f(a, b), start)
}

/**
 * Merges by `zipWith(concat)`. `empty` stores nothing, and its default is `M.empty`.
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
    empty: make(() => M.empty),
    concat: (first, second) => zipWith(second, (a: A, b) => M.concat(a, b))(first)
  }
}

/**
 * Shows the stored entries in order. The default is a function, so it is shown as `<default>`.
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
      const pairs = entriesOf(contentsOf(m).table).map(
        ({ key, value }) => `[${SK.show(key as K)}, ${SA.show(value as A)}]`
      )
      return `make(<default>, [${pairs.join(', ')}])`
    }
  }
}
