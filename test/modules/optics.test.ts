/** Extractors made from the optics and codecs of the real packages, and used as optics in their turn. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as Tree from 'fp-ts/Tree'
import * as t from 'io-ts'
import { DateFromISOString, IntFromString, optionFromNullable } from 'io-ts-types'
import * as C from 'io-ts/Codec'
import * as D from 'io-ts/Decoder'
import { fromTraversable, Iso, Lens, Optional, Prism } from 'monocle-ts'
import * as iso from 'monocle-ts/Iso'
import * as lens from 'monocle-ts/Lens'
import * as optional from 'monocle-ts/Optional'
import * as prism from 'monocle-ts/Prism'
import * as traversal from 'monocle-ts/Traversal'
import * as X from 'unapply-ts/Extractor'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { spy } from '../support/calls.js'
import { bindingsOf, finished, FORMS, matches, REUSABLE_FORMS, trace } from '../support/forms.js'
import * as M from 'unapply-ts/Match'

const Int = X.fromCodec(IntFromString)
const Some = X.fromPrism(Prism.some())
const Half = X.unapply((n) => (n % 2 === 0 ? O.some(n / 2) : O.none))
const split = (text) => text.split(' ')
const join = (words) => words.join(' ')
const epoch = new Date(0)
const tree = Tree.make(1, [Tree.make(2, [Tree.of(3)]), Tree.of(4)])

/** An optic and a codec whose methods need their `this`. */
class Prefixed {
  prefix = '#'
  getOption(text) {
    return text.startsWith(this.prefix) ? O.some(this.get(text)) : O.none
  }
  get(text) {
    return text.slice(this.prefix.length)
  }
  reverseGet(text) {
    return this.prefix + text
  }
  decode(text) {
    return text.startsWith(this.prefix) ? D.success(this.get(text)) : D.failure(text, 'a prefix')
  }
  encode(text) {
    return this.reverseGet(text)
  }
}

/** A description, an extractor, a source, its focus, and sources that have none. */
const ONE_WAY = [
  ['unapply', Half, 4, 2, [3]],
  ['regex', X.regex(/(a)(b)?/), 'a', ['a', undefined], ['ba', 1]],
  ['namedRegex', X.namedRegex(/(?<a>a)(?<b>b)?/gm), 'a', { a: 'a', b: undefined }, ['a\nb', ['a']]],
  ['namedRegex, with no names', X.namedRegex(/(a)/), 'a', {}, ['b']],
  ['fromPartialFunction', X.fromPartialFunction(PF.fromRecord({ a: null })), 'a', null, ['b', 'toString']],
  ['fromOptional, of a class', X.fromOptional(Optional.fromNullableProp()('a')), { a: 1 }, 1, [{}]],
  ['fromOptional, of a module', X.fromOptional(pipe(optional.id(), optional.index(1))), [1, 2], 2, [[1]]],
  ['fromOptional, of a prism', X.fromOptional(new Prefixed()), '#a', 'a', ['a']],
  [
    'fromTraversal, of a class',
    X.fromTraversal(fromTraversable(RA.Traversable)().filter((n) => n > 1)),
    [1, 2, 3],
    [2, 3],
    []
  ],
  [
    'fromTraversal, of a module',
    X.fromTraversal(traversal.fromTraversable(Tree.Traversable)()),
    tree,
    [1, 2, 3, 4],
    []
  ],
  ['fromTraversal, with no targets', X.fromTraversal(traversal.fromTraversable(O.Traversable)()), O.none, [], []],
  ['fromDecoder, of a Decoder', X.fromDecoder(D.struct({ a: D.number })), { a: 1, b: 2 }, { a: 1 }, [{ a: '1' }, 1]],
  ['fromDecoder, of a Type', X.fromDecoder(IntFromString), '7', 7, ['7.5', 7]],
  ['fromDecoder, of a Codec', X.fromDecoder(C.string), 'a', 'a', [1]],
  ['fromDecoder, of methods', X.fromDecoder(new Prefixed()), '#a', 'a', ['a']],
  ['fromPattern', X.fromPattern()([P.bind('a'), P._]), [1, 2], { a: 1 }, [[1]]],
  ['compose, with a one-way inner one', pipe(Int, X.compose(Half)), '4', 2, ['3', 'a']],
  ['compose, with a one-way outer one', pipe(X.fromDecoder(t.string), X.compose(Int)), '4', 4, [4, 'a']],
  [
    'compose, with a bare optional',
    pipe(Some, X.compose(pipe(optional.id(), optional.index(0)))),
    O.some([1]),
    1,
    [O.some([])]
  ]
]

