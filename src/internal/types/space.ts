/**
 * From the type of a pattern to its space: the set of values that the pattern matches.
 *
 * Coverage is a question about sets. The input's type is one set of values, and each pattern stands for another. A
 * match is exhaustive if nothing is left of the input once the spaces of its cases are taken away. This is the method
 * of Fengyun Liu's "A generic algorithm for checking exhaustivity of pattern matching" (Scala Symposium 2016), on which
 * the checker of Scala 3 rests. There a space is a type, a union of spaces, or a constructor with a space for each
 * field. Objects and arrays stand for the constructors here, and further kinds serve `P.and`, `P.not` and predicates.
 *
 * For the input `{ size: 1 | 2; gift: boolean }`, three cases have these spaces, in short:
 *
 * | Pattern                               | Space                                                     |
 * | ------------------------------------- | --------------------------------------------------------- |
 * | `{ size: 1, gift: true }`             | `{ fields: { size: { type: 1 }; gift: { type: true } } }` |
 * | `{ size: isEven, gift: P.bind('g') }` | `{ fields: { size: 'maybe'; gift: 'any' } }`              |
 * | `{ gift: false }`                     | `{ fields: { gift: { type: false } } }`                   |
 *
 * A literal becomes its type. A name is dropped, since it does not change what matches. No type tells which values the
 * predicate `isEven` takes, so its space is `'maybe'`. `subtract.ts` takes these three spaces from the input,
 * `narrow.ts` intersects a space with the input, and `spaces.ts` lists the kinds of space.
 */
import type { Refinement } from 'fp-ts/Refinement'
import type { HasMember, Identical, IsFinite, IsOne, IsUnion, DefinedPrimitive, Primitive } from './basics.js'
import type { CollectionKind, CollectionSpace } from './collections.js'
import type { ComparisonSpace } from './comparisons.js'
import type { TestSpace } from './generics.js'
import type { SurelyHolds } from './inference.js'
import type { IsoSpace } from './isos.js'
import type { Narrow } from './narrow.js'
import type { OfKind, Parent, OfClass, Typed } from './patterns.js'
import type { ViewOrIso, OfCase } from './rarePatterns.js'
import type { CustomSpace } from './spaces.js'
import type { Covers, Subtract } from './subtract.js'

/**
 * The space of the pattern `P`. For `Open`, see `ObjectSpace`.
 *
 * 1. A pattern of the type `unknown` or `any` could be any pattern.
 * 2. A wildcard takes every value.
 * 3. A single pattern goes by its kind, in `SpaceOfOne`.
 * 4. A union is a variable that holds one of several patterns. It narrows to what any of them takes, and covers
 *    nothing.
 *
 * `Space<{ a: Bind<'x', Wildcard> }>` is `{ fields: { a: 'any' }; open: false }`.
 */
export type Space<P, Open = false> = unknown extends P
  ? AnySpace
  : [P] extends [OfKind<'any'>]
    ? 'any'
    : IsUnion<P> extends false
      ? SpaceOfOne<P, Open>
      : IsOpaque<P> extends true
        ? AnySpace
        : UnionSpace<P, Open>

/**
 * The space of a variable that holds one of several patterns. Its literals make one space, since there may be
 * thousands. `UnionSpace<1 | 2, false>` is `{ unsure: Space<Test<1 | 2, false>> }`.
 */
type UnionSpace<P, Open, Literals = Extract<P, DefinedPrimitive>, Others = Exclude<P, DefinedPrimitive>> = {
  unsure:
    | ([Literals] extends [never] ? never : { type: Literals; covers: false; among: Primitive; open: false })
    | (Others extends unknown ? Space<Others, Open> : never)
}

/** The space of a pattern that could be any, even one that takes an absent key. */
interface AnySpace {
  unsure: 'maybe' | 'undefined'
}

/** `IsOpaque<Pattern<number>>` is `true`: it could be any pattern. */
export type IsOpaque<P> = unknown extends P
  ? true
  : string extends (P extends OfKind<infer Kind> ? Kind : never)
    ? true
    : false

/** `SpaceOfOne<null, false>` is `'null'`. */
type SpaceOfOne<P, Open> = P extends Primitive
  ? LiteralSpace<P>
  : P extends OfKind<string>
    ? NodeSpace<P, Open>
    : P extends (value: never) => unknown
      ? PredicateSpace<P, Open>
      : P extends ReadonlyArray<unknown>
        ? ItemsSpace<P, Open>
        : FieldsSpace<P, Open>

