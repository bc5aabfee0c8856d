/** When a match changes its form, and what generated code must get right. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { COLD_CALLS } from '../src/engine/matcher.js'
import { spy } from './support/calls.js'
import { bindingsOf, finished, FORMS, inForm, run, through, trace, warmUp, watchGeneration } from './support/forms.js'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const indexed = (patterns) => patterns.map((pattern, index) => M.when(pattern, () => index))
const one = () =>
  pipe(
    M.on(),
    M.when(1, () => 'one')
  )

describe('turning hot', () => {
  test('a match is compiled once, after its cold calls', () => {
    const match = M.option(one())
    expect(watchGeneration(() => times(COLD_CALLS - 1, match)).attempts).toBe(0)
    expect(watchGeneration(() => times(1001, match))).toMatchObject({ attempts: 1, runs: 1000 })
  })

  test('lifting anew on each call does not start the count again', () => {
    const pf = one()
    expect(watchGeneration(() => times(3 * COLD_CALLS, (n) => PF.lift(pf)(n))).attempts).toBe(1)
  })

  test('a match that is rebuilt on each call, or inline, is never compiled', () => {
    const inline = finished('inline', indexed([1]), M.option)
    expect(watchGeneration(() => times(3 * COLD_CALLS, (n) => [M.option(one())(n), inline(n)])).attempts).toBe(0)
  })

  test('stored matches turn hot inside an inline one', () => {
    const inline = finished('inline', [M.orElse(one()), M.orElse(one())], M.option)
    expect(watchGeneration(() => times(3 * COLD_CALLS, () => inline(0))).attempts).toBe(2)
  })

  test('a match may turn hot in the middle of its own call', () => {
    const sum = pipe(
      M.on(),
      M.when(0, () => 0),
      M.when(P.bind('n'), ({ n }) => sum(n - 1) + n),
      M.exhaustive
    )
    expect(watchGeneration(() => sum(400))).toMatchObject({ result: 80_200, attempts: 1 })
  })

  test.each([
    ['cold', 10],
    ['generated', 1],
    ['jitless', 1]
  ])('the %s form reads the discriminant of ten cases %i time(s)', (form, reads) => {
    const match = finished(form, indexed(times(10, (kind) => ({ kind }))), M.option)
    const input = Object.defineProperty({}, 'kind', { get: spy('read', () => 9) })
    expect(trace(form, match, input)).toEqual({ result: O.some(9), ran: times(reads, () => 'read').join(' ') })
  })

  test('configure switches generation off and on, and leaves what it is not given', () => {
    const attempts = () => watchGeneration(() => warmUp('generated', M.option(one()))).attempts
    inForm('jitless', () => {
      M.configure({})
      expect(attempts()).toBe(0)
      M.configure({ jitless: false })
      expect(attempts()).toBe(1)
    })
  })
})

describe.each(FORMS)('%s', (form) => {
  const TEXTS = [
    '"',
    "'",
    '`${0}`',
    '\\',
    '\n',
    '\u2028',
    '*/',
    '\ud800',
    '',
    '__proto__',
    'constructor',
    'input',
    'c0'
  ]

  test.each(TEXTS)('%j serves as a key, a literal and a name', (text) => {
    const found = bindingsOf(form, { [text]: P.bind(text, text) }, { [text]: text })
    expect(Object.entries(found.value)).toEqual([[text, text]])
    expect(Object.getPrototypeOf(found.value)).toBe(Object.prototype)
    const either = bindingsOf(form, P.or([P.bind(text)], P.bind(text)), [1])
    expect(Object.entries(either.value)).toEqual([[text, 1]])
  })

  const LITERALS = [
    0,
    1,
    -1,
    1e21,
    5e-324,
    Infinity,
    -Infinity,
    '1',
    1n,
    true,
    'true',
    null,
    'null',
    undefined,
    Symbol(),
    NaN
  ]

  test.each([0, 400])('literals of every type are told apart, among %i other cases', (others) => {
    const literals = [...TEXTS, ...times(others, (n) => n + 2), ...LITERALS]
    const match = finished(
      form,
      indexed(literals),
      M.otherwise(() => -1)
    )
    inForm(form, () => {
      warmUp(form, match)
      expect(literals.map((literal) => match(literal))).toEqual(literals.map((_, index) => index))
      expect([-0, 'toString', ['1'], Symbol()].map((input) => match(input))).toEqual([literals.indexOf(0), -1, -1, -1])
    })
  })

  test('alternatives are never multiplied out', () => {
    const pattern = times(40, (n) => P.or([P.bind(`x${n}`)], { value: P.bind(`x${n}`) }))
    const found = bindingsOf(
      form,
      pattern,
      times(40, (n) => (n % 2 === 0 ? [n] : { value: n }))
    )
    expect(Object.values(found.value)).toEqual(times(40, (n) => n))
  })

  test('nor are slices of slices', () => {
    const pattern = through(
      P.bind('core'),
      times(40, () => (inner) => [P.rest(inner), 0])
    )
    expect(bindingsOf(form, pattern, [1, ...times(40, () => 0)])).toEqual(O.some({ core: [1] }))
  })

  test('bindings keep the order of the pattern, and of its first alternative', () => {
    const pattern = [P.bind('c'), P.or([P.bind('b'), P.bind('a')], { x: P.bind('a'), y: P.bind('b') })]
    expect(Object.keys(bindingsOf(form, pattern, [0, { x: 1, y: 2 }]).value)).toEqual(['c', 'b', 'a'])
  })

  test('cases may share more questions than the tree has levels', () => {
    const prefix = times(100, () => 0)
    const match = finished(form, indexed(times(3, (n) => [...prefix, n])), M.option)
    expect(run(form, match, [...prefix, 2])).toEqual(O.some(2))
  })
})
