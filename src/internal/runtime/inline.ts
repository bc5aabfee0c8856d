/** An inline match, which `M.value` starts. Each case is tried as it is added, so no list of cases is built. */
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

  /** The same match with another outcome. */
  settle(outcome: unknown, tried = this.tried): Inline {
    return new Inline(this.input, outcome, tried)
  }

  /** This method is kept small, so that V8 inlines it wherever a case is passed over. */
  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Inline {
    if (this.outcome !== MISS) return this
    if (typeof pattern === 'string' && pattern !== this.input) return this
    return this.attempt(pattern, guard, handler, mayDecline)
  }

  private attempt(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Inline {
    const { input } = this
    let bindings: Bindings | undefined
    const isEqualLiteral = !isObject(pattern) && pattern === input
    if (!isEqualLiteral) {
      const reading = newReading()
      if (!reading.fits(pattern, input, 0)) return this
      if (reading.waiting?.some((passes) => !passes())) return this
      bindings = reading.bindings
    }
    checkFunction('A handler', handler)
    return this.settle(conclude({ guard, handler, mayDecline }, bindings, input))
  }

  finish(onMiss: OnMiss): unknown {
    return this.outcome === MISS ? onMiss(this.input) : this.outcome
  }
}

export const start = (input: unknown): Inline => new Inline(input, MISS)

export const isInline = (match: Ongoing): match is Inline => ongoing(match).isInline
