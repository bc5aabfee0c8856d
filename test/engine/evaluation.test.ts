/** The rules of evaluation, in every form of the engine. `MatchError.test.ts` has the rule on errors. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { spy } from '../support/calls.js'
import { bindingsOf, finished, FORMS, matches, observe, REUSABLE_FORMS, run, through, trace } from '../support/forms.js'

const yes = (name) => spy(name, () => true)
const no = (name) => spy(name, () => false)
const same = (name) => X.unapply(spy(name, O.some))
const times = (length, make) => Array.from({ length }, (_, index) => make(index))

describe.each(FORMS)('%s', (form) => {
  const call = (steps, input) => trace(form, finished(form, steps, M.option), input)
  const ran = (pattern, input) => call([M.when(pattern, yes('handler'))], input).ran

  describe('the first case that matches wins', () => {
    test('nothing of a later case runs', () => {
      const later = M.when(P.and(yes('p'), same('x')()), yes('g'), yes('h'))
      expect(call([M.when(2, () => 'a'), M.when(1, () => 'b'), later], 1)).toEqual({ result: O.some('b'), ran: '' })
    })

    test('a general case hides the specific ones after it', () => {
      const steps = [{ a: 1 }, { b: P.number }, { a: 2 }].map((pattern, index) => M.when(pattern, () => index))
      expect(call(steps, { a: 2, b: 0 }).result).toEqual(O.some(1))
    })
  })

  describe('within a case', () => {
    test.each([
      ['a literal', 2],
      ['a type test', P.string],
      ['alternatives of literals', P.or(2, 3)],
      ['alternatives of shapes', P.or([], { a: 1 }, P.string)],
      ['a negated shape', P.not(1)],
      ['an optional shape', P.optional(2)],
      ['a bound shape', P.bind('x', [])]
    ])('%s goes before a predicate to its left', (_, shape) => {
      expect(ran([yes('p'), shape], [0, 1])).toBe('')
    })

    test('so does the presence of a key', () => {
      expect(ran({ a: yes('p'), b: P._ }, { a: 1 })).toBe('')
    })

    test('predicates and extractors run from left to right, then the guard, then the handler', () => {
      const pattern = { a: [yes('p1'), same('x')(yes('p2'))], b: yes('p3') }
      expect(call([M.when(pattern, yes('g'), yes('h'))], { b: 1, a: [1, 1] }).ran).toBe('p1 x p2 p3 g h')
    })

    test('the first predicate that fails ends the case', () => {
      expect(ran([yes('p1'), no('p2'), yes('p3')], [1, 1, 1])).toBe('p1 p2')
    })

    test('an alternative, a slice and a focus wait for their turn, and then test their shapes first', () => {
      expect(ran([yes('p'), P.or([yes('q'), 2], [yes('r'), 1])], [0, [0, 1]])).toBe('p r handler')
      expect(ran([yes('p'), P.or([yes('q'), 2], 3)], [0, [0, 1]])).toBe('p')
      expect(ran([yes('p'), P.rest([yes('q'), 2])], [0, 0, 1])).toBe('p')
      expect(ran([yes('p'), same('x')([yes('q'), 2])], [0, [0, 1]])).toBe('p x')
    })

    test('alternatives wait even if they start with the same shapes', () => {
      const either = P.or([yes('q')], [yes('r')])
      expect(ran([yes('p'), either], [0, 0])).toBe('p')
      expect(ran([P.rest(yes('p')), either, P.rest()], [0])).toBe('p')
      expect(ran([P.rest(), yes('p'), either, P.rest()], [0, 0])).toBe('p')
    })

    test('a guard that fails moves on to the next case, not to the next alternative', () => {
      const either = P.or([P.bind('x'), P._], [P._, P.bind('x')])
      const steps = [
        M.when(
          either,
          spy('g', ({ x }) => x === 2),
          () => 'first'
        ),
        M.when(P._, () => 'next')
      ]
      expect(call(steps, [1, 2])).toEqual({ result: O.some('next'), ran: 'g' })
    })

    test('user code gets no `this` and no further arguments', () => {
      const seen = []
      const note = (result) =>
        function (...args) {
          seen.push([this, args.length])
          return result
        }
      const steps = [M.when(P.and(note(true), X.unapply(note(O.some(1)))()), note(true), note(0))]
      call(steps, 1)
      expect(seen.slice(-4)).toEqual(times(4, () => [undefined, 1]))
    })
  })

  describe('extractors', () => {
    test.each([null, undefined])('never see %s, at any depth, though it may be their focus', (nothing) => {
      const Nothing = X.unapply(() => O.some(nothing))
      expect(ran(same('x')(), nothing)).toBe('')
      expect(ran([same('x')()], [nothing])).toBe('')
      expect(ran(Nothing(same('x')()), 1)).toBe('')
      expect(bindingsOf(form, Nothing(P.bind('focus')), 1)).toStrictEqual(O.some({ focus: nothing }))
    })

    test.each([0, '', false, NaN])('do see %o', (falsy) => {
      expect(ran(same('x')(), falsy)).toBe('x handler')
    })

    test('run once for a position within a case, and again for another position', () => {
      const Same = same('x')
      expect(ran(P.or(Same(2), Same(1)), 1)).toBe('x handler')
      expect(ran([Same(), Same()], [1, 1])).toBe('x x handler')
      expect(ran(Same(Same()), 1)).toBe('x x handler')
    })

    test('are not remembered from one call to the next', () => {
      const match = finished(form, [M.when(same('x')(P.bind('n')), ({ n }) => n)], M.option)
      expect([1, 1, 2].map((n) => trace(form, match, n))).toEqual(
        [1, 1, 2].map((n) => ({ result: O.some(n), ran: 'x' }))
      )
    })
  })

  test('a case that a join holds twice is tried once', () => {
    const shared = pipe(
      M.on(),
      M.when(P._, no('g'), () => 0)
    )
    const longer = pipe(
      shared,
      M.when(P._, no('g2'), () => 0)
    )
    expect(call([M.orElse(shared), M.orElse(longer), M.orElse(shared)], 1)).toEqual({ result: O.none, ran: 'g g2' })
  })

  describe.each([new Error('mine'), new MatchError(0), 'text', undefined])('a throw of %s', (error) => {
    const raise = () => {
      throw error
    }
    test.each([
      ['a predicate', M.when(raise, () => 0)],
      ['a negated predicate', M.when(P.not(raise), () => 0)],
      ['an extractor', M.when(P.or(X.unapply(raise)(), P._), () => 0)],
      ['a guard', M.when(P._, raise, () => 0)],
      ['a handler', M.when(P._, raise)],
      ['a handler that may decline', M.whenSome(P._, raise)],
      ['a getter', M.when({ trap: 1 }, () => 0)],
      ['a stage', M.orElse(PF.map(raise)(PF.fromFunction(String)))]
    ])('propagates from %s', (_, step) => {
      const outcome = call([step, M.when(P._, yes('later'))], Object.defineProperty({}, 'trap', { get: raise }))
      expect(Object.keys(outcome)).toEqual(['thrown', 'ran'])
      expect(outcome.thrown).toBe(error)
      expect(outcome.ran).toBe('')
    })
  })

  describe('matches are immutable and re-entrant', () => {
    test('extending a prefix leaves it as it was', () => {
      const answersAt = (input) => {
        const prefix = pipe(
          form === 'inline' ? M.value(input) : M.on(),
          M.when(1, () => 'one')
        )
        const all = [
          pipe(
            prefix,
            M.when(2, () => 'a')
          ),
          pipe(
            prefix,
            M.when(2, () => 'b')
          ),
          prefix
        ].map(M.option)
        return form === 'inline' ? all : all.map((match) => run(form, match, input))
      }
      expect(answersAt(2)).toEqual([O.some('a'), O.some('b'), O.none])
    })

    test('an extractor, a guard and a handler may call their own match', () => {
      const Less = X.unapply((n) => (n > 0 && sum(n - 1) >= 0 ? O.some(n - 1) : O.none))
      const steps = [
        M.when(
          Less(P.bind('m')),
          ({ m }) => sum(m) < 0,
          () => NaN
        ),
        M.when(P.or(Less(P.bind('m', -1)), Less(P.bind('m'))), ({ m }, n) => sum(m) + n)
      ]
      const sum = finished(
        form,
        steps,
        M.otherwise(() => 0)
      )
      expect(run(form, sum, 3)).toBe(6)
    })

    test('what a guard does to a slice or to its bindings does not reach the next case', () => {
      const tail = [P._, P.rest(P.bind('tail'))]
      const spoil = (bindings) => {
        bindings.tail.pop()
        bindings.extra = true
        return false
      }
      const steps = [M.when(tail, spoil, () => 0), M.when(tail, (bindings) => bindings)]
      expect(call(steps, [1, 2, 3]).result).toEqual(O.some({ tail: [2, 3] }))
    })

    test('what a predicate does to a slice does not reach the rest of its case', () => {
      const pattern = [P.rest(P.and((items) => items.reverse(), P.bind('items')))]
      expect(bindingsOf(form, pattern, [1, 2, 3])).toEqual(O.some({ items: [1, 2, 3] }))
    })
  })

  describe('depth', () => {
    test.each([
      ['arrays', (inner) => [inner], (inner) => [inner]],
      ['objects', (inner) => ({ inner }), (inner) => ({ inner })],
      ['alternatives', (inner) => P.or(inner, 'other'), (inner) => inner],
      ['negations', P.not, (inner) => inner]
    ])('%s may nest 1,000 deep', (_, wrapPattern, wrapValue) => {
      const nest = (wrap, core) =>
        through(
          core,
          times(1000, () => wrap)
        )
      const match = finished(
        form,
        [
          M.when(
            nest(wrapPattern, (n) => n === 1),
            () => 'hit'
          )
        ],
        M.option
      )
      run(form, match, 0)
      expect([match(nest(wrapValue, 1)), match(nest(wrapValue, 2))]).toEqual([O.some('hit'), O.none])
    })
  })

  describe('slices', () => {
    const watched = (items) => Object.assign([...items], { slice: spy('slice', (...bounds) => items.slice(...bounds)) })

    test('none is made unless it is bound or tested', () => {
      expect(ran([1, P.rest(), P.bind('last')], watched([1, 2, 3]))).toBe('handler')
      expect(ran([P.rest(P.bind('init')), 0], watched([1, 2, 3]))).toBe('')
      expect(ran([1, P.rest(P.bind('tail'))], watched([1, 2, 3]))).toBe('slice handler')
    })

    test('a rest that failed from one place may still start just before it', () => {
      const pattern = [P.rest(), P.rest((items) => ['0,2,1', '2'].includes(items.join())), P.rest(), 1, P.rest()]
      expect(matches(form, pattern, [0, 2, 1, 0])).toBe(true)
    })

    test('a rest reads none of the elements that it skips', () => {
      const items = Object.defineProperty([1, 2, 3], 1, { get: yes('read') })
      expect(ran([1, P.rest(), 3], items)).toBe('handler')
      expect(matches(form, [1, P.rest(), 4], items)).toBe(false)
    })
  })
})

describe.each(REUSABLE_FORMS)('reusable, %s', (form) => {
  test('an extractor runs when the first case needs it, and once however many name it', () => {
    const get = spy('x', O.some)
    const steps = [
      M.when({ a: 0, b: X.unapply(get)() }, () => 0),
      M.when({ a: no('p') }, () => 1),
      M.when({ b: X.unapply(get)(0) }, () => 2),
      M.orElse(
        pipe(
          M.on(),
          M.when({ a: 1, b: X.unapply(get)(2) }, () => 3)
        )
      )
    ]
    expect(trace(form, finished(form, steps, M.option), { a: 1, b: 2 })).toEqual({ result: O.some(3), ran: 'p x' })
  })

  test('the pieces of a heavy match share the answers of extractors', () => {
    const Same = same('x')
    const match = finished(
      form,
      times(400, (n) => M.when([Same(n)], () => n)),
      M.option
    )
    expect(observe(form, match, [399])).toEqual({ result: O.some(399), calls: [['x', 399]] })
  })

  test('so does a case that is too heavy to generate', () => {
    const Same = same('x')
    const steps = [M.when(Same(-1), () => 0), M.when(Same(P.or(...times(400, (n) => n))), () => 1)]
    expect(trace(form, finished(form, steps, M.option), 7)).toEqual({ result: O.some(1), ran: 'x' })
  })

  test('and so do the cases after a stage', () => {
    const Same = same('x')
    const steps = [
      M.orElse(PF.map(String)(PF.fromPredicate(() => false))),
      ...times(2, (n) => M.when(Same(n), () => n))
    ]
    expect(trace(form, finished(form, steps, M.option), 1)).toEqual({ result: O.some(1), ran: 'x' })
  })

  test('a match joined to itself 64 times stays small', () => {
    const once = pipe(
      M.on(),
      M.when(P._, no('g'), () => 0)
    )
    const doubled = through(
      once,
      times(64, () => (match) => M.orElse(match)(match))
    )
    expect(trace(form, PF.lift(doubled), 1)).toEqual({ result: O.none, ran: 'g' })
  })

  const hit = () =>
    pipe(
      M.on(),
      M.when(
        P._,
        yes('g'),
        spy('h', () => 1)
      )
    )

  test.each([
    ['a case', hit, 'g'],
    ['tags', () => pipe(M.on(), M.tags({ A: yes('h') })), ''],
    ['fromFunction', () => PF.fromFunction(yes('f')), ''],
    ['map', () => pipe(hit(), PF.map(yes('f'))), 'g'],
    ['contramap', () => pipe(hit(), PF.contramap(yes('f'))), 'f g'],
    ['lazy', () => PF.lazy(hit), 'g'],
    ['whenSome', () => pipe(M.on(), M.whenSome(P._, spy('h', O.some))), 'h'],
    ['unlift', () => PF.unlift(spy('f', O.some)), 'f'],
    ['andThen', () => pipe(hit(), PF.andThen(hit())), 'g h g'],
    ['filter', () => pipe(hit(), PF.filter(yes('f'))), 'g h f'],
    ['filterMap', () => pipe(hit(), PF.filterMap(spy('f', O.some))), 'g h f'],
    ['flatMap', () => pipe(hit(), PF.flatMap(spy('f', hit))), 'g h f g'],
    ['map, then filter', () => pipe(hit(), PF.map(yes('m')), PF.filter(yes('f'))), 'g h m f']
  ])('isDefinedAt of %s runs only what decides the domain', (_, make, ran) => {
    expect(trace(form, PF.isDefinedAt(make()), { _tag: 'A' })).toEqual({ result: true, ran })
  })
})

describe('no chain is too long for the stack', () => {
  const LENGTH = 30_000
  const next = PF.fromFunction((n) => n + 1)
  const nowhere = () => PF.fromPredicate(() => false)

  test.each([
    ['orElse, nested to the left', (pf) => PF.orElse(nowhere())(pf), 1],
    ['orElse, nested to the right', (pf) => PF.orElse(pf)(nowhere()), 1],
    ['map', PF.map((n) => n + 1), LENGTH + 1],
    ['contramap', PF.contramap((n) => n + 1), LENGTH + 1],
    ['andThen, nested to the left', PF.andThen(next), LENGTH + 1],
    ['andThen, nested to the right', (pf) => PF.andThen(pf)(next), LENGTH + 1],
    ['flatMap', PF.flatMap(() => next), 1],
    ['filter', PF.filter(() => true), 1],
    ['lazy', (pf) => PF.lazy(() => pf), 1],
    [
      'orElse and map in turn',
      (pf) =>
        pipe(
          nowhere(),
          PF.orElse(pf),
          PF.map((n) => n + 1)
        ),
      LENGTH + 1
    ]
  ])('%s', (_, extend, result) => {
    const chain = through(
      next,
      times(LENGTH, () => extend)
    )
    expect([PF.apply(chain)(0), PF.isDefinedAt(chain)(0)]).toEqual([result, true])
  })

  test('an inline match of as many cases', () => {
    expect(
      finished(
        'inline',
        times(LENGTH, (n) => M.when(n, () => n)),
        M.exhaustive
      )(LENGTH - 1)
    ).toBe(LENGTH - 1)
  })
})
