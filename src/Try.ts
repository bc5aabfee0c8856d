/**
 * The outcome of code that may throw. A `Try` is an `Either` whose left side is whatever was thrown, so it mixes freely
 * with fp-ts. What this module adds is that a callback that throws gives a failure, in the instances too. Only
 * destructors and folds catch nothing.
 *
 * For callbacks that do not throw, the instances obey the laws of `Either`:
 *
 * - `Functor`, `Applicative`, `Monad`: identity and composition; `success` is the identity of `flatMap`, which is
 *   associative; `ap` agrees with `flatMap`.
 * - `MonadThrow`: `flatMap` leaves a failure as it is.
 * - `Alt`: `orElse` is associative, and `map` distributes over it.
 * - `FromEither`: a right is a success, and a left a failure.
 * - `Foldable`, `Traversable`: a success holds one item, and a failure none.
 *
 * A throw breaks left identity: `f(a)` throws where `flatMap(f)(success(a))` fails. There is no `Alternative` or
 * `Filterable`, since no failure is the empty one, and no `Bifunctor`, since the type of the error is fixed.
 *
 * The methods `chain`, `alt` and `throwError` go by the names `flatMap`, `orElse` and `failure`.
 *
 * @since 0.1.0
 */
import type { Alt1 } from 'fp-ts/Alt'
import type { Applicative as ApplicativeHKT, Applicative1 } from 'fp-ts/Applicative'
import { type Apply1, apS as apSWith } from 'fp-ts/Apply'
import { bind as bindWith } from 'fp-ts/Chain'
import * as E from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { FromEither1 } from 'fp-ts/FromEither'
import { flow, identity, type LazyArg, pipe } from 'fp-ts/function'
import { bindTo as bindToWith, type Functor1, let as letWith } from 'fp-ts/Functor'
import type { HKT } from 'fp-ts/HKT'
import type { IO } from 'fp-ts/IO'
import type { Monad1 } from 'fp-ts/Monad'
import type { MonadThrow1 } from 'fp-ts/MonadThrow'
import type { Monoid } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Show } from 'fp-ts/Show'
import type { PipeableTraverse1, Traversable1 } from 'fp-ts/Traversable'
import { checkFunction, mistake, typeName } from './internal/base/arguments.js'
import { checkPredicate } from './internal/base/predicates.js'
import { MatchError } from './MatchError.js'
import * as PF from './PartialFunction.js'
import { attempt, checkTry, hasSucceeded } from './internal/data/try/attempt.js'
import type { SuccessOf } from './internal/data/try/values.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * A value, or whatever was thrown instead. That need not be an `Error`.
 *
 * @category model
 * @since 0.1.0
 */
export type Try<A> = E.Either<unknown, A>

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * A value.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.get(Try.success(1)), 1)
 *
 * @category constructors
 * @since 0.1.0
 */
export const success: <A>(a: A) => Try<A> = E.right

/**
 * `success`, under the name that fp-ts gives it.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.of(1), Try.success(1))
 *
 * @category constructors
 * @since 0.2.0
 */
export const of: <A>(a: A) => Try<A> = E.right

/**
 * An error, kept as it is.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.throws(() => Try.get(Try.failure(new RangeError('too far'))), RangeError)
 *
 * @category constructors
 * @since 0.1.0
 */
export const failure: <A = never>(error: unknown) => Try<A> = E.left

/**
 * Runs the thunk at once, and catches whatever it throws. For a promise, use `TaskTry.tryCatch`.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.ok(Try.isFailure(Try.tryCatch(() => JSON.parse('{'))))
 *
 * @category constructors
 * @since 0.1.0
 */
export const tryCatch = <A>(thunk: LazyArg<A>): Try<A> => {
  checkFunction('The argument of Try.tryCatch', thunk)
  return attempt(() => success(thunk()))
}

