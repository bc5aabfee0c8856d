/** Recognising collections, whichever realm made them. Jest, for one, runs its tests in a realm of their own. */
import { isObject } from './objects.js'

type Collection = MapConstructor | SetConstructor

const isInstance = (collection: Collection, value: unknown): boolean => {
  if (!isObject(value)) return false
  // For an object of this realm, `instanceof` is right and fast, and also sees through a Proxy.
  if (value instanceof Object) return value instanceof collection
  // For any other, only a call of one of the collection's methods tells. A throw is slow, so plain objects stop here.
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

/** Whether an object keeps its contents in its keys. An array, a Map, a Set, a Date and the like do not. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]'
