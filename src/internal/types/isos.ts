/**
 * Coverage by several cases that use the same iso.
 *
 * An iso cannot miss. So one case whose pattern covers the iso's focus covers the source too, and `space.ts` gives it
 * the space `'defined'`. This file is for cases that cover the focus only together, as `Swapped([P._, true])` and
 * `Swapped([P._, false])` do. What the first of them leaves is a set of foci, which the input's type cannot express.
 *
 * 1. `space.ts` gives such a case an `IsoSpace`, which subtracts nothing.
 * 2. If a finisher then finds values missing, `Tracked` replaces each `IsoSpace` by a `TrackedSpace`, and the finisher
 *    subtracts the cases again.
 * 3. Subtracting a `TrackedSpace` attaches a note to the input, `A & Unseen<Iso, Left>`, where `Left` is the foci that
 *    have had no case yet.
 * 4. The next case with that iso subtracts from `Left`. When `Left` is `never`, the input is covered.
 *
 * Only a finisher makes notes, so no handler's type shows one.
 */
import type { Identical, Primitive } from './basics.js'
import type { OfKind } from './patterns.js'
import type { CustomSpace, TypeSpace } from './spaces.js'
import type { Subtract } from './subtract.js'

/** Patterns that are sure to hold no iso. The type checker tests for them without working out any type. */
export type WithoutIso =
  | Primitive
  | ((value: never) => unknown)
  | { readonly _guarded: unknown }
  | (OfKind<string> & { readonly _get?: never; readonly _parts?: ReadonlyArray<WithoutIso> })
  | ReadonlyArray<WithoutIso>
  | { readonly [key: PropertyKey]: WithoutIso }

/**
 * The space of a case with an iso. Narrowing and subtraction take it for `'extracted'`. `Iso` is a function type from
 * the source to the focus.
 */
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

/**
 * The note that the foci `Left` of `Iso` have had no case. It is a function, because an intersection of functions is a
 * list of overloads, and `infer` reads the last of those: the latest note.
 */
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
