/**
 * Wires probes and cases into instructions for the machine. An instruction names those that follow it, so everything is
 * linked from last to first: each function is told where to go on a `pass` and on a `fail`, and gives its own entry.
 */
import { type Clause, type Probe, probe, probesOf } from '../compiler/clause.js'
import { ARRAY, OBJECT } from '../compiler/operator.js'
import { INPUT } from '../compiler/position.js'
import { type Bindings, type Case, conclude, MISS } from './case.js'
import type { Frame } from './frame.js'
import type { Generated } from './jit.js'
import { execute, type Instruction, instruction, REJECT } from './machine.js'

const linkProbe = ({ kind, at, operand }: Probe, pass: Instruction, fail: Instruction): Instruction => {
  switch (kind) {
    case 'literal': {
      // `===` never finds `NaN`, but a Map does.
      const isOneComparison = operand.length === 1 && !Number.isNaN(operand[0])
      if (isOneComparison) return instruction('is', at, operand[0], pass, fail)
      return instruction('switch', at, new Map(operand.map((value) => [value, pass])), undefined, fail)
    }
    case 'test':
      if (operand === OBJECT) return instruction('object', at, operand, pass, fail)
      if (operand === ARRAY) return instruction('array', at, operand, pass, fail)
      return instruction('test', at, operand, pass, fail)
    case 'or':
    case 'not': {
      // Each clause that fails leads to the next. A `not` is an `or` with its two exits swapped.
      const onAnyMatch = kind === 'or' ? pass : fail
      let entry = kind === 'or' ? fail : pass
      for (const clause of operand.toReversed()) entry = linkProbes(probesOf(clause), onAnyMatch, entry)
      return entry
    }
    default:
      return instruction(kind, at, operand, pass, fail)
  }
}

/** Goes to `pass` once all the probes have passed, and to `fail` as soon as one fails. */
export const linkProbes = (probes: ReadonlyArray<Probe>, pass: Instruction, fail: Instruction): Instruction => {
  let entry = pass
  for (let index = probes.length - 1; index >= 0; index--) entry = linkProbe(probes[index]!, entry, fail)
  return entry
}

/** The instruction that calls the guard and the handler of a case whose pattern has matched. */
const linkEnding = (matched: Case, hasNames: boolean, fail: Instruction): Instruction => {
  const needsOnlyInput = !hasNames && !matched.guard && !matched.mayDecline
  if (needsOnlyInput) return instruction('return', INPUT, matched.handler, fail, fail)

  const attempt = (frame: Frame, bindings: Bindings | undefined) => {
    frame.isAfterHandler ||= matched.mayDecline
    // Without names of its own, the case would see the bindings that an earlier one left.
    return conclude(matched, hasNames ? bindings : undefined, frame.input)
  }
  return instruction('try', INPUT, attempt, fail, fail)
}

/**
 * Links the shapes of a case, a new object for its bindings, its actions and its ending, to run in that order. The
 * clause is that of the case, or what a tree has left of it.
 */
export const linkCase = (linked: Case, { shapes, actions, names }: Clause, fail: Instruction): Instruction => {
  const hasNames = names.length > 0
  let entry = linkProbes(actions, linkEnding(linked, hasNames, fail), fail)

  // The keys of the bindings must be in the order written, as in generated code. Binding each name to a dummy fixes it.
  const mayBindOutOfOrder = actions.some(({ kind }) => kind === 'or' || kind === 'custom')
  if (mayBindOutOfOrder) {
    const dummies = names.map((name) => probe('bind', INPUT, name))
    entry = linkProbes(dummies, entry, fail)
  }

  if (hasNames) entry = instruction('open', INPUT, undefined, entry, fail)
  return linkProbes(shapes, entry, fail)
}

const ACCEPT = /*#__PURE__*/ instruction('return', INPUT, () => true)

/** Tells whether some probes pass for an input. What they bind goes to `bindings`. */
export type Tester = (input: unknown, bindings?: Bindings, frame?: Frame) => boolean

export const testerOf = (probes: ReadonlyArray<Probe>): Tester => {
  const entry = linkProbes(probes, ACCEPT, REJECT)
  return (input, bindings, frame) => execute(entry, input, frame, bindings) === true
}

/** Wraps instructions in a function that can stand in for generated code. */
export const interpret =
  (entry: Instruction): Generated =>
  (input, onMiss, frame) => {
    const outcome = execute(entry, input, frame)
    return outcome === MISS ? onMiss(input) : outcome
  }
