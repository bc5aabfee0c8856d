import assert from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { sequenceS } from 'fp-ts/Apply'
import * as Const from 'fp-ts/Const'
import { flow, identity, pipe } from 'fp-ts/function'
import { concatAll } from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { hash, List, OrderedMap } from 'immutable'
import * as lens from 'monocle-ts/Lens'
import * as traversal from 'monocle-ts/Traversal'
import * as DM from 'unapply-ts/DefaultMap'
import * as PF from 'unapply-ts/PartialFunction'
import { describe, expect, it, vi } from 'vitest'
import { tableOf } from '../../src/internal/data/defaultMap/table.js'
import { seeded } from '../bench/workloads/random.js'
import { bundle } from '../bench/workloads/bundles.js'
import * as laws from '../support/instanceLaws.js'

type Counts = DM.DefaultMap<string, number>

const entries = <K, A>(m: DM.DefaultMap<K, A>) => [...DM.toReadonlyMap(m)]
const counts = (record: Record<string, number>, fallback = 0): Counts => DM.make(() => fallback, Object.entries(record))
const increment = (n: number) => n + 1
const add = (a: number, b: number) => a + b
const modifyAll = <K>(f: (n: number) => number) => traversal.modify(f)(DM.traversal<K, number>())

describe('against a native Map', () => {
  const refuse = () => {
    throw new Error('A key was asked something')
  }
  /** Every operation on it throws. */
  const untouchable = (target: object) => new Proxy(target, new Proxy({}, { get: refuse }))
  const twice = (make: () => unknown) => [make(), make()]

  const KEYS: ReadonlyArray<unknown> = [
    [NaN, 0, -0, 1, 0.5, 1e-30, 2 ** 32, 2 ** 53, Infinity, -Infinity, 0n, 1n, 2n ** 80n, true, false, null, undefined],
    ['', '0', '1', 'NaN', 'null', '__proto__', 'x'.repeat(40), ...Object.getOwnPropertyNames(Object.prototype)],
    // These have one hash.
    ['AaAa', 'AaBB', 'BBAa', 'BBBB'],
    [Symbol.for('s'), Symbol.iterator],
    twice(() => Symbol('s')),
    twice(() => new Date(0)),
    twice(() => Object(1)),
    twice(() => ({ valueOf: () => 1 })),
    twice(() => ({ equals: () => true, hashCode: () => 1 })),
    twice(() => ({ valueOf: refuse, equals: refuse, hashCode: refuse })),
    twice(() => List([1])),
    twice(() => OrderedMap({ a: 1 })),
    twice(() => () => 1),
    twice(() => [1]),
    twice(() => Object.freeze({})),
    twice(() => Object.create(null)),
    [untouchable({}), untouchable(() => 1)]
  ].flat()
  const VALUES = [undefined, null, 0, -0, NaN, 1, 'a', false]

  type Subject = DM.DefaultMap<unknown, unknown>
  interface Version {
    readonly actual: Subject
    readonly stored: ReadonlyMap<unknown, unknown>
    readonly fallback: (key: unknown) => unknown
  }

  /** Keys are named by position, since a matcher would look inside them. `-0` and `0` have different names. */
  const nameOf = (key: unknown) => KEYS.findIndex((other) => Object.is(other, key))
  const listed = (map: ReadonlyMap<unknown, unknown>) => Array.from(map, ([key, value]) => [nameOf(key), value])
  const answer = ({ stored, fallback }: Version, key: unknown) => (stored.has(key) ? stored.get(key) : fallback(key))

  const check = (version: Version) => {
    const { actual, stored } = version
    expect(listed(DM.toReadonlyMap(actual))).toStrictEqual(listed(stored))
    expect(DM.keys(actual).map(nameOf)).toStrictEqual([...stored.keys()].map(nameOf))
    expect(DM.values(actual)).toStrictEqual([...stored.values()])
    expect(DM.size(actual)).toBe(stored.size)
    expect(KEYS.map((key) => [DM.has(key)(actual), DM.lookup(key)(actual), DM.get(key)(actual)])).toStrictEqual(
      KEYS.map((key) => [stored.has(key), stored.has(key) ? O.some(stored.get(key)) : O.none, answer(version, key)])
    )
  }

  it.each([1, 2, 3, 4])('agrees after every step, and old versions stay as they were (seed %i)', (seed) => {
    const random = seeded(seed)
    const pick = <A>(items: ReadonlyArray<A>) => items[random(items.length)] as A
    const mix = (...values: ReadonlyArray<unknown>) =>
      VALUES[
        inspect(values)
          .split('')
          .reduce((sum, char) => (sum * 3 + char.charCodeAt(0)) % 1009, 0) % VALUES.length
      ]
    const fresh = (): Version => {
      const pairs = Array.from({ length: random(2) * random(120) }, () => [pick(KEYS), pick(VALUES)] as const)
      return {
        actual: DM.make(nameOf, pairs) as Subject,
        stored: new Map(pairs),
        fallback: (key) => nameOf(key === 0 ? 0 : key)
      }
    }
    const versions = [fresh()]
    const step = (from: Version): Version => {
      const { actual, fallback } = from
      const [key, value, stored, roll] = [pick(KEYS), pick(VALUES), new Map(from.stored), random(100)]
      if (roll < 30) return { actual: DM.upsertAt(key, value)(actual), stored: stored.set(key, value), fallback }
      if (roll < 55) {
        return {
          actual: DM.modifyAt(key, mix as (a: unknown) => unknown)(actual),
          stored: stored.set(key, mix(answer(from, key))),
          fallback
        }
      }
      if (roll < 95) {
        stored.delete(key)
        return { actual: DM.deleteAt(key)(actual), stored, fallback }
      }
      if (roll < 96) return fresh()
      if (roll < 97) {
        const test = (a: unknown) => a !== value
        return { actual: DM.filter(test)(actual), stored: new Map([...stored].filter(([, a]) => test(a))), fallback }
      }
      if (roll < 98) {
        const mapped = new Map([...stored].map(([k, a]) => [k, mix(a)]))
        return { actual: DM.map(mix)(actual), stored: mapped, fallback: (k) => mix(fallback(k)) }
      }
      const that = pick(versions)
      const keys = [...stored.keys(), ...that.stored.keys()]
      return {
        actual: DM.zipWith(that.actual, mix)(actual),
        stored: new Map(keys.map((k) => [k, mix(answer(from, k), answer(that, k))])),
        fallback: (k) => mix(fallback(k), that.fallback(k))
      }
    }
    while (versions.length < 600) {
      versions.push(step(random(30) === 0 ? pick(versions) : versions.at(-1)!))
      check(versions.at(-1)!)
    }
    versions.forEach(check)
  })

  it('holds all the keys at once, and gives them up one by one', () => {
    const stored = new Map<unknown, unknown>(KEYS.map((key, index) => [key, index]))
    let actual: Subject = DM.make(() => -1, stored)
    for (const key of KEYS) {
      check({ actual, stored, fallback: () => -1 })
      stored.delete(key)
      actual = DM.deleteAt(key)(actual)
    }
    expect(DM.size(actual)).toBe(0)
  })

  it('keeps the order of thousands of keys that come and go', () => {
    const random = seeded(5)
    const stored = new Map<number, number>()
    let actual = DM.make<number, number>(() => 0)
    for (let step = 0; step < 50_000; step++) {
      const key = random(5000)
      const isDelete = random(3) === 0
      if (isDelete) stored.delete(key)
      else stored.set(key, step)
      actual = isDelete ? DM.deleteAt(key)(actual) : DM.upsertAt(key, step)(actual)
    }
    expect(entries(actual)).toStrictEqual([...stored])
  })

  it('leaves no mark on a key', () => {
    const key = {}
    expect(
      DM.get(key)(
        DM.make<unknown, number>(
          () => 0,
          [...KEYS, key].map((k) => [k, 1])
        )
      )
    ).toBe(1)
    expect([Reflect.ownKeys(key), Object.isExtensible(key)]).toStrictEqual([[], true])
  })

  it('shares object keys with another copy of the package', async () => {
    vi.resetModules()
    const other = await import('unapply-ts/DefaultMap')
    const key = new Date(0)
    const m = pipe(
      DM.make(() => 0, [[key, 1]]),
      other.modifyAt(key, increment)
    )
    expect(other.make).not.toBe(DM.make)
    expect(
      entries(
        DM.zipWith(
          other.make(() => 0, [[key, 10]]),
          add
        )(m)
      )
    ).toStrictEqual([[key, 12]])
  })
})

