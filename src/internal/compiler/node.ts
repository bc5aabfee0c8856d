/** What the compiler needs of a pattern that is not a primitive, an object, an array or a predicate. */
import { isObject } from '../base/objects.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import type { Draft } from './clause.js'
import type { Position } from './position.js'

/** The same in every version, so that each knows the others' nodes for nodes. */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/Pattern')

/** A pattern as data: `P.bind('n', 1)` has the kind `'P.bind'`, the arguments `['n']` and the parts `[1]`. */
export interface PatternNode<M extends Meaning = Meaning> {
  readonly brand: typeof BRAND
  readonly format: string
  readonly kind: string
  readonly args: ReadonlyArray<unknown>
  readonly parts: ReadonlyArray<unknown>
  /** Shared by all nodes of the kind. They carry it so that a bundle holds only the kinds that it uses. */
  readonly meaning: M
}

export interface Meaning {
  /** Adds what the node asks of the value `at` a position to a clause. */
  lower(node: PatternNode, draft: Draft, at: Position, depth: number): void
  /** Whether the node, as the pattern of a key, does without that key. By default it does not. */
  takesAbsence?(node: PatternNode): boolean
  /** Only a rest has this. It lowers the whole array pattern around it, once the value is known to be an array. */
  readonly lowerItems?: (items: ReadonlyArray<unknown>, draft: Draft, at: Position, depth: number) => void
}

export const isNode = (pattern: unknown): pattern is PatternNode =>
  isObject(pattern) && pattern.brand === BRAND && (pattern.format === FORMAT || refuseVersion())

export const isRest = (pattern: unknown): pattern is PatternNode =>
  isNode(pattern) && pattern.meaning.lowerItems !== undefined

export const takesAbsence = (pattern: unknown): boolean =>
  isNode(pattern) ? pattern.meaning.takesAbsence?.(pattern) === true : pattern === undefined
