/** Patterns as users write them: primitives, objects, arrays and functions, and the nodes that `Pattern` builds. */
import { isObject } from '../base/objects.js'
import type { Clause, Custom, Draft, Path } from './clause.js'

/** Registered, so that two copies of the package know each other's nodes. */
export const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/Pattern')

export type Test = (value: unknown) => unknown
export type Getter = (value: unknown) => unknown

/** Normalises a sub-pattern of a custom pattern, and counts its names among those of the case. */
type NormalisePart = (pattern: unknown) => Clause

/** Makes the matching code of a rare pattern, once for each case that uses it. */
export type Prepare = (part: NormalisePart) => Custom['run']

/** Adds what a node asks of the value at `path` to a clause. */
export type Lower = (draft: Draft, path: Path, depth: number) => void

export type Node = { readonly brand: typeof BRAND } & (
  | { readonly kind: 'test'; readonly test: Test }
  | { readonly kind: 'bind'; readonly name: string; readonly pattern: unknown }
  | { readonly kind: 'and'; readonly patterns: ReadonlyArray<unknown> }
  /** A rest says how the whole array pattern around it is normalised. */
  | { readonly kind: 'rest'; readonly pattern: unknown; readonly lowerArray: (items: ReadonlyArray<unknown>) => Lower }
  | { readonly kind: 'or'; readonly patterns: ReadonlyArray<unknown>; readonly lower: Lower }
  | { readonly kind: 'optional' | 'opaque'; readonly lower: Lower }
)

export type Rest = Extract<Node, { readonly kind: 'rest' }>

export const isDefined = (value: unknown): boolean => value !== undefined && value !== null

export const isNode = (pattern: unknown): pattern is Node => isObject(pattern) && pattern.brand === BRAND

export const isRest = (pattern: unknown): pattern is Rest => isNode(pattern) && pattern.kind === 'rest'

/** The wildcard: all of no conditions. */
export const ANY: Node = { brand: BRAND, kind: 'and', patterns: [] }

/** The first of the arguments, or the wildcard if there is none: an explicit `undefined` is a pattern. */
export const orAny = (given: ReadonlyArray<unknown>): unknown => (given.length === 0 ? ANY : given[0])

/** Marks a new function that makes patterns, so that it is not taken for a predicate when the call is forgotten. */
export const maker = <F extends object>(name: string, make: F): F => Object.assign(make, { [BRAND]: name })
