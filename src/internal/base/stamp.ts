/**
 * Remembers which case class built a value, so that its fields are checked once and not at every match: on a tree that
 * would take quadratic time. A private field does it, which no key listing, copy or comparison sees, and which unlike a
 * `WeakSet` stays fast for millions of values.
 */

/** What a value knows of its case class. */
export interface Stamper {
  /** The names of its fields, in the order of the props. */
  readonly keys: ReadonlyArray<string>
  readonly fieldsOf: (source: unknown) => object
  readonly make: (fields: unknown) => object
  readonly update: (value: unknown, patch: unknown) => object
}

/** A constructor that returns an object makes it the `this` of its subclass, which then adds its fields to it. */
class Passthrough {
  constructor(value: object) {
    return value
  }
}

class Stamped extends Passthrough {
  readonly #stamper: Stamper

  constructor(value: object, stamper: Stamper) {
    super(value)
    this.#stamper = stamper
  }

  static stamperOf(value: object): Stamper | undefined {
    return #stamper in value ? value.#stamper : undefined
  }
}

/** Marks a value and gives it back. The cast holds because `Passthrough` makes the value itself the instance. */
export const stamp = <A extends object>(value: A, stamper: Stamper): A => new Stamped(value, stamper) as object as A

export const stamperOf = (value: object): Stamper | undefined => Stamped.stamperOf(value)

export const isStampedBy = (value: object, stamper: Stamper): boolean => stamperOf(value) === stamper
