/** Values that users take for patterns, though they are none. Wherever one stands, it is never a silent hit or miss. */
import { runInNewContext } from 'node:vm'
import { type } from 'arktype'
import * as EffectMatch from 'effect/Match'
import * as Schema from 'effect/Schema'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString, NonEmptyString } from 'io-ts-types'
import * as C from 'io-ts/Codec'
import * as D from 'io-ts/Decoder'
import * as G from 'io-ts/Guard'
import { Optional, Prism } from 'monocle-ts'
import * as iso from 'monocle-ts/Iso'
import * as optional from 'monocle-ts/Optional'
import * as prism from 'monocle-ts/Prism'
import * as traversal from 'monocle-ts/Traversal'
import { P as Theirs } from 'ts-pattern'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { record } from '../support/calls.js'
import { FORMS, matches } from '../support/forms.js'

const Int = X.fromCodec(IntFromString)
const Same = X.unapply(O.some)
const Recursive = t.recursion('Recursive', () => t.array(Recursive))

const STANDARD = v.string()['~standard']

const SCHEMA = 'A schema is not a pattern: write X.fromSchema(schema)()'
const CODEC = 'write X.fromCodec(codec)() or X.fromDecoder(decoder)()'
const OPTIC = 'write X.fromPrism(prism)(), X.fromOptional(optional)() or the like'
const TS_PATTERN = 'A matcher of ts-pattern is not a pattern'
const UNCALLED = 'extractor was not called: write extractor(…)'

const LOOKALIKES = [
  ['a schema of zod, which has `decode`', z.string(), SCHEMA],
  ['a schema of zod/mini', mini.object({ a: mini.number() }), SCHEMA],
  ['a schema of valibot, which is a plain object', v.object({ a: v.number() }), SCHEMA],
  ['a schema of arktype, which is a function', type({ a: 'number' }), SCHEMA],
  ['a schema of Effect', Schema.toStandardSchemaV1(Schema.String), SCHEMA],
  ['a schema that is a class', Object.assign(class {}, { '~standard': STANDARD }), SCHEMA],
  ['a schema whose key is not enumerable', Object.defineProperty({}, '~standard', { value: STANDARD }), SCHEMA],
  ['an extractor from a schema', X.fromSchema(type('string')), UNCALLED],
  ['a Type', t.string, CODEC],
  ['a Type of objects', t.type({ a: t.number }), CODEC],
  ['a recursive Type', Recursive, CODEC],
  ['a Decoder', D.string, CODEC],
  ['a Decoder of objects', D.struct({ a: D.number }), CODEC],
  ['a Codec', C.string, CODEC],
  ['IntFromString', IntFromString, CODEC],
  ['DateFromISOString', DateFromISOString, CODEC],
  ['NonEmptyString', NonEmptyString, CODEC],
  ['a Prism, of the class', Prism.some(), OPTIC],
  ['a Prism, of the module', prism.id(), OPTIC],
  ['an Optional, of the class', Optional.fromNullableProp()('a'), OPTIC],
  ['an Optional, of the module', optional.id(), OPTIC],
  ['extractors composed by monocle-ts', pipe(Int, prism.compose(prism.id())), OPTIC],
  ['a one-way extractor', Same, UNCALLED],
  ['a two-way extractor', Int, UNCALLED],
  ['a regex extractor', X.namedRegex(/a/), UNCALLED],
  ['a named pattern', X.fromPattern()(1), UNCALLED],
  ['a composed extractor', pipe(Int, X.compose(Same)), UNCALLED],
  ['a canonical extractor', pipe(Int, X.canonical(S.Eq)), UNCALLED],
  ['a union of ts-pattern', Theirs.union('a', 7), TS_PATTERN],
  ['the wildcard of ts-pattern', Theirs._, TS_PATTERN],
  ['a selection of ts-pattern', Theirs.select('x'), TS_PATTERN],
  ['a predicate of ts-pattern, which has no string key', Theirs.when(Boolean), TS_PATTERN],
  ['a variadic of ts-pattern', [...Theirs.array()][0], TS_PATTERN],
  ['a schema of Effect that was not converted', Schema.Number, SCHEMA],
  ['a matcher of Effect', EffectMatch.type(), 'is not a pattern'],
  ['an Iso', iso.id(), OPTIC],
  ['a Traversal', traversal.id(), OPTIC],
  ['an Eq', S.Eq, 'An Eq is not a pattern: write P.equals(eq, value)'],
  ['an Ord', S.Ord, 'An Eq is not a pattern: write P.equals(eq, value)'],
  ['a promise', Promise.resolve(1), 'An instance of Promise'],
  ['an async predicate', async () => false, 'write a predicate that gives a boolean'],
  ['a generator', function* () {}, 'write a predicate that gives a boolean'],
  ['a stored match', M.on(), 'write X.fromPartialFunction(match)()'],
  ['a RegExp of another realm', runInNewContext('/a/'), 'write X.regex(re)()'],
  ['a RegExp', /a/, 'write X.regex(re)()'],
  ['a Date', new Date(0), 'write P.equals(eq, value)'],
  ...Object.entries(P)
    .filter(([, member]) => typeof member === 'function' && member !== P.show)
    .map(([name, maker]) => [`P.${name}`, maker, `P.${name} was not called: write P.${name}(…)`])
]

