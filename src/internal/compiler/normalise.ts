/** First phase: checks a pattern and flattens it into a clause, which shares nothing that its author could change. */
import { isObject } from '../base/objects.js'
import { type Clause, type Draft, type Probe, probe, probesOf } from './clause.js'
import { fieldAt } from './field.js'
import { checkDepth, checkNoStranger, refuseSecondUse } from './mistakes.js'
import { isNode, isRest, takesAbsence } from './node.js'
import { INPUT, type Position, position } from './position.js'
import { ARRAY, OBJECT } from './operator.js'

export const normalise = (pattern: unknown, at = INPUT, depth = 0): Clause => {
  const draft: Draft = { shapes: [], actions: [], names: [] }
  lower(pattern, draft, at, depth)
  return draft
}

/** Adds what `pattern` asks of the value `at` a position to a clause. */
export const lower = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  checkDepth(depth)
  if (!isObject(pattern)) draft.shapes.push(probe('literal', at, [pattern]))
  else if (typeof pattern === 'function') {
    checkNoStranger(pattern)
    draft.actions.push(probe('predicate', at, pattern))
  } else if (Array.isArray(pattern)) lowerArray(pattern, draft, at, depth + 1)
  else if (isNode(pattern)) pattern.meaning.lower(pattern, draft, at, depth + 1)
  else lowerObject(pattern, draft, at, depth + 1)
}

/** A slice or a focus waits for its turn among the actions, and then its own shapes go first. */
export const lowerAsActions = (pattern: unknown, draft: Draft, at: Position, depth: number): void => {
  const clause = normalise(pattern, at, depth)
  for (const inner of probesOf(clause)) draft.actions.push(inner)
  declare(draft, clause.names)
}

export const declare = (draft: Draft, names: ReadonlyArray<string>): void => {
  for (const name of names) draft.names.push(draft.names.includes(name) ? refuseSecondUse(name) : name)
}

const lowerArray = (items: ReadonlyArray<unknown>, draft: Draft, at: Position, depth: number): void => {
  draft.shapes.push(probe('test', at, ARRAY))
  const rest = items.find(isRest)
  if (rest !== undefined) return rest.meaning.lowerItems!(items, draft, at, depth)
  lower(items.length, draft, position(at, 'length'), depth - 1)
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
  const first = draft.shapes.length
  lower(pattern, draft, at, depth)
  if (!rejectsUndefined(draft.shapes[first]) && !takesAbsence(pattern))
    draft.shapes.push(probe('present', at, undefined))
}

/** Such a shape makes a test for the key needless. */
const rejectsUndefined = (shape: Probe | undefined): boolean =>
  shape?.kind === 'literal' ? !shape.operand.includes(undefined) : shape?.kind === 'test'
