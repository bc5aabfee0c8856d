/**
 * All of `fp-ts/Either`, types and instances included, and a few functions that join it to patterns and partial
 * functions. The values are fp-ts's own, so the two modules mix freely.
 *
 * The instances obey the laws of `Functor`, `Applicative`, `Monad`, `MonadThrow`, `Alt`, `Foldable`, `Traversable` and
 * `Eq`. There is no `Alternative`, and `getFilterable` takes a monoid, since an empty Either would need a left. Of the
 * additions:
 *
 * - `collect(pf, onMiss)` is `flatMap` of `pf`, with `onMiss` for the left outside its domain.
 * - `recover(pf)` is `recoverWith` of `pf` mapped by `right`. `recover(PF.empty)` changes nothing, and `recover(f)` and
 *   then `recover(g)` is `recover` of `f` `orElse` `g`.
 * - `validate` is `sequence` in the applicative that joins the lefts.
 *
 * Only `catching` catches: what any other callback throws propagates.
 *
 * @since 0.1.0
 */
import { type Either, isLeft, left, map, right } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { isNone, none } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { isClassless, isObject } from './internal/base/objects.js'
import { is } from './internal/runtime/steps.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import { isEither } from './internal/data/try/attempt.js'
import type { Matched } from './internal/types/cases.js'
import type { Checked } from './internal/types/checked.js'
import type { InferenceSite } from './internal/types/context.js'
import type { Recoverable, Recovery, Unhandled } from './internal/types/recovery.js'
import type { Tuple } from './internal/types/tuples.js'
import type { LeftOf, RightOf } from './internal/types/effects.js'

export * from 'fp-ts/Either'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { Recoverable, Unhandled } from './internal/types/recovery.js'

/**
 * The errors that `recover` takes. It learns the `Whole` from a `pipe`, and without one keeps to the `Domain`, so that
 * a `flow` may start with it. Objects serve only a union of objects. `AcceptedErrors<1, 1 | 2>` is `1 | 2`.
 */
type AcceptedErrors<Domain, Whole> = Domain | ([Domain] extends [object] ? Whole & object : Whole)

/** The function that `recover` and `recoverWith` give, where the handlers give an `Either<E2, B>`. */
type Recovering<Domain, Cases, Whole, E2, B> = <E extends AcceptedErrors<Domain, Whole>, A, Gate = 0>(
  ma: Recoverable<
    Either<E, A> | InferenceSite<Cases, Either<Whole, unknown> | Either<Domain, unknown>>,
    E,
    Domain,
    Cases,
    Gate,
    Either<Domain, unknown>
  >
) => Either<Unhandled<E, Cases> | E2, A | B>

/** As a bound, `Either<unknown, unknown>` would make `unknown` the left of an inline `right(a)`. */
interface AnyEither {
  readonly _tag: 'Left' | 'Right'
}

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Runs a thunk, and gives a left of what it throws if the pattern matches that. Any other throw propagates unchanged.
 * The pattern is checked once, here. A promise that the thunk returns is a result, even if it rejects.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'unapply-ts/Either'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const ifValid = E.catching({ code: 'ERR_INVALID_URL', input: P.string })
 *
 * assert.deepStrictEqual(pipe(ifValid(() => new URL('nope')), E.mapLeft(({ input }) => input)), E.left('nope'))
 * assert.throws(() => ifValid(() => JSON.parse('{')), SyntaxError)
 *
 * @category constructors
 * @since 0.1.0
 */
