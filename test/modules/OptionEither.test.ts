import fc from 'fast-check'
import * as FE from 'fp-ts/Either'
import { flow, identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as FO from 'fp-ts/Option'
import { not } from 'fp-ts/Predicate'
import * as RA from 'fp-ts/ReadonlyArray'
import * as E from 'unapply-ts/Either'
import * as M from 'unapply-ts/Match'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it, vi } from 'vitest'
import * as laws from '../support/instanceLaws.js'

const { small } = laws
const options: laws.Subject = { arbitrary: (values) => fc.oneof(fc.constant(O.none), values.map(O.some)) }
const eithers: laws.Subject = { arbitrary: (values) => fc.oneof(small.map(E.left), values.map(E.right)) }
const option = options.arbitrary(small)
const either = eithers.arbitrary(small)
const partial = fc.array(fc.tuple(small, small)).map((entries) => PF.fromMap(new Map(entries)))

const throwing = (error: unknown) => (): never => {
  throw error
}

/** `toThrow` would compare messages, and cannot tell a thrown `undefined` from none. */
const thrownBy = (thunk: () => unknown) => FO.getLeft(FE.tryCatch(thunk, identity))

const expectRethrown = (catcher: (thunk: () => unknown) => unknown, error: unknown) => {
  const thrown = thrownBy(() => catcher(throwing(error)))
  expect(FO.isSome(thrown) && Object.is(thrown.value, error)).toBe(true)
}

const two = PF.fromMap(new Map([[2, 'two']]))

describe.each([
  ['Option', O, FO, ['catching', 'collect', 'forall', 'from']],
  ['Either', E, FE, ['catching', 'collect', 'recover', 'recoverWith', 'validate']]
])('%s', (_, ours, theirs, added) => {
  it('holds all that fp-ts has, unchanged, and adds only its own', () => {
    const names = [...new Set([...Object.keys(ours), ...Object.keys(theirs)])].filter((name) => name !== 'default')
    expect(names.filter((name) => ours[name] !== theirs[name]).sort()).toEqual(added)
    expect(added.filter((name) => name in theirs)).toEqual([])
  })
})

describe('the instances', () => {
  it.each([
    ['Option', 'monadThrow', O.MonadThrow, options],
    ['Option', 'alternative', O.Alternative, options],
    ['Option', 'filterable', O.Filterable, options],
    ['Option', 'traversable', O.Traversable, options],
    ['Option', 'monoid', O.getMonoid(N.MonoidSum), options],
    ['Option', 'eq', O.getEq(N.Eq), options],
    ['Either', 'monadThrow', E.MonadThrow, eithers],
    ['Either', 'alt', E.Alt, eithers],
    ['Either', 'traversable', E.Traversable, eithers],
    ['Either', 'eq', E.getEq(N.Eq, N.Eq), eithers]
  ])('of %s obey the laws of %s', (_, name, instance, subject) => ({ ...laws })[name](instance, subject))
})

describe('the laws of the additions', () => {
  const lefts = E.getApplicativeValidation(RA.getSemigroup())
  const samples = fc.record({
    o: option,
    e: either,
    es: fc.array(either, { maxLength: 4 }),
    f: partial,
    g: partial,
    p: fc.func(fc.boolean())
  })

  it.each(
    Object.entries({
      'O.collect keeps composition': ({ o, f, g }) => [
        pipe(o, O.collect(f), O.collect(g)),
        pipe(o, O.collect(pipe(f, PF.andThen(g))))
      ],
      'O.forall is the dual of exists': ({ o, p }) => [O.forall(p)(o), !O.exists(not(p))(o)],
      'O.from is idempotent': ({ o }) => [O.from(O.from(O.toNullable(o))), o],
      'E.collect is a flatMap': ({ e, f }) => [
        E.collect(f, String)(e),
        E.flatMap(e, pipe(f, PF.map(E.right), PF.applyOrElse(flow(String, E.left))))
      ],
      'E.recover is a recoverWith': ({ e, f }) => [E.recover(f)(e), E.recoverWith(pipe(f, PF.map(E.right)))(e)],
      'E.recover keeps empty': ({ e }) => [E.recover(PF.empty)(e), e],
      'E.recover keeps orElse': ({ e, f, g }) => [
        pipe(e, E.recover(f), E.recover(g)),
        pipe(e, E.recover(pipe(f, PF.orElse(g))))
      ],
      'E.validate is a traversal': ({ es }) => [E.validate(es), RA.traverse(lefts)(E.mapLeft(RA.of))(es)]
    })
  )('%s', (_, sides) => {
    const holds = (sample) => {
      const [left, right] = sides(sample)
      expect(left).toStrictEqual(right)
    }
    fc.assert(fc.property(samples, holds), { seed: 1 })
  })
})

