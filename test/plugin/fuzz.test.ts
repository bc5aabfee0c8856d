import { describe, expect, test } from 'vitest'
import { checkCompiled } from '../support/compiling.js'
import { faultsOf } from '../support/conformance.js'
import corpus from '../support/data/matches.json'
import { quickProblems } from '../support/problems.js'
import { compileCases } from '../support/source.js'
import { checkSurroundings } from '../support/surroundings.js'

describe('compiled matches agree with the reference on results and on calls of user code', () => {
  test.each([
    ['light', 250],
    ['overlapping', 15],
    ['heavy', 2],
    ['wide', 2]
  ])('%s', (sort, numRuns) => {
    const tally = checkCompiled(quickProblems(sort), { seed: 1, numRuns })
    expect(tally.compiled).toBeGreaterThan(0.7 * tally.matches)
    expect(tally.delegated).toBeLessThan(0.6 * tally.cases)
    expect(tally.withUnknowns).toBeGreaterThan(0)
  })
})

test('a program does the same wherever its matches stand, in each format', () => {
  expect(checkSurroundings({ seed: 1, numRuns: 40 })).toBeGreaterThan(1000)
})

test.each(['stored', 'inline', 'inline, in an expression', 'flow', 'cases'])(
  'compiled matches give the answers that Scala gave: %s',
  (spelling) => {
    const results = corpus.map(({ cases }) => compileCases(cases, spelling))
    const faults = corpus.flatMap(({ runs }, index) => faultsOf(runs, results[index].load(results[index].code)))
    expect(faults).toHaveLength(5000)
    expect(faults.filter(Boolean)).toEqual([])
    const whole = results.filter(({ compiled, delegated }) => compiled === 1 && delegated.length === 0)
    expect(whole.length).toBeGreaterThanOrEqual(0.9 * corpus.length)
  }
)
