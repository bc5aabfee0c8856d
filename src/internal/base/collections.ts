/** Recognising collections, whichever realm made them. Jest, for one, runs its tests in a realm of their own. */
import { isObject } from './objects.js'

type Collection = MapConstructor | SetConstructor

const isInstance = (collection: Collection, value: unknown): boolean => {
  if (!isObject(value)) return false
  // The test below throws for each miss, which is slow, and also for a Proxy round a collection.
  if (value instanceof Object) return value instanceof collection
  if (!(Symbol.toStringTag in value)) return false
  try {
    collection.prototype.has.call(value, undefined)
    return true
  } catch {
    return false
  }
}

export const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> => isInstance(Map, value)

export const isSet = (value: unknown): value is ReadonlySet<unknown> => isInstance(Set, value)

/** An array, a Map, a Set, a Date and the like keep their contents elsewhere than in their keys. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]'
