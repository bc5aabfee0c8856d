/** Matches that use more of the pattern language, and one that runs after others like it. */
import { againstBaseline, INLINE_COMPILED, type Suite } from '../harness/suite.js'
import { afterNeighbours, predictable, rewrite } from '../workloads/rewrite.js'
import { router } from '../workloads/router.js'

export const suite: Suite = {
  secondsPerWorkload: 4,
  workloads: [router, rewrite, predictable, afterNeighbours],
  targets: [
    againstBaseline(router, 1.5),
    againstBaseline(rewrite, 1.5),
    againstBaseline(predictable, 1.5),
    againstBaseline(afterNeighbours, 2),
    againstBaseline(router, 2, INLINE_COMPILED),
    againstBaseline(rewrite, 2, INLINE_COMPILED)
  ]
}