const INPUTS = [undefined, null, true, 7, 1n, Symbol('a'), '', 'a', '7', [], [1], {}, { a: 1 }, O.some(1), () => 0]

/** How to put a pattern in a place, and how to make an input that brings a value there. */
const PLACES = {
  alone: [(p) => p],
  bind: [(p) => P.bind('x', p)],
  'the first alternative': [(p) => P.or(p, P._)],
  'a later alternative': [(p) => P.or('other', p)],
  and: [(p) => P.and(P._, p)],
  not: [P.not],
  optional: [P.optional],
  lazy: [(p) => P.lazy(() => p)],
  view: [(p) => P.view(String, p)],
  focus: [Same],
  'a composed focus': [pipe(Same, X.compose(Same))],
  key: [(a) => ({ a }), (a) => ({ a })],
  exact: [(a) => P.exact({ a }), (a) => ({ a })],
  some: [P.some, O.some],
  element: [(p) => [p], Array.of],
  rest: [(p) => [P.rest(p)], Array.of],
  'between rests': [(p) => [P.rest(), p, P.rest()], Array.of],
  every: [P.every, Array.of],
  exists: [P.exists, Array.of],
  length: [P.length, Array.of],
  record: [(p) => P.record(P._, p), (a) => ({ a })],
  map: [(p) => P.map(p, P._), (key) => new Map([[key, 1]])],
  set: [P.set, (member) => new Set([member])],
  hole: [(p) => P.template`${p}`, (value) => typeof value]
}

/** Whether the action throws a `TypeError` with this advice. */
const advises = (advice, action) => {
  const { thrown } = record(action)
  return thrown instanceof TypeError && thrown.message.includes(advice)
}

describe.each(LOOKALIKES)('%s', (_, lookalike, advice) => {
  const silentPlaces = (isReported) =>
    Object.keys(PLACES).filter((name) => {
      const [around, inputFor = (value) => value] = PLACES[name]
      return !isReported(around(lookalike), inputFor)
    })

  test('is reported when its case is added', () => {
    const uses = [(p) => M.when(p, () => 0)(M.on()), M.is, M.extract, X.fromPattern()]
    expect(silentPlaces((pattern) => uses.every((use) => advises(advice, () => use(pattern))))).toEqual([])
  })

  test('is reported by an inline match, whatever value reaches it', () => {
    const values = [...INPUTS, new Date(0), /a/, lookalike]
    const isReported = (pattern, inputFor) =>
      values.every((value) => advises(advice, () => M.when(pattern, () => 0)(M.value(inputFor(value)))))
    expect(silentPlaces(isReported)).toEqual([])
  })
})

test.each(LOOKALIKES.filter(([, lookalike]) => typeof lookalike === 'object'))(
  '%s is not the fields of P.exact',
  (_, lookalike, advice) => {
    expect(() => P.exact(lookalike)).toThrow(advice)
  }
)

// Called with a value, an extractor gives a pattern, which is neither an image nor an Option.
test.each([
  ['The first argument of P.view', (f) => P.view(f, P._)],
  ['The argument of X.unapply', X.unapply]
])('%s is not an extractor', (role, use) => {
  expect(() => use(Int)).toThrow(new TypeError(`${role} is an extractor: write extractor(p), or pass its getOption`))
  expect(() => use(Int.getOption)).not.toThrow()
})

describe.each(FORMS)('what only resembles a mistake works, %s', (form) => {
  const hits = (pattern, inputs) => inputs.map((input) => matches(form, pattern, input))

  test('a field called ~standard', () => {
    const inputs = [z.string(), v.string(), { '~standard': null }]
    expect(hits({ '~standard': { vendor: 'zod', validate: P.defined } }, inputs)).toEqual([true, false, false])
    expect(hits({ '~standard': null }, inputs)).toEqual([false, false, true])
  })

  // This pattern has the keys and the values of `G.string` itself, so a Guard cannot be refused at run time.
  test('a predicate on a field called is, in a union whose other members lack it', () => {
    expect(hits({ is: G.string.is }, [{ is: 'a' }, { is: 1 }, { other: 'a' }, 'a'])).toEqual([
      true,
      false,
      false,
      false
    ])
  })

  test('predicates on the methods of a value', () => {
    const isFunction = (value) => typeof value === 'function'
    expect(hits({ get: isFunction, set: isFunction }, [new Map(), new Set()])).toEqual([true, false])
    expect(hits({ equals: isFunction }, [S.Eq, {}])).toEqual([true, false])
  })

  test('the function of a Guard', () => {
    expect(hits(G.string.is, ['a', 1])).toEqual([true, false])
  })
})
