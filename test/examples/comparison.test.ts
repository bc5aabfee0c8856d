/** The trials behind `docs/guide/comparison.md`. The trial of exhaustiveness is a block of that page. */
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { match as ark, type } from 'arktype'
import { codec } from 'arktype/codecs'
import * as Filter from 'effect/Filter'
import * as Effect from 'effect/Match'
import * as Option from 'effect/Option'
import * as Schema from 'effect/Schema'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { IntFromString } from 'io-ts-types'
import * as TsPattern from 'ts-pattern'
import { match, P as TP } from 'ts-pattern'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tsc } from '../types/compilers.js'

const one = () => 'one'
const two = () => 'two'
const missed = () => 'missed'
const given = (first) => first

const Int = X.fromCodec(IntFromString)
const ArkInt = codec('string.digits', 'number', { decode: Number, encode: String })

const byTsPattern = (pattern, input) => match(input).with(pattern, given).otherwise(missed)
const byEffect = (pattern, input) => pipe(Effect.value(input), Effect.when(pattern, given), Effect.orElse(missed))
const byFilter = (filter) => pipe(Effect.type(), Effect.whenFilter(filter, given), Effect.orElse(missed))
const byArktype = (pattern, input) => ark.case(pattern, given).default(missed)(input)

test.each(['ts-pattern', 'effect', 'arktype'])('the page names the installed version of %s', (name) => {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
  expect(readFileSync('docs/guide/comparison.md', 'utf8')).toContain(`\`${name}\` ${version}`)
})

test('the README repeats rows of the page', () => {
  const rowsOf = (text: string) =>
    /^\| +\| unapply-ts .*?\n\n/ms
      .exec(text)![0]
      .trim()
      .split('\n')
      .map((row) => row.replace(/ +|-+/g, ' '))
  const rows = rowsOf(readFileSync('README.md', 'utf8'))
  expect(rows).toEqual(rowsOf(readFileSync('docs/guide/comparison.md', 'utf8')).slice(0, rows.length))
})

test('the peers have no dependencies, and unapply-ts has', () => {
  const hasNone = (folder: string) => {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    return Object.keys({ ...dependencies, ...peerDependencies }).length === 0
  }
  expect(['.', 'node_modules/ts-pattern', 'node_modules/effect', 'node_modules/arktype'].map(hasNone)).toEqual([
    false,
    true,
    true,
    true
  ])
})

test('ts-pattern has no function that runs a pattern backwards, or describes one', () => {
  expect(Object.keys(TsPattern).sort()).toEqual(['NonExhaustiveError', 'P', 'Pattern', 'isMatching', 'match'])
  expect(Object.keys(TP._)).toEqual(['optional', 'and', 'or', 'select'])
})

describe('stored matches that join', () => {
  test('unapply-ts joins two', () => {
    const joined = pipe(M.on(), M.when(1, one), M.orElse(pipe(M.on(), M.when(2, two))), M.otherwise(missed))
    expect([1, 2, 3].map(joined)).toEqual(['one', 'two', 'missed'])
  })

  test('ts-pattern needs the input first, and runs each case as it is added', () => {
    const ran = []
    match(1).with(1, (n) => ran.push(n))
    expect(ran).toEqual([1])
  })

  describe('Effect', () => {
    const first = pipe(Effect.type(), Effect.when(1, one))
    const second = pipe(Effect.type(), Effect.when(2, two))

    test.each([
      { how: 'as a filter', joined: pipe(first, Effect.whenFilter(Effect.result(second), given)) },
      { how: 'case by case', joined: second.cases.reduce((matcher, next) => matcher.add(next), first) }
    ])('takes one matcher into another $how', ({ joined }) => {
      expect([1, 2, 3].map(pipe(joined, Effect.orElse(missed)))).toEqual(['one', 'two', 'missed'])
    })
  })

  test('arktype takes a finished match as a case of another', () => {
    const first = ark.case('1', one).default('reject')
    const second = ark.case('number', two).default('reject')
    const joined = ark.case(first, given).case(second, given).default(missed)
    expect([1, 2, 'x'].map((input) => joined(input))).toEqual(['one', 'two', 'missed'])
  })
})

