/**
 * Tagged records, each defined once with its constructor, `copy`, lenses, codec, pattern, `Eq` and `Show`.
 * Values are frozen plain data. Every way of making one runs `normalise` and drops unknown keys, at every level.
 *
 * `normalise` must be idempotent. Then, for fields and values that are normalised:
 *
 * - A case class is a lawful prism: `getOption(reverseGet(a))` is `some(a)`, and `reverseGet` rebuilds what `getOption`
 *   took apart.
 * - Its lenses are lawful, as long as `normalise` treats each field by itself.
 * - `codec.decode(codec.encode(a))` is `right(a)`, if the same holds of each prop.
 * - `Eq` is reflexive, symmetric and transitive, if the same holds of each `equals` method in a field.
 *
 * `Eq` and `Show` work at any depth, and end on cycles. Comparing takes about linear time. It is quadratic for a `Set`
 * or a `Map` in another order whose entries differ only some 16 levels down, or only by an `equals` method.
 *
 * There is no `Ord` or `Monoid`, since a prop does not say how its values are ordered or joined.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import * as O from 'fp-ts/Option'
import type { Show } from 'fp-ts/Show'
import type * as t from 'io-ts'
import type { Lens } from 'monocle-ts/Lens'
import type { Prism } from 'monocle-ts/Prism'
import { checkDefinition } from './internal/data/caseClass/definition.js'
import { instancesOf } from './internal/data/caseClass/instances.js'
import { type OptionalProp, optionalProp } from './internal/data/caseClass/optional.js'
import { sumOf } from './internal/data/caseClass/sum.js'
import { type Data, valuesOf } from './internal/data/caseClass/values.js'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { extractor, type Recipe } from './internal/pattern/extractor.js'
import { caseClassPattern } from './internal/pattern/shorthands.js'
import type { Anything } from './internal/types/basics.js'
import type { Hinted } from './internal/types/hints.js'
import type { Wildcard } from './internal/types/patterns.js'
import type { CasePattern } from './internal/types/rarePatterns.js'

export type { OptionalProp } from './internal/data/caseClass/optional.js'
export type { CasePattern } from './internal/types/rarePatterns.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * A value of a case class, as hovers and errors show it: `Tagged<'A', { n: 1 }>` is `{ _tag: 'A'; n: 1 }`, read-only.
 *
 * @category model
 * @since 0.3.0
 */
export type Tagged<Tag extends string, Own> = {
  readonly [K in keyof ({ _tag: Tag } & Own)]: ({ _tag: Tag } & Own)[K]
}

/**
 * The fields of a value: `Fields<{ _tag: 'A'; n: 1 }>` is `{ n: 1 }`.
 *
 * @category model
 * @since 0.1.0
 */
export type Fields<A> = A extends unknown ? { readonly [K in keyof A as Exclude<K, '_tag'>]: A[K] } : never

/**
 * The companion of the values of type `A`, which are encoded as `Encoded`. It is a two-way extractor of their fields
 * that counts towards exhaustiveness, and it fits `Prism<S, Fields<A>>` of monocle-ts for any `S` that includes `A`.
 *
 * @category model
 * @since 0.1.0
 */
