/**
 * A match over part of a union serves the whole, if no pattern of it takes a stranger or hands one to user code. As in
 * any match, a member is taken to lack the keys that it does not declare.
 */
import type { Box, HasMember, Impossible, IsEmpty } from './basics.js'
import type { Unguarded } from './cases.js'
import type { Misreading, Mistake, Mistakes } from './checks.js'
import type { TwinKey } from './fields.js'
import type { IsDecided, SurelyHolds } from './inference.js'
import type { Narrow } from './narrow.js'
import type { Space } from './space.js'
import type { CustomSpace, TypeSpace } from './spaces.js'
import type { Tuple } from './tuples.js'

/** The patterns that are unsafe for a `Whole`. `Overreaching<1 | 2, 1, [1, Wildcard]>` is `[Wildcard]`. */
type Overreaching<Whole, Part, Cases> = Whole extends Part ? never : Unsafe<Whole, Part, Cases>

/** In tuples, since an unknown pattern would swallow the others. `Unsafe<2, 1, Tuple>` is `[unknown]`. */
type Unsafe<Stranger, Part, Cases> = Cases extends Tuple
  ? number extends Cases['length']
    ? [unknown]
    : { [I in keyof Cases]: IfUnsafe<Stranger, Part, Unguarded<Cases[I]>> }[number]
  : [unknown]

/**
 * `IfUnsafe<2, 1, 1>` is `never`. The `Mistakes` stand right of `extends`: on the left, the compiler would unfold all of
 * them whenever it compares the types of two `recover` functions.
 */
type IfUnsafe<Stranger, Part, P> =
  Box<Narrow<Stranger, ByValue<Space<P>>>> extends Box<Part>
    ? true extends HasMember<Extract<Mistakes<Part | Stranger, P>, Misreading>>
      ? [P]
      : never
    : [P]

/** Two enums may share a value, so the space gains the plain one. `ByValue<Space<Level.Low>>` holds `0`. */
type ByValue<S> = S extends TypeSpace
  ? { [K in keyof S]: K extends 'type' ? S[K] | EnumValue<S[K]> : S[K] }
  : S extends CustomSpace
    ? S
    : { [K in keyof S]: ByValue<S[K]> }

/** A member loses its enum by way of its text. `EnumValue<Level.Low>` is `0`. */
type EnumValue<T> = T extends string ? `${T}` : T extends number ? TwinKey<TwinKey<T>> : never

/** `Objection<[unknown]>` says that the cases are not known. */
type Objection<Found> = Found extends [infer P]
  ? unknown extends P
    ? 'it takes a narrower input, and not all of its cases are known'
    : { 'this pattern may be given a value from outside its match': P }
  : never

/**
 * Why a partial function on a `Part` with these `Cases` cannot serve a `Whole`. `Objections<1 | 2, 1, [1]>` is `never`.
 */
export type Objections<Whole, Part, Cases> = Objection<Overreaching<Whole, Part, Cases>>

/**
 * `unknown` if there are no `Objections`. `Gate` is a type parameter that is inferred with the `Whole`. If that stays
 * generic, a value of the type `WithinPart` will do as well. `CheckServes<1 | 2, 1, [1], 0>` is `unknown`.
 */
export type CheckServes<Whole, Part, Cases, Gate, WithinPart = never> =
  SurelyHolds<Box<Whole> extends Box<Part> ? true : IsEmpty<Objections<Whole, Part, Cases>>, Gate> extends true
    ? unknown
    : SurelyHolds<IsDecided<Objections<Whole, Part, Cases>>, Gate> extends true
      ? Mistake<Objections<Whole, Part, Cases>>
      : SurelyHolds<IsEmpty<Objections<unknown, Part, Cases>>, Gate> extends true
        ? unknown
        : WithinPart | ItsBoundMustRuleOutTheCases<Whole, Part, Cases>

/**
 * For a `Whole` with a type parameter. Only where it checks an assignment does the compiler put the bound in a
 * parameter's place, so this has it check that the verdict is a key, by a method which every value has. Its name is
 * what the compiler prints.
 */
interface ItsBoundMustRuleOutTheCases<Whole, Part, Cases> {
  readonly hasOwnProperty: (verdict: Judgement<Whole, Part, Cases>) => boolean
}

/** `Judgement<2, 1, [1]>` is `'safe'`. */
type Judgement<Whole, Part, Cases> = Whole extends unknown
  ? [Objections<Whole, Part, Cases>] extends [never]
    ? 'safe'
    : Impossible<Objections<Whole, Part, Cases>>
  : never
