/** Matches as a team writes them: with enums, predicates, extractors and the library itself in modules of their own. */
import * as O from 'fp-ts/Option'
import { MEAN } from '../harness/figures.js'
import { againstBaseline, INLINE_COMPILED, type Suite, type Workload } from '../harness/suite.js'
import * as byHand from '../workloads/modules/byHand.js'
import { Role, Status } from '../workloads/modules/enums.js'
import type { Visit } from '../workloads/modules/model.js'
import { type Row, ROWS } from '../workloads/modules/rows.js'
import { extractor } from '../workloads/modules/withExtractor.js'
import * as withOurs from '../workloads/modules/withOurs.js'
import { reexported } from '../workloads/modules/withPrelude.js'
import * as withTsPattern from '../workloads/modules/withTsPattern.js'
import { INPUT_COUNT, pick, seeded } from '../workloads/random.js'

const inputs = (): ReadonlyArray<Visit> => {
  const random = seeded(12)
  const check = () => ({ isDone: random(4) > 0, severity: random(10) })
  return Array.from({ length: INPUT_COUNT }, () => ({
    user: random(4),
    role: pick(random, Object.values(Role)),
    isStaff: random(2) === 0,
    path: pick(random, [['posts'], ['posts', `${random(2000)}`], ['posts', 'new'], ['about']]),
    post: {
      author: random(4),
      status: pick(random, [Status.Draft, Status.Review, Status.Published]),
      isLocked: random(2) === 0,
      words: random(1000),
      editor: random(2) === 0 ? O.none : O.some(random(100)),
      checks: Array.from({ length: random(8) }, check)
    }
  }))
}

const ours = { ...withOurs, reexported, extractor }

const contender = (functions: Record<Row, (visit: Visit) => number>, row: Row) => () => functions[row]

const workloads = (Object.keys(ROWS) as Array<Row>).map((row): Workload<Visit, number> => ({
  name: ROWS[row].title,
  inputs,
  precompiled: [INLINE_COMPILED],
  contenders: {
    'hand-written': contender(byHand, row),
    inline: contender(ours, row),
    'ts-pattern': contender(withTsPattern, row)
  }
}))

export const suite: Suite = {
  secondsPerWorkload: 2,
  workloads,
  targets: [
    againstBaseline({ name: MEAN }, 1.5, INLINE_COMPILED),
    ...workloads.map((workload) => againstBaseline(workload, 2.5, INLINE_COMPILED))
  ]
}
