/** Matches that miss nothing, although no case names some part of the input's type. */
import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { NonEmptyArray } from 'fp-ts/NonEmptyArray'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

// Members that have no value

pipe(M.on<E.Either<never, number>>(), M.when(P.right(), zero), M.exhaustive)
pipe(M.on<O.Option<E.Either<never, never>>>(), M.when(P.none, zero), M.exhaustive)
pipe(M.on<[1, never] | [2, 2]>(), M.when([2, 2], zero), M.exhaustive)
pipe(M.on<E.Either<never, number>>(), M.tags({ Right: zero }), M.exhaustive)

// @ts-expect-error an optional key may be absent
pipe(M.on<{ a?: never } | 1>(), M.when(1, zero), M.exhaustive)
// @ts-expect-error an array may be empty
pipe(M.on<Array<never> | 1>(), M.when(1, zero), M.exhaustive)
// @ts-expect-error so may a record
pipe(M.on<Record<string, never> | 1>(), M.when(1, zero), M.exhaustive)
// @ts-expect-error a brand exists only for the compiler
pipe(M.on<{ id: string; __brand: never } | 1>(), M.when(1, zero), M.exhaustive)

interface Endless {
  readonly next: Endless
}
// @ts-expect-error a cycle has this type
pipe(M.on<Endless | 1>(), M.when(1, zero), M.exhaustive)

// void

const failed = pipe(M.on<E.Either<string, void>>(), M.when(P.left(), zero))

pipe(failed, M.when(P.right(undefined), zero), M.exhaustive)
pipe(M.on<void | 1>(), M.when(P.nullish, zero), M.when(1, zero), M.exhaustive)
// @ts-expect-error a Right of void has a value
pipe(failed, M.exhaustive)

// Array.isArray

pipe(
  M.on<ReadonlyArray<number> | string>(),
  M.when(Array.isArray, (a) => exactly<ReadonlyArray<number>>()(a)),
  M.when(P.string, zero),
  M.exhaustive
)
// @ts-expect-error a string is missing
pipe(M.on<ReadonlyArray<number> | string>(), M.when(Array.isArray, zero), M.exhaustive)

// A private constructor

class Token {
  private constructor(readonly text: string) {}
}

pipe(
  M.on<Token | number>(),
  M.when(P.instanceOf(Token), (a) => exactly<Token>()(a)),
  M.otherwise((a) => exactly<number>()(a))
)
// @ts-expect-error an arrow function is no class
P.instanceOf(zero)

// Prefixes, suffixes and bounds on literals

type Topic = 'order/paid' | 'order/sent' | 'user/left'
declare const prefix: string
declare const either: 'order/' | 'user/'

pipe(
  M.on<Topic>(),
  M.when(P.includes('/pa'), (a) => exactly<'order/paid'>()(a)),
  M.when(P.startsWith('order/'), (a) => exactly<'order/sent'>()(a)),
  M.when(P.endsWith('/left'), (a) => exactly<'user/left'>()(a)),
  M.exhaustive
)
pipe(M.on<`id-${string}`>(), M.when(P.startsWith('id-'), zero), M.exhaustive)
pipe(
  M.on<string>(),
  M.when(P.startsWith('a'), (a) => exactly<string>()(a)),
  M.otherwise((a) => exactly<string>()(a))
)
pipe(
  M.on<Topic>(),
  M.when(P.startsWith(prefix), (a) => exactly<Topic>()(a)),
  M.otherwise((a) => exactly<Topic>()(a))
)
pipe(
  M.on<Topic>(),
  M.when(P.startsWith(either), (a) => exactly<Topic>()(a)),
  M.otherwise((a) => exactly<Topic>()(a))
)
pipe(
  M.on<Topic>(),
  M.when(P.not(P.startsWith('order/')), (a) => exactly<'user/left'>()(a)),
  M.when(P.startsWith('order/'), zero),
  M.exhaustive
)

pipe(
  M.on<-10 | -2 | 0 | 0.25 | 0.3 | 9 | 10 | 404>(),
  M.when(P.lt(-2), (a) => exactly<-10>()(a)),
  M.when(P.lte(0), (a) => exactly<-2 | 0>()(a)),
  M.when(P.gt(10), (a) => exactly<404>()(a)),
  M.when(P.between(0.3, 9), (a) => exactly<0.3 | 9>()(a)),
  M.when(P.gte(9.5), (a) => exactly<10>()(a)),
  M.otherwise((a) => exactly<0.25>()(a))
)
pipe(
  M.on<1e21 | 1>(),
  M.when(P.gt(5), (a) => exactly<1e21>()(a)),
  M.otherwise((a) => exactly<1e21 | 1>()(a))
)
pipe(
  M.on<number>(),
  M.when(P.gte(0), zero),
  M.when(P.lt(0), zero),
  M.otherwise((a) => exactly<number>()(a))
)

// A test that no literal passes is allowed, as a guard against data from outside.
pipe(
  M.on<Topic>(),
  M.when(P.startsWith('admin/'), (topic) => topic.length)
)
pipe(
  M.on<{ code: 200 | 404 }>(),
  M.when({ code: P.gte(500) }, ({ code }) => code.toFixed())
)
pipe(
  M.on<{ code: 200 | 404 }>(),
  M.when({ code: P.bind('c', P.gte(500)) }, ({ c }) => c.toFixed()),
  M.reachable
)

export const stillTests: ReadonlyArray<P.Test<string, false>> = ['a', 'b'].map(P.startsWith)

// Patterns that fit

pipe(M.on<{ a?: 1 }>(), M.when({ a: P.optional(P.or(undefined, 1)) }, zero), M.exhaustive)
pipe(M.on<[1, O.Option<1>] | [2, O.Option<'a'>]>(), M.when([1, O.isSome], zero))
// @ts-expect-error the predicate would be given a number
pipe(M.on<[1, number] | [2, string]>(), M.when([1, (text: string) => text === ''], zero))

// An array that must hold an element of no value.
pipe(M.on<1 | NonEmptyArray<never> | [...Array<1>, never]>(), M.when(1, zero), M.exhaustive)
pipe(M.on<[...Array<1>, void]>(), M.when([P.rest(), undefined], zero), M.exhaustive)