/**
 * Turns a function that may throw into one that gives a `Try`.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * const decode = Try.tryCatchK(decodeURIComponent)
 *
 * assert.deepStrictEqual(decode('a%20b'), Try.success('a b'))
 * assert.ok(Try.isFailure(decode('%')))
 *
 * @category constructors
 * @since 0.2.0
 */
export const tryCatchK = <Args extends ReadonlyArray<unknown>, B>(
  f: (...args: Args) => B
): ((...args: Args) => Try<B>) => {
  checkFunction('The argument of Try.tryCatchK', f)
  return (...args) => tryCatch(() => f(...args))
}

/**
 * Keeps a value that passes the test, and otherwise fails with what `onFalse` makes of it. If either callback throws,
 * that is the failure.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * const positive = Try.fromPredicate((n: number) => n > 0, (n) => `${n} is too small`)
 *
 * assert.deepStrictEqual([positive(1), positive(0)], [Try.success(1), Try.failure('0 is too small')])
 *
 * @category constructors
 * @since 0.2.0
 */
export const fromPredicate: {
  <A, B extends A>(refinement: Refinement<A, B>, onFalse: (a: A) => unknown): (a: A) => Try<B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown): <B extends A>(b: B) => Try<B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown): (a: A) => Try<A>
} = <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown) => {
  const passes = checkPredicate('The predicate of Try.fromPredicate', predicate)
  checkFunction('The second argument of Try.fromPredicate', onFalse)
  return (a: A) => attempt(() => (passes(a) ? success(a) : failure(onFalse(a))))
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * Fails on `none`, with what `onNone` returns or throws.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(O.none, Try.fromOption(() => 'absent')), Try.failure('absent'))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOption = (onNone: LazyArg<unknown>): (<A>(option: O.Option<A>) => Try<A>) => {
  checkFunction('The argument of Try.fromOption', onNone)
  return (option) => attempt(() => pipe(option, E.fromOption(onNone)))
}

/**
 * Fails on `null` and `undefined`, with what `onNullable` returns or throws.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * const required = Try.fromNullable(() => 'absent')
 *
 * assert.deepStrictEqual([required(0), required(null)], [Try.success(0), Try.failure('absent')])
 *
 * @category conversions
 * @since 0.3.0
 */
export const fromNullable = (onNullable: LazyArg<unknown>): (<A>(a: A) => Try<NonNullable<A>>) =>
  flow(O.fromNullable, fromOption(checkFunction('The argument of Try.fromNullable', onNullable)))

/**
 * The same value, with the type of its error forgotten. Anything but an `Either` is a `TypeError` at once.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.fromEither(E.left('no')), Try.failure('no'))
 *
 * @category conversions
 * @since 0.2.0
 */
export const fromEither = <A>(either: E.Either<unknown, A>): Try<A> =>
  checkTry('The argument of Try.fromEither', either)

/**
 * Forgets the error. A success of `null` gives `some(null)`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.toOption(Try.success(1)), O.some(1))
 *
 * @category conversions
 * @since 0.1.0
 */
export const toOption: <A>(fa: Try<A>) => O.Option<A> = O.fromEither

// -------------------------------------------------------------------------------------
// refinements
// -------------------------------------------------------------------------------------

/**
 * Whether there is a value.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.ok(Try.isSuccess(Try.success(1)))
 *
 * @category refinements
 * @since 0.1.0
 */
export const isSuccess: <A>(fa: Try<A>) => fa is E.Right<A> = E.isRight

/**
 * Whether there is an error.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.ok(Try.isFailure(Try.failure('no')))
 *
 * @category refinements
 * @since 0.1.0
 */
export const isFailure: (fa: Try<unknown>) => fa is E.Left<unknown> = E.isLeft

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * Runs one of two callbacks, and catches nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(1), Try.match(String, (n) => n + 1)), 2)
 *
 * @category destructors
 * @since 0.1.0
 */
export const match: <B, A, C = B>(onFailure: (error: unknown) => B, onSuccess: (a: A) => C) => (fa: Try<A>) => B | C =
  E.matchW

