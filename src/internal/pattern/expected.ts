/** Says in words what a probe expects, for `PF.explain`. */
import type { Probe } from '../compiler/clause.js'
import { isNode } from '../compiler/node.js'
import type { Test } from '../compiler/operator.js'
import type { Position } from '../compiler/position.js'
import { show } from './show.js'

/** The words for each operator, given its arguments as text. */
const WORDS: Readonly<Record<string, (first?: string, second?: string) => string>> = {
  string: () => 'a string',
  number: () => 'a number',
  boolean: () => 'a boolean',
  bigint: () => 'a bigint',
  symbol: () => 'a symbol',
  object: () => 'an object',
  array: () => 'an array',
  defined: () => 'a value other than null and undefined',
  instanceOf: (name) => `an instance of ${name}`,
  noOtherKey: (keys) => `an object with no keys but ${keys}`,
  atLeast: (count) => `at least ${count}`,
  integer: () => 'a whole number',
  finite: () => 'a finite number',
  startsWith: (prefix) => `a string that starts with ${prefix}`,
  endsWith: (suffix) => `a string that ends with ${suffix}`,
  includes: (text) => `a string that includes ${text}`,
  gt: (limit) => `a number greater than ${limit}`,
  gte: (limit) => `a number of at least ${limit}`,
  lt: (limit) => `a number less than ${limit}`,
  lte: (limit) => `a number of at most ${limit}`,
  between: (low, high) => `a number from ${low} to ${high}`
}

export const matching = (pattern: unknown): string => `a value that matches ${show(pattern)}`

const wordsForTest = (test: Test): string => {
  const { op } = test.meaning
  const words = WORDS[op]
  // A test with no words is either a pattern, which can be shown, or is named after the collection that it tests for.
  if (words === undefined) return isNode(test) ? matching(test) : `a ${op}`
  const args = op === 'noOtherKey' ? [Object.keys(test.args[0] as object)] : test.args
  return words(...args.map((argument) => show(argument)))
}

/** A function that is written at a key takes the name of that key, which `show` must know so as to pass it over. */
const showPredicate = (predicate: unknown, { derivation, operand }: Position): string =>
  show(predicate, derivation ? undefined : (operand as PropertyKey))

const wordsFor = ({ kind, at, operand, origin }: Probe): string => {
  if (origin !== undefined) return matching(origin)
  if (kind === 'literal') return operand.map((value) => show(value)).join(' or ') || 'no value at all'
  if (kind === 'test') return wordsForTest(operand)
  if (kind === 'present') return 'the key to be present'
  return `a value that passes ${showPredicate(operand, at)}`
}

/** What a failed probe of a clause expected, and where. For the length of an array pattern, that is at the array. */
export const expectedOf = (failed: Probe, probes: ReadonlyArray<Probe>): { at: Position; expected: string } => {
  const { at } = failed
  const previous = probes[probes.indexOf(failed) - 1]
  const followsArrayTest = previous?.kind === 'test' && previous.operand.meaning.op === 'array'
  const isLengthOfArray = followsArrayTest && previous.at === at.parent && at.operand === 'length'
  return isLengthOfArray
    ? { at: previous.at, expected: `an array of length ${wordsFor(failed)}` }
    : { at, expected: wordsFor(failed) }
}
