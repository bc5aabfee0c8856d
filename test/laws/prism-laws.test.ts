/** Every way to make a two-way extractor gives a lawful prism, if what it is made from is lawful. */
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import { BooleanFromString, IntFromString } from 'io-ts-types'
import * as C from 'io-ts/Codec'
import { Iso, Prism } from 'monocle-ts'
import * as iso from 'monocle-ts/Iso'
import * as prism from 'monocle-ts/Prism'
import * as X from 'unapply-ts/Extractor'
import * as P from 'unapply-ts/Pattern'
import { expect, test } from 'vitest'
import { checkPrismLaws } from '../support/laws.js'

const madeOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 5 })

const ints = fc.integer()
const texts = fc.string({ unit: 'binary' })
const numerals = madeOf('0', '7', '-', '.', ' ', 'e')
const words = madeOf('a', 'b', '😀')
const paths = madeOf('/users/', '/', '7', '0', 'a')
const options = ints.map(O.fromPredicate((n) => n > 0))
const lists = fc.array(fc.nat(3))
const json = fc.jsonValue({ maxDepth: 1 })

const split = (text) => text.split('')
const join = (units) => units.join('')
const unitLists = texts.map(split)

const Int = pipe(X.fromCodec(IntFromString), X.canonical(S.Eq))
const Some = X.fromPrism(Prism.some())
const User = X.fromPattern()(P.template`/users/${Int(P.bind('id'))}/${P.bind('tab')}`)
const users = fc.record({ id: ints, tab: paths })

test.each([
  ['fromPrism, of a class', Some, ints, options],
  ['fromPrism, of a module', X.fromPrism(pipe(prism.id(), prism.some)), ints, options],
  ['fromIso, of a class', X.fromIso(new Iso(split, join)), unitLists, texts],
  ['fromIso, of a module', X.fromIso(iso.iso(split, join)), unitLists, texts],
  ['fromCodec, of a Type', X.fromCodec(t.array(t.number)), lists, json],
  ['fromCodec, of a Codec', X.fromCodec(C.tuple(C.string, C.number)), fc.tuple(texts, ints), json],
  ['fromCodec, of io-ts-types', X.fromCodec(BooleanFromString), fc.boolean(), madeOf('true', 'false', ' ')],
  ['canonical', Int, ints, numerals],
  ['fromPattern, of a template', User, users, paths],
  [
    'fromPattern, of several holes',
    X.fromPattern()(P.template`${P.bind('a')}/${P.bind('b')}/${P.bind('c')}`),
    fc.record({ a: words, b: words, c: paths }),
    paths
  ],
  ['fromPattern, of an Option', X.fromPattern()(P.some(P.bind('n'))), fc.record({ n: ints }), options],
  [
    'fromPattern, of an exact object',
    X.fromPattern()(P.exact({ method: 'GET', url: User(P.bind('user')) })),
    fc.record({ user: users }),
    fc.record(
      { method: fc.constantFrom('GET', 'PUT'), url: fc.constant('/users/1/'), more: ints },
      { requiredKeys: [] }
    )
  ],
  [
    'fromPattern, of rests',
    X.fromPattern()([P.bind('head'), P.rest(P.bind('before')), 0, P.rest(P.bind('after'))]),
    fc.record({ head: ints, before: fc.array(fc.integer({ min: 1 })), after: lists }),
    lists
  ],
  [
    'imap',
    pipe(
      Int,
      X.imap(
        (n) => [n],
        ([n]) => n
      )
    ),
    fc.tuple(ints),
    numerals
  ],
  [
    'filter',
    pipe(
      Int,
      X.filter((n) => n >= 0)
    ),
    fc.nat(),
    numerals
  ],
  ['canonical, of orElse', pipe(Int, X.orElse(X.fromCodec(IntFromString)), X.canonical(S.Eq)), ints, numerals],
  ['compose', pipe(Some, X.compose(Int)), ints, numerals.map(O.some)],
  ['compose, of three', pipe(Some, X.compose(Some), X.compose(User)), users, paths.map((path) => O.some(O.some(path)))],
  ['compose, of bare prisms', pipe(Prism.some(), X.compose(pipe(prism.id(), prism.some))), ints, options.map(O.some)],
  [
    'canonical, of a composition',
    pipe(Some, X.compose(X.fromCodec(IntFromString)), X.canonical(O.getEq(S.Eq))),
    ints,
    numerals.map(O.some)
  ]
])('%s', (_, extractor, foci, sources) => {
  expect(() => checkPrismLaws(extractor, foci, sources)).not.toThrow()
})

test('without canonical, a codec that reads more than it writes is no lawful prism', () => {
  expect(() => checkPrismLaws(X.fromCodec(IntFromString), ints, numerals)).toThrow('a focus builds its source again')
})

const pair = (hole) => X.fromPattern()(P.template`${hole(P.bind('a'))}/${hole(P.bind('b'))}`)
const pairs = fc.record({ a: paths, b: paths })

test('holes with any text read back as they were given, or are refused', () => {
  const Pair = pair((name) => name)
  const readsBackOrThrows = (bindings) => {
    const print = () => Pair.reverseGet(bindings)
    if (bindings.a.includes('/')) expect(print).toThrow('"a" would read back as something else')
    else expect(Pair.getOption(print())).toEqual(O.some(bindings))
  }
  fc.assert(fc.property(pairs, readsBackOrThrows), { seed: 1 })
})

test('an extractor in the hole can escape the separator', () => {
  const escaping = new Prism(O.tryCatchK(decodeURIComponent), encodeURIComponent)
  const Pair = pair(pipe(X.fromPrism(escaping), X.canonical(S.Eq)))
  expect(Pair.reverseGet({ a: 'x/y', b: 'z' })).toBe('x%2Fy/z')
  checkPrismLaws(Pair, fc.oneof(pairs, fc.record({ a: texts, b: texts })), madeOf('/', '%2F', '%2f', '%', 'a'))
})