/**
 * The value, or what `onFailure` makes of the error. It catches nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.failure('no'), Try.getOrElse(() => 0)), 0)
 *
 * @category destructors
 * @since 0.1.0
 */
export const getOrElse: <B>(onFailure: (error: unknown) => B) => <A>(fa: Try<A>) => A | B = E.getOrElseW

/**
 * The value. Of a failure it throws the error itself, and of anything that is not a `Try` a `TypeError`.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.throws(() => Try.get(Try.tryCatch(() => JSON.parse('{'))), SyntaxError)
 *
 * @category destructors
 * @since 0.1.0
 */
export const get = <A>(fa: Try<A>): A => {
  checkTry('The argument of Try.get', fa)
  if (isFailure(fa)) throw fa.left
  return fa.right
}

/**
 * Combines `b` with the value, if there is one. It catches nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.strictEqual(pipe(Try.success(2), Try.reduce(1, (sum, n) => sum + n)), 3)
 *
 * @category destructors
 * @since 0.2.0
 */
export const reduce: <A, B>(b: B, f: (b: B, a: A) => B) => (fa: Try<A>) => B = E.reduce

/**
 * What `f` makes of the value, or the monoid's `empty` for a failure. It catches nothing.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as Try from 'unapply-ts/Try'
 *
 * const length = Try.foldMap(N.MonoidSum)((text: string) => text.length)
 *
 * assert.deepStrictEqual([length(Try.success('ab')), length(Try.failure('no'))], [2, 0])
 *
 * @category destructors
 * @since 0.2.0
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (a: A) => M) => (fa: Try<A>) => M = E.foldMap

/**
 * `reduce` with a callback that takes the value first. It catches nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.strictEqual(pipe(Try.success('a'), Try.reduceRight('z', (a, rest) => a + rest)), 'az')
 *
 * @category destructors
 * @since 0.2.0
 */
export const reduceRight: <A, B>(b: B, f: (a: A, b: B) => B) => (fa: Try<A>) => B = E.reduceRight

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/** As `flatMap`, for a failure. `f` gets it whole, so that it can give the same one back. */
const flatMapError =
  <B = never>(f: (fa: E.Left<unknown>) => Try<B>) =>
  <A>(fa: Try<A>): Try<A | B> =>
    hasSucceeded(fa) ? fa : attempt(() => f(fa))

/**
 * Goes on from a value with a step that may fail or throw.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(1), Try.flatMap((n) => Try.failure(n))), Try.failure(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const flatMap = <A, B>(f: (a: A) => Try<B>): ((fa: Try<A>) => Try<B>) => {
  checkFunction('The argument of Try.flatMap', f)
  return (fa) => (hasSucceeded(fa) ? attempt(() => f(fa.right)) : fa)
}

/**
 * `flatMap`, under the name that fp-ts has for a step that gives an `Either`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(1), Try.flatMapEither((n) => E.left(n))), Try.failure(1))
 *
 * @category combinators
 * @since 0.3.0
 */
export const flatMapEither = <A, B>(f: (a: A) => E.Either<unknown, B>): ((fa: Try<A>) => Try<B>) =>
  flatMap(checkFunction('The argument of Try.flatMapEither', f))

/**
 * Transforms the value. If `f` throws, the result is a failure.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.ok(pipe(Try.success('%'), Try.map(decodeURIComponent), Try.isFailure))
 *
 * @category combinators
 * @since 0.1.0
 */
export const map = <A, B>(f: (a: A) => B): ((fa: Try<A>) => Try<B>) => {
  checkFunction('The argument of Try.map', f)
  return flatMap((a) => success(f(a)))
}

/**
 * Replaces the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(1), Try.as('done')), Try.success('done'))
 *
 * @category combinators
 * @since 0.3.0
 */
export const as = <B>(b: B): ((fa: Try<unknown>) => Try<B>) => map(() => b)

