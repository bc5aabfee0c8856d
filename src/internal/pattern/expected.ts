/** What a probe wants, in words. */
import type { Probe } from '../compiler/clause.js'
import type { Position } from '../compiler/position.js'
import type { Test } from '../compiler/operator.js'
import { show } from './show.js'

/** By operator, for the arguments as shown. Any other is the name of a type. */
const WORDS: Readonly<Record<string, (first?: string, second?: string) => string>> = {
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
  includes: (part) => `a string that includes ${part}`,
  gt: (bound) => `a number greater than ${bound}`,
  gte: (bound) => `a number of at least ${bound}`,
  lt: (bound) => `a number less than ${bound}`,
  lte: (bound) => `a number of at most ${bound}`,
  between: (low, high) => `a number from ${low} to ${high}`
}

const describe = ({ meaning: { op }, args }: Test): string =>
  WORDS[op]?.(...args.map((argument) => show(op === 'noOtherKey' ? Object.keys(argument as object) : argument))) ??
  `a ${op}`

export const matching = (pattern: unknown): string => `a value that matches ${show(pattern)}`

const wordsFor = ({ kind, at, operand, origin }: Probe): string => {
  if (origin !== undefined) return matching(origin)
  if (kind === 'literal') return operand.map((value) => show(value)).join(' or ') || 'no value at all'
  if (kind === 'test') return describe(operand)
  return kind === 'present' ? 'the key to be present' : `a value that passes ${showPredicate(operand, at)}`
}

/** Shown where it was written, since a function takes the name of its key. */
const showPredicate = (predicate: unknown, { derivation, operand }: Position): string =>
  show(predicate, derivation ? undefined : (operand as PropertyKey))

/** The length in an array pattern is no key that the user wrote, so the array itself is blamed. */
export const expectedOf = (probe: Probe, clause: ReadonlyArray<Probe>): { at: Position; expected: string } => {
  const { at } = probe
  const before = clause[clause.indexOf(probe) - 1]
  const isLength =
    before?.kind === 'test' &&
    before.operand.meaning.op === 'array' &&
    before.at === at.parent &&
    at.operand === 'length'
  return isLength
    ? { at: before.at, expected: `an array of length ${wordsFor(probe)}` }
    : { at, expected: wordsFor(probe) }
}