/**
 * `LiteralSpace<'a'>` covers `'a'`. `LiteralSpace<string>` covers nothing: it is a variable, which holds one string.
 */
type LiteralSpace<P> = P extends null
  ? 'null'
  : P extends undefined
    ? 'undefined'
    : { type: P; covers: IsFinite<P>; among: Primitive; open: false }

/** `PredicateSpace<typeof O.isSome>` covers `Some<unknown>`, and a plain predicate gives `'maybe'`. */
type PredicateSpace<P, Open> =
  P extends Refinement<infer Input, infer T>
    ? SurelyHolds<IsVacuous<P, Input, T>, Open> extends true
      ? 'maybe'
      : TestSpace<{ type: T; covers: true; among: unknown; open: Open }>
    : 'maybe'

/**
 * Whether a refinement claims its own type parameter. The type checker puts the bound in place of that parameter, so
 * `<T>(x: T | null) => x is T` seems to hold of every value. `IsVacuous<P, unknown, unknown>` is `true` for that `P`.
 */
type IsVacuous<P, Input, T extends Input> = [Input] extends [T]
  ? Identical<P, (a: Input) => a is T> extends true
    ? false
    : true
  : false

/** `FieldsSpace<{ a?: 1 }, false>` is `'maybe'`: which keys such a variable holds is not known. */
type FieldsSpace<P, Open> =
  HasKnownKeys<P> extends true ? { fields: { -readonly [K in keyof P]: Space<P[K], Open> }; open: Open } : 'maybe'

/** `HasKnownKeys<{ a: 1 }>` is `true`. With an optional key or an index signature, or for `object`, it is `false`. */
export type HasKnownKeys<P> = [keyof P] extends [never]
  ? string extends P
    ? true
    : false
  : P extends Record<keyof P, unknown>
    ? IsFinite<keyof P>
    : false

/** `ItemsSpace<[1, Rest<Wildcard>], false>` has `1` before a rest of `'any'`. */
type ItemsSpace<Items, Open, Before extends ReadonlyArray<unknown> = []> = Items extends readonly []
  ? { before: Before; rest: 'empty'; after: [] }
  : Items extends readonly [infer First, ...infer More]
    ? [First] extends [Parent<'rest'>]
      ? TailSpace<More, Open, Before, Space<First['_parts'][0], Open>>
      : ItemsSpace<More, Open, [...Before, Space<First, Open>]>
    : { before: Before; rest: 'maybe'; after: [] }

/**
 * The space of an array pattern, once a rest is found. It reads the items from the last one back. What lies between two
 * rests is searched for, so it is `'maybe'`. `TailSpace<[null], false, [], 'any'>` is
 * `{ before: []; rest: 'any'; after: ['null'] }`.
 */
type TailSpace<Items, Open, Before, Slice, After extends ReadonlyArray<unknown> = []> = Items extends readonly []
  ? { before: Before; rest: Slice; after: After }
  : Items extends readonly [...infer Init, infer Last]
    ? [Last] extends [Parent<'rest'>]
      ? { before: Before; rest: 'maybe'; after: After }
      : TailSpace<Init, Open, Before, Slice, [Space<Last, Open>, ...After]>
    : { before: Before; rest: 'maybe'; after: After }

/** `Spaces<[1, 2], false>` is `[Space<1>, Space<2>]`. */
type Spaces<Ps, Open> = { -readonly [I in keyof Ps]: Space<Ps[I], Open> }

/** `NodeSpace<Nullish, false>` is `{ or: ['null', 'undefined'] }`. */
type NodeSpace<P, Open> = P extends Parent
  ? P extends OfCase
    ? { and: [CaseSpace<P['_builds'], Open>, OnFields<Space<P['_parts'][0], Open>>] }
    : P extends ViewOrIso
      ? IrrefutableSpace<P, Space<P['_parts'][0], Open>>
      : ParentSpace<P['_pattern'], P['_parts'], Open>
  : P extends Typed<'test'> & { readonly _rules: infer Rules }
    ? ComparisonSpace<P['_type'], Rules, Open>
    : P extends Typed<string>
      ? TypedSpace<P, Open>
      : P extends OfKind<'nullish'>
        ? { or: ['null', 'undefined'] }
        : P extends OfKind<'defined'>
          ? 'defined'
          : 'maybe'

/**
 * The space of a view or an iso, whose focus must lie in `Inner`. A view is called on every value, but an iso is not
 * called on null or undefined. `IrrefutableSpace<View<Date, number, Wildcard>, 'any'>` is `'any'`.
 */