describe('named bindings', () => {
  const input = { user: { id: 7 } }

  test('unapply-ts and ts-pattern give the handler the names', () => {
    expect(M.extract({ user: { id: P.bind('n') } })(input)).toEqual({ n: 7 })
    expect(byTsPattern({ user: { id: TP.select('n') } }, input)).toEqual({ n: 7 })
  })

  test('Effect and arktype give it the whole value', () => {
    expect(byEffect({ user: { id: Effect.number } }, input)).toEqual(input)
    expect(byArktype({ user: { id: 'number' } }, input)).toEqual(input)
  })

  test('only ts-pattern selects without a name', () => {
    expect(byTsPattern({ user: { id: TP.select() } }, input)).toBe(7)
    expect(() => M.extract({ user: { id: P.bind() } })(input)).toThrow(TypeError)
  })

  test('arktype names the groups of a regular expression', () => {
    expect(byArktype('x/^(?<id>\\d+)$/', '42').groups).toEqual({ id: '42' })
  })
})

describe('a pattern that decodes', () => {
  test('unapply-ts and arktype take a codec', () => {
    expect(M.extract({ id: Int(P.bind('id')) })({ id: '42' })).toEqual({ id: 42 })
    expect(byArktype({ id: ArkInt }, { id: '42' })).toEqual({ id: 42 })
  })

  test('ts-pattern takes a custom matcher', () => {
    const digits = {
      [TP.matcher]: () => ({ match: (text) => ({ matched: /^\d+$/.test(text), selections: { id: Number(text) } }) })
    }
    expect(byTsPattern({ id: digits }, { id: '42' })).toEqual({ id: 42 })
  })

  test('Effect takes a schema or an extractor as a filter of the whole input', () => {
    const User = Schema.Struct({ id: Schema.FiniteFromString })
    expect([{ id: '42' }, { id: 'x' }].map(byFilter(Schema.decodeUnknownResult(User)))).toEqual([{ id: 42 }, 'missed'])
    const half = Filter.fromPredicateOption((n) => (n % 2 === 0 ? Option.some(n / 2) : Option.none()))
    expect([42, 7].map(byFilter(half))).toEqual([21, 'missed'])
  })

  test('inside a pattern of Effect, a filter neither decodes nor refuses', () => {
    const pattern = { id: Schema.decodeUnknownResult(Schema.FiniteFromString) }
    expect([byEffect(pattern, { id: '42' }), byEffect(pattern, { id: 'x' })]).toEqual([{ id: '42' }, { id: 'x' }])
  })
})

describe('a pattern that runs backwards', () => {
  test('unapply-ts builds the value from the bindings', () => {
    const User = X.fromPattern()(['users', Int(P.bind('id'))])
    expect(User.getOption(['users', '42'])).toEqual(O.some({ id: 42 }))
    expect(User.reverseGet({ id: 42 })).toEqual(['users', '42'])
  })

  test('Effect encodes a whole decoded value, if the filter came from a schema', () => {
    const User = Schema.Tuple([Schema.Literal('users'), Schema.FiniteFromString])
    expect(byFilter(Schema.decodeUnknownResult(User))(['users', '42'])).toEqual(['users', 42])
    expect(Schema.encodeSync(User)(['users', 42])).toEqual(['users', '42'])
  })

  test('arktype encodes a whole decoded value', () => {
    const User = type(["'users'", ArkInt])
    expect(byArktype(User, ['users', '42'])).toEqual(['users', 42])
    expect(User.encode(['users', 42])).toEqual(['users', '42'])
  })
})

