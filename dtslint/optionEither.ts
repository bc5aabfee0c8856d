import type * as FE from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type * as FO from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as E from 'unapply-ts/Either'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, type Square, type Triangle, zero } from './support.js'

declare const a: <A>() => A

const text = () => ''
const radius = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (circle) => circle.radius)
)

// The types are those of fp-ts.
exactly<FO.Option<number>>()(a<O.Option<number>>())
exactly<FE.Either<string, number>>()(a<E.Either<string, number>>())
exactly<'Option'>()(a<O.URI>())

// O.from
exactly<O.Option<number>>()(O.from(1))
exactly<O.Option<number>>()(O.from(O.some(1)))
exactly<O.Option<never>>()(O.from(null))
exactly<O.Option<never>>()(O.from(O.none))
exactly<O.Option<boolean>>()(O.from(a<boolean | undefined>()))
exactly<O.Option<number | string>>()(O.from(a<number | O.Option<string> | null | undefined>()))
exactly<O.Option<O.Option<number>>>()(O.from(O.some(O.some(1))))
exactly<O.Option<null>>()(O.from(O.some(null)))
exactly<O.Option<Shape>>()(O.from(a<Shape | O.Option<Shape>>()))
exactly<O.Option<{ value: 1 }>>()(O.from(a<{ value: 1 }>()))
exactly<O.Option<{ a?: 1 }>>()(O.from(a<{ a?: 1 }>()))
exactly<O.Option<{ _tag: 'Some'; count: 1 }>>()(O.from(a<{ _tag: 'Some'; count: 1 }>()))
exactly<O.Option<1>>()(O.from(a<{ _tag: 'Some'; value: 1; count: 2 }>()))
exactly<O.Option<{ _tag: string; value: 1 } | 1>>()(O.from(a<{ _tag: string; value: 1 }>()))
exactly<O.Option<Record<string, number>>>()(O.from(a<Record<string, number>>()))
exactly<O.Option<unknown>>()(O.from(a<Record<string, unknown>>()))
exactly<O.Option<unknown>>()(O.from(a<unknown>()))
exactly<O.Option<unknown>>()(O.from(a<object>()))
export const fromGeneric = <A>(ma: O.Option<A> | undefined): O.Option<A> => O.from(ma)

// O.collect and O.forall
exactly<O.Option<number>>()(pipe(a<O.Option<Shape>>(), O.collect(radius)))
exactly<O.Option<number>>()(pipe(a<O.Option<Square>>(), O.collect(radius)))
exactly<boolean>()(
  pipe(
    O.some(1),
    O.forall((n) => exactly<number>()(n) === 0)
  )
)
// @ts-expect-error the match does not take strings
pipe(O.some(''), O.collect(radius))
// @ts-expect-error a total function is not a partial one
O.collect(zero)

// catching
declare class HttpError extends Error {
  readonly status: number
}

exactly<O.Option<string>>()(O.catching(P.instanceOf(HttpError))(text))
exactly<E.Either<HttpError, string>>()(E.catching(P.instanceOf(HttpError))(text))
exactly<E.Either<SyntaxError, string>>()(E.catching(P.instanceOf(SyntaxError))(text))
exactly<E.Either<HttpError | string, string>>()(E.catching(P.or(P.instanceOf(HttpError), P.string))(text))
exactly<E.Either<unknown, string>>()(E.catching(P._)(text))
exactly<E.Either<'stop', string>>()(E.catching('stop')(text))
exactly<E.Either<'ENOENT', string>>()(
  pipe(
    E.catching({ code: 'ENOENT' })(text),
    E.mapLeft(({ code }) => code)
  )
)
exactly<E.Either<unknown, string>>()(E.catching((error) => exactly<unknown>()(error) === 0)(text))
exactly<E.Either<HttpError, string>>()(E.catching((error) => error instanceof HttpError)(text))
exactly<O.Option<string>>()(O.catching({ status: (status) => exactly<unknown>()(status) === 0 })(text))

const catcher = E.catching(P.string)
exactly<E.Either<string, 0>>()(catcher(zero))
exactly<E.Either<string, string>>()(catcher(text))

// @ts-expect-error anything may be thrown, not only an Error
E.catching((error: Error) => error.message === '')
// @ts-expect-error anything may be thrown, not only an Error
O.catching((error: Error) => error.message === '')
// @ts-expect-error the extractor reads strings only
E.catching(X.unapply((s: string) => O.some(s.length))())
// @ts-expect-error a class is not a pattern
E.catching(SyntaxError)
// @ts-expect-error nor is a regular expression
O.catching({ message: /x/ })
// @ts-expect-error the name is bound twice
E.catching([P.bind('x'), P.bind('x')])

// E.collect
exactly<E.Either<string | Shape, number>>()(
  pipe(
    a<E.Either<string, Shape>>(),
    E.collect(radius, (shape) => shape)
  )
)
exactly<E.Either<string | Square, number>>()(
  pipe(
    a<E.Either<string, Square>>(),
    E.collect(radius, (shape) => shape)
  )
)
exactly<E.Either<string | Shape, number>>()(E.collect(radius, (shape) => shape)(a<E.Either<string, Circle>>()))
// @ts-expect-error the match does not take strings
pipe(E.right(''), E.collect(radius, zero))

