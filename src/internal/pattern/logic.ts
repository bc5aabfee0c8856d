/** `P.and`, `P.or`, `P.optional` and `P.not`. */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { type Clause, type Draft, type Probe, probe, sameQuestion } from '../compiler/clause.js'
import { checkDepth } from '../compiler/mistakes.js'
import { type PatternNode, takesAbsence } from '../compiler/node.js'
import { declare, lower, normalise } from '../compiler/normalise.js'
import type { Position } from '../compiler/position.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { node, type Parts } from './nodes.js'
import { fitsAlone, throughClause } from './reading.js'
import { isTest } from './tests.js'

const isPrimitive = (pattern: unknown): boolean => !isObject(pattern)

/** Whether a pattern is one shape, which an inline match can test on the spot. */
const isBare = (pattern: unknown): boolean => isPrimitive(pattern) || isTest(pattern)

const mayHoldExtractor = (pattern: unknown): boolean => !isBare(pattern) && typeof pattern !== 'function'

const AND: RuntimeMeaning = {
  lower: ({ parts }, draft, at, depth) => {
    for (const part of parts) lower(part, draft, at, depth)
  },
  fits: (and, value, reading, depth) => {
    // Two parts that hold the same extractor must share its answer, which takes a clause.
    const mayShareAnswer = and.parts.filter(mayHoldExtractor).length > 1
    if (mayShareAnswer) return throughClause(and, value, reading, depth)
    return and.parts.every((part) => reading.fits(part, value, depth))
  }
}

export const allOf = (...parts: Parts): never => node('P.and', AND, parts)

/** A choice between clauses that have no actions is a shape itself. */
const areAllShapes = (clauses: ReadonlyArray<Clause>): boolean => clauses.every(({ actions }) => actions.length === 0)

/** Whether two shapes pass for the same values. Literals count only if each has one value. */
const sameShape = (a: Probe, b: Probe | undefined): boolean => {
  if (!sameQuestion(a, b)) return false
  if (a.kind !== 'literal' || b.kind !== 'literal') return true
  return a.operand.length === 1 && b.operand.length === 1 && a.operand[0] === b.operand[0]
}

/**
 * Moves the shapes with which all the alternatives start into the draft, where the tree can share them with other
 * cases. It gives what is left of each alternative.
 */
const hoist = (draft: Draft, alternatives: ReadonlyArray<Clause>): ReadonlyArray<Clause> => {
  let count = 0
  for (const shape of alternatives[0]!.shapes) {
    const isCommon = alternatives.every(({ shapes }) => sameShape(shape, shapes[count]))
    if (!isCommon) break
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

/** Adds one `or` probe for the clauses, which must all bind the same names. */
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

  const isShape = areAllShapes(clauses)
  // Hoisting out of an action would run a shape ahead of the earlier actions. The whole pattern of a case has none.
  const canHoist = isShape || depth === 1
  const alternatives = canHoist ? hoist(draft, clauses) : clauses
  const probes = isShape ? draft.shapes : draft.actions
  probes.push(probe('or', at, alternatives, origin))
}

export const OR: RuntimeMeaning = {
  lower: (or, draft, at, depth) => {
    checkDepth(depth)
    // Primitives are by far the commonest alternatives. As one `literal` probe, the tree can switch on them.
    if (or.parts.every(isPrimitive)) return void draft.shapes.push(probe('literal', at, or.parts))
    // A loop takes less stack than `map`, which matters for the deepest patterns.
    const clauses: Array<Clause> = []
    for (const part of or.parts) clauses.push(normalise(part, at, depth))
    lowerAlternatives(or, clauses, draft, at, depth)
  },
  fits: (or, value, reading, depth) => {
    if (or.parts.every(isPrimitive)) return or.parts.includes(value)
    // If no alternative has the right shapes, no clause is needed. That shortcut is only for the whole pattern of a
    // case: further in, the alternatives may have to wait for a predicate to their left.
    const mayFit = depth > 1 || or.parts.some((part) => fitsAlone(reading, part, value))
    return mayFit && throughClause(or, value, reading, depth)
  },
  takesAbsence: ({ parts }) => parts.some(takesAbsence)
}

/** `P.optional(p)` is a choice between `p` and `undefined`, where the latter binds each name of `p` to `undefined`. */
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
    const probes = areAllShapes([clause]) ? draft.shapes : draft.actions
    probes.push(probe('not', at, [clause], not))
  },
  fits: (not, value, reading, depth) =>
    isBare(not.parts[0]) ? !reading.fits(not.parts[0], value, depth) : throughClause(not, value, reading, depth)
}
