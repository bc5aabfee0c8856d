// A match over part of a union serves the whole, in `M.orElse` and in every `recover`.
import { flow, pipe } from 'fp-ts/function'
import type { Functor1 } from 'fp-ts/Functor'
import type { Kind, URIS } from 'fp-ts/HKT'
import * as IO from 'fp-ts/IO'
import * as R from 'fp-ts/Reader'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as E from 'unapply-ts/Either'
import * as ET from 'unapply-ts/EitherT'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as RTE from 'unapply-ts/ReaderTaskEither'
import * as TE from 'unapply-ts/TaskEither'
import { exactly, zero } from './support.js'

declare const a: <A>() => A

type NotFound = { readonly kind: 'NotFound' }
type Conflict = { readonly kind: 'Conflict'; readonly etag: string }
type Down = { readonly kind: 'Down'; readonly etag: number }
type Failure = NotFound | Conflict | Down

const conflict = M.on<Conflict>()
const failure = M.on<Failure>()
const conflicts = pipe(
  conflict,
  M.when({ kind: 'Conflict', etag: (etag) => etag !== '' }, zero),
  M.tagsOn('kind')({ Conflict: zero })
)
const absent = pipe(M.on<NotFound>(), M.when({ kind: 'NotFound' }, zero))
const outages = pipe(M.on<NotFound | Down>(), M.when({ kind: P.or('NotFound', 'Down') }, zero))
declare const task: TE.TaskEither<Failure, string>

// Coverage adds up.
pipe(failure, M.orElse(conflicts), M.orElse(outages), M.reachable, M.exhaustive)
pipe(
  M.value(a<Failure | null>()),
  M.orElse(conflicts),
  M.orElse(absent),
  M.otherwise((left) => exactly<Down | null>()(left))
)
pipe(M.on<'a' | 'b'>(), M.orElse(pipe(M.on<'a'>(), M.literals({ a: zero }))), M.when('b', zero), M.exhaustive)
// @ts-expect-error
pipe(failure, M.orElse(conflicts), M.orElse(absent), M.exhaustive)

// Each of these could take a `Down`, or give one to a function that expects a `Conflict`.
const wildcard = pipe(conflict, M.when(P._, zero))
const sharedKey = pipe(conflict, M.when({ etag: P.bind('etag') }, zero))
const negated = pipe(conflict, M.when(P.not({ etag: '' }), zero))
const guarded = pipe(
  conflict,
  M.when(P._, () => true, zero)
)
const refined = pipe(
  conflict,
  M.when((c: Conflict): c is Conflict & { etag: '' } => c.etag.trim() === '', zero)
)
const hidden = pipe(absent, M.orElse(PF.fromFunction((_error: NotFound) => 0)))
const annotated: M.Match<Conflict, number> = conflicts
const plain: PF.PartialFunction<Conflict, number> = conflicts
const optional = pipe(conflict, M.tagsOn('kind')(a<{ Conflict?: () => 0 }>()))
// @ts-expect-error
pipe(failure, M.orElse(wildcard))
// @ts-expect-error
pipe(task, TE.recover(wildcard))
// @ts-expect-error
pipe(failure, M.orElse(sharedKey))
// @ts-expect-error
pipe(task, TE.recover(sharedKey))
// @ts-expect-error
pipe(failure, M.orElse(negated))
// @ts-expect-error
pipe(task, TE.recover(negated))
// @ts-expect-error
pipe(failure, M.orElse(guarded))
// @ts-expect-error
pipe(task, TE.recover(guarded))
// @ts-expect-error
pipe(failure, M.orElse(refined))
// @ts-expect-error
pipe(task, TE.recover(refined))
// @ts-expect-error
pipe(failure, M.orElse(hidden))
// @ts-expect-error
pipe(task, TE.recover(hidden))
// @ts-expect-error
pipe(failure, M.orElse(annotated))
// @ts-expect-error
pipe(task, TE.recover(annotated))
// @ts-expect-error
pipe(failure, M.orElse(plain))
// @ts-expect-error
pipe(task, TE.recover(plain))
pipe(failure, M.orElse(optional))
// @ts-expect-error a stranger with the same tag
pipe(M.on<Conflict | { kind: 'Conflict' }>(), M.orElse(optional))
// @ts-expect-error a stranger whose tag may be the same
pipe(M.on<Conflict | { kind: string }>(), M.orElse(conflicts))
// @ts-expect-error
pipe(a<E.Either<Failure, 1>>(), E.recover(wildcard))
// @ts-expect-error
pipe(a<RTE.ReaderTaskEither<1, Failure, 1>>(), RTE.recoverWith(pipe(conflict, M.when(P._, RTE.right))))
// @ts-expect-error
ET.recover(IO.Functor)(wildcard)(a<IO.IO<E.Either<Failure, 1>>>())
// @ts-expect-error no part of the input
pipe(failure, M.orElse(pipe(M.on<1>(), M.when(1, zero))))

