import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import { describe, expect, test } from 'vitest'
import { finished, FORMS, run } from '../support/forms.js'

describe.each(FORMS)('M.literals, %s', (form) => {
  const answer = (handlers, input) => run(form, finished(form, [M.literals(handlers)], M.option), input)
  const same = (value) => value
  const symbol = Symbol('s')
  const table = { draft: same, 404: same, true: same, '-1.5': same, NaN: same, 0: same, [symbol]: same }

  test.each(['draft', 404, '404', true, 'true', -1.5, NaN, -0, symbol])('hands %o to its handler', (input) => {
    expect(answer(table, input)).toEqual(O.some(input))
  })

  test.each([['toString'], ['__proto__'], ['constructor'], [false], [404n], [['draft']], [null], [undefined]])(
    'misses %o',
    (input) => {
      expect(answer({ ...table, null: same, undefined: same }, input)).toEqual(O.none)
    }
  )

  test('skips a handler that is undefined', () => {
    expect(answer({ a: undefined }, 'a')).toEqual(O.none)
  })
})

test('M.literals takes a plain object', () => {
  expect(() => M.literals(new Map())).toThrow('M.literals takes a plain object')
})
