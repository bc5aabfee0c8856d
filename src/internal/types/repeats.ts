/**
 * Cases that repeat earlier ones on an open type. No type says "any number but 404", so what a match misses stays the
 * same after such a case, and does not show that the next one is dead. `M.reachable` alone pays for this second look.
 */
import type { Box } from './basics.js'
import type { LeftByAll, Unguarded } from './cases.js'
import type { Mistake } from './checks.js'
import type { Concrete } from './inference.js'
import type { AnyMatch } from './match.js'
import type { Narrow } from './narrow.js'
import type { Space } from './space.js'
import type { Tuple } from './tuples.js'

/** `M`, unless one of its cases repeats others. */
export type WithoutRepeats<M extends AnyMatch> = [Found<M>] extends [never]
  ? M
  : Mistake<{ 'earlier cases leave nothing for': Found<M> }>

/** What depends on a type parameter counts as reachable. */
type Found<M extends AnyMatch> = Concrete<Repeats<M['_cases']>, M['_inline']>

/** `Seen` is what the `Earlier` cases take. `Repeats<[404, 500, 404]>` is `404`. */
type Repeats<Cases, Earlier extends Tuple = [], Seen = never, SoFar = never> = Cases extends readonly [
  infer First,
  ...infer More
]
  ? Repeats<More, [...Earlier, First], Seen | Taken<First>, SoFar | IfRepeat<First, Earlier, Seen>>
  : SoFar

/**
 * What a case takes of `unknown`. The input is not used, so a case costs the same however large that is.
 * `Taken<{ a: 1 }>` is `{ a: 1 }`.
 */
type Taken<Case> = Narrow<unknown, Space<Unguarded<Case>>>

/**
 * The pattern, if the `Earlier` cases cover all that it takes. One comparison rules most cases out, before the earlier
 * ones are subtracted one by one. `IfRepeat<Guarded<1>, [1], 1>` is `1`.
 */
type IfRepeat<Case, Earlier, Seen> = [Taken<Case>] extends [never]
  ? never
  : Box<Taken<Case>> extends Box<Seen>
    ? [LeftByAll<Taken<Case>, Earlier>] extends [never]
      ? Unguarded<Case>
      : never
    : never
