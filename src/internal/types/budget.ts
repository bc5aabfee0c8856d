/**
 * Keeps the remainder small. Cases on different fields multiply its members, since each may split every member in two.
 *
 * A case that would split more than 32 members at once is _costly_. It is not subtracted when it is added, so later
 * handlers get a wider type. It still counts when a finisher asks, by `Escapes`, whether anything is missing.
 */
import type { IsMany, IsUnion, OneOf, Primitive } from './basics.js'
import type { Has, Objects } from './fields.js'
import type { Inhabited } from './inhabited.js'
import type { AndSpace, ArraySpace, ObjectSpace, OrSpace } from './spaces.js'
import type { Fates, Subtract, Untouched } from './subtract.js'
import type { Append, Like, Tuple } from './tuples.js'

/** `SubtractIfCheap<1 | 2, Space<1>>` is `2`. Past the budget it is `A`. */
export type SubtractIfCheap<A, S> = S extends OrSpace
  ? SubtractEachIfCheap<A, S['or']>
  : true extends IsCostly<A, S>
    ? A
    : Subtract<A, S>

/** Alternatives multiply the members as cases do. `SubtractEachIfCheap<1 | 2 | 3, [Space<1>, Space<2>]>` is `3`. */
type SubtractEachIfCheap<A, Ss> = Ss extends readonly [infer First, ...infer More]
  ? SubtractEachIfCheap<SubtractIfCheap<A, First>, More>
  : A

/** `true` if at some position many members would each be split into several. `IsCostly<1, Space<1>>` is `never`. */
type IsCostly<A, S> = S extends ObjectSpace
  ? | (true extends IsUnion<keyof S['fields']> ? IsMany<CutObjects<Objects<A>, S['fields']>> : never)
    | IsCostlyField<A, S['fields']>
  : S extends ArraySpace
    ? (true extends IsUnion<A> ? IsMany<CutArrays<A, S>> : never) | IsCostlyItem<A, CompoundItems<S>>
    : S extends OrSpace | AndSpace
      ? IsCostly<A, Operands<S>[number]>
      : never

/** `CompoundItems<Space<[1, { a: 1 }]>>` is `Space<{ a: 1 }>`. */
type CompoundItems<S extends ArraySpace> = Extract<S['before'][number] | S['after'][number], Compound>

/** The items of `A` are gathered only if some space looks into them. `IsCostlyItem<[1], never>` is `never`. */
type IsCostlyItem<A, S> = S extends unknown ? IsCostly<ValueAt<A, number>, S> : never

/** `Operands<Space<Or<[1, 2]>>>` is `[Space<1>, Space<2>]`. */
type Operands<S> = S extends OrSpace ? S['or'] : S extends AndSpace ? S['and'] : []

/** The spaces that have positions inside them. */
type Compound = ObjectSpace | ArraySpace | OrSpace | AndSpace

/** `IsCostlyField<{ a: 1 }, { a: Space<1> }>` is `never`. */
type IsCostlyField<A, Fields, K extends keyof Fields = keyof Fields> = K extends unknown
  ? Fields[K] extends Compound
    ? IsCostly<ValueAt<A, K>, Fields[K]>
    : never
  : never

/** `ValueAt<{ a: 1 } | { b: 2 }, 'a'>` is `1`. */
type ValueAt<A, K> = A extends object ? (K extends keyof A ? A[K] : never) : never

/** The members that are split at several keys. `CutObjects<{ a: 1 | 2 }, { a: Space<1> }>` is `never`. */
type CutObjects<A, Fields> = A extends unknown
  ? Untouched extends Fates<A, Fields>
    ? never
    : true extends IsUnion<Fates<A, Fields>>
      ? A
      : never
  : never

/** `CutArrays<[boolean, boolean], Space<[true, true]>>` is `[boolean, boolean]`. */
type CutArrays<A, S> = A extends Tuple ? (true extends IsUnion<Subtract<A, S>> ? A : never) : never

