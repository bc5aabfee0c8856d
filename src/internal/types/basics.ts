/** Small type-level tools. */

export type DefinedPrimitive = string | number | boolean | bigint | symbol

export type Primitive = DefinedPrimitive | null | undefined

/** The same values as `unknown`, but in a union it leaves the other members standing. */
export type Anything = {} | null | undefined

/** This key is a symbol, since editors do not offer symbols. */
declare const mistake: unique symbol

/** No value is of this type, yet unlike `never` it stays in a union. */
export interface Impossible<Why = never> {
  readonly [mistake]: Why
}

/**
 * `Box<A> extends Box<B>` is `A extends B` for whole unions. Unlike `[A] extends [B]`, it is decided even if a type
 * parameter is involved, as long as the answer does not depend on it: `Box<null> extends Box<T | null>` holds.
 */
export interface Box<out A> {
  readonly value: A
}

/**
 * `HasMember<never>` is `never`, and of any other type it is `true`. Without `infer` it would count as `true` at once.
 */
export type HasMember<A> = A extends infer _Member ? true : never

/** `IsEmpty<never>` is `true`. */
export type IsEmpty<A> = [A] extends [never] ? true : false

/** `IsUnion<1>` is `false`, and `IsUnion<1 | 2>` includes `true`. */
export type IsUnion<A, Whole = A> = A extends unknown ? ([Whole] extends [A] ? false : true) : never

/** `IsFinite<'a' | 'b'>` is `true`. For `string`, a template or a brand it is `false`. */
export type IsFinite<A> = true extends IsEndless<A> ? false : true

/** `IsOne<'a'>` is `true`, and for `'a' | 'b'` or `string` it is `false`. */
export type IsOne<A> = true extends IsUnion<A> ? false : IsFinite<A>

/** `IsEndless<string>` is `true`, and `IsEndless<'a'>` is `never`. */
type IsEndless<A> = A extends unknown
  ? {} extends Record<A extends PropertyKey ? A : Printed<A>, true>
    ? true
    : never
  : never

/** `OneOf<'a' | 'b'>` is one of the two. The type checker picks which. */
export type OneOf<U> = (U extends unknown ? (f: () => U) => void : never) extends (f: infer Overloads) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never

/** Whether a union has more than 32 members. `IsMany<1 | 2>` is `false`. */
export type IsMany<U> = true extends IsUnion<U> ? HasMoreThan32<U, []> : false

/** Takes off one member at a time, and counts them as `Seen`. `HasMoreThan32<1 | 2, []>` is `false`. */
type HasMoreThan32<U, Seen extends ReadonlyArray<unknown>> = [U] extends [never]
  ? false
  : Seen['length'] extends 32
    ? true
    : HasMoreThan32<AllBut<U, OneOf<U>>, [...Seen, unknown]>

/** Removes one member. Unlike `Exclude`, it keeps the subtypes of `One`. `AllBut<{ a: 1 } | {}, {}>` is `{ a: 1 }`. */
type AllBut<U, One> = U extends One ? ([One] extends [U] ? never : U) : U

/** Tells apart what is mutually assignable: `Identical<ErrorConstructor, TypeErrorConstructor>` is `false`. */
export type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/**
 * `Printed<1 | true>` is `'1' | 'true'`. TypeScript 7.1 can crash on a template that holds `T & true`, so none does.
 */
export type Printed<A> = A extends string | number | bigint
  ? `${A}`
  : A extends true
    ? 'true'
    : A extends false
      ? 'false'
      : A extends null
        ? 'null'
        : A extends undefined
          ? 'undefined'
          : never

/** `Shown<'a'>` is `"'a'"`. The type checker prints single quotes without escapes. */
export type Shown<P> = P extends string ? `'${P}'` : P extends symbol ? 'this symbol' : Printed<P>

/** Gives `A` itself if the `Members` add up to it: `Rejoin<number, 1 | number>` is `number`. */
export type Rejoin<A, Members> = Box<A> extends Box<Members> ? A : Members

/**
 * Marks a value that passed a test which others of its type may fail. Without it the type checker would conclude, when
 * the test is false, that the value is not of that type.
 *
 * @category model
 * @since 0.1.0
 */
export interface Tested {
  readonly _tested: true
}
