/**
 * Narrowing: `Narrow<A, S>` holds every `A` that may lie in the space `S`. A member of `A` that narrowing does not
 * change keeps its name. The space is looked at before the input, so that a wildcard never inspects a type parameter.
 */
import type { Box, Rejoin } from './basics.js'
import type { Declares, Field, Has, IsKeyless, Objects, Patch } from './fields.js'
import type { NarrowToType } from './meet.js'
import type { AndSpace, ArraySpace, CustomSpace, Given, ObjectSpace, OrSpace } from './spaces.js'
import type { TakesAbsence, TypeSpace, UnsureSpace } from './spaces.js'
import type { Append, Arrays, FromTuple, OpenBack, OpenFront, Prepend, ToTuple } from './tuples.js'

/** Spaces that leave a field or an element as it is, unseen. */
export type Wide = 'any' | 'maybe' | 'extracted'

/** `Narrow<Option<1>, Space<{ _tag: 'Some' }>>` is `Some<1>`. */
export type Narrow<A, S> = S extends 'any' | 'maybe'
  ? A
  : S extends TypeSpace
    ? NarrowToType<A, S>
    : S extends ObjectSpace
      ? NarrowObject<Objects<A>, S['fields'], S['open']>
      : S extends ArraySpace
        ? NarrowArray<Arrays<A>, S>
        : S extends OrSpace
          ? Rejoin<A, Narrow<A, S['or'][number]>>
          : S extends AndSpace
            ? NarrowAll<A, S['and']>
            : S extends CustomSpace
              ? Given<S, A>['inside']
              : S extends UnsureSpace
                ? Rejoin<A, Narrow<A, S['unsure']>>
                : NarrowNullable<A, S>

/**
 * The spaces of null and undefined use intersections, which the type checker works out even for a type parameter.
 * `NarrowNullable<1 | null, 'defined'>` is `1`.
 */
type NarrowNullable<A, S> = S extends 'null' ? A & null : S extends 'undefined' ? A & undefined : A & {}

/** `NarrowAll<1 | 2 | 3, [Space<Or<[1, 2]>>, Space<Or<[2, 3]>>]>` is `2`. */
type NarrowAll<A, Ss> = Ss extends readonly [infer First, ...infer More] ? NarrowAll<Narrow<A, First>, More> : A

/**
 * Narrows each member of `A` to the space of an object pattern.
 *
 * 1. `Verdicts` finds what the space does to each field: it rules the member out, narrows the field, or changes
 *    nothing.
 * 2. A member with no change stays as it is, and so keeps its name.
 * 3. A member that any field rules out is dropped.
 * 4. Any other member is copied, with the narrowed fields in place of its own.
 *
 * `NarrowObject<{ a: 1 | 2 }, { a: Space<1> }, false>` is `{ a: 1 }`.
 */
type NarrowObject<A, Fields, Open> = A extends unknown ? ApplyVerdict<A, Fields, Verdicts<A, Fields, Open>> : never

/** `Verdicts<{ a: 1 }, { a: 'any' }, false>` is `never`. */
type Verdicts<A, Fields, Open> = { [K in keyof Fields]: Verdict<A, K, Fields[K], Open> }[keyof Fields]

/**
 * What a field's space does to a member: it rules the member out, narrows it at `K`, or (`never`) changes nothing.
 * `Verdict<{ a: 1 | 2 }, 'a', Space<1>, false>` is `'a'`.
 */
type Verdict<A, K, S, Open> =
  A extends Has<K>
    ? FieldVerdict<Field<A, K>, S, K>
    : true extends TakesAbsence<S>
      ? AbsentVerdict<A, K, S>
      : Declares<A, K> extends true
        ? PresentVerdict<Field<A, K>, K, S>
        : true extends Open | IsKeyless<A>
          ? PresentVerdict<unknown, K, S>
          : RuledOut

type RuledOut = [ruledOut: true]

/** `FieldVerdict<1 | 2, Space<1>, 'a'>` is `'a'`, and `FieldVerdict<1, Space<2>, 'a'>` is `RuledOut`. */
type FieldVerdict<Value, S, K> = S extends Wide
  ? never
  : Box<Value> extends Box<Narrow<Value, S>>
    ? never
    : [Narrow<Value, S>] extends [never]
      ? RuledOut
      : K

