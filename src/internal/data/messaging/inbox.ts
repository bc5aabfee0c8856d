/** What a mailbox is at run time: the messages that wait for a receiver, and the receivers that wait for a message. */
import * as E from 'fp-ts/Either'
import { constVoid } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { startTimer } from '../../base/timer.js'
import type { Closed, Failed, Full, Timeout } from './errors.js'
import { Pacer } from './pacer.js'
import { type Link, Queue } from './queue.js'

/** Registered, so that two copies of the package know each other's boxes. */
const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/Mailbox')

type Taken<B> = E.Either<Closed | Timeout | Failed, B>

interface Taker<A> {
  /** `none` if the taker has no use for the message, and waits on. */
  readonly look: (message: A) => O.Option<Taken<unknown>>
  readonly settle: (outcome: Taken<unknown>) => void
}

const look = <A, B>(lifted: (a: A) => O.Option<B>, message: A): O.Option<Taken<B>> => {
  try {
    const found = lifted(message)
    return O.isSome(found) ? O.some(E.right(found.value)) : O.none
  } catch (error) {
    return O.some(E.left({ _tag: 'Failed', error }))
  }
}

export class Inbox<A> {
  readonly brand: typeof BRAND = BRAND
  /** Every waiting taker has seen and declined each of these, so none need look twice. */
  private readonly messages = new Queue<A>()
  private readonly takers = new Queue<Taker<A>>()
  /** The sends, takes and closes that are not done yet. The first is running. */
  private readonly operations = new Queue<IO<void>>()
  /** How many more messages fit. One holds its place from when it is accepted, even if it is not yet queued. */
  private room: number
  /** While `closing`, it accepts nothing, but what it has accepted may be still on its way to the takers. */
  private state: 'open' | 'closing' | 'closed' = 'open'
  private isServed = false
  private readonly pacer = new Pacer()
  private wake: IO<void> = constVoid

  constructor(capacity: number) {
    this.room = capacity
  }

  send(message: A): E.Either<Full | Closed, void> {
    if (this.state !== 'open') return E.left({ _tag: 'Closed' })
    let accepted = this.room > 0
    if (accepted) {
      this.room--
      this.inTurn(() => (this.offer(message) ? this.room++ : this.enqueue(message)))
    } else if (this.operations.first === undefined) {
      // A taker needs no room. But the sender needs its answer now, so this cannot wait behind another operation.
      this.inTurn(() => (accepted = this.offer(message)))
    }
    return accepted ? E.right(undefined) : E.left({ _tag: 'Full' })
  }

  take<B>(lifted: (a: A) => O.Option<B>, millis: number): Promise<Taken<B>> {
    return new Promise((resolve) =>
      this.inTurn(() => {
        for (let link = this.messages.first; link !== undefined; link = link.next) {
          const outcome = look(lifted, link.value)
          if (O.isNone(outcome)) continue
          if (E.isRight(outcome.value)) this.dequeue(link)
          return resolve(outcome.value)
        }
        if (this.state === 'closed') return resolve(E.left({ _tag: 'Closed' }))
        if (millis === 0) return resolve(E.left({ _tag: 'Timeout' }))
        const cancel = startTimer(millis, () => this.takers.remove(waiting).settle(E.left({ _tag: 'Timeout' })))
        const waiting = this.takers.push({
          look: (message) => look(lifted, message),
          settle: (outcome) => {
            cancel()
            // A right can only have come from this taker's own `look`.
            resolve(outcome as Taken<B>)
          }
        })
      })
    )
  }

  close(): void {
    if (this.state !== 'open') return
    this.state = 'closing'
    this.inTurn(() => {
      this.state = 'closed'
      while (this.takers.first !== undefined) this.takers.remove(this.takers.first).settle(E.left({ _tag: 'Closed' }))
      this.wake()
    })
  }

  /** If `handle` rejects, so does this. The other messages then stay queued, for another server. */
  async serve(handle: (message: A) => Promise<void>): Promise<void> {
    if (this.isServed)
      throw new Error('This Mailbox is being served already: join the handlers with orElse, and serve once')
    this.isServed = true
    try {
      await this.pacer.during(() => this.drain(handle))
    } finally {
      this.isServed = false
    }
  }

  private async drain(handle: (message: A) => Promise<void>): Promise<void> {
    // From here on the loop runs on a stack of its own: never inside a sender, nor in the middle of an operation.
    await Promise.resolve()
    while (this.messages.first !== undefined || this.state !== 'closed') {
      const next = this.messages.first
      if (next === undefined) await new Promise<void>((resolve) => (this.wake = resolve))
      // After a pause the loop looks again, since a taker may have had the message meanwhile.
      else await (this.pacer.pause() ?? handle(this.dequeue(next)))
    }
  }

  /**
   * A taker's guard or handler may use the box in the middle of an operation. What it asks for is done after that
   * operation, so that no message overtakes another and no queue changes under a loop.
   */
  private inTurn(operation: IO<void>): void {
    const { operations } = this
    const isRunning = operations.first !== undefined
    operations.push(operation)
    if (isRunning) return
    while (operations.first !== undefined) {
      const link = operations.first
      try {
        link.value()
      } finally {
        operations.remove(link)
      }
    }
  }

  /** Shows a new message to the takers, oldest first, and says whether one took it. */
  private offer(message: A): boolean {
    for (let link = this.takers.first, next; link !== undefined; link = next) {
      next = link.next
      const outcome = link.value.look(message)
      if (O.isNone(outcome)) continue
      this.takers.remove(link).settle(outcome.value)
      if (E.isRight(outcome.value)) return true
    }
    return false
  }

  private enqueue(message: A): void {
    const { wake } = this
    this.messages.push(message)
    this.wake = constVoid
    wake()
  }

  private dequeue(link: Link<A>): A {
    this.room++
    return this.messages.remove(link)
  }
}

/** The way in from the opaque public type, which vouches for `A`. */
export const boxOf = <A>(box: unknown): Inbox<A> =>
  isObject(box) && box.brand === BRAND
    ? (box as unknown as Inbox<A>)
    : mistake('Expected a Mailbox: Mailbox.make() gives an IO, so run it, as in Mailbox.make()()')
