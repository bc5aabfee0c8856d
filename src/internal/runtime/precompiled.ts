/**
 * A partial function whose cases the plugin has compiled to one function. It can be run, but it has no list of cases,
 * so it cannot be joined, extended or explained. It imports nothing of the engine, and so keeps that out of a bundle.
 *
 * The plugin may hand one only to these, which do no more than run their argument:
 *
 * - `PartialFunction`: `lift`, `isDefinedAt`, `apply`, `applyOrElse(onMiss)`, `runWith(action)`, `collect` and
 *   `collectFirst`
 * - `Option`: `collect`
 * - `Either`, `TaskEither`, `ReaderTaskEither`, `Try` and `TaskTry`: `collect`, `recover` and `recoverWith`
 * - `EitherT`: `collect(F)`, `recover(F)` and `recoverWith(M)`
 * - `Plated`: `collect(plate)`, `transformUp(plate)`, `transformDown(plate)` and `rewrite(plate)`
 * - `Mailbox`: `serve` and `take`
 * - `Dispatcher`: `register`
 */
import { FORMAT } from '../base/version.js'
import type { Body, Goal, Runner } from './body.js'
import type { OnMiss } from './case.js'

/**
 * Gives the result of the first case that applies, or else that of `onMiss(input)`. A test of the domain sets
 * `isOnlyAsked`: the handlers that cannot decline are then skipped, and a hit may give anything. Other calls omit it.
 */
export type CompiledCases = (input: unknown, onMiss: OnMiss, isOnlyAsked?: boolean) => unknown

class Precompiled implements Pick<Body, 'matchFormat' | 'isInline' | 'runner' | 'finish'> {
  readonly matchFormat: string = FORMAT
  readonly isInline = false

  constructor(private readonly compiled: CompiledCases) {}

  runner(goal: Goal): Runner {
    const { compiled } = this
    return { run: goal === 'result' ? compiled : (input, onMiss) => compiled(input, onMiss, true) }
  }

  finish(onMiss: OnMiss): (input: unknown) => unknown {
    const { compiled } = this
    return (input) => compiled(input, onMiss)
  }
}

/** The public type of a partial function is opaque, and compiled code has no types. */
export const precompiled = (compiled: CompiledCases): never => new Precompiled(compiled) as never
