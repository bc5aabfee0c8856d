import { getApplicativeMonoid } from 'fp-ts/Applicative'
import { sequenceS, sequenceT } from 'fp-ts/Apply'
import type { Either } from 'fp-ts/Either'
import * as EitherT from 'fp-ts/EitherT'
import { pipe } from 'fp-ts/function'
import { concatAll } from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import { type Option, Applicative as OptionApplicative } from 'fp-ts/Option'
import * as OptionT from 'fp-ts/OptionT'
import * as pipeable from 'fp-ts/pipeable'
import type { Reader } from 'fp-ts/Reader'
import * as ReaderT from 'fp-ts/ReaderT'
import * as RA from 'fp-ts/ReadonlyArray'
import * as DM from 'unapply-ts/DefaultMap'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { exactly, type Shape } from './support.js'

declare const a: <A>() => A
declare const numbers: ReadonlyArray<number>
declare const show: (n: number) => string

interface Env {
  readonly port: number
}

// PartialFunction
{
  type F<A> = PF.PartialFunction<Shape, A>
  const radius = pipe(
    M.on<Shape>(),
    M.when({ _tag: 'Circle' }, (circle) => circle.radius)
  )

  exactly<F<{ n: number; s: string }>>()(sequenceS(PF.Applicative)({ n: a<F<number>>(), s: a<F<string>>() }))
  exactly<F<{ radius: number; s: string }>>()(sequenceS(PF.Applicative)({ radius, s: a<F<string>>() }))
  exactly<F<[number, string]>>()(sequenceT(PF.Applicative)(radius, a<F<string>>()))
  exactly<F<ReadonlyArray<string>>>()(
    pipe(
      numbers,
      RA.traverse(PF.Applicative)(() => a<F<string>>())
    )
  )
  exactly<F<Option<string>>>()(
    pipe(OptionT.fromF(PF.Functor)(radius), OptionT.chain(PF.Monad)(a<(n: number) => F<Option<string>>>()))
  )
  exactly<F<Either<Error, string>>>()(
    pipe(a<F<Either<Error, number>>>(), EitherT.chain(PF.Monad)(a<(n: number) => F<Either<Error, string>>>()))
  )
  exactly<Reader<Env, F<string>>>()(
    pipe(a<Reader<Env, F<number>>>(), ReaderT.chain(PF.Monad)(a<(n: number) => Reader<Env, F<string>>>()))
  )
  exactly<F<number>>()(concatAll(PF.getMonoid<Shape, number>())([radius, PF.empty]))
  exactly<F<string>>()(
    pipe(
      radius,
      pipeable.map(PF.Functor)((n) => n.toFixed())
    )
  )
  exactly<F<string>>()(
    pipe(
      radius,
      pipeable.pipeable(PF.Monad).chain(() => a<F<string>>())
    )
  )
  exactly<F<number>>()(
    pipe(
      radius,
      pipeable.alt(PF.Alt)(() => a<F<number>>())
    )
  )
  exactly<F<number>>()(
    pipe(
      a<F<number | string>>(),
      pipeable.filter(PF.Filterable)((n) => typeof n === 'number')
    )
  )
  exactly<PF.PartialFunction<Env, string>>()(
    pipe(radius, pipeable.promap(PF.Profunctor)(a<(env: Env) => Shape>(), show))
  )
  exactly<F<string>>()(PF.Category.compose(PF.fromFunction(show), radius))
  exactly<PF.PartialFunction<[Shape, Env], [number, Env]>>()(PF.Strong.first<Shape, number, Env>(radius))
  exactly<PF.PartialFunction<Either<Shape, Env>, Either<number, Env>>>()(PF.Choice.left<Shape, number, Env>(radius))

  // A sink of a supertype serves for a subtype, and not the other way round.
  concatAll(PF.getMonoid<Shape, number>())([a<PF.PartialFunction<unknown, 1>>()])
  // @ts-expect-error the match does not take every input
  concatAll(PF.getMonoid<unknown, number>())([radius])
  // @ts-expect-error the inputs differ
  sequenceS(PF.Applicative)({ radius, other: a<PF.PartialFunction<string, number>>() })
}

