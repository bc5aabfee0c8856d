/** The patterns that bring their own matching code: tests of strings and numbers, collections, views and recursion. */
import * as D from 'fp-ts/Date'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { Lens } from 'monocle-ts'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { spy } from '../support/calls.js'
import { bindingsOf, finished, FORMS, matches, run, trace } from '../support/forms.js'

const key = Symbol('key')
const x = P.bind('x')
const y = P.bind('y')
const sparse = Object.assign([], { length: 1 })
const mapOf = (record) => new Map(Object.entries(record))
const hidden = (record) => Object.defineProperty(record, 'hidden', { value: 'a' })

const list = P.or(null, { head: P.number, tail: P.lazy(() => list) })
const even = P.or([], [P.lazy(() => odd)])
const odd = [P.lazy(() => even)]
const countdown = (n) => [n, P.optional(P.lazy(() => countdown(n - 1)))]

const NOT_TEXT = [['ab'], Object('ab'), null, undefined]
const NOT_NUMBERS = [NaN, '1', 1n, true, [1], Object(1), null, undefined]

/** A description, a pattern, values that match it and values that do not. */
const TESTS = [
  ['startsWith', P.startsWith('a'), ['a', 'ab'], ['ba', '', ...NOT_TEXT]],
  ['endsWith', P.endsWith('b'), ['b', 'ab'], ['ba', '', ...NOT_TEXT]],
  ['includes', P.includes('ab'), ['ab', 'cabc'], ['a b', ...NOT_TEXT]],
  ['includes, of nothing', P.includes(''), ['', 'a'], [1, []]],
  ['length', P.length(2), ['ab', '😀', [1, 2]], ['a', [], { length: 2 }, Uint8Array.of(1, 2), (a, b) => a + b, null]],
  ['gt', P.gt(0), [0.1, Infinity], [0, -1, ...NOT_NUMBERS]],
  ['gte', P.gte(0), [0, -0, 1], [-0.1, ...NOT_NUMBERS]],
  ['lt', P.lt(2), [1.9, -Infinity], [2, ...NOT_NUMBERS]],
  ['lte', P.lte(2), [2, 1], [2.1, ...NOT_NUMBERS]],
  ['between', P.between(0, 2), [0, 1, 2], [-0.1, 2.1, ...NOT_NUMBERS]],
  ['between, the wrong way round', P.between(2, 0), [], [0, 1, 2]],
  ['integer', P.integer, [1, -0, 2 ** 60], [0.5, Infinity, ...NOT_NUMBERS]],
  ['finite', P.finite, [0.5], [Infinity, -Infinity, ...NOT_NUMBERS]],
  ['equals', P.equals(D.Eq, new Date(0)), [new Date(0)], [new Date(1)]],
  [
    'exact',
    P.exact({ a: 1 }),
    [{ a: 1 }, { a: 1, [key]: 2 }, hidden({ a: 1 }), Object.create({ a: 1, b: 2 })],
    [{}, { a: 2 }, { a: 1, b: undefined }, Object.assign([], { a: 1 }), null]
  ],
  ['exact, with an optional key', P.exact({ a: P.optional(1) }), [{}, { a: 1 }], [{ b: 1 }, [], '']],
  ['exact, at its own level only', P.exact({ a: {} }), [{ a: { b: 1 } }], [{ a: {}, b: 1 }]],
  ['every', P.every(1), [[], [1, 1]], [[1, 2], sparse, '', new Set(), { length: 0 }, null]],
  ['every, of undefined', P.every(undefined), [sparse, [undefined]], [[null]]],
  ['exists', P.exists('a'), [['b', 'a']], [[], ['b'], 'a', new Set('a'), null]],
  ['exists, of undefined', P.exists(undefined), [sparse], [[], [null]]],
  [
    'record',
    P.record(P.startsWith('a'), 1),
    [{}, { a: 1, ab: 1 }, Object.create(null), Object.create({ b: 2 }), hidden({ [key]: 2 })],
    [{ b: 1 }, { a: 2 }, [], new Map(), new Set(), new Date(0), () => 0, '', null]
  ],
  ['record, whose keys are strings', P.record(P.number, P._), [{}], [{ 1: 1 }]],
  [
    'map',
    P.map('a', 1),
    [new Map(), mapOf({ a: 1 })],
    [mapOf({ a: 1, b: 1 }), mapOf({ a: 2 }), [['a', 1]], {}, new Set(), null]
  ],
  ['set', P.set(P.number), [new Set(), new Set([1, 2])], [new Set([1, 'a']), [], new Map(), null]],
  ['view', P.view(String, P.or('null', 'undefined')), [null, undefined, 'null'], [0]],
  ['view, of a lens', P.view(Lens.fromPath()(['a', 'b']).get, 1), [{ a: { b: 1 } }], [{ a: {} }]],
  // oxlint-disable-next-line typescript/unbound-method -- io-ts binds it, and users will pass it so
  ['view, of the errors of a codec', P.view(t.string.decode, P.left([{ value: 1 }])), [1], ['a', 2]],
  ['lazy', list, [null, { head: 1, tail: { head: 2, tail: null } }], [{ head: 1, tail: { head: 'a', tail: null } }]],
  ['lazy, in two patterns that hold each other', even, [[], [[[]]]], [[[]], [[[[]]]]]],
  ['lazy, with no end of patterns', countdown(2), [[2, [1, [0, undefined]]]], [[2, [2, undefined]]]],
  ['lazy, of undefined', P.lazy(() => undefined), [undefined], [null]],
  ['a view under a key, which must be there', { a: P.view(String, P._) }, [{ a: undefined }], [{}]],
  ['lazy under a key, which must be there', { a: P.lazy(() => P.nullish) }, [{ a: undefined }], [{}]]
]

