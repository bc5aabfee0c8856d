/** Two copies of the built package in one program, as when two dependencies each bring their own. */
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { IntFromString } from 'io-ts-types'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { COLD_CALLS } from '../../src/internal/runtime/matcher.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'unapply-copies-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))
symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction')

const install = (name: string) => {
  cpSync(join(root, 'dist/lib'), join(scratch, name), { recursive: true })
  const require = createRequire(join(scratch, name, 'index.js'))
  const [M, P, PF, X] = ['Match', 'Pattern', 'PartialFunction', 'Extractor'].map((file) => require(`./${file}.js`))
  return { M, P, PF, X }
}

const ours = install('ours')
const theirs = install('theirs')
const { M, P, PF, X } = ours

test('the copies are distinct', () => {
  expect([M.on() === theirs.M.on(), P._ === theirs.P._]).toEqual([false, false])
})

/** Each row is a pattern that binds `x` to 1 in the first input, and misses the second. `x` may be the other copy's. */
const patternsOf = ({ P, X }, x) => {
  const Int = X.fromCodec(IntFromString)
  const tests = (pattern, hit, miss) => [
    [x, pattern],
    [1, hit],
    [1, miss]
  ]
  return {
    _: [[x, P._], [1, 2], [1]],
    bind: [P.bind('x', P.number), 1, '1'],
    rest: [
      [0, P.rest([x]), 0],
      [0, 1, 0],
      [0, 0]
    ],
    rests: [
      [P.rest(), 0, x, P.rest()],
      [2, 0, 1, 2],
      [2, 0]
    ],
    optional: [{ a: P.optional(x), b: P.optional(2) }, { a: 1 }, { a: 1, b: 1 }],
    nullish: [{ a: x, b: P.nullish }, { a: 1 }, { a: 1, b: 1 }],
    or: [P.or([x], { a: x }), { a: 1 }, {}],
    and: [P.and(P.number, x), 1, '1'],
    not: tests(P.not(0), 1, 0),
    exact: [P.exact({ a: x }), { a: 1 }, { a: 1, b: 2 }],
    equals: tests(P.equals(N.Eq, 1), 1, 2),
    view: [P.view(Number, P.and(x, 1)), '1', '2'],
    lazy: tests(
      P.lazy(() => [P.string]),
      ['a'],
      [1]
    ),
    'type tests': tests(P.or(P.boolean, P.bigint, P.symbol), 1n, 1),
    defined: tests(P.defined, 0, null),
    instanceOf: tests(P.instanceOf(Date), new Date(0), {}),
    strings: tests(P.and(P.startsWith('a'), P.includes('b'), P.endsWith('c'), P.length(3)), 'abc', 'abbc'),
    numbers: tests(P.and(P.gt(0), P.gte(1), P.lt(3), P.lte(2), P.between(1, 2), P.finite, P.integer), 1, 1.5),
    template: [P.template`/users/${Int(x)}`, '/users/1', '/users/a'],
    every: tests(P.every(P.number), [1], ['1']),
    exists: [P.exists([x]), [0, [1]], [0]],
    record: tests(P.record(P.string, 1), { a: 1 }, { a: 2 }),
    map: tests(P.map(1, P._), new Map([[1, 2]]), new Map([[2, 1]])),
    set: tests(P.set(1), new Set([1]), new Set([2])),
    Option: [
      [P.some(x), P.none],
      [O.some(1), O.none],
      [O.none, O.none]
    ],
    Either: [P.or(P.left(x), P.right(x), P.success(x), P.failure(x)), { _tag: 'Right', right: 1 }, O.some(1)],
    unapply: [X.unapply(O.fromPredicate(Number.isInteger))(x), 1, 1.5],
    regex: [X.regex(/id=(.*)/)([Int(x)]), 'id=1', 'id=a'],
    fromPattern: [X.fromPattern()([P.bind('n')])({ n: x }), [1], []]
  }
}

