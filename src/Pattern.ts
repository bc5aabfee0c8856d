/**
 * Patterns. Most need no help from this module: a primitive matches itself, an object matches by the keys that it
 * lists, an array by its length and elements, and a function is a predicate. The rest are here.
 *
 * A key must be present, unless its pattern is `undefined`, `nullish` or `optional`, alone or under `bind` or `or`.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import type { Predicate } from 'fp-ts/Predicate'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { BIND } from './internal/pattern/bind.js'
import { ALL_ENTRIES, ALL_FIELDS, ALL_MEMBERS, EVERY, EXISTS, overEntries } from './internal/pattern/collections.js'
import { checkGetter } from './internal/pattern/extractor.js'
import { LAZY } from './internal/pattern/lazy.js'
import { allOf, NOT, OPTIONAL, OR } from './internal/pattern/logic.js'
import { ANY, maker, node, NONE, type Parts, unary, WRITTEN } from './internal/pattern/nodes.js'
import { restOf } from './internal/pattern/rests.js'
import { exactly, variant } from './internal/pattern/shorthands.js'
import { show as showPattern } from './internal/pattern/show.js'
import { templateOf } from './internal/pattern/template.js'
import { comparison, DEFINED, FINITE, INSTANCE_OF, INTEGER, ofType, STRING } from './internal/pattern/tests.js'
import { LENGTH, VIEW } from './internal/pattern/views.js'
import type { KeyOf, ValueOf } from './internal/types/collections.js'
import type { Anything, Identical, IsUnion } from './internal/types/basics.js'
import type { Matched } from './internal/types/cases.js'
import type { Narrow } from './internal/types/narrow.js'
import type { AllHinted, ExtraPatterns, Hinted } from './internal/types/hints.js'
import type { And, Bind, Defined, Instance, Not, Nullish, Optional } from './internal/types/patterns.js'
import type { Comparison, Or, Rest, Test, Wildcard } from './internal/types/patterns.js'
import type { Collection, Holes, Lazy, View } from './internal/types/rarePatterns.js'
import type { Space } from './internal/types/space.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type {
  And,
  Bind,
  Defined,
  Extraction,
  Instance,
  Node,
  Not,
  Nullish,
  Optional
} from './internal/types/patterns.js'
export type { Comparison, Or, Pattern, Rest, Test, Wildcard } from './internal/types/patterns.js'
export type { BuildableExtraction, IsoExtraction, SettableExtraction } from './internal/types/rarePatterns.js'
export type { Collection, Holes, Lazy, TwoWayExtraction, View } from './internal/types/rarePatterns.js'

/**
 * The type that a pattern proves of an unknown value: `TypeOf<{ id: typeof P.number }>` is `{ readonly id: number }`.
 * A pattern in a constant needs `as const`.
 *
 * @category model
 * @since 0.2.0
 */
export type TypeOf<P> = Matched<unknown, P>

// -------------------------------------------------------------------------------------
// structure
// -------------------------------------------------------------------------------------

/**
 * Matches anything. As the pattern of a key, it still needs the key to be there.
 *
 * @category structure
 * @since 0.1.0
 */
export const _: Wildcard = ANY as never

/**
 * Matches what `pattern` matches, by default anything, and hands it to the handler under `name`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract({ age: P.bind('years', P.number) })({ age: 36 }), { years: 36 })
 *
 * @category structure
 * @since 0.1.0
 */
export const bind: {
  <const Name extends string>(name: Name): Bind<Name, Wildcard>
  <const Name extends string, const P extends Anything, I>(name: Name, pattern: Hinted<I, P>): Bind<Name, P, I>
} = /*#__PURE__*/ maker('P.bind', (name: string, ...parts: Parts) =>
  typeof name === 'string'
    ? node('P.bind', BIND, parts, [name])
    : mistake('P.bind takes a name first: write P.bind("name", p)')
)

/**
 * In an array pattern, stands for any number of elements. `pattern` sees them as an array, which is made only if it is
 * bound or tested. Of several rests, each takes the shortest slice that lets the whole array pattern match.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(['(', P.rest(P.bind('inner')), ')'])([...'(ab)']), { inner: ['a', 'b'] })
 *
 * @category structure
 * @since 0.1.0
 */
