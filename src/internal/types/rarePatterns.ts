/** The types of the patterns that bring their own matching code, of two-way extractions and of case classes. */
import type { Extraction, Focused, Node } from './patterns.js'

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
 * An extractor whose `set` writes a `T`, called with the pattern `P`.
 *
 * @category model
 * @since 0.3.0
 */
export interface SettableExtraction<S, Focus, T, P> extends Extraction<S, Focus, P> {
  readonly _writes: T
}

/**
 * An extractor that builds a `T`, called with the pattern `P`.
 *
 * @category model
 * @since 0.3.0
 */
export interface BuildableExtraction<S, Focus, T, P> extends SettableExtraction<S, Focus, T, P> {
  readonly _builds: T
}

/**
 * A two-way extractor that builds a `T`, called with the pattern `P`.
 *
 * @category model
 * @since 0.1.0
 */
export interface TwoWayExtraction<S, Focus, T, P> extends BuildableExtraction<S, Focus, T, P> {
  readonly _lossless: true
}

/**
 * An extractor that cannot miss, called with the pattern `P`.
 *
 * @category model
 * @since 0.3.0
 */
export interface IsoExtraction<S, Focus, P> extends TwoWayExtraction<S, Focus, S, P> {
  readonly _get: (source: S) => Focus
}

/** The fields by which the other files know a `View` or an `IsoExtraction`. */
export type ViewOrIso = Focused<'view'> | (Focused<'extract'> & { readonly _get: unknown })

/**
 * A case class of the values `A`, called with the pattern `P` for their `Fields`.
 *
 * @category model
 * @since 0.1.0
 */
export interface CasePattern<A, Fields, P> extends Node<unknown, 'case'> {
  readonly _reads: (source: unknown) => void
  readonly _focus: Fields
  readonly _parts: readonly [P]
  readonly _builds: A
}

/** The fields by which the other files take a `CasePattern` apart. */
export interface OfCase extends Focused<'case'> {
  readonly _builds: { readonly _tag: string }
}
