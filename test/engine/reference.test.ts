import fc from 'fast-check'
import * as X from 'unapply-ts/Extractor'
import { expect, test } from 'vitest'
import corpus from '../support/data/matches.json'
import { build, KINDS } from '../support/build.js'
import { record } from '../support/calls.js'
import { faultsOf } from '../support/conformance.js'
import { checkAgainstReference } from '../support/differential.js'
import { quickProblems, shrinkableProblems } from '../support/problems.js'
import { reference } from '../support/reference.js'

test('the reference matcher gives the answers that Scala gave', () => {
  const faults = corpus.flatMap(({ cases, runs }) => faultsOf(runs, reference(cases)))
  expect(faults).toHaveLength(5000)
  expect(faults.filter(Boolean)).toEqual([])
})

test('every form agrees with the reference on results and on calls of user code', () => {
  const tally = checkAgainstReference(shrinkableProblems('light'), { seed: 1, numRuns: 900 })
  expect(tally.generated).toBe(tally.problems)
  expect(tally.hits).toBeGreaterThan(tally.inputs / 3)
  expect(tally.misses).toBeGreaterThan(tally.inputs / 10)
  expect(tally.throws).toBeGreaterThan(0)
  expect(tally.kinds).toEqual(new Set(KINDS))
})

test('so does a search over several rests or holes', () => {
  const tally = checkAgainstReference(shrinkableProblems('searching'), { seed: 1, numRuns: 200 })
  expect(tally.hits).toBeGreaterThan(tally.inputs / 5)
  expect(tally.misses).toBeGreaterThan(tally.inputs / 10)
})

test('so do cases that read the same keys in other orders, and handlers that change them', () => {
  const tally = checkAgainstReference(quickProblems('overlapping'), { seed: 1, numRuns: 80 })
  expect(tally.split).toBeGreaterThan(0)
  expect(tally.hits).toBeGreaterThan(tally.inputs / 10)
})

test('what a named pattern prints, it matches', () => {
  let printed = 0
  const printsBack = ({ cases, inputs }) => {
    for (const { pattern } of cases) {
      for (const syntax of [pattern, ['and', ['type', 'Thing'], pattern]]) {
        const { getOption, reverseGet } = X.fromPattern()(build(syntax))
        const found = reverseGet ? inputs.map((input) => record(() => getOption(input)).result) : []
        for (const { value } of found.filter((option) => option?._tag === 'Some')) {
          expect(getOption(reverseGet(value))._tag).toBe('Some')
          printed++
        }
      }
    }
  }
  fc.assert(fc.property(quickProblems('light'), printsBack), { seed: 1, numRuns: 1500 })
  expect(printed).toBeGreaterThan(1000)
})

test('what a named pattern sets, it finds, and setting what it found changes nothing', () => {
  let written = 0
  const writesBack = ({ cases, inputs }) => {
    for (const { pattern } of cases) {
      const { getOption, set } = X.fromPattern()(build(pattern))
      const hits = inputs.flatMap((input) => {
        const found = set && record(() => getOption(input)).result
        return found?._tag === 'Some' ? [{ input, bindings: found.value }] : []
      })
      for (const [index, { input, bindings }] of hits.entries()) {
        expect(set(bindings)(input)).toBe(input)
        const { result, thrown } = record(() => set(bindings)(hits.at(index - 1).input))
        const found = thrown ? undefined : record(() => getOption(result)).result
        if (found?._tag !== 'Some' || Object.is(result, hits.at(index - 1).input)) continue
        expect(found.value).toEqual(bindings)
        written++
      }
    }
  }
  fc.assert(fc.property(quickProblems('light'), writesBack), { seed: 1, numRuns: 1500 })
  expect(written).toBeGreaterThan(300)
})

test.each(['heavy', 'wide'])('so does a %s match, which is split into pieces', (sort) => {
  const tally = checkAgainstReference(quickProblems(sort), { seed: 1, numRuns: 15 })
  // Whatever such a match generates is a piece, and a table of bare handlers needs none.
  expect(tally.generated).toBeGreaterThan(0.5 * tally.problems)
  expect(tally.split).toBeGreaterThan(tally.problems / 3)
  expect(tally.hits).toBeGreaterThan(tally.inputs / 5)
  expect(tally.misses).toBeGreaterThan(tally.inputs / 10)
})
