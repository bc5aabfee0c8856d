/**
 * Finds the mistakes in a pattern, such as a key or a literal that the input never has. `Mistakes<A, P>` walks the
 * pattern `P` side by side with the input `A`. It gives a union of messages, or `never` for a sound pattern, and
 * `checked.ts` turns a message into a compile error.
 *
 * The input may hold a type parameter, as `Option<T>` does, and the type checker defers a test whose answer depends on
 * one. So each test here asks whether the pattern is right, in a form such as `Box<X> extends Box<Y>`, which the type
 * checker can confirm without knowing the parameter.
 */
import type { Box, HasMember, Impossible, Primitive, Shown } from './basics.js'
import type { CollectionKind, Containers } from './collections.js'
import type { IsKeyless, Objects, TwinKey } from './fields.js'
import type { Narrow } from './narrow.js'
import type { Comparison, Focused, OfKind, Parent, Rest, Typed, Wildcard } from './patterns.js'
import type { FieldAt, Positions } from './positions.js'
import type { OfCase } from './rarePatterns.js'
import type { HasKnownKeys, IsOpaque, Space } from './space.js'
import type { Resembled } from './spelling.js'
import type { TakesAbsence } from './spaces.js'
import type { Advice } from './strangers.js'
import type { Arrays, Tuple } from './tuples.js'
import type { Postponed, Variable } from './variables.js'

/** The type of a refused argument. Nothing is assignable to it, so the type checker prints its message. */
export interface Mistake<Message> extends Impossible<Message> {
  /** Without this signature the type checker would blame the pattern's first key, as one too many. */
  readonly [key: PropertyKey]: unknown
}

/** `Refuse<never>` takes anything, and `Refuse<'why'>` nothing. */
export type Refuse<Messages> = [Messages] extends [never] ? unknown : Mistake<Messages>

/** The mistakes by which user code would be given a value that it cannot take. */
export type Misreading = NarrowPredicate | WrongSource

export type Misspelling = `${string}: did you mean ${string}?`

type NarrowPredicate = 'a predicate does not take every value that its position holds'
type WrongSource = 'an extractor or view reads another type than its position holds'

/** `Mistakes<{ a: 1 }, { b: 1 }>` is `"the input has no key 'b'"`. */
export type Mistakes<A, P> = [P] extends [OfKind<'any'>]
  ? never
  : [P] extends [Primitive]
    ? LiteralMistakes<A, P>
    : IsOpaque<P> extends true
      ? OpaqueMistakes<A, P>
      : MistakesOfOne<A, P>

/** `OpaqueMistakes<number, Pattern<string>>` is `NarrowPredicate`, since that pattern may be a predicate on strings. */
type OpaqueMistakes<A, P> = P extends (value: never) => unknown ? PredicateMistakes<A, P> : never

/** `MistakesOfOne<1, [1]>` is `'the input is never an array of this length'`. */
type MistakesOfOne<A, P> = P extends Primitive
  ? never
  : P extends OfKind<string>
    ? NodeMistakes<A, P>
    : P extends Tuple
      ? ArrayMistakes<A, P>
      : [Advice<P>] extends [never]
        ? P extends (...args: never) => unknown
          ? PredicateMistakes<A, P>
          : HasKnownKeys<P> extends true
            ? ObjectMistakes<Objects<A>, P>
            : never
        : Advice<P>

/** `MistakesAt<[1, 2]>` is `'the input is never 2'`. */
type MistakesAt<Position> = Position extends [infer A, infer P] ? Mistakes<A, P> : never

/** `Admits<string, 'a'>` and `Admits<'a', string>` are `true`. */
type Admits<A, Literal> =
  Box<Literal> extends Box<A> ? true : [Narrow<A, Space<Literal>>] extends [never] ? false : true

/** `LiteralMistakes<1, 2>` is `'the input is never 2'`. */
type LiteralMistakes<A, P> = Admits<A, P> extends true ? never : `the input is never ${Shown<P>}`