// Members of two enums may have one value, and a table finds a tag by its text.
enum Cart {
  Add,
  Clear,
  Pay = 'go'
}
enum User {
  LogIn,
  LogOut = 2,
  Leave = 'go'
}
const byTable = pipe(M.on<{ type: Cart }>(), M.tagsOn('type')({ [Cart.Add]: zero, [Cart.Pay]: zero }))
const byPattern = pipe(M.on<{ type: Cart }>(), M.when({ type: P.or(Cart.Add, Cart.Pay) }, zero))
const byNumber = pipe(M.on<{ code: 404 }>(), M.tagsOn('code')({ 404: zero }))
pipe(M.on<{ type: Cart } | { type: User.LogOut }>(), M.orElse(byTable), M.orElse(byPattern))
// @ts-expect-error
pipe(M.on<{ type: Cart } | { type: User.LogIn }>(), M.orElse(byTable))
// @ts-expect-error
pipe(M.on<{ type: Cart } | { type: User.Leave }>(), M.orElse(byTable))
// @ts-expect-error
pipe(M.on<{ type: Cart } | { type: User.LogIn }>(), M.orElse(byPattern))
// @ts-expect-error
pipe(a<TE.TaskEither<{ type: Cart } | { type: User.Leave }, 0>>(), TE.recover(byPattern))
// @ts-expect-error
pipe(M.on<{ code: 404 } | { code: string }>(), M.orElse(byNumber))
// @ts-expect-error
pipe(M.on<'true' | true>(), M.orElse(pipe(M.on<'true'>(), M.literals({ true: zero }))))
pipe(M.on<{ code: 404 } | { code: string }>(), M.orElse(pipe(M.on<{ code: 404 }>(), M.when({ code: 404 }, zero))))

// What is handled leaves the type.
exactly<E.Either<Down, string | 0>>()(pipe(a<E.Either<Failure, string>>(), E.recover(conflicts), E.recover(absent)))
exactly<E.Either<'b', 0>>()(pipe(a<E.Either<'a' | 'b', never>>(), E.recover(pipe(M.on<'a'>(), M.when('a', zero)))))
exactly<TE.TaskEither<never, string | 0>>()(pipe(task, TE.recover(conflicts), TE.recover(outages)))
const direct = TE.recover(absent)(task)
exactly<TE.TaskEither<Conflict | Down, string | 0>>()(direct)
exactly<TE.TaskEither<string | Error, 0>>()(pipe(a<TE.TaskEither<NotFound | string | Error, 0>>(), TE.recover(absent)))
exactly<TE.TaskEither<Conflict, number>>()(pipe(a<TE.TaskEither<Conflict, number>>(), TE.recover(plain)))
exactly<IO.IO<E.Either<Conflict, 0>>>()(pipe(a<IO.IO<E.Either<Failure, 0>>>(), ET.recover(IO.Functor)(outages)))
exactly<R.Reader<1, E.Either<Conflict | Down | 2, 3>>>()(
  pipe(
    a<R.Reader<1, E.Either<Failure, 3>>>(),
    ET.recoverWith(R.Monad)(
      pipe(
        M.on<NotFound>(),
        M.when({ kind: 'NotFound' }, () => a<R.Reader<1, E.Either<2, 3>>>())
      )
    )
  )
)

