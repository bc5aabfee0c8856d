// Seeded random matches over small types, each decided by running it on every value of its type.
import * as M from 'unapply-ts/Match'
import type { Problem } from './problem.js'
import { randomType } from './random/compounds.js'
import { LEAF_DECLARATIONS, likes } from './random/leaves.js'
import { call, type Dice, diceOf, generalise, type Written } from './random/model.js'

export const DECLARATIONS = `import type { Either } from 'fp-ts/Either'
import type { NonEmptyArray } from 'fp-ts/NonEmptyArray'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
type Brand<A> = A & { readonly brand: 'brand' }
${LEAF_DECLARATIONS}`

const MAX_CASES = 14

const testOf = ([, pattern]: Written) => M.is(pattern as never) as (value: unknown) => boolean

const generate = (dice: Dice): Problem | undefined => {
  const { chance, pick } = dice
  const input = randomType(dice)
  const cases: Array<Written> = []
  let missed = input.inhabitants
  while (missed.length > 0 && cases.length < MAX_CASES) {
    const one = pick(missed)
    const written = chance(0.8) ? one.spell() : generalise(dice, input, one)
    const matches = testOf(written)
    cases.push(written)
    missed = missed.filter(({ value }) => !matches(value))
  }
  if (cases.length < 2) return undefined
  // Without its last case a complete match is as near to complete as can be.
  if (missed.length === 0 && chance(0.4)) cases.pop()
  const isTaken = testOf(call('or', ...cases))
  return {
    type: input.source,
    cases: cases.map(([source]) => source),
    exhaustive: input.inhabitants.every(({ value }) => isTaken(value) && likes(value).every(isTaken))
  }
}

export const randomProblems = (seed: number, count: number): Array<Problem> => {
  const dice = diceOf(seed)
  const problems: Array<Problem> = []
  while (problems.length < count) {
    try {
      const problem = generate(dice)
      if (problem) problems.push(problem)
    } catch (error) {
      // The type had too many values to try them all.
      if (!(error instanceof RangeError)) throw error
    }
  }
  return problems
}
