/** Matches too wide for one function, beside a hand-written `Map` of handlers. */
import { againstBaseline, type Suite } from '../harness/suite.js'
import { mixedKeys, oneKey, twoKeys } from '../workloads/wide.js'

export const suite: Suite = {
  secondsPerWorkload: 4,
  workloads: [oneKey, twoKeys, mixedKeys],
  targets: [
    againstBaseline(oneKey, 2.5),
    againstBaseline(twoKeys, 2.5),
    againstBaseline(mixedKeys, 2),
    {
      name: `${mixedKeys.name}: jitless speed against trying cases in turn`,
      measure: (time) => time('in turn', mixedKeys.name) / time('jitless', mixedKeys.name),
      bound: 'at least',
      limit: 1
    }
  ]
}
