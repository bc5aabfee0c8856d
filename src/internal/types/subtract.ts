/**
 * Subtraction: `Subtract<A, S>` holds every `A` that may lie outside the space `S`. A match is exhaustive if
 * subtracting the spaces of all its cases leaves `never`. Where the types cannot tell, subtraction keeps the value, so
 * it may ask for a needless case but never accepts a match that misses one.
 *
 * The method is that of Fengyun Liu's "A generic algorithm for checking exhaustivity of pattern matching" (Scala
 * Symposium 2016). A union is subtracted from member by member. A value escapes an object pattern if any one field
 * escapes, so an object splits into one member for each field. Here those members do not overlap: the second holds only
 * values that pass at the first field. So a later case on the same fields splits few of them.
 *
 * The match of `space.ts` starts from `{ size: 1 | 2; gift: boolean }`. The type checker picks the order of the keys;
 * here `size` comes first.
 *
 * 1. `{ size: 1, gift: true }` splits it in two. What fails at `size` is `{ size: 2; gift: boolean }`, and what passes
 *    there but fails at `gift` is `{ size: 1; gift: false }`.
 * 2. `{ size: isEven, gift: P.bind('g') }` removes nothing, since no value is sure to pass a predicate.
 * 3. `{ gift: false }` cuts the first member down to `{ size: 2; gift: true }`, and covers the second.
 *
 * So `M.exhaustive` refuses the match, and its error shows `Missing<{ size: 2; gift: true }>`.
 */
import type { Box, IsFinite, IsMany, OneOf, Primitive, Printed, Rejoin } from './basics.js'
import type { Change, Declares, Field, Has, Patch, PrimitivesIn } from './fields.js'
import type { Narrow } from './narrow.js'
import type {
  AndSpace,
  ArraySpace,
  CustomSpace,
  Given,
  ObjectSpace,
  OrSpace,
  TakesAbsence,
  TypeSpace
} from './spaces.js'
import type { Append, FromTuple, OpenBack, OpenFront, Prepend, ToTuple, Tuple } from './tuples.js'

/** `Subtract<Option<1>, Space<{ _tag: 'Some' }>>` is `None`. */
export type Subtract<A, S> = S extends 'any'
  ? never
  : S extends TypeSpace
    ? S['covers'] extends true
      ? SubtractType<A, S['type'], S['among']>
      : A
    : S extends ObjectSpace
      ? SubtractObject<A, S['fields']>
      : S extends ArraySpace
        ? SubtractArray<A, S>
        : S extends OrSpace
          ? SubtractEach<A, S['or']>
          : S extends AndSpace
            ? SubtractAll<A, S['and']>
            : S extends CustomSpace
              ? Given<S, A>['outside']
              : SubtractNullable<A, S>

/**
 * The spaces of null and undefined use intersections, which the type checker works out even for a type parameter.
 * `SubtractNullable<1 | null, 'null'>` is `1`.
 */
type SubtractNullable<A, S> = S extends 'null'
  ? A & ({} | undefined)
  : S extends 'undefined'
    ? A & ({} | null)
    : S extends 'defined'
      ? A & (null | undefined)
      : A

/** `SubtractEach<1 | 2 | 3, [Space<1>, Space<2>]>` is `3`. */
type SubtractEach<A, Ss> = Ss extends readonly [infer First, ...infer More] ? SubtractEach<Subtract<A, First>, More> : A

/**
 * An `and` leaves what fails any one of its spaces. `SubtractAll<1 | 2 | null, ['defined', Space<1>]>` is `2 | null`.
 */
type SubtractAll<A, Ss> = Ss extends readonly [infer Only]
  ? Subtract<A, Only>
  : Ss extends readonly [infer First, ...infer More]
    ? Rejoin<A, Subtract<A, First> | SubtractAll<Narrow<A, First>, More>>
    : Ss extends readonly []
      ? never
      : A

/** `SubtractType<'a' | 1, string, Primitive>` is `1`. */
type SubtractType<A, T, Among> = A extends T ? (A extends number ? SubtractNumber<A, T, Among> : Exclude<A, Among>) : A

