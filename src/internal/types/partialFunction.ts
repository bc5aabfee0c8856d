/**
 * An opaque, immutable function from some values of `A` to `B`. It is not callable, so it cannot be passed by mistake
 * where a total function is expected.
 *
 * @category model
 * @since 0.1.0
 */
export interface PartialFunction<in A, out B> {
  /** This field and the others exist for the type checker alone. */
  readonly _A: (a: A) => void
  readonly _B: B
  readonly _inline: false
}
