import * as T from 'fp-ts/Task'
import * as RT from 'fp-ts/ReaderTask'
import { flow, pipe } from 'fp-ts/function'
import type { Traversal } from 'monocle-ts/Traversal'
import * as Dispatcher from 'unapply-ts/Dispatcher'
import * as E from 'unapply-ts/Either'
import * as ET from 'unapply-ts/EitherT'
import * as Mailbox from 'unapply-ts/Mailbox'
import * as M from 'unapply-ts/Match'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import * as RTE from 'unapply-ts/ReaderTaskEither'
import * as TE from 'unapply-ts/TaskEither'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { type Circle, exactly, type Shape, type Square, type Triangle, zero } from './support.js'

declare const shapes: ReadonlyArray<Shape>
const CIRCLE = { _tag: 'Circle' } as const
const MISSPELT = { _tag: 'Circel' } as const

// collect: the handlers are typed, and a later one by what the earlier ones leave.
{
  const sizes = pipe(
    shapes,
    PF.collect(
      M.cases(
        M.when({ _tag: 'Circle', radius: (radius) => radius > 0 }, ({ radius }) => radius),
        M.when({ side: P.bind('side') }, ({ side }) => `${side}`),
        M.tags({ Circle: () => null }),
        M.when(P._, (rest) => exactly<Triangle>()(rest)),
        M.reachable
      )
    )
  )
  exactly<ReadonlyArray<string | number | null>>()(sizes)
  exactly<O.Option<number>>()(pipe(shapes, PF.collectFirst(M.cases(M.when(CIRCLE, ({ radius }) => radius)))))
  // @ts-expect-error
  pipe(shapes, PF.collect(M.cases(M.when(MISSPELT, zero))))
  // @ts-expect-error
  pipe(shapes, PF.collect(M.cases(M.tags({ Circel: zero }))))
  // @ts-expect-error the second case is unreachable
  pipe(shapes, PF.collect(M.cases(M.when(P._, zero), M.when(CIRCLE, zero), M.reachable)))
  // @ts-expect-error a finisher is no step
  pipe(shapes, PF.collect(M.cases(M.when(CIRCLE, zero), M.otherwise(zero))))
}

// collect, in each module
{
  const radius = <A extends Circle>(circle: A) => circle.radius
  const option = O.some(shapes[0]!)
  exactly<O.Option<number>>()(pipe(option, O.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle))))))

  const either = E.right<'gone', Shape>(shapes[0]!)
  const collected = pipe(
    either,
    E.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle))), (other) => other._tag)
  )
  exactly<E.Either<'gone' | Shape['_tag'], number>>()(collected)
  // @ts-expect-error
  pipe(either, E.collect(M.cases(M.when(MISSPELT, zero)), zero))

  const task = TE.fromEither(either)
  const fromTask = pipe(task, TE.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle))), zero))
  exactly<TE.TaskEither<'gone' | 0, number>>()(fromTask)
  const lifted = pipe(task, ET.collect(T.Functor)(M.cases(M.when(CIRCLE, (circle) => radius(circle))), zero))
  exactly<T.Task<E.Either<'gone' | 0, number>>>()(lifted)

  const reader = RTE.fromEither<'gone', Shape, { db: 1 }>(either)
  const fromReader = pipe(reader, RTE.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle))), zero))
  exactly<RTE.ReaderTaskEither<{ db: 1 }, 'gone' | 0, number>>()(fromReader)

  const attempt = Try.success(shapes[0]!)
  exactly<Try.Try<number>>()(pipe(attempt, Try.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle))))))
  const later = pipe(TaskTry.fromTry(attempt), TaskTry.collect(M.cases(M.when(CIRCLE, (circle) => radius(circle)))))
  exactly<TaskTry.TaskTry<number>>()(later)
}

