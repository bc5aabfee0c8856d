/** Mistakes that get past the types are reported at run time, with what to write instead. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as D from 'io-ts/Decoder'
import * as Optional from 'monocle-ts/Optional'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { through } from '../support/forms.js'

const handler = () => 0
const x = P.bind('x')
const typeError = (text) => expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(text) })

class Point {}

describe.each([
  ['a name bound twice', [x, x], [1, 1], '"x" is bound twice'],
  ['a name bound inside itself', P.bind('x', x), 1, '"x" is bound twice'],
  ['a name bound in a slice and beside it', [x, P.rest(x)], [1], '"x" is bound twice'],
  ['a name bound in a focus and beside it', P.and(x, X.unapply(O.some)(x)), 1, '"x" is bound twice'],
  ['a name bound in alternatives and beside them', P.and(P.or(x, x), x), 1, '"x" is bound twice'],
  ['a name under not', P.not([x]), 1, '"x" is bound under P.not'],
  ['alternatives with other names', P.or(x, P.bind('y')), 1, 'Alternatives bind ["x"] and ["y"]'],
  ['an alternative with no name', P.or(1, x), 1, 'Alternatives bind [] and ["x"]'],
  ['a rest by itself', P.rest(), [], 'write [P.rest(p)]'],
  ['a rest in an object', { a: P.rest() }, { a: [] }, 'write [P.rest(p)]'],
  ['a rest under bind', [P.bind('x', P.rest())], [1], 'write [P.rest(p)]'],
  ['a Map', new Map(), 1, 'An instance of Map'],
  ['an instance of a class', { at: new Point() }, { at: 1 }, 'An instance of Point'],
  ['a rest in a collection', P.every(P.rest()), [], 'write [P.rest(p)]'],
  ['a rest in a hole', P.template`${P.rest()}`, '', 'write [P.rest(p)]'],
  ['a name bound in two rests', [P.rest(x), P.rest(x)], [], '"x" is bound twice'],
  ['a name bound in two holes', P.template`${x}/${x}`, '/', '"x" is bound twice'],
  ['a name bound in a collection and beside it', [x, P.every(x)], [1, []], '"x" is bound twice'],
  ['a name bound to keys and to values', P.record(x, x), {}, '"x" is bound twice'],
  ['a name in a collection under not', P.not(P.exists(x)), 1, '"x" is bound under P.not'],
  ['a name under lazy', P.lazy(() => [x]), 1, '"x" is bound under P.lazy']
])('%s', (_, pattern, input, advice) => {
  test('is reported when the case is added', () => {
    expect(() => pipe(M.on(), M.when(pattern, handler))).toThrow(typeError(advice))
    expect(() => pipe(M.on(), M.whenSome(pattern, O.some))).toThrow(typeError(advice))
    for (const single of [M.is, M.extract, M.extractOption]) expect(() => single(pattern)).toThrow(typeError(advice))
  })

  test('is reported when an inline match reaches it', () => {
    expect(() => pipe(M.value(input), M.when(pattern, handler))).toThrow(typeError(advice))
    expect(pipe(M.value(input), M.when(P._, handler), M.when(pattern, handler), M.exhaustive)).toBe(0)
  })
})

test.each([
  ['A handler must be a function, not undefined', () => M.when(1)(M.on())],
  ['A handler must be a function, not string', () => M.when(1, 'one')(M.value(1))],
  ['A handler must be a function, not undefined', () => M.when(1, handler, undefined)(M.on())],
  ['A handler must be a function, not null', () => M.whenSome(1, null)(M.on())],
  ['A handler must be a function, not number', () => M.tags({ A: 1 })(M.on())],
  ['A handler must be a function, not number', () => M.tags({ A: 1 })(M.value({ _tag: 'A' }))],
  ['A handler must be a function, not object', () => PF.fromFunction({})],
  ['A handler must be a function, not object', () => PF.unlift({})],
  ['The argument of PF.filterMap must be a function, not object', () => PF.filterMap({})],
  ['A guard must be a function, not boolean', () => M.when(1, true, handler)],
  ['A guard must be a function, not undefined', () => M.when(1, undefined, handler)],
  ['A guard cannot be async or a generator', () => M.when(1, async () => false, handler)],
  ['A guard cannot be async or a generator', () => M.when(1, function* () {}, handler)],
  ['The argument of X.unapply cannot be async', () => X.unapply(async () => O.some(1))],
  ['A fallback must be a function, not number', () => M.otherwise(0)],
  ['A fallback must be a function, not number', () => M.exhaustiveOr(0)],
  ['A fallback must be a function, not number', () => PF.applyOrElse(0)(PF.empty)],
  ['A predicate must be a function, not number', () => PF.fromPredicate(1)],
  ['A predicate must be a function, not number', () => PF.filter(1)],
  ['The argument of PF.map must be a function', () => PF.map(1)],
  ['The argument of PF.contramap must be a function', () => PF.contramap(1)],
  ['The argument of PF.flatMap must be a function', () => PF.flatMap(1)],
  ['The argument of X.unapply must be a function', () => X.unapply({ getOption: O.some })],
  ['The class of P.instanceOf must be a function', () => P.instanceOf(new Point())],
  ['P.bind takes a name first', () => P.bind(P.string)],
  ['Expected a RegExp', () => X.regex('a+')],
  ['Expected a RegExp', () => X.regex()],
  ['Expected a RegExp', () => X.namedRegex('a+')],
  ['P.exact takes an object of patterns', () => P.exact([1])],
  ['P.exact takes an object of patterns', () => P.exact(P.string)],
  ['P.exact takes an object of patterns', () => P.exact(null)],
  ['The equals of the Eq in P.equals(eq, value) must be a function', () => P.equals(new Date(0))],
  ['The first argument of P.view must be a function', () => P.view(Optional.id(), 1)],
  ['The argument of P.lazy must be a function', () => P.lazy([1])],
  ['P.startsWith takes a string', () => P.startsWith(/a/)],
  ['P.includes takes a string', () => P.includes(1)],
  ['P.gt takes a number', () => P.gt('1')],
  ['P.lte takes a number', () => P.lte(new Date(0))],
  ['P.between takes a number', () => P.between(1)],
  ['P.record takes a pattern for the keys and one for the values', () => P.record(P.number)],
  ['P.map takes a pattern for the keys and one for the values', () => P.map(P.rest(), 1)],
  ['P.template is a tag', () => P.template('/users')],
  ['P.template has an invalid escape', () => P.template`C:\users`],
  ['X.fromOptional takes something with the method getOption', () => X.fromOptional(D.string)],
  ['X.fromPrism takes something with the method reverseGet', () => X.fromPrism(Optional.id())],
  ['X.fromIso takes something with the method get', () => X.fromIso(Optional.id())],
  ['X.fromTraversal takes something with the method modifyF', () => X.fromTraversal(Optional.id())],
  ['X.fromDecoder takes something with the method decode', () => X.fromDecoder(undefined)],
  ['X.fromCodec takes something with the method encode', () => X.fromCodec(D.string)],
  ['X.compose takes something with the method getOption', () => X.compose(D.string)(X.regex(/a/))],
  ['X.canonical takes something with the method reverseGet', () => X.canonical({ equals: Object.is })(X.regex(/a/))],
  ['The equals of the Eq in X.canonical must be a function', () => X.canonical(Object.is)(X.regex(/a/))],
  ['Expected a partial function', () => X.fromPartialFunction(O.some)]
])('a wrong argument (%#): %s', (message, action) => {
  expect(action).toThrow(typeError(message))
})

describe.each([
  ['a finished match', M.option(M.on())],
  ['a plain object', {}]
])('%s is no partial function', (_, other) => {
  test.each([
    ['M.when', M.when(1, handler)],
    ['M.tags', M.tags({})],
    ['M.orElse', (that) => M.orElse(that)(M.on())],
    ['M.orElse, inline', (that) => M.orElse(that)(M.value(1))],
    ['M.exhaustive', M.exhaustive],
    ['M.option', M.option],
    ['PF.lift', PF.lift],
    ['PF.isDefinedAt', PF.isDefinedAt],
    ['PF.apply', PF.apply],
    ['PF.runWith', PF.runWith(handler)],
    ['PF.collect', PF.collect],
    ['PF.collectFirst', PF.collectFirst],
    ['PF.orElse', PF.orElse(PF.empty)],
    ['PF.andThen', PF.andThen],
    ['PF.map', PF.map(handler)],
    ['PF.lazy', (that) => PF.apply(PF.lazy(() => that))(1)],
    [
      'PF.flatMap',
      (that) =>
        pipe(
          PF.fromFunction(handler),
          PF.flatMap(() => that),
          PF.apply
        )(1)
    ]
  ])('for %s', (_, use) => {
    expect(() => use(other)).toThrow(typeError('Expected a partial function'))
  })
})

describe('a pattern that nests too deep', () => {
  const rangeError = expect.objectContaining({ name: 'RangeError', message: expect.stringContaining('1000 deep') })
  const nest = (depth, wrap) =>
    through(
      1,
      Array.from({ length: depth }, () => wrap)
    )

  describe.each([1001, 50_000])('%i levels', (depth) => {
    test.each([
      ['arrays', (inner) => [inner]],
      ['objects', (inner) => ({ inner })],
      ['alternatives', P.or],
      ['negations', P.not],
      ['optionals', P.optional],
      ['views', (inner) => P.view(String, inner)],
      ['extractors', X.unapply(O.some)]
    ])('of %s', (name, wrap) => {
      const pattern = nest(depth, wrap)
      const input = name === 'arrays' || name === 'objects' ? pattern : 1
      expect(() => M.is(pattern)).toThrow(rangeError)
      expect(() => pipe(M.value(input), M.when(pattern, handler))).toThrow(rangeError)
    })
  })

  test('a cycle', () => {
    const cycle = {}
    cycle.next = cycle
    expect(() => M.is(cycle)).toThrow(rangeError)
    expect(() => pipe(M.value(cycle), M.when(cycle, handler))).toThrow(rangeError)
  })
})

describe('a pattern with cycles, inline', () => {
  const loop = (node) => Object.assign(node, { prev: node, next: node })

  test('as a class instance is refused before it is searched', () => {
    const node = loop(new (class Link {})())
    expect(() => pipe(M.value(node), M.when(node, handler))).toThrow(/An instance of Link is not a pattern/)
  })

  test('as a plain object meets the limit on depth', () => {
    const node = loop({})
    expect(() => pipe(M.value(node), M.when(node, handler))).toThrow(RangeError)
  })
})

test('handlers on a prototype are refused, not overlooked', () => {
  class Handlers {
    Go() {}
  }
  expect(() => M.tags(new Handlers())).toThrow(/takes a plain object/)
})

test('a class is not asked about values that are no objects', () => {
  const Duck = Object.defineProperty(class {}, Symbol.hasInstance, { value: (value) => value.quacks })
  expect([{ a: { quacks: true } }, { a: null }, {}].map(M.is({ a: P.instanceOf(Duck) }))).toEqual([true, false, false])
})

test.each([class Cat {}, TypeError, String, Date])('the class %o is no predicate', (constructor) => {
  expect(() => M.is({ a: constructor })).toThrow(`A class is not a pattern: write P.instanceOf(${constructor.name})`)
})

test('Boolean and a plain function are predicates', () => {
  expect(
    [0, 1].map(
      M.is(
        P.and(Boolean, function () {
          return true
        })
      )
    )
  ).toEqual([false, true])
})

test('freezing makes no class of a function, and no predicate of a class', () => {
  const positive = Object.freeze(function positive(n) {
    return n > 0
  })
  expect([1, -1].map(M.is(positive))).toEqual([true, false])
  expect(() => M.is(Object.freeze(class Cat {}))).toThrow('A class is not a pattern')
})

test.each([
  () => M.when('a', 'b', handler),
  () => M.when({ a: 1 }, { b: 1 }, handler),
  () => M.when(handler, handler, handler, handler),
  () => M.whenSome('a', 'b', O.some)
])('several patterns in one case are told to use P.or (%#)', (action) => {
  expect(action).toThrow(typeError('write P.or(p, q)'))
})
