/** How the time of a match grows with its input, where it must search for cuts or copy slices. */
import { deepStrictEqual } from 'node:assert'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { enter } from '../harness/entrant.js'
import { atMost, LINEAR } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { timeAll } from '../harness/timer.js'

const SECONDS = 2

type Items = ReadonlyArray<number>

interface Series<A> {
  readonly name: string
  /** The smaller size. The larger is ten times that. */
  readonly size: number
  readonly input: (size: number) => A
  readonly run: (input: A) => unknown
  readonly expected: (size: number) => unknown
}

/** Both sizes are timed in the same rounds, so that a busy machine does not skew their ratio. */
const growthOf = <A>({ name, size, input, run, expected }: Series<A>) => {
  const entrants = [size, size * 10].map((n) => {
    const value = input(n)
    deepStrictEqual(run(value), expected(n), `${name}: a wrong answer at size ${n}`)
    return enter(`${n}`, () => () => run(value))
  })
  const ns = timeAll(entrants, [undefined], SECONDS)
  const [small, large] = [ns[size]!, ns[size * 10]!]
  return { name, size, ns: { small, large }, growth: large / small }
}

const zeros = (size: number): Items => Array.from({ length: size }, () => 0)
const dashes = (size: number): string => '-'.repeat(size)
const miss = () => O.none

// Every position is a candidate for the first two cuts, and the third is found at the very end or not at all.
const fourRests = pipe(
  M.on<Items>(),
  M.when(
    [P.rest(P.bind('a')), 0, P.rest(P.bind('b')), 0, P.rest(P.bind('c')), 1, P.rest(P.bind('d'))],
    ({ c }) => c.length
  ),
  M.option
)

const fourHoles = pipe(
  M.on<string>(),
  M.when(P.template`${P.bind('a')}-${P.bind('b')}-${P.bind('c')}!${P.bind('d')}`, ({ c }) => c.length),
  M.option
)

const testedRest = pipe(
  M.on<Items>(),
  M.when([P.rest(), 0, P.rest((slice) => slice.at(-1) === 1), 0, P.rest()], () => true),
  M.option
)

const count: (items: Items) => number = pipe(
  M.on<Items>(),
  M.when([], () => 0),
  M.when([P._, P.rest(P.bind('tail'))], ({ tail }) => 1 + count(tail)),
  M.exhaustive
)

const lateHit = (size: number) => O.some(size - 3)

export const measure: Measure = () => {
  const linear = [
    growthOf({ name: 'four rests, miss', size: 1000, input: zeros, run: fourRests, expected: miss }),
    growthOf({
      name: 'four rests, late hit',
      size: 1000,
      input: (size) => zeros(size).with(-1, 1),
      run: fourRests,
      expected: lateHit
    }),
    growthOf({ name: 'four holes, miss', size: 1000, input: dashes, run: fourHoles, expected: miss }),
    growthOf({
      name: 'four holes, late hit',
      size: 1000,
      input: (size) => `${dashes(size - 1)}!`,
      run: fourHoles,
      expected: lateHit
    })
  ]
  // These have no target, and smaller sizes: the first is cubic, and the second takes stack for each item.
  const costly = [
    growthOf({ name: 'predicate on a middle rest', size: 100, input: zeros, run: testedRest, expected: miss }),
    growthOf({ name: '[head, rest] recursion', size: 100, input: zeros, run: count, expected: (size) => size })
  ]
  const series = [...linear, ...costly]
  const targets = linear.map(({ name, growth }) => atMost(`${name}: growth`, LINEAR, growth))
  const micros = (ns: number) => (ns / 1000).toFixed(1)
  const times = table([
    ['µs per call', 'n', 'at n', 'at 10 n', 'growth'],
    ...series.map(({ name, size, ns, growth }) => [
      name,
      `${size}`,
      micros(ns.small),
      micros(ns.large),
      `${growth.toFixed(1)}×`
    ])
  ])
  return { figures: { series, targets }, text: `${times}\n\n${verdictTable(targets)}` }
}