// Errors and values of the handlers are joined, and environments add up.
const retry = pipe(
  M.on<NotFound | Down>(),
  M.when({ kind: 'NotFound' }, () => a<RTE.ReaderTaskEither<{ cache: 1 }, 'cold', 2>>()),
  M.when({ kind: 'Down' }, () => RTE.left('down' as const))
)
exactly<RTE.ReaderTaskEither<{ db: 1 } & { cache: 1 }, Conflict | 'cold' | 'down', 1 | 2>>()(
  pipe(a<RTE.ReaderTaskEither<{ db: 1 }, Failure, 1>>(), RTE.recoverWith(retry))
)
exactly<TE.TaskEither<Conflict | Down | 'gone', string>>()(
  pipe(
    task,
    TE.recoverWith(
      pipe(
        M.on<NotFound>(),
        M.when({ kind: 'NotFound' }, () => TE.left('gone' as const))
      )
    )
  )
)
// @ts-expect-error the results are no effects
TE.recoverWith(absent)
exactly<RTE.ReaderTaskEither<1, 2 | string, number>>()(
  pipe(
    a<RTE.ReaderTaskEither<1, 2, string>>(),
    RTE.collect(PF.fromRecord({ uk: 44 }), (name) => name)
  )
)

// Middleware is generic in the errors that it leaves alone, or in the effect.
export const orZero = <X extends { kind: 'Down' | 'Conflict' }, Env>(
  either: E.Either<X | NotFound, 0>,
  effect: RTE.ReaderTaskEither<Env, X | NotFound, 0>
): [E.Either<X, 0>, RTE.ReaderTaskEither<Env, X, 0>] => [
  pipe(either, E.recover(absent)),
  pipe(effect, RTE.recover(absent))
]
export const joined = <X extends Down>(error: X | NotFound): X | 0 =>
  pipe(
    M.value(error),
    M.orElse(absent),
    M.otherwise((other) => other)
  )
export const unsafe = <X extends { kind: string }, Any>(
  tagged: TE.TaskEither<X | Conflict, 0>,
  any: TE.TaskEither<Any | Conflict, 0>
) => {
  // @ts-expect-error an X may have this tag, and no etag
  pipe(tagged, TE.recover(conflicts))
  // @ts-expect-error
  pipe(any, TE.recover(conflicts))
}
export const unbounded = <X>(effect: TE.TaskEither<X | NotFound, 0>): TE.TaskEither<X, 0> =>
  pipe(effect, TE.recover(absent))
export const narrower = <L extends Wide, Wide>(ma: E.Either<L, 0>, pf: PF.PartialFunction<Wide, 0>): E.Either<L, 0> =>
  pipe(ma, E.recover(pf))
export const inside = <F extends URIS>(
  F: Functor1<F>,
  fa: Kind<F, E.Either<Failure, 0>>
): Kind<F, E.Either<Conflict, 0>> => ET.recover(F)(outages)(fa)

// A `flow` may start with `E.recover`.
flow(
  E.recover(outages),
  E.mapLeft(({ kind }) => kind satisfies 'NotFound' | 'Down')
)

// E.validate of a record.
interface Form {
  readonly name: E.Either<1, string>
  readonly age: E.Either<2, number>
}
exactly<E.Either<ReadonlyNonEmptyArray<1 | 2>, { readonly name: string; readonly age: number }>>()(
  E.validate(a<Form>())
)
exactly<E.Either<ReadonlyNonEmptyArray<string>, { readonly n: number; readonly s: never }>>()(
  E.validate({ n: E.right(1), s: E.left('') })
)
exactly<E.Either<ReadonlyNonEmptyArray<1>, Readonly<Record<string, 2>>>>()(
  pipe(a<Record<string, E.Either<1, 2>>>(), E.validate)
)
export const fields = <K extends string>(form: Record<K, E.Either<1, 2>>) => E.validate(form)
exactly<E.Either<ReadonlyNonEmptyArray<1>, { readonly k: 2 }>>()(fields<'k'>({ k: E.right(2) }))
// @ts-expect-error a field that may be undefined is no Either
E.validate(a<{ n?: E.Either<1, 2> }>())
// @ts-expect-error
E.validate('text')
// @ts-expect-error
E.validate({ n: 1 })
// @ts-expect-error
E.validate(E.right(1))
