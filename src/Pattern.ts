/**
 * Patterns. Most need no help from this module: a primitive matches itself, an object matches by the keys that it
 * lists, an array by its length and elements, and a function is a predicate. The rest are here.
 *
 * A key must be present, unless its pattern is `undefined`, `nullish` or `optional`, alone or under `bind` or `or`.
 *
 * @since 0.1.0
 */
import { checkFunction, mistake } from './engine/mistakes.js'
import { ANY, BRAND, isDefined, maker, orAny } from './engine/node.js'
import { seal, test } from './patterns/nodes.js'
import type { Anything, Identical } from './types/basics.js'
import type { Narrow } from './types/narrow.js'
import type { And, Bind, Defined, Hint, Hinted, Instance, Not, Nullish, Optional } from './types/patterns.js'
import type { Or, Rest, Test, Wildcard } from './types/patterns.js'
import type { Space } from './types/space.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { And, Bind, Defined, Extraction, Instance, Node, Not, Nullish, Optional } from './types/patterns.js'
export type { Or, Pattern, Rest, Test, Wildcard } from './types/patterns.js'

// -------------------------------------------------------------------------------------
// structure
// -------------------------------------------------------------------------------------

/**
 * Matches anything. As the pattern of a key, it still needs the key to be there.
 *
 * @category structure
 * @since 0.1.0
 */
export const _: Wildcard = /*#__PURE__*/ seal(ANY)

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
  <const Name extends string, const P, I>(name: Name, pattern: Hinted<I, P>): Bind<Name, P, I>
} = /*#__PURE__*/ maker('P.bind', (name: string, ...pattern: ReadonlyArray<unknown>) =>
  typeof name === 'string'
    ? seal({ brand: BRAND, kind: 'bind', name, pattern: orAny(pattern) })
    : mistake('P.bind takes a name first: write P.bind("name", p)')
)

/**
 * In an array pattern, stands for any number of elements. `pattern` sees them as an array, which is made only if it is
 * bound or tested.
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
  <const P, I>(pattern: Hinted<ReadonlyArray<I>, P>): Rest<P, I>
} = /*#__PURE__*/ maker('P.rest', (...pattern: ReadonlyArray<unknown>) =>
  seal({ brand: BRAND, kind: 'rest', pattern: orAny(pattern) })
)

/**
 * Matches `undefined` or an absent key, and then binds the names of `pattern` to `undefined`. Any other value must match
 * `pattern`.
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
export const optional: <const P, I>(pattern: Hinted<Exclude<I, undefined>, P>) => Optional<P, I> = /*#__PURE__*/ maker(
  'P.optional',
  (pattern: unknown) => seal({ brand: BRAND, kind: 'optional', pattern })
)

// -------------------------------------------------------------------------------------
// logic
// -------------------------------------------------------------------------------------

/** Patterns past the positional ones. The bound gives their inline predicates a type, and admits anything. */
type More<I> = ReadonlyArray<NoInfer<Hint<I>> | Anything>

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
  <const P1, const P2, const Ps extends More<I>, I>(
    first: Hinted<I, P1>,
    second: Hinted<I, P2>,
    ...more: Ps
  ): Or<[P1, P2, ...Ps], I>
  <const Ps extends More<I>, I>(...alternatives: Ps): Or<Ps, I>
} = /*#__PURE__*/ maker('P.or', (...patterns: ReadonlyArray<unknown>) => seal({ brand: BRAND, kind: 'or', patterns }))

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
  <const P1, const P2, const Ps extends More<I>, I>(
    first: Hinted<I, P1>,
    second: Hinted<Narrow<I, Space<P1>>, P2>,
    ...more: Ps
  ): And<[P1, P2, ...Ps], I>
  <const Ps extends More<I>, I>(...patterns: Ps): And<Ps, I>
} = /*#__PURE__*/ maker('P.and', (...patterns: ReadonlyArray<unknown>) =>
  seal({ brand: BRAND, kind: 'and', patterns })
) as never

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
export const not: <const P, I>(pattern: Hinted<I, P>) => Not<P, I> = /*#__PURE__*/ maker('P.not', (pattern: unknown) =>
  seal({ brand: BRAND, kind: 'not', pattern })
)

// -------------------------------------------------------------------------------------
// type tests
// -------------------------------------------------------------------------------------

/**
 * Matches a string.
 *
 * @category type tests
 * @since 0.1.0
 */
export const string: Test<string, true> = /*#__PURE__*/ test((value) => typeof value === 'string')

/**
 * Matches a number, `NaN` included.
 *
 * @category type tests
 * @since 0.1.0
 */
export const number: Test<number, true> = /*#__PURE__*/ test((value) => typeof value === 'number')

/**
 * Matches `true` or `false`.
 *
 * @category type tests
 * @since 0.1.0
 */
export const boolean: Test<boolean, true> = /*#__PURE__*/ test((value) => typeof value === 'boolean')

/**
 * Matches a bigint.
 *
 * @category type tests
 * @since 0.1.0
 */
export const bigint: Test<bigint, true> = /*#__PURE__*/ test((value) => typeof value === 'bigint')

/**
 * Matches a symbol.
 *
 * @category type tests
 * @since 0.1.0
 */
export const symbol: Test<symbol, true> = /*#__PURE__*/ test((value) => typeof value === 'symbol')

/**
 * Matches `null`, `undefined` or an absent key.
 *
 * @category type tests
 * @since 0.1.0
 */
export const nullish: Nullish = /*#__PURE__*/ (() => seal({ brand: BRAND, kind: 'or', patterns: [null, undefined] }))()

/**
 * Matches anything but `null` and `undefined`.
 *
 * @category type tests
 * @since 0.1.0
 */
export const defined: Defined = /*#__PURE__*/ test(isDefined)

type Class = abstract new (...args: never) => unknown

type InstanceOf<C> = C extends abstract new (...args: never) => infer T ? T : never

/** To the compiler a `TypeError` is any `Error`, so a test for one must not cover the type. */
type HasOwnShape<C> = Error extends InstanceOf<C> ? Identical<C, ErrorConstructor> : true

/**
 * Matches an instance of the class or of a subclass. A subclass of `Error` with no field of its own covers nothing,
 * since the compiler cannot tell it from any other error.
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
export const instanceOf: <C extends Class>(constructor: C) => Instance<InstanceOf<C>, HasOwnShape<C>> =
  /*#__PURE__*/ maker('P.instanceOf', (constructor: Class) => {
    checkFunction('The class of P.instanceOf', constructor)
    return test((value) => value instanceof constructor)
  })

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
  (): { readonly _tag: Tag }
  <const P, I>(
    pattern: Hinted<Payload<I, Tag, Key>, P>
  ): And<[{ readonly [K in '_tag' | Key]: K extends Key ? P : Tag }], I>
}

const variant = (name: string, _tag: string, key: string): never =>
  // The types see a node here only so that they can hand the input on to `pattern`.
  maker(name, (...pattern: ReadonlyArray<unknown>) =>
    pattern.length === 0 ? { _tag } : { _tag, [key]: pattern[0] }
  ) as never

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
