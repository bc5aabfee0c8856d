/** The prop of a field that may be left out. */
import * as t from 'io-ts'

/**
 * The prop of a field that may be left out, and otherwise holds an `A` that is encoded as `Encoded`.
 *
 * @category model
 * @since 0.2.0
 */
export interface OptionalProp<A, Encoded = A> extends t.Type<A | undefined, Encoded | undefined> {
  /** Tells it from a union with `undefined`, whose key is required. */
  readonly _optionalField: true
}

export const isOptionalProp = (prop: object): boolean => '_optionalField' in prop

/** Unlike a union with `t.undefined`, it reports a wrong value once. */
export const optionalProp = <A, Encoded>(codec: t.Type<A, Encoded>): OptionalProp<A, Encoded> =>
  Object.assign(
    new t.Type<A | undefined, Encoded | undefined>(
      `(${codec.name} | undefined)`,
      (value): value is A | undefined => value === undefined || codec.is(value),
      (input, context) => (input === undefined ? t.success(undefined) : codec.validate(input, context)),
      (value) => (value === undefined ? undefined : codec.encode(value))
    ),
    // Like the wrappers of io-ts it has a `type`, by which a union inside it is found.
    { _optionalField: true as const, type: codec }
  )
