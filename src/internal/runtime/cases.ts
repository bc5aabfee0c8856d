/**
 * `M.cases` at run time. Such cases are usually made anew at each call and used a few times, so making them only keeps
 * the steps, and running them is an inline match. The stored match of the same steps is made when something needs it.
 */
import { checkFunction } from '../base/arguments.js'
import { FORMAT } from '../base/version.js'
import { type Body, bodyOf, EMPTY, type Goal, type Member, type Runner } from './body.js'
import type { Callback, OnMiss } from './case.js'
import { start } from './inline.js'
import { type Ongoing, ongoing } from './ongoing.js'

type Step = (match: Ongoing) => Ongoing

/**
 * How many calls run inline. By then they have cost about as much as making the stored match would, so making it in
 * vain at most doubles the time.
 */
export const INLINE_CALLS = 1000

const applySteps = (steps: ReadonlyArray<Step>, first: Ongoing): Ongoing => {
  let match = first
  for (const step of steps) match = step(match)
  return ongoing(match)
}

/** Runs the steps as an inline match at first, and as a stored one once they are hot. */
class CasesRunner implements Runner {
  private calls = 0

  constructor(private readonly cases: Cases) {}

  run(input: unknown, onMiss: OnMiss): unknown {
    if (this.calls >= INLINE_CALLS) return this.cases.right.runner('result').run(input, onMiss)
    this.calls++
    return applySteps(this.cases.steps, start(input)).finish(onMiss)
  }
}

/** Other bodies see this one as a join with nothing on its left, and the stored match on its right. */
class Cases implements Body {
  readonly kind = 'join'
  readonly matchFormat: string = FORMAT
  readonly isInline = false
  result: Runner | undefined = undefined
  domain: Runner | undefined = undefined
  private stored: Body | undefined = undefined

  constructor(readonly steps: ReadonlyArray<Step>) {}

  get right(): Body {
    return (this.stored ??= bodyOf(applySteps(this.steps, EMPTY)))
  }

  join(right: Body | Member): Body {
    return EMPTY.join(this).join(right)
  }

  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Body {
    return this.right.add(pattern, guard, handler, mayDecline)
  }

  finish(onMiss: OnMiss): (input: unknown) => unknown {
    const runner = this.runner('result')
    return (input) => runner.run(input, onMiss)
  }

  /** An inline match cannot skip its handlers, so a test of the domain needs the stored one. */
  runner(goal: Goal): Runner {
    return (this[goal] ??= goal === 'result' ? new CasesRunner(this) : this.right.runner(goal))
  }

  members(): ReadonlyArray<Member> {
    return this.right.members()
  }
}

export const cases = (...steps: ReadonlyArray<Step>): Body => {
  for (const step of steps) checkFunction('A step of M.cases, such as M.when(…),', step)
  return new Cases(steps)
}