/** A key that was optional is now known to be there. `PresentVerdict<1, 'a', 'any'>` is `'a'`. */
type PresentVerdict<Value, K, S> = S extends Wide ? K : [Narrow<Value, S>] extends [never] ? RuledOut : K

/** A key that may be absent rules nothing out. `AbsentVerdict<{ a?: 1 }, 'a', 'undefined'>` is `'a'`. */
type AbsentVerdict<A, K, S> =
  Declares<A, K> extends true
    ? Box<Field<A, K> | undefined> extends Box<Narrow<Field<A, K>, S>>
      ? never
      : K
    : IsKeyless<A> extends true
      ? K
      : never

/** `ApplyVerdict<{ a: 1 | 2 }, { a: Space<1> }, 'a'>` is `{ a: 1 }`. */
type ApplyVerdict<A, Fields, Keys> = [Keys] extends [never]
  ? A
  : RuledOut extends Keys
    ? never
    : Patch<A, NarrowedFields<A, Fields, Keys & keyof Fields, StillOptional<A, Fields, Keys & keyof Fields>>>

/**
 * The keys that neither the member nor the space requires.
 * `StillOptional<{ a?: 1 }, { a: 'undefined' }, 'a'>` is `'a'`.
 */
type StillOptional<A, Fields, K extends keyof Fields> = K extends unknown
  ? A extends Has<K>
    ? never
    : true extends TakesAbsence<Fields[K]>
      ? K
      : never
  : never

/** `NarrowedFields<{ a: 1 | 2; b: 3 }, { a: Space<1> }, 'a', never>` is `{ a: 1 }`. */
type NarrowedFields<A, Fields, Keys extends keyof Fields, Optional extends keyof Fields> = [Optional] extends [never]
  ? { readonly [K in Keys]: Narrow<Field<A, K>, Fields[K]> }
  : { readonly [K in Exclude<Keys, Optional>]: Narrow<Field<A, K>, Fields[K]> } & {
      readonly [K in Optional]?: Narrow<Field<A, K>, Fields[K]>
    }

/** `NarrowArray<1[], Space<[Wildcard]>>` is `[1]`. */
type NarrowArray<A, S extends ArraySpace> = A extends unknown
  ? NarrowItems<ToTuple<A>, S['before'], S['rest'], S['after']> extends infer Narrowed
    ? Box<ToTuple<A>> extends Box<Narrowed>
      ? A
      : FromTuple<A, Narrowed>
    : never
  : never

/** Peels off the elements before the rest, then those after it. `NarrowItems<1[], ['any'], 'empty', []>` is `[1]`. */
type NarrowItems<T, Before, Slice, After> = Before extends [infer First, ...infer More]
  ? NarrowFront<OpenFront<T>, First, More, Slice, After>
  : After extends [...infer More, infer Final]
    ? NarrowBack<OpenBack<T>, Final, Slice, More>
    : Slice extends 'empty'
      ? Extract<OpenFront<T>, []>
      : Narrow<T, Slice>

/** `NarrowFront<[1 | 2, 3], Space<1>, [], 'any', []>` is `[1, 3]`. */
type NarrowFront<T, S, Before, Slice, After> = T extends [infer Head, ...infer Tail]
  ? S extends Wide
    ? Prepend<Head, NarrowItems<Tail, Before, Slice, After>>
    : [Narrow<Head, S>] extends [never]
      ? never
      : Prepend<Narrow<Head, S>, NarrowItems<Tail, Before, Slice, After>>
  : never

/** `NarrowBack<[3, 1 | 2], Space<1>, 'any', []>` is `[3, 1]`. */
type NarrowBack<T, S, Slice, After> = T extends [...infer Init, infer Last]
  ? S extends Wide
    ? Append<NarrowItems<Init, [], Slice, After>, Last>
    : [Narrow<Last, S>] extends [never]
      ? never
      : Append<NarrowItems<Init, [], Slice, After>, Narrow<Last, S>>
  : never
