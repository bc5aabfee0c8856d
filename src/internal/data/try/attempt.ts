/** Running foreign code, so that whatever goes wrong becomes a failure. */
import { type Either, isRight, left, type Right } from 'fp-ts/Either'
import type { LazyArg } from 'fp-ts/function'
import type { TaskEither } from 'fp-ts/TaskEither'
import { checkFunction, mistake, typeName } from '../../base/arguments.js'

export const isEither = (value: { readonly _tag?: unknown } | null | undefined): boolean =>
  value?._tag === 'Right' || value?._tag === 'Left'

export const checkTry = <A>(role: string, fa: Either<unknown, A>): Either<unknown, A> =>
  isEither(fa) ? fa : mistake(`${role} must be a Try, not ${typeName(fa)}`)

/** A promise or a task, where an `await` or a call was forgotten, must pass for neither outcome. */
export const hasSucceeded = <A>(fa: Either<unknown, A>): fa is Right<A> => isRight(checkTry('The input of a step', fa))

const checkResult = <A>(result: Either<unknown, A>): Either<unknown, A> =>
  isEither(result) ? result : mistake('Expected a Try as the result: wrap a plain value in success, or use map')

/** Never throws. */
export const attempt = <A>(thunk: LazyArg<Either<unknown, A>>): Either<unknown, A> => {
  try {
    return checkResult(thunk())
  } catch (error) {
    return left(error)
  }
}

/** Calls the thunk at once, and waits for its outcome. Never throws, and never rejects. */
export const attemptAsync = async <A>(thunk: LazyArg<Promise<Either<unknown, A>>>): Promise<Either<unknown, A>> => {
  try {
    return await thunk()
  } catch (error) {
    return left(error)
  }
}

/** Makes a task and runs it. Never throws, and never rejects. */
export const settle = async <A>(make: LazyArg<TaskEither<unknown, A>>): Promise<Either<unknown, A>> => {
  // The task starts on an empty stack, so that no chain of tasks is too long.
  await Promise.resolve()
  try {
    // An async callback gives a promise where a task belongs. Awaited, its rejection is the failure, and is handled.
    const task = await Promise.resolve(make())
    return checkResult(await checkFunction('A TaskTry', task)())
  } catch (error) {
    return left(error)
  }
}
