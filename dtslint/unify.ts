// `M.unify` makes one effect of many.
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import type { IOOption } from 'fp-ts/IOOption'
import * as O from 'fp-ts/Option'
import type { Reader } from 'fp-ts/Reader'
import type { ReaderEither } from 'fp-ts/ReaderEither'
import type { ReaderIO } from 'fp-ts/ReaderIO'
import type { ReaderTask } from 'fp-ts/ReaderTask'
import * as RTE from 'fp-ts/ReaderTaskEither'
import type { Task } from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import type { TaskOption } from 'fp-ts/TaskOption'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, type Shape } from './support.js'

declare const a: <A>() => () => A
declare const coin: boolean
declare const shape: Shape
type Db = { readonly db: 1 }
type Log = { readonly log: 1 }

const heads = pipe(M.value(coin), M.unify)

exactly<O.Option<1 | 2>>()(pipe(heads, M.when(true, a<O.Option<1>>()), M.otherwise(a<O.Option<2>>())))
exactly<E.Either<1 | 3, 2 | 4>>()(pipe(heads, M.when(true, a<E.Either<1, 2>>()), M.otherwise(a<E.Either<3, 4>>())))
exactly<IO<1 | 2>>()(pipe(heads, M.when(true, a<IO<1>>()), M.otherwise(a<IO<2>>())))
exactly<IOOption<1 | 2>>()(pipe(heads, M.when(true, a<IOOption<1>>()), M.otherwise(a<IOOption<2>>())))
exactly<IOEither<1 | 3, 2 | 4>>()(pipe(heads, M.when(true, a<IOEither<1, 2>>()), M.otherwise(a<IOEither<3, 4>>())))
exactly<Task<1 | 2>>()(pipe(heads, M.when(true, a<Task<1>>()), M.otherwise(a<Task<2>>())))
exactly<TaskOption<1 | 2>>()(pipe(heads, M.when(true, a<TaskOption<1>>()), M.otherwise(a<TaskOption<2>>())))
exactly<TE.TaskEither<1 | 3, 2 | 4>>()(
  pipe(heads, M.when(true, a<TE.TaskEither<1, 2>>()), M.otherwise(a<TE.TaskEither<3, 4>>()))
)
exactly<Promise<E.Either<1 | 3, 2 | 4>>>()(
  pipe(heads, M.when(true, a<Promise<E.Either<1, 2>>>()), M.otherwise(a<Promise<E.Either<3, 4>>>()))
)
exactly<Reader<Db & Log, 1 | 2>>()(pipe(heads, M.when(true, a<Reader<Db, 1>>()), M.otherwise(a<Reader<Log, 2>>())))
exactly<ReaderIO<Db & Log, 1 | 2>>()(
  pipe(heads, M.when(true, a<ReaderIO<Db, 1>>()), M.otherwise(a<ReaderIO<Log, 2>>()))
)
exactly<ReaderTask<Db & Log, 1 | 2>>()(
  pipe(heads, M.when(true, a<ReaderTask<Db, 1>>()), M.otherwise(a<ReaderTask<Log, 2>>()))
)
exactly<ReaderEither<Db & Log, 1 | 3, 2 | 4>>()(
  pipe(heads, M.when(true, a<ReaderEither<Db, 1, 2>>()), M.otherwise(a<ReaderEither<Log, 3, 4>>()))
)
exactly<RTE.ReaderTaskEither<Db & Log, 1 | 3, 2 | 4>>()(
  pipe(heads, M.when(true, a<RTE.ReaderTaskEither<Db, 1, 2>>()), M.otherwise(a<RTE.ReaderTaskEither<Log, 3, 4>>()))
)
exactly<Reader<Db & Log, TaskOption<1 | 2>>>()(
  pipe(heads, M.when(true, a<Reader<Db, TaskOption<1>>>()), M.otherwise(a<Reader<Log, TaskOption<2>>>()))
)
exactly<Reader<Db | Log, 1 | 2>>()(
  pipe(heads, M.when(true, a<Reader<Db | Log, 1>>()), M.otherwise(a<Reader<unknown, 2>>()))
)
exactly<Reader<Db & Log, 1 | 2>>()(pipe(heads, M.when(true, a<(db?: Db) => 1>()), M.otherwise(a<Reader<Log, 2>>())))
exactly<Reader<Db | undefined, 1 | 2>>()(
  pipe(heads, M.when(true, a<(db?: Db) => 1>()), M.otherwise(a<(db?: Db) => 2>()))
)

