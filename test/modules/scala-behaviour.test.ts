/** What Scala 3.4.2 was observed to do, row by row. A test marked "differs" pins a deliberate difference. */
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

const halve = (n) => (n % 2 === 0 ? O.some(n / 2) : O.none)
const Half = X.unapply(spy('x', halve))
const missOf = (value) => expect.objectContaining({ name: 'MatchError', value })
const raise = (error) => () => {
  throw error
}

/** One case: the extractor `x` halves an even number, the guard `g` wants it positive, the body `b` returns it. */
const halves = () =>
  pipe(
    M.on(),
    M.when(
      Half(P.bind('half')),
      spy('g', ({ half }) => half > 0),
      spy('b', ({ half }) => half)
    )
  )

describe.each(REUSABLE_FORMS)('partial functions, %s', (form) => {
  const call = (f, input) => trace(form, f, input)
  const anything = PF.fromFunction(spy('any', () => 4))

  test('PF-1 isDefinedAt runs the extractor and the guard', () => {
    const isDefined = PF.isDefinedAt(halves())
    expect(call(isDefined, 8)).toEqual({ result: true, ran: 'x g' })
    expect(call(isDefined, 0)).toEqual({ result: false, ran: 'x g' })
    expect(call(isDefined, 3)).toEqual({ result: false, ran: 'x' })
  })

  test('PF-2 every way to apply runs each part once', () => {
    expect(call(PF.apply(halves()), 8)).toEqual({ result: 4, ran: 'x g b' })
    expect(call(PF.applyOrElse(() => 0)(halves()), 8)).toEqual({ result: 4, ran: 'x g b' })
    expect(call(PF.lift(halves()), 8)).toEqual({ result: O.some(4), ran: 'x g b' })
    expect(call(PF.runWith(() => 0)(halves()), 8)).toEqual({ result: true, ran: 'x g b' })
  })

  test('PF-3 a miss', () => {
    expect(call(PF.apply(halves()), 3).thrown).toEqual(missOf(3))
    expect(call(PF.lift(halves()), 3).result).toEqual(O.none)
    expect(call(PF.runWith(spy('action', () => true))(halves()), 3)).toEqual({ result: false, ran: 'x' })
  })

  test('PF-4 runWith ignores the result of the action', () => {
    expect(run(form, PF.runWith(() => false)(halves()), 8)).toBe(true)
  })

  test('PF-5 collect', () => {
    expect(call(PF.collect(halves()), [8, 3, 0, 4])).toEqual({ result: [4, 2], ran: 'x g b x x g x g b' })
  })

  test('PF-6 collectFirst stops at the first hit', () => {
    expect(call(PF.collectFirst(halves()), [3, 8, 4])).toEqual({ result: O.some(4), ran: 'x x g b' })
  })

  test('PF-7 orElse', () => {
    const odd = pipe(
      M.on(),
      M.when(
        P._,
        spy('g2', (n) => n % 2 === 1),
        spy('b2', () => 'odd')
      )
    )
    const either = pipe(halves(), PF.orElse(odd), PF.apply)
    expect(call(either, 8)).toEqual({ result: 4, ran: 'x g b' })
    expect(call(either, 3)).toEqual({ result: 'odd', ran: 'x g2 b2' })
  })

  test('PF-8 isDefinedAt after map runs no body', () => {
    expect(call(pipe(halves(), PF.map(spy('f', String)), PF.isDefinedAt), 8)).toEqual({ result: true, ran: 'x g' })
  })

  test('PF-9 isDefinedAt after andThen runs the first body', () => {
    const isDefined = pipe(halves(), PF.andThen(halves()), PF.isDefinedAt)
    expect(call(isDefined, 8)).toEqual({ result: true, ran: 'x g b x g' })
    expect(call(isDefined, 6)).toEqual({ result: false, ran: 'x g b x' })
  })

  test('PF-10 differs: a miss of the second function names the original input', () => {
    const quarters = pipe(halves(), PF.andThen(halves()))
    expect(call(PF.apply(quarters), 6).thrown).toEqual(missOf(6))
    expect(run(form, PF.lift(quarters), 6)).toEqual(O.none)
    expect(run(form, PF.applyOrElse((n) => [n])(quarters), 6)).toEqual([6])
  })

  test('PF-11 differs: map and andThen are two names', () => {
    expect(() => PF.andThen(PF.apply(halves()))).toThrow(TypeError)
    expect(() => PF.map(halves())).toThrow(TypeError)
    expect(run(form, pipe(halves(), PF.map(PF.apply(halves())), PF.isDefinedAt), 6)).toBe(true)
  })

  test('PF-12 andThen does not go back to a later case', () => {
    const lifted = pipe(halves(), PF.orElse(anything), PF.andThen(halves()), PF.lift)
    expect(call(lifted, 6)).toEqual({ result: O.none, ran: 'x g b x' })
  })

  test('PF-13 composing is andThen with a partial function, and contramap with a plain one', () => {
    expect(call(pipe(halves(), PF.andThen(halves()), PF.apply), 8)).toEqual({ result: 2, ran: 'x g b x g b' })
    const next = pipe(halves(), PF.contramap(spy('f', (n) => n + 1)), PF.apply)
    expect(call(next, 7)).toEqual({ result: 4, ran: 'f x g b' })
  })

  test('PF-14 unlift calls its function once', () => {
    const pf = PF.unlift(spy('k', halve))
    expect(call(PF.isDefinedAt(pf), 8)).toEqual({ result: true, ran: 'k' })
    expect(call(PF.apply(pf), 8)).toEqual({ result: 4, ran: 'k' })
    expect(call(PF.applyOrElse(() => 0)(pf), 3)).toEqual({ result: 0, ran: 'k' })
    expect(call(PF.apply(pf), 3)).toEqual({ thrown: missOf(3), ran: 'k' })
  })

  test('PF-15 fromFunction is defined everywhere', () => {
    const pf = PF.fromFunction(PF.apply(halves()))
    expect(run(form, PF.isDefinedAt(pf), 3)).toBe(true)
    expect(call(PF.lift(pf), 3).thrown).toEqual(missOf(3))
  })

  test('PF-16 empty', () => {
    const f = halves()
    expect(() => PF.apply(PF.empty)(1)).toThrow(MatchError)
    expect(pipe(PF.empty, PF.orElse(f))).toBe(f)
    expect(pipe(PF.empty, PF.andThen(f))).toBe(PF.empty)
    expect(pipe(PF.empty, PF.map(String))).toBe(PF.empty)
  })

  test('PF-17 element by element, though here the length is a shape and goes first', () => {
    const F = X.unapply(PF.lift(halves()))
    const pair = M.extractOption([F(P.bind('a')), F(P.bind('b'))])
    expect(call(pair, [8, 4])).toEqual({ result: O.some({ a: 4, b: 2 }), ran: 'x g b x g b' })
    expect(call(pair, [3, 4])).toEqual({ result: O.none, ran: 'x' })
    expect(call(pair, [8, 4, 2])).toEqual({ result: O.none, ran: '' })
  })

  test('PF-18 a partial function as an extractor', () => {
    const focusOf = (pf) => M.extract(X.fromPartialFunction(pf)(P.bind('n')))
    expect(call(focusOf(halves()), 8)).toEqual({ result: { n: 4 }, ran: 'x g b' })
    expect(run(form, focusOf(PF.fromMap(new Map([['uk', 44]]))), 'uk')).toEqual({ n: 44 })
  })

  test('PF-19 a MatchError from a body is no miss', () => {
    const error = new MatchError('inner')
    const pf = pipe(M.on(), M.when(1, raise(error)))
    expect(call(pipe(pf, PF.orElse(anything), PF.apply), 1).thrown).toBe(error)
    expect(call(PF.lift(pf), 1).thrown).toBe(error)
    expect(call(PF.applyOrElse(() => 0)(pf), 1).thrown).toBe(error)
    expect(call(PF.collect(pf), [1]).thrown).toBe(error)
    expect(run(form, PF.isDefinedAt(pf), 1)).toBe(true)
  })

  test.each([null, undefined])('PF-20 %s is a result', (result) => {
    const pf = pipe(
      M.on(),
      M.when(1, () => result)
    )
    expect(run(form, PF.lift(pf), 1)).toStrictEqual(O.some(result))
    expect(run(form, PF.collectFirst(pf), [1])).toStrictEqual(O.some(result))
    expect(run(form, PF.collect(pf), [1])).toStrictEqual([result])
    expect(run(form, pipe(pf, PF.orElse(anything), PF.apply), 1)).toBe(result)
  })

  test('PF-21 a throw from a guard propagates', () => {
    const error = new Error('guard')
    const pf = pipe(
      M.on(),
      M.when(1, raise(error), () => 0)
    )
    expect(call(PF.isDefinedAt(pf), 1).thrown).toBe(error)
    expect(call(PF.lift(pf), 1).thrown).toBe(error)
    expect(call(pipe(pf, PF.orElse(anything), PF.apply), 1).thrown).toBe(error)
  })

  test('PF-22 differs: the last function of a join is not applied unchecked', () => {
    const last = pipe(
      PF.fromPredicate((n) => n > 100),
      PF.map(spy('last', String))
    )
    const pf = pipe(halves(), PF.orElse(last))
    expect(call(PF.apply(pf), 3)).toEqual({ thrown: missOf(3), ran: 'x' })
    expect(run(form, PF.lift(pf), 3)).toEqual(O.none)
  })

  const chainOf = (length, patternOf) =>
    through(
      PF.empty,
      Array.from({ length }, (_, n) =>
        PF.orElse(
          pipe(
            M.on(),
            M.when(patternOf(n), () => n)
          )
        )
      )
    )

  test('PF-23 differs: a long chain does not overflow', () => {
    const last = PF.apply(chainOf(30_000, (n) => n))
    run(form, last, 0)
    expect(last(29_999)).toBe(29_999)
  })

  test.skipIf(form === 'cold')('PF-24 differs: the last case of a chain is reached without a scan', () => {
    const input = Object.defineProperty({}, 'kind', { get: spy('read', () => 999) })
    expect(call(PF.apply(chainOf(1000, (kind) => ({ kind }))), input)).toEqual({ result: 999, ran: 'read' })
  })

  test('PF-25 differs: the message of a MatchError', () => {
    expect(call(PF.apply(PF.empty), 7).thrown.message).toBe('No case matches a value of type number')
    expect(call(PF.apply(PF.empty), null).thrown.message).toBe('No case matches a value of type null')
  })

  test('PF-26 differs: a MatchError never calls toString', () => {
    const input = { toString: spy('toString', raise(new Error())) }
    const { thrown, calls } = observe(form, PF.apply(PF.empty), input)
    expect([thrown.message, calls]).toEqual(['No case matches a value of type object', []])
  })
})

