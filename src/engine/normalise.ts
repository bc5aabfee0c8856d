/** First stage: checks a pattern and flattens it into a clause, which shares nothing that its author could change. */
import { type Clause, link, type Path, type Step, step } from './clause.js'
import { checkDepth, checkNoNames, checkPlain, checkPredicate, checkSameNames, mistake } from './mistakes.js'
import { isDefined, isNode, isObject, isRest, type Node, type Prepare, type Test } from './node.js'

/** A clause under construction. It is not changed once `normalise` has returned it. */
interface Draft {
  readonly shapes: Array<Step>
  readonly steps: Array<Step>
  readonly names: Array<string>
}

export const normalise = (pattern: unknown, path?: Path, depth = 0): Clause => {
  const draft: Draft = { shapes: [], steps: [], names: [] }
  add(draft, pattern, path, depth)
  return draft
}

/** As `normalise({ [key]: pattern })`, without making that object and searching it for keys. */
export const normaliseField = (key: PropertyKey, pattern: unknown): Clause => {
  const draft: Draft = { shapes: [step('test', undefined, isObject)], steps: [], names: [] }
  addField(draft, key, pattern, undefined, 1)
  return draft
}

/** `NaN` is a test instead, since neither `===` nor `switch` finds it. */
const isLiteral = (pattern: unknown): boolean => !isObject(pattern) && !Number.isNaN(pattern)

const add = (draft: Draft, pattern: unknown, path: Path, depth: number): void => {
  checkDepth(depth)
  if (typeof pattern === 'function') {
    checkPredicate(pattern as object)
    draft.steps.push(step('test', path, pattern as Test))
  } else if (!isObject(pattern)) {
    draft.shapes.push(isLiteral(pattern) ? step('literal', path, [pattern]) : step('test', path, Number.isNaN))
  } else if (Array.isArray(pattern)) addArray(draft, pattern, path, depth + 1)
  else if (isNode(pattern)) addNode(draft, pattern, path, depth + 1)
  else addObject(draft, pattern, path, depth + 1)
}

const declare = (draft: Draft, names: ReadonlyArray<string>): void => {
  for (const name of names) {
    if (draft.names.includes(name)) mistake(`${JSON.stringify(name)} is bound twice: use two names and a guard`)
    draft.names.push(name)
  }
}

/** Adds a slice or a focus: it waits for its turn among the steps, and then its own shapes go first. */
const addAfresh = (draft: Draft, pattern: unknown, path: Path, depth: number): void => {
  const { shapes, steps, names } = normalise(pattern, path, depth)
  for (const inner of shapes.concat(steps)) draft.steps.push(inner)
  declare(draft, names)
}

const addObject = (draft: Draft, pattern: Record<PropertyKey, unknown>, path: Path, depth: number): void => {
  checkPlain(pattern)
  draft.shapes.push(step('test', path, isObject))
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

const rejectsUndefined = (shape: Step | undefined): boolean =>
  shape?.kind === 'literal' ? !shape.operand.includes(undefined) : shape?.kind === 'test' && !shape.operand(undefined)

const mayBeAbsent = (pattern: unknown): boolean =>
  isNode(pattern)
    ? pattern.kind === 'optional' ||
      (pattern.kind === 'bind' && mayBeAbsent(pattern.pattern)) ||
      (pattern.kind === 'or' && pattern.patterns.some(mayBeAbsent))
    : pattern === undefined

const atLeast = (count: number) => (length: unknown) => (length as number) >= count

const addArray = (draft: Draft, items: ReadonlyArray<unknown>, path: Path, depth: number): void => {
  const rests = items.filter(isRest).length
  const first = rests > 0 ? items.findIndex(isRest) : items.length
  const last = rests > 1 ? items.findLastIndex(isRest) : first
  const after = items.length - last - 1
  const length = link('key', path, 'length')
  draft.shapes.push(
    step('test', path, Array.isArray),
    rests > 0 ? step('test', length, atLeast(items.length - rests)) : step('literal', length, [items.length])
  )
  for (let index = 0; index < first; index++) add(draft, items[index], link('key', path, index), depth)
  const rest = items[first]
  if (!isRest(rest)) return
  if (rests > 1) addCustom(draft, rest.search(items.slice(first, last + 1), first, after), path, depth)
  else addAfresh(draft, rest.pattern, link('slice', path, first, after), depth)
  for (let index = after; index > 0; index--) add(draft, items.at(-index), link('fromEnd', path, index), depth)
}

const always = () => true

const addNode = (draft: Draft, node: Node, path: Path, depth: number): void => {
  switch (node.kind) {
    case 'test':
      draft.shapes.push(step('test', path, node.test))
      return
    case 'bind':
      declare(draft, [node.name])
      draft.steps.push(step('bind', path, node.name))
      return add(draft, node.pattern, path, depth)
    case 'and':
      for (const pattern of node.patterns) add(draft, pattern, path, depth)
      return
    case 'or':
      checkDepth(depth)
      // By far the commonest alternatives, and the tree can switch on them.
      if (node.patterns.every(isLiteral)) return void draft.shapes.push(step('literal', path, node.patterns))
      return addAlternatives(
        draft,
        node.patterns.map((pattern) => normalise(pattern, path, depth)),
        path
      )
    case 'optional': {
      const present = normalise(node.pattern, path, depth)
      const { names } = present
      const steps = names.map((name) => step('bind', path, name))
      return addAlternatives(draft, [{ shapes: [step('literal', path, [undefined])], steps, names }, present], path)
    }
    case 'not': {
      const clause = normalise(node.pattern, path, depth)
      checkNoNames('P.not', clause.names)
      phaseOf(draft, [clause]).push(step('not', path, clause))
      return
    }
    case 'view': {
      const image = link('view', path, node.get)
      // The function runs in its turn, even if the pattern asks nothing of its result.
      draft.steps.push(step('test', image, always))
      return addAfresh(draft, node.pattern, image, depth)
    }
    case 'extract': {
      const option = link('view', path, node.get)
      draft.steps.push(step('test', path, isDefined), step('literal', link('key', option, '_tag'), ['Some']))
      return addAfresh(draft, node.pattern, link('key', option, 'value'), depth)
    }
    case 'custom':
      return addCustom(draft, node.prepare, path, depth)
    case 'rest':
      return mistake('P.rest belongs directly in an array pattern: write [P.rest(p)]')
  }
}

/** What is made of nothing but shapes is a shape. */
const phaseOf = (draft: Draft, clauses: ReadonlyArray<Clause>): Array<Step> =>
  clauses.every(({ steps }) => steps.length === 0) ? draft.shapes : draft.steps

const addAlternatives = (draft: Draft, alternatives: ReadonlyArray<Clause>, path: Path): void => {
  const names = alternatives[0]?.names ?? []
  for (const alternative of alternatives) checkSameNames(names, alternative.names)
  declare(draft, names)
  phaseOf(draft, alternatives).push(step('or', path, alternatives))
}

const addCustom = (draft: Draft, prepare: Prepare, path: Path, depth: number): void => {
  const first = draft.names.length
  const run = prepare((pattern) => {
    const part = normalise(pattern, undefined, depth)
    declare(draft, part.names)
    return part
  })
  draft.steps.push(step('custom', path, { run, names: draft.names.slice(first) }))
}