export const catching = <const P>(
  pattern: Checked<unknown, P>
): (<A>(thunk: () => A) => Either<Matched<unknown, P>, A>) => {
  // The step that `M.is` types as a refinement.
  const catches = is(pattern) as (error: unknown) => error is Matched<unknown, P>
  return (thunk) => {
    // Outside the `try`, where a wide pattern would take this mistake for the thunk's own error.
    checkFunction('The code to run under catching', thunk)
    try {
      return right(thunk())
    } catch (error) {
      if (catches(error)) return left(error)
      throw error
    }
  }
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Runs a partial function on a right, once. Outside its domain `onMiss` gets the value and gives the left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'unapply-ts/Either'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const toCode = E.collect(PF.fromRecord({ uk: 44, fr: 33 }), (name) => `no code for ${name}`)
 *
 * assert.deepStrictEqual(pipe(E.right('uk'), toCode), E.right(44))
 * assert.deepStrictEqual(pipe(E.right('xx'), toCode), E.left('no code for xx'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const collect = <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
): (<E>(ma: Either<E, A> | InferenceSite<Gate, Either<unknown, Domain>>) => Either<E | E2, B>) => {
  const attempt = lift(pf)
  checkFunction('A fallback', onMiss)
  const collecting = <E>(ma: Either<E, A>): Either<E | E2, B> => {
    if (isLeft(ma)) return ma
    const result = attempt(ma.right)
    return isNone(result) ? left(onMiss(ma.right)) : right(result.value)
  }
  // No value is of the type of an inference site.
  return collecting as never
}

// Its callers cast it, since their types say which lefts may arrive, and which can stay.
const recovering = <Domain, Result>(pf: PartialFunction<Domain, Result>, toEither: (result: Result) => AnyEither) => {
  const attempt = lift(pf)
  return (ma: Either<Domain, unknown>): AnyEither => {
    const result = isLeft(ma) ? attempt(ma.left) : none
    return isNone(result) ? ma : toEither(result.value)
  }
}

const checkRecovery = (result: AnyEither): AnyEither =>
  isEither(result)
    ? result
    : mistake('A handler of E.recoverWith must return an Either: wrap a plain value in right, or use E.recover')

/**
 * Turns a left in the domain of a partial function into a right. Any other left stays as it is. The errors that a match
 * covers leave the type, so once all are handled it is `Either<never, A>`. In a `pipe` it may be `M.cases`, or a match
 * on only some of the errors.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'unapply-ts/Either'
 * import * as M from 'unapply-ts/Match'
 *
 * const read = (file: E.Either<'missing' | 'denied', string>): E.Either<'denied', string> =>
 *   pipe(file, E.recover(M.cases(M.when('missing', () => ''))))
 *
 * assert.deepStrictEqual([read(E.left('missing')), read(E.left('denied'))], [E.right(''), E.left('denied')])
 *
 * @category combinators
 * @since 0.1.0
 */
export const recover = <Domain, B, Cases extends Tuple = Tuple, Whole = never>(
  pf: Recovery<Domain, B, Cases>
): Recovering<Domain, Cases, Whole, never, B> => recovering(pf, right) as never

/**
 * As `recover`, but the partial function gives an Either, and so may fail again. It does not see its own lefts. A
 * result that is not an Either is a `TypeError`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'unapply-ts/Either'
 * import * as M from 'unapply-ts/Match'
 *
 * const explain = E.recoverWith(
 *   pipe(M.on<number>(), M.when(304, () => E.right('cached')), M.when(404, () => E.left('not found')))
 * )
 *
 * assert.deepStrictEqual(explain(E.left(304)), E.right('cached'))
 * assert.deepStrictEqual([explain(E.left(404)), explain(E.left(500))], [E.left('not found'), E.left(500)])
 *
 * @category combinators
 * @since 0.1.0
 */
export const recoverWith = <Domain, M extends Either<unknown, unknown>, Cases extends Tuple = Tuple, Whole = never>(
  pf: Recovery<Domain, M, Cases>
): Recovering<Domain, Cases, Whole, LeftOf<M>, RightOf<M>> => recovering(pf, checkRecovery) as never

type Validated<A> = Either<ReadonlyArray<unknown>, A>

const validateItems = (items: ReadonlyArray<unknown>, nameOf: (index: number) => string): Validated<Array<unknown>> => {
  const lefts: Array<unknown> = []
  const rights: Array<unknown> = []
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (isObject(item) && item._tag === 'Left') lefts.push(item.left)
    else if (isObject(item) && item._tag === 'Right') rights.push(item.right)
    else mistake(`E.validate takes Eithers, but item ${nameOf(index)} is not one`)
  }
  return lefts.length > 0 ? left(lefts) : right(rights)
}

const validateFields = (fields: unknown): Validated<object> => {
  if (!isObject(fields) || !isClassless(fields) || isEither(fields))
    return mistake('E.validate takes one array of Eithers, or one record of them')
  const keys = Reflect.ownKeys({ ...fields })
  return pipe(
    validateItems(
      keys.map((key) => fields[key]),
      (index) => String(keys[index])
    ),
    map((rights) => Object.fromEntries(keys.map((key, index) => [key, rights[index]])))
  )
}

/**
 * Every right of an array or a record, or else every left, in order. It takes linear time and no stack, and a tuple or
 * a record keeps its types.
 *
 * @example
 * import * as E from 'unapply-ts/Either'
 *
 * assert.deepStrictEqual(E.validate({ name: E.right('Ada'), age: E.right(36) }), E.right({ name: 'Ada', age: 36 }))
 * assert.deepStrictEqual(E.validate([E.left('name'), E.right(36), E.left('mail')]), E.left(['name', 'mail']))
 *
 * @category combinators
 * @since 0.1.0
 */
export const validate = <
  Ms extends readonly [] | ReadonlyArray<AnyEither> | (object & Readonly<Record<keyof Ms, AnyEither>>)
>(
  eithers: Ms
): Either<
  ReadonlyNonEmptyArray<LeftOf<Ms extends Tuple ? Ms[number] : Ms[keyof Ms]>>,
  { readonly [K in keyof Ms]: RightOf<Ms[K]> }
> =>
  // Each right is at the index or the key of its Either.
  (Array.isArray(eithers) ? validateItems(eithers, String) : validateFields(eithers)) as never
