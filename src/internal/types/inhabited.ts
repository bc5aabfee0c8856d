/** The members of a type that can have no value, and so need no case. */
import type { Primitive } from './basics.js'
import type { Has } from './fields.js'
import type { Tuple } from './tuples.js'

/** `Inhabited<Either<never, 1>>` is `Right<1>`. It looks four levels deep, since a type may be recursive. */
export type Inhabited<A, Depth = [1, 1, 1, 1]> = A extends void
  ? // What is left of `void` without `undefined`.
    undefined extends A
    ? A
    : never
  : A extends Primitive | ((...args: never) => unknown)
    ? A
    : Depth extends [1, ...infer Below]
      ? true extends IsEmptyAt<A, A extends Tuple ? Extract<keyof A, `${number}`> : Exclude<keyof A, Phantom>, Below>
        ? never
        : A
      : A

/** Keys that by custom exist only for the compiler. A brand may well be of type `never`. */
type Phantom = symbol | `_${string}` | `${string}${'brand' | 'Brand'}`

/** `IsEmptyAt<{ a: never }, 'a', []>` is `true`. */
type IsEmptyAt<A, K, Depth> = K extends keyof A
  ? A extends Has<K>
    ? [Inhabited<A[K], Depth>] extends [never]
      ? {} extends Has<K>
        ? never
        : true
      : never
    : never
  : never