/** `PredicateMistakes<1 | 2, (one: 1) => boolean>` is `NarrowPredicate`. */
type PredicateMistakes<A, P> =
  Box<P> extends Box<(value: A) => boolean>
    ? never
    : P extends (value: never) => boolean
      ? NarrowPredicate
      : P extends (...args: never) => boolean
        ? 'a predicate is given one argument: for an Eq, write P.equals(eq, value)'
        : 'a function in a pattern must return a boolean: was a call forgotten?'

/** `NodeMistakes<1, Not<2>>` is `'the input is never 2'`. */
type NodeMistakes<A, P> = P extends Parent
  ? P extends Parent<'rest'>
    ? 'P.rest belongs directly in an array pattern, which needs `as const` if it is stored'
    : P extends Parent<'and'>
      ? ConjunctMistakes<A, Positions<A, P>>
      : | (P extends Focused
            ? P extends OfCase
              ? CaseMistakes<A, P['_builds']>
              : SourceMistakes<A, P>
            : P extends OfKind<CollectionKind>
              ? CollectionMistakes<A, P['_pattern']>
              : never)
        | Exclude<MistakesAt<Positions<A, P>>, P extends OfKind<'optional'> ? 'the input is never undefined' : never>
  : P extends Typed<string>
    ? TestMistakes<A, P, P['_type']>
    : P extends Variable
      ? Postponed<A, P['_value']>
      : never

/** `CaseMistakes<1, { _tag: 'A' }>` is `"the input is never of the case class 'A'"`. */
type CaseMistakes<A, Value extends OfCase['_builds']> = [Box<Value>, Box<'_tag'>] extends [Box<A>, Box<KeysOf<A>>]
  ? never
  : [Narrow<A, Space<{ _tag: Value['_tag'] }>>] extends [never]
    ? `the input is never of the case class ${Shown<Value['_tag']>}`
    : never

/** `CollectionMistakes<1[], 'every'>` is `never`. */
type CollectionMistakes<A, Kind extends string> =
  Box<true> extends Box<HasMember<Containers<A, Kind>>> ? never : `the input is never a collection for P.${Kind}`

/** A test needs values of its type to test. `TestMistakes<1, Test<number, false>, number>` is `never`. */
type TestMistakes<A, P, T> =
  Box<T> extends Box<A>
    ? never
    : [Narrow<A, Space<P, P extends OfKind<'instance'> | Comparison<T, unknown> ? true : false>>] extends [never]
      ? 'the input is never of the type that this pattern tests'
      : never

/**
 * The mistakes in one part of a `P.and`, which meets the input as the parts before it have `Narrowed` it.
 *
 * 1. A part that suits the narrowed input has no mistake.
 * 2. A part may also name what the whole input `A` has, even if earlier parts ruled that out. Then only a `Misreading`
 *    counts.
 * 3. Otherwise the mistakes against the narrowed input are reported.
 *
 * `ConjunctMistakes<1 | 2, [1, 2]>` is `never`.
 */
type ConjunctMistakes<A, Position> = Position extends [infer Narrowed, infer P]
  ? [Mistakes<Narrowed, P>] extends [never]
    ? never
    : [Exclude<Mistakes<A, P>, Misreading>] extends [never]
      ? Extract<Mistakes<Narrowed, P>, Misreading>
      : Mistakes<Narrowed, P>
  : never

/** An extractor never sees null or undefined. `SourceMistakes<1 | null, Extraction<number, 2, 2>>` is `never`. */
type SourceMistakes<A, P extends Focused> =
  Box<P['_reads']> extends Box<(source: P extends OfKind<'extract'> ? A & {} : A) => void> ? never : WrongSource

/** `ArrayMistakes<[1], [2]>` is `'the input is never 2'`. */
type ArrayMistakes<A, Items extends Tuple> =
  Box<true> extends Box<HasLength<Arrays<A>, Items>>
    ? ItemMistakes<OfLength<Arrays<A>, Items>, Items>
    : 'the input is never an array of this length'