describe('a rest in the middle of an array', () => {
  const input = ['(', 'a', 'b', ')']

  test('unapply-ts takes several', () => {
    expect(M.extract(['(', P.rest(P.bind('inner')), ')'])(input)).toEqual({ inner: ['a', 'b'] })
    expect(M.is([P.rest(), 'b', P.rest()])(input)).toBe(true)
  })

  test('ts-pattern takes one', () => {
    expect(byTsPattern(['(', ...TP.array().select(), ')'], input)).toEqual(['a', 'b'])
    expect(() => byTsPattern([...TP.array(), 'b', ...TP.array()], input)).toThrow('several times')
  })

  test('Effect compares the first elements, whatever follows', () => {
    expect(byEffect(['(', 'a'], input)).toEqual(input)
    expect(byEffect(['(', Effect.any, ')'], input)).toBe('missed')
  })

  test('Effect takes one in a schema', () => {
    const isEnclosed = Schema.is(
      Schema.TupleWithRest(Schema.Tuple([Schema.Literal('(')]), [Schema.String, Schema.Literal(')')])
    )
    expect([byEffect(isEnclosed, input), byEffect(isEnclosed, ['(', 'a', 'b'])]).toEqual([input, 'missed'])
  })

  test('arktype takes one', () => {
    expect(byArktype(["'('", '...', 'string[]', "')'"], input)).toEqual(input)
    expect(() => type(['...', 'string[]', "'b'", '...', 'string[]'])).toThrow('at most one variadic')
  })
})

describe('a JSON Schema', () => {
  const user = { type: 'object', properties: { id: { type: 'string' } }, required: ['id'] }

  test('comes from a type of arktype, and from a schema of Effect', () => {
    expect(type({ id: 'string' }).toJsonSchema()).toMatchObject(user)
    expect(Schema.toJsonSchemaDocument(Schema.Struct({ id: Schema.String })).schema).toMatchObject(user)
  })

  test("comes from no function of unapply-ts, or of Effect's Match", () => {
    expect(Object.keys({ ...M, ...P, ...X, ...Effect }).filter((name) => /schema/i.test(name))).toEqual(['fromSchema'])
  })
})

test('a pipe holds a fixed number of cases, and a chain does not', () => {
  const cases = (count: number, each: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => each(n)).join('')
  const ours = (count) => `pipe(M.value(n), ${cases(count, (n) => `M.when(${n}, ok), `)}M.otherwise(ok))`
  const effect = (count) => `Effect.value(n).pipe(${cases(count, (n) => `Effect.when(${n}, ok), `)}Effect.orElse(ok))`
  const source = `
    import { match as ark } from 'arktype'
    import * as Effect from 'effect/Match'
    import { pipe } from 'fp-ts/function'
    import { match } from 'ts-pattern'
    import * as M from 'unapply-ts/Match'
    declare const n: number, ok: () => true
    ${ours(18)}
    // @ts-expect-error
    ${ours(19)}
    ${effect(19)}
    // @ts-expect-error
    ${effect(20)}
    match(n)${cases(60, (n) => `.with(${n}, ok)`)}.otherwise(ok)
    ark${cases(60, (n) => `.case('${n}', ok)`)}.default(ok)`
  const folder = 'test/generated/lengths'
  mkdirSync(folder, { recursive: true })
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(`${folder}/trial.ts`, source)
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ extends: '../../../tsconfig.json', include: ['.'] }))
  expect(tsc('typescript-7', '.', '-p', folder)).toEqual({ passed: true, output: '' })
})

describe('why a value missed', () => {
  const input = { user: { id: 'x' } }

  test('unapply-ts and arktype name the key, and what it should hold', () => {
    const ours = pipe(M.on(), M.when({ user: { id: P.number } }, one))
    expect(PF.explain(ours)(input)).toMatchObject([{ path: ['user', 'id'], expected: 'a number' }])
    expect(() => ark.case({ user: { id: 'number' } }, one).default('assert')(input)).toThrow('user.id must be a number')
  })

  test('ts-pattern and Effect do not', () => {
    expect(() =>
      match(input)
        .with({ user: { id: TP.number } }, one)
        .run()
    ).toThrow(/matches value {"user":{"id":"x"}}$/)
    const effect = pipe(Effect.type(), Effect.when({ user: { id: Effect.number } }, one), Effect.orElseAbsurd)
    expect(() => effect(input)).toThrow(/absurd$/)
  })
})

