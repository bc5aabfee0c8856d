/** Makes nodes, the functions that make them, and the meanings of kinds that are short for other patterns. */
import { FORMAT } from '../base/version.js'
import { BRAND, type PatternNode } from '../compiler/node.js'
import { lower } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'

export type Parts = ReadonlyArray<unknown>

/** No parts, or no arguments. */
export const NONE: Parts = []

/**
 * Makes a node. Its type is `never` so that the caller can give it a public type, which exists for the checker alone.
 */
export const node = (kind: string, meaning: RuntimeMeaning, parts: Parts, args: Parts = NONE): never =>
  ({ brand: BRAND, format: FORMAT, kind, args, parts, meaning }) satisfies PatternNode as never

/** Marks a new function that makes patterns, so that it is not taken for a predicate when the call is forgotten. */
export const maker = <F extends object>(name: string, make: F): F => Object.assign(make, { [BRAND]: name })

/** The maker of a kind that has one part. */
export const unary = (kind: string, meaning: RuntimeMeaning): ((part: unknown) => never) =>
  maker(kind, (part: unknown) => node(kind, meaning, [part]))

/** `P.equals` makes a plain predicate, and keeps its value under this key for `P.show`. */
export const WRITTEN: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/written')

/** `P._`, which adds no probe. */
export const ANY: PatternNode = /*#__PURE__*/ node('P._', { lower: () => {}, fits: () => true }, NONE)

/** The first part of a node, or `P._` if it was left out. A part that is `undefined` is a pattern like any other. */
export const partOf = ({ parts }: Pick<PatternNode, 'parts'>): unknown => (parts.length === 0 ? ANY : parts[0])

export interface Shorthand extends RuntimeMeaning {
  readonly expand: (node: PatternNode) => unknown
}

/** The meaning of a kind that stands for the pattern that `expand` gives. It adds nothing to the depth. */
export const shorthand = (expand: Shorthand['expand']): Shorthand => ({
  expand,
  lower: (short, draft, at, depth) => lower(expand(short), draft, at, depth - 1),
  fits: (short, value, reading, depth) => reading.fits(expand(short), value, depth - 1)
})

export const isShorthand = (short: PatternNode): short is PatternNode<Shorthand> => 'expand' in short.meaning
