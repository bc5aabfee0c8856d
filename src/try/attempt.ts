/** The two places where foreign code is run and whatever goes wrong becomes a failure. */
import { type Either, left } from 'fp-ts/Either'
import type { LazyArg } from 'fp-ts/function'
import type { TaskEither } from 'fp-ts/TaskEither'
import { checkFunction, mistake } from '../engine/mistakes.js'

const checkTry = <A>(result: Either<unknown, A>): Either<unknown, A> =>
  result?._tag === 'Right' || result?._tag === 'Left'
    ? result
    : mistake('Expected a Try as the result: wrap a plain value in success, or use map')

/** Never throws. */
export const attempt = <A>(thunk: LazyArg<Either<unknown, A>>): Either<unknown, A> => {
  try {
    return checkTry(thunk())
  } catch (error) {
    return left(error)
  }
}

/** Makes a task and runs it. Never throws, and never rejects. */
export const settle = async <A>(make: LazyArg<TaskEither<unknown, A>>): Promise<Either<unknown, A>> => {
  // The task starts on an empty stack, so that no chain of tasks is too long.
  await Promise.resolve()
  try {
    return checkTry(await checkFunction('A TaskTry', make())())
  } catch (error) {
    return left(error)
  }
}
