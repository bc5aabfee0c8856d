/**
 * Keeps handlers that feed one another from starving the event loop, since awaiting a settled promise lets no timer
 * fire. The pacer sets a timer of its own, the witness. If that has not fired after a while, the event loop is being
 * held up, and the work waits for it. Work that already lets the event loop turn never waits.
 */
import { constVoid, type LazyArg } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import { startTimer } from '../../base/timer.js'

/** Waiting for a timer costs about a millisecond, so this keeps the loss to a tenth. */
const LONGEST_RUN_MILLIS = 10

export class Pacer {
  private witness: { readonly since: number; readonly fired: Promise<void> } | undefined = undefined
  private cancel: IO<void> = constVoid
  /** How many calls of `during` have not ended. */
  private running = 0

  /** Runs work that calls `pause`. Once all such work has ended, no timer is left. */
  async during<A>(work: LazyArg<Promise<A>>): Promise<A> {
    this.running++
    try {
      return await work()
    } finally {
      this.running--
      if (this.running === 0) this.dismissWitness()
    }
  }

  /** What to await before the next handler, if timers have been held up for too long. */
  pause(): Promise<void> | undefined {
    this.witness ??= { since: Date.now(), fired: this.nextTurn() }
    // The clock may have been set back.
    const isOverdue = Math.abs(Date.now() - this.witness.since) >= LONGEST_RUN_MILLIS
    return isOverdue ? this.witness.fired : undefined
  }

  private nextTurn(): Promise<void> {
    return new Promise((resolve) => {
      this.cancel = startTimer(0, () => {
        this.dismissWitness()
        resolve()
      })
    })
  }

  private dismissWitness(): void {
    this.cancel()
    this.witness = undefined
  }
}
