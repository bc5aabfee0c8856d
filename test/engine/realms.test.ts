/** Inherited keys and collections, in this realm and in another, as under Jest. */
import { runInNewContext, runInThisContext } from 'node:vm'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { bindingsOf, FORMS, matches } from '../support/forms.js'

const INHERITED = Object.getOwnPropertyNames(Object.prototype)

const explain = (pattern, input) => PF.explain(M.when(pattern, () => 0)(M.on()))(input)

describe.each([
  ['this realm', runInThisContext],
  ['another realm', runInNewContext]
])('values of %s', (_, evaluate) => {
  describe.each(FORMS)('%s', (form) => {
    test.each(INHERITED)('%s is absent from an object that only inherits it', (key) => {
      const input = evaluate('({})')
      expect(matches(form, { [key]: P._ }, input)).toBe(false)
      expect(matches(form, { [key]: P.defined }, input)).toBe(false)
      expect(matches(form, { [key]: undefined }, input)).toBe(true)
      expect(bindingsOf(form, { [key]: P.optional(P.bind('x', P.string)) }, input)).toEqual(O.some({ x: undefined }))
    })

    test.each([
      ['constructor', `({ constructor: 'Ferrari' })`],
      ['constructor', `({ constructor: undefined })`],
      ['constructor', `({ constructor: Object })`],
      ['constructor', `new (class {})()`],
      ['constructor', `Object.create((class extends null {}).prototype)`],
      ['toString', `[]`],
      ['toString', `Object.create({ __proto__: null, toString() {} })`],
      ['toString', `new Proxy({}, { get: () => Date.now })`],
      ['__proto__', `JSON.parse('{ "__proto__": 1 }')`]
    ])('%s is a key of %s', (key, source) => {
      const input = evaluate(source)
      expect(bindingsOf(form, { [key]: P.bind('x') }, input)).toEqual(O.some({ x: input[key] }))
    })

    test.each([
      [`new Map([['a', 1]])`, ['map']],
      [`new (class extends Map { get [Symbol.toStringTag]() { return 'Cache' } })([['a', 1]])`, ['map']],
      [`new Set([1])`, ['set']],
      [`({ a: 1 })`, ['record']],
      [`({ __proto__: null, a: 1 })`, ['record']],
      [`({ [Symbol.toStringTag]: 'Map' })`, []],
      [`new WeakMap()`, []],
      [`new Date(0)`, []],
      [`[]`, []],
      [`null`, []]
    ])('%s is of the kinds %j', (source, kinds) => {
      const patterns = { map: P.map('a', 1), set: P.set(1), record: P.record('a', 1) }
      expect(Object.keys(patterns).filter((kind) => matches(form, patterns[kind], evaluate(source)))).toEqual(kinds)
    })
  })

  test('are explained as they are matched', () => {
    expect(explain({ car: { constructor: P._ } }, evaluate('({ car: {} })'))).toMatchObject([
      { path: ['car', 'constructor'], expected: 'the key to be present' }
    ])
    expect(explain(P.map('a', 1), evaluate(`new Map([['a', 1]])`))).toEqual([])
    expect(explain(P.map('a', 1), evaluate('new Set()'))).toMatchObject([{ expected: 'a Map' }])
  })
})

test.each(FORMS)('a Proxy round a Map, as reactive stores make, is a Map, %s', (form) => {
  const reactive = new Proxy(new Map([['a', 1]]), { get: (map, key) => map[key]?.bind?.(map) })
  expect(matches(form, P.map('a', 1), reactive)).toBe(true)
})
