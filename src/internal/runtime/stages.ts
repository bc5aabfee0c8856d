/**
 * Partial functions that wrap others. A stage does not call what it wraps: it says what to call and what to do with the
 * outcome, and one loop does the calling. So no chain of stages is too long for the stack.
 */
import type { Case } from '../compiler/clause.js'
import { MISS, miss } from './interpret.js'
import { type Body, BRAND, type Goal, matcherOf, type Member, type Runner, runnerOf, type Stage } from './body.js'

/** Gets a result or `MISS`. */
type Resume = (outcome: unknown) => Move

export type Move =
  | { readonly runner: undefined; readonly outcome: unknown }
  | { readonly runner: Runner | Program; readonly input: unknown; readonly resume: Resume | undefined }

/** A runner that the loop can step into. */
interface Program extends Runner {
  readonly start: (input: unknown) => Move
}

interface Wrapper extends Stage {
  readonly start: (input: unknown, goal: Goal) => Move
}

export const done = (outcome: unknown): Move => ({ runner: undefined, outcome })

/** Runs `body`. A miss is final, and a result goes to `onHit`, if there is one. */
export const call = (body: Body, input: unknown, goal: Goal, onHit?: Resume): Move => ({
  runner: runnerOf(body, goal),
  input,
  resume: onHit && ((outcome) => (outcome === MISS ? done(MISS) : onHit(outcome)))
})

const drive = (first: Move): unknown => {
  const waiting: Array<Resume> = []
  let move = first
  for (;;) {
    if (move.runner === undefined) {
      const resume = waiting.pop()
      if (resume === undefined) return move.outcome
      move = resume(move.outcome)
    } else {
      if (move.resume !== undefined) waiting.push(move.resume)
      move = 'start' in move.runner ? move.runner.start(move.input) : done(move.runner.run(move.input, miss))
    }
  }
}

const program = (start: Program['start']): Program => ({
  start,
  run: (input, onMiss) => {
    const outcome = drive(start(input))
    return outcome === MISS ? onMiss(input) : outcome
  }
})

/** One runner for each stage, and one matcher for each run of cases between them. */
const segmentsOf = (members: ReadonlyArray<Member>, goal: Goal): ReadonlyArray<Runner> => {
  const segments: Array<Array<Case> | Wrapper> = []
  for (const member of members) {
    const last = segments.at(-1)
    // `stage` below is the only maker of stages, and it makes wrappers.
    if (member.kind === 'stage') segments.push(member as Wrapper)
    else if (Array.isArray(last)) last.push(member)
    else segments.push([member])
  }
  return segments.map((segment) =>
    Array.isArray(segment) ? matcherOf(segment, goal) : program((input) => segment.start(input, goal))
  )
}

const withStages: Stage['runnerFor'] = (members, goal) => {
  const segments = segmentsOf(members, goal)
  const from = (index: number, input: unknown): Move => ({
    runner: segments[index]!,
    input,
    resume:
      index + 1 < segments.length ? (outcome) => (outcome === MISS ? from(index + 1, input) : done(outcome)) : undefined
  })
  return segments.length === 1 ? segments[0]! : program((input) => from(0, input))
}

export const stage = (start: Wrapper['start']): Wrapper => ({
  kind: 'stage',
  brand: BRAND,
  runnerFor: withStages,
  start,
  result: undefined,
  domain: undefined
})
