/**
 * A pattern may hold a value whose type is a type parameter, as `{ kind }` does for a `kind: K`. No conditional type
 * can look at a `K`, so a step first puts a `Variable` in its place, which binds nothing and covers nothing. The bound
 * of `K` is then checked against its position, when the type checker checks the argument.
 */
import type { Box, Impossible, DefinedPrimitive } from './basics.js'
import type { Names } from './bindings.js'
import type { Concrete, IsDecided, SurelyHolds } from './inference.js'
import type { OfKind, Parent } from './patterns.js'
import type { Childless } from './positions.js'
import type { HasKnownKeys, IsOpaque } from './space.js'
import type { Tuple } from './tuples.js'

/** The pattern `P` with its generic values replaced, once `Gate` is known. `Legible<{ a: 1 }, 0>` is `{ a: 1 }`. */
export type Legible<P, Gate> = SurelyHolds<IsDecided<Names<P>>, Gate> extends true ? P : Replaced<P, Gate>

/** A generic `Pattern<A>` is no value to compare with, and stays. `Replaced<K, 0>` is a variable of the type `K`. */
type Replaced<P, Gate> =
  SurelyHolds<[P] extends [unknown] ? true : false, Gate> extends true
    ? ReplacedInside<P, Gate>
    : IsOpaque<Concrete<P, Gate>> extends true
      ? P
      : { readonly _pattern: 'variable'; readonly _input: (input: unknown) => void; readonly _value: P }

/** `ReplacedInside<[K], 0>` is `[Replaced<K, 0>]`. */
type ReplacedInside<P, Gate> = P extends Childless
  ? P
  : P extends Tuple
    ? { [I in keyof P]: Legible<P[I], Gate> }
    : HasKnownKeys<P> extends true
      ? FromEntries<LegibleEntries<P, Gate>>
      : P

/**
 * The fields are worked out before the object is made. A type that could still be worked out from a `K` would leave
 * each test of it undecided. `LegibleEntries<{ a: 1 }, 0>` is `['a', 1]`.
 */
type LegibleEntries<P, Gate, K = keyof P> = K extends keyof P
  ? Entry<K, P extends Parent ? (K extends '_parts' ? Legible<P[K], Gate> : P[K]) : Legible<P[K], Gate>>
  : never

/**
 * A key with its value. The type checker works out the arguments of an alias at once, but a tuple written in place
 * late.
 */
type Entry<Key, Value> = [Key, Value]

/** `FromEntries<['a', 1]>` is `{ a: 1 }`. */
type FromEntries<Entries> = [Entries] extends [Entry<PropertyKey, unknown>]
  ? { readonly [One in Entries as One[0]]: One[1] }
  : never

/** The fields by which the other files take a variable apart. */
export interface Variable extends OfKind<'variable'> {
  readonly _value: unknown
}

/** Among the mistakes of a pattern, a check that is put off: that the bound of `Value` suits an input `A`. */
export interface Postponed<A, Value> {
  readonly verdict: Box<Value> extends Box<A> ? Verdict<unknown, Value> : Verdict<A, Value>
}

/**
 * Judges each member of the bound. `Verdict<'a', 'b'>` is `'suits'`, since both are strings, and `Verdict<'a', 1>` is
 * not.
 */
type Verdict<A, Value> = Value extends Widened<Extract<A, Comparable>> | Extract<Comparable, A>
  ? 'suits'
  : Impossible<'a generic value must be bounded by primitives that its position holds: compare objects with P.equals'>

/** What a generic value may be. `undefined` is left out, since as a pattern it also takes an absent key. */
type Comparable = DefinedPrimitive | null

/** `Widened<'a' | 1>` is `string | number`. */
type Widened<A> = A extends { valueOf(): infer Wide } ? Wide : A

/**
 * Checks generic values by their bounds. The type checker puts a bound in a parameter's place only when it checks an
 * assignment. Every value has `hasOwnProperty`, which takes a key, so a value is assignable to this interface just if
 * each verdict is a string. The interface's name is what the error shows.
 */
export interface ItsBoundMustSuitTheInput<Verdicts> {
  readonly hasOwnProperty: (verdict: Verdicts) => boolean
}