describe.each(FORMS)('%s', (form) => {
  test.each(TESTS)('%s', (_, pattern, hits, misses) => {
    expect(hits.filter((value) => !matches(form, pattern, value))).toEqual([])
    expect(misses.filter((value) => matches(form, pattern, value))).toEqual([])
  })

  test.each([
    [
      'every',
      P.every([x, y]),
      [
        [1, 2],
        [3, 4]
      ],
      { x: [1, 3], y: [2, 4] }
    ],
    ['every, of nothing', P.every([x, y]), [], { x: [], y: [] }],
    ['every, within every', P.every(P.every(x)), [[1, 2], []], { x: [[1, 2], []] }],
    ['every, of an optional', P.every(P.optional([x])), [[1], undefined], { x: [1, undefined] }],
    ['every, named __proto__', P.every(P.bind('__proto__')), [1], { ['__proto__']: [1] }],
    [
      'exists, from the first hit',
      P.exists([x, (n) => n > 0]),
      [
        [1, 0],
        [2, 1],
        [3, 1]
      ],
      { x: 2 }
    ],
    ['record', P.record(x, y), { a: 1, b: 2 }, { x: ['a', 'b'], y: [1, 2] }],
    ['map', P.map([x], y), new Map([[[1], 2]]), { x: [1], y: [2] }],
    ['set', P.set(x), new Set([2, 1]), { x: [2, 1] }],
    ['length', P.length(x), 'abc', { x: 3 }],
    ['exact', P.exact({ a: x }), { a: 1 }, { x: 1 }],
    ['view', P.view(String, x), null, { x: 'null' }],
    [
      'around lazy',
      P.bind(
        'x',
        P.lazy(() => 1)
      ),
      1,
      { x: 1 }
    ]
  ])('names: %s', (_, pattern, input, bindings) => {
    expect(bindingsOf(form, pattern, input)).toStrictEqual(O.some(bindings))
  })

  const ran = (patterns, input) =>
    trace(
      form,
      finished(
        form,
        patterns.map((pattern) => M.when(pattern, () => 0)),
        M.option
      ),
      input
    ).ran
  const isOne = spy('test', (n) => n === 1)

  test('a built-in test is a shape, and goes before a predicate to its left', () => {
    const shapes = [P.gt(0), P.startsWith('a'), P.exact({}), P.every(1), P.map(1, 1), P.length(1), P.template`${x}`]
    expect(shapes.map((shape) => ran([[isOne, shape]], [1, { a: 1 }]))).toEqual(shapes.map(() => ''))
  })

  test('the items of a collection wait for their turn, and stop as soon as the answer is known', () => {
    expect(ran([[isOne, P.every(0)]], [1, [2]])).toBe('test')
    expect([ran([P.every(isOne)], [1, 2, 1]), ran([P.exists(isOne)], [2, 1, 1])]).toEqual(['test test', 'test test'])
  })

  test('the cases of a reusable match share a view', () => {
    const f = spy('view', String)
    expect(ran([P.view(f, 'a'), P.view(f, 'b')], 1)).toBe(form === 'inline' ? 'view view' : 'view')
  })

  test('each item of a collection gets its own answer from an extractor', () => {
    expect(bindingsOf(form, P.every(X.unapply((n: number) => O.some(-n))(x)), [1, 2])).toEqual(O.some({ x: [-1, -2] }))
  })

  test('a predicate within a collection or a search may call its own match', () => {
    const item = P.bind('x', (value) => !Array.isArray(value) || match(value) !== O.none)
    const steps = [M.when([P.rest(P.every(item)), 0, P.rest(y)], (bindings) => bindings)]
    const match = finished(form, steps, M.option)
    expect(run(form, match, [1, [2, 0, 3], 0, 4])).toEqual(O.some({ x: [1, [2, 0, 3]], y: [4] }))
  })

  // Bundlers, and compilers to CommonJS, turn a constant into a variable that is `undefined` until its line has run.
  test.each([
    ['holds', (module) => [module.one]],
    ['calls', (module) => [module.One()]]
  ])('lazy may be added before a variable that it %s is set', (_, patternIn) => {
    const module = {}
    const match = finished(
      form,
      [
        M.when(
          P.lazy(() => patternIn(module)),
          () => 'hit'
        )
      ],
      M.option
    )
    Object.assign(module, { one: 1, One: X.unapply(O.fromPredicate((n) => n === 1)) })
    expect([run(form, match, [1]), run(form, match, [undefined])]).toEqual([O.some('hit'), O.none])
  })

  test('what the thunk of lazy throws reaches the call that needs the pattern', () => {
    const match = finished(
      form,
      [
        M.when(
          P.lazy(() => P.gt('1')),
          () => 'hit'
        )
      ],
      M.option
    )
    expect(() => run(form, match, 1)).toThrow('P.gt takes a number')
  })

  test('lazy may name a pattern that is defined after its case', () => {
    const match = finished(
      form,
      [
        M.when(
          P.lazy(() => later),
          () => 'hit'
        )
      ],
      M.option
    )
    const later = [1]
    expect([run(form, match, [1]), run(form, match, [2])]).toEqual([O.some('hit'), O.none])
  })
})