// Try
{
  type F<A> = Try.Try<A>

  exactly<F<{ n: number; s: string }>>()(sequenceS(Try.Applicative)({ n: a<F<number>>(), s: a<F<string>>() }))
  exactly<F<ReadonlyArray<string>>>()(
    pipe(
      numbers,
      RA.traverse(Try.Applicative)(() => a<F<string>>())
    )
  )
  exactly<F<Option<string>>>()(
    pipe(a<F<Option<number>>>(), OptionT.chain(Try.Monad)(a<(n: number) => F<Option<string>>>()))
  )
  exactly<F<Either<Error, string>>>()(
    pipe(a<F<Either<Error, number>>>(), EitherT.chain(Try.Monad)(a<(n: number) => F<Either<Error, string>>>()))
  )
  exactly<Reader<Env, F<string>>>()(
    pipe(a<Reader<Env, F<number>>>(), ReaderT.chain(Try.Monad)(a<(n: number) => Reader<Env, F<string>>>()))
  )
  exactly<F<number>>()(concatAll(getApplicativeMonoid(Try.Applicative)(N.MonoidSum))([a<F<number>>()]))
  exactly<F<string>>()(
    pipe(
      a<F<number>>(),
      pipeable.map(Try.Functor)((n) => n.toFixed())
    )
  )
  exactly<F<string>>()(
    pipe(
      a<F<number>>(),
      pipeable.pipeable(Try.Monad).chain(() => a<F<string>>())
    )
  )
  exactly<Option<F<string>>>()(Try.Traversable.traverse(OptionApplicative)(a<F<number>>(), () => a<Option<string>>()))
}

// TaskTry
{
  type F<A> = TaskTry.TaskTry<A>

  const both = sequenceS(TaskTry.ApplicativePar)({ n: a<F<number>>(), s: a<F<string>>() })
  exactly<F<0>>()(
    pipe(
      both,
      TaskTry.map((fields) => exactly<{ n: number; s: string }>()(fields))
    )
  )
  exactly<F<ReadonlyArray<string>>>()(
    pipe(
      numbers,
      RA.traverse(TaskTry.ApplicativeSeq)(() => a<F<string>>())
    )
  )
  exactly<F<Option<string>>>()(
    pipe(a<F<Option<number>>>(), OptionT.chain(TaskTry.Monad)(a<(n: number) => F<Option<string>>>()))
  )
  exactly<F<Either<Error, string>>>()(
    pipe(a<F<Either<Error, number>>>(), EitherT.chain(TaskTry.Monad)(a<(n: number) => F<Either<Error, string>>>()))
  )
  exactly<Reader<Env, F<string>>>()(
    pipe(a<Reader<Env, F<number>>>(), ReaderT.chain(TaskTry.Monad)(a<(n: number) => Reader<Env, F<string>>>()))
  )
  exactly<F<number>>()(concatAll(getApplicativeMonoid(TaskTry.ApplicativePar)(N.MonoidSum))([a<F<number>>()]))
  exactly<F<string>>()(
    pipe(
      a<F<number>>(),
      pipeable.map(TaskTry.Functor)((n) => n.toFixed())
    )
  )
  exactly<F<string>>()(
    pipe(
      a<F<number>>(),
      pipeable.pipeable(TaskTry.Monad).chain(() => a<F<string>>())
    )
  )
}

// DefaultMap has no monad, so of the transformers it gets what needs a functor or an applicative.
{
  type F<A> = DM.DefaultMap<string, A>

  exactly<F<{ n: number; s: string }>>()(sequenceS(DM.Applicative)({ n: a<F<number>>(), s: a<F<string>>() }))
  exactly<F<ReadonlyArray<string>>>()(
    pipe(
      numbers,
      RA.traverse(DM.Applicative)(() => a<F<string>>())
    )
  )
  exactly<F<Option<string>>>()(pipe(a<F<Option<typeof show>>>(), OptionT.ap(DM.Applicative)(a<F<Option<number>>>())))
  exactly<F<Either<Error, string>>>()(pipe(a<F<Either<Error, number>>>(), EitherT.map(DM.Functor)(show)))
  exactly<Reader<Env, F<string>>>()(pipe(a<Reader<Env, F<number>>>(), ReaderT.map(DM.Functor)(show)))
  exactly<F<number>>()(concatAll(DM.getMonoid<string, number>(N.MonoidSum))([a<F<number>>()]))
  exactly<F<string>>()(
    pipe(
      a<F<number>>(),
      pipeable.map(DM.Functor)((n) => n.toFixed())
    )
  )
  exactly<string>()(
    pipe(
      a<F<number>>(),
      pipeable.reduce(DM.Foldable)('', (text, n) => text + n.toFixed())
    )
  )
}
