import { AssertionError } from 'node:assert'
import fc from 'fast-check'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { constTrue, identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as M from 'unapply-ts/Match'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it, vi } from 'vitest'
import * as laws from '../support/instanceLaws.js'

const [old, fresh] = [new Error('old'), new Error('fresh')]
const [one, failed] = [Try.success(1), Try.failure<number>(old)]

const throwing = (error: unknown) => (): never => {
  throw error
}

const errorOf = (result: Try.Try<unknown>): unknown => (Try.isFailure(result) ? result.left : expect.unreachable())

describe('laws', () => {
  const subject: laws.Subject = {
    arbitrary: (values) => fc.oneof(values.map(Try.success), laws.small.map(Try.failure))
  }
  it('Functor', () => laws.functor(Try.Functor, subject))
  it('Applicative', () => laws.applicative(Try.Applicative, subject))
  it('Monad', () => laws.monad(Try.Monad, subject))
  it('MonadThrow', () => laws.monadThrow(Try.MonadThrow, subject))
  it('Alt', () => laws.alt(Try.Alt, subject))
  it('FromEither', () => laws.fromEither({ ...Try.MonadThrow, ...Try.FromEither }, subject))
  it('Foldable', () => laws.foldable(Try.Foldable, subject))
  it('Traversable', () => laws.traversable(Try.Traversable, subject))
  it('getEq', () => laws.eq(Try.getEq(N.Eq), subject))
  it('getShow', () => laws.show(Try.getShow(N.Show), subject))
})

describe('as in Scala', () => {
  const CALLERS: Record<string, (f: () => never) => Try.Try<unknown>> = {
    tryCatch: (f) => Try.tryCatch(f),
    fromOption: (f) => Try.fromOption(f)(O.none),
    map: (f) => Try.map(f)(one),
    flatMap: (f) => Try.flatMap(f)(one),
    tap: (f) => Try.tap(f)(one),
    ap: (f) => Try.ap(one)(Try.success(f)),
    filter: (f) => Try.filter(f)(one),
    collect: (f) => Try.collect(PF.fromFunction(f))(one),
    recover: (f) => Try.recover(PF.fromFunction(f))(failed),
    recoverWith: (f) => Try.recoverWith(PF.fromFunction(f))(failed),
    orElse: (f) => Try.orElse(f)(failed),
    bind: (f) => pipe(Try.Do, Try.bind('a', f)),
    let: (f) => pipe(Try.Do, Try.let('a', f)),
    traverseArray: (f) => Try.traverseArray(f)([1]),
    tryCatchK: (f) => Try.tryCatchK(f)(),
    'the test of fromPredicate': (f) => Try.fromPredicate(f, identity)(1),
    'the error of fromPredicate': (f) => Try.fromPredicate(() => false, f)(1),
    'transform, of a failure': (f) => Try.transform(f, Try.success)(failed),
    'transform, of a success': (f) => Try.transform(Try.success, f)(one),
    mapError: (f) => Try.mapError(f)(failed),
    tapError: (f) => Try.tapError(f)(failed),
    traverse: (f) => Try.traverse(RA.Applicative)(f)(one)[0]!,
    'Alt.alt': (f) => Try.Alt.alt(failed, f),
    'Functor.map': (f) => Try.Functor.map(one, f),
    'Applicative.ap': (f) => Try.Applicative.ap(Try.success(f), one),
    'Monad.chain': (f) => Try.Monad.chain(one, f),
    'MonadThrow.chain': (f) => Try.MonadThrow.chain(one, f),
    'Traversable.traverse': (f) => Try.Traversable.traverse(RA.Applicative)(one, f)[0]!
  }

  it.each(Object.entries(CALLERS))('TR-1: a throw in %s is the failure, whatever is thrown', (_, call) => {
    for (const error of [fresh, undefined, null, 'text']) expect(errorOf(call(throwing(error)))).toBe(error)
  })

  it('TR-2: a throw in getOrElse propagates', () => {
    expect(() => Try.getOrElse(throwing(fresh))(failed)).toThrow(fresh)
  })

  it('TR-3, unlike Scala: match catches nothing', () => {
    const onFailure = vi.fn()
    expect(() => Try.match(onFailure, throwing(fresh))(one)).toThrow(fresh)
    expect(onFailure).not.toHaveBeenCalled()
    expect(() => Try.match(throwing(fresh), identity)(failed)).toThrow(fresh)
  })

  it('TR-4: transform does not hand a throw or a failure of one branch to the other', () => {
    const onFailure = vi.fn(Try.success)
    expect(errorOf(Try.transform(onFailure, throwing(fresh))(one))).toBe(fresh)
    expect(Try.transform(onFailure, () => failed)(one)).toBe(failed)
    expect(onFailure).not.toHaveBeenCalled()
  })

  it('TR-5, unlike Scala: a miss of filter or collect fails with a MatchError of the value', () => {
    for (const result of [Try.filter(() => false)(one), Try.collect(PF.empty)(one)]) {
      expect(errorOf(result)).toBeInstanceOf(MatchError)
      expect(errorOf(result)).toHaveProperty('value', 1)
    }
    expect(Try.filter(constTrue)(one)).toEqual(one)
  })

  it.each([
    ['recover', Try.recover, 2],
    ['recoverWith', Try.recoverWith, Try.success(2)]
  ])('TR-6: %s keeps a miss, runs a guard once, and catches its throw', (_, recover: any, result) => {
    const guarded = (guard) =>
      recover(
        pipe(
          M.on<unknown>(),
          M.when(P._, guard, () => result)
        )
      )
    const guard = vi.fn(constTrue)
    expect(guarded(() => false)(failed)).toBe(failed)
    expect(guarded(guard)(one)).toBe(one)
    expect(guarded(guard)(failed)).toEqual(Try.success(2))
    expect(guard).toHaveBeenCalledOnce()
    expect(errorOf(guarded(throwing(fresh))(failed))).toBe(fresh)
  })

  it('TR-8: flatten removes one level, and tryCatch none', () => {
    expect(Try.flatten(Try.success(Try.success(one)))).toEqual(Try.success(one))
    expect(Try.tryCatch(() => failed)).toEqual(Try.success(failed))
  })

  it('TR-9: a Try is an Either, and get throws the error itself', () => {
    expect([one, failed]).toStrictEqual([E.right(1), E.left(old)])
    expect(errorOf(Try.tryCatch(() => Try.get(failed)))).toBe(old)
    expect(Try.get(one)).toBe(1)
  })

  it('TR-10: null is a value', () => {
    expect(Try.toOption(Try.tryCatch(() => null))).toEqual(O.some(null))
  })

  it('TR-11, unlike Scala: a stack overflow is caught', () => {
    const descend = (): number => descend() + 1
    expect(errorOf(Try.tryCatch(descend))).toBeInstanceOf(RangeError)
  })

  it('TR-12: failed assertions and matches are caught', () => {
    for (const error of [new AssertionError({ message: 'no' }), new MatchError(1)]) {
      expect(errorOf(Try.tryCatch(throwing(error)))).toBe(error)
    }
  })
})

