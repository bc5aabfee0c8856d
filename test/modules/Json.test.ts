import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as J from 'fp-ts/Json'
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

  const refusal = (text: string) => E.toUnion(Json.parse(text)) as Json.ParseError

  it.each([
    ['', '1:1 Unexpected end of JSON input'],
    ['["a', '1:4 Unexpected end of JSON input'],
    ['{"a": 1,}', '1:9 Expected a key in double quotes (JSON has no trailing comma)'],
    ['[1 // one\n]', '1:4 Expected "," or "]" (JSON has no comments)'],
    ['[-Infinity]', '1:2 Expected a value (JSON has no NaN'],
    ["['a']", '1:2 Expected a value (a string takes straight double quotes)'],
    ['```json', '1:1 Expected a value (this looks like a Markdown fence)'],
    ['<html>', '1:1 Expected a value (this looks like HTML or XML)'],
    ['[\r\n"😀" 1]', '2:5 Expected "," or "]"'],
    ['{"a" 1}', '1:6 Expected ":"'],
    ['["C:\\dir"]', '1:5 A backslash starts no valid escape'],
    ['"a\nb"', '1:3 Expected a closing quote'],
    ['{} {}', '1:4 Expected the end of the text'],
    ['{"id": 9007199254740993}', '1:8 An integer is too long'],
    ['-9007199254740993.00', '1:1 An integer is too long'],
    ['9007199254740993e1', '1:1 An integer is too long'],
    ['18446744073709551616', '1:1 An integer is too long'],
    ['[1e999]', '1:2 A number is too large'],
    ['-1.5E400', '1:1 A number is too large'],
    ['{"a": 1, "b": {"a": 2},\n"\\u0061": 3}', '2:1 An object repeats a key']
  ])('refuses %j', (text, cause) => {
    const error = refusal(text)
    expect(error).toBeInstanceOf(SyntaxError)
    expect(`${error.line}:${error.column} ${error.reason}`).toContain(cause)
  })

  it('gives the place in the message, and none of the text', () => {
    expect(refusal('{\n"key": hunter2}').message).toBe('Expected a value at position 9 (line 2, column 8)')
    for (const text of ['{"key": hunter2}', '{"hunter2": 1, "hunter2": 2}', '{"hunter2": 1e999}']) {
      expect(inspect(refusal(text))).not.toContain('hunter2')
    }
  })

  it.each([
    '[9007199254740992, -9007199254740994, 18446744073709552000, 1000000000000000000000000, 1e21, 10E+22]',
    '[0.1234567890123456789, 1e-999, 1.0000000000000001e+300]',
    '{"9007199254740993": "1e999", "a": {"a": [{"a": 1}, {"a": 2}]}}'
  ])('accepts %s', (text) => expect(Json.parse(text)).toEqual(E.right(JSON.parse(text))))

  it('takes a string of millions of escapes', () => {
    expect(E.isRight(Json.parse(`"${'\\n'.repeat(3_000_000)}"`))).toBe(true)
  })

  it('agrees with JSON.parse on what is well formed', () => {
    const token = fc.constantFrom(...'[]{},:"\\ \n\v-+.0e1u'.split(''), '"a"', '"b":', 'null', 'True', '\\u00e9', '[]')
    const inserted = fc.tuple(fc.json({ maxDepth: 2 }), fc.nat(30), fc.nat(1), token)
    const texts = fc.oneof(
      fc.array(token, { maxLength: 6 }).map((tokens) => tokens.join('')),
      inserted.map(([text, at, cut, extra]) => text.slice(0, at) + extra + text.slice(at + cut))
    )
    const agrees = (text: string) => {
      const ours = Json.parse(text)
      if (E.isLeft(J.parse(text))) expect(ours).toMatchObject({ left: { line: expect.any(Number) } })
      else if (E.isLeft(ours)) expect(ours.left.reason).toMatch(/too long|too large|repeats/)
    }
    fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 5000 })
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

  class Point {
    x = 1
  }
  class Sealed {
    #cents = 1
    cents = () => this.#cents
  }

  it('prints dates and instances, and leaves out a field that is undefined', () => {
    const value = { at: new Date(0), point: new Point(), absent: undefined, bare: Object.create(null), none: null }
    expect(Json.stringify(value)).toEqual(E.right(JSON.stringify(value)))
  })

  it.each<[string, unknown]>([
    ['$.mean is NaN', { before: { deep: [1] }, mean: NaN }],
    ['$[1]["a b"][0] is -Infinity', [{}, { 'a b': [-Infinity] }]],
    ['$.tags is an instance of Set', { tags: new Set(['a']) }],
    ['$ is an instance of Map', runInNewContext('new Map([[1, 2]])')],
    ['$[0] is an instance of Error', [new Error('lost')]],
    ['$[0] is an instance of Promise', [Promise.resolve(1)]],
    ['$[0] is an instance with no public fields', [Object.create(Sealed.prototype)]],
    ['$.cents is a function', new Sealed()],
    ['$.at is an invalid Date', { at: new Date(NaN) }],
    ['$[1] is undefined', [1, undefined]],
    ['$.a is a symbol', { a: Symbol('a') }],
    ['$.a.n is NaN', { a: { toJSON: () => ({ n: NaN }) } }]
  ])('says that the value at %s', (cause, value) => {
    expect(Json.stringify(value)).toMatchObject({ left: { message: expect.stringContaining(cause) } })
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

describe('ordinary data takes a short cut, which lets no loss through', () => {
  it.each([
    '{"a": 1, "a"\n\t : 2}',
    '{"a": {"b": 1}, "a": 2}',
    '{"a": ":", "b": "\\":", "a": 2}',
    '[[{"__proto__": 1, "__proto__": 2}]]',
    '{"a\\\\": 1, "a\\\\": 2}',
    '[{"a": [-9007199254740993]}]'
  ])('parse refuses %j', (text) => {
    expect(E.isLeft(Json.parse(text))).toBe(true)
  })

  it('parse takes strings that look like keys', () => {
    const json = { a: ' :', b: '{"c": 1, "c": 2}' }
    expect(Json.parse(JSON.stringify(json))).toEqual(E.right(json))
  })

  it('stringify refuses what lies deep, and what the toJSON of an array or a Date gives', () => {
    const deep = Array.from({ length: 200 }).reduce((inner) => [inner], NaN)
    const converted = [[], new Date(0)].map((value) => Object.assign(value, { toJSON: () => NaN }))
    expect([deep, ...converted].map(Json.stringify).map(E.isLeft)).toEqual([true, true, true])
  })
})
