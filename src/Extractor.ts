/**
 * Extractors: functions to an `Option` that can stand in a pattern. An extractor is called with one pattern, for its
 * focus, and a tuple or a record as the focus gives several parts.
 *
 * Extractors are taken to be pure. In a pattern one never sees `null` or `undefined`, and a reusable match runs it at
 * most once for each position in the input, however many cases name it there.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import { checkFunction } from './engine/mistakes.js'
import { BRAND, type Getter, maker, orAny } from './engine/node.js'
import { matchWhole } from './extractors/regex.js'
import { seal } from './patterns/nodes.js'
import type { And, Extraction, Hinted, Test, Wildcard } from './types/patterns.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * A one-way extractor, which looks for a focus `A` in a source `S`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Extractor<S, A> {
  (): Extraction<S, A, Wildcard>
  <const P>(pattern: Hinted<A, P>): Extraction<S, A, P>
  readonly getOption: (s: S) => Option<A>
}

/**
 * A one-way extractor from strings. It misses any other value, so it may stand wherever a string can.
 *
 * @category model
 * @since 0.1.0
 */
export interface TextExtractor<A> {
  (): And<[Test<string, false>, Extraction<string, A, Wildcard>]>
  <const P>(pattern: Hinted<A, P>): And<[Test<string, false>, Extraction<string, A, P>]>
  readonly getOption: (s: unknown) => Option<A>
}

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * An extractor from any function to an `Option`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Twice = X.unapply((n: number) => (n % 2 === 0 ? O.some(n / 2) : O.none))
 *
 * assert.deepStrictEqual(M.extract<number>(Twice(P.bind('half')))(42), { half: 21 })
 *
 * @category constructors
 * @since 0.1.0
 */
export const unapply = <S, A>(getOption: (s: S) => Option<A>): Extractor<S, A> => {
  // The types let this pattern stand only where the input is an `S`.
  const get = checkFunction('The argument of X.unapply', getOption) as Getter
  const call = (...pattern: ReadonlyArray<unknown>) =>
    seal({ brand: BRAND, kind: 'extract', get, pattern: orAny(pattern) })
  return Object.assign(maker('extractor', call), { getOption })
}

/**
 * Matches a string as a whole, whatever the flags. The focus is the array of groups, in which one that took no part is
 * `undefined`.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Setting = X.regex(/(\w+)=(\w*)/)
 *
 * assert.deepStrictEqual(M.extract(Setting(['port', P.bind('port')]))('port=80'), { port: '80' })
 *
 * @category constructors
 * @since 0.1.0
 */
export const regex = (re: RegExp): TextExtractor<ReadonlyArray<string | undefined>> =>
  // The same at run time: only the types tell that it narrows to a string.
  unapply(matchWhole(re, (found) => found.slice(1))) as never
