/** Patterns and matches of another version are refused, and never just miss. */
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'

const refusal = expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('another version') })
const zero = () => 0
const PATTERN = Symbol.for('unapply-ts/Pattern')

describe('what comes from another version', () => {
  const node = { ...P._, format: 'unapply-ts/2' }
  const pf = { matchFormat: 'unapply-ts/2' }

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
