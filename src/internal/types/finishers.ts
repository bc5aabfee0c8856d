/** What the finishers ask of a match, and what they give. */
import type { Option } from 'fp-ts/Option'
import type { IsEmpty } from './basics.js'
import type { Escapes } from './budget.js'
import type { CaseSpaces, LeftByAll } from './cases.js'
import type { Mistake } from './checks.js'
import type { SurelyHolds } from './inference.js'
import type { Inhabited } from './inhabited.js'
import type { Tracked, WithoutIso } from './isos.js'
import type { AnyMatch, Input, Result } from './match.js'

/** What a finisher gives: the result of an inline match, and otherwise a function. */
export type Finished<M extends AnyMatch, B> = M['_inline'] extends true ? B : (a: Input<M>) => B

/**
 * As `Finished`, after a last handler. From the expected type the type checker infers by both branches, and so would
 * take a stored match for its own result. Hence an inline match has `Now` in place of `B`.
 */
export type FinishedBy<M extends AnyMatch, B, Now> = M['_inline'] extends true
  ? Result<M, Now>
  : (a: Input<M>) => Result<M, B>

/**
 * What `M` misses. A second pass over the cases may cover what a `not` or the budget has left standing, and only what
 * it leaves is followed member by member.
 */
type Uncovered<M extends AnyMatch> = [M['_missing']] extends [never]
  ? never
  : SlipsThrough<LeftByAll<M['_missing'], M['_cases']>, M['_cases']> extends true
    ? Inhabited<M['_missing']>
    : never

/** Cases with an iso may cover between them. `SlipsThrough<1 | 2, [1]>` is `true`. */
type SlipsThrough<Left, Cases> =
  Escapes<Left, CaseSpaces<Cases>> extends true
    ? Cases extends WithoutIso
      ? true
      : Escapes<Left, Tracked<CaseSpaces<Cases>>>
    : false

type IsComplete<M extends AnyMatch> = SurelyHolds<IsEmpty<Uncovered<M>>, M['_inline']>

/** `M`, if it misses nothing. Otherwise it is a message, which the type checker prints as it is. */
export type Complete<M extends AnyMatch> =
  IsComplete<M> extends true
    ? M
    : SurelyHolds<unknown extends Input<M> ? true : false, M['_inline']> extends true
      ? 'the input is unknown: give it a type, or end with M.otherwise'
      : SurelyHolds<Option<never> extends M['_cases'][number] ? true : false, M['_inline']> extends true
        ? 'O.none has the type Option, and so covers nothing: write P.none'
        : 'add a case for what is Missing'

/**
 * As `Complete`, for a parameter that is not the match itself. It shows `_missing`, which unlike `Uncovered` is always
 * worked out.
 */
export type IfComplete<M extends AnyMatch> = IsComplete<M> extends true ? unknown : Mistake<{ missing: M['_missing'] }>
