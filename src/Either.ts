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
import { type Either, isLeft, left, type Left, right, type Right } from 'fp-ts/Either'
import { isNone } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { isObject } from './internal/base/objects.js'
import { is } from './internal/runtime/steps.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import { isEither } from './internal/data/try/attempt.js'
import type { LeftByAll, Matched } from './internal/types/cases.js'
import type { Checked } from './internal/types/checked.js'
import type { Tuple } from './internal/types/tuples.js'

export * from 'fp-ts/Either'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * The errors of `E` that a match with these cases may leave. `Unhandled<'a' | 'b', ['a']>` is `'b'`.
 *
 * @category model
 * @since 0.1.0
 */
export type Unhandled<E, Cases> = Within<LeftByAll<E, Cases>, E>

/** `Within<1, 1 | 2>` is `1`. It lets the compiler see an `E` in what is left of a type parameter `E`. */
type Within<Part, E> = Part extends E ? Part : E

/** The cases of a match, which its type lists. Any other partial function has none that the compiler knows. */
interface HasCases<Cases> {
  readonly _cases?: Cases
}

/** As a bound, `Either<unknown, unknown>` would make `unknown` the left of an inline `right(a)`. */
interface AnyEither {
  readonly _tag: 'Left' | 'Right'
}

/** `LeftOf<Either<1, 2>>` is `1`. */
type LeftOf<M> = M extends Left<infer E> ? E : never

/** `RightOf<Either<1, 2>>` is `2`. */
type RightOf<M> = M extends Right<infer A> ? A : never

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
export const collect = <Domain, B, E2, A extends Domain = Domain>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
): (<E>(ma: Either<E, A>) => Either<E | E2, B>) => {
  const attempt = lift(pf)
  checkFunction('A fallback', onMiss)
  return (ma) => {
    if (isLeft(ma)) return ma
    const result = attempt(ma.right)
    return isNone(result) ? left(onMiss(ma.right)) : right(result.value)
  }
}

const recovering = <Domain, Result, E2, B>(
  pf: PartialFunction<Domain, Result>,
  toEither: (result: Result) => Either<E2, B>
): (<E extends Domain, A, Kept>(ma: Either<E, A>) => Either<Kept | E2, A | B>) => {
  const attempt = lift(pf)
  return <E extends Domain, A, Kept>(ma: Either<E, A>): Either<Kept | E2, A | B> => {
    if (!isLeft(ma)) return ma
    const result = attempt(ma.left)
    // A left that stays has missed every case, which is what the callers' `Unhandled` says of it.
    return isNone(result) ? (ma as Left<unknown> as Left<Kept>) : toEither(result.value)
  }
}

const checkRecovery = <M extends AnyEither>(result: M): Either<LeftOf<M>, RightOf<M>> =>
  isEither(result)
    ? // An Either holds its own left or right, which the compiler cannot see of a type parameter.
      (result as AnyEither as Either<LeftOf<M>, RightOf<M>>)
    : mistake('A handler of E.recoverWith must return an Either: wrap a plain value in right, or use E.recover')

/**
 * Turns a left in the domain of a partial function into a right. Any other left stays as it is. The errors that a match
 * covers leave the type, so once all are handled it is `Either<never, A>`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'unapply-ts/Either'
 * import * as M from 'unapply-ts/Match'
 *
 * const orEmpty = E.recover(pipe(M.on<'missing' | 'denied'>(), M.when('missing', () => '')))
 *
 * const read = (file: E.Either<'missing' | 'denied', string>): E.Either<'denied', string> => orEmpty(file)
 *
 * assert.deepStrictEqual([read(E.left('missing')), read(E.left('denied'))], [E.right(''), E.left('denied')])
 *
 * @category combinators
 * @since 0.1.0
 */
export const recover = <Domain, B, Cases extends Tuple = []>(
  pf: PartialFunction<Domain, B> & HasCases<Cases>
): (<E extends Domain, A>(ma: Either<E, A>) => Either<Unhandled<E, Cases>, A | B>) => recovering(pf, right)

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
export const recoverWith = <Domain, M extends Either<unknown, unknown>, Cases extends Tuple = []>(
  pf: PartialFunction<Domain, M> & HasCases<Cases>
): (<E extends Domain, A>(ma: Either<E, A>) => Either<Unhandled<E, Cases> | LeftOf<M>, A | RightOf<M>>) =>
  recovering(pf, checkRecovery<M>)

/**
 * Every right, or else every left, in order. It takes linear time and no stack, and a tuple keeps its types.
 *
 * @example
 * import * as E from 'unapply-ts/Either'
 *
 * assert.deepStrictEqual(E.validate([E.right('Ada'), E.right(36)]), E.right(['Ada', 36]))
 * assert.deepStrictEqual(E.validate([E.left('no name'), E.right(36), E.left('no mail')]), E.left(['no name', 'no mail']))
 *
 * @category combinators
 * @since 0.1.0
 */
export const validate = <Ms extends readonly [] | ReadonlyArray<AnyEither>>(
  eithers: Ms
): Either<ReadonlyNonEmptyArray<LeftOf<Ms[number]>>, { readonly [I in keyof Ms]: RightOf<Ms[I]> }> => {
  if (!Array.isArray(eithers)) mistake('E.validate takes one array of Eithers')
  const lefts: Array<unknown> = []
  const rights: Array<unknown> = []
  for (let index = 0; index < eithers.length; index++) {
    const item: unknown = eithers[index]
    if (isObject(item) && item._tag === 'Left') lefts.push(item.left)
    else if (isObject(item) && item._tag === 'Right') rights.push(item.right)
    else mistake(`E.validate takes an array of Eithers, but item ${index} is not one`)
  }
  // With no left, each right is at the index of its Either.
  return (lefts.length > 0 ? left(lefts) : right(rights)) as never
}
