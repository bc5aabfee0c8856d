/** Wires probes and cases into instructions. It works backwards, so that each knows what follows it. */
import { type Clause, type Probe, probe, probesOf } from '../compiler/clause.js'
import { INPUT } from '../compiler/position.js'
import { ARRAY, OBJECT } from '../compiler/operator.js'
import { type Bindings, type Case, conclude, MISS } from './case.js'
import type { Frame } from './frame.js'
import type { Generated } from './jit.js'
import { execute, instruction, type Instruction, REJECT } from './machine.js'

export const linkProbes = (probes: ReadonlyArray<Probe>, pass: Instruction, fail: Instruction): Instruction => {
  for (let index = probes.length - 1; index >= 0; index--) {
    const { kind, at, operand } = probes[index]!
    if (kind === 'or' || kind === 'not') {
      const onMatch = kind === 'or' ? pass : fail
      if (kind === 'or') pass = fail
      for (const one of operand.toReversed()) pass = linkProbes(probesOf(one), onMatch, pass)
    } else if (kind !== 'literal')
      pass = instruction(operand === OBJECT ? 'object' : operand === ARRAY ? 'array' : kind, at, operand, pass, fail)
    else if (operand.length === 1 && operand[0] === operand[0]) pass = instruction('is', at, operand[0], pass, fail)
    else pass = instruction('switch', at, new Map(operand.map((value) => [value, pass])), undefined, fail)
  }
  return pass
}

/** `clause` is that of the case, or what a tree has left of it. */
export const linkCase = (one: Case, { shapes, actions, names }: Clause, fail: Instruction): Instruction => {
  const binds = names.length > 0
  const end = (frame: Frame, bindings: Bindings | undefined) => {
    frame.isAfterHandler ||= one.mayDecline
    return conclude(one, binds ? bindings : undefined, frame.input)
  }
  const isBare = !binds && !one.guard && !one.mayDecline
  let rest = linkProbes(
    actions,
    instruction(isBare ? 'return' : 'try', INPUT, isBare ? one.handler : end, fail, fail),
    fail
  )
  // The keys keep the order of the pattern, as in generated code, whichever an alternative or a search binds first.
  if (actions.some(({ kind }) => kind === 'or' || kind === 'custom'))
    rest = linkProbes(
      names.map((name) => probe('bind', INPUT, name)),
      rest,
      fail
    )
  return linkProbes(shapes, binds ? instruction('open', INPUT, undefined, rest, fail) : rest, fail)
}

const ACCEPT = /*#__PURE__*/ instruction('return', INPUT, () => true)

/** Whether some probes pass. What they bind goes to `bindings`. */
export type Tester = (input: unknown, bindings?: Bindings, frame?: Frame) => boolean

export const testerOf = (probes: ReadonlyArray<Probe>): Tester => {
  const first = linkProbes(probes, ACCEPT, REJECT)
  return (input, bindings, frame) => execute(first, input, frame, bindings) === true
}

/** As generated code is called. */
export const interpret =
  (first: Instruction): Generated =>
  (input, onMiss, frame) => {
    const outcome = execute(first, input, frame)
    return outcome === MISS ? onMiss(input) : outcome
  }