/**
 * The type checker takes `number` for a member of any numeric enum, so numbers are compared as they print.
 * `SubtractNumber<1 | 2, 1, Primitive>` is `2`.
 */
type SubtractNumber<A extends number, T, Among> = A extends Among
  ? [T] extends [number]
    ? IsFinite<T> extends true
      ? `${A}` extends Printed<T>
        ? never
        : A
      : never
    : never
  : A

/**
 * Subtracts the space of an object pattern from each member of `A`.
 *
 * 1. A primitive stays, since no object pattern matches one. So does `unknown`, which holds primitives.
 * 2. `Fates` finds what the space does to each field: it misses the field, covers it, or splits it.
 * 3. If the space misses any field, the member stays whole.
 * 4. Otherwise `Split` makes one member for each field that is split. If there is none, the member is covered.
 *
 * `SubtractObject<{ a: 1 | 2 }, { a: Space<1> }>` is `{ a: 2 }`.
 */
type SubtractObject<A, Fields> = A extends Primitive | void
  ? A
  : unknown extends A
    ? A
    : ApplyFates<A, Fields, Fates<A, Fields>>

/** `Fates<{ a: 1 | 2; b: 1 }, { a: Space<1>; b: Space<1> }>` is `'a'`. */
export type Fates<A, Fields> = { [K in keyof Fields]: Fate<A, K, Fields[K]> }[keyof Fields]

/**
 * What the space `S` does to the field `K` of a member. The answer is `Untouched` if `S` covers no value of the field,
 * `never` if it covers them all, and `K` if it covers some.
 *
 * 1. A required key is decided by its value alone, in `FieldFate`.
 * 2. If the key may be absent and `S` needs it, the values without the key escape. So `S` at best splits the member.
 * 3. If `S` also takes an absent key, it covers the field when it covers the field's value.
 *
 * `Fate<{ a: 1 | 2 }, 'a', Space<1>>` is `'a'`.
 */
type Fate<A, K, S> =
  A extends Has<K>
    ? FieldFate<Field<A, K>, S, K>
    : false extends TakesAbsence<S>
      ? S extends 'any'
        ? SplitIfDeclared<A, K>
        : Box<Field<A, K>> extends Box<Subtract<Field<A, K>, S>>
          ? Untouched
          : SplitIfDeclared<A, K>
      : [Subtract<Field<A, K>, S>] extends [never]
        ? never
        : SplitIfDeclared<A, K>

/** The fate of a field of which a space covers no value. It is a tuple, so that no key is mistaken for it. */
export type Untouched = [untouched: true]

/** `SplitIfDeclared<{ a?: 1 }, 'b'>` is `Untouched`. */
type SplitIfDeclared<A, K> = Declares<A, K> extends true ? K : Untouched

/** `FieldFate<1 | 2, Space<1>, 'a'>` is `'a'`, and `FieldFate<1, Space<2>, 'a'>` is `Untouched`. */
type FieldFate<Value, S, K> = S extends 'any'
  ? never
  : Box<Value> extends Box<Subtract<Value, S>>
    ? Untouched
    : [Subtract<Value, S>] extends [never]
      ? never
      : K

/** `ApplyFates<{ a: 1 | 2 }, { a: Space<1> }, 'a'>` is `{ a: 2 }`. A member split at many keys is left whole. */
type ApplyFates<A, Fields, Keys> = Untouched extends Keys
  ? A
  : IsMany<Keys> extends true
    ? A
    : Split<A, Fields, Keys> | PrimitivesIn<A>

/**
 * Splits `A` at the `Keys`: into what fails at the first key, then what passes there and fails at the second, and so
 * on. `Split<{ a: 1 | null }, { a: 'null' }, 'a'>` is `{ a: 1 }`.
 */
type Split<A, Fields, Keys, K = OneOf<Keys>> = [Keys] extends [never]
  ? never
  : K extends keyof Fields
    ? | Failing<A, K, Fields[K]>
      | ([Keys] extends [K] ? never : Split<Passing<A, K, Fields[K]>, Fields, Exclude<Keys, K>>)
    : A

