/**
 * Stages: partial functions that wrap others, as `PF.map`, `PF.andThen` and `PF.lazy` do.
 *
 * A stage never calls what it wraps. It returns a _move_, which says what to run and what to do with the outcome, and
 * one loop makes the moves. This is a trampoline, so no chain of stages is too long for the stack. `PF.map(f)` is in
 * essence:
 *
 *     stage((input, goal) => call(body, input, goal, (result) => done(f(result))))
 */
import { type Body, EMPTY, type Goal, type Member, type Runner, runnerFor, type Stage } from './body.js'
import { type Case, MISS, miss } from './case.js'

/** Takes a result or `MISS`, and says how to go on. */
type Resume = (outcome: unknown) => Move

/** Runs `callee` on `value`, and hands the outcome to `resume`. In a move with no callee, `value` is the outcome. */
export interface Move {
  readonly callee: Body | Runner | undefined
  readonly value: unknown
  readonly goal: Goal
  readonly resume: Resume | undefined
}

/** A runner that can also give its first move, so that a loop which is already going need not start another. */
interface Program extends Runner {
  readonly start: (input: unknown) => Move
}

const isProgram = (runner: Runner): runner is Program => 'start' in runner

/** All of a stage. `Stage` leaves out `start`, so that `body.ts` need not know of moves. */
interface FullStage extends Stage {
  readonly start: (input: unknown, goal: Goal) => Move
}

/** How the loop gets runners for the bodies and cases that it meets. `PF.explain` brings some that note each miss. */
export interface Strategy {
  readonly ofBody: (body: Body, goal: Goal) => Runner
  readonly ofCases: (cases: ReadonlyArray<Case>, goal: Goal) => Runner
}

/** The move that ends a stage with a result or `MISS`. */
export const done = (value: unknown): Move => ({ callee: undefined, value, goal: 'result', resume: undefined })

/** The move that runs `body`. A miss ends the stage, and so does a result unless there is an `onHit` to take it. */
export const call = (body: Body, value: unknown, goal: Goal, onHit?: Resume): Move => ({
  callee: body,
  value,
  goal,
  resume: onHit && ((outcome) => (outcome === MISS ? done(MISS) : onHit(outcome)))
})

/** Makes moves until one gives an outcome that nothing waits for. */
const drive = (first: Move, { ofBody }: Strategy): unknown => {
  const waiting: Array<Resume> = []
  let move = first
  for (;;) {
    const { callee, value, goal, resume } = move
    if (callee === undefined) {
      if (waiting.length === 0) return value
      move = waiting.pop()!(value)
    } else {
      if (resume !== undefined) waiting.push(resume)
      const runner = 'run' in callee ? callee : ofBody(callee, goal)
      move = isProgram(runner) ? runner.start(value) : done(runner.run(value, miss))
    }
  }
}

/** Gathers neighbouring cases into lists, so that each list can become one tree. No members make one empty list. */
const gatherCases = (members: ReadonlyArray<Member>): ReadonlyArray<Array<Case> | FullStage> => {
  if (members.length === 0) return [[]]
  const groups: Array<Array<Case> | FullStage> = []
  for (const member of members) {
    const last = groups.at(-1)
    // The cast holds because every stage comes from `stage` below.
    if (member.kind === 'stage') groups.push(member as FullStage)
    else if (Array.isArray(last)) last.push(member)
    else groups.push([member])
  }
  return groups
}

/** The runner that tries cases and stages in order. */
export const staged = (members: ReadonlyArray<Member>, goal: Goal, strategy: Strategy): Runner => {
  const program = (start: Program['start']): Program => ({
    start,
    run: (input, onMiss) => {
      const outcome = drive(start(input), strategy)
      return outcome === MISS ? onMiss(input) : outcome
    }
  })

  const runners = gatherCases(members).map((group) =>
    Array.isArray(group) ? strategy.ofCases(group, goal) : program((input) => group.start(input, goal))
  )
  if (runners.length === 1) return runners[0]!

  const tryFrom = (index: number, input: unknown): Move => {
    const isLast = index === runners.length - 1
    const resume: Resume | undefined = isLast
      ? undefined
      : (outcome) => (outcome === MISS ? tryFrom(index + 1, input) : done(outcome))
    return { callee: runners[index], value: input, goal, resume }
  }
  return program((input) => tryFrom(0, input))
}

const RUNNING: Strategy = { ofBody: (body, goal) => body.runner(goal), ofCases: runnerFor }

const runnerWithStages: Stage['runnerFor'] = (members, goal) => staged(members, goal, RUNNING)

/** A partial function of one stage, given how that makes its first move for an input. */
export const stage = (start: FullStage['start']): Body => {
  const member: FullStage = { kind: 'stage', runnerFor: runnerWithStages, start }
  return EMPTY.join(member)
}