describe('O.from', () => {
  it.each([O.none, O.some(1), O.some(null), O.some(O.none), { _tag: 'None' }, { _tag: 'Some', value: undefined }])(
    'returns the Option %j as it is',
    (ma) => expect(O.from(ma)).toBe(ma)
  )

  it.each([[{ _tag: 'Some' }], [{ value: 1 }], [{ _tag: 'some', value: 1 }], [E.right(1)], ['None'], [[]], [O.some]])(
    'wraps %j, which is no Option',
    (a) => expect(O.from(a)).toStrictEqual(O.some(a))
  )
})

describe('collect and recover', () => {
  it('run a guard and a handler once', () => {
    const [guard, handler] = [vi.fn(() => true), vi.fn(() => E.right(0))]
    const pf = pipe(M.on<number>(), M.when(1, guard, handler))
    O.collect(pf)(O.some(1))
    E.collect(pf, identity)(E.right(1))
    E.recover(pf)(E.left(1))
    E.recoverWith(pf)(E.left(1))
    expect([guard.mock.calls.length, handler.mock.calls.length]).toEqual([4, 4])
  })

  it('take undefined for a result, not a miss', () => {
    const pf = PF.fromFunction(() => undefined)
    expect(O.collect(pf)(O.some(1))).toStrictEqual(O.some(undefined))
    expect(E.collect(pf, identity)(E.right(1))).toStrictEqual(E.right(undefined))
    expect(E.recover(pf)(E.left(1))).toStrictEqual(E.right(undefined))
  })

  it('return an Either that they leave alone', () => {
    const [failed, fine] = [E.left(3), E.right(2)]
    expect(E.collect(two, throwing('run'))(failed)).toBe(failed)
    expect(E.recover(two)(failed)).toBe(failed)
    expect(E.recover(two)(fine)).toBe(fine)
  })

  it('recoverWith does not recover from its own left', () => {
    expect(E.recoverWith(PF.fromFunction((n: number) => E.left(n + 1)))(E.left(1))).toEqual(E.left(2))
  })

  it('refuse what is not a partial function, and a fallback that is not a function', () => {
    for (const make of [O.collect, E.collect, E.recover, E.recoverWith]) {
      expect(() => make(identity, identity)).toThrow('Expected a partial function')
    }
    expect(() => E.collect(two, 'missing')).toThrow('A fallback must be a function, not string')
    expect(() => O.forall(true)).toThrow('A predicate must be a function, not boolean')
  })
})

describe('E.validate', () => {
  it('gives every right, or every left', () => {
    expect(E.validate([])).toEqual(E.right([]))
    expect(E.validate([E.right(1), E.right([2])])).toEqual(E.right([1, [2]]))
    expect(E.validate([E.left(undefined), E.right(1), E.left(['b'])])).toEqual(E.left([undefined, ['b']]))
  })

  it('takes a million items', () => {
    const numbers = RA.makeBy(1_000_000, identity)
    const same = RA.getEq(N.Eq).equals
    expect(E.exists((all) => same(all, numbers))(E.validate(numbers.map((n) => E.right(n))))).toBe(true)
    expect(E.exists((all) => same(all, numbers))(E.swap(E.validate(numbers.map((n) => E.left(n)))))).toBe(true)
  })

  it('refuses anything but an array of Eithers', () => {
    expect(() => E.validate(E.right(1))).toThrow('E.validate takes one array of Eithers')
    expect(() => E.validate([E.right(1), O.none])).toThrow('item 1 is not one')
    expect(() => E.validate([null])).toThrow('item 0 is not one')
  })
})

