/** `X.fromSchema`, with three libraries that implement Standard Schema. */
import { runInNewContext } from 'node:vm'
import { type } from 'arktype'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as D from 'io-ts/Decoder'
import * as G from 'io-ts/Guard'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { bindingsOf, FORMS, matches } from '../support/forms.js'

const length = (text) => text.length
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'own', validate } })
const typeError = (text) => expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(text) })

describe.each([
  ['zod', z.object({ size: z.string().transform(length), port: z.number().default(80) })],
  ['valibot', v.object({ size: v.pipe(v.string(), v.transform(length)), port: v.optional(v.number(), 80) })],
  ['arktype', type({ size: type('string').pipe(length), port: 'number = 80' })]
])('a schema of %s', (_, schema) => {
  const Server = X.fromSchema(schema)
  const INVALID = [{ size: 3 }, { size: 'abc', port: '80' }, {}, 'abc', 0, null, undefined]

  test('gives its output, and leaves the input alone', () => {
    const input = { size: 'abc' }
    expect(Server.getOption(input)).toEqual(O.some({ size: 3, port: 80 }))
    expect(input).toEqual({ size: 'abc' })
  })

  test('misses what is invalid, and is one-way', () => {
    expect(INVALID.map(Server.getOption)).toEqual(INVALID.map(() => O.none))
    expect(Server).not.toHaveProperty('reverseGet')
  })

  test.each(FORMS)('stands in a pattern, %s', (form) => {
    const pattern = { at: [Server({ size: P.bind('size'), port: 80 })] }
    expect(bindingsOf(form, pattern, { at: [{ size: 'abc' }] })).toEqual(O.some({ size: 3 }))
    expect([...INVALID, { size: '', port: 1 }].filter((one) => matches(form, pattern, { at: [one] }))).toEqual([])
  })

  test('is named by P.show and PF.explain', () => {
    const pattern = 'X.fromSchema(…)({ port: 1 })'
    expect(P.show(Server({ port: 1 }))).toBe(pattern)
    expect(PF.explain(M.when(Server({ port: 1 }), () => 0)(M.on()))({})).toEqual([
      { pattern, path: [], expected: `a value that matches ${pattern}` }
    ])
  })
})

test('an output may be falsy or undefined', () => {
  const Same = X.fromSchema(z.unknown())
  expect([0, '', undefined].map(Same.getOption)).toEqual([O.some(0), O.some(''), O.some(undefined)])
})

test('a default for the whole value applies in getOption, but a pattern misses undefined', () => {
  const Port = X.fromSchema(z.number().default(80))
  expect([Port.getOption(undefined), M.is(Port())(undefined)]).toEqual([O.some(80), false])
})

test('cases share one validation, which is called as a method with the value alone', () => {
  const validate = vi.fn((value) => ({ value }))
  const schema = schemaOf(validate)
  const Valid = X.fromSchema(schema)
  const match = pipe(
    M.on(),
    M.when(Valid(1), () => 'one'),
    M.when(Valid(2), () => 'two'),
    M.option
  )
  expect(match(2)).toEqual(O.some('two'))
  expect([validate.mock.calls, validate.mock.contexts]).toEqual([[[2]], [schema['~standard']]])
})

describe('a schema that gives a promise', () => {
  const fail = () => {
    throw new Error('from a check')
  }

  test.each([
    ['zod', 'is asynchronous', z.string().refine(async () => true)],
    ['zod', 'throws in a synchronous check', z.string().transform(fail)],
    ['valibot', 'is asynchronous', v.objectAsync({})],
    [
      'valibot',
      'rejects',
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => fail())
      )
    ],
    ['own', 'rejects in another realm', schemaOf(() => runInNewContext('Promise.reject(1)'))]
  ])('is refused, and leaves no rejection unhandled: %s, which %s', async (vendor, _, schema) => {
    const unhandled = vi.fn()
    process.on('unhandledRejection', unhandled)
    onTestFinished(() => void process.off('unhandledRejection', unhandled))
    const refusal = typeError(`this ${vendor} schema gave: it is asynchronous, or one of its checks threw. Await`)
    for (const form of FORMS) expect(() => matches(form, X.fromSchema(schema)(), 'a')).toThrow(refusal)
    await new Promise((resolve) => setTimeout(resolve))
    expect(unhandled).not.toHaveBeenCalled()
  })
})

test.each([
  ['undefined', undefined],
  ['null', null],
  ['a string', 'string'],
  ['a maker of schemas', z.string],
  ['the fields of a schema', { a: z.string() }],
  ['a Decoder', D.string],
  ['a Guard', G.string],
  ['a standard without validate', schemaOf(undefined)],
  ['another version', { '~standard': { ...v.string()['~standard'], version: 2 } }]
])('%s is refused at once', (_, other) => {
  expect(() => X.fromSchema(other)).toThrow(typeError('X.fromSchema takes a Standard Schema v1'))
})
