/**
 * Asynchronous code that may throw or reject. A `TaskTry` is a `TaskEither` whose left side is whatever went wrong, so
 * it mixes freely with fp-ts. One that this module makes never rejects: a callback that throws and a promise that
 * rejects give a failure, and so does a task that a combinator is given, if it does either. No chain is too long for
 * the stack.
 *
 * A callback that gives a plain value may be async: its promise is awaited, and a rejection is a failure. The instances
 * await it too, but keep the promise itself as the value, since that is what the types of fp-ts say.
 *
 * Two tasks are equal if they have the same effects and outcome. For callbacks that neither throw nor reject:
 *
 * - `Functor`, `ApplicativePar`, `ApplicativeSeq`: identity, composition, homomorphism and interchange.
 * - `Monad`: `success` is the identity of `flatMap`, which is associative; its `ap` is the sequential one.
 * - `MonadThrow`: `flatMap` leaves a failure as it is.
 * - `Alt`: `orElse` is associative, and `map` distributes over it.
 * - `FromEither`: a right is a success, and a left a failure.
 * - `MonadTask`: `fromIO` and `fromTask` keep `of` and `chain`.
 *
 * There are two applicatives and no plain `Applicative`, since they differ in their effects. There is no `Eq`, `Show`,
 * `Foldable` or `Traversable`, since the outcome cannot be had without waiting.
 *
 * The methods `chain`, `alt`, `throwError` and `fromEither` go by the names `flatMap`, `orElse`, `failure` and
 * `fromTry`.
 *
 * @since 0.1.0
 */
import type { Alt1 } from 'fp-ts/Alt'
import type { Applicative1 } from 'fp-ts/Applicative'
import { type Apply1, apS as apSWith, sequenceT } from 'fp-ts/Apply'
import { bind as bindWith } from 'fp-ts/Chain'
import type { Either } from 'fp-ts/Either'
import type { FromEither1 } from 'fp-ts/FromEither'
import { flow, identity, type LazyArg, pipe } from 'fp-ts/function'
import { bindTo as bindToWith, type Functor1 } from 'fp-ts/Functor'
import type { IO } from 'fp-ts/IO'
import type { Monad1 } from 'fp-ts/Monad'
import type { MonadTask1 } from 'fp-ts/MonadTask'
import type { MonadThrow1 } from 'fp-ts/MonadThrow'
import * as O from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Task } from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import { checkFunction } from './internal/base/arguments.js'
import { checkMillis, startTimer } from './internal/base/timer.js'
import { MatchError } from './MatchError.js'
import * as PF from './PartialFunction.js'
import * as Try from './Try.js'
import { attemptAsync, checkTry, settle } from './internal/data/try/attempt.js'
import { suppressing } from './internal/data/try/suppressed.js'
import type { SuccessOf } from './internal/data/try/values.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * A task whose outcome is a `Try`. Nothing runs until it is called, and each call runs it again.
 *
 * @category model
 * @since 0.1.0
 */
export type TaskTry<A> = TaskEither<unknown, A>

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * A value. One that is a promise is not awaited.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.success(1)(), Try.success(1))
 *
 * @category constructors
 * @since 0.1.0
 */
export const success = <A>(a: A): TaskTry<A> => fromTry(Try.success(a))

/**
 * `success`, under the name that fp-ts gives it.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.of(1)(), Try.success(1))
 *
 * @category constructors
 * @since 0.2.0
 */
export const of = <A>(a: A): TaskTry<A> => success(a)

/**
 * An error, kept as it is.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.failure('no')(), Try.failure('no'))
 *
 * @category constructors
 * @since 0.1.0
 */
export const failure = <A = never>(error: unknown): TaskTry<A> => fromTry(Try.failure(error))

/**
 * Awaits what the thunk gives, and catches both a throw and a rejection.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = TaskTry.tryCatch(() => Promise.reject('no'))
 *
 * assert.deepStrictEqual(await task(), Try.failure('no'))
 *
 * @category constructors
 * @since 0.1.0
 */
export const tryCatch = <A>(thunk: LazyArg<PromiseLike<A>>): TaskTry<A> => {
  checkFunction('The argument of TaskTry.tryCatch', thunk)
  return () => attemptAsync(async () => Try.success(await thunk()))
}

