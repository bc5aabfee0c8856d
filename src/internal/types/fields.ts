/** Reading and changing the fields of object types. */
import type { Box, Primitive } from './basics.js'

/** `A extends Has<'a'>` if every `A` has the key `a`: it is neither optional nor from an index signature. */
export type Has<K> = { [_ in K & PropertyKey]: unknown }

/** `IsKeyless<object>` is `true`: like `unknown` and `{}`, it may have any key. */
export type IsKeyless<A> = [keyof A] extends [never] ? true : false

/**
 * What a key holds if it is there. `Field<{ a?: 1 }, 'a'>` is `1 | undefined`, and `Field<{ a: 1 }, 'b'>` is `unknown`.
 */
export type Field<A, K> = K extends keyof A ? A[K] : TwinKey<K> extends keyof A ? A[TwinKey<K>] : unknown

/** To the type checker `200` and `'200'` are two keys. `TwinKey<200>` is `'200'`, and `TwinKey<'a'>` is `'a'`. */
export type TwinKey<K> = K extends number ? `${K}` : K extends `${infer N extends number}` ? N : K

/** `Declares<{ a?: 1 }, 'a'>` is `true`. */
export type Declares<A, K> = K extends keyof A ? true : TwinKey<K> extends keyof A ? true : false

/** `Objects<string | Date>` is `Date`, and `Objects<unknown>` is `object`. */
export type Objects<A> = A extends Primitive | void ? never : unknown extends A ? object : A

/** `PrimitivesIn<{ length: number }>` is `string`: that type holds strings, which no object pattern matches. */
export type PrimitivesIn<A> = Extract<string | number | boolean | bigint | symbol, A>

/** Only a plain object type fits this, and a copy of one loses nothing. */
export interface Plain {
  readonly [key: string]: unknown
}

/**
 * `Patch<{ a: 1 | 2; b: 3 }, { a: 1 }>` is `{ a: 1; b: 3 }`. It is still an `A`: where a copy would not be, as for an
 * array, a function or a class with private members, it is an intersection.
 */
export type Patch<A, Changes> = A extends Plain
  ? Patched<A, Changes>
  : A extends ReadonlyArray<unknown>
    ? A & Changes
    : Patched<A, Changes> extends infer Copy
      ? Box<Copy> extends Box<A>
        ? Copy
        : A & Changes
      : never

/**
 * `Patched<{ a: 1; b: 2 | 3 }, { b: 2 }>` is `{ b: 2; a: 1 }`. What changed comes first, since the type checker cuts a
 * long type short when it prints one. The conditional keeps this alias out of what it prints.
 */
type Patched<A, Changes> = A extends unknown
  ? { [K in keyof (Changes & A)]: K extends keyof Changes ? Changes[K] : A[K & keyof A] }
  : never

/** `Change<'a', 1, false>` is `{ a: 1 }`, and `Change<'a', 1, true>` is `{ a?: 1 }`. */
export type Change<K, Value, MayBeAbsent> = true extends MayBeAbsent
  ? { readonly [_ in K & PropertyKey]?: Value }
  : { readonly [_ in K & PropertyKey]: Value }
