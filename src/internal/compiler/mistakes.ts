/** What can be wrong with any pattern. */
import { mistake } from '../base/arguments.js'
import { isClassless } from '../base/objects.js'
import { adviceFor } from './advice.js'
import { isStranger, type Suspect, TS_PATTERN } from './strangers.js'

const MAX_DEPTH = 1000

export const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) throw new RangeError(`A pattern may nest ${MAX_DEPTH} deep at most: use P.lazy for recursion`)
}

export const refuseSecondUse = (name: string): never =>
  mistake(`${JSON.stringify(name)} is bound twice: use two names and a guard`)

/** Refuses an object that holds no fields to match, or a function that is no predicate. */
export const checkNoStranger = (pattern: Suspect): void => {
  if (isStranger(pattern)) mistake(adviceFor(pattern))
}

/** Whether an object may be a stranger. A walk over a few keys costs less than a read of each absent one. */
export const isSuspect = (pattern: Suspect): boolean => {
  for (const key in pattern) {
    const isOfOptic = key === 'getOption' || key === 'reverseGet' || key === 'modifyF'
    if (isOfOptic || key === 'decode' || key === 'equals') return true
  }
  return pattern['~standard'] !== undefined || TS_PATTERN in pattern || !isClassless(pattern)
}
