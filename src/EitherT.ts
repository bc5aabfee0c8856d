/**
 * All of `fp-ts/EitherT`, and recovery by pattern for an Either inside any functor or monad. `TaskEither` and
 * `ReaderTaskEither` are built on it.
 *
 * - `collect(F)(pf, onMiss)` and `recover(F)(pf)` map the functions of those names in `Either`.
 * - `recover(M)(pf)` is `recoverWith(M)` of `pf` mapped by `right(M)`.
 *
 * As in fp-ts, nothing catches what a handler throws.
 *
 * @since 0.2.0
 */
import { type Either, isLeft } from 'fp-ts/Either'
import type { Functor, Functor1, Functor2, Functor2C, Functor3, Functor3C } from 'fp-ts/Functor'
import type { HKT, Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from 'fp-ts/HKT'
import type { Monad, Monad1, Monad2, Monad2C, Monad3, Monad3C } from 'fp-ts/Monad'
import { isNone, none } from 'fp-ts/Option'
import * as E from './Either.js'
import { checkFunction } from './internal/base/arguments.js'
import type { InferenceSite } from './internal/types/context.js'
import type { Recoverable, Recovery, Unhandled } from './internal/types/recovery.js'
import type { Tuple } from './internal/types/tuples.js'
import { lift, type PartialFunction } from './PartialFunction.js'

export * from 'fp-ts/EitherT'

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
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as ET from 'unapply-ts/EitherT'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const toCode = ET.collect(RA.Functor)(PF.fromRecord({ uk: 44 }), (name) => `no code for ${name}`)
 *
 * assert.deepStrictEqual(pipe([E.right('uk'), E.right('xx')], toCode), [E.right(44), E.left('no code for xx')])
 *
 * @category combinators
 * @since 0.2.0
 */
export function collect<F extends URIS3>(
  F: Functor3<F>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <R, FE, E>(
  fa: Kind3<F, R, FE, Either<E, A>> | InferenceSite<Gate, Kind3<F, R, FE, Either<unknown, Domain>>>
) => Kind3<F, R, FE, Either<E | E2, B>>
export function collect<F extends URIS3, FE>(
  F: Functor3C<F, FE>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <R, E>(
  fa: Kind3<F, R, FE, Either<E, A>> | InferenceSite<Gate, Kind3<F, R, FE, Either<unknown, Domain>>>
) => Kind3<F, R, FE, Either<E | E2, B>>
export function collect<F extends URIS2>(
  F: Functor2<F>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <FE, E>(
  fa: Kind2<F, FE, Either<E, A>> | InferenceSite<Gate, Kind2<F, FE, Either<unknown, Domain>>>
) => Kind2<F, FE, Either<E | E2, B>>
export function collect<F extends URIS2, FE>(
  F: Functor2C<F, FE>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <E>(
  fa: Kind2<F, FE, Either<E, A>> | InferenceSite<Gate, Kind2<F, FE, Either<unknown, Domain>>>
) => Kind2<F, FE, Either<E | E2, B>>
export function collect<F extends URIS>(
  F: Functor1<F>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <E>(
  fa: Kind<F, Either<E, A>> | InferenceSite<Gate, Kind<F, Either<unknown, Domain>>>
) => Kind<F, Either<E | E2, B>>
export function collect<F>(
  F: Functor<F>
): <Domain, B, E2, A extends Domain = Domain, Gate = 0>(
  pf: PartialFunction<Domain, B>,
  onMiss: (a: A) => E2
) => <E>(fa: HKT<F, Either<E, A>> | InferenceSite<Gate, HKT<F, Either<unknown, Domain>>>) => HKT<F, Either<E | E2, B>>
export function collect<F>(F: Functor<F>): unknown {
  checkFunction('The map of the functor in collect(F)', F?.map)
  return <A, B, E2>(pf: PartialFunction<A, B>, onMiss: (a: A) => E2) => {
    const onEither = E.collect(pf, onMiss)
    return <E>(fa: HKT<F, Either<E, A>>) => F.map(fa, onEither)
  }
}

/**
 * Turns a left in the domain of a partial function into a right. The errors that a match covers leave the type, and it
 * may be a match on only some of them.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as ET from 'unapply-ts/EitherT'
 * import * as M from 'unapply-ts/Match'
 *
 * const cells: ReadonlyArray<E.Either<'empty' | 'text', number>> = [E.left('empty'), E.left('text')]
 * const filled = pipe(cells, ET.recover(RA.Functor)(M.cases(M.when('empty', () => 0))))
 *
 * assert.deepStrictEqual(filled, [E.right(0), E.left('text')])
 *
 * @category combinators
 * @since 0.2.0
 */
export function recover<F extends URIS3>(
  F: Functor3<F>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <R, FE, E, A, Gate = 0>(
  fa: Recoverable<
    Kind3<F, R, FE, Either<E, A>> | InferenceSite<Cases, Kind3<F, R, FE, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind3<F, R, FE, Either<Unhandled<E, Cases>, A | B>>
export function recover<F extends URIS3, FE>(
  F: Functor3C<F, FE>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <R, E, A, Gate = 0>(
  fa: Recoverable<
    Kind3<F, R, FE, Either<E, A>> | InferenceSite<Cases, Kind3<F, R, FE, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind3<F, R, FE, Either<Unhandled<E, Cases>, A | B>>
export function recover<F extends URIS2>(
  F: Functor2<F>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <FE, E, A, Gate = 0>(
  fa: Recoverable<
    Kind2<F, FE, Either<E, A>> | InferenceSite<Cases, Kind2<F, FE, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind2<F, FE, Either<Unhandled<E, Cases>, A | B>>
export function recover<F extends URIS2, FE>(
  F: Functor2C<F, FE>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind2<F, FE, Either<E, A>> | InferenceSite<Cases, Kind2<F, FE, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind2<F, FE, Either<Unhandled<E, Cases>, A | B>>
export function recover<F extends URIS>(
  F: Functor1<F>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind<F, Either<E, A>> | InferenceSite<Cases, Kind<F, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind<F, Either<Unhandled<E, Cases>, A | B>>
export function recover<F>(
  F: Functor<F>
): <Domain, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, B, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<HKT<F, Either<E, A>> | InferenceSite<Cases, HKT<F, Either<Domain, unknown>>>, E, Domain, Cases, Gate>
) => HKT<F, Either<Unhandled<E, Cases>, A | B>>
export function recover<F>(F: Functor<F>): unknown {
  checkFunction('The map of the functor in recover(F)', F?.map)
  return (pf: PartialFunction<unknown, unknown>) => {
    const onEither: (ma: Either<unknown, unknown>) => unknown = E.recover(pf)
    return (fa: HKT<F, Either<unknown, unknown>>) => F.map(fa, onEither)
  }
}

/**
 * As `recover`, but the partial function gives an effect, and so may fail again. It does not see its own lefts. If its
 * handlers give different effects, start the match with `M.unify`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as ET from 'unapply-ts/EitherT'
 * import * as M from 'unapply-ts/Match'
 *
 * const guess = ET.recoverWith(RA.Monad)(pipe(M.on<'either'>(), M.when('either', () => [E.right(0), E.right(1)])))
 *
 * assert.deepStrictEqual(pipe([E.left('either' as const)], guess), [E.right(0), E.right(1)])
 *
 * @category combinators
 * @since 0.2.0
 */
export function recoverWith<M extends URIS3>(
  M: Monad3<M>
): <Domain, R, ME, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, Kind3<M, R, ME, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind3<M, R, ME, Either<E, A>> | InferenceSite<Cases, Kind3<M, R, ME, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind3<M, R, ME, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M extends URIS3, ME>(
  M: Monad3C<M, ME>
): <Domain, R, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, Kind3<M, R, ME, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind3<M, R, ME, Either<E, A>> | InferenceSite<Cases, Kind3<M, R, ME, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind3<M, R, ME, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M extends URIS2>(
  M: Monad2<M>
): <Domain, ME, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, Kind2<M, ME, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind2<M, ME, Either<E, A>> | InferenceSite<Cases, Kind2<M, ME, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind2<M, ME, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M extends URIS2, ME>(
  M: Monad2C<M, ME>
): <Domain, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, Kind2<M, ME, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind2<M, ME, Either<E, A>> | InferenceSite<Cases, Kind2<M, ME, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind2<M, ME, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M extends URIS>(
  M: Monad1<M>
): <Domain, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, Kind<M, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<
    Kind<M, Either<E, A>> | InferenceSite<Cases, Kind<M, Either<Domain, unknown>>>,
    E,
    Domain,
    Cases,
    Gate
  >
) => Kind<M, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M>(
  M: Monad<M>
): <Domain, E2, B, Cases extends Tuple = Tuple>(
  pf: Recovery<Domain, HKT<M, Either<E2, B>>, Cases>
) => <E, A, Gate = 0>(
  fa: Recoverable<HKT<M, Either<E, A>> | InferenceSite<Cases, HKT<M, Either<Domain, unknown>>>, E, Domain, Cases, Gate>
) => HKT<M, Either<Unhandled<E, Cases> | E2, A | B>>
export function recoverWith<M>(M: Monad<M>): unknown {
  checkFunction('The chain of the monad in recoverWith(M)', M?.chain)
  return <E, A>(pf: PartialFunction<E, HKT<M, Either<E, A>>>) => {
    const attempt = lift(pf)
    return (fa: HKT<M, Either<E, A>>) =>
      M.chain(fa, (ma) => {
        const recovery = isLeft(ma) ? attempt(ma.left) : none
        return isNone(recovery) ? M.of(ma) : recovery.value
      })
  }
}
