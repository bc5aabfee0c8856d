// Try and TaskTry, alone and through the generic code of fp-ts.
import { sequenceS } from 'fp-ts/Apply'
import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as OptionT from 'fp-ts/OptionT'
import * as RA from 'fp-ts/ReadonlyArray'
import type { Task } from 'fp-ts/Task'
import type * as TE from 'fp-ts/TaskEither'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as TT from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { exactly } from './support.js'

declare const one: Try.Try<number>
declare const mixed: Try.Try<number | string>
declare const either: E.Either<Error, number>
declare const task: TT.TaskTry<number>
declare const taskEither: TE.TaskEither<Error, string>
declare const isString: (u: unknown) => u is string

const message = pipe(
  M.on<unknown>(),
  M.when(P.instanceOf(Error), (error) => error.message)
)
const onlyErrors = PF.fromFunction((error: Error) => error.message)

exactly<E.Either<unknown, number>>()(one)
exactly<Try.Try<never>>()(pipe(Try.failure('no')))
exactly<Try.Try<string>>()(
  pipe(
    either,
    Try.map((n) => n.toFixed())
  )
)
exactly<Try.Try<number>>()(
  pipe(
    one,
    Try.flatMap(() => either),
    Try.tap((n) => Try.success(n.toFixed()))
  )
)
exactly<Try.Try<string>>()(pipe(mixed, Try.filter(isString)))
exactly<Try.Try<number>>()(
  pipe(
    one,
    Try.filter((n) => n > 0)
  )
)
exactly<Try.Try<string>>()(pipe(one, Try.collect(message)))
exactly<Try.Try<number | string>>()(pipe(one, Try.recover(message)))
exactly<Try.Try<number | string>>()(pipe(one, Try.recoverWith(pipe(message, PF.map(Try.success)))))
exactly<Try.Try<number | null>>()(
  pipe(
    one,
    Try.orElse(() => Try.success(null))
  )
)
exactly<Try.Try<number>>()(
  pipe(
    O.some(1),
    Try.fromOption(() => 'absent')
  )
)
exactly<number | null>()(
  pipe(
    one,
    Try.getOrElse(() => null)
  )
)
exactly<string | null>()(
  pipe(
    one,
    Try.match(
      () => null,
      (n) => n.toFixed()
    )
  )
)
exactly<Try.Try<ReadonlyArray<string>>>()(
  pipe(
    [1],
    Try.traverseArray((n) => Try.success(n.toFixed()))
  )
)
exactly<Try.Try<{ readonly a: number; readonly b: string }>>()(
  pipe(
    Try.Do,
    Try.bind('a', () => one),
    Try.let('b', ({ a }) => a.toFixed())
  )
)
exactly<Try.Try<{ a: number; b: number | string }>>()(pipe(sequenceS(Try.Applicative)({ a: one, b: mixed })))
exactly<Try.Try<ReadonlyArray<number>>>()(
  pipe(
    [1],
    RA.traverse(Try.Applicative)(() => one)
  )
)
exactly<O.Option<Try.Try<number>>>()(pipe(Try.Traversable.traverse(O.Applicative)(one, O.some)))
if (Try.isSuccess(one)) exactly<number>()(one.right)
// @ts-expect-error anything may have been thrown
Try.recover(onlyErrors)

exactly<TE.TaskEither<unknown, number>>()(task)
exactly<TT.TaskTry<number>>()(pipe(TT.tryCatch(async () => 1)))
exactly<TT.TaskTry<Promise<number>>>()(
  pipe(
    task,
    TT.map(async (n) => n)
  )
)
exactly<TT.TaskTry<string>>()(
  pipe(
    task,
    TT.flatMap(() => taskEither),
    TT.tap(() => task)
  )
)
exactly<TT.TaskTry<string>>()(pipe(TT.fromTry(mixed), TT.filter(isString)))
exactly<TT.TaskTry<number>>()(
  pipe(
    task,
    TT.filter((n) => n > 0)
  )
)
exactly<TT.TaskTry<number | string>>()(pipe(task, TT.recover(message)))
exactly<TT.TaskTry<number | string>>()(pipe(task, TT.recoverWith(pipe(message, PF.map(TT.success)))))
exactly<TT.TaskTry<number | string>>()(
  pipe(
    task,
    TT.orElse(() => taskEither)
  )
)
exactly<Task<number | null>>()(
  pipe(
    task,
    TT.getOrElse(() => null)
  )
)
exactly<Task<string | null>>()(
  pipe(
    task,
    TT.match(
      () => null,
      (n) => n.toFixed()
    )
  )
)
exactly<TT.TaskTry<ReadonlyArray<number>>>()(pipe([1], TT.traverseSeqArray(TT.success)))
exactly<TT.TaskTry<{ readonly a: number; readonly b: string }>>()(
  pipe(
    task,
    TT.bindTo('a'),
    TT.bind('b', () => taskEither)
  )
)
exactly<TT.TaskTry<{ a: number }>>()(pipe(sequenceS(TT.ApplicativePar)({ a: task })))
exactly<TT.TaskTry<O.Option<number>>>()(pipe(task, OptionT.fromF(TT.Functor)))
// @ts-expect-error anything may have been thrown
TT.recover(onlyErrors)
// @ts-expect-error a promise has started already
TT.tryCatch(Promise.resolve(1))

// The cases of a recovery may give different types, also generic ones.
const twoWays = pipe(
  M.on<unknown>(),
  M.when(1, () => Try.success('')),
  M.when(2, () => Try.success(true))
)
exactly<Try.Try<number | string | boolean>>()(pipe(Try.success(1), Try.recoverWith(twoWays)))
const twoTasks = pipe(
  M.on<unknown>(),
  M.when(1, () => TT.success('')),
  M.when(2, () => TT.success(true))
)
pipe(
  TT.success(1),
  TT.recoverWith(twoTasks),
  TT.map((value) => exactly<number | string | boolean>()(value))
)
export const orDefault = <A>(fa: Try.Try<A>, task: TT.TaskTry<A>): [Try.Try<A>, TT.TaskTry<A>] => [
  pipe(fa, Try.recoverWith(PF.fromFunction(() => fa))),
  pipe(task, TT.recoverWith(PF.fromFunction(() => task)))
]