describe.each(FORMS)('extractors and null, %s', (form) => {
  const call = (patterns, input) =>
    trace(
      form,
      finished(
        form,
        patterns.map((pattern, index) => M.when(pattern, () => index)),
        M.option
      ),
      input
    )
  const Same = X.unapply(spy('same', O.some))
  const x = P.bind('x')

  describe.each([null, undefined])('%s', (nothing) => {
    test('EX-1 an extractor is not called', () => {
      expect(call([Same(), Same(nothing), Same([P.rest()])], nothing)).toEqual({ result: O.none, ran: '' })
    })

    test('EX-2 misses a regex, a sequence, a tuple, a case class and None', () => {
      const patterns = [X.regex(/(.*)/)([P._]), [P.rest()], [P._, P._], { _tag: 'Box' }, {}, P.none]
      expect(call(patterns, nothing).result).toEqual(O.none)
    })

    test('EX-3 misses a type', () => {
      expect(call([P.string, P.instanceOf(Object), P.defined], nothing).result).toEqual(O.none)
    })

    test('EX-4 matches a wildcard, a variable and its literal', () => {
      expect([P._, x, nothing].map((pattern) => matches(form, pattern, nothing))).toEqual([true, true, true])
    })

    test('EX-5 in a field', () => {
      const answers = [x, nothing, P.string, Same()].map((value) => matches(form, { value }, { value: nothing }))
      expect(answers).toEqual([true, true, false, false])
    })

    test('EX-6 as a focus, and in place of an Option', () => {
      const Nothing = X.unapply(() => O.some(nothing))
      const answers = [x, nothing, P.string, Same()].map((focus) => matches(form, Nothing(focus), 1))
      expect(answers).toEqual([true, true, false, false])
      expect(() => matches(form, X.unapply(() => nothing)(), 1)).toThrow(TypeError)
    })
  })

  test.skipIf(form === 'inline')('EX-7 an extractor in adjacent cases runs once', () => {
    expect(call([Half(1), Half(2), Half(4)], 8)).toEqual({ result: O.some(2), ran: 'x' })
  })

  test.skipIf(form === 'inline')('EX-8 differs: also past another case, and across orElse', () => {
    expect(call([Half(1), Same(0), Half(4)], 8)).toEqual({ result: O.some(2), ran: 'x same' })
    const joins = [1, 2, 4].map((half) =>
      PF.orElse(
        pipe(
          M.on(),
          M.when(Half(half), () => half)
        )
      )
    )
    expect(trace(form, PF.apply(through(PF.empty, joins)), 8)).toEqual({ result: 4, ran: 'x' })
  })

  test('EX-9 the right extractor waits for the left', () => {
    expect(call([[Half(), Same()]], [3, 1])).toEqual({ result: O.none, ran: 'x' })
  })

  test('EX-10 differs: NaN matches NaN', () => {
    expect([matches(form, NaN, NaN), matches(form, 0, -0), matches(form, -0, 0)]).toEqual([true, true, true])
  })
})