/**
 * Runs a step for its failure alone, and otherwise keeps the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(1), Try.tap(() => Try.success('checked'))), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const tap = <A>(f: (a: A) => Try<unknown>): ((fa: Try<A>) => Try<A>) => {
  checkFunction('The argument of Try.tap', f)
  return flatMap((a) =>
    pipe(
      attempt(() => f(a)),
      E.as(a)
    )
  )
}

/**
 * Runs an effect at once, and keeps the value unless the effect throws.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<number> = []
 * const result = pipe(Try.success(1), Try.tapIO((n) => () => log.push(n)))
 *
 * assert.deepStrictEqual([result, log], [Try.success(1), [1]])
 *
 * @category combinators
 * @since 0.3.0
 */
export const tapIO = <A>(f: (a: A) => IO<unknown>): ((fa: Try<A>) => Try<A>) => {
  checkFunction('The argument of Try.tapIO', f)
  return tap((a) => tryCatch(checkFunction('What the callback of Try.tapIO gives', f(a))))
}

/**
 * Applies a function to a value. If both have failed, the function's error wins.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success(Math.abs), Try.ap(Try.success(-1))), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const ap = <A>(fa: Try<A>): (<B>(fab: Try<(a: A) => B>) => Try<B>) => {
  checkTry('The argument of Try.ap', fa)
  return flatMap((f) => pipe(fa, map(f)))
}

/**
 * Removes one level.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.flatten(Try.success(Try.failure('no'))), Try.failure('no'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const flatten: <A>(ffa: Try<Try<A>>) => Try<A> = /*#__PURE__*/ flatMap(identity)

/**
 * Fails with a `MatchError` unless the value passes the test.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.throws(() => pipe(Try.success(1), Try.filter((n) => n > 1), Try.get), { name: 'MatchError' })
 *
 * @category combinators
 * @since 0.1.0
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (fa: Try<A>) => Try<B>
  <A>(predicate: Predicate<A>): <B extends A>(fb: Try<B>) => Try<B>
  <A>(predicate: Predicate<A>): (fa: Try<A>) => Try<A>
} = <A>(predicate: Predicate<A>) => {
  const passes = checkPredicate('The argument of Try.filter', predicate)
  return flatMap((a: A) => (passes(a) ? success(a) : failure(new MatchError(a))))
}

/**
 * Transforms the value by a partial function. Outside its domain it fails with a `MatchError`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.success('uk'), Try.collect(PF.fromRecord({ uk: 44 }))), Try.success(44))
 *
 * @category combinators
 * @since 0.1.0
 */
export const collect = <A, B>(pf: PF.PartialFunction<A, B>): ((fa: Try<A>) => Try<B>) => map(PF.apply(pf))

/**
 * Goes on from an error with a step that may fail or throw. An error outside the domain of `pf` stays as it is.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as Try from 'unapply-ts/Try'
 *
 * const rename = pipe(M.on<unknown>(), M.when('ENOENT', () => Try.failure('not found')))
 *
 * assert.deepStrictEqual(pipe(Try.failure('ENOENT'), Try.recoverWith(rename)), Try.failure('not found'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const recoverWith = <T extends Try<unknown>>(
  pf: PF.PartialFunction<unknown, T>
): (<A>(fa: Try<A>) => Try<A | SuccessOf<T>>) => {
  // `SuccessOf` only names the values of `T`.
  const handle = PF.lift(pf) as (error: unknown) => O.Option<Try<SuccessOf<T>>>
  return flatMapError((fa) => O.getOrElseW(() => fa)(handle(fa.left)))
}

/**
 * Turns an error into a value. An error outside the domain of `pf` stays as it is.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import * as Try from 'unapply-ts/Try'
 *
 * const malformed = pipe(M.on<unknown>(), M.when(P.instanceOf(URIError), () => ''))
 *
 * assert.deepStrictEqual(pipe(Try.tryCatch(() => decodeURI('%')), Try.recover(malformed)), Try.success(''))
 *
 * @category combinators
 * @since 0.1.0
 */
export const recover = <B>(pf: PF.PartialFunction<unknown, B>): (<A>(fa: Try<A>) => Try<A | B>) => {
  const handle = PF.lift(pf)
  return flatMapError((fa) => {
    const result = handle(fa.left)
    return O.isSome(result) ? success(result.value) : fa
  })
}

