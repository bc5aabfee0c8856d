/** What a three-case match adds to a browser bundle. */
import { strictEqual } from 'node:assert'
import { table } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { BUDGET, bundle, load, PROGRAMS, SHAPES } from '../workloads/bundles.js'

export const measure: Measure = () => {
  const sizes = Object.entries(PROGRAMS).map(([name, source]) => {
    const built = bundle(source)
    const areaOf = load(built)
    for (const { shape, area } of SHAPES) strictEqual(areaOf(shape), area, `${name}: a wrong answer`)
    return { name, minified: built.minified, gzipped: built.gzipped }
  })
  const met = sizes.find(({ name }) => name === 'reusable')!.gzipped <= BUDGET
  const rows = sizes.map(({ name, minified, gzipped }) => [name, `${minified}`, `${gzipped}`])
  const verdict = `reusable, at most ${BUDGET} bytes gzipped: ${met ? 'met' : 'MISSED'}`
  return {
    figures: { sizes, budget: BUDGET, met },
    text: `${table([['bytes', 'minified', 'gzipped'], ...rows])}\n\n${verdict}`
  }
}
