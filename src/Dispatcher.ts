/**
 * Sends an event to every registered partial function that is defined at it.
 *
 * Nothing happens until an `IO` or `Task` is run, and a dispatch never rejects.
 *
 * @since 0.1.0
 */
import type { IO } from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import type { Task } from 'fp-ts/Task'
import { mistake } from './internal/base/arguments.js'
import { isObject } from './internal/base/objects.js'
import { FORMAT } from './internal/base/version.js'
import { type Handler, handlerOf } from './internal/data/messaging/handler.js'
import type { Literal } from './internal/data/messaging/literal.js'
import { Pacer } from './internal/data/messaging/pacer.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import type { Try } from './Try.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * An opaque, mutable list of handlers for events of type `A`, whose tasks give a `B`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Dispatcher<in out A, in out B = unknown> {
  /** For the type checker alone, as is the other field. */
  readonly _registers: (pf: PartialFunction<A, Task<B>>) => void
  readonly _dispatches: (event: A) => B
}

/** Registered, so that two copies of the package know each other's dispatchers. */
const BRAND: unique symbol = /*#__PURE__*/ Symbol.for(`${FORMAT}/Dispatcher`)

/** What a dispatcher is at run time. */
interface Registry<A, B> {
  /** Each handler is wrapped, so that registering it twice makes two entries. */
  readonly entries: Set<{ readonly handler: Handler<A, B> }>
  readonly pacer: Pacer
}

/** The way in from the opaque public type, which vouches for `A` and `B`. */
const registryOf = <A, B>(dispatcher: unknown): Registry<A, B> =>
  isObject(dispatcher) && dispatcher.brand === BRAND
    ? (dispatcher as unknown as Registry<A, B>)
    : mistake('Expected a Dispatcher: Dispatcher.make() gives an IO, so run it, as in Dispatcher.make()()')

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Makes a dispatcher with no handlers at each run.
 *
 * @example
 * import * as Dispatcher from 'unapply-ts/Dispatcher'
 *
 * const dispatcher = Dispatcher.make<string>()()
 *
 * assert.deepStrictEqual(await Dispatcher.dispatch('saved')(dispatcher)(), [])
 *
 * @category constructors
 * @since 0.1.0
 */
export const make =
  <A, B = unknown>(): IO<Dispatcher<A, B>> =>
  () =>
    // The fields of the public type exist for the type checker alone.
    ({ brand: BRAND, entries: new Set(), pacer: new Pacer() }) as never

// -------------------------------------------------------------------------------------
// operations
// -------------------------------------------------------------------------------------

/**
 * Adds a handler after the others, and gives the `IO` that removes it. Each run adds one more, even of the same partial
 * function. Removing it again does nothing.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as T from 'fp-ts/Task'
 * import * as Dispatcher from 'unapply-ts/Dispatcher'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const dispatcher = Dispatcher.make<string, number>()()
 * const remove = pipe(dispatcher, Dispatcher.register(PF.fromFunction((event: string) => T.of(event.length))))()
 * const saved = pipe(dispatcher, Dispatcher.dispatch('saved'))
 *
 * assert.deepStrictEqual(await saved(), [E.right(5)])
 * remove()
 * assert.deepStrictEqual(await saved(), [])
 *
 * @category operations
 * @since 0.1.0
 */
export const register = <A, T extends Task<unknown>>(
  pf: PartialFunction<A, T>
): ((dispatcher: { readonly _registers: (pf: PartialFunction<A, T>) => void }) => IO<IO<void>>) => {
  const handler = handlerOf(lift(pf))
  return (dispatcher) => {
    const { entries } = registryOf<A, unknown>(dispatcher)
    return () => {
      const entry = { handler }
      entries.add(entry)
      return () => void entries.delete(entry)
    }
  }
}

/**
 * Gives one `Try` for each handler that is defined at the event, or that throws in finding out. The handlers are those
 * registered when the task starts. Each is tested once and awaited in its turn, in the order of registration. A task
 * that throws, rejects or gives a left has failed.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as T from 'fp-ts/Task'
 * import * as Dispatcher from 'unapply-ts/Dispatcher'
 * import * as M from 'unapply-ts/Match'
 *
 * const dispatcher = Dispatcher.make<string, string>()()
 * const on = (event: string, task: T.Task<string>) =>
 *   pipe(dispatcher, Dispatcher.register(M.cases(M.when(event, () => task))))()
 *
 * on('saved', () => Promise.reject('no disk'))
 * on('opened', T.of('read'))
 * on('saved', T.of('logged'))
 *
 * assert.deepStrictEqual(await pipe(dispatcher, Dispatcher.dispatch('saved'))(), [E.left('no disk'), E.right('logged')])
 *
 * @category operations
 * @since 0.1.0
 */
export const dispatch =
  <const A extends Literal>(event: A) =>
  <B>(dispatcher: Pick<Dispatcher<A, B>, '_dispatches'>): Task<ReadonlyArray<Try<B>>> => {
    const { entries, pacer } = registryOf<A, B>(dispatcher)
    const run = async () => {
      const registered = Array.from(entries)
      // Even with no pause to make, the `await` empties the stack, so no chain of dispatches from handlers is too long.
      await pacer.pause()
      const outcomes: Array<Try<B>> = []
      for (const { handler } of registered) {
        const outcome = await handler(event)
        if (O.isSome(outcome)) outcomes.push(outcome.value)
      }
      return outcomes
    }
    return () => pacer.during(run)
  }
