/** The patterns that say for themselves how they are normalised, so that a bundle holds only those that it uses. */
import { constFalse, constTrue } from 'fp-ts/function'
import { type Clause, type Draft, link, type Path, samePath, type Step, step } from '../compiler/clause.js'
import { checkDepth, checkNoNames, checkSameNames } from '../compiler/mistakes.js'
import { BRAND, type Getter, isDefined, type Lower, type Node, type Prepare } from '../compiler/node.js'
import { declare, isLiteral, normalise } from '../compiler/normalise.js'

const opaque = (lower: Lower): Node => ({ brand: BRAND, kind: 'opaque', lower })

/** Adds a slice or a focus: it waits for its turn among the steps, and then its own shapes go first. */
export const addAfresh = (draft: Draft, pattern: unknown, path: Path, depth: number): void => {
  const { shapes, steps, names } = normalise(pattern, path, depth)
  for (const inner of shapes.concat(steps)) draft.steps.push(inner)
  declare(draft, names)
}

/** What is made of nothing but shapes is a shape. */
const phaseOf = (draft: Draft, clauses: ReadonlyArray<Clause>): Array<Step> =>
  clauses.every(({ steps }) => steps.length === 0) ? draft.shapes : draft.steps

const sameShape = (a: Step, b: Step | undefined): boolean =>
  a.kind === 'literal' && b?.kind === 'literal'
    ? a.operand.length === 1 && b.operand.length === 1 && a.operand[0] === b.operand[0] && samePath(a.path, b.path)
    : a.kind === b?.kind && a.operand === b.operand && samePath(a.path, b.path)

/**
 * Moves the shapes with which all alternatives start into the case, where the tree can switch on them. Nobody can tell,
 * unless user code comes before the alternatives.
 */
const hoist = (draft: Draft, alternatives: ReadonlyArray<Clause>): ReadonlyArray<Clause> => {
  if (!draft.isOutermost || draft.steps.some(({ kind }) => kind !== 'bind')) return alternatives
  let count = 0
  for (const shape of alternatives[0]?.shapes ?? []) {
    if (!alternatives.every(({ shapes }) => sameShape(shape, shapes[count]))) break
    draft.shapes.push(shape)
    count++
  }
  return alternatives.map(({ shapes, steps, names }) => ({ shapes: shapes.slice(count), steps, names }))
}

const addAlternatives = (draft: Draft, alternatives: ReadonlyArray<Clause>, path: Path): void => {
  const names = alternatives[0]?.names ?? []
  for (const alternative of alternatives) checkSameNames(names, alternative.names)
  declare(draft, names)
  const remainders = hoist(draft, alternatives)
  phaseOf(draft, remainders).push(step('or', path, remainders))
}

export const anyOf = (patterns: ReadonlyArray<unknown>): Node => ({
  brand: BRAND,
  kind: 'or',
  patterns,
  lower: (draft, path, depth) => {
    checkDepth(depth)
    // The tree counts on every literal step and every `or` to hold something.
    if (patterns.length === 0) draft.shapes.push(step('test', path, constFalse))
    // By far the commonest alternatives, and the tree can switch on them.
    else if (patterns.every(isLiteral)) draft.shapes.push(step('literal', path, patterns))
    else {
      // A loop takes less stack than `map`, which matters at the limit on depth.
      const alternatives: Array<Clause> = []
      for (const pattern of patterns) alternatives.push(normalise(pattern, path, depth))
      addAlternatives(draft, alternatives, path)
    }
  }
})

export const orUndefined = (pattern: unknown): Node => ({
  brand: BRAND,
  kind: 'optional',
  lower: (draft, path, depth) => {
    const present = normalise(pattern, path, depth)
    const { names } = present
    const steps = names.map((name) => step('bind', path, name))
    addAlternatives(draft, [{ shapes: [step('literal', path, [undefined])], steps, names }, present], path)
  }
})

export const negation = (pattern: unknown): Node =>
  opaque((draft, path, depth) => {
    const clause = normalise(pattern, path, depth)
    checkNoNames('P.not', clause.names)
    phaseOf(draft, [clause]).push(step('not', path, clause))
  })

export const image = (get: Getter, pattern: unknown): Node =>
  opaque((draft, path, depth) => {
    const result = link('view', path, get)
    // The function runs in its turn, even if the pattern asks nothing of its result.
    draft.steps.push(step('test', result, constTrue))
    addAfresh(draft, pattern, result, depth)
  })

export const focus = (getOption: Getter, pattern: unknown): Node =>
  opaque((draft, path, depth) => {
    const option = link('view', path, getOption)
    draft.steps.push(step('test', path, isDefined), step('literal', link('key', option, '_tag'), ['Some']))
    addAfresh(draft, pattern, link('key', option, 'value'), depth)
  })

/** A pattern that brings its own matching code too. */
export const custom = (prepare: Prepare): Node =>
  opaque((draft, path, depth) => {
    const first = draft.names.length
    const run = prepare((pattern) => {
      const part = normalise(pattern, undefined, depth)
      declare(draft, part.names)
      return part
    })
    draft.steps.push(step('custom', path, { run, names: draft.names.slice(first) }))
  })
