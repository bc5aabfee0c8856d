/** A match on one value. Each step runs as it is added, so there is no list of cases to build. */
import { checkFunction } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { FORMAT } from '../base/version.js'
import type { Body } from './body.js'
import { type Bindings, type Callback, conclude, MISS, type OnMiss } from './case.js'
import { newReading } from './direct.js'
import { type Ongoing, ongoing } from './ongoing.js'

export class Inline implements Ongoing {
  readonly matchFormat: string = FORMAT
  readonly isInline = true

  constructor(
    readonly input: unknown,
    /** The result, or `MISS` while no case has applied. */
    readonly outcome: unknown,
    /** The partial functions that `orElse` has tried. */
    readonly tried?: Body
  ) {}

  settle(outcome: unknown, tried = this.tried): Inline {
    return new Inline(this.input, outcome, tried)
  }

  /** Kept small, so that V8 inlines it wherever a case is passed over. */
  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Inline {
    return this.outcome !== MISS || (typeof pattern === 'string' && pattern !== this.input)
      ? this
      : this.attempt(pattern, guard, handler, mayDecline)
  }

  private attempt(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Inline {
    const { input } = this
    let bindings: Bindings | undefined
    if (isObject(pattern) || pattern !== input) {
      const reading = newReading()
      if (!reading.fits(pattern, input, 0) || reading.waiting?.some((passes) => !passes())) return this
      bindings = reading.bindings
    }
    return this.settle(conclude({ guard, handler: checkFunction('A handler', handler), mayDecline }, bindings, input))
  }

  finish(onMiss: OnMiss): unknown {
    return this.outcome === MISS ? onMiss(this.input) : this.outcome
  }
}

export const start = (input: unknown): Inline => new Inline(input, MISS)

export const isInline = (match: Ongoing): match is Inline => ongoing(match).isInline