/**
 * Falls back on `that` after any error.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.failure('no'), Try.orElse(() => Try.success(1))), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const orElse = <B>(that: LazyArg<Try<B>>): (<A>(fa: Try<A>) => Try<A | B>) => {
  checkFunction('The argument of Try.orElse', that)
  return flatMapError(() => that())
}

/**
 * Goes on from either outcome with a step that may fail or throw. The failure comes first, as in `match` and unlike in
 * Scala. What `onSuccess` throws is not handed to `onFailure`.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * const invert = Try.transform(Try.success, () => Try.failure('it passed'))
 *
 * assert.deepStrictEqual(invert(Try.failure('no')), Try.success('no'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const transform = <B, A, C = B>(
  onFailure: (error: unknown) => Try<B>,
  onSuccess: (a: A) => Try<C>
): ((fa: Try<A>) => Try<B | C>) => {
  checkFunction('The first argument of Try.transform', onFailure)
  checkFunction('The second argument of Try.transform', onSuccess)
  return (fa) => attempt<B | C>(hasSucceeded(fa) ? () => onSuccess(fa.right) : () => onFailure(fa.left))
}

/**
 * Transforms the error. If `f` throws, what it throws is the new error.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(pipe(Try.failure(404), Try.mapError((status) => ({ status }))), Try.failure({ status: 404 }))
 *
 * @category combinators
 * @since 0.2.0
 */
export const mapError = (f: (error: unknown) => unknown): (<A>(fa: Try<A>) => Try<A>) => {
  checkFunction('The argument of Try.mapError', f)
  return flatMapError(({ left }) => failure(f(left)))
}

/**
 * Runs a step on the error, and keeps that error unless the step itself fails or throws.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<unknown> = []
 * const result = pipe(Try.failure('no'), Try.tapError((error) => Try.success(log.push(error))))
 *
 * assert.deepStrictEqual([result, log], [Try.failure('no'), ['no']])
 *
 * @category combinators
 * @since 0.2.0
 */
export const tapError = (f: (error: unknown) => Try<unknown>): (<A>(fa: Try<A>) => Try<A>) => {
  checkFunction('The argument of Try.tapError', f)
  return flatMapError<never>((fa) =>
    pipe(
      attempt(() => f(fa.left)),
      flatMap(() => fa)
    )
  )
}

// -------------------------------------------------------------------------------------
// traversing
// -------------------------------------------------------------------------------------

/**
 * Runs an effect on the value, and puts the `Try` inside it. If `f` throws, the result is a failure inside the effect.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as Try from 'unapply-ts/Try'
 *
 * const initial = Try.traverse(O.Applicative)((text: string) => O.fromNullable(text[0]))
 *
 * assert.deepStrictEqual(initial(Try.success('ab')), O.some(Try.success('a')))
 * assert.deepStrictEqual(initial(Try.success('')), O.none)
 *
 * @category traversing
 * @since 0.2.0
 */
export const traverse: PipeableTraverse1<URI> =
  <F>(F: ApplicativeHKT<F>) =>
  <A, B>(f: (a: A) => HKT<F, B>): ((fa: Try<A>) => HKT<F, Try<B>>) =>
    flow(map(checkFunction('The callback of Try.traverse', f)), sequence(F))

/**
 * Turns a `Try` of an effect into an effect of a `Try`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.sequence(O.Applicative)(Try.success(O.some(1))), O.some(Try.success(1)))
 *
 * @category traversing
 * @since 0.2.0
 */
export const sequence: Traversable1<URI>['sequence'] = E.sequence

