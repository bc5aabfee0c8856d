/** Arithmetic on integers. They are bigints, so that no rule has to reckon with rounding, `NaN` or `-0`. */
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as Plated from 'unapply-ts/Plated'

export type Expression =
  | { readonly _tag: 'Num'; readonly value: bigint }
  | { readonly _tag: 'Var'; readonly name: string }
  | { readonly _tag: 'Neg'; readonly operand: Expression }
  | { readonly _tag: 'Add'; readonly left: Expression; readonly right: Expression }
  | { readonly _tag: 'Mul'; readonly left: Expression; readonly right: Expression }

export const num = (value: bigint): Expression => ({ _tag: 'Num', value })
export const variable = (name: string): Expression => ({ _tag: 'Var', name })
export const neg = (operand: Expression): Expression => ({ _tag: 'Neg', operand })
export const add = (left: Expression, right: Expression): Expression => ({ _tag: 'Add', left, right })
export const mul = (left: Expression, right: Expression): Expression => ({ _tag: 'Mul', left, right })

export const plate = Plated.structural((u): u is Expression => typeof u === 'object' && u !== null && '_tag' in u)

export const show: (expression: Expression) => string = pipe(
  M.on<Expression>(),
  M.tags({
    Num: ({ value }) => String(value),
    Var: ({ name }) => name,
    Neg: ({ operand }) => `-(${show(operand)})`,
    Add: ({ left, right }) => `(${show(left)} + ${show(right)})`,
    Mul: ({ left, right }) => `(${show(left)} * ${show(right)})`
  }),
  M.exhaustive
)