describe("Scala's map with a default", () => {
  const byLength = (key: string) => 100 * key.length
  const m = DM.make(byLength, Object.entries({ a: 1, b: 2 }))
  const stored = DM.toPartialFunction(m)

  it('MD-1: the default runs at each miss and stores nothing', () => {
    const fallback = vi.fn(byLength)
    const spied = DM.make(fallback, entries(m))
    expect([DM.get('zz')(spied), DM.get('zz')(spied), DM.get('a')(spied), DM.size(spied)]).toEqual([200, 200, 1, 2])
    expect(fallback.mock.calls).toEqual([['zz'], ['zz']])
  })

  it('MD-2: a missing key is absent to all but get', () => {
    expect([DM.lookup('zz')(m), PF.lift(stored)('zz')]).toEqual([O.none, O.none])
    expect([DM.has('zz')(m), PF.isDefinedAt(stored)('zz')]).toEqual([false, false])
  })

  it('MD-3: an explicit fallback goes before the default', () => {
    expect(O.getOrElse(() => -1)(DM.lookup('zz')(m))).toBe(-1)
    expect(
      pipe(
        stored,
        PF.applyOrElse(() => -1)
      )('zz')
    ).toBe(-1)
    expect(pipe(stored, PF.orElse(PF.fromFunction(() => -1)), PF.apply)('zz')).toBe(-1)
  })

  it('MD-4: unlike in Scala, apply and lift of a join agree', () => {
    const joined = pipe(PF.fromRecord({ c: 3 }), PF.orElse(stored))
    expect(PF.lift(joined)('zz')).toEqual(O.none)
    expect(() => PF.apply(joined)('zz')).toThrow(expect.objectContaining({ name: 'MatchError' }))
  })

  it('MD-5: collect sees stored keys, and get sees all', () => {
    expect(PF.collect(stored)(['a', 'zz'])).toEqual([1])
    expect(['a', 'zz'].map((key) => DM.get(key)(m))).toEqual([1, 200])
  })

  it('MD-6: unlike in Scala, only the entries can be compared', () => {
    expect(DM.toReadonlyMap(m)).toEqual(DM.toReadonlyMap(counts({ a: 1, b: 2 })))
    expect(DM).not.toHaveProperty('getEq')
  })

  it('MD-7: updates keep the default', () => {
    const updated = [
      DM.upsertAt('c', 3)(m),
      DM.deleteAt('a')(m),
      DM.modifyAt('a', increment)(m),
      DM.filter(() => false)(m),
      DM.at<string, number>('a').set(O.none)(m)
    ]
    expect(updated.map((one) => DM.get('zz')(one))).toEqual([200, 200, 200, 200, 200])
  })

  it('MD-8: unlike in Scala, map and merging carry the default along', () => {
    expect(pipe(m, DM.map(increment), DM.get('zz'))).toBe(201)
    expect(pipe(counts({ c: 3 }), DM.zipWith(m, add), DM.get('zz'))).toBe(200)
  })

  it('MD-9: an update through the lens sees none, and modifyAt sees the default', () => {
    const update = vi.fn((option: O.Option<number>) => option)
    expect(DM.size(pipe(DM.at<string, number>('zz'), lens.modify(update))(m))).toBe(2)
    expect(update.mock.calls).toEqual([[O.none]])
    expect(pipe(m, DM.modifyAt('zz', increment), DM.lookup('zz'))).toEqual(O.some(201))
  })

  it('MD-10: a constant default is shared by the missing keys', () => {
    const buffer: Array<number> = []
    const shared = DM.make(() => buffer)
    expect(DM.get('a')(shared)).toBe(buffer)
    expect(DM.get('b')(shared)).toBe(buffer)
  })

  it.each([null, undefined])('MD-11: a stored %s is a value', (value) => {
    const holding = DM.upsertAt('n', value)(m)
    expect(DM.get('n')(holding)).toBe(value)
    expect(DM.lookup('n')(holding)).toStrictEqual(O.some(value))
    expect(PF.lift(DM.toPartialFunction(holding))('n')).toStrictEqual(O.some(value))
  })
})

