/**
 * Remembers which case class built a value, so that its fields are checked once and not at every match: on a tree that
 * would take quadratic time. A private field does it, which no key listing, copy or comparison sees, and which unlike a
 * `WeakSet` stays fast for millions of values.
 */

/** As a base class, it makes its argument the `this` of the subclass. */
class Given {
  constructor(value: object) {
    return value
  }
}

class Stamped extends Given {
  readonly #builder: object

  constructor(value: object, builder: object) {
    super(value)
    this.#builder = builder
  }

  static builderOf(value: object): object | undefined {
    return #builder in value ? value.#builder : undefined
  }
}

/** Gives the value itself back: `Given` makes it the instance, which is why the cast holds. */
export const stamp = <A extends object>(value: A, builder: object): A => new Stamped(value, builder) as object as A

export const isStampedBy = (value: object, builder: object): boolean => Stamped.builderOf(value) === builder
