import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { spy } from '../support/calls.js'
import { finished, FORMS, observe, REUSABLE_FORMS, run } from '../support/forms.js'

const one = M.when(1, () => 'one')

describe.each(FORMS)('%s', (form) => {
  const answers = (steps, inputs, finisher = M.otherwise(() => 'miss')) => {
    const match = finished(form, steps, finisher)
    return inputs.map((input) => run(form, match, input))
  }
  const calls = (steps, input) => observe(form, finished(form, steps, M.option), input).calls
  const guard = spy('guard', () => true)
  const handler = spy('handler', O.some)

  test('a match with no case misses', () => {
    expect(answers([], [1, undefined])).toEqual(['miss', 'miss'])
  })

  test('when passes the value alone, or the bindings and the value', () => {
    expect(calls([M.when([P._], guard, handler)], [1])).toEqual([
      ['guard', [1]],
      ['handler', [1]]
    ])
    expect(calls([M.when([P.bind('x')], guard, handler)], [1])).toEqual([
      ['guard', { x: 1 }, [1]],
      ['handler', { x: 1 }, [1]]
    ])
  })

  test('a guard goes by truthiness', () => {
    expect(
      answers(
        [
          M.when(
            P._,
            (n) => n,
            () => 'hit'
          )
        ],
        [1, 0, undefined]
      )
    ).toEqual(['hit', 'miss', 'miss'])
  })

  test('whenSome unwraps some, and passes none on', () => {
    const steps = [M.whenSome([P.bind('option')], ({ option }) => option), M.when(P._, () => 'next')]
    expect(answers(steps, [[O.some(1)], [O.some(O.none)], [O.some(undefined)], [O.none]])).toEqual([
      1,
      O.none,
      undefined,
      'next'
    ])
  })

  test('tags passes the value to the handler of its tag', () => {
    expect(calls([M.tags({ A: guard, B: handler })], { _tag: 'B', n: 1 })).toEqual([['handler', { _tag: 'B', n: 1 }]])
  })

  test('tags misses other tags, inherited names, absent handlers and primitives', () => {
    const tags = ['C', 'B', 'toString', '__proto__', ['A'], null, undefined]
    const inputs = [...tags.map((_tag) => ({ _tag })), {}, 'A', null]
    const step = M.tags({ A: () => 'a', B: undefined, null: () => 'null', undefined: () => 'undefined' })
    expect(answers([step], inputs)).toEqual(inputs.map(() => 'miss'))
  })

  test('tags keeps its place among the cases', () => {
    const steps = [M.when({ n: 1 }, () => 'before'), M.tags({ A: () => 'a' }), M.when({}, () => 'after')]
    expect(answers(steps, [{ _tag: 'A', n: 1 }, { _tag: 'A' }, { _tag: 'B' }])).toEqual(['before', 'a', 'after'])
  })

  test('tagsOn takes a number or a boolean by its printed form, and a symbol as it is', () => {
    const [key, tag] = [Symbol('key'), Symbol('tag')]
    const names = ['0', '200', '-1.5', 'NaN', 'true', '01', '', tag]
    const step = M.tagsOn(key)(Object.fromEntries(names.map((name) => [name, () => name])))
    const named = (values) =>
      answers(
        [step],
        values.map((value) => ({ [key]: value }))
      )
    expect(named([-0, 200, '200', -1.5, NaN, true, '01', '', tag])).toEqual(['0', '200', ...names.slice(1)])
    expect(named([1, false, 200n])).toEqual(['miss', 'miss', 'miss'])
  })

  test('tags takes the exports of a module', () => {
    const handlers = { A: () => 'a', [Symbol.toStringTag]: 'Module' }
    expect(answers([M.tags(handlers)], [{ _tag: 'A' }, { _tag: 'Module' }])).toEqual(['a', 'miss'])
  })

  test('orElse appends a match or any other partial function, and more cases may follow', () => {
    const steps = [
      one,
      M.orElse(
        pipe(
          M.on(),
          M.when(P.or(1, 2), () => 'two')
        )
      ),
      M.orElse(PF.empty),
      M.orElse(
        pipe(
          PF.fromRecord({ 2: 'no', 3: 'three' }),
          PF.map((text) => text.toUpperCase())
        )
      ),
      M.when(P.or(3, 4), () => 'four')
    ]
    expect(answers(steps, [1, 2, 3, 4, 5])).toEqual(['one', 'two', 'THREE', 'four', 'miss'])
  })

  test('returns and reachable change nothing', () => {
    expect(answers([M.returns(), one, M.reachable], [1, 2])).toEqual(['one', 'miss'])
  })

  test('exhaustive throws a MatchError for a value that lied', () => {
    expect(answers([one], [1], M.exhaustive)).toEqual(['one'])
    expect(() => answers([one], [2], M.exhaustive)).toThrow(MatchError)
    expect(observe(form, finished(form, [one], M.exhaustive), 2).thrown.value).toBe(2)
  })

  test.each([
    ['exhaustiveOr', M.exhaustiveOr],
    ['otherwise', M.otherwise]
  ])('%s hands a miss to its function', (_, finisher) => {
    expect(
      answers(
        [one],
        [1, 2],
        finisher((...args) => args)
      )
    ).toEqual(['one', [2]])
  })

  test('option wraps any result', () => {
    const steps = [M.when(1, () => undefined), M.when(2, () => O.none)]
    expect(answers(steps, [1, 2, 3], M.option)).toStrictEqual([O.some(undefined), O.some(O.none), O.none])
  })

  test('a finished match ignores further arguments, as `map` passes them', () => {
    const match = finished(
      form,
      [one],
      M.otherwise(() => 'miss')
    )
    run(form, match, 1)
    expect([1, 2].map(match)).toEqual(['one', 'miss'])
  })
})

test('a match is a partial function at every step', () => {
  expect([M.on(), pipe(M.on(), one)].map((match) => PF.isDefinedAt(match)(1))).toEqual([false, true])
})

describe.each(REUSABLE_FORMS)('single patterns, %s', (form) => {
  const pattern = [P.bind('head'), P.rest()]

  test('is', () => {
    expect([[1], []].map((input) => run(form, M.is(pattern), input))).toEqual([true, false])
  })

  test('extract', () => {
    expect(run(form, M.extract(pattern), [1])).toEqual({ head: 1 })
    expect(run(form, M.extract({ a: 1 }), { a: 1 })).toEqual({})
    expect(() => run(form, M.extract(pattern), [])).toThrow(MatchError)
  })

  test('extractOption', () => {
    expect([[1], []].map((input) => run(form, M.extractOption(pattern), input))).toEqual([O.some({ head: 1 }), O.none])
    expect(run(form, M.extractOption(undefined), undefined)).toEqual(O.some({}))
  })
})

test('an inline match tries a mapped partial function once, however often it is joined', () => {
  const seen = []
  const mapped = pipe(
    PF.fromPredicate((n) => seen.push(n) < 0),
    PF.map(String)
  )
  expect(
    pipe(
      M.value(1),
      M.orElse(mapped),
      M.orElse(mapped),
      M.otherwise(() => 'miss')
    )
  ).toBe('miss')
  expect(seen).toEqual([1])
})
