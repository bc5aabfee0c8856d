/** Refuses a pattern for `X.namedRegex` that asks for a group which the expression lacks, and so would never match. */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { isNode } from '../compiler/node.js'
import { keysOfPattern, listNames } from './names.js'

/** The kinds of node that hand their own value to their parts. */
const SAME_VALUE = ['P.bind', 'P.and', 'P.or', 'P.not', 'P.optional', 'P.exact']

/** The keys that a pattern asks of its value. */
const keysAskedBy = (pattern: unknown): ReadonlyArray<string | symbol> => {
  if (isNode(pattern)) return SAME_VALUE.includes(pattern.kind) ? pattern.parts.flatMap(keysAskedBy) : []
  return isObject(pattern) && typeof pattern !== 'function' ? keysOfPattern(pattern) : []
}

/** The names of the groups. With an empty alternative the expression matches `''`, and any match lists them all. */
const groupsIn = ({ source, flags }: RegExp): ReadonlyArray<string> =>
  Object.keys(new RegExp(`|${source}`, flags).exec('')!.groups ?? {})

export const groupChecker = (re: RegExp): ((pattern: unknown) => void) => {
  const groups = groupsIn(re)
  const advice = groups.length > 0 ? `write ${listNames(groups)}` : 'name one, as in (?<name>…)'
  return (pattern) => {
    const unknown = keysAskedBy(pattern).find((key) => !groups.includes(key as string))
    if (unknown !== undefined) mistake(`${String(re)} has no group named "${String(unknown)}": ${advice}`)
  }
}