describe.each(FORMS)('regular expressions, %s', (form) => {
  /** The groups, or `undefined` for a miss. */
  const groups = (re, text) => O.toUndefined(bindingsOf(form, X.regex(re)(P.bind('groups')), text))?.groups

  test('RE-1 alternatives must match the whole string', () => {
    expect([groups(/a|ab/, 'ab'), groups(/a|b/, 'ab')]).toEqual([[], undefined])
  })

  test('RE-2 a lazy group stretches to the end', () => {
    expect(groups(/(a+?)/, 'aaa')).toEqual(['aaa'])
  })

  test('RE-3 a line break is not the end', () => {
    expect(groups(/(\d+)/, '42\n')).toBeUndefined()
    expect(groups(/(\d+)$/, '42\n')).toBeUndefined()
    expect(groups(/^(\d+)$/m, '42\n7')).toBeUndefined()
  })

  test('RE-4 an unanchored search is spelt out', () => {
    expect(groups(/.*?(\d+).*/s, 'x42y7')).toEqual(['42'])
    expect(groups(/.*?(a|ab).*/s, 'ab')).toEqual(['a'])
  })

  test('RE-5 differs: $ does not match before a final line break', () => {
    expect(groups(/.*?(\d+)$.*/s, '42\n')).toBeUndefined()
  })

  test('RE-6 a group that took no part, and an empty one', () => {
    expect(groups(/(a)(b)?/, 'a')).toStrictEqual(['a', undefined])
    expect(groups(/(a)(b?)/, 'a')).toStrictEqual(['a', ''])
  })

  test('RE-7 the wrong number of groups is a miss', () => {
    const patterns = [[], [P._], [P._, P._, P._], [P.rest()]]
    expect(patterns.map((one) => matches(form, X.regex(/(a)(b)/)(one), 'ab'))).toEqual([false, false, false, true])
  })

  test('RE-8 the whole match is not a group', () => {
    expect([[], [P._]].map((one) => matches(form, X.regex(/\d+/)(one), '42'))).toEqual([true, false])
  })

  test('RE-9 differs: each repetition clears the captures', () => {
    expect(groups(/(?:(a)|(b))+/, 'ab')).toStrictEqual([undefined, 'b'])
  })

  test('RE-10 differs: an emoji needs the flag u, and U+00A0 is a space', () => {
    expect([groups(/(.)/, '😀'), groups(/(.)/u, '😀')]).toEqual([undefined, ['😀']])
    expect(groups(/(\s)/, '\u00a0')).toEqual(['\u00a0'])
  })

  test('RE-11 differs: a reference to an unmatched group matches nothing', () => {
    expect(groups(/(a)?\1b/, 'b')).toStrictEqual([undefined])
  })
})
