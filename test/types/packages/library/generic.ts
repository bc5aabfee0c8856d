import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import type * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'

export const somes = <A>() =>
  pipe(
    M.on<O.Option<A>>(),
    M.when(P.some(P.bind('a')), ({ a }) => a)
  )
export const lefts = <L, A>() => pipe(M.on<E.Either<L, A>>(), M.tags({ Left: ({ left }) => left }))
export const heads = <A>() =>
  pipe(
    M.on<ReadonlyArray<A>>(),
    M.when([P.bind('head'), P.rest()], ({ head }) => head)
  )
export const nulls = <A>() =>
  pipe(
    M.on<A | null>(),
    M.when(null, () => 0)
  )
export const opened = <A, B>(cases: PF.PartialFunction<A, B>) => pipe(M.on<A>(), M.orElse(cases))
export const passing = <A>(pattern: P.Pattern<A>): PF.PartialFunction<A, 0> =>
  pipe(
    M.on<A>(),
    M.when(pattern, () => 0 as const)
  )
export const getOrElse = <A>(fallback: A) =>
  pipe(
    somes<A>(),
    M.when(P.none, () => fallback),
    M.exhaustive
  )
export const ofKind = <Kind extends 'cat' | 'dog'>(kind: Kind) =>
  pipe(
    M.on<{ kind: 'cat' | 'dog'; name: string }>(),
    M.when({ kind, name: P.bind('name') }, ({ name }) => name)
  )
export const promised = P.instanceOf(Promise)