// recover: what the cases cover leaves the error type.
{
  type Rest = Square | Triangle
  const either = E.left<Shape, string>(shapes[0]!)
  const task = TE.fromEither(either)
  const reader = RTE.fromEither<Shape, string, { db: 1 }>(either)

  const recovered = pipe(either, E.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  exactly<E.Either<Rest, string | number>>()(recovered)
  const fromTask = pipe(task, TE.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  exactly<TE.TaskEither<Rest, string | number>>()(fromTask)
  const fromReader = pipe(reader, RTE.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  exactly<RTE.ReaderTaskEither<{ db: 1 }, Rest, string | number>>()(fromReader)
  const lifted = pipe(reader, ET.recover(RT.Functor)(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  exactly<RT.ReaderTask<{ db: 1 }, E.Either<Rest, string | number>>>()(lifted)

  const again = pipe(either, E.recoverWith(M.cases(M.when(CIRCLE, ({ radius }) => E.left(radius)))))
  exactly<E.Either<Rest | number, string>>()(again)
  const taskAgain = pipe(task, TE.recoverWith(M.cases(M.tags({ Circle: ({ radius }) => TE.left(radius) }))))
  exactly<TE.TaskEither<Rest | number, string>>()(taskAgain)
  const readerAgain = pipe(reader, RTE.recoverWith(M.cases(M.when(CIRCLE, ({ radius }) => RTE.left(radius)))))
  exactly<RTE.ReaderTaskEither<{ db: 1 }, Rest | number, string>>()(readerAgain)
  const liftedAgain = pipe(task, ET.recoverWith(T.Monad)(M.cases(M.when(CIRCLE, ({ radius }) => TE.left(radius)))))
  exactly<T.Task<E.Either<Rest | number, string>>>()(liftedAgain)

  // @ts-expect-error
  pipe(either, E.recover(M.cases(M.when(MISSPELT, zero))))
  // @ts-expect-error
  pipe(task, TE.recover(M.cases(M.when(MISSPELT, zero))))
  // @ts-expect-error
  pipe(reader, RTE.recover(M.cases(M.when(MISSPELT, zero))))

  // Each meets what the one before has left, also after a step that the compiler types late.
  const _twice = (): TE.TaskEither<Triangle, number> =>
    pipe(
      task,
      TE.map((text) => text.length),
      TE.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius))),
      TE.recover(M.cases(M.when({ side: P._ }, (square) => exactly<Square>()(square))))
    )

  const inFlow = flow((_n: number) => task, TE.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  exactly<(n: number) => TE.TaskEither<Rest, string | number>>()(inFlow)

  const underMap = pipe(task, T.map(E.recover(M.cases(M.when(CIRCLE, ({ radius }) => radius)))))
  const _mapped: TE.TaskEither<Rest, string | number> = underMap
}

// What was thrown is unknown, with or without a pipe.
{
  const recover = Try.recover(M.cases(M.when({ code: P.string }, ({ code }) => code)))
  const recovered = recover(Try.success<number>(1))
  exactly<Try.Try<string | number>>()(recovered)
  const recoverWith = TaskTry.recoverWith(M.cases(M.when(P.instanceOf(Error), ({ name }) => TaskTry.success(name))))
  const later = recoverWith(TaskTry.success<number>(1))
  exactly<TaskTry.TaskTry<string | number>>()(later)
}

// The result that the place wants keeps literals as they are.
{
  const plate = {} as Traversal<Shape, Shape>
  Plated.transformUp(plate)(M.cases(M.when(CIRCLE, ({ radius }) => ({ _tag: 'Square', side: radius }))))
  Plated.rewrite(plate)(M.cases(M.tags({ Square: ({ side }) => ({ _tag: 'Triangle', sides: [side, side, side] }) })))
  // @ts-expect-error
  Plated.transformDown(plate)(M.cases(M.when(CIRCLE, () => ({ _tag: 'Dot' }))))
  const radii = Plated.collect(plate)(M.cases(M.when(CIRCLE, ({ radius }) => radius)))
  exactly<(tree: Shape) => ReadonlyArray<number>>()(radii)

  const _declared: PF.PartialFunction<Shape, 'round' | 'flat'> = M.cases(
    M.when(CIRCLE, () => 'round'),
    M.whenSome({ side: P._ }, () => O.some('flat')),
    M.tags({ Triangle: () => 'flat' })
  )
  // @ts-expect-error
  const _wrong: PF.PartialFunction<Shape, 'round'> = M.cases(M.when(CIRCLE, () => 'flat'))

  // It is only a guess.
  const first = <A>(items: ReadonlyArray<A | undefined>): A => items[0]!
  exactly<number>()(first(pipe(shapes, PF.collect(M.cases(M.when(CIRCLE, ({ radius }) => radius))))))
}

// Messages
{
  const box = Mailbox.make<Shape>()()
  const callbacks = { onUnhandled: zero, onError: zero }
  pipe(box, Mailbox.serve(M.cases(M.when(CIRCLE, (circle) => T.of(exactly<Circle>()(circle)))), callbacks))
  // @ts-expect-error
  pipe(box, Mailbox.serve(M.cases(M.when(MISSPELT, () => T.of(0))), callbacks))
  const taken = pipe(box, Mailbox.take(M.cases(M.when(CIRCLE, ({ radius }) => radius)), 10))
  exactly<TE.TaskEither<Mailbox.Closed | Mailbox.Timeout | Mailbox.Failed, number>>()(taken)

  const dispatcher = Dispatcher.make<Shape, number>()()
  pipe(dispatcher, Dispatcher.register(M.cases(M.when(CIRCLE, ({ radius }) => T.of(radius)))))
  // @ts-expect-error
  pipe(dispatcher, Dispatcher.register(M.cases(M.when(CIRCLE, () => T.of('text')))))
}

// Joined, it counts towards coverage.
{
  const circles = pipe(M.on<Shape>(), M.when(CIRCLE, zero))
  const all = pipe(circles, M.orElse(M.cases(M.tags({ Square: ({ side }) => side, Triangle: () => '' }))), M.exhaustive)
  exactly<(shape: Shape) => string | number>()(all)
  // @ts-expect-error
  pipe(circles, M.orElse(M.cases(M.tags({ Square: zero }))), M.exhaustive)
  const joined = pipe(circles, PF.orElse(M.cases(M.when({ side: P.bind('side') }, ({ side }) => `${side}`))))
  exactly<PF.PartialFunction<Shape, 0 | string>>()(joined)
  const chained = pipe(
    circles,
    PF.flatMap((n) => M.cases(M.when(CIRCLE, ({ radius }) => n + radius)))
  )
  exactly<PF.PartialFunction<Shape, number>>()(chained)
  const applied = pipe(
    PF.fromFunction((_shape: Shape) => (n: number) => [n]),
    PF.ap(M.cases(M.when(CIRCLE, ({ radius }) => radius)))
  )
  exactly<PF.PartialFunction<Shape, Array<number>>>()(applied)
  pipe(PF.id<Shape>(), PF.andThen(M.cases(M.when(CIRCLE, (circle) => exactly<Circle>()(circle)))))
}

// Generic code
{
  const _somes = <A>(options: ReadonlyArray<O.Option<A>>): ReadonlyArray<A> =>
    pipe(options, PF.collect(M.cases(M.when(P.some(P.bind('a')), ({ a }) => a))))
  const _radii = <S extends Shape>(items: ReadonlyArray<S>): ReadonlyArray<number> =>
    pipe(items, PF.collect(M.cases(M.when(CIRCLE, ({ radius }) => radius))))
  const _orElse = <A>(task: TE.TaskEither<Shape, A>, fallback: A): TE.TaskEither<Square | Triangle, A> =>
    pipe(task, TE.recover(M.cases(M.when(CIRCLE, () => fallback))))
}

// Without an input type, any typo would pass.
{
  // @ts-expect-error
  M.cases(M.when(P._, zero))
  // @ts-expect-error
  PF.collect(M.cases(M.when(CIRCLE, zero)))(shapes)
  // @ts-expect-error
  pipe(shapes, PF.collect(pipe(M.on(), M.when(MISSPELT, zero))))
  pipe(M.on<unknown>(), M.when(MISSPELT, zero))
  pipe(M.on<any>(), M.when(MISSPELT, zero))
  const _inferred: PF.PartialFunction<Shape, never> = M.on()
}

// M.orThrow needs no coverage.
{
  exactly<0>()(pipe(M.value(shapes[0]!), M.when(CIRCLE, zero), M.orThrow))
  exactly<(shape: Shape) => 0>()(pipe(M.on<Shape>(), M.when(CIRCLE, zero), M.orThrow))
}
