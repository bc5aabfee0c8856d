/**
 * Narrowing to a type: a literal, `string`, a class or what a refinement claims. The input and the type may both be
 * large unions, so no member of one is compared with each member of the other, unless the two may really overlap.
 */
import type { IsFinite, IsUnion, Primitive, Printed } from './basics.js'
import type { TypeSpace } from './spaces.js'

/**
 * `NarrowToType<string | 1, Space<'a'>>` is `'a'`. A member that lies in the type stays. A wider one gives way to the
 * members of the type that it holds, which are looked for in the `Whole` input, since the type checker does that only
 * once.
 */
export type NarrowToType<A, S extends TypeSpace, Whole = A> = A extends S['among']
  ? unknown extends A
    ? S['type']
    : A extends Primitive
      ? MeetPrimitive<A, S['type'], S['open']>
      : A extends S['type']
        ? A
        : true extends S['open']
          ? MeetOpen<A, S['type']>
          : Extract<S['type'], Exclude<Whole, S['type']>>
  : Extract<S['type'], Exclude<Whole, S['among']>>

/** `MeetPrimitive<string, 'a' | 1, false>` is `'a'`. */
type MeetPrimitive<A, T, Open> = A extends T
  ? A extends number
    ? MeetNumber<A, T>
    : A
  : MeetEach<A, Rivals<A, T, Open>, Open>

/**
 * The type checker takes `number` for a member of any numeric enum, so the member is replaced by its digits.
 * `MeetNumber<number, 1>` is `1`.
 */
type MeetNumber<A, T> =
  IsFinite<A> extends true ? A : [T] extends [number] ? (`${T}` extends `${infer N extends number}` ? A & N : A) : A

/**
 * Unrelated objects have nothing in common, unless the space is open. `MeetEach<Date, Error, true>` is `Date & Error`.
 */
type MeetEach<A, T, Open> = T extends A ? T : [A | T] extends [Primitive] ? A & T : Open extends true ? A & T : never

/**
 * The members of `T` that may share a value with `A`. A literal shares none with the literals that print otherwise.
 * `Rivals<'a', 'b' | `a${string}`, false>` is `` `a${string}` ``.
 */
type Rivals<A, T, Open> = A extends Primitive
  ? IsFinite<A> extends true
    ? Printed<A> extends Printed<Exclude<T, Endless<T, true>>>
      ? T
      : Endless<T, Open>
    : T
  : T

/** The members that are no literal; objects count only if `Open`. `Endless<1 | string | Date, false>` is `string`. */
type Endless<T, Open> = T extends Primitive ? (IsFinite<T> extends true ? never : T) : true extends Open ? T : never

/** `MeetOpen<{ a: 1 }, { a: 2 } | { a: 3 }>` is `never`, which one look at the key `a` shows. */
type MeetOpen<A, T> =
  true extends IsUnion<T>
    ? true extends IsApart<A, CommonFields<T>>
      ? never
      : MeetEach<A, T, true>
    : MeetEach<A, T, true>

/** `CommonFields<{ a: 1; b: 1 } | { a: 2 }>` is `{ a: 1 | 2 }`. */
type CommonFields<T> = Pick<T, keyof T>

/** `IsApart<{ a: 1 }, { a: 2 | 3 }>` is `true`: at some key the two have no value in common. */
type IsApart<A, Fields, K = keyof Fields> = K extends keyof A & keyof Fields
  ? [Rivals<A[K], Fields[K], true>] extends [never]
    ? true
    : never
  : never
