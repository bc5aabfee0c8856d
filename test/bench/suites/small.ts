/** The commonest inline matches, with and without the plugin, beside ts-pattern and pattycake. */
import type { AnyWorkload, Suite, Target } from '../harness/suite.js'
import { alternatives, bindings, literals, objects } from '../workloads/small.js'

const againstTsPattern = ({ name }: AnyWorkload, limit: number): Target => ({
  name: `${name}: speed against ts-pattern`,
  measure: (time) => time('ts-pattern', name) / time('inline', name),
  bound: 'at least',
  limit
})

export const suite: Suite = {
  secondsPerWorkload: 2,
  workloads: [literals, alternatives, objects, bindings],
  targets: [
    againstTsPattern(literals, 1.25),
    againstTsPattern(alternatives, 1.25),
    againstTsPattern(objects, 2.5),
    againstTsPattern(bindings, 2.5)
  ]
}
