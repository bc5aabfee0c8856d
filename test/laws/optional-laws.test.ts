/** Every way to make an extractor with `set` gives a lawful optional, for foci that still fit once they are written. */
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString } from 'io-ts-types'
import * as optional from 'monocle-ts/Optional'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as P from 'unapply-ts/Pattern'
import { expect, test } from 'vitest'
import { checkOptionalLaws } from '../support/laws.js'

const named = X.fromPattern()
const [x, y] = [P.bind('x'), P.bind('y')]
const record = (fields) => fc.record(fields, { noNullPrototype: true })

const ints = fc.integer({ min: -2, max: 2 })
const positives = fc.integer({ min: 1, max: 3 })
const words = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 2 })
const lists = fc.array(ints, { maxLength: 5 })
const dates = fc.date({ noInvalidDate: true })
const numerals = fc.oneof(ints.map(String), words)
const xs = record({ x: ints })

const Int = pipe(X.fromCodec(IntFromString), X.canonical(S.Eq))
const Head = named([x, P.rest()])
const User = CaseClass.define('User', { name: t.string, age: t.number })
const users = record({ name: words, age: ints }).map(User.make)

test.each([
  ['an object', named({ a: x, b: P.gte(0) }), xs, record({ a: ints, b: ints, more: words })],
  [
    'a key that may be absent',
    named({ a: P.bind('x', P.optional(P.number)) }),
    record({ x: fc.option(ints, { nil: undefined }) }),
    fc.record({ a: ints, more: words }, { requiredKeys: [], noNullPrototype: true })
  ],
  ['a binding with a test', named([P.bind('x', P.gt(0)), P.rest()]), record({ x: positives }), lists],
  ['a rest', named([P._, P.rest(x), y]), record({ x: lists, y: ints }), lists],
  ['a pattern in a rest', named([P.rest([P._, x, P.rest()]), P._]), xs, lists],
  ['several rests', named([P.rest(), P.bind('x', P.gt(0)), P.rest(y)]), record({ x: positives, y: lists }), lists],
  ['an Option in an Either', named(P.right(P.some(x))), xs, fc.option(ints).map((n) => E.right(O.fromNullable(n)))],
  ['a template', named(P.template`${P._}=${Int(x)}`), xs, fc.tuple(words, numerals).map((pair) => pair.join('='))],
  [
    'two patterns at once',
    named(P.and({ a: x }, { b: y })),
    record({ x: ints, y: ints }),
    record({ a: ints, b: ints })
  ],
  [
    'a name within another',
    named(P.bind('all', [P._, P.rest(x)])),
    fc.tuple(ints, lists).map(([head, tail]) => ({ all: [head, ...tail], x: tail })),
    lists
  ],
  [
    'a codec that makes its focus anew',
    named({ at: X.fromCodec(DateFromISOString)(x), n: y }),
    record({ x: dates, y: ints }),
    record({ at: dates.map((date) => date.toISOString()), n: ints })
  ],
  ['a case class', named([User({ age: x })]), xs, fc.array(users, { maxLength: 2 })],
  ['another named pattern', named({ a: Head({ x: y }) }), record({ y: ints }), record({ a: lists, b: ints })],
  ['fromCodec', Int, ints, numerals],
  ['fromOptional', X.fromOptional(pipe(optional.id(), optional.index(1))), ints, lists],
  [
    'compose',
    pipe(named({ a: x }), X.compose(named({ x: Head(y) }))),
    record({ y: xs }),
    record({ a: lists, b: ints })
  ],
  [
    'imap',
    pipe(
      Head,
      X.imap(
        ({ x }) => [x],
        ([x]) => ({ x })
      )
    ),
    fc.tuple(ints),
    lists
  ],
  [
    'filter',
    pipe(
      Head,
      X.filter(({ x }) => x > 0)
    ),
    record({ x: positives }),
    lists
  ],
  ['orElse', pipe(Head, X.orElse(named({ a: x }))), xs, fc.oneof(lists, record({ a: ints, b: ints }), ints)]
])('%s', (_, extractor, foci, sources) => {
  expect(() => checkOptionalLaws(extractor, foci, sources)).not.toThrow()
})

test('a focus that no longer fits is outside the laws', () => {
  expect(() => checkOptionalLaws(named([P.bind('x', P.gt(0)), P.rest()]), xs, lists)).toThrow('what is set is found')
})
