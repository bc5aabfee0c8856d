/**
 * A queue of messages within one process, received by partial functions.
 *
 * Each message that `send` accepts goes to exactly one receiver, whatever guards and handlers do: they may throw, and
 * they may send to their own box, take from it or close it. Nothing happens until an `IO` or `Task` is run. Only
 * `serve` can reject, with an error that no callback was there to take.
 *
 * @since 0.1.0
 */
import * as E from 'fp-ts/Either'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import * as O from 'fp-ts/Option'
import type { Task } from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import { checkFunction, checkNumber, mistake } from './internal/base/arguments.js'
import { checkMillis } from './internal/base/timer.js'
import { Inbox, boxOf } from './internal/data/messaging/inbox.js'
import type { Closed, Failed, Full, Timeout } from './internal/data/messaging/errors.js'
import { carryOut, handlerOf } from './internal/data/messaging/handler.js'
import type { Literal } from './internal/data/messaging/literal.js'
import type { InferenceSite } from './internal/types/context.js'
import { suppressing } from './internal/data/try/suppressed.js'
import * as PF from './PartialFunction.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * An opaque, mutable queue of messages of type `A`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Mailbox<in out A> {
  /** For the type checker alone, as is the other field. */
  readonly _accepts: (message: A) => void
  readonly _gives: A
}

export type { Closed, Failed, Full, Timeout } from './internal/data/messaging/errors.js'

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Makes an empty, open box at each run. At most `capacity` messages wait in it; by default there is no limit.
 *
 * `capacity` is a whole number from 1 up. The message that `serve` is handling does not count. A full box still accepts
 * a message that a waiting `take` takes, so a taker's guard may see one that is then refused. A message keeps its place
 * until the taker's handler has returned, so a `send` from that handler needs a free place.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Mailbox from 'unapply-ts/Mailbox'
 *
 * const box = Mailbox.make<string>({ capacity: 1 })()
 * const greet = Mailbox.send('hello')(box)
 *
 * assert.deepStrictEqual([greet(), greet()], [E.right(undefined), E.left({ _tag: 'Full' })])
 *
 * @category constructors
 * @since 0.1.0
 */
export const make = <A>(options: { readonly capacity?: number | undefined } = {}): IO<Mailbox<A>> => {
  if (typeof options !== 'object' || options === null) mistake('Mailbox.make takes options, as in { capacity: 100 }')
  const { capacity = Infinity } = options
  checkNumber(
    'The capacity of a Mailbox must be a whole number from 1 up, or Infinity',
    capacity,
    (n) => n === Infinity || (Number.isInteger(n) && n > 0)
  )
  // The fields of the public type exist for the type checker alone.
  return () => new Inbox<A>(capacity) as never
}

// -------------------------------------------------------------------------------------
// sending
// -------------------------------------------------------------------------------------

/**
 * Hands the message to the oldest waiting `take` that is defined at it, or else queues it. It never waits: a box that
 * is closed, or has no room in its queue, says so.
 *
 * A waiting taker's pattern, guard and handler run inside `send`. If they use their own box, their `send` answers at
 * once, and their sends, takes and closes are carried out in order after the current message.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as Mailbox from 'unapply-ts/Mailbox'
 *
 * const box = Mailbox.make<string>()()
 *
 * assert.deepStrictEqual(pipe(box, Mailbox.send('hello'))(), E.right(undefined))
 *
 * @category sending
 * @since 0.1.0
 */
export const send =
  <const A extends Literal>(message: A) =>
  (box: Pick<Mailbox<A>, '_accepts'>): IOEither<Full | Closed, void> => {
    const inbox = boxOf<A>(box)
    return () => inbox.send(message)
  }

/**
 * Refuses further messages, and ends each waiting `take` with `Closed`. What was accepted is still delivered. Closing
 * again does nothing.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Mailbox from 'unapply-ts/Mailbox'
 *
 * const box = Mailbox.make<string>()()
 * Mailbox.close(box)()
 *
 * assert.deepStrictEqual(Mailbox.send('late')(box)(), E.left({ _tag: 'Closed' }))
 *
 * @category sending
 * @since 0.1.0
 */
export const close = <A>(box: Mailbox<A>): IO<void> => {
  const inbox = boxOf(box)
  return () => inbox.close()
}

