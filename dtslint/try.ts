// Try and TaskTry, alone and through the generic code of fp-ts.
import { sequenceS, sequenceT } from 'fp-ts/Apply'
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
exactly<TT.TaskTry<number>>()(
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

// Constructors from functions and tests.
declare const pad: (text: string, width?: number) => string
declare const load: (id: number, fresh: boolean) => Promise<string>
declare const numberOrString: number | string
declare const digit: 1 | 2

exactly<Try.Try<number>>()(pipe(Try.of(1)))
exactly<Try.Try<number>>()(Try.fromEither(either))
exactly<Try.Try<string>>()(Try.tryCatchK(pad)('a'))
// @ts-expect-error the width is a number
Try.tryCatchK(pad)('a', 'b')
exactly<Try.Try<string>>()(pipe(numberOrString, Try.fromPredicate(isString, String)))
exactly<Try.Try<1 | 2>>()(
  pipe(
    digit,
    Try.fromPredicate((n: number) => n > 1, String)
  )
)
exactly<Try.Try<1 | 2>>()(
  pipe(
    digit,
    Try.fromPredicate(
      (n) => n > 1,
      (n) => n.toFixed()
    )
  )
)
exactly<TT.TaskTry<number>>()(pipe(TT.of(1)))
exactly<TT.TaskTry<number>>()(pipe(TT.fromIO(Date.now)))
exactly<TT.TaskTry<number>>()(pipe(TT.fromTask(async () => 1)))
exactly<TT.TaskTry<string>>()(pipe(TT.tryCatchK(load)(1, true)))
// @ts-expect-error an argument is missing
TT.tryCatchK(load)(1)
exactly<TT.TaskTry<string>>()(pipe(task, TT.flatMap(TT.tryCatchK(async (n) => n.toFixed()))))
exactly<TT.TaskTry<string>>()(pipe(numberOrString, TT.fromPredicate(isString, String)))
exactly<TT.TaskTry<1 | 2>>()(
  pipe(
    digit,
    TT.fromPredicate(
      (n) => n > 1,
      (n) => n.toFixed()
    )
  )
)
// @ts-expect-error it gives no promise
TT.tryCatchK(pad)

// The error is unknown, and the two sides of transform may differ.
exactly<Try.Try<number>>()(
  pipe(
    either,
    Try.mapError((error) => exactly<unknown>()(error)),
    Try.tapError(() => mixed)
  )
)
exactly<Try.Try<string | null>>()(
  pipe(
    one,
    Try.transform(
      () => Try.success(null),
      (n) => Try.success(n.toFixed())
    )
  )
)
exactly<Try.Try<string>>()(
  pipe(
    one,
    Try.transform(Try.failure, (n) => Try.success(n.toFixed()))
  )
)
exactly<TT.TaskTry<number>>()(
  pipe(
    task,
    TT.mapError((error) => exactly<unknown>()(error)),
    TT.tapError(() => taskEither)
  )
)
exactly<TT.TaskTry<string | null>>()(
  pipe(
    task,
    TT.transform(
      () => TT.success(null),
      (n) => TT.success(n.toFixed())
    )
  )
)
// @ts-expect-error anything may have been thrown
Try.mapError((error: Error) => error.message)
// @ts-expect-error the failure comes first
Try.transform((n: number) => Try.success(n), Try.failure)
// @ts-expect-error the step must give a task
TT.tapError(async () => {})

// Folds, traversals and records.
exactly<string>()(
  pipe(
    one,
    Try.reduce('', (text, n) => text + n.toFixed())
  )
)
exactly<O.Option<Try.Try<string>>>()(
  pipe(
    one,
    Try.traverse(O.Applicative)((n) => O.some(n.toFixed()))
  )
)
exactly<O.Option<Try.Try<number>>>()(pipe(one, Try.map(O.some), Try.sequence(O.Applicative)))
exactly<Try.Try<{ readonly a: number; readonly b: number | string }>>()(
  pipe(Try.Do, Try.apS('a', either), Try.apS('b', mixed))
)
exactly<TT.TaskTry<{ readonly a: number; readonly b: string }>>()(
  pipe(TT.Do, TT.apS('a', task), TT.apS('b', taskEither))
)
// @ts-expect-error the name is taken
pipe(Try.Do, Try.apS('a', one), Try.apS('a', one))
// @ts-expect-error the name is taken
pipe(TT.Do, TT.apS('a', task), TT.apS('a', task))

exactly<TT.TaskTry<string>>()(
  pipe(
    TT.bracket(
      task,
      (n) => TT.success(n.toFixed()),
      (n, outcome) => TT.success([exactly<number>()(n), exactly<Try.Try<string>>()(outcome)])
    )
  )
)
// @ts-expect-error release must give a task
TT.bracket(task, TT.success, async () => {})

// What an async callback gives is awaited.
declare const cached: number | Promise<number>
exactly<TT.TaskTry<number>>()(
  pipe(
    task,
    TT.map(() => cached)
  )
)
exactly<TT.TaskTry<number>>()(pipe(TT.fromIO(async () => 1)))
exactly<TT.TaskTry<string>>()(pipe(task, TT.collect(PF.fromFunction(async (n: number) => `${n}`))))
exactly<TT.TaskTry<string | number>>()(pipe(task, TT.recover(PF.fromFunction(async (error: unknown) => String(error)))))
exactly<TT.TaskTry<{ readonly a: number }>>()(
  pipe(
    TT.Do,
    TT.let('a', () => cached)
  )
)
exactly<Promise<string | number>>()(
  pipe(
    task,
    TT.getOrElse(() => load(0, true))
  )()
)
exactly<Promise<string | number>>()(
  pipe(
    task,
    TT.match(
      () => cached,
      (n) => load(n, true)
    )
  )()
)
export const lifted = <A, B>(f: (a: A) => B): ((fa: TT.TaskTry<A>) => TT.TaskTry<B>) => TT.map(f)

// The shorthands.
declare const nickname: string | null | undefined
exactly<Try.Try<string>>()(
  pipe(
    nickname,
    Try.fromNullable(() => 'absent')
  )
)
exactly<TT.TaskTry<string>>()(
  pipe(
    nickname,
    TT.fromNullable(() => 'absent')
  )
)
// @ts-expect-error the error is made lazily
Try.fromNullable('absent')
exactly<Try.Try<[number, string]>>()(pipe(sequenceT(Try.Apply)(Try.of(1), pipe(Try.of(1), Try.as('a')))))
exactly<TT.TaskTry<[number, string]>>()(pipe(sequenceT(TT.ApplySeq)(task, pipe(task, TT.as('a')))))
exactly<Promise<string>>()(
  pipe(
    task,
    TT.tapIO((n) => () => n.toFixed()),
    TT.flatMapEither((n) => Try.of(`${n}`)),
    TT.timeout(5),
    TT.ensuring(task),
    TT.toPromise
  )
)
