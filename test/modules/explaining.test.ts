/** `P.show` and `PF.explain`. */
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { IntFromString } from 'io-ts-types'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test, vi } from 'vitest'

const isEven = (n) => n % 2 === 0
const half = (n) => (isEven(n) ? O.some(n / 2) : O.none)
const Half = X.unapply(half)
const User = CaseClass.define('User', { name: t.string })

describe('P.show', () => {
  const scope = { P, X, User, IntFromString, isEven, half }

  test.each([
    `[1, -0, NaN, 2n, true, null, undefined, 'it\\'s "so"\\n\\\\']`,
    `{ 0: [], a: {}, 'not a name': P._ }`,
    `[P.string, P.number, P.boolean, P.bigint, P.symbol, P.nullish, P.defined, P.integer, P.finite]`,
    `[P.bind('x'), P.bind('y', undefined), P.rest(), P.rest(P.bind('z'))]`,
    `P.or(P.and(), P.or(), P.not(1), P.optional(2), P.exact({ a: 1 }), P.instanceOf(Date))`,
    `[P.startsWith('a'), P.endsWith('b'), P.includes('c'), P.length(P.gt(1)), P.between(1, 2), P.lte(3)]`,
    `[P.every(1), P.exists(2), P.set(3), P.map(4, 5), P.record(P.string, 6)]`,
    `[P.some(), P.some(1), P.left(2), P.right(3), P.success(4), P.failure()]`,
    "P.template`/a\\`/${P.bind('x')}/\\${${1}`",
    `[isEven, { n: (n) => n > 0 }, P.view(isEven, true), P.lazy(() => ({ a: 1 }))]`,
    `[X.unapply(half)(1), X.regex(/a(b)/i)(['b']), X.fromCodec(IntFromString)(), X.fromPattern()([1])()]`,
    `[User(), User({ name: 'Ada' })]`
  ])('%s', (source) => {
    // oxlint-disable-next-line typescript/no-implied-eval -- the text is both the pattern and what it must show
    expect(P.show(new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope)))).toBe(source)
  })

  test('what cannot be written out is elided', () => {
    expect(P.show([P.equals(N.Eq, 1), { [Symbol('s')]: 1 }, new Date(0)])).toBe(
      '[P.equals(…, 1), { [Symbol(s)]: 1 }, Date {…}]'
    )
  })

  test('a pattern that contains itself, or never ends', () => {
    const tree = P.or(0, P.every(P.lazy(() => tree)))
    const endless = (n) => [n, P.lazy(() => endless(n + 1))]
    const cycle = { next: {} }
    cycle.next = cycle
    expect([tree, endless(0), cycle].map((pattern) => P.show(pattern))).toEqual([
      'P.or(0, P.every(P.lazy(() => …)))',
      '[0, P.lazy(() => [1, P.lazy(() => …)])]',
      '{ next: … }'
    ])
  })

  test('as deep as a pattern may be', () => {
    const nest = (depth) => Array.from({ length: depth }).reduce((inner) => P.not(inner), 1)
    expect(P.show(nest(1000))).toHaveLength(7001)
    expect(() => P.show(nest(50_000))).toThrow('1000 deep')
  })
})

describe('PF.explain', () => {
  const matchOf = (...steps) => pipe(M.on(), ...steps)
  const zero = () => 0
  const tree = P.or(0, { next: P.lazy(() => tree) })

  test.each([
    [{ a: { b: 1 } }, { a: { b: 2 } }, ['a', 'b'], '1'],
    [{ a: { b: 1 } }, { a: null }, ['a'], 'an object'],
    [{ a: P._ }, {}, ['a'], 'the key to be present'],
    [{ a: P.or('x', 'y') }, { a: 1 }, ['a'], "'x' or 'y'"],
    [{ a: [1, 2] }, { a: [1] }, ['a'], 'an array of length 2'],
    [{ length: 2 }, [1], ['length'], '2'],
    [[1, P.rest()], [], [], 'an array of length at least 1'],
    [[P.rest(), P.string], [1, 2, 3], [2], 'a string'],
    [[0, P.rest([1, 2])], [0, 1, 3], [2], '2'],
    [{ n: isEven, kind: 'a' }, { n: 1, kind: 'b' }, ['kind'], "'a'"],
    [{ n: isEven }, { n: 1 }, ['n'], 'a value that passes isEven'],
    [P.some(P.between(1, 2)), O.some(3), ['value'], 'a number from 1 to 2'],
    [P.instanceOf(Date), 1, [], 'an instance of Date'],
    [P.exact({ a: 1 }), { a: 1, secret: 2 }, [], "an object with no keys but ['a']"],
    [{ a: P.not(1) }, { a: 1 }, ['a'], 'a value that matches P.not(1)'],
    [{ a: Half(1) }, { a: 4 }, ['a'], 'a value that matches X.unapply(half)(1)'],
    [{ a: Half(1) }, { a: 3 }, ['a'], 'a value that matches X.unapply(half)(1)'],
    [{ a: P.length(2) }, { a: 'abc' }, ['a'], 'a value that matches P.length(2)'],
    [[User({ name: 'Ada' })], [User.make({ name: 'Alan' })], [0, 'name'], "'Ada'"],
    [{ all: P.every({ n: 1 }) }, { all: [{ n: 1 }, { n: 2 }] }, ['all', 1, 'n'], '1'],
    [P.record(P._, 1), { secret: 2 }, [], 'a value that matches P.record(P._, 1)'],
    [[P.lazy(() => ({ a: 1 }))], [{ a: 2 }], [0, 'a'], '1'],
    [tree, 1, [], `a value that matches ${P.show(tree)}`]
  ])('%#: the path and the words', (pattern, input, path, expected) => {
    expect(PF.explain(matchOf(M.when(pattern, zero)))(input)).toEqual([{ pattern: P.show(pattern), path, expected }])
  })

  test('lists the cases up to the one that applies, and runs only the handlers that may decline', () => {
    const handler = vi.fn(zero)
    const match = matchOf(
      M.literals({ a: handler, 404: handler }),
      M.tags({ A: handler }),
      M.when(P.every(P.bind('all')), ({ all }) => all.length > 1, handler),
      M.whenSome(P._, () => O.none),
      M.when([1], handler),
      M.when(2, handler)
    )
    expect(PF.explain(match)([1])).toEqual([
      { pattern: '404', path: [], expected: "404 or '404'" },
      { pattern: "'a'", path: [], expected: "'a'" },
      { pattern: "{ _tag: 'A' }", path: ['_tag'], expected: "'A'" },
      { pattern: "P.every(P.bind('all'))", path: [], expected: 'a value that passes the guard' },
      { pattern: 'P._', path: [], expected: 'a value for which the handler gives some' }
    ])
    expect(handler).not.toHaveBeenCalled()
  })

  test('looks into stages', () => {
    const first = matchOf(
      M.when(1, zero),
      M.when(2, () => 'two')
    )
    const whole = pipe(
      first,
      PF.andThen(matchOf(M.when('one', zero))),
      PF.map(String),
      PF.orElse(matchOf(M.when(3, zero)))
    )
    expect(PF.explain(whole)(2).map(({ pattern }) => pattern)).toEqual(['1', "'one'", '3'])
    expect(PF.explain(PF.empty)(1)).toEqual([])
  })
})
