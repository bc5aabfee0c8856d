/** How the plugin's time grows with the matches of a file and with the cases of a match. */
import { deepStrictEqual } from 'node:assert'
import { transform } from 'unapply-ts/Plugin'
import { atMost, LINEAR } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { median } from '../harness/timer.js'

const ROUNDS = 5
const N = 300

const IMPORTS = `import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
`

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

const caseOf = (index: number): string =>
  `  M.when({ type: 'type${index}', size: P.bind('size', P.number) }, ({ size }) => base + size),`

const matchesOf = (matches: number, cases: number): string =>
  lines(
    matches,
    (index) => `export const f${index} = (input: unknown, base: number) => pipe(
  M.value(input),
${lines(cases, caseOf)}
  M.otherwise(() => base)
)`
  )

const costOf = (name: string, source: string, matches: number) => {
  const once = () => {
    const start = performance.now()
    const { compiled, left, delegated } = transform(source, 'generated.ts')
    const ms = performance.now() - start
    deepStrictEqual({ compiled, left, delegated }, { compiled: matches, left: [], delegated: [] })
    return ms
  }
  return { name, kilobytes: source.length / 1000, ms: median(Array.from({ length: ROUNDS }, once)) }
}

/** The large file goes first: cold code would slow the small one, and hide growth. */
const growthOf = (unit: string, cost: (name: string, count: number) => ReturnType<typeof costOf>) => {
  const [large, small] = [cost(`${10 * N} ${unit}`, 10 * N), cost(`${N} ${unit}`, N)]
  return { costs: [small, large], target: atMost(`ten times the ${unit}`, LINEAR, large.ms / small.ms) }
}

export const measure: Measure = () => {
  const growths = [
    growthOf('matches', (name, count) => costOf(name, IMPORTS + matchesOf(count, 3), count)),
    growthOf('cases', (name, count) => costOf(name, IMPORTS + matchesOf(1, count), 1))
  ]
  const unrelated = lines(
    50 * N,
    (index) => `export const f${index} = (items: Array<number>) => items.map((n) => n + ${index})`
  )
  const costs = [...growths.flatMap(({ costs }) => costs), costOf('with no match', unrelated, 0)]
  const targets = growths.map(({ target }) => target)
  const rows = costs.map(({ name, kilobytes, ms }) => [name, kilobytes.toFixed(0), ms.toFixed(2)])
  return { figures: { costs, targets }, text: `${table([['file', 'kB', 'ms'], ...rows])}\n\n${verdictTable(targets)}` }
}
