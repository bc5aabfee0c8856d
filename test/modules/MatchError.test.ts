import { inspect } from 'node:util'
import { MatchError } from 'unapply-ts/MatchError'
import { expect, test } from 'vitest'

const raise = () => {
  throw new Error('trap')
}

const revoked = () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

class Account {
  password = 'hunter2'
}

test('is an Error by that name', () => {
  const error = new MatchError(1)
  expect(error).toBeInstanceOf(Error)
  expect(String(error)).toBe('MatchError: No case matches 1')
})

test('holds the input where loggers do not list it', () => {
  const input = { password: 'hunter2' }
  const error = new MatchError(input)
  expect(error.value).toBe(input)
  expect(Object.keys(error)).toEqual([])
  expect(inspect(error) + JSON.stringify(error)).not.toContain('hunter2')
})

test.each([
  ['undefined', undefined],
  ['null', null],
  ['true', true],
  ['NaN', NaN],
  ['7n', 7n],
  ['Symbol(s)', Symbol('s')],
  ['"a\\n\\"b"', 'a\n"b'],
  [`"${'a'.repeat(60)}"`, 'a'.repeat(60)],
  [`"${'a'.repeat(60)}…"`, 'a'.repeat(61)],
  ['Object {}', {}],
  ['Object {}', Object.create(null)],
  ['Account {password}', new Account()],
  ['Object {_tag: "Login", password}', { password: 'hunter2', _tag: 'Login' }],
  ['Object {_tag: 3}', { _tag: 3 }],
  ['Object {}', { _tag: { password: 'hunter2' } }],
  ['Object {a, b, c, d, e}', { a: 1, b: 1, c: 1, d: 1, e: 1 }],
  ['Object {a, b, c, d, e, …}', { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1 }],
  [`Object {${'k'.repeat(60)}…}`, { ['k'.repeat(1000)]: 1 }],
  ['Array', ['hunter2']],
  ['Buffer', Buffer.from('hunter2')],
  ['String', Object('hunter2')],
  ['Map {}', new Map([['password', 'hunter2']])],
  ['Function {}', () => 'hunter2']
])('shows %s (%#)', (shown, value) => {
  expect(new MatchError(value).message).toBe(`No case matches ${shown}`)
})

test.each([
  ['a revoked Proxy', revoked],
  ['a Proxy that will not list its keys', () => new Proxy({}, { ownKeys: raise })],
  ['a tag that throws', () => Object.defineProperty({}, '_tag', { get: raise })],
  ['a constructor that throws', () => Object.create(Object.defineProperty({}, 'constructor', { get: raise }))]
])('is built without a throw for %s', (_, make) => {
  expect(new MatchError(make()).message).toBe('No case matches an object')
})

test('reads no field but the tag', () => {
  const input = Object.defineProperty({}, 'secret', { get: raise, enumerable: true })
  expect(new MatchError(input).message).toBe('No case matches Object {secret}')
})

test('the message is one line of whole characters', () => {
  expect(new MatchError({ 'a\nb': 1 }).message).toBe('No case matches Object {"a\\nb"}')
  expect(new MatchError(`${'a'.repeat(59)}😀`).message).toBe(`No case matches "${'a'.repeat(59)}…"`)
})

test.each([
  ['Object {type: "todo/add", text}', { text: 'hunter2', type: 'todo/add' }],
  ['Object {_tag: "A", type: 1, kind: true}', { kind: true, type: 1, _tag: 'A' }],
  ['Object {type}', { type: { password: 'hunter2' } }]
])('shows a type or a kind as it shows a tag: %s', (shown, value) => {
  expect(new MatchError(value).message).toBe(`No case matches ${shown}`)
})
