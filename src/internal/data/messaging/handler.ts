/** Runs the handlers and the callbacks of a mailbox or a dispatcher. */
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import type { Task } from 'fp-ts/Task'
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'

/** Gives `none` outside the domain. Never throws, and never rejects. */
export type Handler<A, B> = (a: A) => Promise<O.Option<E.Either<unknown, B>>>

/** A task that gives a left has failed, as a `TaskEither` or a `TaskTry` does. */
const outcomeOf = <B>(result: B): E.Either<unknown, B> =>
  isObject(result) && result._tag === 'Left' && 'left' in result ? E.left(result.left) : E.right(result)

/** Waits for what a callback gave, and rejects if that fails. An `IO` or a `Task` is run, or it would do nothing. */
export const carryOut = async (given: unknown): Promise<void> => {
  const result: unknown = await given
  const outcome = outcomeOf(typeof result === 'function' ? await result() : result)
  if (E.isLeft(outcome)) throw outcome.left
}

/** `lifted` is what `PF.lift` makes of a partial function whose results are tasks. */
export const handlerOf =
  <A, B>(lifted: (a: A) => O.Option<Task<B>>): Handler<A, B> =>
  async (a) => {
    try {
      const found = lifted(a)
      if (O.isNone(found)) return O.none
      const task = found.value
      if (typeof task === 'function') return O.some(outcomeOf(await task()))
      // An async handler gives a promise. Unless awaited, it would overlap the next handler, or reject unseen.
      await (task as unknown)
      return mistake('A handler must give a Task: write (message) => async () => { … }')
    } catch (error) {
      return O.some(E.left(error))
    }
  }
