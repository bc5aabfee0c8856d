import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as RTE from 'unapply-ts/ReaderTaskEither'

const absent = pipe(
  M.on<'absent'>(),
  M.unify,
  M.when('absent', () => RTE.asks(({ zero }: { zero: number }) => zero))
)

export const inPlace = (effect: RTE.ReaderTaskEither<unknown, 'absent' | 'down', number>) =>
  pipe(effect, RTE.recover(M.cases(M.when('absent', () => 0))))
export const unified = absent
export const orZero = RTE.recoverWith(absent)
export const middleware = <X extends 'down' | 'late'>(effect: RTE.ReaderTaskEither<unknown, X | 'absent', number>) =>
  pipe(effect, orZero)
