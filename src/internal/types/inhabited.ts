/** The members of a type that can have no value, and so need no case. */
import type { Primitive } from './basics.js'
import type { Has } from './fields.js'
import type { ToTuple, Tuple } from './tuples.js'

/** `Inhabited<Either<never, 1>>` is `Right<1>`. It looks four levels deep, since a type may be recursive. */
export type Inhabited<A, Depth = [1, 1, 1, 1]> = A extends void
  ? // What is left of `void` without `undefined`.
    undefined extends A
    ? A
    : never
  : A extends Primitive | ((...args: never) => unknown)
    ? A
    : Depth extends [1, ...infer Below]
      ? true extends (
          A extends Tuple ? HasEmptyItem<ToTuple<A>, Below> : IsEmptyAt<A, Exclude<keyof A, Phantom>, Below>
        )
        ? never
        : A
      : A

/** `HasEmptyItem<[...1[], never], []>` is `true`. */
type HasEmptyItem<T, Depth> = T extends [infer First, ...infer More]
  ? HasNoValue<First, Depth> | HasEmptyItem<More, Depth>
  : T extends [...infer Init, infer Last]
    ? HasNoValue<Last, Depth> | HasEmptyItem<Init, Depth>
    : never

/** `HasNoValue<never, []>` is `true`. */
type HasNoValue<A, Depth> = [Inhabited<A, Depth>] extends [never] ? true : never

/** Keys that by custom exist only for the type checker. A brand may well be of type `never`. */
type Phantom = symbol | `_${string}` | `${string}${'brand' | 'Brand'}`

/** `IsEmptyAt<{ a: never }, 'a', []>` is `true`. */
type IsEmptyAt<A, K, Depth> = K extends keyof A
  ? A extends Has<K>
    ? {} extends Has<K>
      ? never
      : HasNoValue<A[K], Depth>
    : never
  : never