export const rest: {
  (): Rest<Wildcard>
  <const P extends Anything, I>(pattern: Hinted<ReadonlyArray<I>, P>): Rest<P, I>
} = /*#__PURE__*/ maker('P.rest', (...parts: Parts) => restOf(parts))

/**
 * Matches `undefined` or an absent key, and then binds the names of `pattern` to `undefined`. Any other value must
 * match `pattern`. In an array pattern it still takes up one element.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract({ port: P.optional(P.bind('port', P.number)) })({}), { port: undefined })
 *
 * @category structure
 * @since 0.1.0
 */
export const optional: <const P extends Anything, I>(pattern: Hinted<Exclude<I, undefined>, P>) => Optional<P, I> =
  /*#__PURE__*/ unary('P.optional', OPTIONAL)

/**
 * Matches an object, not an array, that has these fields and no other own enumerable string key. It covers nothing,
 * since a type does not rule further keys out.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.exact({ id: P.number }))({ id: 1, admin: true }), false)
 *
 * @category structure
 * @since 0.1.0
 */
export const exact: <const P extends Anything, I>(fields: Hinted<I, P>) => And<[P, Test<object, false>], I> =
  /*#__PURE__*/ maker('P.exact', exactly)

/**
 * Matches a value that equals `value` by `eq`. This is how to compare with an object in scope, which as a pattern would
 * match by its keys.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const isOrigin = M.is(P.equals(RA.getEq(N.Eq), [0, 0]))
 *
 * assert.strictEqual(isOrigin([0, 0]), true)
 *
 * @category structure
 * @since 0.1.0
 */
export const equals: <A>(eq: Eq<A>, value: A) => Predicate<A> = /*#__PURE__*/ maker(
  'P.equals',
  <A>(eq: Eq<A>, value: A) => {
    checkFunction('The equals of the Eq in P.equals(eq, value)', eq?.equals)
    return Object.assign((a: A) => eq.equals(a, value), { [WRITTEN]: value })
  }
)

/**
 * Matches any value, `null` too, whose image under the total function `f` matches `pattern`. Like an extractor, `f` is
 * taken to be pure, and the cases of a stored match share its result.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const trimmed = P.view((text: string) => text.trim(), P.bind('word'))
 *
 * assert.deepStrictEqual(M.extract(trimmed)(' hi '), { word: 'hi' })
 *
 * @category structure
 * @since 0.1.0
 */
export const view: <I, Image, const P extends Anything>(
  f: (value: I) => Image,
  pattern: Hinted<Image, P>
) => View<I, Image, P> = /*#__PURE__*/ maker('P.view', (f: (value: never) => unknown, pattern: unknown) =>
  node('P.view', VIEW, [pattern], [checkGetter('The first argument of P.view', f)])
)

/**
 * A pattern that can contain itself. It binds nothing, and unlike other patterns it uses the stack as deep as the input
 * goes.
 *
 * The function is called when the case is added, so that a mistake shows early, and again at first use, when a constant
 * further down has its value. A lazy pattern inside another is not made before first use.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * type Nest = number | ReadonlyArray<Nest>
 *
 * const zeros: P.Pattern<Nest> = P.or(0, P.every(P.lazy(() => zeros)))
 *
 * assert.strictEqual(M.is(zeros)([0, [[0], 0]]), true)
 *
 * @category structure
 * @since 0.1.0
 */
export const lazy: <const P extends Anything, I>(make: () => Hinted<I, P>) => Lazy<P, I> = /*#__PURE__*/ maker(
  'P.lazy',
  (make: () => unknown) => node('P.lazy', LAZY, NONE, [checkFunction('The argument of P.lazy', make)])
)

// -------------------------------------------------------------------------------------
// logic
// -------------------------------------------------------------------------------------

/**
 * Matches what one of the alternatives matches. The first that does is used, and all must bind the same names.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(P.or(P.left(P.bind('x')), P.right(P.bind('x'))))(E.left(1)), { x: 1 })
 *
 * @category logic
 * @since 0.1.0
 */