/**
 * Literals are tested first, so a predicate need only take the members that they pick out.
 * `ItemMistakes<[1, 1] | [2, 2], [1, (one: 1) => boolean]>` is `never`.
 */
type ItemMistakes<A, Items extends Tuple, Found = MistakesAt<Positions<A, Items>>> = [Found] extends [never]
  ? never
  : [Found] extends [Misreading]
    ? Extract<MistakesAt<Positions<Narrow<A, WithWildcards<Items, Primitive>>, Items>>, Misreading>
    : Found

/**
 * The space of an array pattern, with wildcards for all items but the `Kept`. `WithWildcards<[1, Rest<2>]>` is
 * `Space<[Wildcard, Rest<Wildcard>]>`.
 */
type WithWildcards<Items, Kept = never> = Space<{
  [I in keyof Items]: Items[I] extends Parent<'rest'> ? Rest<Wildcard> : Items[I] extends Kept ? Items[I] : Wildcard
}>

/** `HasLength<[1], [2]>` is `true`, and `HasLength<[1], []>` is `never`. */
type HasLength<A, Items> = A extends unknown
  ? [Narrow<A, WithWildcards<Items>>] extends [never]
    ? never
    : true
  : never

/** `OfLength<[] | [1], [2]>` is `[1]`. */
type OfLength<A, Items> = A extends unknown ? (true extends HasLength<A, Items> ? A : never) : never

/**
 * The mistakes in an object pattern.
 *
 * 1. `Agreeing` picks the members of `A` that have the pattern's keys and literals.
 * 2. If there are any, the fields are checked against those members.
 * 3. If there are none, the fields are checked against all members, to find the key or the literal that is wrong.
 * 4. If each field is right by itself, the mistake is that no member has them together.
 *
 * `ObjectMistakes<{ a: 1 }, { a: 2 }>` is `'the input is never 2'`.
 */
type ObjectMistakes<A, P> =
  Box<true> extends Box<HasMember<Agreeing<A, P>>>
    ? FieldMistakes<Agreeing<A, P>, P, KeysOf<A>>
    : [A] extends [never]
      ? 'the input is never an object'
      : [FieldMistakes<A, P>] extends [never]
        ? `no member of the input has ${Shown<keyof P>} together with the other keys and literals`
        : FieldMistakes<A, P>

/** `Agreeing<Option<1>, { _tag: 'Some' }>` is `Some<1>`. */
type Agreeing<A, P> = A extends unknown
  ? { [K in keyof P]: Agrees<A, K, P[K]> }[keyof P] extends true
    ? A
    : never
  : never

/** `Agrees<{ a: 1 }, 'a', 2>` is `false`. */
type Agrees<A, K, P> = [P] extends [Primitive]
  ? Admits<FieldAt<A, K, P>, P>
  : true extends IsAmongKeys<K, KeysOf<A>>
    ? true
    : TakesAbsence<Space<P>>

/** `IsAmongKeys<1, '1' | 'a'>` is `true`. */
type IsAmongKeys<K, Keys> = Box<K> extends Box<Keys> ? true : Box<TwinKey<K>> extends Box<Keys> ? true : false

/** `KeysOf<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
type KeysOf<A> = A extends unknown ? (IsKeyless<A> extends true ? PropertyKey : keyof A) : never

/** `FieldMistakes<{ a: 1 }, { b: 1 }>` is `"the input has no key 'b'"`. */
type FieldMistakes<A, P, Keys = KeysOf<A>> = {
  [K in keyof P]: true extends IsAmongKeys<K, Keys>
    ? Mistakes<FieldAt<A, K, P[K]>, P[K]>
    : NoSuchKey<K, Resembled<K, Keys>>
}[keyof P]

/** `NoSuchKey<'b', never>` is `"the input has no key 'b'"`. */
type NoSuchKey<K, Meant> = [Meant] extends [never]
  ? `the input has no key ${Shown<K>}`
  : `the input has no key ${Shown<K>}: did you mean ${Shown<Meant>}?`
