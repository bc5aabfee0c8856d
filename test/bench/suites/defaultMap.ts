/**
 * Counting the words of a real text: against a mutable Map and the persistent peers, and at a tenth of the length. Also
 * whether merging, and keys that share a hash, stay linear.
 */
import { deepStrictEqual } from 'node:assert'
import { HashMap, Option } from 'effect'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import { OrderedMap } from 'immutable'
import * as DM from 'unapply-ts/DefaultMap'
import { enter } from '../harness/entrant.js'
import { atMost, LINEAR } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { timeAll } from '../harness/timer.js'
import { words } from '../workloads/words.js'

const SECONDS = 12
const LENGTH = 250_000

const MUTABLE = 'mutable Map'
const OURS = 'DefaultMap'

type Text = ReadonlyArray<string>

/** Counts the words, and gives a way to list the counts, which is not timed. */
type Counter = (text: Text) => () => Iterable<readonly [string, number]>

const counters: Readonly<Record<string, Counter>> = {
  [MUTABLE]: (text) => {
    const counts = new Map<string, number>()
    for (const word of text) counts.set(word, (counts.get(word) ?? 0) + 1)
    return () => counts
  },
  [OURS]: (text) => {
    let counts = DM.make<string, number>(() => 0)
    for (const word of text) {
      counts = pipe(
        counts,
        DM.modifyAt(word, (n) => n + 1)
      )
    }
    return () => DM.toReadonlyMap(counts)
  },
  'immutable OrderedMap': (text) => {
    let counts = OrderedMap<string, number>()
    for (const word of text) counts = counts.set(word, counts.get(word, 0) + 1)
    return () => counts
  },
  'effect HashMap (unordered)': (text) => {
    let counts = HashMap.empty<string, number>()
    for (const word of text) {
      counts = HashMap.modifyAt(counts, word, (n) => Option.some(Option.isSome(n) ? n.value + 1 : 1))
    }
    return () => counts
  }
}

const KEYS = 8192

/** Distinct words of one length, spelt with two syllables. With `Aa` and `BB` they all have one hash in Java's scheme. */
const spelt = (count: number, zero: string, one: string): Text =>
  RA.makeBy(count, (n) => n.toString(2).padStart(17, '0').replaceAll('0', zero).replaceAll('1', one))

const Counts = DM.getMonoid<string, number>(N.MonoidSum)
const once = (word: string) => DM.make<string, number>(() => 0, [[word, 1]])
const fill = (keys: Text) => keys.reduce((m, key) => DM.upsertAt(key, 1)(m), Counts.empty)

const builders: ReadonlyArray<readonly [name: string, syllables: readonly [string, string], build: typeof fill]> = [
  ['upsertAt', ['ab', 'xy'], fill],
  ['upsertAt, keys of Aa and BB', ['Aa', 'BB'], fill],
  ['foldMap', ['ab', 'xy'], RA.foldMap(Counts)(once)],
  [
    'concat, small map first',
    ['ab', 'xy'],
    (keys) => keys.reduce((m, key) => Counts.concat(once(key), m), Counts.empty)
  ]
]

/** Each builder's ns for `KEYS` distinct keys, and for ten times as many. */
const timeBuilders = () => {
  const entrants = builders.flatMap(([name, syllables, build]) =>
    [KEYS, 10 * KEYS].map((count) => {
      const keys = spelt(count, ...syllables)
      deepStrictEqual(DM.size(build(keys)), count, `${name}: wrong size`)
      return enter(`${name} ${count}`, () => () => build(keys))
    })
  )
  const ns = timeAll(entrants, [undefined], SECONDS)
  return builders.map(([name]) => ({ name, small: ns[`${name} ${KEYS}`]!, large: ns[`${name} ${10 * KEYS}`]! }))
}

export const measure: Measure = () => {
  const long = words(LENGTH)
  const short = long.slice(0, LENGTH / 10)
  // Both lengths are timed in the same rounds, so that a busy machine does not skew their ratio.
  const entrants = [short, long].flatMap((text) => {
    const expected = new Map(counters[MUTABLE]!(text)())
    return Object.entries(counters).map(([name, count]) => {
      deepStrictEqual(new Map(count(text)()), expected, `${name}: wrong counts for ${text.length} words`)
      return enter(`${name} ${text.length}`, () => () => count(text))
    })
  })
  const ns = timeAll(entrants, [undefined], SECONDS)
  const time = (name: string, text: Text) => ns[`${name} ${text.length}`]!
  const series = Object.keys(counters).map((name) => ({
    name,
    ns: { short: time(name, short), long: time(name, long) },
    ratio: time(name, long) / time(MUTABLE, long),
    growth: time(name, long) / time(name, short)
  }))
  const ours = series.find(({ name }) => name === OURS)!
  const built = timeBuilders()
  const [ordinary, colliding] = built
  const targets = [
    atMost('modifyAt: time against a mutable Map', 12, ours.ratio),
    atMost('modifyAt: growth', LINEAR, ours.growth),
    atMost('keys of Aa and BB: time against other keys', 1.5, colliding!.large / ordinary!.large),
    // A trie of ten times the size is a level deeper, and no longer fits the young generation.
    ...built.map(({ name, small, large }) => atMost(`${name}: growth`, 2 * LINEAR, large / small))
  ]
  const millis = (value: number) => (value / 1e6).toFixed(1)
  const times = table([
    ['ms per text', `${short.length} words`, `${long.length} words`, `× ${MUTABLE}`, 'growth'],
    ...series.map(({ name, ns, ratio, growth }) => [
      name,
      millis(ns.short),
      millis(ns.long),
      `${ratio.toFixed(1)}×`,
      `${growth.toFixed(1)}×`
    ])
  ])
  const building = table([
    ['ms per map', `${KEYS} keys`, `${10 * KEYS} keys`, 'growth'],
    ...built.map(({ name, small, large }) => [name, millis(small), millis(large), `${(large / small).toFixed(1)}×`])
  ])
  const distinct = { short: new Set(short).size, long: new Set(long).size }
  const vocabulary = `The texts have ${distinct.short} and ${distinct.long} distinct words.`
  return {
    figures: { distinct, series, built, targets },
    text: `${times}\n${vocabulary}\n\n${building}\n\n${verdictTable(targets)}`
  }
}
