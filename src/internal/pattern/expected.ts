/** What a step wants, in words. */
import type { Step } from '../compiler/clause.js'
import type { Position } from '../compiler/position.js'
import { ARRAY, type Descriptor, OBJECT } from '../compiler/test.js'
import { show } from './show.js'
import { AT_LEAST, INSTANCE_OF, isTest, NO_OTHER_KEY, RECORD } from './tests.js'

/** By kind, for the arguments as shown. */
const WORDS: Readonly<Record<string, (first: string, second: string) => string>> = {
  'P.defined': () => 'a value other than null and undefined',
  'P.integer': () => 'a whole number',
  'P.finite': () => 'a finite number',
  'P.startsWith': (prefix) => `a string that starts with ${prefix}`,
  'P.endsWith': (suffix) => `a string that ends with ${suffix}`,
  'P.includes': (part) => `a string that includes ${part}`,
  'P.gt': (bound) => `a number greater than ${bound}`,
  'P.gte': (bound) => `a number of at least ${bound}`,
  'P.lt': (bound) => `a number less than ${bound}`,
  'P.lte': (bound) => `a number of at most ${bound}`,
  'P.between': (low, high) => `a number from ${low} to ${high}`
}

const describe = (test: Descriptor): string => {
  if (test === OBJECT) return 'an object'
  if (test === ARRAY) return 'an array'
  if (test.meaning === RECORD) return 'a record'
  if (test.meaning === NO_OTHER_KEY) return `an object with no keys but ${show(Object.keys(test.args[0] as object))}`
  const [first = '', second = ''] = test.args.map((argument) => show(argument))
  if (test.meaning === INSTANCE_OF) return `an instance of ${first}`
  // What is left is a node, and the only ones without words are `P.string` and its like.
  const kind = isTest(test) ? test.kind : ''
  return WORDS[kind]?.(first, second) ?? `a ${kind.slice('P.'.length)}`
}

export const matching = (pattern: unknown): string => `a value that matches ${show(pattern)}`

const wordsFor = ({ kind, at, operand, origin }: Step): string => {
  if (origin !== undefined) return matching(origin)
  if (kind === 'literal') return operand.map((value) => show(value)).join(' or ') || 'no value at all'
  if (kind === 'test') return describe(operand)
  return kind === 'present' ? 'the key to be present' : `a value that passes ${showPredicate(operand, at)}`
}

/** Shown where it was written, since a function takes the name of its key. */
const showPredicate = (predicate: unknown, { derivation, operand }: Position): string =>
  show(predicate, derivation ? undefined : (operand as PropertyKey))

/** The length in an array pattern is no key that the user wrote, so the array itself is blamed. */
export const expectedOf = (step: Step, clause: ReadonlyArray<Step>): { at: Position; expected: string } => {
  const { kind, at, operand } = step
  const before = clause[clause.indexOf(step) - 1]
  if (before?.operand !== ARRAY || before.at !== at.parent || at.operand !== 'length')
    return { at, expected: wordsFor(step) }
  const length = kind === 'test' && operand.meaning === AT_LEAST ? `at least ${show(operand.args[0])}` : wordsFor(step)
  return { at: before.at, expected: `an array of length ${length}` }
}
