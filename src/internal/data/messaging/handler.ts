/** Runs a partial function whose results are tasks. */
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import type { Task } from 'fp-ts/Task'
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import * as PF from '../../../PartialFunction.js'
import type { Try } from '../../../Try.js'

/** Gives `none` outside the domain. Never throws, and never rejects. */
export type Handler<A, B> = (a: A) => Promise<O.Option<Try<B>>>

/** A task that gives a left has failed, as a `TaskEither` or a `TaskTry` does. */
const outcomeOf = <B>(result: B): Try<B> =>
  isObject(result) && result._tag === 'Left' && 'left' in result ? E.left(result.left) : E.right(result)

/** Waits for what a callback gave, and rejects if that fails. An `IO` or a `Task` is run, or it would do nothing. */
export const carryOut = async (given: unknown): Promise<void> => {
  const result: unknown = await given
  const outcome = outcomeOf(typeof result === 'function' ? await result() : result)
  if (E.isLeft(outcome)) throw outcome.left
}

export const handlerOf = <A, B>(pf: PF.PartialFunction<A, Task<B>>): Handler<A, B> => {
  const lifted = PF.lift(pf)
  return async (a) => {
    try {
      const found = lifted(a)
      if (O.isNone(found)) return O.none
      const task = found.value
      if (typeof task === 'function') return O.some(outcomeOf(await task()))
      // An async handler is the likely slip. Its work has begun, so it must not overlap the next, nor reject unseen.
      await (task as unknown)
      return mistake('A handler must give a Task: write (message) => async () => { … }')
    } catch (error) {
      return O.some(E.left(error))
    }
  }
}