describe('Try', () => {
  it('calls nothing on the side that does not apply', () => {
    const f = vi.fn()
    expect(pipe(failed, Try.map(f), Try.flatMap(f), Try.tap(f), Try.filter(f))).toBe(failed)
    expect(Try.orElse(f)(one)).toBe(one)
    expect(pipe(one, Try.mapError(f), Try.tapError(f))).toBe(one)
    expect(Try.fromPredicate(constTrue, f)(1)).toEqual(one)
    expect(Try.traverse(O.Applicative)(f)(failed)).toEqual(O.some(failed))
    expect(f).not.toHaveBeenCalled()
  })

  it('tap keeps the value, or takes the failure', () => {
    expect([Try.tap(() => Try.success(2))(one), Try.tap(() => failed)(one)]).toEqual([one, failed])
  })

  it('tapError keeps the error, or takes the new one', () => {
    const f = vi.fn(() => one)
    expect(Try.tapError(f)(failed)).toBe(failed)
    expect(f.mock.calls).toEqual([[old]])
    expect(errorOf(Try.tapError(() => Try.failure(fresh))(failed))).toBe(fresh)
  })

  it('transform takes the failure first', () => {
    const swap = Try.transform(Try.success, Try.failure)
    expect([swap(one), swap(failed)]).toEqual([Try.failure(1), Try.success(old)])
  })

  it('tryCatchK passes on every argument', () => {
    expect(Try.tryCatchK(Math.max)(1, 3, 2)).toEqual(Try.success(3))
  })

  it('apS keeps the first failure', () => {
    expect(pipe(Try.Do, Try.apS('a', one), Try.apS('b', failed), Try.apS('c', Try.failure(fresh)))).toEqual(failed)
  })

  it('builds records', () => {
    const built = pipe(
      one,
      Try.bindTo('a'),
      Try.bind('b', () => one),
      Try.let('c', ({ a, b }) => a + b)
    )
    expect(built).toEqual(Try.success({ a: 1, b: 1, c: 2 }))
    expect(sequenceS(Try.Applicative)({ a: one, b: failed, c: Try.failure(fresh) })).toEqual(failed)
  })

  it('traverses a million items, and stops at the first failure', () => {
    const items = RA.makeBy(1_000_000, identity)
    expect(Try.get(Try.sequenceArray(items.map(Try.success)))).toHaveLength(items.length)
    const f = vi.fn((n: number) => (n < 2 ? one : Try.failure(n)))
    expect(Try.traverseArray(f)(items)).toEqual(Try.failure(2))
    expect(f.mock.calls).toEqual([[0], [1], [2]])
  })

  it('compares errors by identity, unless told how', () => {
    expect(Try.getEq(N.Eq).equals(failed, Try.failure(old))).toBe(true)
    expect(Try.getEq(N.Eq).equals(failed, Try.failure(new Error('old')))).toBe(false)
    expect(Try.getEq(N.Eq, { equals: constTrue }).equals(failed, Try.failure(fresh))).toBe(true)
  })

  it('shows any error', () => {
    const shown = [one, ...[old, 'text', undefined, Object.create(null)].map(Try.failure)].map(Try.getShow(N.Show).show)
    expect(shown.join(' ')).toBe('success(1) failure(Error: old) failure("text") failure(undefined) failure(an object)')
  })

  it('refuses a callback that is no function at once, so that the mistake is not taken for a failure', () => {
    for (const f of [Try.tryCatch, Try.fromOption, Try.map, Try.flatMap, Try.tap, Try.filter, Try.orElse]) {
      expect(() => f(1 as never)).toThrow(/must be a function, not number/)
    }
    for (const f of [Try.collect, Try.recover, Try.recoverWith]) expect(() => f(identity as never)).toThrow(TypeError)
  })

  it('fails if a step gives no Try', () => {
    expect(String(errorOf(Try.flatMap(identity as never)(one)))).toMatch(/TypeError: Expected a Try/)
    for (const step of [Try.tapError(identity as never), Try.transform(identity as never, Try.success)]) {
      expect(String(errorOf(step(failed)))).toMatch(/TypeError: Expected a Try/)
    }
  })
})