/** `Failing<{ a?: 1 | 2 }, 'a', Space<1>>` is `{ a?: 2 }`. */
type Failing<A, K, S> = Patch<
  A,
  Change<K, Subtract<Field<A, K>, S>, A extends Has<K> ? false : false extends TakesAbsence<S> ? true : false>
>

/** `Passing<{ a?: 1 | 2 }, 'a', Space<1>>` is `{ a: 1 }`. */
type Passing<A, K, S> = Patch<A, Change<K, Narrow<Field<A, K>, S>, A extends Has<K> ? false : TakesAbsence<S>>>

/**
 * Subtracts the space of an array pattern from each member of `A`.
 *
 * 1. `ToTuple` writes the member as a plain tuple type.
 * 2. `SubtractItems` takes off one element at a time, and splits the tuple at it as `Split` does at a key.
 * 3. If that removed nothing, the member stays as it was written. Otherwise `FromTuple` restores its `readonly` and its
 *    brand.
 *
 * `SubtractArray<1[], Space<[]>>` is `[1, ...1[]]`.
 */
type SubtractArray<A, S extends ArraySpace> = A extends Tuple
  ? SubtractItems<ToTuple<A>, S['before'], S['rest'], S['after']> extends infer Left
    ? Box<ToTuple<A>> extends Box<Left>
      ? A
      : FromTuple<A, Left>
    : never
  : A

/** Peels off the elements before the rest, then those after it. `SubtractItems<1[], ['any'], 'any', []>` is `[]`. */
type SubtractItems<T, Before, Slice, After> = Before extends [infer First, ...infer More]
  ? Reclose<T, OpenFront<T>, SubtractFront<OpenFront<T>, First, More, Slice, After>>
  : After extends [...infer More, infer Final]
    ? Reclose<T, OpenBack<T>, SubtractBack<OpenBack<T>, Final, Slice, More>>
    : Slice extends 'empty'
      ? Exclude<OpenFront<T>, []>
      : Subtract<T, Slice>

/**
 * Gives `T` back if opening it at one end let nothing be subtracted. `Reclose<1[], OpenFront<1[]>, OpenFront<1[]>>` is
 * `1[]`.
 */
type Reclose<T, Opened, Left> = Box<Opened> extends Box<Left> ? T : Left

/** `SubtractFront<[1 | 2, 3], Space<1>, [], 'any', []>` is `[2, 3]`. */
type SubtractFront<T, S, Before, Slice, After> = T extends [infer Head, ...infer Tail]
  ? ItemFate<Head, S> extends Untouched
    ? T
    : Box<Tail> extends Box<SubtractItems<Tail, Before, Slice, After>>
      ? T
      : ItemFate<Head, S> extends 'covered'
        ? Prepend<Head, SubtractItems<Tail, Before, Slice, After>>
        : [Subtract<Head, S>, ...Tail] | Prepend<Narrow<Head, S>, SubtractItems<Tail, Before, Slice, After>>
  : T

/** `SubtractBack<[3, 1 | 2], Space<1>, 'any', []>` is `[3, 2]`. */
type SubtractBack<T, S, Slice, After> = T extends [...infer Init, infer Last]
  ? ItemFate<Last, S> extends Untouched
    ? T
    : Box<Init> extends Box<SubtractItems<Init, [], Slice, After>>
      ? T
      : ItemFate<Last, S> extends 'covered'
        ? Append<SubtractItems<Init, [], Slice, After>, Last>
        : [...Init, Subtract<Last, S>] | Append<SubtractItems<Init, [], Slice, After>, Narrow<Last, S>>
  : T

/** `ItemFate<1 | 2, Space<1>>` is `'split'`. */
type ItemFate<A, S> = S extends 'any'
  ? 'covered'
  : Box<A> extends Box<Subtract<A, S>>
    ? Untouched
    : [Subtract<A, S>] extends [never]
      ? 'covered'
      : 'split'

/** `Covers<1, Space<Or<[1, 2]>>>` is `true`. */
export type Covers<A, S> = S extends 'maybe' | 'extracted' ? false : [Subtract<A, S>] extends [never] ? true : false
