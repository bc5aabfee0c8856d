/** The gzipped bytes that each workload of `modules` adds to a bundle, and those of compiled code beside its source. */
import { deepStrictEqual } from 'node:assert'
import { gzipSync } from 'node:zlib'
import { transformSync } from 'esbuild'
import { transform } from 'unapply-ts/Plugin'
import { table } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { everydayMatches } from '../workloads/everyday.js'
import { type Row, ROWS } from '../workloads/modules/rows.js'
import { ADDED_BUDGET, addedBy } from '../workloads/modules/sizes.js'

const MATCHES = 400

/** The library is in neither figure. */
const codeSizes = () => {
  const source = everydayMatches(MATCHES)
  const { code, compiled, delegated } = transform(source, 'everyday.js')
  deepStrictEqual([compiled, delegated], [MATCHES, []])
  const sizeOf = (text: string) =>
    gzipSync(transformSync(text, { minify: true, format: 'esm' }).code, { level: 9 }).length
  return { source: sizeOf(source), compiled: sizeOf(code) }
}

export const measure: Measure = async () => {
  const rows = Object.keys(ROWS) as Array<Row>
  const sizes = await Promise.all(rows.map(async (row) => ({ row, ...(await addedBy(row)) })))
  const isMet = sizes.every(({ row, compiled }) => row === 'extractor' || compiled <= ADDED_BUDGET)
  const cells = sizes.map(({ row, compiled, plain, tsPattern }) =>
    [ROWS[row].title, compiled, plain, tsPattern].map(String)
  )
  const verdict = `compiled, at most ${ADDED_BUDGET} bytes but for the extractor: ${isMet ? 'met' : 'MISSED'}`
  const code = codeSizes()
  const isNoLarger = code.compiled <= code.source ? 'met' : 'MISSED'
  const codeVerdict = `${MATCHES} matches take ${code.compiled} bytes compiled, at most the ${code.source} of their source: ${isNoLarger}`
  return {
    figures: { sizes, isMet, code },
    text: `${table([['bytes added', 'compiled', 'without the plugin', 'ts-pattern'], ...cells])}\n\n${verdict}\n${codeVerdict}`
  }
}
