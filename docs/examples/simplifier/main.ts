import { add, mul, neg, num, show, variable } from './expression.js'
import { simplify } from './rules.js'

const [x, y] = [variable('x'), variable('y')]

const samples = [
  add(mul(x, num(1n)), mul(y, num(0n))),
  mul(mul(num(2n), x), add(num(1n), num(2n))),
  add(add(mul(neg(x), num(-1n)), num(5n)), neg(num(5n)))
]

for (const sample of samples) console.log(`${show(sample)} = ${show(simplify(sample))}`)
