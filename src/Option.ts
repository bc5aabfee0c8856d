/**
 * All of `fp-ts/Option`, types and instances included, and a few functions that join it to patterns and partial
 * functions. The values are fp-ts's own, so the two modules mix freely.
 *
 * The instances obey the laws of `Functor`, `Applicative`, `Monad`, `MonadThrow`, `Alt`, `Alternative`, `Filterable`,
 * `Foldable`, `Traversable`, `Monoid` and `Eq`. Of the additions:
 *
 * - `collect(pf)` is `flatMap(PF.lift(pf))`, so `collect(f)` and then `collect(g)` is `collect` of `f` `andThen` `g`.
 * - `forall(p)` is `not(exists(not(p)))`.
 * - `from(from(a))` is `from(a)`.
 * - `catching(p)` is `E.catching(p)` without the error.
 *
 * Only `catching` catches: what any other callback throws propagates.
 *
 * @since 0.1.0
 */
import { flatMap, fromEither, isNone, none, type None, type Option, some, type Some } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import { catching as catchingEither } from './Either.js'
import { checkPredicate } from './internal/base/predicates.js'
import { isObject } from './internal/base/objects.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import type { Checked } from './internal/types/checked.js'

export * from 'fp-ts/Option'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * What `from` finds in an `A`. `Content<Option<1> | 2 | null>` is `1 | 2`. Of a type so wide that it holds every
 * Option, such as `object`, it is `unknown`.
 *
 * @category model
 * @since 0.1.0
 */
export type Content<A> = A extends None | null | undefined
  ? never
  : A extends Some<infer B>
    ? B
    : Some<unknown> extends A
      ? unknown
      : A | ValueIfSome<A>

/** `ValueIfSome<{ _tag: string; value: 1 }>` is `1`, since the tag may turn out to be `'Some'`. */
type ValueIfSome<A> = '_tag' | 'value' extends keyof A
  ? 'Some' extends A['_tag' & keyof A]
    ? A['value' & keyof A]
    : never
  : never

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Runs a thunk, and gives `none` if it throws what the pattern matches. Any other throw propagates unchanged. The
 * pattern is checked once, here. A promise that the thunk returns is a result, even if it rejects.
 *
 * @example
 * import * as O from 'unapply-ts/Option'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const ifWellFormed = O.catching(P.instanceOf(URIError))
 *
 * assert.deepStrictEqual(ifWellFormed(() => decodeURIComponent('%41')), O.some('A'))
 * assert.deepStrictEqual(ifWellFormed(() => decodeURIComponent('%')), O.none)
 * assert.throws(() => ifWellFormed(() => JSON.parse('{')), SyntaxError)
 *
 * @category constructors
 * @since 0.1.0
 */
export const catching = <const P>(pattern: Checked<unknown, P>): (<A>(thunk: () => A) => Option<A>) => {
  const attempt = catchingEither<P>(pattern)
  return (thunk) => fromEither(attempt(thunk))
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

const isOption = (a: unknown): a is Option<unknown> =>
  isObject(a) && (a._tag === 'None' || (a._tag === 'Some' && 'value' in a))

/**
 * A value, an Option of it, `null` or `undefined`, as an Option. An Option is returned as it is. It is known by shape,
 * as the type checker knows it: the `_tag` `'None'`, or the `_tag` `'Some'` and a `value`. Anything else is wrapped.
 *
 * @example
 * import * as O from 'unapply-ts/Option'
 *
 * assert.deepStrictEqual([0, O.some(0), null, O.none].map(O.from), [O.some(0), O.some(0), O.none, O.none])
 *
 * @category conversions
 * @since 0.1.0
 */
export const from = <A>(a: A): Option<Content<A>> =>
  // `Content` makes the same three tests of the type.
  (a === null || a === undefined ? none : isOption(a) ? a : some(a)) as Option<Content<A>>

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * Whether the value, if there is one, passes the test. It is true of `none`.
 *
 * @example
 * import * as O from 'unapply-ts/Option'
 *
 * const isValidPort = O.forall((port: number) => port < 65_536)
 *
 * assert.deepStrictEqual([O.some(80), O.some(70_000), O.none].map(isValidPort), [true, false, true])
 *
 * @category destructors
 * @since 0.1.0
 */
export const forall = <A>(predicate: Predicate<A>): ((ma: Option<A>) => boolean) => {
  const passes = checkPredicate('A predicate', predicate)
  return (ma) => isNone(ma) || passes(ma.value)
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Runs a partial function on the value, once, and gives `none` outside its domain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'unapply-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(pipe(O.some('uk'), O.collect(codes)), O.some(44))
 * assert.deepStrictEqual(pipe(O.some('xx'), O.collect(codes)), O.none)
 *
 * @category combinators
 * @since 0.1.0
 */
export const collect = <A, B>(pf: PartialFunction<A, B>): ((ma: Option<A>) => Option<B>) => flatMap(lift(pf))
