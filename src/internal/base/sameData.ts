/** Comparing what two calls of one extractor gave, since each call may make its arrays and objects anew. */
import { isClassless, isObject } from './objects.js'

/** Deeper data counts as different, so that a cycle cannot keep the comparison going. */
const MAX_COMPARED_DEPTH = 100

const isData = (value: object): boolean => Array.isArray(value) || (typeof value === 'object' && isClassless(value))

/** Arrays, plain objects and dates are compared by their contents, and all else by identity. */
export const isSameData = (a: unknown, b: unknown, depth = 0): boolean => {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if (!isObject(a) || !isObject(b) || depth > MAX_COMPARED_DEPTH) return false
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Reflect.ownKeys(a)
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key], depth + 1))
  )
}
