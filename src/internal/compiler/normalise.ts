/** First stage: checks a pattern and flattens it into a clause, which shares nothing that its author could change. */
import { type Clause, type Draft, link, type Path, type Step, step } from './clause.js'
import { checkDepth, checkPlain, checkPredicate } from './mistakes.js'
import { mistake } from '../base/arguments.js'
import { isNode, isRest, type Node, type Test } from './node.js'
import { isObject } from '../base/objects.js'

export const normalise = (pattern: unknown, path?: Path, depth = 0): Clause => {
  const draft: Draft = { shapes: [], steps: [], names: [], isOutermost: depth === 0 }
  add(draft, pattern, path, depth)
  return draft
}

/** As `normalise({ [key]: pattern })`, without making that object and searching it for keys. */
export const normaliseField = (key: PropertyKey, pattern: unknown): Clause => {
  const draft: Draft = { shapes: [step('test', undefined, isObject)], steps: [], names: [], isOutermost: true }
  addField(draft, key, pattern, undefined, 1)
  return draft
}

/** `NaN` is a test instead, since neither `===` nor `switch` finds it. */
export const isLiteral = (pattern: unknown): boolean => !isObject(pattern) && !Number.isNaN(pattern)

export const add = (draft: Draft, pattern: unknown, path: Path, depth: number): void => {
  checkDepth(depth)
  if (typeof pattern === 'function') {
    // The types let a predicate stand only where it can take the input.
    checkPredicate(pattern as object)
    draft.steps.push(step('test', path, pattern as Test))
  } else if (!isObject(pattern)) {
    draft.shapes.push(isLiteral(pattern) ? step('literal', path, [pattern]) : step('test', path, Number.isNaN))
  } else if (Array.isArray(pattern)) addArray(draft, pattern, path, depth + 1)
  else if (isNode(pattern)) addNode(draft, pattern, path, depth + 1)
  else addObject(draft, pattern, path, depth + 1)
}

export const declare = (draft: Draft, names: ReadonlyArray<string>): void => {
  for (const name of names) {
    if (draft.names.includes(name)) mistake(`${JSON.stringify(name)} is bound twice: use two names and a guard`)
    draft.names.push(name)
  }
}

const addObject = (draft: Draft, pattern: Record<PropertyKey, unknown>, path: Path, depth: number): void => {
  checkPlain(pattern)
  draft.shapes.push(step('test', path, isObject))
  // V8 runs this form of the loop three times as fast as one over `Object.keys`.
  for (const key in pattern) {
    if (Object.prototype.hasOwnProperty.call(pattern, key)) addField(draft, key, pattern[key], path, depth)
  }
  for (const key of Object.getOwnPropertySymbols(pattern)) addField(draft, key, pattern[key], path, depth)
}

const addField = (draft: Draft, key: PropertyKey, pattern: unknown, parent: Path, depth: number): void => {
  const path = link('key', parent, key)
  const first = draft.shapes.length
  add(draft, pattern, path, depth)
  if (isObject(pattern) && !rejectsUndefined(draft.shapes[first]) && !mayBeAbsent(pattern))
    draft.shapes.push(step('present', path, key))
}

/** A shape that fails on `undefined` makes a test for the key needless. */
const rejectsUndefined = (shape: Step | undefined): boolean =>
  shape?.kind === 'literal' ? !shape.operand.includes(undefined) : shape?.kind === 'test' && !shape.operand(undefined)

const mayBeAbsent = (pattern: unknown): boolean =>
  isNode(pattern)
    ? pattern.kind === 'optional' ||
      (pattern.kind === 'bind' && mayBeAbsent(pattern.pattern)) ||
      (pattern.kind === 'or' && pattern.patterns.some(mayBeAbsent))
    : pattern === undefined

const addArray = (draft: Draft, items: ReadonlyArray<unknown>, path: Path, depth: number): void => {
  draft.shapes.push(step('test', path, Array.isArray))
  const rest = items.find(isRest)
  if (rest !== undefined) return rest.lowerArray(items)(draft, path, depth)
  draft.shapes.push(step('literal', link('key', path, 'length'), [items.length]))
  for (let index = 0; index < items.length; index++) add(draft, items[index], link('key', path, index), depth)
}

const addNode = (draft: Draft, node: Node, path: Path, depth: number): void => {
  if (node.kind === 'test') draft.shapes.push(step('test', path, node.test))
  else if (node.kind === 'and') for (const pattern of node.patterns) add(draft, pattern, path, depth)
  else if (node.kind === 'rest') mistake('P.rest belongs directly in an array pattern: write [P.rest(p)]')
  else if (node.kind !== 'bind') node.lower(draft, path, depth)
  else {
    declare(draft, [node.name])
    draft.steps.push(step('bind', path, node.name))
    add(draft, node.pattern, path, depth)
  }
}
