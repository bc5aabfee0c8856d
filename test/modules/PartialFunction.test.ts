import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import { describe, expect, test, vi } from 'vitest'
import { spy } from '../support/calls.js'
import { observe, REUSABLE_FORMS, run } from '../support/forms.js'

const MISS = Symbol('miss')
const halve = (n) => (n % 2 === 0 ? O.some(n / 2) : O.none)
const half = () => PF.unlift(halve)
const small = () => PF.fromPredicate((n) => n < 5)

test('a partial function is not callable', () => {
  expect([PF.empty, half(), PF.map(String)(half())].map((pf) => typeof pf)).toEqual(['object', 'object', 'object'])
})

describe.each(REUSABLE_FORMS)('%s', (form) => {
  test.each([
    ['empty', () => PF.empty, [1, undefined], [MISS, MISS]],
    ['unlift', half, [4, 3], [2, MISS]],
    ['fromFunction', () => PF.fromFunction(String), [1, null], ['1', 'null']],
    ['fromPredicate', () => PF.fromPredicate((n) => n !== 1), [0, null, 1], [0, null, MISS]],
    [
      'fromMap',
      () =>
        PF.fromMap(
          new Map([
            [1, undefined],
            [NaN, 'nan']
          ])
        ),
      [1, NaN, '1'],
      [undefined, 'nan', MISS]
    ],
    [
      'fromRecord',
      () => PF.fromRecord({ a: 1, b: undefined }),
      ['a', 'b', 'toString', '__proto__'],
      [1, undefined, MISS, MISS]
    ],
    ['lazy', () => PF.lazy(half), [4, 3], [2, MISS]],
    ['orElse', () => pipe(half(), PF.orElse(PF.fromPredicate((n) => n < 5))), [4, 3, 7], [2, 3, MISS]],
    ['orElse of empty', () => pipe(half(), PF.orElse(PF.empty)), [4, 3], [2, MISS]],
    ['map', () => pipe(half(), PF.map(String)), [4, 3], ['2', MISS]],
    [
      'contramap',
      () =>
        pipe(
          half(),
          PF.contramap((text) => text.length)
        ),
      ['four', 'one'],
      [2, MISS]
    ],
    ['andThen', () => pipe(half(), PF.andThen(half())), [4, 6, 3], [1, MISS, MISS]],
    [
      'flatMap',
      () =>
        pipe(
          half(),
          PF.flatMap((h) => (h > 2 ? PF.empty : PF.fromFunction((n) => [h, n])))
        ),
      [4, 6, 3],
      [[2, 4], MISS, MISS]
    ],
    [
      'filter',
      () =>
        pipe(
          half(),
          PF.filter((h) => h < 3)
        ),
      [4, 6, 3],
      [2, MISS, MISS]
    ],
    ['filterMap', () => pipe(half(), PF.filterMap(halve)), [4, 6, 3], [1, MISS, MISS]],
    ['of', () => PF.of(undefined), [1, null], [undefined, undefined]],
    ['id', PF.id, [1, undefined], [1, undefined]],
    [
      'ap',
      () =>
        pipe(
          half(),
          PF.map((h) => (n) => [h, n]),
          PF.ap(small())
        ),
      [4, 6, 3],
      [[2, 4], MISS, MISS]
    ],
    [
      'promap',
      () =>
        pipe(
          half(),
          PF.promap((text) => text.length, String)
        ),
      ['four', 'one'],
      ['2', MISS]
    ],
    ['compact', () => pipe(half(), PF.map(halve), PF.compact), [4, 6, 3], [1, MISS, MISS]],
    ['partition', () => PF.partition((h) => h < 3)(half()).left, [4, 6, 3], [MISS, 3, MISS]],
    [
      'first',
      () => PF.first(half()),
      [
        [4, 3],
        [3, 4]
      ],
      [[2, 3], MISS]
    ],
    [
      'second',
      () => PF.second(half()),
      [
        [4, 3],
        [3, 4]
      ],
      [MISS, [3, 2]]
    ],
    ['left', () => PF.left(half()), [E.left(4), E.left(3), E.right(3)], [E.left(2), MISS, E.right(3)]],
    ['right', () => PF.right(half()), [E.right(4), E.right(3), E.left(3)], [E.right(2), MISS, E.left(3)]],
    ['left of empty', () => PF.left(PF.empty), [E.left(4), E.right(3)], [MISS, E.right(3)]],
    [
      'bind',
      () =>
        pipe(
          PF.Do,
          PF.bind('h', half),
          PF.bind('n', ({ h }) => (h > 2 ? PF.empty : PF.id()))
        ),
      [4, 6, 3],
      [{ h: 2, n: 4 }, MISS, MISS]
    ],
    ['apS', () => pipe(PF.Do, PF.apS('h', half()), PF.apS('n', small())), [4, 6, 3], [{ h: 2, n: 4 }, MISS, MISS]],
    [
      'orElse after a stage that misses',
      () =>
        pipe(
          half(),
          PF.contramap((n) => n + 2),
          PF.andThen(half()),
          PF.orElse(half())
        ),
      [2, 4, 3],
      [1, 2, MISS]
    ]
  ])('every destructor agrees on %s', (_, make, inputs, results) => {
    const pf = make()
    const each = (f) => inputs.map((input) => run(form, f, input))
    const defined = results.map((result) => result !== MISS)
    const options = results.map((result) => (result === MISS ? O.none : O.some(result)))
    expect(each(PF.applyOrElse(() => MISS)(pf))).toStrictEqual(results)
    expect(each(PF.lift(pf))).toStrictEqual(options)
    expect(each(PF.isDefinedAt(pf))).toEqual(defined)
    expect(each(PF.runWith(() => 0)(pf))).toEqual(defined)
    expect(run(form, PF.collect(pf), inputs)).toStrictEqual(results.filter((result) => result !== MISS))
    expect(run(form, PF.collectFirst(pf), inputs)).toStrictEqual(options.find(O.isSome) ?? O.none)
  })

  test('apply throws a MatchError that holds the input as it was given', () => {
    const apply = pipe(
      half(),
      PF.contramap((text) => text.length),
      PF.apply
    )
    const { thrown } = observe(form, apply, 'one')
    expect(thrown).toBeInstanceOf(MatchError)
    expect(thrown.value).toBe('one')
    expect(run(form, apply, 'four')).toBe(2)
  })

  test('applyOrElse hands on the input, and runWith the result', () => {
    const f = spy('f', () => 0)
    expect(observe(form, PF.applyOrElse(f)(half()), 3).calls).toEqual([['f', 3]])
    expect(observe(form, PF.applyOrElse(f)(half()), 4).calls).toEqual([])
    expect(observe(form, PF.runWith(f)(half()), 4).calls).toEqual([['f', 2]])
  })

  test('lazy lets a partial function refer to itself', () => {
    const odd = pipe(
      PF.fromPredicate((n) => n % 2 === 1),
      PF.orElse(pipe(half(), PF.andThen(PF.lazy(() => odd))))
    )
    expect(run(form, PF.apply(odd), 96)).toBe(3)
  })
})

