/** What a partial function is at run time: cases and stages, joined in constant time. */
import { constUndefined } from 'fp-ts/function'
import { FORMAT } from '../base/version.js'
import { normalise } from '../compiler/normalise.js'
import { type Callback, type Case, caseOf, type OnMiss } from './case.js'
import { Matcher } from './matcher.js'
import { type Ongoing, refuseMatch } from './ongoing.js'

export interface Runner {
  run(input: unknown, onMiss: OnMiss): unknown
}

/** A call wants the `result`, or only to know whether the input is in the `domain`, which spares the handlers. */
export type Goal = 'result' | 'domain'

/** A partial function that wraps others. It brings the code that runs a list with stages in it. */
export interface Stage {
  readonly kind: 'stage'
  readonly runnerFor: (members: ReadonlyArray<Member>, goal: Goal) => Runner
}

export type Member = Case | Stage

export class Body implements Ongoing {
  readonly kind = 'join'
  readonly matchFormat: string = FORMAT
  readonly isInline = false
  /** The runners are kept with the partial function, so that it stays hot however often it is lifted or finished. */
  result: Runner | undefined = undefined
  domain: Runner | undefined = undefined

  constructor(
    readonly left?: Body,
    readonly right?: Body | Member
  ) {}

  join(right: Body | Member): Body {
    return new Body(this, right)
  }

  add(pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Body {
    return this.join(caseOf(pattern, normalise(pattern), guard, handler, mayDecline))
  }

  /** The total function that gives the result, or else that of `onMiss`. */
  finish(onMiss: OnMiss): (input: unknown) => unknown {
    const runner = this.runner('result')
    return (input) => runner.run(input, onMiss)
  }

  runner(goal: Goal): Runner {
    return (this[goal] ??= runnerFor(this.members(), goal))
  }

  /** The cases and stages in order, each where it first occurs. */
  members(): ReadonlyArray<Member> {
    const members: Array<Member> = []
    const pending: Array<Body['right']> = [this]
    let seen: Set<Body> | undefined
    while (pending.length > 0) {
      const next = pending.pop()
      if (next?.kind !== 'join') {
        if (next) members.push(next)
      } else if (!seen?.has(next)) {
        // A member belongs to one join, so nothing can repeat until two whole bodies meet.
        if (next.right?.kind === 'join') seen ??= new Set()
        seen?.add(next)
        pending.push(next.right, next.left)
      }
    }
    return members
  }
}

export const EMPTY: Body = /*#__PURE__*/ new Body()

export const runnerFor = (members: ReadonlyArray<Member>, goal: Goal): Runner =>
  members.find((member) => member.kind === 'stage')?.runnerFor(members, goal) ??
  // With no stage among them, all are cases.
  new Matcher(casesFor(members as ReadonlyArray<Case>, goal))

export const casesFor = (cases: ReadonlyArray<Case>, goal: Goal): ReadonlyArray<Case> =>
  goal === 'result' ? cases : cases.map((one) => (one.mayDecline ? one : { ...one, handler: constUndefined }))

/** A body of one case, without a guard. */
export const single = (pattern: unknown, handler: Callback, mayDecline = false): Body =>
  EMPTY.add(pattern, undefined, handler, mayDecline)

/** The way in from the opaque public type. Another copy's bodies are no instances of our class. */
export const bodyOf = (pf: unknown): Body =>
  (pf as Body | undefined)?.matchFormat === FORMAT && !(pf as Ongoing).isInline ? (pf as Body) : refuseMatch(pf)

/** The way out to the opaque public type, whose fields exist for the type checker alone. */
export const seal = (body: Body): never => body as never