/**
 * Every value, or the first failure, after which `f` is not called. It runs in a loop.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * const decodeAll = Try.traverseArray((text: string) => Try.success(decodeURI(text)))
 *
 * assert.deepStrictEqual(decodeAll(['a%20b']), Try.success(['a b']))
 * assert.ok(Try.isFailure(decodeAll(['a', '%'])))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseArray = <A, B>(f: (a: A) => Try<B>): ((items: ReadonlyArray<A>) => Try<ReadonlyArray<B>>) => {
  checkFunction('The argument of Try.traverseArray', f)
  const traversing = E.traverseArray((a: A) => attempt(() => f(a)))
  return (items) =>
    Array.isArray(items)
      ? traversing(items)
      : mistake(`Try.traverseArray and Try.sequenceArray take an array, not ${typeName(items)}`)
}

/**
 * Every value, or the first failure.
 *
 * @example
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(Try.sequenceArray([Try.success(1), Try.success(2)]), Try.success([1, 2]))
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequenceArray: <A>(items: ReadonlyArray<Try<A>>) => Try<ReadonlyArray<A>> =
  /*#__PURE__*/ traverseArray(identity)

// -------------------------------------------------------------------------------------
// instances
// -------------------------------------------------------------------------------------

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 * @since 0.1.0
 */
export const URI = 'unapply-ts/Try'

/**
 * The type of that name.
 *
 * @category instances
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly [URI]: Try<A>
  }
}

const _map: Functor1<URI>['map'] = (fa, f) => pipe(fa, map(f))

const _ap: Applicative1<URI>['ap'] = (fab, fa) => pipe(fab, ap(fa))

const _chain: Monad1<URI>['chain'] = (fa, f) => pipe(fa, flatMap(f))

/**
 * `map` catches.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor1<URI> = { URI, map: _map }

/**
 * For `sequenceS` and `sequenceT`. The first failure wins.
 *
 * @example
 * import { sequenceT } from 'fp-ts/Apply'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(sequenceT(Try.Apply)(Try.of(1), Try.of('a')), Try.success([1, 'a']))
 *
 * @category instances
 * @since 0.3.0
 */
export const Apply: Apply1<URI> = { URI, map: _map, ap: _ap }

/**
 * `of` is `success`, and the first failure wins.
 *
 * @category instances
 * @since 0.1.0
 */
export const Applicative: Applicative1<URI> = { URI, map: _map, of: success, ap: _ap }

/**
 * `chain` is `flatMap`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Monad: Monad1<URI> = { URI, map: _map, of: success, ap: _ap, chain: _chain }

/**
 * `throwError` is `failure`.
 *
 * @category instances
 * @since 0.1.0
 */
export const MonadThrow: MonadThrow1<URI> = { URI, map: _map, of: success, ap: _ap, chain: _chain, throwError: failure }

/**
 * `alt` is `orElse`, so it catches, and of two failures it keeps the second.
 *
 * @category instances
 * @since 0.2.0
 */
export const Alt: Alt1<URI> = { URI, map: _map, alt: (fa, that) => pipe(fa, orElse(that)) }

/**
 * Every `Either` is a `Try` already. What fp-ts derives from this instance alone catches nothing.
 *
 * @category instances
 * @since 0.2.0
 */
export const FromEither: FromEither1<URI> = { URI, fromEither }

const _reduce: Foldable1<URI>['reduce'] = (fa, b, f) => pipe(fa, reduce(b, f))

const _foldMap: Foldable1<URI>['foldMap'] = (M) => (fa, f) => pipe(fa, foldMap(M)(f))

const _reduceRight: Foldable1<URI>['reduceRight'] = (fa, b, f) => pipe(fa, reduceRight(b, f))

const _traverse =
  <F>(F: ApplicativeHKT<F>) =>
  <A, B>(fa: Try<A>, f: (a: A) => HKT<F, B>): HKT<F, Try<B>> =>
    pipe(fa, traverse(F)(f))

/**
 * A fold has no `Try` to put an error in, so it catches nothing.
 *
 * @category instances
 * @since 0.1.0
 */
export const Foldable: Foldable1<URI> = { URI, reduce: _reduce, foldMap: _foldMap, reduceRight: _reduceRight }

