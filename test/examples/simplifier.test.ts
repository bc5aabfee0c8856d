import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as Plated from 'unapply-ts/Plated'
import { expect, it, vi } from 'vitest'
import { add, type Expression, mul, neg, num, plate, variable } from '../../docs/examples/simplifier/expression.js'
import { rules, simplify } from '../../docs/examples/simplifier/rules.js'

const evaluate = (e: Expression, scope: Record<string, bigint>): bigint => {
  if (e._tag === 'Num') return e.value
  if (e._tag === 'Var') return scope[e.name]
  if (e._tag === 'Neg') return -evaluate(e.operand, scope)
  const [left, right] = [evaluate(e.left, scope), evaluate(e.right, scope)]
  return e._tag === 'Add' ? left + right : left * right
}

const expressions = (depth: number): fc.Arbitrary<Expression> => {
  const leaf = fc.oneof(fc.bigInt(-2n, 3n).map(num), fc.constantFrom('x', 'y').map(variable))
  if (depth === 0) return leaf
  const inner = expressions(depth - 1)
  const binary = fc.tuple(fc.constantFrom(add, mul), inner, inner).map(([make, left, right]) => make(left, right))
  return fc.oneof(leaf, inner.map(neg), { arbitrary: binary, weight: 4 })
}

it('keeps the value of an expression, and leaves nothing for a rule to do', () => {
  const property = fc.property(expressions(5), fc.record({ x: fc.bigInt(), y: fc.bigInt() }), (expression, scope) => {
    const simple = simplify(expression)
    expect(evaluate(simple, scope)).toBe(evaluate(expression, scope))
    expect(Plated.collect(plate)(rules)(simple)).toEqual([])
    expect(simplify(simple)).toBe(simple)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

it('sums 100,000 terms', () => {
  let sum = variable('x')
  for (let i = 0; i < 100_000; i++) sum = add(sum, num(1n))
  expect(simplify(sum)).toEqual(add(num(100_000n), variable('x')))
})

it('prints what its README shows', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import('../../docs/examples/simplifier/main.js')
  const printed = log.mock.calls.join('\n')
  log.mockRestore()
  expect(readFileSync('docs/examples/simplifier/README.md', 'utf8')).toContain(`text\n${printed}\n\`\`\``)
})