/** Calls the thunk at once, and gives a task that has that one outcome at each run. */
const runOnce = <A>(thunk: LazyArg<Promise<Try.Try<A>>>): TaskTry<A> => {
  const outcome = attemptAsync(thunk)
  return () => outcome
}

/**
 * Turns a function that gives a promise into one that gives a `TaskTry`. `f` is called each time that the task runs.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.flatMap(TaskTry.tryCatchK((n) => Promise.reject(n))))
 *
 * assert.deepStrictEqual(await task(), Try.failure(1))
 *
 * @category constructors
 * @since 0.2.0
 */
export const tryCatchK = <Args extends ReadonlyArray<unknown>, B>(
  f: (...args: Args) => PromiseLike<B>
): ((...args: Args) => TaskTry<B>) => {
  checkFunction('The argument of TaskTry.tryCatchK', f)
  return (...args) => tryCatch(() => f(...args))
}

/**
 * Keeps a value that passes the test, and otherwise fails with what `onFalse` makes of it. The test runs at once, as in
 * fp-ts, and if either callback throws or rejects, that is the failure.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const positive = TaskTry.fromPredicate((n: number) => n > 0, (n) => `${n} is too small`)
 *
 * assert.deepStrictEqual(await positive(0)(), Try.failure('0 is too small'))
 *
 * @category constructors
 * @since 0.2.0
 */
export const fromPredicate: {
  <A, B extends A>(refinement: Refinement<A, B>, onFalse: (a: A) => unknown): (a: A) => TaskTry<B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown): <B extends A>(b: B) => TaskTry<B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown): (a: A) => TaskTry<A>
} = <A>(predicate: Predicate<A>, onFalse: (a: A) => unknown) => {
  checkFunction('The predicate of TaskTry.fromPredicate', predicate)
  checkFunction('The second argument of TaskTry.fromPredicate', onFalse)
  return (a: A) =>
    runOnce(async () => {
      // The types refuse an async test, but a promise that got past them must not count as true.
      const passes = await Promise.resolve(predicate(a))
      return passes ? Try.success(a) : Try.failure(await onFalse(a))
    })
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * An outcome that is already known. Anything but a `Try` is a `TypeError` at once.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.fromTry(Try.success(1))(), Try.success(1))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromTry = <A>(fa: Try.Try<A>): TaskTry<A> => {
  checkTry('The argument of TaskTry.fromTry', fa)
  return () => Promise.resolve(fa)
}

/**
 * Fails on `none`, with what `onNone` returns or throws.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(O.none, TaskTry.fromOption(() => 'absent'))
 *
 * assert.deepStrictEqual(await task(), Try.failure('absent'))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOption = (onNone: LazyArg<unknown>): (<A>(option: O.Option<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.fromOption', onNone)
  return (option) => runOnce(async () => (O.isSome(option) ? Try.success(option.value) : Try.failure(await onNone())))
}

/**
 * Fails on `null` and `undefined`, with what `onNullable` returns or throws.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const required = TaskTry.fromNullable(() => 'absent')
 *
 * assert.deepStrictEqual(await required(undefined)(), Try.failure('absent'))
 *
 * @category conversions
 * @since 0.3.0
 */
export const fromNullable = (onNullable: LazyArg<unknown>): (<A>(a: A) => TaskTry<NonNullable<A>>) =>
  flow(O.fromNullable, fromOption(checkFunction('The argument of TaskTry.fromNullable', onNullable)))

/**
 * Runs an effect each time that the task runs, and catches a throw. A promise that it returns is awaited.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.ok(Try.isFailure(await TaskTry.fromIO(() => JSON.parse('{'))()))
 *
 * @category conversions
 * @since 0.2.0
 */
export const fromIO = <A>(io: IO<A | PromiseLike<A>>): TaskTry<A> => {
  checkFunction('The argument of TaskTry.fromIO', io)
  return () => settle(() => tryCatch(async () => io()))
}

/**
 * The result of a `Task`. One that throws or rejects all the same gives a failure.
 *
 * @example
 * import * as T from 'fp-ts/Task'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.fromTask(T.of(1))(), Try.success(1))
 *
 * @category conversions
 * @since 0.2.0
 */