type IrrefutableSpace<P extends ViewOrIso, Inner> =
  SurelyHolds<Covers<P['_focus'], Inner>, HasMember<P>> extends true
    ? P extends OfKind<'view'>
      ? 'any'
      : 'defined'
    : P extends { readonly _get: infer Iso }
      ? IsoSpace<Iso, Inner>
      : 'maybe'

/** `TypedSpace<Test<string, true>, false>` covers `string`. No object passes a test for primitives. */
type TypedSpace<P extends Typed<string>, Open, T = P['_type']> = P extends OfClass
  ? TestSpace<{ type: T; covers: P['_covers']; among: object; open: Open }, P['_generic']['prototype']>
  : [T] extends [Primitive]
    ? { type: T; covers: P['_covers']; among: Primitive; open: Open }
    : TestSpace<{ type: T; covers: P['_covers']; among: Among<T>; open: Open }>

/**
 * Turns each test of the tag in `S` into `'maybe'`. At run time the pattern inside a case class is given the fields
 * without the tag, but its space is applied to the whole value, which has the tag. `OnFields<Space<typeof User.is>>` is
 * `'maybe'`.
 */
type OnFields<S> = S extends { type: { readonly _tag: unknown } } | { fields: { _tag: unknown } }
  ? 'maybe'
  : S extends { or: infer Ss }
    ? { or: { [I in keyof Ss]: OnFields<Ss[I]> } }
    : S extends { and: infer Ss }
      ? { and: { [I in keyof Ss]: OnFields<Ss[I]> } }
      : S extends { not: infer Inner }
        ? Complement<OnFields<Inner>>
        : S

/** `CaseSpace<{ _tag: 'A' }, false>` covers its type. With a tag whose type holds several strings it does not. */
type CaseSpace<A extends OfCase['_builds'], Open> = {
  type: A
  covers: IsOne<A['_tag']>
  among: object
  open: Open
}

/** `Among<string>` is `Primitive`: no object passes a test for strings. */
type Among<T> = T extends Primitive ? Primitive : object

/** `ParentSpace<'optional', [null], false>` is `{ or: ['undefined', 'null'] }`. */
type ParentSpace<Kind, Parts extends ReadonlyArray<unknown>, Open> = Kind extends 'bind'
  ? Space<Parts[0], Open>
  : Kind extends 'or'
    ? AlternativesSpace<Parts, Open>
    : Kind extends 'and' | 'lazy'
      ? { and: Spaces<Parts, Open> }
      : Kind extends 'optional'
        ? { or: ['undefined', Space<Parts[0], Open>] }
        : Kind extends 'not'
          ? Complement<Space<Parts[0], OpenForObjects>>
          : Kind extends 'extract'
            ? 'extracted'
            : Kind extends CollectionKind
              ? PartsSpace<Kind, Spaces<Parts, Open>>
              : 'maybe'

/**
 * Alternatives that are all literals make one space, so that the input is gone through once and not for each.
 * `AlternativesSpace<[1, 2], false>` covers `1 | 2`.
 */
type AlternativesSpace<Ps extends ReadonlyArray<unknown>, Open> =
  true extends AreLiterals<Ps>
    ? { type: Ps[number]; covers: true; among: Primitive; open: false }
    : { or: Spaces<Ps, Open> }

/** `AreLiterals<[1, 'a']>` is `true`. With a variable or a spread among them it is `false`. */
type AreLiterals<Ps extends ReadonlyArray<unknown>> = Ps extends readonly [DefinedPrimitive, ...Array<DefinedPrimitive>]
  ? number extends Ps['length']
    ? false
    : false extends { [I in keyof Ps]: IsOne<Ps[I]> }[number]
      ? false
      : true
  : false

/**
 * The value of `Open` under `P.not`. There an object may have more types than it declares, but a literal has only its
 * own.
 */
type OpenForObjects = boolean

/** `PartsSpace<'set', [S]>` has any keys, and values in `S`. */
type PartsSpace<Kind, Ss> = Ss extends [infer Keys, infer Values]
  ? CollectionSpace<Kind, Keys, Values>
  : CollectionSpace<Kind, 'any', Ss[0 & keyof Ss]>

/** The space of `P.not`. Narrowing to it is subtracting `S`, and subtracting it is narrowing to `S`. */
interface Complement<S> extends CustomSpace {
  readonly not: S
  readonly inside: Subtract<this['input'], S>
  readonly outside: Narrow<this['input'], S>
}
