/** A match gives one result however often it has run, even where reading or declining has effects. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { finished, FORMS, inForm, run, warmUp } from '../support/forms.js'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const indexed = (patterns) => patterns.map((pattern, index) => M.when(pattern, () => index))

const trapped = (fields, key) =>
  Object.defineProperty({ ...fields }, key, {
    get: () => {
      throw new Error(`${key} was read`)
    }
  })

describe.each(FORMS)('%s', (form) => {
  const once = (steps, input) => inForm(form, () => warmUp(form, finished(form, steps, M.option))(input))

  test.each([
    [
      'behind a flag',
      [
        { ok: true, value: 0 },
        { cached: true, value: 1 }
      ]
    ],
    [
      'behind a type test',
      [
        { ok: P.string, value: 0 },
        { ok: P.number, value: 1 }
      ]
    ],
    [
      'behind a key that is only bound',
      [
        { absent: P.bind('x'), value: 0 },
        { absent: P._, value: 1 }
      ]
    ],
    [
      'in alternatives that wait for a later shape',
      [{ inner: P.or({ value: 1, a: P.bind('x') }, { value: 1, b: P.bind('x') }), ok: true }]
    ]
  ])('a key %s is not read', (_, patterns) => {
    const input = trapped({ ok: false, cached: false, inner: trapped({}, 'value') }, 'value')
    expect(once(indexed(patterns), input)).toEqual(O.none)
  })

  test('a wide match reads its second key only once it gets to a case on it', () => {
    const steps = indexed(times(400, (n) => (n % 10 === 9 ? { verb: n } : { type: n })))
    expect(once(steps, trapped({ type: 8 }, 'verb'))).toEqual(O.some(8))
    expect(() => once(steps, trapped({ type: 10 }, 'verb'))).toThrow('verb was read')
    expect(
      [{ type: 20, verb: 19 }, { type: 18, verb: 19 }, { verb: 399 }, {}].map((input) => once(steps, input))
    ).toEqual([O.some(19), O.some(18), O.some(399), O.none])
  })

  describe.each([0, 400])('a handler that changes the input and declines, among %i other cases', (others) => {
    const see = (input) => {
      input.s = 'seen'
      return O.none
    }
    const Upper = X.unapply((text) => O.some(text.toUpperCase()))
    const before = indexed(times(others, (s) => ({ s })))

    test.each([
      ['a literal', M.whenSome({ s: 'new' }, see), { s: 'seen' }],
      ['a bound key', M.whenSome({ s: P.string }, see), { s: P.bind('s', 'seen') }],
      ['an extractor', M.whenSome({ s: Upper('NEW') }, see), { s: Upper('SEEN') }],
      ['PF.unlift', M.orElse(PF.unlift(see)), { s: 'seen' }]
    ])('is seen by a later case: %s', (_, declining, pattern) => {
      expect(
        once([...before, declining, M.when({ s: 'new' }, () => 'stale'), M.when(pattern, () => 'seen')], { s: 'new' })
      ).toEqual(O.some('seen'))
    })

    test('may take away an object that was looked into', () => {
      const drop = (input) => ((input.s = null), O.none)
      const steps = [...before, M.whenSome({ s: { a: 1 } }, drop), M.when({ s: { a: 1 } }, () => 'stale')]
      expect(once(steps, { s: { a: 1 } })).toEqual(O.none)
    })
  })

  test('20,000 composed extractors read, print and match', () => {
    const Next = X.fromIso({ get: (n) => n + 1, reverseGet: (n) => n - 1 })
    for (const extend of [X.compose(Next), (chain) => X.compose(chain)(Next)]) {
      const chain = times(19_999, () => extend).reduce((whole, step) => step(whole), Next)
      expect([chain.getOption(0), chain.reverseGet(0)]).toEqual([O.some(20_000), -20_000])
      expect(once([M.when(chain(P.bind('n')), ({ n }) => n)], 0)).toEqual(O.some(20_000))
    }
  })

  test('no link of a composition sees null in a pattern, however long it is or however it is wrapped', () => {
    const Nothing = X.unapply(() => O.some(null))
    const Length = X.unapply((value) => O.some(value.length))
    const long = times(50, () => X.compose(Length)).reduce((whole, step) => step(whole), Nothing)
    for (const chain of [long, X.fromOptional(pipe(Nothing, X.compose(Length)))])
      expect(run(form, finished(form, indexed([chain()]), M.option), 1)).toEqual(O.none)
  })
})
