/**
 * The machine runs a match without generating code. Its program is a graph of instructions. Each does one thing with
 * the value at one position, and names the instruction that comes next if it passes, and the one if it fails.
 *
 * Alternatives, negation and the order of cases are all in the wiring (`link.ts`), so one loop with no stack runs them.
 * `M.when({ x: P.or(0, isBig) }, f)` becomes this, where `next` is the first instruction of the next case:
 *
 *            op          at       operand   pass   fail
 *     1      object      input              2      next
 *     2      present     .x                 3      next
 *     3      is          .x       0         5      4
 *     4      predicate   .x       isBig     5      next
 *     5      return      input    f
 */
import { isObject } from '../base/objects.js'
import { passesTest, type Test } from '../compiler/operator.js'
import { INPUT, type Position } from '../compiler/position.js'
import { type Bindings, MISS, miss, setBinding } from './case.js'
import { derive, fieldOf, type Frame, frameOf, read } from './frame.js'

/** The operations, each with the type of its operand. */
interface Operands {
  /** Passes for an object. It is a `test` that is common enough to have an operation of its own, as is `array`. */
  readonly object: unknown
  readonly array: unknown
  readonly test: Test
  /** Passes if the value is the operand. */
  readonly is: unknown
  /** Goes on with the instruction that the table has for the value, and fails if it has none. */
  readonly switch: ReadonlyMap<unknown, Instruction>
  /** Passes if the parent of the position has its key. */
  readonly present: unknown
  /** Starts the bindings of a case, with an empty object. */
  readonly open: unknown
  readonly bind: string
  readonly predicate: (value: unknown) => unknown
  readonly custom: { readonly run: (value: unknown, bindings: Bindings) => boolean }
  /** Ends the run with what the operand gives for the input. */
  readonly return: (input: unknown) => unknown
  /** Ends the run with what the operand gives, or fails if that is `MISS`. */
  readonly try: (frame: Frame, bindings?: Bindings) => unknown
  /** Goes on with the instruction that the operand gives. */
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

/**
 * The cast takes two things on trust: that the operand suits the operation, since a clause types a user's function as
 * `unknown`, and that `pass` or `fail` is left out only where the operation never goes there.
 */
export const instruction = (
  op: keyof Operands,
  at: Position,
  operand: unknown,
  pass?: Instruction,
  fail?: Instruction
): Instruction => ({ op, at, operand, pass, fail }) as Instruction

/** Ends the run with `MISS`. */
export const REJECT: Instruction = /*#__PURE__*/ instruction('return', INPUT, miss)

/**
 * Runs from the instruction `next` on, and gives the result or `MISS`. Names go to `bindings` until an `open` replaces
 * it. Most runs need no frame, so unless the caller has one it is made on first use.
 *
 * This is the hot loop of every match that is not generated. It is one function so that its state stays in locals.
 */
export const execute = (next: Instruction, input: unknown, frame?: Frame, bindings?: Bindings): unknown => {
  // The position last read and its parent, with their values. The next is mostly the same, a sibling or a child.
  let valueAt: Position | undefined = INPUT
  let value = input
  let parentAt: Position | undefined
  let parent: unknown

  for (;;) {
    const { op, at, operand, pass, fail } = next

    // First, move to the position of the instruction.
    if (at !== valueAt) {
      const above = at.parent
      if (above === undefined) {
        value = input
      } else {
        if (above !== parentAt) {
          if (above === valueAt) parent = value
          else if (above === INPUT) parent = input
          else parent = read(above, (frame ??= frameOf(input)), valueAt, value)
        }
        value = at.derivation ? derive(at, parent, (frame ??= frameOf(input))) : fieldOf(parent, at.operand)
      }
      valueAt = at
      parentAt = above
    }

    // Then carry it out. V8 compares the labels in turn, so the commonest come first.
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
        // Looking at the value first is faster than `in`, and also serves a Proxy that only traps `get`.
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
        frame ??= frameOf(input)
        next = operand(frame)
        break
      case 'try': {
        // The position of a `try` is the input, so the locals hold no field that a handler could change.
        frame ??= frameOf(input)
        const outcome = operand(frame, bindings)
        if (outcome !== MISS) return outcome
        next = fail
        break
      }
      // The last three hand the value to user code, which may sort or pop a slice. So they forget the value.
      case 'bind':
        valueAt = undefined
        setBinding(bindings!, operand, value)
        next = pass
        break
      case 'predicate':
        valueAt = undefined
        next = operand(value) ? pass : fail
        break
      case 'custom':
        valueAt = undefined
        next = operand.run(value, bindings!) ? pass : fail
        break
    }
  }
}