test('lazy makes its partial function once, when it is first run', () => {
  const make = vi.fn(half)
  const pf = PF.lazy(make)
  const [lifted, isDefined] = [PF.lift(pf), PF.isDefinedAt(pf)]
  expect(make).not.toHaveBeenCalled()
  expect([lifted(4), lifted(3), isDefined(4)]).toEqual([O.some(2), O.none, true])
  expect(make).toHaveBeenCalledOnce()
})

test('apS computes no result to test the domain, where bind needs those before it', () => {
  const f = vi.fn(String)
  const record = pipe(PF.Do, PF.apS('a', PF.fromFunction(f)), PF.apS('b', PF.fromFunction(f)))
  expect([PF.isDefinedAt(record)(1), f.mock.calls.length]).toEqual([true, 0])
  expect([PF.isDefinedAt(PF.bind('c', half)(record))(1), f.mock.calls.length]).toEqual([false, 2])
})

test.each<[string, () => unknown]>([
  ['The first argument of PF.promap', () => PF.promap(5 as never, String)],
  ['The second argument of PF.promap', () => PF.promap(String, 5 as never)],
  ['The argument of PF.partition', () => PF.partition(5 as never)],
  ['The argument of PF.partitionMap', () => PF.partitionMap(5 as never)],
  ['The callback of PF.bind', () => PF.bind('a', 5 as never)]
])('%s must be a function', (role, make) => {
  expect(make).toThrow(new TypeError(`${role} must be a function, not number`))
})

test('fromMap and fromRecord make no copy', () => {
  const [map, record] = [new Map(), Object.create(null)]
  const lookups = [PF.lift(PF.fromMap(map)), PF.lift(PF.fromRecord(record))]
  map.set('a', 1)
  record.a = 1
  expect(lookups.map((lookup) => lookup('a'))).toEqual([O.some(1), O.some(1)])
})

test('collect takes any iterable', () => {
  expect(PF.collect(half())(new Set([2, 3, 4]))).toEqual([1, 2])
  expect(PF.collect(PF.fromRecord({ a: 1 }))('banana')).toEqual([1, 1, 1])
})

test('collectFirst reads no further than its hit, and closes the iterator', () => {
  const events = []
  function* naturals() {
    try {
      for (let n = 1; ; n++) yield events.push(n)
    } finally {
      events.push('closed')
    }
  }
  expect(PF.collectFirst(half())(naturals())).toEqual(O.some(1))
  expect(events).toEqual([1, 2, 'closed'])
})

test('ap names a first result that is no function', () => {
  expect(() => PF.apply(pipe(PF.of(1) as never, PF.ap(PF.of(2))))(0)).toThrow('PF.ap applies must be a function')
})
