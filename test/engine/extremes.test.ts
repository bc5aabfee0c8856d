/**
 * Very deep, very wide and very long matches.
 * See mistakes.test.ts for too deep ones, and evaluation.test.ts for self-joins.
 */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { record } from '../support/calls.js'
import { finished, inForm, REUSABLE_FORMS, through, warmUp, watchGeneration } from '../support/forms.js'

const times = (length, make = (index): unknown => index) => Array.from({ length }, (_, index) => make(index))
const repeat = (count, extend, start) => through(start, Array(count).fill(extend))
const indexed = (patterns) => patterns.map((pattern, index) => M.when(pattern, () => index))
const increment = (n) => n + 1

/** The limit as users are told it. */
const { thrown } = record(() => M.is(repeat(10_001, (inner) => [inner], 1)))
const DEPTH = Number(/(\d+) deep/.exec(String(thrown))![1])

describe.each(REUSABLE_FORMS)('%s', (form) => {
  /** The first input also warms the match up, so it should be one that is quickly decided. */
  const answers = (f, inputs) =>
    inForm(form, () => {
      warmUp(form, f, inputs[0])
      return inputs.map((input) => f(input))
    })

  const winners = (patterns, inputs) =>
    answers(
      finished(
        form,
        indexed(patterns),
        M.otherwise(() => -1)
      ),
      inputs
    )

  describe('a pattern at the depth limit', () => {
    const same = (value) => value

    test.each([
      ['arrays', (inner) => [inner], (inner) => [inner]],
      ['objects', (inner) => ({ inner }), (inner) => ({ inner })],
      ['alternatives', (inner) => P.or(inner, 'other'), same],
      ['conjunctions', (inner) => P.and(inner), same],
      ['negations', P.not, same],
      ['optionals', P.optional, same],
      ['views', (inner) => P.view((value) => value, inner), same],
      ['extractors', (inner) => X.unapply((value) => O.some(value))(inner), same]
    ])('of %s', (_, wrap, wrapInput) => {
      const patterns = [null, repeat(DEPTH, wrap, 1), repeat(DEPTH, wrap, 2)]
      const inputs = [null, ...[1, 2, 3].map((core) => repeat(DEPTH, wrapInput, core))]
      expect(winners(patterns, inputs)).toEqual([0, 1, 2, -1])
    })
  })

  test('an array of 150,000 parts', () => {
    const items = times(150_000)
    expect(winners([items], [[], items, items.with(-1, 0)])).toEqual([-1, 0, -1])
  })

  test('an object of 150,000 parts', () => {
    const fields = Object.fromEntries(times(150_000, (n) => [`k${n}`, n]))
    const differing = Object.create(fields, { k149999: { value: 0 } })
    expect(winners([fields], [{}, fields, differing])).toEqual([-1, 0, -1])
  })

  test('100,000 cases', () => {
    const inputs = [0, 54_321, 99_999, 100_000].map((id) => ({ id }))
    expect(
      winners(
        times(100_000, (id) => ({ id })),
        inputs
      )
    ).toEqual([0, 54_321, 99_999, -1])
  })

  test('100,000 literals as alternatives', () => {
    expect(winners([P.or(...times(100_000)), P.number], [0, 99_999, 100_000, '0'])).toEqual([0, 0, 1, -1])
  })

  test('10,000 objects as alternatives', () => {
    const pattern = P.or(...times(10_000, (id) => ({ id })))
    expect(winners([pattern], [{ id: 0 }, { id: 9999 }, { id: 10_000 }])).toEqual([0, 0, -1])
  })

  test('5,000 bindings', () => {
    const match = M.extractOption(times(5000, (n) => P.bind(`x${n}`)))
    const bindings = Object.fromEntries(times(5000, (n) => [`x${n}`, n]))
    expect(answers(match, [[], times(5000)])).toEqual([O.none, O.some(bindings)])
  })

  // Every kind of chain is in evaluation.test.ts, cold. Here the match at its core takes each form.
  describe('a chain of 100,000', () => {
    const LENGTH = 100_000
    const counter = () => pipe(M.on(), M.when(P.number, increment))

    test.each([
      ['maps', () => PF.map(increment)],
      ['contramaps', () => PF.contramap((value) => (value === null ? null : value + 1))],
      ['andThens, nested to the left', PF.andThen],
      ['andThens, nested to the right', (next) => (pf) => PF.andThen(pf)(next)],
      ['maps and orElses in turn', () => (pf) => pipe(pf, PF.map(increment), PF.orElse(PF.empty))]
    ])('%s', (_, extendBy) => {
      const core = counter()
      const chain = PF.lift(repeat(LENGTH, extendBy(core), core))
      inForm(form, () => {
        warmUp(form, PF.lift(core))
        expect([chain(null), chain(0)]).toEqual([O.none, O.some(LENGTH + 1)])
      })
    })
  })
})

test('twenty two-way alternatives make little source', () => {
  const pattern = times(20, (n) => P.or([n], { value: n }))
  const match = finished('generated', indexed([pattern]), M.option)
  const input = times(20, (n) => (n % 2 === 0 ? [n] : { value: n }))
  const generate = vi.spyOn(globalThis, 'Function')
  onTestFinished(() => generate.mockRestore())
  expect(watchGeneration(() => warmUp('generated', match)(input))).toMatchObject({ result: O.some(0), runs: 1 })
  expect(generate).toHaveBeenCalledOnce()
  expect(generate.mock.calls.flat().join().length).toBeLessThan(10_000)
})
