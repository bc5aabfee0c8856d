import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { bindingsOf, FORMS, matches, REUSABLE_FORMS, run } from '../support/forms.js'

const key = Symbol('key')
const x = P.bind('x')
const y = P.bind('y')
const always = () => true
const holes = (length) => Object.assign([], { length })

/** A description, a pattern, values that match it and values that do not. */
const TESTS = [
  ['a string', '1', ['1'], [1, Object('1'), ['1']]],
  ['zero', 0, [0, -0], [0n, '', false, null, NaN]],
  ['NaN', NaN, [NaN], [0, 'NaN', undefined, {}]],
  ['a bigint', 1n, [1n], [1]],
  ['a symbol', key, [key], [Symbol('key')]],
  ['null', null, [null], [undefined, {}]],
  ['undefined', undefined, [undefined], [null]],
  ['an empty object', {}, [{}, [], always, new Date(0)], [null, undefined, 'a', 1]],
  ['an object', { a: 1 }, [{ a: 1, b: 2 }, Object.create({ a: 1 }), Object.assign(() => 0, { a: 1 })], [{}, { a: 2 }]],
  ['an object, against a Proxy with only `get`', { a: P._ }, [new Proxy({}, { get: () => 1 })], [new Proxy({}, {})]],
  ['a property that primitives have too', { length: 1 }, [['a']], ['a']],
  ['a symbol key', { a: 1, [key]: 2 }, [{ a: 1, [key]: 2 }], [{ a: 1 }, { a: 1, [key]: 3 }]],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), [{ a: 1 }], [{}]],
  ['a pattern from another realm', runInNewContext('({ a: [1] })'), [{ a: [1] }], [{ a: [2] }]],
  ['an object with a field named like those of a node', { kind: 'or', brand: 1 }, [{ kind: 'or', brand: 1 }], [1, {}]],
  ['an empty array', [], [[]], [[undefined], { length: 0 }, '']],
  [
    'an array',
    [1, P._],
    [
      [1, 2],
      [1, undefined]
    ],
    [[1], [1, 2, 3], { 0: 1, 1: 2, length: 2 }, Uint8Array.of(1, 2)]
  ],
  ['an array, against holes', [undefined, P._], [holes(2)], [holes(1)]],
  ['a predicate, by truthiness', (n) => n % 2, [1], [2, 'a']],
  ['a refinement', O.isSome, [O.some(1)], [O.none]],
  ['_', P._, [1, null, undefined], []],
  ['bind', P.bind('x', 1), [1], [2]],
  ['bind of undefined', P.bind('x', undefined), [undefined], [1]],
  ['rest', [P.rest()], [[], [1, 2]], ['ab', { length: 0 }]],
  [
    'rest in the middle',
    [1, P.rest(), 1],
    [
      [1, 1],
      [1, 2, 3, 1]
    ],
    [[1], [1, 2], [2, 1]]
  ],
  [
    'rest with a pattern',
    [1, P.rest([2, P.rest()])],
    [
      [1, 2],
      [1, 2, 3]
    ],
    [[1], [1, 3]]
  ],
  ['rest of undefined', [P.rest(undefined)], [], [[], [undefined]]],
  ['or', P.or(1, NaN, P.string, [2]), [1, NaN, 'a', [2]], [2, [1]]],
  ['or of nothing', P.or(), [], [1, undefined]],
  ['and', P.and({ a: 1 }, { b: 2 }), [{ a: 1, b: 2 }], [{ a: 1 }, { b: 2 }]],
  ['and of nothing', P.and(), [1, undefined], []],
  ['not', P.not({ a: 1 }), [1, null, { a: 2 }], [{ a: 1 }]],
  ['not of a predicate', P.not((n) => n > 1), [1], [2]],
  ['optional', P.optional(P.string), [undefined, 'a'], [null, 1]],
  ['string', P.string, ['', 'a'], [1, Object('a'), null]],
  ['number', P.number, [0, NaN, Infinity], ['1', 1n, Object(1)]],
  ['boolean', P.boolean, [true, false], [0, 'true', undefined]],
  ['bigint', P.bigint, [0n], [0]],
  ['symbol', P.symbol, [key], ['key']],
  ['nullish', P.nullish, [null, undefined], [0, '', false, NaN]],
  ['defined', P.defined, [0, '', false, NaN], [null, undefined]],
  ['instanceOf', P.instanceOf(Error), [new Error(), new RangeError()], [{ name: 'Error' }, Error, null]],
  ['some', P.some(), [O.some(1), O.some(undefined)], [O.none, 1, null]],
  ['some with a pattern', P.some(1), [O.some(1)], [O.some(2), O.none]],
  ['some of undefined', P.some(undefined), [O.some(undefined)], [O.some(1), O.none]],
  ['none', P.none, [O.none, { _tag: 'None' }], [O.some(1), null, undefined]],
  ['left', P.left(), [E.left(1)], [E.right(1)]],
  ['left with a pattern', P.left(1), [E.left(1)], [E.left(2), E.right(1)]],
  ['right', P.right(), [E.right(1)], [E.left(1)]],
  ['right with a pattern', P.right(1), [E.right(1)], [E.right(2), E.left(1)]],
  ['success', P.success(), [E.right(1)], [E.left(1)]],
  ['success with a pattern', P.success(1), [E.right(1)], [E.right(2), E.left(1)]],
  ['failure', P.failure(), [E.left(1)], [E.right(1)]],
  ['failure with a pattern', P.failure(1), [E.left(1)], [E.left(2), E.right(1)]]
]

