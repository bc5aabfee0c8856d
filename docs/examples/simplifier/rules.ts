/** Each set of rules is a match of its own, defined only where it has something to improve. */
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import { add, type Expression, mul, neg, num, plate } from './expression.js'

const a = { _tag: 'Num', value: P.bind('a') } as const
const b = { _tag: 'Num', value: P.bind('b') } as const
const x = P.bind('x')

const constants = pipe(
  M.on<Expression>(),
  M.when({ _tag: 'Neg', operand: a }, ({ a }) => num(-a)),
  M.when({ _tag: 'Add', left: a, right: b }, ({ a, b }) => num(a + b)),
  M.when({ _tag: 'Mul', left: a, right: b }, ({ a, b }) => num(a * b))
)

// These look for a number on the left only, where `ordering` puts it.
const identities = pipe(
  M.on<Expression>(),
  M.when({ _tag: 'Add', left: { _tag: 'Num', value: 0n }, right: x }, ({ x }) => x),
  M.when({ _tag: 'Mul', left: { _tag: 'Num', value: 0n } }, () => num(0n)),
  M.when({ _tag: 'Mul', left: { _tag: 'Num', value: 1n }, right: x }, ({ x }) => x),
  M.when({ _tag: 'Mul', left: { _tag: 'Num', value: -1n }, right: x }, ({ x }) => neg(x)),
  M.when({ _tag: 'Neg', operand: { _tag: 'Neg', operand: x } }, ({ x }) => x)
)

// Alone, these would swap two numbers for ever. `constants` comes first, and leaves no such pair.
const ordering = pipe(
  M.on<Expression>(),
  M.when({ _tag: 'Add', left: x, right: a }, ({ a, x }) => add(num(a), x)),
  M.when({ _tag: 'Mul', left: x, right: a }, ({ a, x }) => mul(num(a), x)),
  M.when({ _tag: 'Add', left: a, right: { _tag: 'Add', left: b, right: x } }, ({ a, b, x }) => add(num(a + b), x)),
  M.when({ _tag: 'Mul', left: a, right: { _tag: 'Mul', left: b, right: x } }, ({ a, b, x }) => mul(num(a * b), x))
)

export const rules = pipe(constants, M.orElse(identities), M.orElse(ordering))

export const simplify: (expression: Expression) => Expression = Plated.rewrite(plate)(rules)