export interface CaseClass<A extends { readonly _tag: string }, Encoded = A> {
  (): CasePattern<A, Fields<A>, Wildcard>
  <const P extends Anything>(pattern: Hinted<Fields<A>, P>): CasePattern<A, Fields<A>, P>
  readonly tag: A['_tag']
  /** The io-ts type of each field. Spread them to define a class with more fields. */
  readonly props: PropsOf<A, Encoded>
  /**
   * Throws a `TypeError` if a field, once normalised, is not of its prop's type. So do all other ways but decoding. A
   * class that needs no field needs no argument.
   */
  readonly make: WithoutArgument<A> & ((fields: Fields<A>) => A)
  /**
   * An `undefined` in the patch leaves the field as it is, unless the field is optional or can hold `undefined`. If no
   * field changes, a value that the class made is given back itself.
   */
  readonly copy: (patch: Patch<Fields<A>>) => (value: A) => A
  readonly lens: <K extends Exclude<keyof A, '_tag'>>(key: K) => Lens<A, A[K]>
  /** Reads and writes the `_tag` too. */
  readonly codec: t.Type<A, Encoded>
  /** Tests the tag and the types of the fields, and not whether the value is frozen or normalised. */
  readonly is: (value: unknown) => value is A
  readonly getOption: (value: unknown) => O.Option<Fields<A>>
  readonly reverseGet: (fields: Fields<A>) => A
  /** Compares data by its contents, at any depth, and an instance of your own class by identity or its `equals`. */
  readonly Eq: Eq<A>
  /**
   * The tag, and the fields in the order of the props: `Point(1,2)`. A literal inside has its keys: `Point(x=1,y=2)`.
   */
  readonly Show: Show<A>
}

/**
 * Several case classes as one type `A`, which is encoded as `Encoded`. Each member goes by the tag of the value.
 *
 * @category model
 * @since 0.2.0
 */
export interface Sum<A extends { readonly _tag: string }, Encoded = A> {
  /**
   * Makes a literal or a clone anew by its own class, which checks, normalises and freezes it. A value that the class
   * made is given back itself.
   */
  readonly make: (value: A) => A
  /** For a field that all the classes have, with one type. Setting it goes through the value's own class. */
  readonly lens: <K extends SharedKey<A>>(key: K) => Lens<A, A[K]>
  /** One of the classes, typed as a prism on this sum, which monocle-ts cannot infer from the class alone. */
  readonly prism: <Case extends A, CaseEncoded>(member: CaseClass<Case, CaseEncoded>) => Prism<A, Fields<Case>>
  /** Tries the class that has the tag, and reports its errors alone. */
  readonly codec: t.Type<A, Encoded>
  readonly is: (value: unknown) => value is A
  readonly Eq: Eq<A>
  readonly Show: Show<A>
}

/**
 * The type of the values of a case class, of a union of them, or of a sum: `TypeOf<typeof User>`.
 *
 * `interface User extends TypeOf<typeof User> {}` makes hovers and errors show the name alone.
 *
 * @category model
 * @since 0.1.0
 */
export type TypeOf<C extends { readonly make: (fields: never) => unknown }> = ReturnType<C['make']>

/**
 * `Flat<{ a: 1 } & { b: 2 }>` is `{ readonly a: 1; readonly b: 2 }`. The conditional keeps the alias from being
 * printed.
 */
type Flat<A> = A extends unknown ? { readonly [K in keyof A]: A[K] } : never

/** `Decoded<{ n: NumberFromStringC }>` is `{ n: number }`. */
type Decoded<Props extends t.Props> = { [K in keyof Props]: t.TypeOf<Props[K]> }

/** `Output<{ n: NumberFromStringC }>` is `{ n: string }`. */
type Output<Props extends t.Props> = { [K in keyof Props]: t.OutputOf<Props[K]> }

/** `ValueOf<'A', { n: 1 }>` is `Tagged<'A', { readonly n: 1 }>`. The conditional shows generic code that it has a tag. */
type ValueOf<Tag extends string, A> =
  Tagged<Tag, Flat<A>> extends infer Value extends { readonly _tag: string } ? Value : never

/** `OptionalKeys<{ a: StringC; b: OptionalProp<1>; c: any }>` is `'b'`. */
type OptionalKeys<Props> = {
  [K in keyof Props]: unknown extends Props[K] ? never : Props[K] extends { readonly _optionalField: true } ? K : never
}[keyof Props]

/** `SomeOptional<{ a: StringC }>` is `never`, and `SomeOptional<{ b: OptionalProp<1> }>` is `unknown`. */
type SomeOptional<Props> = [OptionalKeys<Props>] extends [never] ? never : unknown

