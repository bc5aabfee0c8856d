/** `P.and`, `P.or`, `P.optional` and `P.not`. */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { type Clause, type Draft, sameQuestion, type Probe, probe } from '../compiler/clause.js'
import { checkDepth } from '../compiler/mistakes.js'
import { type PatternNode, takesAbsence } from '../compiler/node.js'
import { declare, lower, normalise } from '../compiler/normalise.js'
import type { Position } from '../compiler/position.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { node, type Parts } from './nodes.js'
import { fitsAlone, throughClause } from './reading.js'
import { isTest } from './tests.js'

const isPrimitive = (pattern: unknown): boolean => !isObject(pattern)

/** A shape with no parts. */
const isBare = (pattern: unknown): boolean => isPrimitive(pattern) || isTest(pattern)

/** Two parts may share an extractor, which only their clause can tell. */
const AND: RuntimeMeaning = {
  lower: ({ parts }, draft, at, depth) => {
    for (const part of parts) lower(part, draft, at, depth)
  },
  fits: (and, value, reading, depth) =>
    and.parts.filter((part) => !isBare(part) && typeof part !== 'function').length > 1
      ? throughClause(and, value, reading, depth)
      : and.parts.every((part) => reading.fits(part, value, depth))
}

export const allOf = (...parts: Parts): never => node('P.and', AND, parts)

/** What is made of nothing but shapes is a shape. */
const phaseOf = (draft: Draft, clauses: ReadonlyArray<Clause>): Array<Probe> =>
  clauses.every(({ actions }) => actions.length === 0) ? draft.shapes : draft.actions

const sameShape = (a: Probe, b: Probe | undefined): boolean =>
  sameQuestion(a, b) &&
  (a.kind !== 'literal' ||
    [a, b].every(({ operand }) => (operand as Parts).length === 1 && (operand as Parts)[0] === a.operand[0]))

/** Moves the shapes with which all alternatives start into the case, where the tree can switch on them. */
const hoist = (draft: Draft, alternatives: ReadonlyArray<Clause>): ReadonlyArray<Clause> => {
  let count = 0
  for (const shape of alternatives[0]!.shapes) {
    if (!alternatives.every(({ shapes }) => sameShape(shape, shapes[count]))) break
    draft.shapes.push(shape)
    count++
  }
  return alternatives.map(({ shapes, actions, names }) => ({ shapes: shapes.slice(count), actions, names }))
}

const checkSameNames = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): void => {
  if (a.length !== b.length || a.some((name) => !b.includes(name)))
    mistake(`Alternatives bind ${JSON.stringify(a)} and ${JSON.stringify(b)}: bind the same names in each`)
}

export const checkNoNames = (kind: string, [name]: ReadonlyArray<string>): void => {
  if (name !== undefined) mistake(`${JSON.stringify(name)} is bound under ${kind}: put P.bind outside it`)
}

const lowerAlternatives = (
  origin: PatternNode,
  clauses: ReadonlyArray<Clause>,
  draft: Draft,
  at: Position,
  depth: number
) => {
  const { names } = clauses[0]!
  for (const clause of clauses) checkSameNames(names, clause.names)
  declare(draft, names)
  const phase = phaseOf(draft, clauses)
  // A shape that is hoisted must pass nothing else on its way.
  phase.push(probe('or', at, phase === draft.shapes || depth === 1 ? hoist(draft, clauses) : clauses, origin))
}

export const OR: RuntimeMeaning = {
  lower: (or, draft, at, depth) => {
    checkDepth(depth)
    // By far the commonest alternatives, and the tree can switch on them.
    if (or.parts.every(isPrimitive)) return void draft.shapes.push(probe('literal', at, or.parts))
    // A loop takes less stack than `map`, which matters at the limit on depth.
    const clauses: Array<Clause> = []
    for (const part of or.parts) clauses.push(normalise(part, at, depth))
    lowerAlternatives(or, clauses, draft, at, depth)
  },
  fits: (or, value, reading, depth) => {
    if (or.parts.every(isPrimitive)) return or.parts.includes(value)
    // Below the top, alternatives may have to wait for a predicate to their left.
    const mayFit = depth > 1 || or.parts.some((part) => fitsAlone(reading, part, value))
    return mayFit && throughClause(or, value, reading, depth)
  },
  takesAbsence: ({ parts }) => parts.some(takesAbsence)
}

export const OPTIONAL: RuntimeMeaning = {
  lower: (optional, draft, at, depth) => {
    const present = normalise(optional.parts[0], at, depth)
    const { names } = present
    const absent = {
      shapes: [probe('literal', at, [undefined])],
      actions: names.map((name) => probe('bind', at, name)),
      names
    }
    lowerAlternatives(optional, [absent, present], draft, at, depth)
  },
  fits: (optional, value, reading, depth) =>
    isBare(optional.parts[0])
      ? value === undefined || reading.fits(optional.parts[0], value, depth)
      : throughClause(optional, value, reading, depth),
  takesAbsence: () => true
}

export const NOT: RuntimeMeaning = {
  lower: (not, draft, at, depth) => {
    const clause = normalise(not.parts[0], at, depth)
    checkNoNames(not.kind, clause.names)
    phaseOf(draft, [clause]).push(probe('not', at, [clause], not))
  },
  fits: (not, value, reading, depth) =>
    isBare(not.parts[0]) ? !reading.fits(not.parts[0], value, depth) : throughClause(not, value, reading, depth)
}