export const fromTask = <A>(task: Task<A>): TaskTry<A> =>
  tryCatch(checkFunction('The argument of TaskTry.fromTask', task))

/**
 * Runs the task, and gives a promise of its value that rejects with its error.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 *
 * assert.strictEqual(await TaskTry.toPromise(TaskTry.success(1)), 1)
 * await assert.rejects(TaskTry.toPromise(TaskTry.failure(new RangeError('too far'))), RangeError)
 *
 * @category conversions
 * @since 0.3.0
 */
export const toPromise = <A>(fa: TaskTry<A>): Promise<A> => after<A, A>(Try.get)(fa)()

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/** Runs a task, and hands its outcome to a plain function. */
const after =
  <A, B>(f: (outcome: Try.Try<A>) => B | PromiseLike<B>) =>
  (fa: TaskTry<A>): Task<B> => {
    checkFunction('A TaskTry', fa)
    return () => settle(() => fa).then(f)
  }

/**
 * Runs one of two callbacks on the outcome, and awaits its result. If it throws or rejects, so does the `Task`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.match(String, (n) => n + 1))
 *
 * assert.deepStrictEqual(await task(), 2)
 *
 * @category destructors
 * @since 0.1.0
 */
export const match = <B, A, C = B>(
  onFailure: (error: unknown) => B | PromiseLike<B>,
  onSuccess: (a: A) => C | PromiseLike<C>
): ((fa: TaskTry<A>) => Task<B | C>) =>
  after<A, B | C>(
    Try.match(
      checkFunction('The handler of a failure', onFailure),
      checkFunction('The handler of a success', onSuccess)
    )
  )

/**
 * The value, or what `onFailure` makes of the error. As in `match`, the callback is awaited and not guarded.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 *
 * const task = pipe(TaskTry.failure('no'), TaskTry.getOrElse(() => 0))
 *
 * assert.deepStrictEqual(await task(), 0)
 *
 * @category destructors
 * @since 0.1.0
 */
export const getOrElse = <B>(onFailure: (error: unknown) => B | PromiseLike<B>): (<A>(fa: TaskTry<A>) => Task<A | B>) =>
  match(onFailure, identity)

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/** Runs a task, and then the one that `next` picks by its outcome. */
const continueWith =
  <A, B>(next: (outcome: Try.Try<A>) => TaskTry<B>): ((fa: TaskTry<A>) => TaskTry<B>) =>
  (fa) => {
    checkFunction('A TaskTry', fa)
    return () => settle(() => fa).then((outcome) => settle(() => next(outcome)))
  }

/** Goes on from an error with the task that `handle` gives for it, if it gives one. */
const recovering = <B>(handle: (error: unknown) => O.Option<TaskTry<B>>): (<A>(fa: TaskTry<A>) => TaskTry<A | B>) =>
  continueWith(<A>(outcome: Try.Try<A>): TaskTry<A | B> =>
    pipe(
      O.getLeft(outcome),
      O.flatMap(handle),
      O.getOrElseW(() => fromTry(outcome))
    )
  )

/** The task of what a handler returned, which may be a promise. */
const fromAwaited = <B>(result: B): TaskTry<Awaited<B>> => tryCatch(() => Promise.resolve(result))

/** Wraps a callback, so that it gives a failed task if it throws. */
const catching =
  <A, B>(f: (a: A) => TaskTry<B>) =>
  (a: A): TaskTry<B> =>
  () =>
    settle(() => f(a))

/**
 * Goes on from a value with a task that may fail, throw or reject.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.flatMap((n) => TaskTry.tryCatch(async () => n + 1)))
 *
 * assert.deepStrictEqual(await task(), Try.success(2))
 *
 * @category combinators
 * @since 0.1.0
 */
export const flatMap = <A, B>(f: (a: A) => TaskTry<B>): ((fa: TaskTry<A>) => TaskTry<B>) => {
  checkFunction('The argument of TaskTry.flatMap', f)
  return continueWith((outcome) => (Try.isFailure(outcome) ? fromTry(outcome) : f(outcome.right)))
}

/**
 * Goes on from a value with a step that gives an `Either`, or throws.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.flatMapEither((n) => E.right(n + 1)))
 *
 * assert.deepStrictEqual(await task(), Try.success(2))
 *
 * @category combinators
 * @since 0.3.0
 */
