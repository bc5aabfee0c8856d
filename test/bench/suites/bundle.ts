/** What a three-case match adds to a browser bundle. */
import { strictEqual } from 'node:assert'
import { table } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { BUDGET, bundle, COMPILED, COMPILED_BUDGET, load, PROGRAMS, SHAPES } from '../workloads/bundles.js'

export const measure: Measure = () => {
  const sizes = Object.entries({ ...PROGRAMS, ...COMPILED }).map(([name, source]) => {
    const built = bundle(source)
    const areaOf = load(built)
    for (const { shape, area } of SHAPES) strictEqual(areaOf(shape), area, `${name}: a wrong answer`)
    return { name, minified: built.minified, gzipped: built.gzipped }
  })
  const target = (name: string, budget: number) => ({
    name,
    budget,
    met: sizes.find((size) => size.name === name)!.gzipped <= budget
  })
  const targets = [target('reusable', BUDGET), ...Object.keys(COMPILED).map((name) => target(name, COMPILED_BUDGET))]
  const rows = sizes.map(({ name, minified, gzipped }) => [name, `${minified}`, `${gzipped}`])
  const verdicts = targets.map(
    ({ name, budget, met }) => `${name}, at most ${budget} bytes gzipped: ${met ? 'met' : 'MISSED'}`
  )
  return {
    figures: { sizes, targets },
    text: `${table([['bytes', 'minified', 'gzipped'], ...rows])}\n\n${verdicts.join('\n')}`
  }
}