export const or: {
  <const P1 extends Anything, const P2 extends Anything, const Ps extends ExtraPatterns<I>, I>(
    first: Hinted<I, P1>,
    second: Hinted<I, P2>,
    ...more: AllHinted<I, Ps>
  ): Or<[P1, P2, ...Ps], I>
  <const Ps extends ExtraPatterns<I>, I>(...alternatives: AllHinted<I, Ps>): Or<Ps, I>
} = /*#__PURE__*/ maker('P.or', (...parts: Parts) => node('P.or', OR, parts))

/**
 * Matches what all of the patterns match. An inline predicate gets what the first pattern lets through.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.and(P.string, (text) => text.length > 2))('abc'), true)
 *
 * @category logic
 * @since 0.1.0
 */
export const and: {
  <const P1 extends Anything, const P2 extends Anything, const Ps extends ExtraPatterns<I>, I>(
    first: Hinted<I, P1>,
    second: Hinted<Narrow<I, Space<P1>>, P2>,
    ...more: AllHinted<I, Ps>
  ): And<[P1, P2, ...Ps], I>
  <const Ps extends ExtraPatterns<I>, I>(...patterns: AllHinted<I, Ps>): And<Ps, I>
} = /*#__PURE__*/ maker('P.and', (...parts: Parts) => allOf(...parts)) as never

/**
 * Matches what `pattern` does not. Nothing may be bound under it.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is({ status: P.not(200) })({ status: 404 }), true)
 *
 * @category logic
 * @since 0.1.0
 */
export const not: <const P extends Anything, I>(pattern: Hinted<I, P>) => Not<P, I> = /*#__PURE__*/ unary('P.not', NOT)

// -------------------------------------------------------------------------------------
// type tests
// -------------------------------------------------------------------------------------

/**
 * Matches a string.
 *
 * @category type tests
 * @since 0.1.0
 */
export const string: Test<string, true> = STRING as never

/**
 * Matches a number, `NaN` included.
 *
 * @category type tests
 * @since 0.1.0
 */
export const number: Test<number, true> = /*#__PURE__*/ ofType('number', (value) => typeof value === 'number')

/**
 * Matches `true` or `false`.
 *
 * @category type tests
 * @since 0.1.0
 */
export const boolean: Test<boolean, true> = /*#__PURE__*/ ofType('boolean', (value) => typeof value === 'boolean')

/**
 * Matches a bigint.
 *
 * @category type tests
 * @since 0.1.0
 */
export const bigint: Test<bigint, true> = /*#__PURE__*/ ofType('bigint', (value) => typeof value === 'bigint')

/**
 * Matches a symbol.
 *
 * @category type tests
 * @since 0.1.0
 */
export const symbol: Test<symbol, true> = /*#__PURE__*/ ofType('symbol', (value) => typeof value === 'symbol')

/**
 * Matches `null`, `undefined` or an absent key.
 *
 * @category type tests
 * @since 0.1.0
 */
export const nullish: Nullish = /*#__PURE__*/ node('P.nullish', OR, [null, undefined])

/**
 * Matches anything but `null` and `undefined`.
 *
 * @category type tests
 * @since 0.1.0
 */
export const defined: Defined = /*#__PURE__*/ node('P.defined', DEFINED, NONE)

type Class = abstract new (...args: never) => unknown

/** A class whose constructor is private or protected shows only its prototype. */
interface HasPrototype extends Function {
  readonly prototype: object
}

type InstanceOf<C> = C extends abstract new (...args: never) => infer T
  ? T
  : C extends HasPrototype
    ? C['prototype']
    : never

/** `C`, if it is a generic class. Arrays, sets and maps are known without. `IfGeneric<DateConstructor>` is `never`. */
type IfGeneric<C> = C extends ArrayConstructor | SetConstructor | MapConstructor
  ? never
  : C extends HasPrototype
    ? Identical<C['prototype'], InstanceOf<C>> extends true
      ? never
      : C
    : never

/**
 * To the type checker a `TypeError` is any `Error`, so a test for one covers nothing. Nor does one of several classes.
 */