/**
 * If the callback of `traverse` throws, the result is a failure inside the other effect.
 *
 * @category instances
 * @since 0.1.0
 */
export const Traversable: Traversable1<URI> = {
  URI,
  map: _map,
  reduce: _reduce,
  foldMap: _foldMap,
  reduceRight: _reduceRight,
  traverse: _traverse,
  sequence
}

/**
 * Compares values by `values`, and errors by `errors` or else by `Object.is`. The values come first, which is the
 * reverse of fp-ts's `Either.getEq`, so that `errors` can be left out.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as Try from 'unapply-ts/Try'
 *
 * const { equals } = Try.getEq(N.Eq)
 *
 * assert.ok(equals(Try.success(1), Try.success(1)))
 * assert.ok(!equals(Try.failure(new Error('no')), Try.failure(new Error('no'))))
 *
 * @category instances
 * @since 0.1.0
 */
export const getEq = <A>(values: Eq<A>, errors: Eq<unknown> = { equals: Object.is }): Eq<Try<A>> =>
  E.getEq(errors, values)

/** `String` throws for an object with no prototype. */
const showError = (error: unknown): string =>
  typeof error === 'string'
    ? JSON.stringify(error)
    : pipe(
        tryCatch(() => String(error)),
        getOrElse(() => 'an object')
      )

/**
 * Shows values by `values`, and errors by `errors` or else as they print. The values come first, which is the reverse
 * of fp-ts's `Either.getShow`, so that `errors` can be left out.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.strictEqual(Try.getShow(N.Show).show(Try.failure(new RangeError('far'))), 'failure(RangeError: far)')
 *
 * @category instances
 * @since 0.1.0
 */
export const getShow = <A>(values: Show<A>, errors: Show<unknown> = { show: showError }): Show<Try<A>> => ({
  show: match(
    (error) => `failure(${errors.show(error)})`,
    (a) => `success(${values.show(a)})`
  )
})

// -------------------------------------------------------------------------------------
// do notation
// -------------------------------------------------------------------------------------

/**
 * Starts a record of named results.
 *
 * @category do notation
 * @since 0.1.0
 */
export const Do: Try<{}> = /*#__PURE__*/ success({})

/**
 * Starts a record with the value under a name.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(Try.success(1), Try.bindTo('a'))
 *
 * assert.deepStrictEqual(named, Try.success({ a: 1 }))
 *
 * @category do notation
 * @since 0.1.0
 */
export const bindTo: <N extends string>(name: N) => <A>(fa: Try<A>) => Try<{ readonly [K in N]: A }> =
  /*#__PURE__*/ bindToWith(Functor)

/**
 * Adds the value of a further step to the record.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(Try.Do, Try.bind('a', () => Try.success(1)))
 *
 * assert.deepStrictEqual(named, Try.success({ a: 1 }))
 *
 * @category do notation
 * @since 0.1.0
 */
export const bind: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => Try<B>
) => (fa: Try<A>) => Try<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, f) =>
  bindWith(Monad)(name, checkFunction('The callback of Try.bind', f))

/**
 * Adds a plain value to the record.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(Try.success({ a: 1 }), Try.let('b', ({ a }) => a + 1))
 *
 * assert.deepStrictEqual(named, Try.success({ a: 1, b: 2 }))
 *
 * @category do notation
 * @since 0.1.0
 */
const let_: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
) => (fa: Try<A>) => Try<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, f) =>
  letWith(Functor)(name, checkFunction('The callback of Try.let', f))

export { let_ as let }

/**
 * Adds a value that does not depend on the record. If both have failed, the record's error wins.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(Try.Do, Try.apS('a', Try.success(1)), Try.apS('b', Try.success(2)))
 *
 * assert.deepStrictEqual(named, Try.success({ a: 1, b: 2 }))
 *
 * @category do notation
 * @since 0.2.0
 */
export const apS: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  fb: Try<B>
) => (fa: Try<A>) => Try<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, fb) =>
  apSWith(Applicative)(name, checkTry('The second argument of Try.apS', fb))
