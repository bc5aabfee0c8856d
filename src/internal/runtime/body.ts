/**
 * A body is what a partial function, or a stored match before its finisher, is at run time: a list of cases and stages.
 * The list is kept as a binary tree of joins, so that adding a case or another body takes constant time and changes
 * neither. It is flattened when a runner is first needed.
 */
import { constUndefined } from 'fp-ts/function'
import { FORMAT } from '../base/version.js'
import { normalise } from '../compiler/normalise.js'
import { type Callback, type Case, caseOf, type OnMiss } from './case.js'
import { Matcher } from './matcher.js'
import { type Ongoing, refuseMatch } from './ongoing.js'

export interface Runner {
  run(input: unknown, onMiss: OnMiss): unknown
}

/** What a call is for: the `result`, or only to learn whether the input is in the `domain`, which skips handlers. */
export type Goal = 'result' | 'domain'

/** A partial function that wraps others (see `stages.ts`). It brings the code to run it, which other bundles lack. */
export interface Stage {
  readonly kind: 'stage'
  readonly runnerFor: (members: ReadonlyArray<Member>, goal: Goal) => Runner
}

export type Member = Case | Stage

export class Body implements Ongoing {
  readonly kind = 'join'
  readonly matchFormat: string = FORMAT
  readonly isInline = false
  /** The runner for each goal. The body keeps them, so that it stays hot however often it is lifted or finished. */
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

  /** The cases and stages in order. One that has been joined in several times is listed where it first occurs. */
  members(): ReadonlyArray<Member> {
    const members: Array<Member> = []
    const pending: Array<Body['right']> = [this]
    // Each member belongs to one join, so it can only repeat once two bodies have been joined. Most matches join none,
    // and never need this set.
    let seen: Set<Body> | undefined

    while (pending.length > 0) {
      const next = pending.pop()
      if (next === undefined) continue
      if (next.kind !== 'join') {
        members.push(next)
      } else if (!seen?.has(next)) {
        if (next.right?.kind === 'join') seen ??= new Set()
        seen?.add(next)
        pending.push(next.right, next.left)
      }
    }
    return members
  }
}

export const EMPTY: Body = /*#__PURE__*/ new Body()

export const runnerFor = (members: ReadonlyArray<Member>, goal: Goal): Runner => {
  const stage = members.find((member) => member.kind === 'stage')
  // The cast holds because a member that is no stage is a case.
  return stage ? stage.runnerFor(members, goal) : new Matcher(casesFor(members as ReadonlyArray<Case>, goal))
}

/** The cases as a goal needs them. A test of the domain calls only the handlers that may decline. */
export const casesFor = (cases: ReadonlyArray<Case>, goal: Goal): ReadonlyArray<Case> =>
  goal === 'result' ? cases : cases.map((one) => (one.mayDecline ? one : { ...one, handler: constUndefined }))

/** A body of one case, without a guard. */
export const single = (pattern: unknown, handler: Callback, mayDecline = false): Body =>
  EMPTY.add(pattern, undefined, handler, mayDecline)

/** The body behind the opaque public type. It goes by the format, since another installed copy has its own class. */
export const bodyOf = (pf: unknown): Body =>
  (pf as Body | undefined)?.matchFormat === FORMAT && !(pf as Ongoing).isInline ? (pf as Body) : refuseMatch(pf)

/** Gives a body the opaque public type, whose fields exist for the type checker alone. */
export const seal = (body: Body): never => body as never