type HasOwnShape<C> =
  true extends IsUnion<C> ? false : Error extends InstanceOf<C> ? Identical<C, ErrorConstructor> : true

/**
 * Matches an instance of the class or of a subclass. A subclass of `Error` with no field of its own covers nothing,
 * since the type checker cannot tell it from any other error.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.instanceOf(Error))(new RangeError()), true)
 *
 * @category type tests
 * @since 0.1.0
 */
export const instanceOf: {
  // The prototype of a plain function is `any`, so this refuses one.
  <C extends HasPrototype>(
    constructor: C & { readonly prototype: unknown extends C['prototype'] ? never : unknown }
  ): Instance<InstanceOf<C>, HasOwnShape<C>, IfGeneric<C>>
  <C extends Class>(constructor: C): Instance<InstanceOf<C>, HasOwnShape<C>>
} = /*#__PURE__*/ maker('P.instanceOf', (constructor: unknown) =>
  node('P.instanceOf', INSTANCE_OF, NONE, [checkFunction('The class of P.instanceOf', constructor)])
)

// -------------------------------------------------------------------------------------
// strings
// -------------------------------------------------------------------------------------

/**
 * Matches a string that starts with `prefix`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.startsWith('--'))('--help'), true)
 *
 * @category strings
 * @since 0.1.0
 */
export const startsWith: <Prefix extends string>(
  prefix: Prefix
) => Comparison<string, [{ text: Prefix; template: `${Prefix}${string}` }]> = /*#__PURE__*/ comparison(
  'P.startsWith',
  'string',
  (text, prefix) => text.startsWith(prefix),
  (text, prefix) => `${text}.startsWith(${prefix})`
)

/**
 * Matches a string that ends with `suffix`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.endsWith('.ts'))('main.js'), false)
 *
 * @category strings
 * @since 0.1.0
 */
export const endsWith: <Suffix extends string>(
  suffix: Suffix
) => Comparison<string, [{ text: Suffix; template: `${string}${Suffix}` }]> = /*#__PURE__*/ comparison(
  'P.endsWith',
  'string',
  (text, suffix) => text.endsWith(suffix),
  (text, suffix) => `${text}.endsWith(${suffix})`
)

/**
 * Matches a string that holds `infix`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.includes('@'))('ada@example.org'), true)
 *
 * @category strings
 * @since 0.1.0
 */
export const includes: <Infix extends string>(
  infix: Infix
) => Comparison<string, [{ text: Infix; template: `${string}${Infix}${string}` }]> = /*#__PURE__*/ comparison(
  'P.includes',
  'string',
  (text, infix) => text.includes(infix),
  (text, infix) => `${text}.includes(${infix})`
)

type Sized = string | ReadonlyArray<unknown>

/**
 * Matches a string or an array whose length matches `pattern`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.length(P.gte(8)))('hunter2'), false)
 *
 * @category strings
 * @since 0.1.0
 */
export const length: <const P extends Anything>(
  pattern: Hinted<number, P>
) => And<[Test<Sized, false>, View<Sized, number, P>]> = /*#__PURE__*/ unary('P.length', LENGTH)

/**
 * Matches a string with this text around the holes. Each hole takes the shortest text, perhaps none, that lets the
 * whole match, and splits no surrogate pair.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const file = P.template`${P.bind('name')}.${P.bind('extension')}`
 *
 * assert.deepStrictEqual(M.extract(file)('a.tar.gz'), { name: 'a', extension: 'tar.gz' })
 *
 * @category strings
 * @since 0.1.0
 */
export const template: <const Ps extends ExtraPatterns<string>>(
  texts: TemplateStringsArray,
  ...holes: Ps
) => And<[Test<string, false>, Holes<Ps>]> = /*#__PURE__*/ maker('P.template', templateOf)

// -------------------------------------------------------------------------------------
// numbers
// -------------------------------------------------------------------------------------

/**
 * Matches a number greater than `limit`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.gt(0))(0), false)
 *
 * @category numbers
 * @since 0.1.0
 */
