import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as optional from 'monocle-ts/Optional'
import * as Json from 'unapply-ts/Json'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import { describe, expect, it } from 'vitest'

describe('parse', () => {
  it('skips a byte-order mark, at the start only', () => {
    expect(Json.parse('\uFEFF{"a": "\uFEFF"}\r\n')).toEqual(E.right({ a: '\uFEFF' }))
  })

  it.each([
    ['', /end of JSON input/],
    ['{"a": 1,}', /position 8/],
    ['<html>', /'<'/]
  ])('names the cause for %j', (text, cause) => {
    const error = E.toUnion(Json.parse(text)) as SyntaxError
    expect(error).toBeInstanceOf(SyntaxError)
    expect(error.message).toMatch(cause)
  })

  it('refuses bytes', () => {
    expect(() => Json.parse(Buffer.from('1') as never)).toThrow(/must be a string/)
  })
})

describe('stringify', () => {
  it('prints what parse reads', () => {
    const roundTrip = (text: string) => {
      expect(E.flatMap(Json.parse(text), Json.stringify)).toEqual(E.right(text))
    }
    fc.assert(fc.property(fc.json(), roundTrip), { seed: 1 })
  })

  const cycle: Array<unknown> = []
  cycle.push(cycle)
  const refusing = {
    toJSON: () => {
      throw 'not today'
    }
  }

  it.each([
    [/circular/, cycle],
    [/BigInt/, { a: 1n }],
    [/unsupported/, undefined],
    [/not today/, refusing]
  ])('gives an Error that says %s', (cause, value) => {
    const error = E.toUnion(Json.stringify(value)) as Error
    expect(error).toBeInstanceOf(Error)
    expect(error.message).toMatch(cause)
  })
})

describe('at', () => {
  const json = { list: [null, 'text'], record: { 0: false } }

  it('finds the root, null and false', () => {
    expect([[], ['list', 0], ['record', '0']].map((path) => Json.at(...path).getOption(json))).toEqual(
      [json, null, false].map(O.some)
    )
  })

  it.each(
    [
      ['toString'],
      ['__proto__'],
      ['record', 0],
      ['list', '0'],
      ['list', 'length'],
      ['list', 2],
      ['list', -1],
      ['list', 0.5],
      ['list', NaN],
      ['list', 0, 'a'],
      ['list', 1, 0],
      ['list', 1, 'length']
    ].map((path) => ({ path }))
  )('neither gets nor sets $path', ({ path }) => {
    expect(Json.at(...path).getOption(json)).toEqual(O.none)
    expect(Json.at(...path).set(1)(json)).toBe(json)
  })

  it('takes __proto__ for a key like any other', () => {
    const source = JSON.parse('{"__proto__":{"a":1},"b":2}')
    const result = Json.at('__proto__', 'a').set(3)(source)
    expect(JSON.stringify([source, result])).toBe('[{"__proto__":{"a":1},"b":2},{"__proto__":{"a":3},"b":2}]')
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
  })

  it('composes, and copies only the path', () => {
    const second = pipe(Json.at('list'), optional.compose(Json.at(1)))
    const result = optional.modify<Json.Json>((text) => [text])(second)(json) as typeof json
    expect(result.list).toEqual([null, ['text']])
    expect(result.record).toBe(json.record)
  })

  it('obeys the laws of an optional', () => {
    const keys = fc.constantFrom('a', '0', '__proto__')
    const values = (depth: number): fc.Arbitrary<Json.Json> => {
      const leaf = fc.constantFrom(null, 0, 'a')
      if (depth === 0) return leaf
      const inner = values(depth - 1)
      const entries = fc.array(fc.tuple(keys, inner), { maxLength: 3 })
      return fc.oneof(leaf, fc.array(inner, { maxLength: 3 }), entries.map(Object.fromEntries))
    }
    const paths = fc.array(fc.oneof(keys, fc.nat(1)), { maxLength: 3 })
    const laws = fc.property(paths, values(3), values(1), values(1), (path, s, a, b) => {
      const { getOption, set } = Json.at(...path)
      expect(
        O.match(
          () => s,
          (found: Json.Json) => set(found)(s)
        )(getOption(s))
      ).toBe(s)
      expect(getOption(set(a)(s))).toEqual(O.as(getOption(s), a))
      expect(set(b)(set(a)(s))).toEqual(set(b)(s))
    })
    fc.assert(laws, { seed: 1, numRuns: 1000 })
  })

  it('refuses a step that is no key', () => {
    expect(() => Json.at(['a', 0] as never)).toThrow(/string or a number/)
  })
})

describe('plate', () => {
  const double = pipe(
    M.on<Json.Json>(),
    M.when(P.number, (n) => n * 2),
    Plated.transformUp(Json.plate)
  )

  it('keeps the order of keys, and __proto__', () => {
    const result = double(JSON.parse('{"z":1,"__proto__":{"y":[2,null]},"a":"3"}'))
    expect(JSON.stringify(result)).toBe('{"z":2,"__proto__":{"y":[4,null]},"a":"3"}')
  })

  it('keeps what did not change', () => {
    const json = { a: [{}, [], 'text', null] }
    expect(double(json)).toBe(json)
  })

  it('walks a document 100,000 deep', () => {
    const deep = E.toUnion(Json.parse(`${'{"a":['.repeat(50_000)}1${']}'.repeat(50_000)}`)) as Json.Json
    expect(Plated.universe(Json.plate)(double(deep)).at(-1)).toBe(2)
  })
})
