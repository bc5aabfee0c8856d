import { describe, expect, test } from 'vitest'
import { record } from '../support/calls.js'
import { checkCompiled } from '../support/compiling.js'
import { faultOf } from '../support/conformance.js'
import corpus from '../support/data/matches.json'
import { quickProblems } from '../support/problems.js'
import { compileCases, SPELLINGS } from '../support/source.js'

describe('compiled matches agree with the reference on results and on calls of user code', () => {
  test.each([
    ['light', 600],
    ['overlapping', 30],
    ['heavy', 3],
    ['wide', 3]
  ])('%s', (sort, numRuns) => {
    const tally = checkCompiled(quickProblems(sort), { seed: 1, numRuns })
    expect(tally.compiled).toBeGreaterThan(0.7 * tally.matches)
    expect(tally.delegated).toBeLessThan(tally.cases / 2)
    expect(tally.probed).toBeGreaterThan(0)
  })
})

test.each(Object.keys(SPELLINGS))('compiled matches give the answers that Scala gave: %s', (spelling) => {
  const results = corpus.map(({ cases }) => compileCases(cases, spelling))
  const faults = corpus.flatMap(({ runs }, index) => {
    const match = results[index].load(results[index].code)
    return runs.map((run) =>
      faultOf(
        run,
        record(() => match(run.input))
      )
    )
  })
  expect(faults).toHaveLength(5000)
  expect(faults.filter(Boolean)).toEqual([])
  const whole = results.filter(({ compiled, delegated }) => compiled === 1 && delegated.length === 0)
  expect(whole.length).toBeGreaterThanOrEqual(0.9 * corpus.length)
})
