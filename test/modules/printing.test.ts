/** Which patterns `X.fromPattern` can run backwards, and what they print. */
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { IntFromString } from 'io-ts-types'
import * as X from 'unapply-ts/Extractor'
import * as P from 'unapply-ts/Pattern'
import { expect, test } from 'vitest'

const named = X.fromPattern()
const Int = X.fromCodec(IntFromString)
const key = Symbol('key')
const x = P.bind('x')
const y = P.bind('y')

test.each([
  ['literals', [1, NaN, null, undefined, key], {}, [1, NaN, null, undefined, key]],
  ['a binding', x, { x: null }, null],
  ['a binding with a test', P.bind('x', P.gt(0)), { x: 1 }, 1],
  ['a binding beside a test', P.and(P.string, x), { x: 'a' }, 'a'],
  ['an object', { a: x, [key]: { b: y } }, { x: 1, y: 2 }, { a: 1, [key]: { b: 2 } }],
  ['a key named __proto__', { ['__proto__']: x }, { x: 1 }, { ['__proto__']: 1 }],
  ['a key that is absent', { a: P.bind('x', P.optional(1)), b: y }, { x: undefined, y: undefined }, { b: undefined }],
  ['an exact object', P.exact({ a: x }), { x: 1 }, { a: 1 }],
  ['an array as an element', [x, P.rest(y)], { x: [1], y: [[2]] }, [[1], [2]]],
  ['several rests', [P.rest(x), 0, P.rest([y, 3])], { x: [], y: 2 }, [0, 2, 3]],
  ['Option and Either', [P.some(P.left(x)), P.none], { x: 1 }, [O.some(E.left(1)), O.none]],
  ['a template', P.template`\t${x}-${'a'}\\${Int(y)}`, { x: '$&', y: 7 }, '\t$&-a\\7'],
  ['a template with no holes', P.template`a`, {}, 'a'],
  ['a template in a template', P.template`<${P.template`${x}:${y}`}>`, { x: 'a', y: 'b' }, '<a:b>'],
  ['an extractor of a literal', Int(7), {}, '7'],
  ['another named pattern', [named({ a: x })({ x: y })], { y: 1 }, [{ a: 1 }]]
])('prints %s', (_, pattern, bindings, value) => {
  const { getOption, build, reverseGet } = named(pattern)
  expect([build(bindings), reverseGet(bindings)]).toStrictEqual([value, value])
  expect(getOption(value)).toStrictEqual(O.some(bindings))
})

test.each([
  ['a wildcard', P._],
  ['a predicate', () => true],
  ['a type test', P.string],
  ['a comparison', P.gt(0)],
  ['alternatives', P.or(1, 2)],
  ['two patterns at once', P.and({ a: x }, { b: y })],
  ['a negation', P.not(1)],
  ['an optional', P.optional(x)],
  ['nullish', P.nullish],
  ['some, with no pattern', P.some()],
  ['an unnamed rest', [P.rest()]],
  ['an unnamed hole', P.template`a${P._}`],
  ['a view', P.view(String, x)],
  ['a length', P.length(x)],
  ['a collection', P.every(x)],
  ['equals', P.equals(N.Eq, 1)],
  ['lazy', P.lazy(() => 1)],
  ['a name within another', P.bind('all', [x])],
  ['a one-way extractor', X.unapply(O.some)(x)],
  ['a two-way extractor with no pattern', Int()]
])('%s leaves the value open, wherever it stands', (_, open) => {
  const around = [open, [1, open], { a: open }, [P.rest(open)], P.template`a${open}`, Int(open)]
  expect(around.filter((pattern) => 'reverseGet' in named(pattern) || 'build' in named(pattern))).toEqual([])
})

test('a later change to the pattern does not show', () => {
  const pattern = { a: [1, x] }
  const { getOption, reverseGet } = named(pattern)
  pattern.a[0] = 2
  expect([reverseGet({ x: 0 }), getOption({ a: [1, 0] })]).toEqual([{ a: [1, 0] }, O.some({ x: 0 })])
})

test('each print is a value of its own', () => {
  const { reverseGet } = named({ a: [1] })
  reverseGet({}).a.push(2)
  expect(reverseGet({})).toEqual({ a: [1] })
})

test('a hole prints only a string, and a rest only an array', () => {
  expect(() => named(P.template`/${x}`).reverseGet({ x: 1 })).toThrow(
    new TypeError('A hole is printed from a string, not from a value of type number')
  )
  expect(() => named([P.rest(x)]).reverseGet({ x: 'ab' })).toThrow(
    new TypeError('A rest is printed from an array, not from a value of type string')
  )
})

test('a pattern does not print an instance of a class from its fields', () => {
  const named = (part) => X.fromPattern()(P.and(P.instanceOf(Error), part))
  const error = new Error('no')
  expect(named({ message: P.bind('message') }).reverseGet).toBeUndefined()
  expect(named(P.bind('error')).reverseGet({ error })).toBe(error)
})

test.each([
  ['a hole that holds the text after it', P.template`${x}/${y}`, { x: 'AC/DC', y: 'a' }, 'x'],
  ['a hole that ends with the start of that text', P.template`${x}--${y}`, { x: 'a-', y: 'b' }, 'x'],
  ['a later hole', P.template`${y}:${x}/${P.bind('z')}`, { y: 'a', x: '/', z: '' }, 'x'],
  ['holes side by side', P.template`${x}${y}`, { x: 'a', y: 'b' }, 'x'],
  ['halves of a character', P.template`${P.bind('x', P.length(1))}${y}`, { x: '\ud83d', y: '\ude00' }, 'x'],
  ['what an extractor prints', P.template`${Int(x)}-${y}`, { x: 1, y: '' }, undefined],
  ['a template in a template', P.template`${P.template`<${x}`}>${y}`, { x: '>', y: '' }, 'x'],
  ['a template in an object', { a: [P.template`${x}/${y}`] }, { x: '/', y: '' }, 'x'],
  ['another named pattern', named(P.template`${x}/${y}`)({ x: P.bind('z'), y: '' }), { z: '/' }, 'x'],
  ['a rest that holds the element after it', [P.rest(x), 0, P.rest(y)], { x: [1, 0], y: [] }, 'x'],
  ['rests side by side', [P.rest(x), P.rest(y)], { x: [1], y: [2] }, 'x'],
  ['a last hole that holds the text before it', P.template`${x}/${y}`, { x: 'a', y: 'b/c' }, undefined],
  ['one rest that holds the element after it', [P.rest(x), 0], { x: [0] }, undefined]
])('%s reads back, or is refused by name', (_, pattern, bindings, culprit) => {
  const { getOption, reverseGet } = named(pattern)
  if (culprit === undefined) expect(getOption(reverseGet(bindings))).toEqual(O.some(bindings))
  else {
    const message = `The value of "${culprit}" would read back as something else: escape it with a two-way extractor`
    expect(() => reverseGet(bindings)).toThrow(new TypeError(message))
  }
})

test.each([
  [P.template`/users/${P.bind('id', X.regex(/\d+/)())}`, { id: '../admin' }],
  [[P.rest(x), P.bind('id', P.gt(0)), P.rest(y)], { x: [], id: 0, y: [1] }]
])('a piece that its own pattern rejects is refused (%#)', (pattern, bindings) => {
  expect(() => named(pattern).reverseGet(bindings)).toThrow(
    new TypeError('The value of "id" does not fit its pattern, so it would not read back')
  )
})