/**
 * Whether some `A` lies in none of the spaces `Ss`.
 *
 * 1. If nothing is left of `A`, nothing escapes.
 * 2. The alternatives of an `or` are taken as spaces of their own.
 * 3. A cheap space is subtracted from all of `A`.
 * 4. At a costly space, `SomeEscapes` follows one member at a time, and stops at the first that escapes.
 * 5. After the last space, whatever is left escapes, unless it can have no value.
 *
 * `Escapes<1 | 2, [Space<1>]>` is `true`.
 */
export type Escapes<A, Ss> = [A] extends [never]
  ? false
  : Ss extends readonly [infer First, ...infer More]
    ? First extends OrSpace
      ? Escapes<A, [...First['or'], ...More]>
      : true extends ComesApart<A, First>
        ? SomeEscapes<Apart<A, First>, Ss>
        : Escapes<Subtract<A, First>, More>
    : [Inhabited<A>] extends [never]
      ? false
      : true

/** Whether the space is costly, and there are several members to follow. `ComesApart<1 | 2, Space<1>>` is `false`. */
type ComesApart<A, S> = true extends IsCostly<A, S> ? IsUnion<Apart<A, S>> : false

/**
 * The same values, with the union at a costly position moved to the top. For a space that is costly at `a`,
 * `Apart<{ a: X | Y }, S>` is `{ a: X } | { a: Y }`.
 */
type Apart<A, S> = A extends Primitive
  ? A
  : S extends ObjectSpace
    ? ApartAt<A, S['fields']>
    : S extends ArraySpace
      ? ApartAtBack<ApartAt<A, Omit<S['before'], keyof Array<unknown>>>, S['after']>
      : ApartByAll<A, Operands<S>>

/** As `ApartAt`, for the spaces after a rest. `ApartAtBack<[1, X | Y], [Costly]>` is `[1, X] | [1, Y]`. */
type ApartAtBack<A, Ss> = Ss extends readonly [...infer More, infer S]
  ? A extends readonly [...infer Init, infer Last]
    ? Like<A, true extends IsCostly<Last, S> ? AppendEach<Init, Apart<Last, S>> : Append<ApartAtBack<Init, More>, Last>>
    : A
  : A

/** `AppendEach<[1], 2 | 3>` is `[1, 2] | [1, 3]`. */
type AppendEach<Init, Member> = Member extends unknown ? Append<Init, Member> : never

/** `ApartByAll<A, [S, T]>` is `Apart<Apart<A, S>, T>`. */
type ApartByAll<A, Ss> = Ss extends readonly [infer First, ...infer More] ? ApartByAll<Apart<A, First>, More> : A

/**
 * An index signature cannot be cut at one key. `CostlyKeys<{ a: Many; b: 1 }, { a: Costly; b: Space<1> }>` is `'a'`.
 */
type CostlyKeys<A, Fields, K extends keyof Fields = keyof Fields> = K extends unknown
  ? [true, Required<A>] extends [IsCostlyField<A, Fields, K>, Has<K>]
    ? K
    : never
  : never

/** `ApartAt<{ a: X | Y }, { a: Costly }>` is `{ a: X } | { a: Y }`. */
type ApartAt<A, Fields, K = OneOf<CostlyKeys<A, Fields>>> = [K] extends [never]
  ? A
  : WithEach<A, K, Apart<ValueAt<A, K>, Fields[K & keyof Fields]>>

/** `WithEach<[0, 0], '1', 1 | 2>` is `[0, 1] | [0, 2]`. */
type WithEach<A, K, Member> = Member extends unknown ? { [I in keyof A]: I extends K ? Member : A[I] } : never

/** `SomeEscapes<1 | 2, [Space<1>]>` is `true`. */
type SomeEscapes<A, Ss, One = OneOf<A>> = [A] extends [never]
  ? false
  : Escapes<One, Ss> extends true
    ? true
    : SomeEscapes<Exclude<A, One>, Ss>
