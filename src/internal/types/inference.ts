/** When the compiler works a type out, and what it infers from it. */
import type { Box, HasMember } from './basics.js'

/** `Settled<[1]>` is `[1]`. The compiler infers nothing from it, and unlike `NoInfer` it leaves no trace. */
export type Settled<A> = [A][A extends unknown ? 0 : never]

/** `A`, which is neither worked out nor inferred while `P` is being inferred. `Until<1, 2>` is `2`. */
export type Until<P, A> = [A][[P] extends [unknown] ? 0 : never]

/** The members that are no type parameter, decided as soon as `P` is known. `Concrete<L | 1, P>` is `1`. */
export type Concrete<A, P> =
  Until<P, Box<Boxes<A> | Box<never>>> extends Box<Box<infer Members> | object> ? Members : never

/** Decided as soon as `P` is known: an `Answer` that depends on a type parameter counts as `false`. */
export type SurelyHolds<Answer, P> = true extends Concrete<Answer, P> ? true : false

/** `true`, unless `A` depends on a type parameter. Then it is not worked out. `IsDecided<never>` is `true`. */
export type IsDecided<A> = [A] extends [never] ? true : HasMember<A>

/** `Boxes<1 | 2>` is `Box<1> | Box<2>`. */
type Boxes<A> = A extends unknown ? Box<A> : never