export const flatMapEither = <A, B>(f: (a: A) => Either<unknown, B>): ((fa: TaskTry<A>) => TaskTry<B>) => {
  checkFunction('The argument of TaskTry.flatMapEither', f)
  return flatMap((a) => async () => f(a))
}

/**
 * Transforms the value by a function that may be async. If it throws or rejects, the result is a failure.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success('%'), TaskTry.map(decodeURIComponent))
 *
 * assert.ok(Try.isFailure(await task()))
 *
 * @category combinators
 * @since 0.1.0
 */
export const map = <A, B>(f: (a: A) => B | PromiseLike<B>): ((fa: TaskTry<A>) => TaskTry<B>) => {
  checkFunction('The argument of TaskTry.map', f)
  return flatMap((a) => tryCatch(async () => f(a)))
}

/**
 * Replaces the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await pipe(TaskTry.success(1), TaskTry.as('done'))(), Try.success('done'))
 *
 * @category combinators
 * @since 0.3.0
 */
export const as = <B>(b: B): ((fa: TaskTry<unknown>) => TaskTry<B>) => after(Try.as(b))

/**
 * Runs a task for its effects and its failure, and otherwise keeps the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.tap(() => TaskTry.success('saved')))
 *
 * assert.deepStrictEqual(await task(), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const tap = <A>(f: (a: A) => TaskTry<unknown>): ((fa: TaskTry<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.tap', f)
  return flatMap((a) => pipe(catching(f)(a), as(a)))
}

/**
 * Runs an effect, and keeps the value unless the effect throws or rejects.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<number> = []
 * const task = pipe(TaskTry.success(1), TaskTry.tapIO((n) => () => log.push(n)))
 *
 * assert.deepStrictEqual([await task(), log], [Try.success(1), [1]])
 *
 * @category combinators
 * @since 0.3.0
 */
