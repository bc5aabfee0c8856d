/** Making nodes, and the kinds that are only short for other patterns. */
import { FORMAT } from '../base/version.js'
import { BRAND, type PatternNode } from '../compiler/node.js'
import { lower } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'

export type Parts = ReadonlyArray<unknown>

export const NONE: Parts = []

/** The public types of patterns exist for the type checker alone, so a node must pass for any of them. */
export const node = (kind: string, meaning: RuntimeMeaning, parts: Parts, args: Parts = NONE): never =>
  ({ brand: BRAND, format: FORMAT, kind, args, parts, meaning }) satisfies PatternNode as never

/** Marks a new function that makes patterns, so that it is not taken for a predicate when the call is forgotten. */
export const maker = <F extends object>(name: string, make: F): F => Object.assign(make, { [BRAND]: name })

/** The maker of a kind that has one part. */
export const unary = (kind: string, meaning: RuntimeMeaning): ((part: unknown) => never) =>
  maker(kind, (part: unknown) => node(kind, meaning, [part]))

/** Where `P.equals`, which is a plain predicate, keeps its value to be shown. */
export const WRITTEN: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/written')

/** `P._`: it asks nothing. */
export const ANY: PatternNode = /*#__PURE__*/ node('P._', { lower: () => {}, fits: () => true }, NONE)

/** The first part, or the wildcard if there is none: an explicit `undefined` is a pattern. */
export const partOf = ({ parts }: Pick<PatternNode, 'parts'>): unknown => (parts.length === 0 ? ANY : parts[0])

export interface Shorthand extends RuntimeMeaning {
  readonly expand: (node: PatternNode) => unknown
}

/** A shorthand is no level of the pattern, so it does not count towards its depth. */
export const shorthand = (expand: Shorthand['expand']): Shorthand => ({
  expand,
  lower: (short, draft, at, depth) => lower(expand(short), draft, at, depth - 1),
  fits: (short, value, reading, depth) => reading.fits(expand(short), value, depth - 1)
})

export const isShorthand = (short: PatternNode): short is PatternNode<Shorthand> => 'expand' in short.meaning
