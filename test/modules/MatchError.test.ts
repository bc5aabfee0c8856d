import { inspect } from 'node:util'
import * as M from 'unapply-ts/Match'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import * as Try from 'unapply-ts/Try'
import { describe, expect, test } from 'vitest'
import { finished, FORMS, observe } from '../support/forms.js'

const raise = (error = new Error('trap')) => {
  throw error
}

const revoked = () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

test('is an Error by that name', () => {
  const error = new MatchError(1)
  expect(error).toBeInstanceOf(Error)
  expect(String(error)).toBe('MatchError: No case matches a value of type number')
})

test('holds the input where loggers do not list it', () => {
  const input = { password: 'hunter2' }
  const error = new MatchError(input)
  expect(error.value).toBe(input)
  expect(Object.keys(error)).toEqual([])
  expect(inspect(error) + JSON.stringify(error)).not.toContain('hunter2')
})

describe.each([
  ['the constructor', (input) => raise(new MatchError(input))],
  ['M.extract', M.extract({ absent: 1 })],
  ['PF.apply', PF.apply(PF.empty)],
  ['Try.filter', (input) => Try.get(Try.filter(() => false)(Try.success(input)))],
  ['Try.collect', (input) => Try.get(Try.collect(PF.empty)(Try.success(input)))]
])('%s shows only the type', (_, miss) => {
  test.each([
    ['string', 'hunter2'],
    ['number', 4111],
    ['bigint', 4111n],
    ['symbol', Symbol('hunter2')],
    ['null', null],
    ['undefined', undefined],
    ['object', { hunter2: true, _tag: 'hunter2' }],
    ['function', function hunter2() {}]
  ])('%s', (type, value) => {
    expect(() => miss(value)).toThrow(
      expect.objectContaining({ message: `No case matches a value of type ${type}`, value })
    )
  })
})

describe.each(FORMS)('a miss of M.exhaustive, %s,', (form) => {
  const messageFor = (input) =>
    observe(form, finished(form, [M.when('known', raise)], M.exhaustive), input).thrown.message

  test.each([
    ['null', null],
    ['true', true],
    ['NaN', NaN],
    ['7', 7n],
    ['Symbol(s)', Symbol('s')],
    ['""', ''],
    ['"a\\n\\"b"', 'a\n"b'],
    [`"${'a'.repeat(40)}"`, 'a'.repeat(40)],
    ['{ _tag: "Login" }', { password: 'hunter2', _tag: 'Login' }],
    ['{ type: "todo/add" }', { text: 'hunter2', type: 'todo/add' }],
    ['{ _tag: "A", type: 0, kind: false }', { kind: false, type: 0, _tag: 'A' }],
    ['{ kind: 1 }', Object.defineProperty({ kind: 1 }, 'secret', { get: raise, enumerable: true })]
  ])('shows the literal or the tag %s', (shown, input) => {
    expect(messageFor(input)).toBe(`No case matches ${shown}`)
  })

  test.each([
    ['undefined', 'undefined', () => undefined],
    ['a long string', 'string', () => 'a'.repeat(41)],
    ['an object with no tag', 'object', () => ({ hunter2: true })],
    ['a tag that is an object', 'object', () => ({ _tag: { password: 'hunter2' } })],
    ['a long tag', 'object', () => ({ type: 'a'.repeat(41) })],
    ['a revoked Proxy', 'object', revoked],
    ['a tag that throws', 'object', () => Object.defineProperty({}, '_tag', { get: raise })]
  ])('shows only the type of %s', (_, type, make) => {
    expect(messageFor(make())).toBe(`No case matches a value of type ${type}`)
  })
})
