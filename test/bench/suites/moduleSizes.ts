/** The gzipped bytes that each workload of `modules` adds to a bundle. */
import { table } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { type Row, ROWS } from '../workloads/modules/rows.js'
import { ADDED_BUDGET, addedBy } from '../workloads/modules/sizes.js'

export const measure: Measure = async () => {
  const rows = Object.keys(ROWS) as Array<Row>
  const sizes = await Promise.all(rows.map(async (row) => ({ row, ...(await addedBy(row)) })))
  const isMet = sizes.every(({ row, compiled }) => row === 'extractor' || compiled <= ADDED_BUDGET)
  const cells = sizes.map(({ row, compiled, plain, tsPattern }) => [ROWS[row].title, compiled, plain, tsPattern].map(String))
  const verdict = `compiled, at most ${ADDED_BUDGET} bytes but for the extractor: ${isMet ? 'met' : 'MISSED'}`
  return {
    figures: { sizes, isMet },
    text: `${table([['bytes added', 'compiled', 'without the plugin', 'ts-pattern'], ...cells])}\n\n${verdict}`
  }
}
