/**
 * How `M.cases` learns its input from where it stands. Take `pipe(jobs, PF.collect(M.cases(…)))`:
 *
 * 1. `pipe` expects a function of `jobs`, so the type checker infers the input of `collect` from what `collect`
 *    returns.
 * 2. `collect` then expects a partial function of a job, so the type checker infers that from what `cases` returns.
 * 3. `cases` hands its first step a match on that input, as `pipe` would after `M.on<Job>()`.
 *
 * What is inferred from a return type is only a guess, which any argument overrules. So a stored match keeps its input.
 */
import type { Anything, Identical, Impossible } from './basics.js'
import type { Mistake } from './checks.js'
import type { Settled, SurelyHolds, Until } from './inference.js'
import type { AnyMatch, Match, Missing } from './match.js'
import type { PartialFunction } from './partialFunction.js'

/**
 * A member for the parameter of a returned function, where that does not otherwise show the input of the partial
 * function. The type checker infers from `Site`, and drops it as soon as `Gate` is known. `InferenceSite<0, 1>` is
 * `never`.
 */
export type InferenceSite<Gate, Site> = [Gate] extends [unknown] ? never : Site

/** The input of a match when none was written or inferred. It takes any value, so that one error is all there is. */
export type Untyped = Anything | { readonly _untyped: true }

/** The `this` of a function that needs to know its input. `NeedsInput<1, 0, 'why'>` is `unknown`. */
export type NeedsInput<A, Gate, Advice> =
  SurelyHolds<unknown extends A ? Identical<A, Untyped> : false, Gate> extends true ? Mistake<Advice> : unknown

/**
 * The match before the first step of `M.cases`. If nothing is `Wanted` of its results, the type checker puts a
 * placeholder there, and would infer nothing from a match that holds it. A union drops the placeholder.
 */
type Start<A, Wanted> = Missing<A> & Match<A, never, [], [Wanted | Impossible, 'wanted'], never>

/** The match `M`. The other branch is never taken, but the input and the result are inferred from it. */
type InContext<M, A, Wanted> = M extends unknown ? Settled<M> : PartialFunction<A, Wanted>

/** The type of `M.cases`. A step that is left out gives the match of the one before it. */
export type CasesInContext = <
  A = Untyped,
  Wanted = never,
  Gate = 0,
  M1 extends AnyMatch = never,
  M2 extends AnyMatch = M1,
  M3 extends AnyMatch = M2,
  M4 extends AnyMatch = M3,
  M5 extends AnyMatch = M4,
  M6 extends AnyMatch = M5,
  M7 extends AnyMatch = M6,
  M8 extends AnyMatch = M7,
  M9 extends AnyMatch = M8,
  M10 extends AnyMatch = M9,
  M11 extends AnyMatch = M10,
  M12 extends AnyMatch = M11,
  M13 extends AnyMatch = M12,
  M14 extends AnyMatch = M13,
  M15 extends AnyMatch = M14,
  M16 extends AnyMatch = M15,
  M17 extends AnyMatch = M16,
  M18 extends AnyMatch = M17,
  M19 extends AnyMatch = M18,
  M20 extends AnyMatch = M19
>(
  this: NeedsInput<A, Gate, 'nothing here gives M.cases its input type: write pipe(M.on<Input>(), ...steps)'>,
  step1: (match: Until<Gate, Start<A, Wanted>>) => M1,
  step2?: (match: M1) => M2,
  step3?: (match: M2) => M3,
  step4?: (match: M3) => M4,
  step5?: (match: M4) => M5,
  step6?: (match: M5) => M6,
  step7?: (match: M6) => M7,
  step8?: (match: M7) => M8,
  step9?: (match: M8) => M9,
  step10?: (match: M9) => M10,
  step11?: (match: M10) => M11,
  step12?: (match: M11) => M12,
  step13?: (match: M12) => M13,
  step14?: (match: M13) => M14,
  step15?: (match: M14) => M15,
  step16?: (match: M15) => M16,
  step17?: (match: M16) => M17,
  step18?: (match: M17) => M18,
  step19?: (match: M18) => M19,
  step20?: (match: M19) => M20
) => InContext<M20, A, Wanted>