describe.each([
  ['O.catching', O.catching, O.some, () => O.none],
  ['E.catching', E.catching, E.right, E.left]
])('%s', (_, catching, succeed, fail) => {
  class Io extends Error {}
  class NotFound extends Io {}

  const io = catching(P.instanceOf(Io))

  it('CA-1: catches a subclass', () => {
    const error = new NotFound()
    expect(io(throwing(error))).toStrictEqual(fail(error))
  })

  it('CA-2: rethrows an unrelated class', () => expectRethrown(io, new RangeError('unrelated')))

  it('CA-3: rethrows a superclass, an error that is only caused by the class, and all if none is listed', () => {
    expectRethrown(catching(P.instanceOf(NotFound)), new Io())
    expectRethrown(io, new Error('outer', { cause: new Io() }))
    expectRethrown(catching(P.not(P._)), new Io())
  })

  it('CA-4: keeps a result of null', () => expect(io(() => null)).toStrictEqual(succeed(null)))

  it.each([undefined, null, 'text', 0])('catches or rethrows %j as it is', (error) => {
    expect(catching(error)(throwing(error))).toStrictEqual(fail(error))
    expectRethrown(io, error)
  })

  it('gives the error, not its bindings, however often it runs', () => {
    const error = { code: 'ENOENT' }
    const catcher = catching({ code: P.bind('code', 'ENOENT') })
    expect(RA.makeBy(1000, () => catcher(throwing(error)))).toEqual(RA.replicate(1000, fail(error)))
  })

  it('runs the thunk once, with no argument, and tests only a throw', () => {
    const thunk = vi.fn(() => 1)
    expect(catching(throwing('tested'))(thunk)).toEqual(succeed(1))
    expect(thunk.mock.calls).toEqual([[]])
  })

  it('lets the throw of a predicate through', () => {
    expect(thrownBy(() => catching(throwing('predicate'))(throwing('thunk')))).toEqual(O.some('predicate'))
  })

  it('takes a promise for a result', async () => {
    const promise = Promise.reject(new Io())
    expect(io(() => promise)).toEqual(succeed(promise))
    await expect(promise).rejects.toThrow(Io)
  })

  it('reports a mistake in the pattern before any thunk runs', () => {
    expect(() => catching({ message: /x/ })).toThrow('A RegExp is not a pattern')
    expect(() => catching([P.bind('x'), P.bind('x')])).toThrow(TypeError)
    for (const C of [Error, SyntaxError, NotFound]) expect(() => catching(C)).toThrow(`write P.instanceOf(${C.name})`)
  })

  it('does not catch its own complaint about a thunk that is not a function', () => {
    expect(() => catching(P._)(1)).toThrow('must be a function, not number')
  })
})

