/**
 * All of `fp-ts/ReaderTaskEither`, types and instances included, and the functions of `EitherT` for it. The values are
 * fp-ts's own, so the two modules mix freely. As in fp-ts, nothing catches what a handler throws.
 *
 * @since 0.2.0
 */
import type { Monad2 } from 'fp-ts/Monad'
import * as RT from 'fp-ts/ReaderTask'
import type { ReaderTaskEither } from 'fp-ts/ReaderTaskEither'
import * as ET from './EitherT.js'
import { checkFunction } from './internal/base/arguments.js'
import type { InferenceSite } from './internal/types/context.js'
import type { Recoverable, Recovery, Unhandled } from './internal/types/recovery.js'
import type { Tuple } from './internal/types/tuples.js'
import type { Environment, LeftOf, Returned, RightOf, TaskResult } from './internal/types/effects.js'
import type { PartialFunction } from './PartialFunction.js'

export * from 'fp-ts/ReaderTaskEither'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { Recoverable, Unhandled } from './internal/types/recovery.js'

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Runs a partial function on a right, once. Outside its domain `onMiss` gets the value and gives the left.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 * import * as RTE from 'unapply-ts/ReaderTaskEither'
 *
 * const toCode = RTE.collect(PF.fromRecord({ uk: 44 }), (name) => `no code for ${name}`)
 *
 * assert.deepStrictEqual(await pipe(RTE.right('xx'), toCode)({})(), E.left('no code for xx'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const collect: <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <R, E>(
  ma: ReaderTaskEither<R, E, A> | InferenceSite<Gate, ReaderTaskEither<R, unknown, Domain>>
) => ReaderTaskEither<R, E | E2, B> = /*#__PURE__*/ ET.collect(RT.Functor)

/**
 * Turns a left in the domain of a partial function into a right. The errors that a match covers leave the type, and it
 * may be a match on only some of them.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as RTE from 'unapply-ts/ReaderTaskEither'
 *
 * const read: RTE.ReaderTaskEither<unknown, 'missing' | 'denied', string> = RTE.left('missing')
 *
 * const text: RTE.ReaderTaskEither<unknown, 'denied', string> = pipe(read, RTE.recover(M.cases(M.when('missing', () => ''))))
 *
 * assert.deepStrictEqual(await text({})(), E.right(''))
 *
 * @category combinators
 * @since 0.2.0
 */
export const recover: <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <R, E, A, Gate = 0>(
  ma: Recoverable<
    ReaderTaskEither<R, E, A> | InferenceSite<Cases, ReaderTaskEither<R, Domain, unknown>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => ReaderTaskEither<R, Unhandled<E, Cases>, A | B> = /*#__PURE__*/ ET.recover(RT.Functor)

/** The monad's own `chain` would call a result that is no effect, and fail with a message that helps no one. */
const checkingChain: Monad2<RT.URI>['chain'] = (ma, f) =>
  RT.Monad.chain(ma, (a) => checkFunction('The result of a handler of RTE.recoverWith', f(a)))

/**
 * As `recover`, but the partial function gives a `ReaderTaskEither`, and so may fail again. It does not see its own
 * lefts. The environments add up.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as RTE from 'unapply-ts/ReaderTaskEither'
 *
 * const explain = RTE.recoverWith(
 *   pipe(M.on<number>(), M.when(304, () => RTE.right('cached')), M.when(404, () => RTE.left('not found')))
 * )
 *
 * assert.deepStrictEqual(await pipe(RTE.left(404), explain)({})(), E.left('not found'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const recoverWith = <Domain, M extends ReaderTaskEither<never, unknown, unknown>, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, M, Cases>
): (<R, E, A, Gate = 0>(
  ma: Recoverable<
    ReaderTaskEither<R, E, A> | InferenceSite<Cases, ReaderTaskEither<R, Domain, unknown>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => ReaderTaskEither<
  R & Environment<M>,
  Unhandled<E, Cases> | LeftOf<TaskResult<Returned<M>>>,
  A | RightOf<TaskResult<Returned<M>>>
>) =>
  // The result is one of the handlers' effects, each of which fits their union.
  ET.recoverWith({ ...RT.Monad, chain: checkingChain })(pf as never) as never
