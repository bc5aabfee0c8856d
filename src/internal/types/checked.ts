/** The types of the parameters that take a whole pattern, and refuse one with a mistake. */
import type { Anything, Box, HasMember, IsEmpty } from './basics.js'
import type { Misreading, Misspelling, Mistake, Mistakes, Refuse } from './checks.js'
import type { Hints, IsPending, ItemHints, Unwritten } from './hints.js'
import type { Concrete, IsDecided, SurelyHolds } from './inference.js'
import type { NameMistakes } from './nameChecks.js'
import type { Narrow } from './narrow.js'
import type { Pattern, Rigid } from './patterns.js'
import type { Space } from './space.js'
import type { ItsBoundMustSuitTheInput } from './variables.js'

/**
 * A parameter that takes the pattern `P` only if it makes sense for the input `A`. The hints are intersected with `P`,
 * and not in a union with it, so that a union of patterns is inferred whole. `Checked<1 | 2, 1>` is `1`.
 */
export type Checked<A, P, Ignored = never, Read = P> = Sound<A, never, P, Read, Ignored> &
  (IsPending<Read> extends true ? Hints<A, A, Read> : Anything)

/**
 * `P` if the pattern suits the input `A`, and otherwise its mistakes but for the `Ignored`. `Read` is `P` made
 * `Legible`, and `Left` is what earlier cases leave of `A`.
 *
 * 1. A pattern that is still being inferred, or completed by an editor, is not checked.
 * 2. A pattern that `Fits` what is left needs no search for mistakes.
 * 3. Any other pattern is searched, for mistakes against the input and for those in its names.
 *
 * `Sound<1, 1, 2, 2>` is `Mistake<'the input is never 2'>`.
 */
export type Sound<A, Left, P, Read, Ignored = never> = unknown extends Read
  ? P
  : [Read] extends [Unwritten]
    ? Anything
    : Fits<Left, Read> extends true
      ? P | ItemHints<A, Read>
      : PatternOrMistake<Exclude<Mistakes<A, Read>, Ignored> | NameMistakes<Read>, A, P, Read>

/**
 * Whether a `Rigid` pattern matches some of `Left`. The test is cheap, since the handler needs the narrowed type
 * anyway. `Fits<1 | 2, 1>` is `true`.
 */
type Fits<Left, P> = [P] extends [Rigid] ? SurelyHolds<HasMember<Narrow<Left, Space<P>>>, HasMember<P>> : false

/**
 * `PatternOrMistake<never, 1, 1, 1>` is `1`, and `PatternOrMistake<'why', 1, 2, 2>` is `Mistake<'why'>`. The messages
 * for a `Pattern<A>` are never worked out while `A` is a type parameter, so both branches have to take it.
 */
type PatternOrMistake<Messages, A, P, Read> =
  SurelyHolds<IsEmpty<Messages>, HasMember<Read>> extends true
    ? P | ItemHints<A, Read>
    : Box<Pattern<A>> extends Box<Read>
      ? Box<Read> extends Box<Pattern<A>>
        ? P
        : MistakeFor<Messages, P, HasMember<Read>>
      : MistakeFor<Messages, P, HasMember<Read>>

/**
 * `MistakeFor<'why', 1, true>` is `Mistake<'why'>`. With only `Postponed` checks left, it takes a `P` that passes them.
 */
type MistakeFor<Messages, P, Gate> =
  SurelyHolds<IsDecided<Messages>, Gate> extends true
    ? [Messages] extends [{ readonly verdict: infer Verdicts }]
      ? P & NoInfer<ItsBoundMustSuitTheInput<Verdicts>>
      : Mistake<NoInfer<Extract<Messages, string>>>
    : Mistake<Undecided>

type Undecided = 'the check of this pattern depends on a type parameter: bind that part, and test it in a guard'

/**
 * As `Checked`, but where `A` is not known, what the pattern needs of its input is left to `Readable`.
 * `CheckedAlone<unknown, 1, 1>` is `1`.
 */
export type CheckedAlone<A, P, Read> = Checked<A, P, unknown extends A ? Misreading : never, Read>

/**
 * Takes an `A` if the predicates and extractors in `P` can take what they would find in it, and no key is misspelt. `P`
 * may well name what this `A` lacks, since it serves other inputs too. `Gate` is inferred with `A`. `Readable<1,
 * Wildcard, 0>` is `unknown`.
 */
export type Readable<A, P, Gate> = Refuse<Misread<A, P> | Concrete<Extract<Mistakes<A, P>, Misspelling>, Gate>>

/**
 * A pattern that can read any value can read a type parameter too, so that is tested first. `Misread<1, Wildcard>` is
 * `never`.
 */
type Misread<A, P> = [Extract<Mistakes<unknown, P>, Misreading>] extends [never]
  ? never
  : Extract<Mistakes<A, P>, Misreading>
