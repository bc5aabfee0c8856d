/** How the time and the memory to build and warm a match grow with the number of its cases. */
import { strictEqual } from 'node:assert'
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { atMost, LINEAR } from '../harness/figures.js'
import { heap } from '../harness/heap.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'

const ROUNDS = 3

/** Warming calls every case once, so that all of the match is compiled. */
const costOf = (cases: number) => {
  const [heapBefore, start] = [heap(), performance.now()]
  let match: PF.PartialFunction<unknown, number> = PF.empty
  for (let index = 0; index < cases; index++) {
    const one = pipe(
      M.on(),
      M.when({ type: `type${index}`, size: P.bind('size', P.number) }, ({ size }) => size + index)
    )
    match = pipe(match, PF.orElse(one))
  }
  const run = PF.apply(match)
  for (let index = 0; index < cases; index++) strictEqual(run({ type: `type${index}`, size: 1 }), index + 1)
  const ms = performance.now() - start
  const megabytes = (heap() - heapBefore) / 1e6
  // The match must outlive the second look at the heap.
  strictEqual(run({ type: 'type0', size: 0 }), 0)
  return { cases, ms, megabytes }
}

const medianCost = (cases: number) =>
  Array.from({ length: ROUNDS }, () => costOf(cases)).sort((a, b) => a.ms - b.ms)[ROUNDS >> 1]!

export const measure: Measure = () => {
  const [small, large] = [medianCost(10_000), medianCost(100_000)]
  const targets = (['ms', 'megabytes'] as const).map((unit) =>
    atMost(`ten times the cases: ${unit}`, LINEAR, large[unit] / small[unit])
  )
  const rows = [small, large].map(({ cases, ms, megabytes }) => [`${cases}`, ms.toFixed(0), megabytes.toFixed(1)])
  return {
    figures: { small, large, targets },
    text: `${table([['cases', 'ms', 'MB'], ...rows])}\n\n${verdictTable(targets)}`
  }
}