describe('a wrong argument is named at once', () => {
  it.each<[string, () => unknown]>([
    ['The argument of Try.get must be a Try, not number', () => Try.get(5 as never)],
    ['The argument of Try.map must be a function, not number', () => Try.map(5 as never)],
    ['The argument of Try.filter must be a function, not number', () => Try.filter(5 as never)],
    ['The argument of Try.fromOption must be a function, not number', () => Try.fromOption(5 as never)],
    ['The argument of Try.tryCatchK must be a function, not number', () => Try.tryCatchK(5 as never)],
    [
      'The predicate of Try.fromPredicate must be a function, not number',
      () => Try.fromPredicate(5 as never, identity)
    ],
    [
      'The second argument of Try.fromPredicate must be a function, not number',
      () => Try.fromPredicate(constTrue, 5 as never)
    ],
    ['The first argument of Try.transform must be a function, not number', () => Try.transform(5 as never, Try.of)],
    ['The second argument of Try.transform must be a function, not number', () => Try.transform(Try.of, 5 as never)],
    ['The argument of Try.mapError must be a function, not number', () => Try.mapError(5 as never)],
    ['The argument of Try.tapError must be a function, not number', () => Try.tapError(5 as never)],
    ['The argument of Try.fromEither must be a Try, not number', () => Try.fromEither(5 as never)],
    ['The second argument of Try.apS must be a Try, not number', () => Try.apS('a', 5 as never)],
    ['The callback of Try.traverse must be a function, not number', () => Try.traverse(O.Applicative)(5 as never)],
    ['The callback of Try.bind must be a function, not number', () => Try.bind('a', 5 as never)],
    ['The callback of Try.let must be a function, not number', () => Try.let('a', 5 as never)]
  ])('%s', (message, run) => {
    expect(run).toThrow(new TypeError(message))
  })
})

describe('something that is no Try', () => {
  const steps = {
    map: Try.map(identity),
    flatMap: Try.flatMap(Try.of),
    tap: Try.tap(Try.of),
    orElse: Try.orElse(() => one),
    recover: Try.recover(PF.of(0)),
    transform: Try.transform(Try.of, Try.of),
    mapError: Try.mapError(identity),
    tapError: Try.tapError(Try.of),
    ap: Try.ap
  }

  it.each(Object.entries(steps))('is refused by %s', (_, step) => {
    for (const stranger of [Promise.resolve(failed), async () => failed])
      expect(() => step(stranger as never)).toThrow(/must be a Try, not (object|function)/)
  })

  it('is no array to traverse either', () => {
    expect(() => Try.sequenceArray(new Set([failed]) as never)).toThrow('take an array, not object')
  })
})

describe('the shorthands of fp-ts', () => {
  const no = Try.failure<number>('no')

  it('fromNullable fails on null and undefined alone', () => {
    const outcomes = [0, false, null, undefined].map(Try.fromNullable(() => 'no'))
    expect(outcomes).toEqual([Try.success(0), Try.success(false), no, no])
  })

  it('as, flatMapEither and tapIO pass over a failure', () => {
    const f = vi.fn()
    expect(pipe(no, Try.as(2), Try.flatMapEither(f), Try.tapIO(f))).toBe(no)
    expect(f).not.toHaveBeenCalled()
  })

  it('flatMapEither and tapIO catch', () => {
    const refuse = () => Try.get(no) as never
    const steps = [Try.flatMapEither(refuse), Try.tapIO(refuse), Try.tapIO(() => refuse)]
    expect(steps.map((step) => step(Try.success(1)))).toEqual([no, no, no])
  })
})