// -------------------------------------------------------------------------------------
// receiving
// -------------------------------------------------------------------------------------

/**
 * Handles one message at a time, in order, until the box is closed and empty. A message outside the domain goes to
 * `onUnhandled`. What a guard, a handler, its task or `onUnhandled` throws goes to `onError`, and so does a left that
 * the task gives. If a callback returns an `IO` or a `Task`, that is run, and a left from it counts as a throw. However
 * busy the box is, timers still fire.
 *
 * It rejects if the box is being served already. It also stops and rejects if `onError` throws, with an error named
 * `SuppressedError` that holds both errors, or with the same one if that was thrown again. The other messages stay
 * queued.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Mailbox from 'unapply-ts/Mailbox'
 * import * as M from 'unapply-ts/Match'
 *
 * const log: Array<string> = []
 * const box = Mailbox.make<string>()()
 * const serving = pipe(
 *   box,
 *   Mailbox.serve(M.cases(M.when('ping', () => async () => log.push('pong'))), {
 *     onUnhandled: (message) => log.push(`what is ${message}?`),
 *     onError: (_, message) => log.push(`${message} failed`)
 *   })
 * )()
 *
 * for (const message of ['ping', 'pang']) Mailbox.send(message)(box)()
 * Mailbox.close(box)()
 * await serving
 *
 * assert.deepStrictEqual(log, ['pong', 'what is pang?'])
 *
 * @category receiving
 * @since 0.1.0
 */
export const serve = <A, Gate = 0>(
  pf: PF.PartialFunction<A, Task<unknown>>,
  callbacks: {
    readonly onUnhandled: (message: A) => unknown
    readonly onError: (error: unknown, message: A) => unknown
  }
): (<M extends A>(box: Mailbox<M> | InferenceSite<Gate, Mailbox<A>>) => Task<void>) => {
  const handler = handlerOf(PF.lift(pf))
  const onUnhandled = checkFunction('The onUnhandled of Mailbox.serve', callbacks?.onUnhandled)
  const onError = checkFunction('The onError of Mailbox.serve', callbacks.onError)
  // The callbacks are awaited, so that an async one neither overlaps the next message nor rejects unseen.
  const handle = async (message: A): Promise<void> => {
    try {
      const outcome = await handler(message)
      if (O.isNone(outcome)) await carryOut(onUnhandled(message))
      else if (E.isLeft(outcome.value)) throw outcome.value.left
    } catch (error) {
      try {
        await carryOut(onError(error, message))
      } catch (thrown) {
        throw suppressing('A message failed, and so did the onError of Mailbox.serve', thrown, error)
      }
    }
  }
  return (box) => {
    const inbox = boxOf<A>(box)
    return () => inbox.serve(handle)
  }
}

/**
 * Takes the first message that `pf` is defined at, and gives the result. The others stay queued, in order. If there is
 * none, it waits up to `millis` (not at all for 0, for ever for `Infinity`), ahead of `serve` and of any later `take`.
 * `pf` runs once on each message that it sees; if it throws, the result is `Failed` and the message is not taken.
 *
 * After `Failed` the same `take` would meet the same message again, so remove it with another. A result that is a
 * `Task` is returned, not run.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as Mailbox from 'unapply-ts/Mailbox'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const box = Mailbox.make<string | number>()()
 * const double = pipe(box, Mailbox.take(M.cases(M.when(P.number, (n) => n * 2)), 10))
 *
 * for (const message of ['noise', 21]) Mailbox.send(message)(box)()
 *
 * assert.deepStrictEqual(await double(), E.right(42))
 * assert.deepStrictEqual(await double(), E.left({ _tag: 'Timeout' }))
 *
 * @category receiving
 * @since 0.1.0
 */
export const take = <A, B, Gate = 0>(
  pf: PF.PartialFunction<A, B>,
  millis: number
): (<M extends A>(box: Mailbox<M> | InferenceSite<Gate, Mailbox<A>>) => TaskEither<Closed | Timeout | Failed, B>) => {
  const lifted = PF.lift(pf)
  checkMillis('The time of Mailbox.take', millis)
  return (box) => {
    const inbox = boxOf<A>(box)
    return () => inbox.take(lifted, millis)
  }
}