const BINDINGS = [
  ['bind', P.bind('x', { a: y }), { a: 1, b: 2 }, { x: { a: 1, b: 2 }, y: 1 }],
  ['rest first', [P.rest(x), y], [1, 2, 3], { x: [1, 2], y: 3 }],
  ['rest last', [x, P.rest(y)], [1], { x: 1, y: [] }],
  ['rest in the middle', [P._, P.rest([x, P.rest(y)]), P._], [1, 2, 3, 4], { x: 2, y: [3] }],
  ['the first alternative that matches', P.or([x, P._], [P._, x]), [1, 2], { x: 1 }],
  ['nothing of an alternative that failed', P.or([x, y, () => false], [y, P._, x]), [1, 2, 3], { x: 3, y: 1 }],
  ['and', P.and({ a: x }, { b: y }), { a: 1, b: 2 }, { x: 1, y: 2 }],
  ['optional, present', { a: P.optional([x, y]) }, { a: [1, 2] }, { x: 1, y: 2 }],
  ['optional, absent', { a: P.optional([x, y]) }, {}, { x: undefined, y: undefined }],
  ['Option and Either', [P.some(x), P.right(y)], [O.some(1), E.right(2)], { x: 1, y: 2 }]
]

/** Each of these patterns matches `undefined`. The flag says whether its key may also be absent. */
const KEYS = [
  ['undefined', undefined, true],
  ['nullish', P.nullish, true],
  ['optional', P.optional(1), true],
  ['nullish under bind', P.bind('x', P.nullish), true],
  ['undefined under or', P.or(1, undefined), true],
  ['optional under or under bind', P.bind('x', P.or(1, P.optional(2))), true],
  ['_', P._, false],
  ['bind', x, false],
  ['a predicate', always, false],
  ['not', P.not(1), false],
  ['undefined under and', P.and(undefined), false]
]

describe.each(FORMS)('%s', (form) => {
  test.each(TESTS)('matching: %s', (_, pattern, hits, misses) => {
    const answers = [...hits, ...misses].map((value) => matches(form, pattern, value))
    expect(answers).toEqual([...hits.map(() => true), ...misses.map(() => false)])
  })

  test.each(BINDINGS)('bindings: %s', (_, pattern, input, bindings) => {
    expect(bindingsOf(form, pattern, input)).toStrictEqual(O.some(bindings))
  })

  test.each(KEYS)('an absent key: %s', (_, a, mayBeAbsent) => {
    expect([matches(form, { a }, { a: undefined }), matches(form, { a }, {})]).toEqual([true, mayBeAbsent])
  })
})

test.each(REUSABLE_FORMS)('a %s match keeps a copy of its pattern', (form) => {
  const pattern = { a: [1] }
  const isMatch = M.is(P.and(pattern))
  pattern.a[0] = 2
  pattern.b = 3
  expect(run(form, isMatch, { a: [1] })).toBe(true)
})
