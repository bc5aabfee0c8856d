/** What the `set` of `X.fromPattern` writes, keeps and refuses. Its laws are in `test/laws`. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString } from 'io-ts-types'
import * as lens from 'monocle-ts/Lens'
import * as optional from 'monocle-ts/Optional'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'

const named = X.fromPattern()
const Int = X.fromCodec(IntFromString)
const key = Symbol('key')
const [x, y] = [P.bind('x'), P.bind('y')]

/** Sets some of the bindings, and leaves the others as they were found. */
const change = (pattern, changes, source) =>
  optional.modify((found) => ({ ...found, ...changes }))(named(pattern))(source)

class Point {
  constructor(
    readonly left,
    readonly top
  ) {}
  get sum() {
    return this.left + this.top
  }
}

test.each([
  ['the whole', x, { x: 2 }, 1, 2],
  ['a key, beside others', { a: x }, { x: 2 }, { a: 1, b: 1, [key]: 1 }, { a: 2, b: 1, [key]: 1 }],
  ['a symbol', { [key]: x }, { x: 2 }, { [key]: 1 }, { [key]: 2 }],
  ['a key named __proto__', { ['__proto__']: x }, { x: { a: 2 } }, { ['__proto__']: 1 }, { ['__proto__']: { a: 2 } }],
  ['a key that was absent', { a: P.bind('x', P.optional(P._)) }, { x: 2 }, {}, { a: 2 }],
  ['a key named as all objects inherit', { valueOf: P.bind('x', P.optional(P._)) }, { x: 2 }, {}, { valueOf: 2 }],
  ['absence, where the pattern allows it', { a: P.bind('x', P.optional(P._)) }, { x: undefined }, { a: 1 }, {}],
  ['undefined, where it does not', { a: x }, { x: undefined }, { a: 1 }, { a: undefined }],
  ['an exact object', P.exact({ a: x, b: P._ }), { x: 2 }, { a: 1, b: 1 }, { a: 2, b: 1 }],
  ['an instance', { left: x }, { x: 2 }, new Point(1, 1), new Point(2, 1)],
  ['a longer slice', [P._, P.rest(x), y], { x: [[2], 2], y: 3 }, [0, 1], [0, [2], 2, 3]],
  [
    'the first element that fits',
    [P.rest(), { id: 1, n: x }, P.rest()],
    { x: 2 },
    [0, { id: 1, n: 1 }, 0],
    [0, { id: 1, n: 2 }, 0]
  ],
  ['a value that no longer fits', [P.rest(), P.bind('x', P.gt(0)), P.rest()], { x: 0 }, [0, 1, 2], [0, 0, 2]],
  ['one hole', P.template`${P._}.${x}`, { x: 'pdf' }, 'notes.md', 'notes.pdf'],
  ['beside parts that cannot be written', [P.or(1, 2), P.view(String, '1'), x], { x: 2 }, [1, 1, 1], [1, 1, 2]],
  ['a name within another', P.bind('all', [P._, x]), { x: 2 }, [0, 1], [0, 2]],
  ['a name around another', P.bind('all', [P._, P.rest(x)]), { all: [2] }, [0, 1], [2]],
  ['both of those', P.bind('all', [P._, x]), { all: [3, 1], x: 2 }, [0, 1], [3, 2]],
  ['beside a number, as it was spelt', [Int(y), x], { x: 2 }, ['007', 1], ['007', 2]],
  [
    'beside a date, as it was spelt',
    [X.fromCodec(DateFromISOString)(y), x],
    { x: 2 },
    ['2020-01-01', 1],
    ['2020-01-01', 2]
  ],
  [
    'through a composition',
    pipe(named([x, P._]), X.compose(named({ x: Int(y) })))({ y: x }),
    { x: 2 },
    ['1', 0],
    ['2', 0]
  ]
])('sets %s', (_, pattern, changes, source, expected) => {
  expect(change(pattern, changes, Object.freeze(source))).toStrictEqual(expected)
})

