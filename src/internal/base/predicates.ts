/** A promise is truthy, so a predicate that gave one would accept everything. */
import { checkFunction, mistake } from './arguments.js'
import { isObject } from './objects.js'

const isPromise = (value: unknown): boolean => isObject(value) && typeof value.then === 'function'

/** The same predicate, except that it throws if its answer is a promise. */
export const checkPredicate = <Args extends ReadonlyArray<unknown>>(
  role: string,
  predicate: (...args: Args) => boolean
): ((...args: Args) => boolean) => {
  checkFunction(role, predicate)
  return (...args) => {
    const answer = predicate(...args)
    return isPromise(answer) ? mistake(`${role} must give a boolean, not a promise: await the answer first`) : answer
  }
}
