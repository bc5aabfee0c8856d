/** The types of the patterns that bring their own matching code, and of two-way extractions. */
import type { Extraction, Node } from './patterns.js'

/**
 * The type of `P.view(f, p)`, where `f` takes an `S` to its `Image`.
 *
 * @category model
 * @since 0.1.0
 */
export interface View<S, Image, P> extends Node<S, 'view'> {
  readonly _reads: (source: S) => void
  readonly _focus: Image
  readonly _parts: readonly [P]
}

/**
 * The type of `P.lazy(() => p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Lazy<P, I = unknown> extends Node<I, 'lazy'> {
  readonly _parts: readonly [P]
}

/**
 * The holes of a `P.template`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Holes<Ps> extends Node<unknown, 'template'> {
  readonly _parts: Ps
}

/**
 * The type of `P.every`, `P.exists`, `P.set`, `P.record` and `P.map`. The last of `Ps` is for the values, and one
 * before it for the keys.
 *
 * @category model
 * @since 0.1.0
 */
export interface Collection<Kind, Ps, I = unknown> extends Node<I, Kind> {
  readonly _parts: Ps
}

/**
 * A two-way extractor that builds a `T`, called with the pattern `P`.
 *
 * @category model
 * @since 0.1.0
 */
export interface TwoWayExtraction<S, Focus, T, P> extends Extraction<S, Focus, P> {
  readonly _builds: T
}
