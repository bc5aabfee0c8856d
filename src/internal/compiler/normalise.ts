/**
 * The first phase: checks a pattern, and flattens it into a clause. The clause keeps none of the pattern's objects or
 * arrays, so a later change to those does not reach the match.
 *
 * Primitives, predicates, arrays and objects are lowered here. A node is lowered by its own meaning, which calls back
 * for its parts. `depth` counts the patterns around the one at hand.
 */
import { isObject } from '../base/objects.js'
import { type Clause, type Draft, type Probe, probe, probesOf } from './clause.js'
import { fieldAt } from './field.js'
import { checkDepth, checkNoStranger, refuseSecondUse } from './mistakes.js'
import { isNode, isRest, takesAbsence } from './node.js'
import { ARRAY, OBJECT } from './operator.js'
import { INPUT, type Position, position } from './position.js'

export const normalise = (pattern: unknown, at = INPUT, depth = 0): Clause => {
  const draft: Draft = { shapes: [], actions: [], names: [] }
  lower(pattern, draft, at, depth)
  return draft
}

/** Adds to a draft the probes with which `pattern` tests the value at a position. */
export const lower = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  checkDepth(depth)
  if (!isObject(pattern)) draft.shapes.push(probe('literal', at, [pattern]))
  else if (typeof pattern === 'function') lowerPredicate(pattern, draft, at)
  else if (Array.isArray(pattern)) lowerArray(pattern, draft, at, depth + 1)
  else if (isNode(pattern)) pattern.meaning.lower(pattern, draft, at, depth + 1)
  else lowerObject(pattern, draft, at, depth + 1)
}

/**
 * Like `lower`, but even the shapes of the pattern become actions. It is for a value that is not to be computed until
 * the shapes of the case have passed: a slice, or the answer of an extractor.
 */
export const lowerAsActions = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  const clause = normalise(pattern, at, depth)
  for (const inner of probesOf(clause)) draft.actions.push(inner)
  declare(draft, clause.names)
}

/** Adds to the names that a draft binds, and refuses one that it has already. */
export const declare = (draft: Draft, names: ReadonlyArray<string>): void => {
  for (const name of names) {
    if (draft.names.includes(name)) refuseSecondUse(name)
    draft.names.push(name)
  }
}

const lowerPredicate = (predicate: object, draft: Draft, at: Position): void => {
  checkNoStranger(predicate)
  draft.actions.push(probe('predicate', at, predicate))
}

const lowerArray = (items: ReadonlyArray<unknown>, draft: Draft, at: Position, depth: number): void => {
  draft.shapes.push(probe('test', at, ARRAY))
  const rest = items.find(isRest)
  if (rest !== undefined) return rest.meaning.lowerItems!(items, draft, at, depth)
  draft.shapes.push(probe('literal', position(at, 'length'), [items.length]))
  for (let index = 0; index < items.length; index++) lower(items[index], draft, position(at, index), depth)
}

const lowerObject = (pattern: Record<PropertyKey, unknown>, draft: Draft, at: Position, depth: number): void => {
  checkNoStranger(pattern)
  draft.shapes.push(probe('test', at, OBJECT))
  // V8 runs this form of the loop three times as fast as one over `Object.keys`.
  for (const key in pattern) {
    if (Object.prototype.hasOwnProperty.call(pattern, key)) lowerField(pattern[key], draft, at, key, depth)
  }
  for (const key of Object.getOwnPropertySymbols(pattern)) lowerField(pattern[key], draft, at, key, depth)
}

const lowerField = (pattern: unknown, draft: Draft, parent: Position, key: PropertyKey, depth: number): void => {
  const at = fieldAt(parent, key)
  const start = draft.shapes.length
  lower(pattern, draft, at, depth)
  // An absent key reads as `undefined`, so a pattern that starts by rejecting that value has tested for the key too.
  const needsPresenceTest = !rejectsUndefined(draft.shapes[start]) && !takesAbsence(pattern)
  if (needsPresenceTest) draft.shapes.push(probe('present', at, undefined))
}

const rejectsUndefined = (shape: Probe | undefined): boolean =>
  shape?.kind === 'literal' ? !shape.operand.includes(undefined) : shape?.kind === 'test'
