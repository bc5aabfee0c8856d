import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString } from 'io-ts-types'
import { PathReporter } from 'io-ts/PathReporter'
import * as optional from 'monocle-ts/Optional'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { bindingsOf, FORMS, matches, through } from '../support/forms.js'

const named = X.fromPattern()
const x = P.bind('x')
const Int = X.fromCodec(IntFromString)
const Head = named([x, P.rest()])
const Same = X.unapply(O.some)
const Either = pipe(named([x]), X.orElse(named({ a: x })))

const membersOf = (extractor) => ['set', 'build', 'reverseGet'].filter((member) => member in extractor).join()

test.each([
  ['map', X.map(identity), ['', '', '', '']],
  ['imap', X.imap(identity, identity), ['', 'set', 'set,build', 'set,build,reverseGet']],
  ['filter', X.filter(Boolean), ['', 'set', 'set,build', 'set,build,reverseGet']],
  ['compose', X.compose(Int), ['', 'set', 'set,build', 'set,build,reverseGet']],
  ['compose with an optional', X.compose(optional.id()), ['', 'set', 'set', 'set']],
  ['orElse', X.orElse(Int), ['', 'set', 'set,build', 'set,build']],
  ['orElse with a one-way extractor', X.orElse(Same), ['', '', '', '']],
  ['a pattern around it', (inner) => named([inner(x)]), ['', 'set', 'set,build', 'set,build,reverseGet']]
])('%s keeps what is lawful', (_, combinator, expected) => {
  expect([Same, Head, Either, Int].map((extractor) => membersOf(combinator(extractor)))).toEqual(expected)
})

describe.each(FORMS)('in a pattern, %s', (form) => {
  test.each([
    [
      'map',
      pipe(
        Int,
        X.map((n) => n + 1)
      ),
      '1',
      2,
      'a'
    ],
    [
      'imap',
      pipe(
        Int,
        X.imap(
          (n) => n + 1,
          (n) => n - 1
        )
      ),
      '1',
      2,
      'a'
    ],
    [
      'filter',
      pipe(
        Int,
        X.filter((n) => n > 0)
      ),
      '1',
      1,
      '0'
    ],
    ['orElse, by the first', pipe(Int, X.orElse(X.regex(/\w/))), '1', 1, '-'],
    ['orElse, by the second', pipe(Int, X.orElse(X.regex(/(\w)/))), 'a', ['a'], '-'],
    [
      'map, of a focus that is null',
      pipe(
        X.unapply(([a]) => (a === 0 ? O.none : O.some(a))),
        X.map(String)
      ),
      [null],
      'null',
      [0]
    ],
    [
      'compose, after map',
      pipe(
        Head,
        X.map(({ x }) => x),
        X.compose(Same)
      ),
      [1],
      1,
      [null]
    ]
  ])('%s', (_, extractor, source, focus, miss) => {
    expect(bindingsOf(form, extractor(x), source)).toEqual(O.some({ x: focus }))
    expect([miss, null, undefined].filter((value) => matches(form, extractor(), value))).toEqual([])
  })
})

test.each([
  [
    'imap',
    X.imap(
      (n) => n + 1,
      (n) => n - 1
    )
  ],
  ['filter', X.filter(Boolean)],
  ['orElse', (rest) => pipe(Head, X.orElse(rest))]
])('a long chain of %s fits the stack', (_, combinator) => {
  const chain = through(
    Int,
    Array.from({ length: 20_000 }, () => combinator)
  )
  expect(M.extract(chain(x))(chain.set(30_000)('1'))).toEqual({ x: 30_000 })
})

describe('orElse', () => {
  test('sets through the one that found the focus, and builds by the first', () => {
    expect([[1], { a: 1, b: 1 }, 1].map(Either.set({ x: 2 }))).toEqual([[2], { a: 2, b: 1 }, 1])
    expect(Either.build({ x: 2 })).toEqual([2])
  })

  test('refuses to write what an earlier one would misread', () => {
    const Hex = X.fromPrism({ getOption: (text) => O.some(parseInt(text, 16)), reverseGet: (n) => n.toString(16) })
    const { set } = pipe(Int, X.orElse(Hex))
    expect([set(254)('ff'), set(5)('ff')]).toEqual(['fe', '5'])
    expect(() => set(16)('ff')).toThrow('would read this value back as something else')
  })
})

