/**
 * What a partial function is at run time: cases joined in constant time, and stages that wrap other partial functions.
 */
import { constUndefined } from 'fp-ts/function'
import type { Callback, Case, Clause, OnMiss } from '../compiler/clause.js'
import { Matcher } from './matcher.js'
import { checkFunction, mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { normalise } from '../compiler/normalise.js'

/** Registered, so that two copies of the package know each other's partial functions. */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/PartialFunction')

export interface Runner {
  run(input: unknown, onMiss: OnMiss): unknown
}

/** A call wants the `result`, or only to know whether the input is in the `domain`, which spares the handlers. */
export type Goal = 'result' | 'domain'

export type Member = Case | Stage

interface Common {
  readonly brand: typeof BRAND
  /** The runners are kept with the partial function, so that it stays hot however often it is lifted or finished. */
  result: Runner | undefined
  domain: Runner | undefined
  /**
   * Bodies carry the code that runs them, so that a bundle holds the compiler only if it has a reusable match, and the
   * loop for stages only if it has a stage.
   */
  readonly runnerFor: (members: ReadonlyArray<Member>, goal: Goal) => Runner
}

interface Join extends Common {
  readonly kind: 'join'
  readonly left: Body | undefined
  readonly right: Body | Case | undefined
}

export interface Stage extends Common {
  readonly kind: 'stage'
}

export type Body = Join | Stage

const joinOf = (left: Join['left'], right: Join['right'], runnerFor: Join['runnerFor']): Body => ({
  kind: 'join',
  brand: BRAND,
  left,
  right,
  runnerFor,
  result: undefined,
  domain: undefined
})

export const join = (left: Body, right: Body | Case): Body => joinOf(left, right, left.runnerFor)

/** It is asked to run only lists without a stage. */
export const EMPTY: Body = /*#__PURE__*/ joinOf(undefined, undefined, (members, goal) =>
  matcherOf(members as ReadonlyArray<Case>, goal)
)

export const caseOf = (clause: Clause, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Case => ({
  kind: 'case',
  clause,
  guard,
  handler: checkFunction('A handler', handler),
  mayDecline
})

/** A body of one case, without a guard. */
export const single = (pattern: unknown, handler: Callback, mayDecline = false): Body =>
  join(EMPTY, caseOf(normalise(pattern), undefined, handler, mayDecline))

const isBody = (value: unknown): value is Body => isObject(value) && value.brand === BRAND

/** The way in from the opaque public type. */
export const bodyOf = (pf: unknown): Body =>
  isBody(pf) ? pf : mistake('Expected a partial function, such as a match from M.on() before its finisher')

/** The way out to the opaque public type, whose fields exist for the compiler alone. */
export const seal = (body: Body): never => body as never

/** The cases and stages of a body in order, each where it first occurs. */
export const membersOf = (body: Body): ReadonlyArray<Member> => {
  const members: Array<Member> = []
  const pending: Array<Join['right']> = [body]
  let seen: Set<Body> | undefined
  while (pending.length > 0) {
    const next = pending.pop()
    if (next?.kind === 'case') members.push(next)
    else if (next !== undefined && !seen?.has(next)) {
      seen?.add(next)
      if (next.kind === 'stage') members.push(next)
      else {
        // A case belongs to one join, so nothing can repeat until two whole bodies meet.
        if (next.right?.kind !== 'case') seen ??= new Set()
        pending.push(next.right, next.left)
      }
    }
  }
  return members
}

export const matcherOf = (cases: ReadonlyArray<Case>, goal: Goal): Runner =>
  new Matcher(
    goal === 'result' ? cases : cases.map((one) => (one.mayDecline ? one : { ...one, handler: constUndefined }))
  )

/** Runs `members` by the code of a stage among them, or else by that of `body`. */
export const runnerFor = (body: Body, members: ReadonlyArray<Member>, goal: Goal): Runner =>
  (members.find((member) => member.kind === 'stage') ?? body).runnerFor(members, goal)

export const runnerOf = (body: Body, goal: Goal): Runner => (body[goal] ??= runnerFor(body, membersOf(body), goal))

/** The total function that gives a body's result, or else that of `onMiss`. */
export const total = (body: Body, onMiss: OnMiss): ((input: unknown) => unknown) => {
  const runner = runnerOf(body, 'result')
  return (input) => runner.run(input, onMiss)
}