const TWO_WAY = [
  ['fromPrism, of a class', Some, O.some(1), 1, [O.none]],
  ['fromPrism, of a module', X.fromPrism(prism.fromPredicate((n) => n > 0)), 1, 1, [0]],
  ['fromPrism, of methods', X.fromPrism(new Prefixed()), '#a', 'a', ['a']],
  ['fromIso, of a class', X.fromIso(new Iso(split, join)), 'a b', ['a', 'b'], []],
  ['fromIso, of a module', X.fromIso(iso.iso(split, join)), 'a b', ['a', 'b'], []],
  ['fromIso, of methods', X.fromIso(new Prefixed()), '#a', 'a', []],
  ['fromCodec, of a Type', X.fromCodec(t.type({ n: IntFromString })), { n: '7' }, { n: 7 }, [{ n: 7 }, 'a']],
  ['fromCodec, of a Codec', X.fromCodec(pipe(C.string, C.imap(split, join))), 'a b', ['a', 'b'], [1]],
  ['fromCodec, of io-ts-types', X.fromCodec(DateFromISOString), epoch.toISOString(), epoch, ['never', 0]],
  ['fromCodec, of methods', X.fromCodec(new Prefixed()), '#a', 'a', ['a']],
  ['fromPattern', X.fromPattern()(['users', Int(P.bind('id'))]), ['users', '7'], { id: 7 }, [['users', 'a']]],
  ['compose', pipe(Some, X.compose(Int)), O.some('7'), 7, [O.none, O.some('a')]],
  ['compose, of methods', pipe(new Prefixed(), X.compose(new Prefixed())), '##a', 'a', ['#a']],
  ['canonical', pipe(Int, X.canonical(S.Eq)), '7', 7, ['007', ' 7', 'a', 7]],
  ['canonical, of methods', pipe(new Prefixed(), X.canonical(S.Eq)), '#a', 'a', ['a']]
]

describe.each([...ONE_WAY, ...TWO_WAY])('%s (%#)', (_, extractor, source, focus, misses) => {
  test('getOption needs no `this`', () => {
    const { getOption } = extractor
    expect([source, ...misses].map(getOption)).toStrictEqual([O.some(focus), ...misses.map(() => O.none)])
  })

  test.each(FORMS)('is a pattern, %s', (form) => {
    expect(bindingsOf(form, extractor(P.bind('focus')), source)).toStrictEqual(O.some({ focus }))
    expect([matches(form, extractor(), source), matches(form, extractor('other'), source)]).toEqual([true, false])
    expect([...misses, null, undefined].filter((miss) => matches(form, extractor(), miss))).toEqual([])
  })
})

test.each(ONE_WAY)('%s has no reverseGet', (_, extractor) => {
  expect('reverseGet' in extractor).toBe(false)
})

test.each(TWO_WAY)('%s has a reverseGet that needs no `this`', (_, { reverseGet }, source, focus) => {
  expect([focus].map(reverseGet)).toStrictEqual([source])
})