export const gt: <Limit extends number>(limit: Limit) => Comparison<number, [{ limit: Limit; orders: '>' }]> =
  /*#__PURE__*/ comparison(
    'P.gt',
    'number',
    (n, limit) => n > limit,
    (n, limit) => `${n} > ${limit}`
  )

/**
 * Matches a number that is at least `limit`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.gte(0))(0), true)
 *
 * @category numbers
 * @since 0.1.0
 */
export const gte: <Limit extends number>(limit: Limit) => Comparison<number, [{ limit: Limit; orders: '>' | '=' }]> =
  /*#__PURE__*/ comparison(
    'P.gte',
    'number',
    (n, limit) => n >= limit,
    (n, limit) => `${n} >= ${limit}`
  )

/**
 * Matches a number less than `limit`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.lt(0))(0), false)
 *
 * @category numbers
 * @since 0.1.0
 */
export const lt: <Limit extends number>(limit: Limit) => Comparison<number, [{ limit: Limit; orders: '<' }]> =
  /*#__PURE__*/ comparison(
    'P.lt',
    'number',
    (n, limit) => n < limit,
    (n, limit) => `${n} < ${limit}`
  )

/**
 * Matches a number that is at most `limit`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.lte(0))(0), true)
 *
 * @category numbers
 * @since 0.1.0
 */
export const lte: <Limit extends number>(limit: Limit) => Comparison<number, [{ limit: Limit; orders: '<' | '=' }]> =
  /*#__PURE__*/ comparison(
    'P.lte',
    'number',
    (n, limit) => n <= limit,
    (n, limit) => `${n} <= ${limit}`
  )

/**
 * Matches a number from `low` to `high`, both included.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.between(200, 299))(299), true)
 *
 * @category numbers
 * @since 0.1.0
 */
export const between: <Low extends number, High extends number>(
  low: Low,
  high: High
) => Comparison<number, [{ limit: Low; orders: '>' | '=' }, { limit: High; orders: '<' | '=' }]> =
  /*#__PURE__*/ comparison(
    'P.between',
    'number',
    (n, low, high) => n >= low && n <= high,
    (n, low, high) => `${n} >= ${low} && ${n} <= ${high}`
  )

/**
 * Matches a whole number.
 *
 * @category numbers
 * @since 0.1.0
 */
export const integer: Test<number, false> = /*#__PURE__*/ node('P.integer', INTEGER, NONE)

/**
 * Matches a number other than `NaN` and the infinities.
 *
 * @category numbers
 * @since 0.1.0
 */
export const finite: Test<number, false> = /*#__PURE__*/ node('P.finite', FINITE, NONE)

// -------------------------------------------------------------------------------------
// collections
// -------------------------------------------------------------------------------------

/**
 * Matches an array whose elements all match `pattern`. Each name in it is bound to an array.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const users = [{ name: 'Ada' }, { name: 'Alan' }]
 *
 * assert.deepStrictEqual(M.extract(P.every({ name: P.bind('names') }))(users), { names: ['Ada', 'Alan'] })
 *
 * @category collections
 * @since 0.1.0
 */
export const every: <const P extends Anything, I>(
  pattern: Hinted<ValueOf<I, 'every'>, P>
) => Collection<'every', [P], I> = /*#__PURE__*/ unary('P.every', EVERY)

/**
 * Matches an array with an element that matches `pattern`. The names come from the first one.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(P.exists(P.bind('n', P.gt(1))))([1, 2, 3]), { n: 2 })
 *
 * @category collections
 * @since 0.1.0
 */
export const exists: <const P extends Anything, I>(
  pattern: Hinted<ValueOf<I, 'exists'>, P>
) => Collection<'exists', [P], I> = /*#__PURE__*/ unary('P.exists', EXISTS)

/**
 * Matches an object whose own enumerable string keys all match `key`, and their values `value`. An array, a `Map` or a
 * `Date` is not a record. Each name is bound to an array.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(P.record(P.bind('keys'), P.number))({ a: 1, b: 2 }), { keys: ['a', 'b'] })
 *
 * @category collections
 * @since 0.1.0
 */
