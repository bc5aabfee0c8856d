/** `M.cases` in `PF.collect`, with and without the plugin, beside a loop and ts-pattern in a `flatMap`. */
import { againstBaseline, INLINE_COMPILED, type Suite } from '../harness/suite.js'
import { collecting } from '../workloads/collect.js'

const hundred = collecting(100)

/** The shortest list shows the cost of making the cases, and the longest that of compiling them once they are hot. */
const workloads = [collecting(2), hundred, collecting(2000)]

export const suite: Suite = {
  secondsPerWorkload: 2,
  workloads,
  targets: [
    againstBaseline(hundred, 1.5, INLINE_COMPILED),
    ...workloads.map(({ name }): Suite['targets'][number] => ({
      name: `${name}: speed against ts-pattern`,
      measure: (time) => time('ts-pattern', name) / time('inline', name),
      bound: 'at least',
      limit: 1
    }))
  ]
}