test.each([
  ['alternatives', P.or([x], { a: x })],
  ['an optional', P.optional(x)],
  ['a view', P.view(String, x)],
  ['a length', P.length(x)],
  ['a collection', P.every(x)],
  ['a search', P.exists(x)],
  ['a one-way extractor', X.unapply(O.some)(x)],
  ['a mapped extractor', pipe(Int, X.map(String))(x)]
])('a name under %s has no one place, wherever that stands', (_, part) => {
  const around = [part, [1, part], { a: part }, [P.rest(part)], P.template`a${part}`, Int(part), P.bind('y', part)]
  expect(around.filter((pattern) => 'set' in named(pattern))).toEqual([])
})

describe('it shares', () => {
  const source = { a: { n: 1, kept: [] }, b: [{ n: 1 }, {}], c: {} }
  const { set } = named({ a: { n: x }, b: [{ n: y }, P.rest()] })

  test('what did not change', () => {
    const result = set({ x: 2, y: 1 })(source)
    expect([result.a.n, source.a.n]).toEqual([2, 1])
    expect([result.a.kept === source.a.kept, result.b === source.b, result.c === source.c]).toEqual([true, true, true])
  })

  test('the input itself, on a miss and when nothing changed', () => {
    const miss = { a: 1 }
    expect(set({ x: 2, y: 2 })(miss)).toBe(miss)
    expect(set({ x: 1, y: 1 })(source)).toBe(source)
  })

  test('no binding that is only equal to the old one', () => {
    const twin = {}
    expect(named({ c: x }).set({ x: twin })(source).c).toBe(twin)
  })
})

test('a copy keeps the order of its keys, and those that are not enumerable', () => {
  const source = Object.defineProperty({ a: 1, b: 1, c: 1 }, 'note', { value: 'kept' })
  const result = change({ b: x }, { x: 2 }, source)
  expect([Object.keys(result), result.note]).toEqual([['a', 'b', 'c'], 'kept'])
})

describe('a case class is made by its constructor', () => {
  const Airport = CaseClass.define('Airport', { code: t.string, gates: t.number }, ({ code, gates }) => ({
    code: code.toUpperCase(),
    gates
  }))
  const source = Airport.make({ code: 'LHR', gates: 9 })

  test.each([
    ['its own pattern', Airport({ code: x })],
    ['an object pattern', { code: x }]
  ])('under %s', (_, pattern) => {
    expect(change(pattern, { x: 'osl' }, source)).toStrictEqual(Airport.make({ code: 'OSL', gates: 9 }))
    expect(change(pattern, { x: 'LHR' }, source)).toBe(source)
  })

  test('which checks the fields', () => {
    expect(() => change({ gates: x }, { x: 'many' }, source)).toThrow('gates')
  })
})

test.each([
  ['a Map', { size: x }, { x: 2 }, new Map(), 'Cannot set size, since a copy of this object would lose'],
  ['an array, by a key', { length: x }, { x: 2 }, [], 'Cannot set length, since a copy of this object would lose'],
  ['a getter of a class', { sum: x }, { x: 0 }, new Point(1, 1), 'Cannot set sum, since the object inherits it'],
  ['a separator in a hole', P.template`${x}/${P._}`, { x: 'a/b' }, 'a/c', '"x" would read back as something else'],
  ['a separator in a rest', [P.rest(x), 0, P.rest()], { x: [0] }, [1, 0], '"x" would read back as something else'],
  ['text that its hole rejects', P.template`/${P.bind('x', P.length(1))}`, { x: '' }, '/a', '"x" does not fit'],
  ['a name whose place is gone', P.bind('all', [x]), { all: [], x: 2 }, [1], 'left no place for "x"']
])('it refuses %s', (_, pattern, changes, source, message) => {
  expect(() => change(pattern, changes, source)).toThrow(message)
})

test('a later change to the pattern does not show', () => {
  const pattern = { a: [P.rest(), 0, x, P.rest()] }
  const { set } = named(pattern)
  pattern.a.reverse()
  expect(set({ x: 2 })({ a: [1, 0, 1] })).toEqual({ a: [1, 0, 2] })
})

test('it composes as an optional of monocle-ts', () => {
  const first = pipe(lens.id(), lens.prop('queue'), lens.composeOptional(named([x, P.rest()])), optional.prop('x'))
  expect([{ queue: [1, 1] }, { queue: [] }].map(first.set(2))).toEqual([{ queue: [2, 1] }, { queue: [] }])
})
