/** `collect` over a list, with two cases that are written in the call and use its local variable. */
import { pipe } from 'fp-ts/function'
import { match as tsMatch } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import type { Workload } from '../harness/suite.js'
import { pick, seeded } from './random.js'

type Job = { readonly state: 'queued' | 'running' | 'done' | 'failed'; readonly tries: number }

const STATES = ['queued', 'running', 'done', 'failed'] as const

/** In all the lists together, as many as the other workloads have inputs. */
const JOB_COUNT = 16_000

export const collecting = (length: number): Workload<ReadonlyArray<Job>, ReadonlyArray<number>> => ({
  name: `${length} items`,
  inputs: () => {
    const random = seeded(10)
    const job = (): Job => ({ state: pick(random, STATES), tries: random(10) })
    return Array.from({ length: JOB_COUNT / length }, () => Array.from({ length }, job))
  },
  precompiled: ['inline, compiled'],
  contenders: {
    'hand-written': () => (jobs) => {
      const base = jobs[0]!.tries
      const results: Array<number> = []
      for (const job of jobs) {
        if (job.state === 'failed') results.push(base + job.tries)
        else if (job.state === 'running') results.push(base - job.tries)
      }
      return results
    },
    inline: () => (jobs) => {
      const base = jobs[0]!.tries
      return pipe(
        jobs,
        PF.collect(
          M.cases(
            M.when({ state: 'failed' }, (job) => base + job.tries),
            M.when({ state: 'running' }, (job) => base - job.tries)
          )
        )
      )
    },
    'ts-pattern': () => (jobs) => {
      const base = jobs[0]!.tries
      return jobs.flatMap((one) =>
        tsMatch(one)
          .with({ state: 'failed' }, (job) => [base + job.tries])
          .with({ state: 'running' }, (job) => [base - job.tries])
          .otherwise(() => [])
      )
    }
  }
})