export const record: <const K extends Anything, const V extends Anything, I>(
  key: Hinted<string, K>,
  value: Hinted<ValueOf<I, 'record'>, V>
) => Collection<'record', [K, V], I> = /*#__PURE__*/ overEntries('P.record', ALL_FIELDS)

/**
 * Matches a `Map` whose keys all match `key`, and their values `value`. Each name is bound to an array.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(P.map(P.string, P.bind('ages')))(new Map([['Ada', 36]])), { ages: [36] })
 *
 * @category collections
 * @since 0.1.0
 */
export const map: <const K extends Anything, const V extends Anything, I>(
  key: Hinted<KeyOf<I, 'map'>, K>,
  value: Hinted<ValueOf<I, 'map'>, V>
) => Collection<'map', [K, V], I> = /*#__PURE__*/ overEntries('P.map', ALL_ENTRIES)

/**
 * Matches a `Set` whose members all match `pattern`. Each name in it is bound to an array.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.set(P.integer))(new Set([1, 2.5])), false)
 *
 * @category collections
 * @since 0.1.0
 */
export const set: <const P extends Anything, I>(pattern: Hinted<ValueOf<I, 'set'>, P>) => Collection<'set', [P], I> =
  /*#__PURE__*/ unary('P.set', ALL_MEMBERS)

// -------------------------------------------------------------------------------------
// Option, Either and Try
// -------------------------------------------------------------------------------------

/** `Payload<Option<1>, 'Some', 'value'>` is `1`. */
type Payload<I, Tag, Key extends string> = unknown extends I
  ? unknown
  : I extends { readonly _tag: Tag } & Readonly<Record<Key, infer A>>
    ? A
    : never

/** Matches one member of a tagged union, with a pattern for its only field. */
interface Variant<Tag, Key extends string> {
  (): And<[{ readonly _tag: Tag }, Wildcard]>
  <const P extends Anything, I>(
    pattern: Hinted<Payload<I, Tag, Key>, P>
  ): And<[{ readonly [K in '_tag' | Key]: K extends Key ? P : Tag }], I>
}

/**
 * Matches a `Some` whose value matches `pattern`, by default any.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(M.extract(P.some(P.bind('n')))(O.some(1)), { n: 1 })
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const some: Variant<'Some', 'value'> = /*#__PURE__*/ variant('P.some', 'Some', 'value')

/**
 * Matches `None`.
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const none: { readonly _tag: 'None' } = { _tag: 'None' }

/**
 * Matches a `Left` whose value matches `pattern`, by default any.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.left('late'))(E.left('late')), true)
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const left: Variant<'Left', 'left'> = /*#__PURE__*/ variant('P.left', 'Left', 'left')

/**
 * Matches a `Right` whose value matches `pattern`, by default any.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.right())(E.left('late')), false)
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const right: Variant<'Right', 'right'> = /*#__PURE__*/ variant('P.right', 'Right', 'right')

/**
 * Matches a `Try` that succeeded with a value that matches `pattern`, by default any.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(M.is(P.success(1))(E.tryCatch(() => JSON.parse('1') as unknown, (error) => error)), true)
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const success: Variant<'Right', 'right'> = /*#__PURE__*/ variant('P.success', 'Right', 'right')

/**
 * Matches a `Try` that failed with an error that matches `pattern`, by default any.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const parsed = E.tryCatch(() => JSON.parse('{') as unknown, (error) => error)
 *
 * assert.strictEqual(M.is(P.failure(P.instanceOf(SyntaxError)))(parsed), true)
 *
 * @category Option, Either and Try
 * @since 0.1.0
 */
export const failure: Variant<'Left', 'left'> = /*#__PURE__*/ variant('P.failure', 'Left', 'left')

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * The pattern as text, much as it was written. A function goes by its name, or else by the start of its source. The
 * text is for people to read, and may change between releases.
 *
 * @example
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.strictEqual(P.show({ id: P.bind('id', P.gt(0)) }), "{ id: P.bind('id', P.gt(0)) }")
 *
 * @category destructors
 * @since 0.2.0
 */
export const show = (pattern: unknown): string => showPattern(pattern)