describe('long chains of defaults', () => {
  const TIMES = 100_000
  const repeat = (times: number, start: Counts, step: (m: Counts) => Counts) =>
    RA.replicate(times, 0).reduce(step, start)
  const one = counts({ a: 1 }, 1)

  it.each<[string, (m: Counts) => Counts]>([
    ['mapped', (m) => DM.map(increment)(m)],
    ['mapped with the key', (m) => DM.mapWithIndex((key: string, n: number) => n + key.length)(m)],
    ['nested to the left', (m) => DM.zipWith(one, add)(m)],
    ['nested to the right', (m) => DM.zipWith(m, add)(one)]
  ])('%s', (_, step) => {
    const m = repeat(TIMES, counts({ a: 5 }), step)
    expect([DM.get('a')(m), DM.get('z')(m)]).toEqual([TIMES + 5, TIMES])
  })

  it('runs each part of a map zipped with itself once per miss', () => {
    const [fallback, combine] = [vi.fn(() => 1), vi.fn(add)]
    const m = repeat(30, DM.make(fallback), (self) => DM.zipWith(self, combine)(self))
    expect([DM.get('z')(m), DM.get('z')(m)]).toEqual([2 ** 30, 2 ** 30])
    expect([fallback.mock.calls.length, combine.mock.calls.length]).toEqual([2, 60])
  })

  it('runs defaults from left to right, and lets a throw through', () => {
    const seen: Array<string> = []
    const error = new Error('no default')
    const noting = (name: string) => DM.make((key: string) => seen.push(`${name} ${key}`))
    const failing = DM.zipWith(noting('right'), () => {
      throw error
    })(noting('left'))
    expect(() => DM.get('k')(failing)).toThrow(error)
    expect(seen).toEqual(['left k', 'right k'])
  })

  it('lets a default read its own map', () => {
    const depth: DM.DefaultMap<number, number> = DM.map(increment)(
      DM.make((n: number) => DM.get(n - 1)(depth), [[0, -1]])
    )
    expect(DM.get(5)(depth)).toBe(5)
  })
})