/** `Loosened<{ a: 1; b: 2 }, { a: NumberC; b: OptionalProp<2> }>` has the fields of `{ a: 1; b?: 2 }`. */
type Loosened<A, Props> = Partial<A> & Omit<A, OptionalKeys<Props>>

/** `Stored<{ b: 2 | undefined }, { b: OptionalProp<2> }>` is `{ b?: 2 }`, under `exactOptionalPropertyTypes` too. */
type Stored<A, Props> = Loosened<
  { [K in keyof A]: K extends OptionalKeys<Props> ? Exclude<A[K], undefined> : A[K] },
  Props
>

/** `Patch<{ a: 1; b?: 2 }>` is `{ a?: 1; b?: 2 | undefined }`, under `exactOptionalPropertyTypes` too. */
type Patch<A> = { [K in keyof A]?: A[K] | (undefined extends A[K] ? undefined : never) }

/** `FieldIn<{ n: 1 }, 'n'>` is `1`, and `FieldIn<unknown, 'n'>` is `unknown`. */
type FieldIn<A, K extends PropertyKey> = (A & Record<K, unknown>)[K]

/** `PropsOf<{ _tag: 'A'; a: 1; b?: 2 }, …>` is `{ a: t.Type<1, …>; b: OptionalProp<2, …> }`. */
type PropsOf<A, Encoded> = {
  readonly [K in Exclude<keyof A, '_tag'>]: string extends K
    ? t.Type<A[K], FieldIn<Encoded, K>>
    : A extends Record<K, unknown>
      ? t.Type<A[K], FieldIn<Encoded, K>>
      : OptionalProp<A[K], FieldIn<Encoded, K>>
}

/** `WithoutArgument<{ _tag: 'A'; n?: 1 }>` is a function of no argument. If a field is required, it is `unknown`. */
type WithoutArgument<A> = {} extends Fields<A> ? () => A : unknown

/** `Refusing<{ n: 1 } | { n: 1 | 2 }, 'n', 1 | 2>` is `{ n: 1 }`: the members whose field cannot hold every `Field`. */
type Refusing<A, K extends keyof A, Field> = A extends unknown ? ([Field] extends [A[K]] ? never : A) : never

/** `SharedKey<{ _tag: 'A'; id: 1; n: 1 } | { _tag: 'B'; id: 1; n: 2 }>` is `'id'`. */
type SharedKey<A, K extends keyof A = Exclude<keyof A, '_tag'>> = K extends unknown
  ? [Refusing<A, K, A[K]>] extends [never]
    ? K
    : never
  : never

/** What `sum` reads off the type of a case class or a sum, such as `typeof User`. */
interface Member {
  readonly make: (fields: never) => { readonly _tag: string }
  readonly codec: { readonly _O: unknown }
}

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Defines a case class by its tag and the io-ts types of its fields. `normalise` runs whenever a value is made, and
 * must be idempotent. If it throws, decoding fails with the error's message; the other ways let the error through.
 *
 * A literal given for a nested case class is made by that class, also inside an array, a record or an Option, and
 * before the outer `normalise` runs.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as CaseClass from 'unapply-ts/CaseClass'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Country = CaseClass.define('Country', { code: t.string }, ({ code }) => ({ code: code.toUpperCase() }))
 * const uk = Country.make({ code: 'uk' })
 *
 * assert.deepStrictEqual(Country.copy({ code: 'fr' })(uk), { _tag: 'Country', code: 'FR' })
 * assert.deepStrictEqual(M.extract(Country({ code: P.bind('code') }))(uk), { code: 'UK' })
 *
 * @category constructors
 * @since 0.1.0
 */
