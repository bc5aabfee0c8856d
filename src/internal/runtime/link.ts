/** Wires steps and cases into instructions. It works backwards, so that each knows what follows it. */
import { type Clause, type Step, step, stepsOf } from '../compiler/clause.js'
import { INPUT } from '../compiler/position.js'
import { ARRAY, OBJECT } from '../compiler/operator.js'
import { type Bound, type Case, conclude, MISS } from './case.js'
import type { Frame } from './frame.js'
import type { Generated } from './jit.js'
import { execute, instruction, type Instruction, REJECT } from './machine.js'

export const linkSteps = (steps: ReadonlyArray<Step>, pass: Instruction, fail: Instruction): Instruction => {
  for (let index = steps.length - 1; index >= 0; index--) {
    const { kind, at, operand } = steps[index]!
    if (kind === 'or' || kind === 'not') {
      const onMatch = kind === 'or' ? pass : fail
      if (kind === 'or') pass = fail
      for (const one of operand.toReversed()) pass = linkSteps(stepsOf(one), onMatch, pass)
    } else if (kind !== 'literal')
      pass = instruction(operand === OBJECT ? 'object' : operand === ARRAY ? 'array' : kind, at, operand, pass, fail)
    else if (operand.length === 1 && operand[0] === operand[0]) pass = instruction('is', at, operand[0], pass, fail)
    else pass = instruction('switch', at, new Map(operand.map((value) => [value, pass])), undefined, fail)
  }
  return pass
}

/** `clause` is that of the case, or what a tree has left of it. */
export const linkCase = (one: Case, { shapes, steps, names }: Clause, fail: Instruction): Instruction => {
  const binds = names.length > 0
  const end = (frame: Frame, bindings: Bound | undefined) => {
    frame.isAfterHandler ||= one.mayDecline
    return conclude(one, binds ? bindings : undefined, frame.input)
  }
  const isBare = !binds && !one.guard && !one.mayDecline
  let rest = linkSteps(
    steps,
    instruction(isBare ? 'return' : 'try', INPUT, isBare ? one.handler : end, fail, fail),
    fail
  )
  // The keys keep the order of the pattern, as in generated code, whichever an alternative or a search binds first.
  if (steps.some(({ kind }) => kind === 'or' || kind === 'custom'))
    rest = linkSteps(
      names.map((name) => step('bind', INPUT, name)),
      rest,
      fail
    )
  return linkSteps(shapes, binds ? instruction('open', INPUT, undefined, rest, fail) : rest, fail)
}

const ACCEPT = /*#__PURE__*/ instruction('return', INPUT, () => true)

/** Whether some steps pass. What they bind goes to `bindings`. */
export type Check = (input: unknown, bindings?: Bound, frame?: Frame) => boolean

export const checkOf = (steps: ReadonlyArray<Step>): Check => {
  const first = linkSteps(steps, ACCEPT, REJECT)
  return (input, bindings, frame) => execute(first, input, frame, bindings) === true
}

/** As generated code is called. */
export const interpret =
  (first: Instruction): Generated =>
  (input, onMiss, frame) => {
    const outcome = execute(first, input, frame)
    return outcome === MISS ? onMiss(input) : outcome
  }
