/** Small type-level tools. */

export type Primitive = string | number | boolean | bigint | symbol | null | undefined

/** The same values as `unknown`, but in a union it leaves the other members standing. */
export type Anything = {} | null | undefined

/** A symbol, since editors do not offer those as keys. */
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

/** `IsEndless<string>` is `true`, and `IsEndless<'a'>` is `never`. */
type IsEndless<A> = A extends unknown
  ? {} extends Record<A extends PropertyKey ? A : Printed<A>, true>
    ? true
    : never
  : never

/** `OneOf<'a' | 'b'>` is one of the two. The compiler picks which. */
export type OneOf<U> = (U extends unknown ? (f: () => U) => void : never) extends (f: infer Overloads) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never

/** Whether a union has more than 32 members. `IsMany<1 | 2>` is `false`. */
export type IsMany<U, Seen extends ReadonlyArray<unknown> = []> = [U] extends [never]
  ? false
  : Seen['length'] extends 32
    ? true
    : IsMany<Exclude<U, OneOf<U>>, [...Seen, unknown]>

/** Tells apart what is mutually assignable: `Identical<ErrorConstructor, TypeErrorConstructor>` is `false`. */
export type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `Settled<[1]>` is `[1]`. The compiler infers nothing from it, and unlike `NoInfer` it leaves no trace. */
export type Settled<A> = [A][A extends unknown ? 0 : never]

/** `A`, which is neither worked out nor inferred while `P` is being inferred. `Until<1, 2>` is `2`. */
export type Until<P, A> = [A][[P] extends [unknown] ? 0 : never]

/** The members that are no type parameter, decided as soon as `P` is known. `Known<L | 1, P>` is `1`. */
export type Known<A, P> =
  Until<P, Box<Boxes<A> | Box<never>>> extends Box<Box<infer Members> | object> ? Members : never

/** Decided as soon as `P` is known: an `Answer` that depends on a type parameter counts as `false`. */
export type Holds<Answer, P> = true extends Known<Answer, P> ? true : false

/** `Boxes<1 | 2>` is `Box<1> | Box<2>`. */
type Boxes<A> = A extends unknown ? Box<A> : never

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

/** `Shown<'a'>` is `"'a'"`. The compiler prints single quotes without escapes. */
export type Shown<P> = P extends string ? `'${P}'` : P extends symbol ? 'this symbol' : Printed<P>

/** Pieces that add up to the whole give the whole: `Rejoin<number, 1 | number>` is `number`. */
export type Rejoin<A, Pieces> = Box<A> extends Box<Pieces> ? A : Pieces

/**
 * Marks a value that passed a test which others of its type may fail. Without it the compiler would conclude, when the
 * test is false, that the value is not of that type.
 *
 * @category model
 * @since 0.1.0
 */
export interface Tested {
  readonly _tested: true
}