describe('the functions of the stored entries', () => {
  const m = counts({ b: 1, a: 2, c: 3 }, 9)

  it('fold in order, and pass no index', () => {
    const all = (...args: ReadonlyArray<unknown>) => `(${args.join(' ')})`
    expect(DM.reduce('0', all)(m)).toBe('(((0 1) 2) 3)')
    expect(DM.reduceRight('0', all)(m)).toBe('(1 (2 (3 0)))')
    expect(DM.foldMap(S.Monoid)(all)(m)).toBe('(1)(2)(3)')
  })

  it('mapWithIndex maps the default too', () => {
    const labels = DM.mapWithIndex((key: string, n: number) => key + n)(m)
    expect([DM.values(labels), DM.get('z')(labels)]).toEqual([['b1', 'a2', 'c3'], 'z9'])
  })

  it('filterWithIndex keeps the default', () => {
    const kept = DM.filterWithIndex((key: string, n: number) => key === 'c' || n === 1)(m)
    expect([DM.keys(kept), DM.get('a')(kept)]).toEqual([['b', 'c'], 9])
  })

  it('ap stores the keys of the functions first', () => {
    const applied = pipe(DM.of<string, (n: number) => number>(increment), DM.upsertAt('c', Math.sign), DM.ap(m))
    expect([DM.keys(applied), DM.values(applied), DM.get('z')(applied)]).toEqual([['c', 'b', 'a'], [1, 2, 3], 10])
  })

  it('the traversal runs its effects in order, and leaves the default', () => {
    const { modifyF } = DM.traversal<string, number>()
    expect(modifyF(Const.getApplicative(S.Monoid))((n) => Const.make(String(n)))(m)).toBe('123')
    expect(modifyF(O.Applicative)(O.fromPredicate((n) => n < 3))(m)).toEqual(O.none)
    expect(DM.get('z')(modifyAll(increment)(m))).toBe(9)
  })

  it('the traversal takes 100,000 entries', () => {
    const large = DM.make(
      () => 0,
      RA.makeBy(100_000, (n) => [n, n] as const)
    )
    expect(DM.get(99_999)(modifyAll(increment)(large))).toBe(100_000)
  })
})

describe('an update that changes nothing', () => {
  const m = counts({ a: 1, nan: NaN, zero: 0 }, 7)

  it.each<[string, (m: Counts) => Counts]>([
    ['upsertAt', DM.upsertAt('a', 1)],
    ['upsertAt of NaN', DM.upsertAt('nan', NaN)],
    ['modifyAt', DM.modifyAt('a', identity)],
    ['deleteAt', DM.deleteAt('z')],
    ['filter', DM.filter(() => true)],
    ['filterWithIndex', DM.filterWithIndex(() => true)],
    ['at, with some', DM.at<string, number>('a').set(O.some(1))],
    ['at, with none', DM.at<string, number>('z').set(O.none)],
    ['lens, at a stored key', DM.lens<string, number>('a').set(1)],
    ['lens, at a missing key', DM.lens<string, number>('z').set(7)],
    ['traversal', modifyAll(identity)]
  ])('gives the same map: %s', (_, update) => expect(update(m)).toBe(m))

  it('is not one that stores the default, undefined or -0', () => {
    expect(pipe(m, DM.upsertAt('z', 7), DM.lookup('z'))).toEqual(O.some(7))
    expect(pipe(m, DM.modifyAt('z', identity), DM.lookup('z'))).toEqual(O.some(7))
    expect(pipe(m, DM.upsertAt('z', undefined), DM.has('z'))).toBe(true)
    expect(pipe(m, DM.upsertAt('zero', -0), DM.get('zero'))).toBe(-0)
  })
})