describe('generated code', () => {
  /** A process of its own, since arktype takes hold of `Function` as it loads. */
  const trial = (source: string, ...flags: Array<string>) => {
    const script = `
      let count = 0
      globalThis.Function = new Proxy(Function, { construct: (target, args) => (count++, new target(...args)) })
      ${source}
      const before = count
      const results = new Set(Array.from({ length: 1000 }, () => f({ k: 1 })))
      console.log(JSON.stringify({ results: [...results], generates: count > before }))`
    return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]).toString())
  }

  const libraries = [
    {
      name: 'unapply-ts',
      generates: true,
      source: `const M = await import('unapply-ts/Match')
        const f = M.exhaustive(M.when({ k: 1 }, () => 'one')(M.on()))`
    },
    {
      name: 'ts-pattern',
      generates: false,
      source: `const { match } = await import('ts-pattern')
        const f = (input) => match(input).with({ k: 1 }, () => 'one').run()`
    },
    {
      name: 'Effect',
      generates: false,
      source: `const Match = await import('effect/Match')
        const f = Match.type().pipe(Match.when({ k: 1 }, () => 'one'), Match.orElseAbsurd)`
    },
    {
      name: 'arktype',
      generates: true,
      source: `const { match } = await import('arktype')
        const f = match.case({ k: '1' }, () => 'one').case({ k: '2' }, () => 'two').default('assert')`
    }
  ]

  test.each(libraries)(
    '$name: generates is $generates, and it runs where that is forbidden',
    ({ source, generates }) => {
      expect(trial(source)).toEqual({ results: ['one'], generates })
      expect(trial(source, '--disallow-code-generation-from-strings').results).toEqual(['one'])
    }
  )
})

describe('what "Coming from ts-pattern" says of it', () => {
  test('it tells 0 from -0, and needs a key for undefined and nullish', () => {
    expect([byTsPattern(0, -0), byTsPattern({ a: undefined }, {}), byTsPattern({ a: TP.nullish }, {})]).toEqual(
      Array(3).fill('missed')
    )
  })

  test('it compares a function by identity, and lets a Date match any object', () => {
    expect(byTsPattern({ a: () => true }, { a: 1 })).toBe('missed')
    expect(byTsPattern(new Date(0), { a: 1 })).toEqual({ a: 1 })
  })

  test('it runs a predicate before a literal to its right', () => {
    const asked = []
    byTsPattern({ a: TP.when((a) => asked.push(a)), b: 1 }, { a: 7, b: 2 })
    expect(asked).toEqual([7])
  })

  test('its alternatives may select different names', () => {
    const pattern = TP.union({ a: TP.select('a') }, { b: TP.select('b') })
    expect(byTsPattern(pattern, { a: 1 })).toStrictEqual({ a: 1, b: undefined })
  })

  const both = (theirs, ours, input) => [
    byTsPattern(theirs, input),
    pipe(M.value(input), M.when(ours, given), M.otherwise(missed))
  ]

  test('its records read numeric keys as numbers, look at symbol keys, and take a Set', () => {
    expect(both(TP.record(TP.number, TP._), P.record(P.number, P._), { 1: 'a' })).toEqual([{ 1: 'a' }, 'missed'])
    expect(M.is(P.record(X.regex(/\d+/)(), P._))({ 1: 'a' })).toBe(true)
    const tagged = { [Symbol.for('tag')]: 1 }
    expect(both(TP.record(TP._, TP.string), P.record(P._, P.string), tagged)).toEqual(['missed', tagged])
    expect(both(TP.record(TP._, TP._), P.record(P._, P._), new Set([1]))).toEqual([new Set([1]), 'missed'])
  })

  test('its records select nothing of an empty object', () => {
    expect(both(TP.record(TP._, TP.select('v')), P.record(P._, P.bind('v')), {})).toEqual([{}, { v: [] }])
  })

  test('its object patterns miss a function', () => {
    expect(both({ name: 'one' }, { name: 'one' }, one)).toEqual(['missed', one])
  })

  test('it misses an absent key under a selected optional', () => {
    const theirs = { k: TP.select('k', TP.optional(1)) }
    expect(both(theirs, { k: P.bind('k', P.optional(1)) }, {})).toStrictEqual(['missed', { k: undefined }])
  })

  test('it takes a regex as a string', () => {
    expect(byTsPattern(TP.string.regex('^a'), 'ab')).toBe('ab')
    expect(() => X.regex('^a')).toThrow(TypeError)
  })

  test('its regex may match a part, and its error prints the input', () => {
    expect(byTsPattern(TP.string.regex(/\d/), 'a1b')).toBe('a1b')
    expect(() => match({ secret: 'hunter2' }).run()).toThrow('hunter2')
  })
})
