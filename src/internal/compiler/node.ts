/** Nodes: the patterns that are not a primitive, an object, an array or a predicate. */
import { isObject } from '../base/objects.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import type { Draft } from './clause.js'
import type { Position } from './position.js'

/** Marks a node. Every version of the package has this symbol, and so can tell a foreign node from an object. */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/Pattern')

/** A pattern as data: `P.bind('n', 1)` has the kind `'P.bind'`, the arguments `['n']` and the parts `[1]`. */
export interface PatternNode<M extends Meaning = Meaning> {
  readonly brand: typeof BRAND
  readonly format: string
  readonly kind: string
  readonly args: ReadonlyArray<unknown>
  readonly parts: ReadonlyArray<unknown>
  /** How the kind matches. No table lists the meanings, so a bundle holds only those of the kinds that it uses. */
  readonly meaning: M
}

/** What the compiler needs of a kind of node. `RuntimeMeaning` adds what an inline match needs. */
export interface Meaning {
  /** Adds to a draft the probes with which the node tests the value at a position. */
  lower(node: PatternNode, draft: Draft, at: Position, depth: number): void
  /** Whether `{ key: node }` can match an object that lacks the key. By default it cannot. */
  takesAbsence?(node: PatternNode): boolean
  /** Lowers the whole array pattern around the node, after the test for an array. Only `P.rest` has this member. */
  readonly lowerItems?: (items: ReadonlyArray<unknown>, draft: Draft, at: Position, depth: number) => void
}

/** Throws for a node of another version, which would otherwise be taken for an object pattern and never match. */
export const isNode = (pattern: unknown): pattern is PatternNode =>
  isObject(pattern) && pattern.brand === BRAND && (pattern.format === FORMAT || refuseVersion())

export const isRest = (pattern: unknown): pattern is PatternNode =>
  isNode(pattern) && pattern.meaning.lowerItems !== undefined

/** Whether `{ key: pattern }` can match an object that lacks the key. */
export const takesAbsence = (pattern: unknown): boolean =>
  isNode(pattern) ? pattern.meaning.takesAbsence?.(pattern) === true : pattern === undefined