export const define: {
  <Tag extends string, Props extends t.Props & { readonly _tag?: never }>(
    tag: Tag,
    props: Props & SomeOptional<Props>,
    normalise?: (fields: Flat<Stored<Decoded<Props>, Props>>) => Flat<Loosened<Decoded<Props>, Props>>
  ): CaseClass<ValueOf<Tag, Stored<Decoded<Props>, Props>>, ValueOf<Tag, Stored<Output<Props>, Props>>>
  // `Loosened` does not resolve for a prop of a generic type, so props with no optional one do without it.
  <Tag extends string, Props extends t.Props & { readonly _tag?: never }>(
    tag: Tag,
    props: Props,
    normalise?: (fields: Flat<Decoded<Props>>) => Flat<Decoded<Props>>
  ): CaseClass<ValueOf<Tag, Decoded<Props>>, ValueOf<Tag, Output<Props>>>
} = (tag: string, props: t.Props, normalise?: (fields: never) => unknown): never => {
  checkDefinition(tag, props)
  if (normalise !== undefined) checkFunction(`The normalise of ${tag}`, normalise)
  // The casts here give the untyped values back the types that the props state, and `valuesOf` checks.
  const { is, fieldsOf, make, update, codec } = valuesOf(tag, props, normalise as never)
  const keys = Object.keys(props)
  const recipe: Recipe = {
    name: tag,
    keys,
    getOption: (value) => (is(value) ? O.some(fieldsOf(value)) : O.none),
    reverseGet: make,
    focus: { tag },
    around: caseClassPattern
  }

  const lens = (key: string): Lens<Data, unknown> =>
    keys.includes(String(key))
      ? { get: (value) => value[key], set: (field) => (value) => update(value, { [key]: field }) }
      : mistake(`${tag} has no field ${String(key)}`)

  return Object.assign(extractor(recipe, tag) as object, instancesOf(tag, keys), {
    tag,
    props: Object.freeze({ ...props }),
    make,
    copy: (patch: unknown) => (value: unknown) => update(value, patch),
    lens,
    codec,
    is
  }) as never
}

/**
 * The prop of a field that may be left out, as in `t.partial`. A value has no key for it while it is `undefined`.
 *
 * `null` is not absence. In a type of your own, write the field as `email?: string`, also under
 * `exactOptionalPropertyTypes`. Where the type of some prop is a type parameter, the types ask for every key: pass
 * `undefined`.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as CaseClass from 'unapply-ts/CaseClass'
 *
 * const User = CaseClass.define('User', { name: t.string, email: CaseClass.optional(t.string) })
 *
 * assert.deepStrictEqual(User.make({ name: 'Ada' }), { _tag: 'User', name: 'Ada' })
 *
 * @category constructors
 * @since 0.2.0
 */
export const optional = <A, Encoded>(codec: t.Type<A, Encoded>): OptionalProp<A, Encoded> =>
  typeof codec?.validate === 'function'
    ? optionalProp(codec)
    : mistake('The argument of CaseClass.optional must be an io-ts type, such as t.string')

/**
 * Joins case classes, and sums of them, into one type with its codec, refinement, `Eq` and `Show`. Two different
 * classes with the same tag are a `TypeError`.
 *
 * A `t.union` of the classes' codecs also reports only the errors of the tagged class, but not inside a combinator from
 * outside io-ts, such as `optionFromNullable`. Use the sum's codec there.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as CaseClass from 'unapply-ts/CaseClass'
 *
 * const Circle = CaseClass.define('Circle', { radius: t.number })
 * const Rect = CaseClass.define('Rect', { width: t.number, height: t.number })
 * const Shape = CaseClass.sum(Circle, Rect)
 *
 * assert.ok(Shape.is({ _tag: 'Circle', radius: 1 }))
 * assert.strictEqual(Shape.Show.show(Rect.make({ width: 2, height: 3 })), 'Rect(2,3)')
 *
 * @category constructors
 * @since 0.2.0
 */
export const sum = <Members extends ReadonlyArray<Member>>(
  ...members: Members
): Sum<ReturnType<Members[number]['make']>, Members[number]['codec']['_O']> =>
  // Each operation goes to one of the classes, and so has the union of their types.
  sumOf(members) as never
