/**
 * Tagged records, each defined once with its constructor, `copy`, lenses, codec and pattern. Values are frozen plain
 * data. Every way of making one runs `normalise` and drops unknown keys.
 *
 * `normalise` must be idempotent. Then, for fields and values that are normalised:
 *
 * - A case class is a lawful prism: `getOption(reverseGet(a))` is `some(a)`, and `reverseGet` rebuilds what `getOption`
 *   took apart.
 * - Its lenses are lawful, as long as `normalise` treats each field by itself.
 * - `codec.decode(codec.encode(a))` is `right(a)`, if the same holds of each prop.
 *
 * There is no `Eq` or `Show`, since a codec does not say how its values compare or print: use `struct` of fp-ts.
 *
 * @since 0.1.0
 */
import * as O from 'fp-ts/Option'
import type * as t from 'io-ts'
import type { Lens } from 'monocle-ts/Lens'
import { checkDefinition } from './internal/data/caseClass/definition.js'
import { type Data, valuesOf } from './internal/data/caseClass/values.js'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { extractor, type Recipe } from './internal/pattern/extractor.js'
import { caseClassPattern } from './internal/pattern/shorthands.js'
import type { Anything } from './internal/types/basics.js'
import type { Hinted } from './internal/types/hints.js'
import type { Wildcard } from './internal/types/patterns.js'
import type { CasePattern } from './internal/types/rarePatterns.js'

export type { CasePattern } from './internal/types/rarePatterns.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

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
  /** Throws a `TypeError` if a field, once normalised, is not of its prop's type. So do all other ways but decoding. */
  readonly make: (fields: Fields<A>) => A
  /** An `undefined` in the patch leaves the field as it is, unless the field can hold `undefined`. */
  readonly copy: (patch: Partial<Fields<A>>) => (value: A) => A
  readonly lens: <K extends Exclude<keyof A, '_tag'>>(key: K) => Lens<A, A[K]>
  /** Reads and writes the `_tag` too. */
  readonly codec: t.Type<A, Encoded>
  /** Tests the tag and the types of the fields, and not whether the value is frozen or normalised. */
  readonly is: (value: unknown) => value is A
  readonly getOption: (value: unknown) => O.Option<Fields<A>>
  readonly reverseGet: (fields: Fields<A>) => A
}

/**
 * The type of the values of a case class, or of a union of them: `TypeOf<typeof User>`.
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

/** `Tagged<'A', { n: 1 }>` is `{ readonly _tag: 'A'; readonly n: 1 }`. */
type Tagged<Tag extends string, A> =
  Flat<{ readonly _tag: Tag } & A> extends infer Value extends { readonly _tag: string } ? Value : never

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Defines a case class by its tag and the io-ts types of its fields. `normalise` runs whenever a value is made, and
 * must be idempotent. If it throws, decoding fails with the error's message; the other ways let the error through.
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
export const define = <Tag extends string, Props extends t.Props & { readonly _tag?: never }>(
  tag: Tag,
  props: Props,
  normalise: (fields: Flat<Decoded<Props>>) => Flat<Decoded<Props>> = (fields) => fields
): CaseClass<Tagged<Tag, Decoded<Props>>, Tagged<Tag, Output<Props>>> => {
  checkDefinition(tag, props)
  checkFunction(`The normalise of ${tag}`, normalise)
  // The casts here give the untyped values back the types that the props state, and `valuesOf` checks.
  const { is, fieldsOf, make, update, codec } = valuesOf(tag, props, normalise as never)
  const recipe: Recipe = {
    name: tag,
    getOption: (value) => (is(value) ? O.some(fieldsOf(value)) : O.none),
    reverseGet: make,
    focus: { tag },
    around: caseClassPattern
  }

  const keys = Object.keys(props)
  const lens = (key: string): Lens<Data, unknown> =>
    keys.includes(String(key))
      ? { get: (value) => value[key], set: (field) => (value) => update(value, { [key]: field }) }
      : mistake(`${tag} has no field ${String(key)}`)

  return Object.assign(extractor(recipe, tag) as object, {
    make,
    copy: (patch: unknown) => (value: unknown) => update(value, patch),
    lens,
    codec,
    is
  }) as never
}
