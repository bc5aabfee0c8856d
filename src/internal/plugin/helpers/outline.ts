/** What compiled code may have to ask about an unknown pattern, apart from whether it matches. */
import { isObject } from '../../base/objects.js'
import type { Draft } from '../../compiler/clause.js'
import { isNode, isRest, type PatternNode } from '../../compiler/node.js'
import { INPUT } from '../../compiler/position.js'
import type { Cached } from '../../pattern/reading.js'
import type { Bindings } from '../../runtime/case.js'
import { type Found, refuseStranger } from './unknown.js'

type Patterns = ReadonlyArray<unknown>

/** The nodes and the predicates that plain objects and arrays hold. */
const leavesOf = (pattern: unknown): Patterns => {
  if (!isObject(pattern)) return []
  const isLeaf = typeof pattern === 'function' || isNode(pattern)
  return isLeaf ? [pattern] : Reflect.ownKeys(pattern).flatMap((key) => leavesOf(pattern[key]))
}

const draftOf = (node: PatternNode): Draft => {
  const draft: Draft = { shapes: [], actions: [], names: [] }
  if (isRest(node)) node.meaning.lowerItems!([node], draft, INPUT, 1)
  else (node as PatternNode).meaning.lower(node, draft, INPUT, 1)
  return draft
}

/** Whether a pattern calls no user code and binds nothing, and so is tested before the predicates of its case. */
export const isShape = (pattern: unknown): boolean =>
  !isObject(pattern) || leavesOf(pattern).every((leaf) => isNode(leaf) && draftOf(leaf).actions.length === 0)

const bindEach = (patterns: Patterns, valueOf: (name: string) => unknown): Found => {
  if (!patterns.some(isObject)) return true
  const names = patterns.flatMap(leavesOf).flatMap((leaf) => (isNode(leaf) ? draftOf(leaf).names : []))
  return names.length === 0 || Object.fromEntries(names.map((name) => [name, valueOf(name)]))
}

/** What patterns under `P.optional` bind when there is no value. */
export const absentBindings = (...patterns: Patterns): Found => bindEach(patterns, () => undefined)

/** What patterns under `P.every` and its like bind, given what they have found in each item. */
export const gatheredBindings = (rows: ReadonlyArray<Bindings>, ...patterns: Patterns): Found =>
  bindEach(patterns, (name) => rows.map((row) => row[name]))

/** A stored match copies its patterns when it is made, and refuses a stranger then. */
export const copyPattern = (pattern: unknown): unknown => {
  if (!isObject(pattern)) return pattern
  const cached: Cached = { cache: {} }
  if (Array.isArray(pattern)) return Object.assign(Array.from(pattern, copyPattern), cached)
  if (isNode(pattern)) {
    // A shorthand would otherwise make new nodes, with no cache, at each call.
    const { expand } = pattern.meaning as { readonly expand?: (node: PatternNode) => unknown }
    return expand ? copyPattern(expand(pattern)) : { ...pattern, ...cached, parts: pattern.parts.map(copyPattern) }
  }
  refuseStranger(pattern)
  if (typeof pattern === 'function') return pattern
  return Object.fromEntries(Reflect.ownKeys(pattern).map((key) => [key, copyPattern(pattern[key])]))
}

/** Copies the first rest among `others`, with `test` as its part. To call `P.rest` would bring it into every bundle. */
export const anotherRest = (test: unknown, ...others: Patterns): unknown => ({ ...others.find(isRest), parts: [test] })
