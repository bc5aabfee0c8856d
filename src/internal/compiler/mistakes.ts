/** The mistakes that a pattern of any kind can have. Stored and inline matches both check for them. */
import { mistake } from '../base/arguments.js'
import { isClassless } from '../base/objects.js'
import { adviceFor } from './advice.js'
import { isStranger, type Suspect, TS_PATTERN } from './strangers.js'

/** Patterns are walked by recursion, and one that contains itself must end in a clear error. */
const MAX_DEPTH = 1000

export const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) throw new RangeError(`A pattern may nest ${MAX_DEPTH} deep at most: use P.lazy for recursion`)
}

export const refuseSecondUse = (name: string): never =>
  mistake(`${JSON.stringify(name)} is bound twice: use two names and a guard`)

/** Only its source tells a frozen class from a frozen function. Compiled code leaves it to the call to throw. */
const isFrozenClass = (f: Suspect): boolean =>
  f.prototype !== undefined &&
  f !== Boolean &&
  Object.isFrozen(f) &&
  typeof f === 'function' &&
  /^class\b|\[native code]\s*}$/.test(Function.toString.call(f))

/** Refuses an object or a function that only looks like a pattern, such as a schema or a class. */
export const checkNoStranger = (pattern: Suspect): void => {
  if (isStranger(pattern) || isFrozenClass(pattern)) mistake(adviceFor(pattern))
}

/**
 * A quick test that is true of every object that is a stranger, and of few others. An inline match runs it at each
 * call. It walks the keys that the object has, which costs less than reading each telltale key that it lacks.
 */
export const isSuspect = (pattern: Suspect): boolean => {
  for (const key in pattern) {
    const isOfOptic = key === 'getOption' || key === 'reverseGet' || key === 'modifyF'
    if (isOfOptic || key === 'decode' || key === 'equals') return true
  }
  return pattern['~standard'] !== undefined || TS_PATTERN in pattern || !isClassless(pattern)
}