describe.each(['cold', 'generated', 'jitless', 'inline'])('%s', (form) => {
  beforeAll(() => [ours, theirs].forEach((copy) => copy.M.configure({ jitless: form === 'jitless' })))

  const answers = (f, inputs) => {
    if (form !== 'cold') for (let call = 0; call < COLD_CALLS; call++) inputs.forEach((input) => f(input))
    return inputs.map((input) => f(input))
  }

  const finished = (...steps) =>
    form === 'inline' ? (input) => pipe(M.value(input), ...steps, M.option) : pipe(M.on(), ...steps, M.option)

  describe.each([
    ['their pattern', patternsOf(theirs, theirs.P.bind('x'))],
    ['their pattern around ours', patternsOf(theirs, P.bind('x'))],
    ['our pattern around theirs', patternsOf(ours, theirs.P.bind('x'))]
  ])('%s', (_, patterns) => {
    test.each(Object.entries(patterns))('%s', (_, [pattern, ...inputs]) => {
      expect(answers(finished(M.when(pattern, (bindings) => bindings)), inputs)).toEqual([O.some({ x: 1 }), O.none])
    })
  })

  test('our extractors build on theirs, and print their patterns', () => {
    const Int = theirs.X.fromCodec(IntFromString)
    const User = X.fromPattern()([theirs.P.template`u${Int(theirs.P.bind('id'))}`, theirs.P.rest(P.bind('more'))])
    const Canonical = X.canonical({ equals: Object.is })(Int)
    const Halved = X.compose(theirs.X.unapply((n) => O.some(n / 2)))(Canonical)
    const match = finished(
      M.when(User(P.bind('user')), ({ user }) => User.reverseGet(user)),
      M.when(Halved(4), () => 4)
    )
    expect(answers(match, [['u07', 'a'], '8', '08'])).toEqual([O.some(['u7', 'a']), O.some(4), O.none])
  })

  const one = ({ M }) =>
    pipe(
      M.on(),
      M.when(1, () => 2)
    )
  const next = ({ PF }) => PF.fromFunction((n) => n + 1)

  /** Each of these takes 1 to 2, and is defined nowhere else. */
  const PARTIAL_FUNCTIONS = Object.entries({
    'their match': () => one(theirs),
    'their match, extended by our step': () =>
      pipe(
        theirs.M.on(),
        M.when(1, () => 2)
      ),
    'their fromMap': () => theirs.PF.fromMap(new Map([[1, 2]])),
    'their empty, joined': () => PF.orElse(one(ours))(theirs.PF.empty),
    'their map of ours': () => theirs.PF.map((n) => n)(one(ours)),
    'our map of their stage': () => pipe(one(theirs), theirs.PF.map(String), PF.map(Number)),
    'our andThen between theirs': () =>
      pipe(
        theirs.PF.fromPredicate((n) => n === 1),
        PF.andThen(next(theirs))
      ),
    'their flatMap to ours': () =>
      pipe(
        one(ours),
        theirs.PF.flatMap(() => next(ours))
      ),
    'their filter of ours': () => theirs.PF.filter((n) => n === 2)(next(ours)),
    'their lazy of ours': () => theirs.PF.lazy(() => one(ours)),
    'stages of both, joined': () =>
      pipe(PF.filter(() => false)(next(theirs)), theirs.PF.orElse(theirs.PF.contramap(Number)(one(ours))))
  })

  test.each(PARTIAL_FUNCTIONS)('%s', (_, make) => {
    const expected = [O.some(2), O.none]
    expect(answers(PF.lift(make()), [1, 0])).toEqual(expected)
    expect(answers(PF.isDefinedAt(make()), [1, 0])).toEqual([true, false])
    expect(answers(M.extractOption(X.fromPartialFunction(make())(2)), [1, 0])).toEqual([O.some({}), O.none])
    const joined = finished(
      M.when(5, () => 5),
      M.orElse(make()),
      M.orElse(one(theirs)),
      theirs.M.when(6, () => 6)
    )
    expect(answers(joined, [1, 0, 5, 6])).toEqual([...expected, O.some(5), O.some(6)])
  })
})

test('a case that both copies join is tried once', () => {
  let calls = 0
  const shared = pipe(
    theirs.M.on(),
    theirs.M.when(P._, () => ++calls < 0, String)
  )
  const twice = pipe(shared, M.orElse(shared), theirs.M.orElse(shared), M.option)
  expect([twice(0), calls]).toEqual([O.none, 1])
})

test('their mistakes are reported', () => {
  expect(() => M.is(theirs.P.some)).toThrow('P.some was not called')
  expect(() => M.is(theirs.X.regex(/a/))).toThrow('extractor was not called')
  expect(() => M.is(theirs.P.rest())).toThrow('P.rest belongs directly in an array')
})