describe('toCodec', () => {
  const Visit = named(P.template`${Int(P.bind('id'))}@${X.fromCodec(DateFromISOString)(P.bind('at'))}`)
  const codec = X.toCodec(Visit, 'Visit')
  const [visit, text] = [{ id: 7, at: new Date(0) }, '7@1970-01-01T00:00:00.000Z']

  test('decodes and encodes', () => {
    expect([codec.decode(text), codec.encode(visit)]).toEqual([E.right(visit), text])
  })

  test('reports a miss by its name, which by default is the extractor as text', () => {
    expect(PathReporter.report(codec.decode('7'))).toEqual(['Invalid value "7" supplied to : Visit'])
    expect(X.toCodec(Int).name).toBe('X.fromCodec(IntFromString)')
  })

  test('knows its focus from other values', () => {
    const others = [text, null, {}, { ...visit, id: '7' }, { ...visit, id: 0.5 }, { ...visit, at: 0 }]
    expect([visit, { ...visit, more: 1 }].map(codec.is)).toEqual([true, true])
    expect(others.filter(codec.is)).toEqual([])
  })

  test('serves as the prop of a case class', () => {
    const Log = CaseClass.define('Log', { last: t.string.pipe(codec) })
    expect(Log.codec.encode(Log.make({ last: visit }))).toEqual({ _tag: 'Log', last: text })
  })

  test('takes an extractor that only builds', () => {
    expect(X.toCodec(Either).encode({ x: 1 })).toEqual([1])
  })
})

describe('a group that a named regex lacks', () => {
  const Version = X.namedRegex(/(?<major>\d+)(\.(?<minor>\d+))?/gy)
  const misspelt = { mjor: P._ }

  test.each([
    ['alone', Version(misspelt)],
    ['as an optional key', Version({ mjor: P.optional(P.string) })],
    ['under bind, or, not and exact', Version(P.bind('all', P.or({ major: '1' }, P.not(P.exact(misspelt)))))],
    ['after compose', pipe(Same, X.compose(Version))(misspelt)],
    ['after filter', pipe(Version, X.filter(Boolean))(misspelt)]
  ])('is refused when the case is added: %s', (_, pattern) => {
    const refusal = 'has no group named "mjor": write "major" or "minor"'
    expect(() => M.when(pattern, identity)(M.on())).toThrow(refusal)
    expect(() => M.when(pattern, identity)(M.value('none'))).toThrow(refusal)
  })

  test('is not one that took no part, nor a key of another focus', () => {
    expect(M.is(Version({ minor: undefined, major: P.length(1) }))('1')).toBe(true)
    expect(M.is(Version(P.view(Object.keys, { length: 2 })))('1')).toBe(true)
    expect(
      M.is(
        pipe(
          Version,
          X.map(() => ({ mjor: 1 }))
        )(misspelt)
      )('1')
    ).toBe(true)
  })
})

test('PF.fromExtractor is defined where there is a focus, and PF.Apply joins such functions', () => {
  const [int, digits] = [PF.fromExtractor(Int), PF.fromExtractor(X.regex(/(\d)(\d)/))]
  expect(PF.collect(sequenceT(PF.Apply)(int, digits))(['1', '12', 'a'])).toEqual([[12, ['1', '2']]])
  expect(PF.lift(sequenceS(PF.Apply)({ int }))('1')).toEqual(O.some({ int: 1 }))
})

test.each([
  ['The argument of X.map must be a function', () => X.map(1)],
  ['The argument of X.map is an extractor', () => X.map(Int)],
  ['The second argument of X.imap must be a function', () => X.imap(identity)],
  ['The argument of X.filter must be a function', () => X.filter({ a: 1 })],
  ['X.filter takes something with the method getOption', () => X.filter(Boolean)(t.string)],
  ['X.orElse takes something with the method getOption', () => X.orElse(() => Int)(Int)],
  ['X.toCodec takes something with the method reverseGet or build', () => X.toCodec(Head)],
  ['PF.fromExtractor takes something with the method getOption', () => PF.fromExtractor(Int())]
])('a wrong argument: %s', (message, action) => {
  expect(action).toThrow(message)
})