describe('a two-way extractor, as a prism of monocle-ts', () => {
  const next = (n) => n + 1
  const User = X.fromPattern()(P.template`/users/${Int(P.bind('id'))}`)

  test('modifies a hit, and leaves a miss', () => {
    expect(['7', 'a'].map(prism.modify(next)(Int))).toEqual(['8', 'a'])
  })

  test('composes between lenses', () => {
    const id = pipe(lens.id(), lens.prop('url'), lens.composePrism(User), optional.prop('id'))
    expect(optional.modify(next)(id)({ url: '/users/7', n: 1 })).toEqual({ url: '/users/8', n: 1 })
    expect(id.getOption({ url: '/' })).toEqual(O.none)
  })

  test('composes after a traversal', () => {
    const numbers = pipe(traversal.fromTraversable(RA.Traversable)(), traversal.composePrism(Int))
    expect(traversal.modify(next)(numbers)(['1', 'a', '2'])).toEqual(['2', 'a', '3'])
    expect(X.fromTraversal(numbers).getOption(['1', 'a', '2'])).toEqual(O.some([1, 2]))
  })

  test('composes before a traversal', () => {
    const Sum = X.fromPattern()(['+', P.rest(P.bind('terms'))])
    const terms = pipe(Sum, prism.prop('terms'), optional.traverse(RA.Traversable))
    expect(
      [
        ['+', 1, 2],
        ['-', 1]
      ].map(traversal.modify(next)(terms))
    ).toEqual([
      ['+', 2, 3],
      ['-', 1]
    ])
  })

  test('joins the classes through the constructor of Prism', () => {
    const bridged = new Prism(Int.getOption, Int.reverseGet)
    const ages = fromTraversable(RA.Traversable)().composeLens(Lens.fromProp()('age')).composePrism(bridged)
    expect(ages.modify(next)([{ age: '36' }, { age: '?' }])).toEqual([{ age: '37' }, { age: '?' }])
  })
})

describe('halfway through a composition', () => {
  const Same = X.fromIso(
    iso.iso(
      spy('inner', (value) => value),
      (value) => value
    )
  )
  const Composed = pipe(Some, X.compose(Same))
  const anyEq = { equals: () => true }

  describe.each([
    ['compose', Composed],
    ['compose, grouped to the left', pipe(Some, X.compose(X.fromIso(iso.id())), X.compose(Same))],
    ['compose, as the inner one of another', pipe(iso.asPrism(iso.id()), X.compose(Composed))],
    ['canonical of compose', pipe(Composed, X.canonical(anyEq))],
    ['a named pattern of compose', X.fromPattern()(Composed(P.bind('x')))]
  ])('of %s', (_, extractor) => {
    test.each(FORMS)('the inner extractor sees neither null nor undefined, %s', (form) => {
      const match = finished(form, [M.when(extractor(), () => 'hit')], M.option)
      expect([null, undefined, 0].map((value) => trace(form, match, O.some(value)))).toEqual([
        { result: O.none, ran: '' },
        { result: O.none, ran: '' },
        { result: O.some('hit'), ran: 'inner' }
      ])
    })
  })

  test.each(FORMS)('the last focus may be null, %s', (form) => {
    expect(matches(form, pipe(Some, X.compose(Some))(null), O.some(O.some(null)))).toBe(true)
  })

  test('in a pattern a codec that accepts null misses it, and a view of its decoder takes it', () => {
    const Nickname = optionFromNullable(t.string)
    const byExtractor = M.extractOption({ nickname: X.fromCodec(Nickname)(P.bind('name')) })
    const byView = M.extractOption({ nickname: P.view((input) => Nickname.decode(input), P.right(P.bind('name'))) })
    expect(byExtractor({ nickname: null })).toEqual(O.none)
    expect(byView({ nickname: null })).toEqual(O.some({ name: O.none }))
  })

  test('outside a pattern null goes through, as the prism laws need', () => {
    const Nullable = pipe(Some, X.compose(X.fromCodec(optionFromNullable(t.number))))
    expect(Nullable.getOption(Nullable.reverseGet(O.none))).toEqual(O.some(O.none))
  })

  test.each(REUSABLE_FORMS)('cases share what the outer extractor found, %s', (form) => {
    const steps = [pipe(Same, X.compose(Half))(), Same(0), pipe(Same, X.compose(Same))()].map((p) =>
      M.when(p, () => 'hit')
    )
    expect(trace(form, finished(form, steps, M.option), 1)).toEqual({ result: O.some('hit'), ran: 'inner inner' })
  })
})
