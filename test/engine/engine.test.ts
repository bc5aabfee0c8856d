/** When a match changes its form, and what generated code must get right. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test, vi } from 'vitest'
import { COLD_CALLS } from '../../src/internal/runtime/matcher.js'
import { spy } from '../support/calls.js'
import { bindingsOf, finished, FORMS, inForm, run, through, trace, warmUp, watchGeneration } from '../support/forms.js'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const indexed = (patterns) => patterns.map((pattern, index) => M.when(pattern, () => index))
const one = () =>
  pipe(
    M.on(),
    M.when(1, () => 'one')
  )

/** The result of a match for each input, or -1. */
const answers = (form, steps, inputs) =>
  inForm(form, () => {
    const match = warmUp(
      form,
      finished(
        form,
        steps,
        M.otherwise(() => -1)
      )
    )
    return inputs.map((input) => match(input))
  })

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

describe('the work that is spared', () => {
  const functionsFor = (patterns, inputs) =>
    watchGeneration(() => answers('generated', indexed(patterns), inputs)).attempts

  test('a wide match of literals calls its handlers from a table', () => {
    expect(
      functionsFor(
        times(400, (n) => n),
        [0, 1, 2]
      )
    ).toBe(0)
  })

  test('pieces that differ only in their handlers share one function', () => {
    expect(
      functionsFor(
        times(400, (n) => [n, P.string]),
        times(3, (n) => [n, ''])
      )
    ).toBe(1)
  })

  test('the tree switches on a discriminant that all alternatives of a case share', () => {
    const patterns = times(10, (kind) => P.or({ kind, a: 1 }, { kind, b: 1 }))
    const input = Object.defineProperty({ b: 1 }, 'kind', { get: spy('read', () => 9) })
    expect(trace('jitless', finished('jitless', indexed(patterns), M.option), input)).toEqual({
      result: O.some(9),
      ran: 'read'
    })
  })

  const withFunction = (standIn, action) => {
    vi.stubGlobal('Function', new Proxy(Function, { construct: standIn }))
    try {
      action()
    } finally {
      vi.unstubAllGlobals()
    }
  }

  test('equal matches have different source, so that V8 profiles them apart', () => {
    const sources = new Set()
    const note = (target, args) => {
      sources.add(args.at(-1))
      return Reflect.construct(target, args)
    }
    withFunction(note, () => times(2, () => warmUp('generated', M.option(one()))))
    expect(sources.size).toBe(2)
  })

  test('running out of stack in one match does not stop generation for the next', () => {
    const overflow = () => {
      throw new RangeError('Maximum call stack size exceeded')
    }
    withFunction(overflow, () => expect(run('generated', M.option(one()), 1)).toEqual(O.some('one')))
    expect(functionsFor([1], [])).toBe(1)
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

  test.each([1, 400])('no alternatives match nothing, and hide none of %i other cases', (others) => {
    const rest = times(others, (n) => n)
    expect(answers(form, indexed([P.or(), ...rest]), [0, undefined])).toEqual([1, -1])
    expect(answers(form, indexed([P.and(-1, P.or()), ...rest]), [0, -1])).toEqual([1, -1])
  })

  test('alternatives keep the shapes that they only seem to share', () => {
    expect(
      answers(form, indexed([P.or([P.or(1, 2), 'a'], [P.or(1, 3), 'b'])]), [
        [3, 'b'],
        [2, 'b']
      ])
    ).toEqual([0, -1])
    expect(answers(form, indexed([P.or({ a: 1 }, { b: 1 })]), [{ b: 1 }])).toEqual([0])
  })

  test('negated literals are refused, also in the last case', () => {
    for (const excluded of [P.or(1, null), P.or(NaN, 1), P.and(P.or(1, 3), P.number)])
      expect(answers(form, indexed([P.not(excluded)]), [1, 2])).toEqual([-1, 0])
  })

  test('alternatives of literals may repeat and overlap', () => {
    expect(answers(form, indexed([P.or(1, 1), P.or(1, 2)]), [1, 2])).toEqual([0, 1])
    expect(
      answers(
        form,
        [
          M.when(
            P.or(1, 2),
            () => false,
            () => 0
          ),
          M.when(P.or(1, 1), () => 1)
        ],
        [1, 2]
      )
    ).toEqual([1, -1])
  })

  test('nothing counts from the end of a value before it is known to be an array', () => {
    const patterns = [P.number, P.string].map((x, n) => P.and({ x }, [P.rest(), n]))
    expect(answers(form, indexed(patterns), [{ x: 1, length: 1n }])).toEqual([-1])
  })

  test('slices that start alike and end differently are different positions', () => {
    const Size = X.unapply((items) => O.some(items.length))
    expect(answers(form, indexed([[P.rest(Size(0)), P._], [P.rest(Size(2))]]), [[1, 2]])).toEqual([1])
  })

  test('undefined is a result like any other', () => {
    expect(answers(form, [M.when(1, () => undefined), M.when(P._, () => 1)], [1])).toEqual([undefined])
  })

  test.each([
    [
      'a guard',
      M.when(
        -1,
        () => false,
        () => 0
      )
    ],
    ['whenSome', M.whenSome(-1, () => O.none)]
  ])('%s may decline in a wide match of literals', (_, step) => {
    expect(answers(form, [step, ...indexed(times(400, (n) => n))], [-1, 7])).toEqual([-1, 7])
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
    const rests = [P.rest(P.bind('b')), P.bind('a'), P.rest()]
    expect(Object.keys(bindingsOf(form, rests, [0]).value)).toEqual(['b', 'a'])
  })

  test('cases may share more questions than the tree has levels', () => {
    const prefix = times(100, () => 0)
    const match = finished(form, indexed(times(3, (n) => [...prefix, n])), M.option)
    expect(run(form, match, [...prefix, 2])).toEqual(O.some(2))
  })
})