describe('makeBy', () => {
  const lower = (key: string) => key.toLowerCase()
  const m = DM.makeBy(lower, () => 0, Object.entries({ Fig: 1, yam: 2 }))
  const monoid = DM.getMonoid<string, number>(N.MonoidSum)

  it('finds a key in any form, and keeps the form that came first', () => {
    expect([DM.get('FIG')(m), DM.lookup('FIG')(m), DM.has('FIG')(m)]).toEqual([1, O.some(1), true])
    expect(PF.collect(DM.toPartialFunction(m))(['FIG', 'nut'])).toEqual([1])
    expect(DM.entries(DM.makeBy(lower, () => 0, Object.entries({ Fig: 1, FIG: 2 })))).toEqual([['Fig', 2]])
    expect(pipe(m, DM.deleteAt('YAM'), DM.upsertAt('FIG', 5), DM.entries)).toEqual([['Fig', 5]])
  })

  it('gives the stored key to a function of the key, and at a miss the one that was asked for', () => {
    const both = pipe(
      DM.makeBy(lower, identity, [['Fig', '']]),
      DM.mapWithIndex((key, a) => key + a)
    )
    expect([DM.get('FIG')(both), DM.get('Nut')(both)]).toEqual(['Fig', 'NutNut'])
  })

  it('compares the primitives as a native Map does', () => {
    const primitives = [1, '1', 1n, NaN, NaN, 0, -0, null, undefined, true, Symbol.iterator]
    const boxed = DM.makeBy(
      ([key]) => key,
      () => 0,
      primitives.map((key) => [[key], 1])
    )
    expect(DM.keys(boxed).flat()).toEqual([...new Set(primitives)])
  })

  it.each<[string, (m: Counts) => DM.DefaultMap<string, unknown>]>([
    ['upsertAt', DM.upsertAt('nut', 1)],
    ['modifyAt', DM.modifyAt('yam', increment)],
    ['deleteAt', DM.deleteAt('yam')],
    ['map', DM.map(increment)],
    ['mapWithIndex', DM.mapWithIndex(identity)],
    ['filter', DM.filter(() => false)],
    ['filterWithIndex', DM.filterWithIndex(() => false)],
    ['at', DM.at<string, number>('yam').set(O.none)],
    ['lens', DM.lens<string, number>('nut').set(1)],
    ['traversal', modifyAll(increment)],
    ['zipWith, on the left', DM.zipWith(counts({ nut: 1 }), add)],
    ['zipWith, on the right', (m) => DM.zipWith(m, add)(counts({ nut: 1 }))],
    ['ap of of', (m) => DM.ap(m)(DM.of(increment))],
    ['sequenceS', (m) => sequenceS(DM.Applicative)({ m, other: counts({}) })],
    ['concatAll', (m) => concatAll(monoid)([m, monoid.empty, m])]
  ])('keeps its comparison through %s', (_, step) => {
    // A further `map` builds the table anew, from the key function that the step handed on.
    for (const result of [step(m), DM.map(identity)(step(m))]) {
      expect(pipe(result, DM.upsertAt('Pea', 9), DM.lookup('PEA'))).toEqual(O.some(9))
    }
  })

  it('combines with a map whose key function is another that does the same', () => {
    const that = DM.makeBy(S.toUpperCase, () => 0, Object.entries({ FIG: 10 }))
    expect(DM.entries(monoid.concat(m, that))).toEqual(Object.entries({ Fig: 11, yam: 2 }))
  })

  it.each([counts({ FIG: 1 }), counts({ nut: 1, NUT: 2 }), DM.makeBy(S.size, () => 0)])(
    'refuses a map that tells other keys apart (%#)',
    (that) => {
      expect(() => monoid.concat(m, that)).toThrow('disagree on whether two of their keys are the same')
      expect(() => monoid.concat(that, m)).toThrow('disagree on whether two of their keys are the same')
    }
  )

  it('may tell -0 from 0', () => {
    const { empty, concat } = DM.getMonoid<number, number>(N.MonoidSum)
    const zeros = DM.makeBy(
      (n: number) => 1 / n,
      () => 0,
      [
        [0, 1],
        [-0, 2]
      ]
    )
    expect(DM.keys(concat(concat(empty, zeros), empty))).toEqual([0, -0])
  })

  it('is shown as such', () => {
    expect(DM.getShow(S.Show, N.Show).show(m)).toBe('makeBy(<keyOf>, <default>, [["Fig", 1], ["yam", 2]])')
  })
})

