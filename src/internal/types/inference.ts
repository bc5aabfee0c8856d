/**
 * Tools that control when the type checker works a type out, and what it infers from it.
 *
 * The type checker defers a conditional type that depends on a type parameter. That happens in two situations:
 *
 * 1. While a call such as `M.when(…)` is being inferred, its own type parameters are not yet known. That passes.
 * 2. In a generic function of the user's, the input may hold a type parameter. That lasts, and a deferred type there
 *    would refuse every argument.
 *
 * `Concrete` and `SurelyHolds` wait out the first, and force an answer in the second. They tell the two apart by a
 * `Gate`: any type that becomes known when the call is inferred, and that holds no type parameter of the user's.
 */
import type { Box, HasMember } from './basics.js'

/** `Settled<[1]>` is `[1]`. The type checker infers nothing from it, and unlike `NoInfer` it leaves no trace. */
export type Settled<A> = [A][A extends unknown ? 0 : never]

/**
 * `A`, held back until `Gate` is known: before that it is neither worked out nor inferred from. `Until<1, 2>` is `2`.
 */
export type Until<Gate, A> = [A][[Gate] extends [unknown] ? 0 : never]

/**
 * The members of `A` that do not depend on a type parameter.
 *
 * 1. `Boxes` puts each member in a `Box`. For a member that depends on a type parameter, that is deferred.
 * 2. The outer `Box` lets the type checker decide the test even so, once `Gate` is known.
 * 3. `infer` collects the members from the boxes that were made, and `object` takes the deferred ones.
 *
 * For a type parameter `L`, `Concrete<L | 1, 0>` is `1`.
 */
export type Concrete<A, Gate> =
  Until<Gate, Box<Boxes<A> | Box<never>>> extends Box<Box<infer Members> | object> ? Members : never

/**
 * Whether `Answer` is `true`. One that depends on a type parameter counts as `false`. `SurelyHolds<true, 0>` is `true`.
 */
export type SurelyHolds<Answer, Gate> = true extends Concrete<Answer, Gate> ? true : false

/** This is `true`, but is deferred if `A` depends on a type parameter. `IsDecided<never>` is `true`. */
export type IsDecided<A> = [A] extends [never] ? true : HasMember<A>

/** `Boxes<1 | 2>` is `Box<1> | Box<2>`. */
type Boxes<A> = A extends unknown ? Box<A> : never
