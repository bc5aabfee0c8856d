/** A time-out of any length. */
import { constVoid } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import { checkNumber } from './arguments.js'

// Every platform has these, but the language's own types do not.
declare const setTimeout: (callback: () => void, millis: number) => unknown
declare const clearTimeout: (timer: unknown) => void

/** The longest delay that `setTimeout` takes. It fires at once for a longer one. */
const LONGEST = 2 ** 31 - 1

export const checkMillis = (role: string, millis: number): void =>
  checkNumber(`${role} must be milliseconds from 0 up, or Infinity`, millis, (n) => n >= 0)

/** Starts the timer, and gives what cancels it. */
export const startTimer = (millis: number, onExpiry: () => void): IO<void> => {
  if (millis === Infinity) return constVoid
  let timer: unknown
  const wait = (left: number): void => {
    timer = left > LONGEST ? setTimeout(() => wait(left - LONGEST), LONGEST) : setTimeout(onExpiry, left)
  }
  // `setTimeout` drops a fraction, which would end the wait early.
  wait(Math.ceil(millis))
  return () => clearTimeout(timer)
}