describe('console.log', () => {
  it('prints the stored entries of any map', () => {
    expect(inspect(counts({}))).toBe('DefaultMap(0) {}')
    expect(inspect({ m: DM.map(increment)(counts({ b: 1, a: 2 })) })).toBe(
      "{ m: DefaultMap(2) { 'b' => 2, 'a' => 3 } }"
    )
    expect(inspect(DM.makeBy(String, () => 0, [[[0, 1], 2]]))).toBe('DefaultMap(1) { [ 0, 1 ] => 2 }')
  })

  it('heeds the depth, and marks a cycle', () => {
    const owner: Record<string, unknown> = {}
    owner.m = DM.make(() => owner, [['a', owner]])
    expect(inspect(owner.m, { depth: 0 })).toBe("DefaultMap(1) { 'a' => [Object] }")
    expect(inspect(owner.m, { depth: null })).toBe("<ref *1> DefaultMap(1) { 'a' => { m: [Circular *1] } }")
  })
})

it('a bundle holds the traversal and zipWith only if it uses them', () => {
  const extras = (names: string) =>
    bundle(`import { ${names} } from 'unapply-ts/DefaultMap'; globalThis.kept = [${names}]`).files.filter((file) =>
      /plated|zip|PartialFunction/.test(file)
    ).length
  expect(['make, get, upsertAt, lens', 'traversal', 'zipWith'].map(extras)).toEqual([0, 1, 1])
})

describe.each([
  { name: 'make', make: DM.make, keys: laws.small },
  // Each key is a new array, and only its first item counts.
  {
    name: 'makeBy',
    make: (fallback, pairs) =>
      DM.makeBy(
        ([n]) => n,
        ([n]) => fallback(n),
        pairs
      ),
    keys: fc.tuple(laws.small, laws.small)
  }
])('the laws, for maps from $name', ({ make, keys }) => {
  // Deleting the key shows the default even where an entry hides it.
  const observe = (m, key) => [DM.entries(m), DM.get(key)(m), DM.get(key)(DM.deleteAt(key)(m))]
  const maps: laws.Subject = {
    arbitrary: (values) =>
      fc
        .tuple(fc.func(values), fc.array(fc.tuple(keys, values), { maxLength: 4 }))
        .map(([fallback, pairs]) => make(fallback, pairs)),
    observe,
    inputs: keys
  }
  const numbers = maps.arbitrary(laws.small)

  it('Functor', () => laws.functor(DM.Functor, maps))
  it('Applicative', () => laws.applicative(DM.Applicative, maps))
  it('Foldable', () => laws.foldable(DM.Foldable, maps))
  it('getShow', () => laws.show(DM.getShow({ show: String }, N.Show), maps))
  // Strings, because their order of concatenation shows.
  it('getMonoid', () =>
    laws.monoid(DM.getMonoid(S.Monoid), { ...maps, arbitrary: (values) => maps.arbitrary(values.map(String)) }))

  it('at is a lawful lens, up to the order and form of keys', () => {
    const storedIn = (m) => new Map(DM.entries(m).map(([key, value]) => [[key].flat()[0], value]))
    const options = fc.oneof(fc.constant(O.none), laws.small.map(O.some))
    const law = fc.property(numbers, keys, options, options, (m, key, a, b) => {
      const { get, set } = DM.at<unknown, number>(key)
      expect(get(set(a)(m))).toEqual(a)
      expect(set(get(m))(m)).toBe(m)
      expect(storedIn(set(b)(set(a)(m)))).toEqual(storedIn(set(b)(m)))
    })
    fc.assert(law, { seed: 1 })
  })

  it('lens is lawful, up to which keys are stored', () => {
    const law = fc.property(numbers, keys, keys, laws.small, laws.small, (m, key, other, a, b) => {
      const { get, set } = DM.lens<unknown, number>(key)
      expect(get(set(a)(m))).toBe(a)
      expect(set(get(m))(m)).toBe(m)
      expect(DM.get(other)(set(b)(set(a)(m)))).toBe(DM.get(other)(DM.upsertAt(key, b)(m)))
    })
    fc.assert(law, { seed: 1 })
  })

  it('traversal is lawful', () => {
    const law = fc.property(numbers, keys, fc.func(laws.small), fc.func(laws.small), (m, key, f, g) => {
      expect(DM.traversal().modifyF(O.Applicative)(O.some)(m)).toEqual(O.some(m))
      expect(DM.entries(modifyAll(f)(m))).toEqual(DM.entries(m).map(([k, a]) => [k, f(a)]))
      expect(observe(modifyAll(g)(modifyAll(f)(m)), key)).toEqual(observe(modifyAll((a) => g(f(a)))(m), key))
    })
    fc.assert(law, { seed: 1 })
  })
})

it("the instances work in fp-ts's generic code", () => {
  const [first, second] = [counts({ b: 1, a: 2 }), counts({ c: 3, a: 4 }, 10)]
  const total = concatAll(DM.getMonoid<string, number>(N.MonoidSum))([first, second])
  expect(DM.getShow(S.Show, N.Show).show(total)).toBe('make(<default>, [["b", 11], ["a", 6], ["c", 3]])')
  expect(DM.Foldable.foldMap(S.Monoid)(total, String)).toBe('1163')
  expect(DM.get('c')(sequenceS(DM.Applicative)({ first, second }))).toEqual({ first: 0, second: 3 })
  expect(DM.get('z')(RA.sequence(DM.Applicative)([first, second]))).toEqual([0, 10])
})

