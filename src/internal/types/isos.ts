/**
 * Extractors that cannot miss. One whose pattern covers its focus has the space `'defined'`, and needs nothing of this
 * file. But cases may also cover the focus between them, as `Swapped([P._, true])` and `Swapped([P._, false])` do.
 *
 * What such a case leaves is no part of the input's type, so it is noted beside that type, as `A & Unseen<…>`. No handler
 * should see a note. So only a finisher makes them, as its last try, by putting a `TrackedSpace` for each `IsoSpace`.
 */
import type { Identical, Primitive } from './basics.js'
import type { OfKind } from './patterns.js'
import type { CustomSpace, TypeSpace } from './spaces.js'
import type { Subtract } from './subtract.js'

/** Patterns that are sure to hold no iso. The compiler tests for them without working out any type. */
export type WithoutIso =
  | Primitive
  | ((value: never) => unknown)
  | { readonly _guarded: unknown }
  | (OfKind<string> & { readonly _get?: never; readonly _parts?: ReadonlyArray<WithoutIso> })
  | ReadonlyArray<WithoutIso>
  | { readonly [key: PropertyKey]: WithoutIso }

/** To narrowing and subtraction it is `'extracted'`. `Iso` is a function type from the source to the focus. */
export type IsoSpace<Iso, Inner> = 'extracted' & { readonly iso: Iso; readonly inner: Inner }

/** `Tracked<[IsoSpace<F, S>, 'null']>` is `[TrackedSpace<F, S>, 'null']`. */
export type Tracked<S> =
  S extends IsoSpace<infer Iso, infer Inner>
    ? TrackedSpace<Iso, Tracked<Inner>>
    : S extends TypeSpace | CustomSpace
      ? S
      : { [K in keyof S]: Tracked<S[K]> }

interface TrackedSpace<Iso, Inner> extends CustomSpace {
  readonly inside: this['input'] & {}
  readonly outside: Noted<this['input'], Iso, Inner>
}

/** The note that of the focus of `Iso`, only `Left` has had no case. As overloads, the latest of several is found. */
interface Unseen<Iso, Left> {
  readonly _unseen: () => [Iso, Left]
}

/** `Noted<1 | null, (a: 1) => boolean, Space<true>>` is `null | (1 & Unseen<(a: 1) => boolean, false>)`. */
type Noted<A, Iso, Inner> = A extends null | undefined | void
  ? A
  : unknown extends A
    ? A
    : WithNote<A, Iso, Subtract<UnseenIn<A, Iso>, Inner>>

/** `WithNote<1, F, never>` is `never`. */
type WithNote<A, Iso, Left> = [Left] extends [never] ? never : A & Unseen<Iso, Left>

/** `UnseenIn<1, (a: 1) => boolean>` is `boolean`: without a note of this iso, all of its focus is left. */
type UnseenIn<A, Iso> =
  A extends Unseen<infer Other, infer Left> ? (Identical<Iso, Other> extends true ? Left : FocusOf<Iso>) : FocusOf<Iso>

/** `FocusOf<(a: 1) => 2>` is `2`. */
type FocusOf<Iso> = Iso extends (source: never) => infer Focus ? Focus : never
