/** The names that a pattern binds, found without running any of the user's code. */
import { isObject } from '../base/objects.js'
import { isNode } from '../compiler/node.js'

/** The keys of an object pattern, in the order in which it is matched. */
export const keysOfPattern = (fields: object): ReadonlyArray<string | symbol> => Reflect.ownKeys({ ...fields })

/** The names in a pattern that has passed `normalise`. One that several alternatives bind is listed once for each. */
export const boundNames = (pattern: unknown): ReadonlyArray<string> => {
  if (!isObject(pattern) || typeof pattern === 'function') return []
  if (!isNode(pattern)) return keysOfPattern(pattern).flatMap((key) => boundNames(pattern[key]))
  const within = pattern.parts.flatMap(boundNames)
  return pattern.kind === 'P.bind' ? [pattern.args[0] as string, ...within] : within
}

/** Names for a message, such as `"a" or "b"`. */
export const listNames = (names: ReadonlyArray<string>): string =>
  [...new Set(names)].map((name) => JSON.stringify(name)).join(' or ')