// Nothing converts effects of different kinds, so they stay apart.
exactly<TE.TaskEither<1, 2> | RTE.ReaderTaskEither<Db, 3, 4>>()(
  pipe(heads, M.when(true, a<TE.TaskEither<1, 2>>()), M.otherwise(a<RTE.ReaderTaskEither<Db, 3, 4>>()))
)
exactly<O.Option<1> | 2>()(pipe(heads, M.when(true, a<O.Option<1>>()), M.otherwise(a<2>())))

exactly<Promise<any>>()(pipe(heads, M.when(true, a<Promise<any>>()), M.otherwise(a<Promise<1>>())))
exactly<any>()(pipe(heads, M.when(true, a<any>()), M.otherwise(a<Task<1>>())))

// Without the step, results stay a union.
exactly<TE.TaskEither<1, 2> | TE.TaskEither<3, 4>>()(
  pipe(M.value(coin), M.when(true, a<TE.TaskEither<1, 2>>()), M.otherwise(a<TE.TaskEither<3, 4>>()))
)

// Earlier and later steps, tables, joins and every finisher.
const triangles = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Triangle' }, () => TE.left(3 as const))
)
const stored = pipe(
  M.on<Shape>(),
  M.when({ radius: 0 }, () => TE.left(1 as const)),
  M.unify,
  M.whenSome({ side: 0 }, () => O.some(TE.left(2 as const))),
  M.tags({ Circle: ({ radius }) => TE.right(radius), Square: () => TE.right('square') }),
  M.orElse(triangles)
)
type Measured = TE.TaskEither<1 | 2 | 3, number | string>
exactly<(shape: Shape) => Measured>()(pipe(stored, M.exhaustive))
exactly<(shape: Shape) => O.Option<Measured>>()(pipe(stored, M.option))
exactly<(shape: Shape) => TE.TaskEither<1 | 2 | 3 | 4, number | string>>()(
  pipe(
    stored,
    M.exhaustiveOr(() => TE.left(4 as const))
  )
)
exactly<Measured>()(pipe(TE.right(shape), TE.flatMap(pipe(stored, M.exhaustive))))
exactly<Measured>()(pipe(TE.right(shape), TE.flatMap(flow(M.value, M.unify, M.orElse(stored), M.exhaustive))))
exactly<RTE.ReaderTaskEither<Db & Log, 'stop', void>>()(
  pipe(
    RTE.right(shape),
    RTE.flatMap((given) =>
      pipe(
        M.value(given),
        M.unify,
        M.when({ _tag: 'Circle' }, a<RTE.ReaderTaskEither<Db, never, void>>()),
        M.when({ _tag: 'Square' }, a<RTE.ReaderTaskEither<Log, never, void>>()),
        M.otherwise(() => RTE.left('stop' as const))
      )
    )
  )
)

// A handler that throws adds nothing, and a fixed result stays.
exactly<E.Either<never, number>>()(
  pipe(
    heads,
    M.when(true, a<never>()),
    M.otherwise(() => E.right(1))
  )
)
exactly<O.Option<string | 1>>()(
  pipe(
    M.value(coin),
    M.returns<O.Option<string | 1>>(),
    M.unify,
    M.otherwise(() => O.none)
  )
)

export const generic = <R, L, A>(first: RTE.ReaderTaskEither<R, L, A>, second: Task<A>) => {
  exactly<Task<A | null>>()(
    pipe(
      heads,
      M.when(true, () => second),
      M.otherwise(a<Task<null>>())
    )
  )
  return exactly<RTE.ReaderTaskEither<R & Db, L | 1, A>>()(
    pipe(
      heads,
      M.when(P._, () => first),
      M.otherwise(a<RTE.ReaderTaskEither<Db, 1, never>>())
    )
  )
}