describe('input', () => {
  it('is copied on the way in and on the way out', () => {
    const source = new Map([['a', 1]])
    const m = DM.make(() => 0, source)
    source.set('a', 2)
    ;(DM.toReadonlyMap(m) as Map<string, number>).clear()
    expect(entries(m)).toEqual([['a', 1]])
  })

  const bad = (value: unknown) => value as never

  it.each<[string, () => unknown]>([
    ['The default of DefaultMap.make must be a function, not number', () => DM.make(bad(0))],
    ['for a record, pass Object.entries(record)', () => DM.make(() => 0, bad({ a: 1 }))],
    ['must be an iterable of [key, value] pairs', () => DM.make(() => 0, bad(null))],
    ['item 1 is not an array', () => DM.make(() => 0, bad([['a', 1], 'bc']))],
    ['Expected a DefaultMap', () => DM.get('a')(bad(new Map()))],
    ['Expected a DefaultMap', () => DM.zipWith(bad(undefined), add)],
    ['DefaultMap.zipWith must be a function', () => DM.zipWith(counts({}), bad(undefined))],
    ['DefaultMap.modifyAt must be a function', () => DM.modifyAt('a', bad(1))],
    ['DefaultMap.map must be a function', () => DM.map(bad(1))],
    ['DefaultMap.filter must be a function', () => DM.filter(bad(1))],
    ['The key function of DefaultMap.makeBy must be a function', () => DM.makeBy(bad('id'), () => 0)],
    ['The default of DefaultMap.makeBy must be a function', () => DM.makeBy(String, bad(0))],
    ['The entries of DefaultMap.makeBy must be an iterable', () => DM.makeBy(String, () => 0, bad({}))],
    ['must give a primitive, not object', () => DM.makeBy(bad(identity), () => 0, [[[], 1]])],
    ['must give a primitive, not function', () => DM.has(add)(DM.makeBy(bad(identity), () => 0))],
    ['Expected a DefaultMap', () => modifyAll(increment)(bad(new Map()))],
    ['DefaultMap.mapWithIndex must be a function', () => DM.mapWithIndex(bad(1))],
    ['DefaultMap.filterWithIndex must be a function', () => DM.filterWithIndex(bad(1))],
    ['DefaultMap.reduce must be a function', () => DM.reduce(add, bad(0))],
    ['DefaultMap.reduceRight must be a function', () => DM.reduceRight(add, bad(0))],
    ['monoid given to DefaultMap.foldMap must be a function', () => DM.foldMap(bad(increment))],
    ['mapping given to DefaultMap.foldMap must be a function', () => DM.foldMap(N.MonoidSum)(bad(1))],
    ['DefaultMap.getMonoid must be a function', () => DM.getMonoid(bad(undefined))],
    ['values given to DefaultMap.getShow must be a function', () => DM.getShow(S.Show, bad(undefined))]
  ])('is refused with: %s', (message, run) => {
    expect(run).toThrow(TypeError)
    expect(run).toThrow(message)
  })
})

