/**
 * Runs matches without generating code. Each instruction asks one thing of one position, and names the next for either
 * answer. So alternatives and branches are only wiring, and one loop runs them all.
 */
import { isObject } from '../base/objects.js'
import { INPUT, type Position } from '../compiler/position.js'
import { type Test, passesTest } from '../compiler/operator.js'
import { type Bindings, MISS, miss, setBinding } from './case.js'
import { derive, fieldOf, type Frame, frameOf, read } from './frame.js'

interface Operands {
  readonly object: unknown
  readonly array: unknown
  readonly test: Test
  readonly is: unknown
  readonly switch: ReadonlyMap<unknown, Instruction>
  readonly present: unknown
  /** Starts the bindings of a case. */
  readonly open: unknown
  readonly bind: string
  readonly predicate: (value: unknown) => unknown
  readonly custom: { readonly run: (value: unknown, bindings: Bindings) => boolean }
  /** Ends the run, with a function that needs nothing but the input. */
  readonly return: (input: unknown) => unknown
  /** Gives a result, or `MISS` to go on. */
  readonly try: (frame: Frame, bindings?: Bindings) => unknown
  /** Says where to go on. */
  readonly seek: (frame: Frame) => Instruction
}

export type Instruction = {
  [Op in keyof Operands]: {
    readonly op: Op
    readonly at: Position
    readonly operand: Operands[Op]
    readonly pass: Instruction
    readonly fail: Instruction
  }
}[keyof Operands]

/** At run time, what stands for a user's function is that function. So the operand is taken on trust, and so
 * is an instruction that has no use for `pass` or `fail`. */
export const instruction = (
  op: keyof Operands,
  at: Position,
  operand: unknown,
  pass?: Instruction,
  fail?: Instruction
): Instruction => ({ op, at, operand, pass, fail }) as Instruction

export const REJECT: Instruction = /*#__PURE__*/ instruction('return', INPUT, miss)

/** The result, or `MISS`. Instructions that open no bindings of their own write to `bindings`.
 * A frame is made only when it is first needed. */
export const execute = (next: Instruction, input: unknown, frame?: Frame, bindings?: Bindings): unknown => {
  // The position last read and its parent, with their values. The next instruction is likely to look close by.
  let here: Position | undefined = INPUT
  let above: Position | undefined
  let value = input
  let parent: unknown
  for (;;) {
    const { op, at, operand, pass, fail } = next
    if (at !== here) {
      const up = at.parent
      if (up === undefined) value = input
      else {
        if (up !== above)
          parent = up === here ? value : up === INPUT ? input : read(up, (frame ??= frameOf(input)), here, value)
        value = at.derivation ? derive(at, parent, (frame ??= frameOf(input))) : fieldOf(parent, at.operand)
      }
      here = at
      above = up
    }
    switch (op) {
      case 'object':
        next = isObject(value) ? pass : fail
        break
      case 'is':
        next = value === operand ? pass : fail
        break
      case 'switch':
        next = operand.get(value) ?? fail
        break
      case 'return':
        return operand(value)
      case 'present':
        // Reading first is faster than `in`, and serves a Proxy that only has `get`.
        next = value !== undefined || (at.operand as PropertyKey) in (parent as object) ? pass : fail
        break
      case 'array':
        next = Array.isArray(value) ? pass : fail
        break
      case 'test':
        next = passesTest(operand, value) ? pass : fail
        break
      case 'open':
        bindings = {}
        next = pass
        break
      case 'seek':
        next = operand((frame ??= frameOf(input)))
        break
      case 'try': {
        // It stands at the input, so nothing that a handler might change is kept.
        const outcome = operand((frame ??= frameOf(input)), bindings)
        if (outcome !== MISS) return outcome
        next = fail
        break
      }
      default:
        // The value is handed over to user code, which may sort or pop a slice.
        here = undefined
        if (op === 'bind') setBinding(bindings!, operand, value)
        next = op === 'bind' || (op === 'custom' ? operand.run(value, bindings!) : operand(value)) ? pass : fail
    }
  }
}
