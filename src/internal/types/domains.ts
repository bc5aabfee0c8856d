/**
 * Whether a match on some members of a union, its `Domain`, may be given the `Whole` union, as by `M.orElse` and
 * `recover`.
 *
 * A member outside the domain is an `Outsider`. The match is safe if none of its patterns can take an outsider, or hand
 * one to a predicate or an extractor. As in any match, a member is taken to lack the keys that it does not declare.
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
type Overreaching<Whole, Domain, Cases> = Whole extends Domain ? never : Unsafe<Whole, Domain, Cases>

/**
 * The patterns among `Cases` that are unsafe for an `Outsider`. Each is in a tuple, since `unknown`, which stands for
 * cases that are not listed, would swallow the others. `Unsafe<2, 1, Tuple>` is `[unknown]`.
 */
type Unsafe<Outsider, Domain, Cases> = Cases extends Tuple
  ? number extends Cases['length']
    ? [unknown]
    : { [I in keyof Cases]: IfUnsafe<Outsider, Domain, Unguarded<Cases[I]>> }[number]
  : [unknown]

/**
 * `IfUnsafe<2, 1, 1>` is `never`. The `Mistakes` stand right of `extends`: on the left, the type checker would unfold
 * all of them whenever it compares the types of two `recover` functions.
 */
type IfUnsafe<Outsider, Domain, P> =
  Box<Narrow<Outsider, ByValue<Space<P>>>> extends Box<Domain>
    ? true extends HasMember<Extract<Mistakes<Domain | Outsider, P>, Misreading>>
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
 * Why a partial function on a `Domain` with these `Cases` cannot serve a `Whole`. `Objections<1 | 2, 1, [1]>` is
 * `never`.
 */
export type Objections<Whole, Domain, Cases> = Objection<Overreaching<Whole, Domain, Cases>>

/**
 * `unknown` if the match may be given the `Whole`, and otherwise a type that refuses the argument. `Gate` is inferred
 * with the `Whole`.
 *
 * 1. The match is safe if the `Whole` lies in its domain, or if there are no `Objections`.
 * 2. Objections that do not depend on a type parameter are reported.
 * 3. For a generic `Whole`, the match is safe if it would be so for any value at all.
 * 4. Otherwise the argument must be a `WithinDomain`, or the bound of the `Whole` must be safe.
 *
 * `CheckServes<1 | 2, 1, [1], 0>` is `unknown`.
 */
export type CheckServes<Whole, Domain, Cases, Gate, WithinDomain = never> =
  SurelyHolds<Box<Whole> extends Box<Domain> ? true : IsEmpty<Objections<Whole, Domain, Cases>>, Gate> extends true
    ? unknown
    : SurelyHolds<IsDecided<Objections<Whole, Domain, Cases>>, Gate> extends true
      ? Mistake<Objections<Whole, Domain, Cases>>
      : SurelyHolds<IsEmpty<Objections<unknown, Domain, Cases>>, Gate> extends true
        ? unknown
        : WithinDomain | ItsBoundMustRuleOutTheCases<Whole, Domain, Cases>

/**
 * Checks a generic `Whole` by its bound. The type checker puts a bound in a parameter's place only when it checks an
 * assignment. Every value has `hasOwnProperty`, which takes a key, so a value is assignable to this interface just if
 * the verdict is a string. The interface's name is what the error shows.
 */
interface ItsBoundMustRuleOutTheCases<Whole, Domain, Cases> {
  readonly hasOwnProperty: (verdict: Judgement<Whole, Domain, Cases>) => boolean
}

/** `Judgement<2, 1, [1]>` is `'safe'`. */
type Judgement<Whole, Domain, Cases> = Whole extends unknown
  ? [Objections<Whole, Domain, Cases>] extends [never]
    ? 'safe'
    : Impossible<Objections<Whole, Domain, Cases>>
  : never
