/**
 * An inline match meets its patterns anew on every call, and most of them fail on a literal. Screening finds that out
 * from the pattern as written, so that only the few survivors are normalised.
 */
import { checkDepth, isPlain } from '../compiler/mistakes.js'
import { isNode, isRest, type Node } from '../compiler/node.js'
import { isObject } from '../base/objects.js'

/**
 * `false` only if a shape of the pattern rules the value out. It runs no user code, and lets through whatever it cannot
 * judge, mistakes included, for `normalise` to deal with.
 */
export const mayMatch = (pattern: unknown, value: unknown, depth = 0): boolean => {
  checkDepth(depth)
  if (!isObject(pattern)) return pattern === value || Number.isNaN(pattern)
  if (typeof pattern === 'function') return true
  if (Array.isArray(pattern)) return arrayMayMatch(pattern, value, depth + 1)
  if (isNode(pattern)) return nodeMayMatch(pattern, value, depth + 1)
  return !isPlain(pattern) || objectMayMatch(pattern, value, depth + 1)
}

const objectMayMatch = (pattern: Record<string, unknown>, value: unknown, depth: number): boolean => {
  if (!isObject(value)) return false
  for (const key in pattern) {
    if (Object.prototype.hasOwnProperty.call(pattern, key) && !mayMatch(pattern[key], value[key], depth)) return false
  }
  return true
}

const arrayMayMatch = (items: ReadonlyArray<unknown>, value: unknown, depth: number): boolean => {
  if (!Array.isArray(value)) return false
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (isRest(item)) return true
    if (index >= value.length || !mayMatch(item, value[index], depth)) return false
  }
  return items.length === value.length
}

const nodeMayMatch = (node: Node, value: unknown, depth: number): boolean => {
  switch (node.kind) {
    case 'test':
      return Boolean(node.test(value))
    case 'bind':
      return mayMatch(node.pattern, value, depth)
    case 'and':
      return node.patterns.every((pattern) => mayMatch(pattern, value, depth))
    case 'or':
      // Below the top, alternatives other than literals may have to wait for a predicate to their left.
      return node.patterns.some((pattern) => (depth > 1 && isObject(pattern)) || mayMatch(pattern, value, depth))
    default:
      return true
  }
}
