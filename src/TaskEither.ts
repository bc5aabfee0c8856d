/**
 * All of `fp-ts/TaskEither`, types and instances included, and the functions of `EitherT` for it. The values are
 * fp-ts's own, so the two modules mix freely. As in fp-ts, nothing catches what a handler throws.
 *
 * @since 0.2.0
 */
import type { Monad1 } from 'fp-ts/Monad'
import * as T from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import * as ET from './EitherT.js'
import { checkFunction } from './internal/base/arguments.js'
import type { InferenceSite } from './internal/types/context.js'
import type { Recoverable, Recovery, Unhandled } from './internal/types/recovery.js'
import type { Tuple } from './internal/types/tuples.js'
import type { LeftOf, RightOf, TaskResult } from './internal/types/effects.js'
import type { PartialFunction } from './PartialFunction.js'

export * from 'fp-ts/TaskEither'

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
 * import * as TE from 'unapply-ts/TaskEither'
 *
 * const toCode = TE.collect(PF.fromRecord({ uk: 44 }), (name) => `no code for ${name}`)
 *
 * assert.deepStrictEqual(await pipe(TE.right('xx'), toCode)(), E.left('no code for xx'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const collect: <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <E>(ma: TaskEither<E, A> | InferenceSite<Gate, TaskEither<unknown, Domain>>) => TaskEither<E | E2, B> =
  /*#__PURE__*/ ET.collect(T.Functor)

/**
 * Turns a left in the domain of a partial function into a right. The errors that a match covers leave the type, and it
 * may be a match on only some of them.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as TE from 'unapply-ts/TaskEither'
 *
 * const read: TE.TaskEither<'missing' | 'denied', string> = TE.left('missing')
 *
 * const text: TE.TaskEither<'denied', string> = pipe(read, TE.recover(M.cases(M.when('missing', () => ''))))
 *
 * assert.deepStrictEqual(await text(), E.right(''))
 *
 * @category combinators
 * @since 0.2.0
 */
export const recover: <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <E, A, Gate = 0>(
  ma: Recoverable<TaskEither<E, A> | InferenceSite<Cases, TaskEither<Domain, unknown>>, E, Domain, Cases, Gate>
) => TaskEither<Unhandled<E, Cases>, A | B> = /*#__PURE__*/ ET.recover(T.Functor)

/** The monad's own `chain` would call a result that is no effect, and fail with a message that helps no one. */
const checkingChain: Monad1<T.URI>['chain'] = (ma, f) =>
  T.Monad.chain(ma, (a) => checkFunction('The result of a handler of TE.recoverWith', f(a)))

/**
 * As `recover`, but the partial function gives a `TaskEither`, and so may fail again. It does not see its own lefts.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as TE from 'unapply-ts/TaskEither'
 *
 * const explain = TE.recoverWith(
 *   pipe(M.on<number>(), M.when(304, () => TE.right('cached')), M.when(404, () => TE.left('not found')))
 * )
 *
 * assert.deepStrictEqual(await pipe(TE.left(404), explain)(), E.left('not found'))
 *
 * @category combinators
 * @since 0.2.0
 */
export const recoverWith = <Domain, M extends TaskEither<unknown, unknown>, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, M, Cases>
): (<E, A, Gate = 0>(
  ma: Recoverable<TaskEither<E, A> | InferenceSite<Cases, TaskEither<Domain, unknown>>, E, Domain, Cases, Gate>
) => TaskEither<Unhandled<E, Cases> | LeftOf<TaskResult<M>>, A | RightOf<TaskResult<M>>>) =>
  // The result is one of the handlers' effects, each of which fits their union.
  ET.recoverWith({ ...T.Monad, chain: checkingChain })(pf as never) as never
