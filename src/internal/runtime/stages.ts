/**
 * Partial functions that wrap others. A stage does not call what it wraps: it says what to call and what to do with the
 * outcome, and one loop does the calling. So no chain of stages is too long for the stack.
 */
import { type Body, EMPTY, type Goal, type Member, type Runner, runnerFor, type Stage } from './body.js'
import { type Case, MISS, miss } from './case.js'

/** Gets a result or `MISS`. */
type Resume = (outcome: unknown) => Move

/** Runs the callee on the value; without one, the value is the outcome. */
export interface Move {
  readonly callee: Body | Runner | undefined
  readonly value: unknown
  readonly goal: Goal
  readonly resume: Resume | undefined
}

/** A runner that the loop can step into. */
interface Program extends Runner {
  readonly start: (input: unknown) => Move
}

const isProgram = (runner: Runner): runner is Program => 'start' in runner

interface Wrapper extends Stage {
  readonly start: (input: unknown, goal: Goal) => Move
}

/** How to run the parts of a partial function: for its result, or so as to explain it. */
export interface Strategy {
  readonly ofBody: (body: Body, goal: Goal) => Runner
  readonly ofCases: (cases: ReadonlyArray<Case>, goal: Goal) => Runner
}

export const done = (value: unknown): Move => ({ callee: undefined, value, goal: 'result', resume: undefined })

/** Runs `body`. A miss is final, and a result goes to `onHit`, if there is one. */
export const call = (body: Body, value: unknown, goal: Goal, onHit?: Resume): Move => ({
  callee: body,
  value,
  goal,
  resume: onHit && ((outcome) => (outcome === MISS ? done(MISS) : onHit(outcome)))
})

const drive = (first: Move, { ofBody }: Strategy): unknown => {
  const waiting: Array<Resume> = []
  for (let move = first; ;) {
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

export const staged = (members: ReadonlyArray<Member>, goal: Goal, strategy: Strategy): Runner => {
  const program = (start: Program['start']): Program => ({
    start,
    run: (input, onMiss) => {
      const outcome = drive(start(input), strategy)
      return outcome === MISS ? onMiss(input) : outcome
    }
  })

  const groups: Array<Array<Case> | Wrapper> = members.length === 0 ? [[]] : []
  for (const member of members) {
    const last = groups.at(-1)
    // `stage` below is the only maker of stages, and it makes wrappers.
    if (member.kind === 'stage') groups.push(member as Wrapper)
    else if (Array.isArray(last)) last.push(member)
    else groups.push([member])
  }
  const runners = groups.map((group) =>
    Array.isArray(group) ? strategy.ofCases(group, goal) : program((input) => group.start(input, goal))
  )

  const from = (index: number, value: unknown): Move => ({
    callee: runners[index],
    value,
    goal,
    resume:
      index + 1 < runners.length ? (outcome) => (outcome === MISS ? from(index + 1, value) : done(outcome)) : undefined
  })
  return runners.length === 1 ? runners[0]! : program((input) => from(0, input))
}

const RUNNING: Strategy = { ofBody: (body, goal) => body.runner(goal), ofCases: runnerFor }

const withStages: Stage['runnerFor'] = (members, goal) => staged(members, goal, RUNNING)

export const stage = (start: Wrapper['start']): Body => {
  const wrapper: Wrapper = { kind: 'stage', runnerFor: withStages, start }
  return EMPTY.join(wrapper)
}