describe('keys to which immutable gives one hash', () => {
  const colliding = (i: number) => i.toString(2).padStart(10, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB')

  it.each([colliding, (i) => i * 1e-15, (i) => -i * 2 ** 32, (i) => i * 2 ** 32 + i])('are spread: %s', (keyAt) => {
    const keys = RA.makeBy<unknown>(1000, keyAt)
    expect(new Set(keys.map(hash)).size).toBeLessThan(10)
    expect(new Set(keys.map(tableOf([]).slotOf).map(hash)).size).toBeGreaterThan(900)
  })

  it('stay apart from other keys with the same text', () => {
    const pairs = [0.5, '0.5', 2 ** 40, 2n ** 40n, `${2 ** 40}`, NaN, 'NaN'].map((key, index) => [key, index] as const)
    expect([...DM.make(() => -1, pairs)]).toEqual(pairs)
  })
})

describe('merging by a monoid', () => {
  const words = RA.makeBy(500, String)

  it.each<[string, (word: string) => Counts]>([
    ['an arrow', (word) => DM.make(() => 0, [[word, 1]])],
    ['that of of', (word) => DM.upsertAt(word, 1)(DM.of<string, number>(0))],
    ['that of fromFoldable', (word) => DM.fromFoldable(N.MonoidSum, RA.Foldable)([[word, 1]])],
    ['makeBy', (word) => DM.makeBy(S.toLowerCase, () => 0, [[word, 1]])]
  ])('visits only the smaller map, on either side, if its default is %s', (_, single) => {
    const concat = vi.fn(add)
    const M = DM.getMonoid<string, number>({ empty: 0, concat })
    const fromRight = words.reduceRight((large, word) => M.concat(single(word), large), M.empty)
    for (const merged of [RA.foldMap(M)(single)(words), fromRight]) {
      expect([...merged, DM.get('absent')(merged)]).toEqual([...words.map((word) => [word, 1]), 0])
    }
    expect(concat.mock.calls.length).toBeLessThanOrEqual(2 * words.length + 2)
  })

  it('agrees with zipWith, whatever the defaults are', () => {
    const onlyAtA = (key: string) => (key === 'a' ? '!' : '')
    const fallbacks = [
      () => '',
      () => '?',
      onlyAtA,
      flow(identity<string>, onlyAtA),
      onlyAtA.bind(null),
      (...keys) => onlyAtA(keys[0])
    ]
    const pairs = fc.array(fc.tuple(fc.constantFrom(...'abcdeA'.split('')), fc.constantFrom('', 'x', 'y')), {
      maxLength: 5
    })
    const plain = fc.tuple(fc.constantFrom(...fallbacks), pairs).map(([f, given]) => DM.make(f, given))
    const caseless = pairs.map((given) => DM.makeBy(S.toLowerCase, () => '', given))
    const observe = (m: DM.DefaultMap<string, string>) => [...m, 'abcdez'.split('').map((key) => DM.get(key)(m))]
    const { concat, empty } = DM.getMonoid<string, string>(S.Monoid)
    const zip: typeof concat = (a, b) => DM.zipWith(b, S.Monoid.concat)(a)
    const lists = fc.oneof(...[plain, caseless].map((maps) => fc.array(fc.tuple(maps, fc.boolean()), { maxLength: 5 })))
    const agrees = fc.property(lists, (steps) => {
      const fold = (join: typeof concat) =>
        steps.reduce((all, [m, first]) => (first ? join(m, all) : join(all, m)), empty)
      expect(observe(fold(concat))).toEqual(observe(fold(zip)))
    })
    fc.assert(agrees, { seed: 1, numRuns: 1000 })
  })

  it('keeps asking a default that takes no key, but reads changing state', () => {
    let bonus = 0
    const { concat } = DM.getMonoid<string, number>(N.MonoidSum)
    const large = DM.make(() => 0, Object.entries({ a: 1, b: 2 }))
    const read = concat(
      large,
      DM.make<string, number>(() => bonus)
    )
    const mapped = concat(large, DM.map((n: number) => n + bonus)(DM.of<string, number>(0)))
    const counted = concat(
      large,
      DM.make<string, number>(() => bonus++)
    )
    expect(DM.values(counted)).toEqual([1, 3])
    expect([read, mapped].map(DM.get('absent'))).toEqual([2, 2])
  })

  it('leaves a default that throws to whoever misses', () => {
    const strict = DM.make<string, number>(() => assert.fail('no such key'), [['a', 1]])
    expect(DM.entries(DM.getMonoid<string, number>(N.MonoidSum).concat(strict, strict))).toEqual([['a', 2]])
  })
})

describe('building from items', () => {
  it('groupBy keeps the order of keys and of items', () => {
    const groups = DM.groupBy((n: number) => n % 3)(new Set([5, 3, 2, 6]))
    expect([[...groups], DM.get(1)(groups)]).toEqual([
      [
        [2, [5, 2]],
        [0, [3, 6]]
      ],
      []
    ])
    expect(() => DM.groupBy(identity)({} as never)).toThrow('DefaultMap.groupBy takes an iterable, not object')
  })

  it('fromFoldable joins the values of a key from left to right', () => {
    const m = DM.fromFoldable(
      S.Monoid,
      RA.Foldable
    )([
      [1, 'a'],
      [2, 'b'],
      [1, 'c']
    ])
    expect([...m, DM.get(3)(m)]).toEqual([[1, 'ac'], [2, 'b'], ''])
  })

  it('isEmpty goes by what is stored', () => {
    expect([counts({}, 1), counts({ a: 0 }), DM.deleteAt('a')(counts({ a: 1 }))].map(DM.isEmpty)).toEqual([
      true,
      false,
      true
    ])
  })
})

it('shows its entries as JSON, and none of its insides as text', () => {
  const stock = DM.make(() => 0, [['fig', 3]])
  expect([JSON.stringify({ stock }), String(stock as unknown)]).toEqual(['{"stock":[["fig",3]]}', 'DefaultMap(size 1)'])
})