export const tapIO = <A>(f: (a: A) => IO<unknown>): ((fa: TaskTry<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.tapIO', f)
  return tap((a) =>
    tryCatch(async () => {
      // An async callback gives a promise where an IO belongs. It is awaited, so that its rejection is handled.
      const io = await Promise.resolve(f(a))
      return checkFunction('What the callback of TaskTry.tapIO gives', io)()
    })
  )
}

/** Runs both tasks in parallel, and waits for both. If both fail, the first one's error wins. */
const both = <A, B>(first: TaskTry<A>, second: TaskTry<B>): TaskTry<readonly [A, B]> => {
  for (const task of [first, second]) checkFunction('A TaskTry', task)
  return () => Promise.all([settle(() => first), settle(() => second)]).then(([a, b]) => sequenceT(Try.Apply)(a, b))
}

/**
 * Runs both tasks in parallel, waits for both, and applies the function to the value. If both fail, the function's
 * error wins.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(Math.abs), TaskTry.ap(TaskTry.success(-1)))
 *
 * assert.deepStrictEqual(await task(), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const ap =
  <A>(fa: TaskTry<A>) =>
  <B>(fab: TaskTry<(a: A) => B | PromiseLike<B>>): TaskTry<B> =>
    pipe(
      both(fab, fa),
      map(([f, a]) => f(a))
    )

/**
 * Removes one level.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = TaskTry.flatten(TaskTry.success(TaskTry.failure('no')))
 *
 * assert.deepStrictEqual(await task(), Try.failure('no'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const flatten: <A>(ffa: TaskTry<TaskTry<A>>) => TaskTry<A> = /*#__PURE__*/ flatMap(identity)

/**
 * Fails with a `MatchError` unless the value passes the test.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success(1), TaskTry.filter((n) => n > 1))
 *
 * assert.ok(Try.isFailure(await task()))
 *
 * @category combinators
 * @since 0.1.0
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (fa: TaskTry<A>) => TaskTry<B>
  <A>(predicate: Predicate<A>): <B extends A>(fb: TaskTry<B>) => TaskTry<B>
  <A>(predicate: Predicate<A>): (fa: TaskTry<A>) => TaskTry<A>
} = <A>(predicate: Predicate<A>) =>
  flatMap(fromPredicate(checkFunction('The argument of TaskTry.filter', predicate), (a) => new MatchError(a)))

/**
 * Transforms the value by a partial function. Outside its domain it fails with a `MatchError`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.success('uk'), TaskTry.collect(PF.fromRecord({ uk: 44 })))
 *
 * assert.deepStrictEqual(await task(), Try.success(44))
 *
 * @category combinators
 * @since 0.1.0
 */
export const collect = <A, B>(pf: PF.PartialFunction<A, B>): ((fa: TaskTry<A>) => TaskTry<Awaited<B>>) =>
  flatMap(flow(PF.apply(pf), fromAwaited))

/**
 * Turns an error into a value. An error outside the domain of `pf` stays as it is.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const absent = pipe(M.on<unknown>(), M.when({ code: 'ENOENT' }, () => ''))
 * const task = pipe(TaskTry.failure({ code: 'ENOENT' }), TaskTry.recover(absent))
 *
 * assert.deepStrictEqual(await task(), Try.success(''))
 *
 * @category combinators
 * @since 0.1.0
 */
export const recover = <B>(pf: PF.PartialFunction<unknown, B>): (<A>(fa: TaskTry<A>) => TaskTry<A | Awaited<B>>) => {
  const handle = PF.lift(pf)
  return recovering((error) => pipe(handle(error), O.map(fromAwaited)))
}

/**
 * Goes on from an error with another task. An error outside the domain of `pf` stays as it is.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const busy = pipe(M.on<unknown>(), M.when({ status: 503 }, () => TaskTry.success('cached')))
 * const task = pipe(TaskTry.failure({ status: 503 }), TaskTry.recoverWith(busy))
 *
 * assert.deepStrictEqual(await task(), Try.success('cached'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const recoverWith = <T extends TaskTry<unknown>>(
  pf: PF.PartialFunction<unknown, T>
): (<A>(fa: TaskTry<A>) => TaskTry<A | SuccessOf<T>>) => {
  // `SuccessOf` only names the values of `T`.
  return recovering(PF.lift(pf) as (error: unknown) => O.Option<TaskTry<SuccessOf<T>>>)
}

/**
 * Falls back on `that` after any error.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.failure('no'), TaskTry.orElse(() => TaskTry.success(1)))
 *
 * assert.deepStrictEqual(await task(), Try.success(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const orElse = <B>(that: LazyArg<TaskTry<B>>): (<A>(fa: TaskTry<A>) => TaskTry<A | B>) => {
  checkFunction('The argument of TaskTry.orElse', that)
  return continueWith(<A>(outcome: Try.Try<A>): TaskTry<A | B> => (Try.isSuccess(outcome) ? fromTry(outcome) : that()))
}

/**
 * Goes on from either outcome with another task. The failure comes first, as in `match` and unlike in Scala. A failure
 * of `onSuccess` is not handed to `onFailure`.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const invert = TaskTry.transform(TaskTry.success, () => TaskTry.failure('it passed'))
 *
 * assert.deepStrictEqual(await invert(TaskTry.failure('no'))(), Try.success('no'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const transform = <B, A, C = B>(
  onFailure: (error: unknown) => TaskTry<B>,
  onSuccess: (a: A) => TaskTry<C>
): ((fa: TaskTry<A>) => TaskTry<B | C>) => {
  checkFunction('The first argument of TaskTry.transform', onFailure)
  checkFunction('The second argument of TaskTry.transform', onSuccess)
  return continueWith<A, B | C>(Try.match(onFailure, onSuccess))
}

/**
 * Transforms the error by a function that may be async. If it throws or rejects, that is the new error.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe(TaskTry.failure(404), TaskTry.mapError((status) => ({ status })))
 *
 * assert.deepStrictEqual(await task(), Try.failure({ status: 404 }))
 *
 * @category combinators
 * @since 0.2.0
 */
export const mapError = (f: (error: unknown) => unknown): (<A>(fa: TaskTry<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.mapError', f)
  return transform((error) => async () => Try.failure(await f(error)), success)
}

/**
 * Runs a task on the error, and keeps that error unless the task itself fails, throws or rejects.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<unknown> = []
 * const task = pipe(TaskTry.failure('no'), TaskTry.tapError((error) => TaskTry.fromIO(() => log.push(error))))
 *
 * assert.deepStrictEqual([await task(), log], [Try.failure('no'), ['no']])
 *
 * @category combinators
 * @since 0.2.0
 */
export const tapError = (f: (error: unknown) => TaskTry<unknown>): (<A>(fa: TaskTry<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.tapError', f)
  return transform(
    (error) =>
      pipe(
        catching(f)(error),
        flatMap(() => failure<never>(error))
      ),
    success
  )
}

const BOTH_FAILED = 'A task failed, and so did the cleanup after it'

/**
 * Acquires a resource, uses it, and releases it whether `use` succeeds, fails, throws or rejects. If `release` fails,
 * so does the task. If both fail, the error is named `SuppressedError`, as with `using`: its `error` is that of
 * `release`, and its `suppressed` that of `use`.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<string> = []
 * const task = TaskTry.bracket(
 *   TaskTry.success('file'),
 *   () => TaskTry.failure('unreadable'),
 *   (name) => TaskTry.fromIO(() => log.push(`closed ${name}`))
 * )
 *
 * assert.deepStrictEqual([await task(), log], [Try.failure('unreadable'), ['closed file']])
 *
 * @category combinators
 * @since 0.2.0
 */
export const bracket = <A, B>(
  acquire: TaskTry<A>,
  use: (a: A) => TaskTry<B>,
  release: (a: A, outcome: Try.Try<B>) => TaskTry<unknown>
): TaskTry<B> => {
  checkFunction('The first argument of TaskTry.bracket', acquire)
  checkFunction('The second argument of TaskTry.bracket', use)
  checkFunction('The third argument of TaskTry.bracket', release)
  const releasing = (a: A) => (outcome: Try.Try<B>) =>
    pipe(
      catching((resource: A) => release(resource, outcome))(a),
      transform(
        (error) => failure<B>(Try.isFailure(outcome) ? suppressing(BOTH_FAILED, error, outcome.left) : error),
        () => fromTry(outcome)
      )
    )
  return pipe(
    acquire,
    flatMap((a) => pipe(catching(use)(a), continueWith(releasing(a))))
  )
}

/**
 * Runs `finalizer` after the task, whatever its outcome. If the finalizer fails, the errors are as in `bracket`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const log: Array<string> = []
 * const task = pipe(TaskTry.failure('no'), TaskTry.ensuring(TaskTry.fromIO(() => log.push('unlocked'))))
 *
 * assert.deepStrictEqual([await task(), log], [Try.failure('no'), ['unlocked']])
 *
 * @category combinators
 * @since 0.3.0
 */
export const ensuring = (finalizer: TaskTry<unknown>): (<A>(fa: TaskTry<A>) => TaskTry<A>) => {
  checkFunction('The argument of TaskTry.ensuring', finalizer)
  // The resource is the task itself, and to use it is to run it.
  return (fa) => bracket(success(checkFunction('A TaskTry', fa)), identity, () => finalizer)
}

/**
 * Fails with an error named `TimeoutError` if the task has no outcome after `millis`. The timer ends with the task. A
 * task cannot be cancelled, so one that is late runs on, and its outcome is not used.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 *
 * const stuck = TaskTry.tryCatch(() => new Promise(() => {}))
 *
 * await assert.rejects(pipe(stuck, TaskTry.timeout(5), TaskTry.toPromise), { name: 'TimeoutError' })
 *
 * @category combinators
 * @since 0.3.0
 */
export const timeout = (millis: number): (<A>(fa: TaskTry<A>) => TaskTry<A>) => {
  checkMillis('The time of TaskTry.timeout', millis)
  const timeoutError = () => Object.assign(new Error(`The task took more than ${millis} ms`), { name: 'TimeoutError' })
  return (fa) => {
    checkFunction('A TaskTry', fa)
    return () =>
      new Promise((resolve) => {
        const cancel = startTimer(millis, () => resolve(Try.failure(timeoutError())))
        void settle(() => fa)
          .finally(cancel)
          .then(resolve)
      })
  }
}

// -------------------------------------------------------------------------------------
// traversing
// -------------------------------------------------------------------------------------

/**
 * Starts a task for every item, and waits for them all. It gives every value, or the failure that is first in the
 * array.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe([1, 2], TaskTry.traverseArray((n) => TaskTry.tryCatch(async () => n * 2)))
 *
 * assert.deepStrictEqual(await task(), Try.success([2, 4]))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseArray = <A, B>(
  f: (a: A) => TaskTry<B>
): ((items: ReadonlyArray<A>) => TaskTry<ReadonlyArray<B>>) => {
  checkFunction('The argument of TaskTry.traverseArray', f)
  return (items) => () =>
    settle(() => async () => {
      const running = Array.from(items, (a) => settle(() => f(a)))
      const outcomes: Array<Try.Try<B>> = []
      // Unlike `Promise.all`, a loop has no limit on their number. None of them rejects while it waits for its turn.
      for (const outcome of running) outcomes.push(await outcome)
      return Try.sequenceArray(outcomes)
    })
}

/**
 * Runs a task for one item after another, and stops at the first failure.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = pipe([1, 2], TaskTry.traverseSeqArray((n) => TaskTry.failure(n)))
 *
 * assert.deepStrictEqual(await task(), Try.failure(1))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseSeqArray = <A, B>(
  f: (a: A) => TaskTry<B>
): ((items: ReadonlyArray<A>) => TaskTry<ReadonlyArray<B>>) => {
  checkFunction('The argument of TaskTry.traverseSeqArray', f)
  return (items) => () =>
    settle(() => async () => {
      const values: Array<B> = []
      for (const a of items) {
        const outcome = await settle(() => f(a))
        if (Try.isFailure(outcome)) return outcome
        values.push(outcome.right)
      }
      return Try.success(values)
    })
}

/**
 * Runs tasks in parallel, as `traverseArray` does.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = TaskTry.sequenceArray([TaskTry.success(1), TaskTry.success(2)])
 *
 * assert.deepStrictEqual(await task(), Try.success([1, 2]))
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequenceArray: <A>(tasks: ReadonlyArray<TaskTry<A>>) => TaskTry<ReadonlyArray<A>> =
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
export const URI = 'unapply-ts/TaskTry'

/**
 * The type of that name.
 *
 * @category instances
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly [URI]: TaskTry<A>
  }
}

/** Waits for a promise, and fails if it rejects. The value is still the promise, as the types of fp-ts say it is. */
const unlessRejected =
  <B>(result: B): TaskTry<B> =>
  () =>
    Promise.resolve(result).then(() => Try.success(result), Try.failure)

const _map: Functor1<URI>['map'] = (fa, f) =>
  _chain(fa, flow(checkFunction('The argument of TaskTry.map', f), unlessRejected))

const _ap: Applicative1<URI>['ap'] = (fab, fa) => _map(both(fab, fa), ([f, a]) => f(a))

const _chain: Monad1<URI>['chain'] = (fa, f) => pipe(fa, flatMap(f))

/**
 * `map` catches.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor1<URI> = { URI, map: _map }

const _apSeq: Applicative1<URI>['ap'] = (fab, fa) => _chain(fab, (f) => _map(fa, f))

/**
 * For `sequenceS` and `sequenceT`, with the tasks in parallel.
 *
 * @example
 * import { sequenceS } from 'fp-ts/Apply'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = sequenceS(TaskTry.ApplyPar)({ a: TaskTry.of(1), b: TaskTry.of('b') })
 *
 * assert.deepStrictEqual(await task(), Try.success({ a: 1, b: 'b' }))
 *
 * @category instances
 * @since 0.3.0
 */
export const ApplyPar: Apply1<URI> = { URI, map: _map, ap: _ap }

/**
 * For `sequenceS` and `sequenceT`, with one task after another, up to the first failure.
 *
 * @example
 * import { sequenceS } from 'fp-ts/Apply'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const task = sequenceS(TaskTry.ApplySeq)({ a: TaskTry.failure('no'), b: TaskTry.of('b') })
 *
 * assert.deepStrictEqual(await task(), Try.failure('no'))
 *
 * @category instances
 * @since 0.3.0
 */
export const ApplySeq: Apply1<URI> = { URI, map: _map, ap: _apSeq }

/**
 * `ap` runs its tasks in parallel, and waits for both.
 *
 * @category instances
 * @since 0.1.0
 */
export const ApplicativePar: Applicative1<URI> = { URI, map: _map, of: success, ap: _ap }

/**
 * `ap` runs its second task only once the first has succeeded.
 *
 * @category instances
 * @since 0.1.0
 */
export const ApplicativeSeq: Applicative1<URI> = { URI, map: _map, of: success, ap: _apSeq }

/**
 * `chain` is `flatMap`, and `ap` is sequential so as to agree with it.
 *
 * @category instances
 * @since 0.1.0
 */
export const Monad: Monad1<URI> = { URI, map: _map, of: success, ap: _apSeq, chain: _chain }

/**
 * `throwError` is `failure`.
 *
 * @category instances
 * @since 0.1.0
 */
export const MonadThrow: MonadThrow1<URI> = {
  URI,
  map: _map,
  of: success,
  ap: _apSeq,
  chain: _chain,
  throwError: failure
}

/**
 * An `IO` that throws and a `Task` that rejects give a failure.
 *
 * @category instances
 * @since 0.1.0
 */
export const MonadTask: MonadTask1<URI> = {
  URI,
  map: _map,
  of: success,
  ap: _apSeq,
  chain: _chain,
  fromIO: (io) => _map(Do, () => io()),
  fromTask
}

/**
 * `alt` is `orElse`: the second task runs only if the first fails, throws or rejects.
 *
 * @category instances
 * @since 0.2.0
 */
export const Alt: Alt1<URI> = { URI, map: _map, alt: (fa, that) => pipe(fa, orElse(that)) }

/**
 * `fromEither` is `fromTry`. What fp-ts derives from this instance alone catches nothing.
 *
 * @category instances
 * @since 0.2.0
 */
export const FromEither: FromEither1<URI> = { URI, fromEither: fromTry }

// -------------------------------------------------------------------------------------
// do notation
// -------------------------------------------------------------------------------------

/**
 * Starts a record of named results.
 *
 * @example
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * assert.deepStrictEqual(await TaskTry.Do(), Try.success({}))
 *
 * @category do notation
 * @since 0.1.0
 */
export const Do: TaskTry<{}> = /*#__PURE__*/ success({})

/**
 * Starts a record with the value under a name.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(TaskTry.success(1), TaskTry.bindTo('a'))
 *
 * assert.deepStrictEqual(await named(), Try.success({ a: 1 }))
 *
 * @category do notation
 * @since 0.1.0
 */
export const bindTo: <N extends string>(name: N) => <A>(fa: TaskTry<A>) => TaskTry<{ readonly [K in N]: A }> =
  /*#__PURE__*/ bindToWith(Functor)

/**
 * Adds the value of a further step to the record.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(TaskTry.Do, TaskTry.bind('a', () => TaskTry.success(1)))
 *
 * assert.deepStrictEqual(await named(), Try.success({ a: 1 }))
 *
 * @category do notation
 * @since 0.1.0
 */
export const bind: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => TaskTry<B>
) => (fa: TaskTry<A>) => TaskTry<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, f) =>
  bindWith(Monad)(name, catching(checkFunction('The callback of TaskTry.bind', f)))

/**
 * Adds what `f` gives to the record. A promise is awaited.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(TaskTry.success({ a: 1 }), TaskTry.let('b', ({ a }) => a + 1))
 *
 * assert.deepStrictEqual(await named(), Try.success({ a: 1, b: 2 }))
 *
 * @category do notation
 * @since 0.1.0
 */
const let_: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B | PromiseLike<B>
) => (fa: TaskTry<A>) => TaskTry<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, f) => {
  checkFunction('The callback of TaskTry.let', f)
  return bind(name, (a) => tryCatch(async () => f(a)))
}

export { let_ as let }

/**
 * Adds the value of a task that runs in parallel with the steps before it. If both fail, the record's error wins.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TaskTry from 'unapply-ts/TaskTry'
 * import * as Try from 'unapply-ts/Try'
 *
 * const named = pipe(TaskTry.Do, TaskTry.apS('a', TaskTry.success(1)), TaskTry.apS('b', TaskTry.success(2)))
 *
 * assert.deepStrictEqual(await named(), Try.success({ a: 1, b: 2 }))
 *
 * @category do notation
 * @since 0.2.0
 */
export const apS: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  fb: TaskTry<B>
) => (fa: TaskTry<A>) => TaskTry<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }> = (name, fb) =>
  apSWith(ApplicativePar)(name, checkFunction('The second argument of TaskTry.apS', fb))