// E.recover: what a match covers leaves the type, and nothing else does.
declare const failed: E.Either<Shape, string>

const others = pipe(M.on<Shape>(), M.tags({ Square: () => true, Triangle: () => false }))
const guarded = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (circle) => circle.radius > 1, zero)
)
const plain: PF.PartialFunction<Shape, number> = radius
const annotated: M.Match<Shape, number> = radius

exactly<E.Either<Square | Triangle, string | number>>()(pipe(failed, E.recover(radius)))
exactly<E.Either<never, string | number | boolean>>()(pipe(failed, E.recover(radius), E.recover(others)))
exactly<E.Either<never, string | number | boolean>>()(pipe(failed, E.recover(pipe(radius, M.orElse(others)))))
exactly<E.Either<Square, string | number>>()(pipe(a<E.Either<Circle | Square, string>>(), E.recover(radius)))
exactly<E.Either<Shape, string | 0>>()(pipe(failed, E.recover(guarded)))
exactly<E.Either<Shape, string | number>>()(pipe(failed, E.recover(plain)))
exactly<E.Either<Shape, string | number>>()(pipe(failed, E.recover(annotated)))
exactly<E.Either<Shape, string>>()(pipe(failed, E.recover(PF.empty)))
exactly<E.Either<Shape, string | number>>()(
  pipe(
    failed,
    E.recover(
      pipe(
        radius,
        PF.filter((n) => n > 1)
      )
    )
  )
)
exactly<E.Either<Circle | Triangle, string | 0>>()(
  pipe(failed, E.recover(pipe(M.on<Shape>(), M.when({ _tag: 'Square' }, zero))))
)

const onHttp = pipe(M.on<unknown>(), M.when(P.instanceOf(HttpError), zero))
exactly<E.Either<string, 0>>()(pipe(a<E.Either<HttpError | string, never>>(), E.recover(onHttp)))
exactly<E.Either<unknown, 0>>()(pipe(a<E.Either<unknown, never>>(), E.recover(onHttp)))

export const recoverAny = <L, A>(ma: E.Either<L, A>, pf: PF.PartialFunction<L, A>): E.Either<L, A> =>
  pipe(ma, E.recover(pf))
export const recoverHttp = <L>(ma: E.Either<L, 0>): E.Either<L, 0> => pipe(ma, E.recover(onHttp))

// Either match may be the one that runs, so only what both cover is handled.
declare const eitherMatch: typeof radius | typeof others
// @ts-expect-error no case is sure to be there
export const unsure: E.Either<never, unknown> = pipe(failed, E.recover(eitherMatch))

// @ts-expect-error the match does not take strings
pipe(a<E.Either<Shape | string, 0>>(), E.recover(radius))
// @ts-expect-error an inline match is not a partial function
E.recover(pipe(M.value(1), M.when(1, zero)))

// E.recoverWith
const retry = pipe(
  M.on<Shape>(),
  M.tags({ Circle: () => E.right(0 as const), Square: () => E.left('square' as const) })
)
exactly<E.Either<Triangle | 'square', string | 0>>()(pipe(failed, E.recoverWith(retry)))
exactly<E.Either<Shape | 1, string | 2>>()(pipe(failed, E.recoverWith(a<PF.PartialFunction<Shape, E.Either<1, 2>>>())))
exactly<E.Either<Square | Triangle, string | 0>>()(
  pipe(
    failed,
    E.recoverWith(
      pipe(
        M.on<Shape>(),
        M.when({ _tag: 'Circle' }, () => E.right(zero()))
      )
    )
  )
)
export const recoverAnyWith = <L, A>(ma: E.Either<L, A>, pf: PF.PartialFunction<L, E.Either<L, A>>): E.Either<L, A> =>
  pipe(ma, E.recoverWith(pf))
// @ts-expect-error the results are not Eithers
E.recoverWith(radius)

// E.validate
type Errors<L> = ReadonlyNonEmptyArray<L>

exactly<E.Either<Errors<string>, ReadonlyArray<number>>>()(E.validate(a<Array<E.Either<string, number>>>()))
exactly<E.Either<Errors<1 | 3>, readonly [2, 4]>>()(E.validate([a<E.Either<1, 2>>(), a<E.Either<3, 4>>()]))
exactly<E.Either<Errors<string>, readonly [number, never]>>()(E.validate([E.right(1), E.left('')]))
exactly<E.Either<Errors<1>, ReadonlyArray<2>>>()(pipe(a<ReadonlyArray<E.Either<1, 2>>>(), E.validate))
export const validateAny = <L, A>(mas: ReadonlyArray<E.Either<L, A>>): E.Either<Errors<L>, ReadonlyArray<A>> =>
  E.validate(mas)
// @ts-expect-error an Option is not an Either
E.validate([O.none])