describe('as in Scala', () => {
  const unevaluated = throwing('evaluated')

  it('CA-1: what E.catching gives is a Try', () => {
    const error = new RangeError('caught')
    expect(E.catching(P.instanceOf(Error))(throwing(error))).toStrictEqual(Try.failure(error))
  })

  it('OE-1: only null and undefined are absent', () => {
    expect([null, undefined].map(O.from)).toEqual([O.none, O.none])
    expect([0, '', false, NaN].map(O.from)).toEqual([0, '', false, NaN].map(O.some))
  })

  it('OE-2: null is a value like any other', () => {
    expect(
      pipe(
        O.some(1),
        O.map(() => null)
      )
    ).toEqual(O.some(null))
    expect(
      pipe(
        O.guard(true),
        O.map(() => null)
      )
    ).toEqual(O.some(null))
  })

  it('OE-3: getOrElse keeps a null', () => expect(O.getOrElse(() => 'd')(O.some(null))).toBeNull())

  it('OE-4: collect', () => {
    expect([O.some(2), O.some(3), O.none].map(O.collect(two))).toEqual([O.some('two'), O.none, O.none])
  })

  it('OE-5: contains, which is elem', () => {
    expect(O.elem(RA.getEq(N.Eq))([1, 2], O.some([1, 2]))).toBe(true)
    expect(O.elem(N.Eq)(NaN, O.some(NaN))).toBe(false)
  })

  it('OE-6: forall holds of nothing, and exists and contains do not', () => {
    expect([O.none, O.fromEither(E.left(1))].map(O.forall(unevaluated))).toEqual([true, true])
    expect([O.exists(unevaluated)(O.none), O.elem(N.Eq)(1, O.none)]).toEqual([false, false])
    expect([E.exists(unevaluated)(E.left(1)), E.elem(N.Eq)(1, E.left(1))]).toEqual([false, false])
  })

  it('OE-7: zip, which is sequenceArray', () => {
    expect(O.sequenceArray([O.some(1), O.some('a')])).toEqual(O.some([1, 'a']))
    expect(O.sequenceArray([O.some(1), O.none])).toEqual(O.none)
  })

  it('OE-8: when and cond, which are guard and fromPredicate, evaluate only the chosen side', () => {
    expect(pipe(O.guard(false), O.map(unevaluated))).toEqual(O.none)
    expect(pipe(true, E.fromPredicate(identity, unevaluated))).toEqual(E.right(true))
    expect(
      pipe(
        false,
        E.fromPredicate(identity, () => 'no'),
        E.map(unevaluated)
      )
    ).toEqual(E.left('no'))
  })

  it('OE-9: filterOrElse', () => {
    expect(
      pipe(
        E.right(1),
        E.filterOrElse(
          (n) => n > 5,
          () => 'small'
        )
      )
    ).toEqual(E.left('small'))
    expect(pipe(E.left('e'), E.filterOrElse(unevaluated, unevaluated))).toEqual(E.left('e'))
  })

  it('OE-10: merge, which is toUnion', () => expect([E.left(1), E.right(2)].map(E.toUnion)).toEqual([1, 2]))

  it('OE-11: joinRight, which is flatten', () => {
    const nested = [E.right(E.left('e')), E.right(E.right(1)), E.left('o')]
    expect(nested.map((ma) => E.flatten(ma))).toEqual([E.left('e'), E.right(1), E.left('o')])
  })

  it('OE-12: partitionMap', () => {
    const oddToLeft = vi.fn((n: number) => (n % 2 === 1 ? E.left(n) : E.right(n)))
    expect(RA.partitionMap(oddToLeft)([1, 2, 3, 4])).toEqual({ left: [1, 3], right: [2, 4] })
    expect(oddToLeft).toHaveBeenCalledTimes(4)
  })

  it('OE-13: the throw of a callback propagates', () => {
    const error = new Error('callback')
    expectRethrown((f) => O.map(f)(O.some(1)), error)
    expectRethrown((f) => E.map(f)(E.right(1)), error)
    expectRethrown((f) => O.collect(PF.fromFunction(f))(O.some(1)), error)
    expectRethrown((f) => E.collect(PF.empty, f)(E.right(1)), error)
    expectRethrown((f) => E.recover(PF.fromFunction(f))(E.left(1)), error)
  })
})

describe('a handler of E.recoverWith', () => {
  it.each([5, null, O.none])('may not return %j', (result) => {
    const recover = E.recoverWith(PF.fromRecord({ lost: result as unknown as E.Either<string, number> }))
    expect(() => recover(E.left('lost'))).toThrow('A handler of E.recoverWith must return an Either')
  })
})
