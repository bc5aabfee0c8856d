import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { List } from 'immutable'
import * as t from 'io-ts'
import * as CaseClass from 'unapply-ts/CaseClass'
import { describe, expect, it } from 'vitest'
import * as laws from '../support/instanceLaws.js'

const Box = CaseClass.define('Box', { value: t.unknown })
const Pair = CaseClass.define('Pair', { left: t.unknown, right: CaseClass.optional(t.number) })
const Empty = CaseClass.define('Empty', {})
const Any = CaseClass.sum(Box, Pair, Empty)

const box = (value: unknown) => Box.make({ value })
const equals = (a: unknown, b: unknown) => Box.Eq.equals(box(a), box(b))
const nest = (depth: number, end: unknown) => Array.from({ length: depth }).reduce(box, end)
const setOf = (items: ReadonlyArray<unknown>) => new Set(items.map(box))

const ring = (...items: Array<unknown>) => {
  items.push(items)
  return items
}

class Secret {
  readonly #n: number
  constructor(n: number) {
    this.#n = n
  }
  reveal() {
    return this.#n
  }
}

/** So few that two samples are often equal, and never the same object. */
const contents = fc
  .tuple(
    fc.nat(1),
    fc.constantFrom<(n: number) => unknown>(
      Number,
      (n) => [n],
      O.some,
      (n) => new Set([[n]])
    )
  )
  .map(([n, wrap]) => wrap(n))
const boxes = contents.map(box)
const pairs = fc.record({ left: fc.nat(1), right: fc.constantFrom(undefined, 0) }).map(Pair.make)

describe.each([
  ['a class', Box, boxes],
  ['a class with an optional field', Pair, pairs],
  ['a sum', Any, fc.oneof(boxes, pairs, fc.constant({}).map(Empty.make))]
])('%s', (_, { Eq }, values) => {
  it('has a lawful Eq', () => laws.eq(Eq, { arbitrary: () => values }))
})

describe('Eq', () => {
  it('takes any data for its clone', () => {
    const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true })
    fc.assert(
      fc.property(data, (value) => equals(value, structuredClone(value))),
      { seed: 1 }
    )
  })

  it('looks at the declared fields alone', () => {
    expect(Box.Eq.equals(box(1), { _tag: 'Box', value: 1, extra: 2 } as never)).toBe(true)
  })

  it.each<[string, unknown, unknown]>([
    ['NaN', NaN, NaN],
    ['zeros', 0, -0],
    ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['an undefined and no key', { a: undefined }, {}],
    ['sets in another order', new Set([[1], [2]]), new Set([[2], [1]])],
    ['maps with composite keys', new Map([[[1], 'a']]), new Map([[[1], 'a']])],
    ['bytes', Buffer.from([1]), Uint8Array.of(1)],
    ['instances with an equals', List([1]), List([1])],
    ['cycles', ring(1), ring(1)],
    ['a cycle and its unrolling', ring(1), [1, [1, ring(1)]]]
  ])('equates %s', (_, a, b) => {
    expect([equals(a, b), equals(b, a), equals(setOf([a, 1]), setOf([1, b]))]).toEqual([true, true, true])
  })

  const [one, two] = [[1], [2]]

  it.each<[string, unknown, unknown]>([
    ['null and undefined', null, undefined],
    ['lengths', [1], [1, undefined]],
    ['an array and a record', [], {}],
    ['keys', { a: 1 }, { b: 1 }],
    ['dates', new Date(0), new Date(1)],
    ['the values of maps', new Map([[1, 1]]), new Map([[1, 2]])],
    ['how often a set holds a value', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    ['a pair that a set has tried', [new Set([one, [2]]), one], [new Set([two, [1]]), two]],
    ['kinds of typed array', Int8Array.of(1), Uint8Array.of(1)],
    ['instances with an equals', List([1]), List([2])],
    ['instances with none', new Secret(1), new Secret(2)],
    ['cycles', ring(1), ring(2)]
  ])('tells apart %s', (_, a, b) => expect([equals(a, b), equals(b, a)]).toEqual([false, false]))

  it('finds in a set whatever it equates', () => {
    const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true })
    fc.assert(
      fc.property(fc.array(data), (items) => equals(setOf(items), setOf(structuredClone(items).reverse()))),
      { seed: 1 }
    )
  })

  it('pairs off entries that differ only far down, or only by their equals', () => {
    for (const wrap of [(n) => nest(40, n), (n) => List([n])]) {
      const [a, b, c] = ['1123', '3121', '1223'].map((digits) => setOf(Array.from(digits, wrap)))
      expect([equals(a, b), equals(a, c)]).toEqual([true, false])
    }
  })

  it.each<[string, (n: number, counted: (n: number) => unknown) => readonly [unknown, unknown]]>([
    ['cases', (n, counted) => [box(counted(n)), 0]],
    ['nested cases', (n, counted) => [nest(10, counted(n)), 0]],
    ['points', (n, counted) => [[counted(n % 32), n >> 5], 0]],
    ['sets', (n, counted) => [new Set([counted(n % 32), n >> 5]), 0]],
    ['dates', (n, counted) => [[counted(0), new Date(n)], 0]],
    ['cycles', (n, counted) => [ring(counted(n)), 0]],
    ['equal keys', (_, counted) => [counted(0), 0]],
    ['equal keys with other values', (n, counted) => [counted(0), n]]
  ])('compares sets and maps of %s, in another order, in linear time', (_, entry) => {
    let reads = 0
    const counted = (n: number) => Object.defineProperty({}, 'n', { enumerable: true, get: () => (reads++, n) })
    const entries = () => Array.from({ length: 1000 }, (_, n) => entry(n, counted))
    expect(equals(new Map(entries()), new Map(entries().reverse()))).toBe(true)
    expect(equals(new Set(entries()), new Set(entries().reverse()))).toBe(true)
    expect(reads).toBeLessThan(300_000)
  })

  it('compares values 100,000 deep', () => {
    const deep = nest(100_000, 1)
    expect([equals(deep, nest(100_000, 1)), equals(deep, nest(100_000, 2))]).toEqual([true, false])
  })
})

describe('Show', () => {
  const shared = [1]

  it.each<[string, unknown]>([
    ['"a\\"b"', 'a"b'],
    ['[1n,null,true]', [1n, null, true]],
    ['{a:1,"b c":2}', { a: 1, 'b c': 2 }],
    ['[Some(1),None]', [O.some(1), O.none]],
    ['[Empty(),Pair(1,undefined)]', [Empty.make({}), Pair.make({ left: 1 })]],
    ['Pair(right=2,left=1)', { _tag: 'Pair', right: 2, left: 1 }],
    ['Map(1 -> Set(2,3))', new Map([[1, new Set([2, 3])]])],
    ['[Date(1970-01-01T00:00:00.000Z),Date(invalid)]', [new Date(0), new Date(NaN)]],
    ['[/a/,<Secret>,<function>]', [/a/, new Secret(1), box]],
    ['[[1],[1]]', [shared, shared]],
    ['[1,<cycle>]', ring(1)]
  ])('prints %s', (text, value) => expect(Box.Show.show(box(value))).toBe(`Box(${text})`))

  it('prints a literal in the order of the props', () => {
    expect(Any.Show.show({ right: 2, left: 1, _tag: 'Pair' })).toBe('Pair(1,2)')
  })

  it('prints values 100,000 deep', () => {
    expect(Box.Show.show(nest(100_000, 1) as never)).toBe(`${'Box('.repeat(100_000)}1${')'.repeat(100_000)}`)
  })
})
