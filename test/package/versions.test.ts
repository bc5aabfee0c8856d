/** Patterns and matches of another version are refused in both directions, and never just miss. */
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'

const refusal = expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('another version') })
const zero = () => 0
const PATTERN = Symbol.for('unapply-ts/Pattern')

describe.each([
  [
    'the first version',
    { brand: PATTERN, kind: 'and', patterns: [] },
    { brand: Symbol.for('unapply-ts/PartialFunction'), kind: 'join' }
  ],
  ['a later version', { ...P._, format: 'unapply-ts/3' }, { matchFormat: 'unapply-ts/3' }]
])('what comes from %s', (_, node, pf) => {
  test.each([
    ['alone', node, 1],
    ['in an object', { a: node }, { a: 1 }],
    ['in an array of another length', [1, node], [1]],
    ['among alternatives', P.or(1, node), 1],
    ['under not', P.not(node), 1]
  ])('a pattern %s', (_, pattern, input) => {
    expect(() => M.is(pattern)).toThrow(refusal)
    expect(() => M.when(pattern, zero)(M.value(input))).toThrow(refusal)
    expect(() => P.show(pattern)).toThrow(refusal)
  })

  test('a partial function', () => {
    const uses = [M.when(1, zero), M.tags({}), M.exhaustive, PF.lift, PF.explain, (that) => M.orElse(that)(M.value(1))]
    for (const use of uses) expect(() => use(pf)).toThrow(refusal)
  })

  test('an extractor', () => {
    const theirs = Object.assign(() => node, { [PATTERN]: 'extractor', getOption: zero })
    expect(() => X.compose(theirs)(X.regex(/a/))).toThrow(refusal)
  })
})

// It checks no version. These are the members that it touches.
describe('the first version, given ours,', () => {
  test('calls `lower` on a node of a kind that it does not know', () => {
    for (const node of [P._, P.string, P.bind('x'), P.or(1), P.and(1), P.optional(1), X.regex(/a/)()]) {
      expect(node.brand).toBe(PATTERN)
      expect(['test', 'bind', 'and', 'or', 'optional', 'rest']).not.toContain(node.kind)
      expect(node.lower).toThrow(refusal)
    }
  })

  test('calls `lowerArray` on a rest', () => {
    expect(P.rest().kind).toBe('rest')
    expect(P.rest().lowerArray).toThrow(refusal)
  })

  test('reads the `brand` of a partial function', () => {
    for (const pf of [M.on(), M.value(1), PF.map(zero)(PF.fromFunction(zero))]) expect(() => pf.brand).toThrow(refusal)
  })
})
