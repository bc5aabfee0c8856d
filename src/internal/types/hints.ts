/**
 * What the type checker is told to expect of a pattern, so that it types inline predicates and an editor completes keys
 * and literals. Hints check nothing: `Mistakes` does.
 */
import type { Anything, Impossible } from './basics.js'
import type { Aligned, SkeletonSite } from './alignment.js'
import type { Until } from './inference.js'
import type { Wildcard } from './patterns.js'
import type { Tuple } from './tuples.js'

/** The hint for a pattern that meets an `A`. */
type Hint<A> = Slot<A> | StructureHints<A>

type StructureHints<A> = FieldHints<A> | Discriminants<A> | AnyFieldHints<A>

/** A predicate or a node, as one callable type: an editor does not offer the keys of those. */
interface Slot<A> {
  (a: A): boolean
  readonly _input: (input: A) => void
}

/** `FieldHints<{ a: 1 }>` is `{ a?: Hint<1> }`. The `as` keeps an array's indices as keys. */
type FieldHints<A> = { readonly [K in keyof A as K]?: Hint<HintedField<A, K>> }

/** Of `unknown` every field and element is `unknown`. `AnyFieldHints<1>` is `never`. */
type AnyFieldHints<A> = unknown extends A ? UnknownFields : never

interface UnknownFields {
  readonly [key: PropertyKey]: Hint<unknown>
}

/** `HintedField<number[], number>` is `number`. */
type HintedField<A, K> = A extends unknown
  ? K extends keyof A
    ? A[K]
    : A extends ReadonlyArray<infer Item>
      ? Item
      : unknown extends A
        ? A
        : never
  : never

/**
 * A member with literal fields lets the type checker pick, by a pattern's tag, which member of a union to take hints
 * from. `Discriminants<{ a: 1 }>` is `{ a: null }`.
 */
type Discriminants<A> = { readonly [K in keyof A]: null }

/**
 * What an editor offers first for an `A`, since it cannot see through the `NoInfer` round a hint. No field takes a
 * value, so that no tag picks this type over the hints.
 */
type Offer<A> = { readonly [K in keyof A as K]?: Impossible }

/**
 * What `P` is while an editor completes it. It covers all, so that `M.exhaustive` does not fail meanwhile: TypeScript 7
 * offers no literals inside a `pipe` that fails.
 */
export interface Unwritten extends Wildcard {
  readonly _unwritten: true
}

/** While `P` is being inferred it is `unknown`, or `never` as seen from a nested call. `IsPending<1>` is `false`. */
export type IsPending<P> = unknown extends P ? true : [P] extends [Unwritten] ? true : false

/**
 * The hints while `P` is pending. Once it is known they have served, and comparing it with them would only cost time.
 * `Seen` is `A` or its bound.
 */
export type Hints<A, Seen, P, Skeleton = object> = AlignedHints<A, Seen, Skeleton> | Offer<Until<P, Seen>> | Anything

/**
 * The hints for an input that is aligned with the pattern. The last branch is never taken, but `Skeleton` is inferred
 * from it. As seen from a nested call, `Skeleton` is `never`.
 */
type AlignedHints<A, Seen, Skeleton> = [Skeleton] extends [never]
  ? NoInfer<Slot<A> | StructureHints<Seen>>
  : Skeleton extends unknown
    ? NoInfer<Slot<A> | StructureHints<Aligned<Seen, Skeleton>>>
    : SkeletonSite<Skeleton>

/** An editor completes inside an array with `P` already inferred. These hints stay, and take nothing. */
export type ItemHints<A, P> = [P] extends [Tuple] ? FieldHints<Until<P, A>> & Impossible : never

/**
 * A parameter that takes the pattern `P` for the input `A`. `P` needs the bound `Anything`, or `unknown` swallows the
 * hints.
 */
export type Hinted<A, P> = P | NoInfer<Hint<A>> | Offer<Until<P, A>>

/** The bound of the patterns past the positional ones. It gives their inline predicates a type, and admits anything. */
export type ExtraPatterns<A> = ReadonlyArray<Hint<A> | Anything>

/** A rest parameter that takes the patterns `Ps`. A string that an editor is completing has the type `any`. */
export type AllHinted<A, Ps extends Tuple> = 0 extends 1 & Ps[number]
  ? ReadonlyArray<Offer<Until<Ps, A>> | Anything>
  : Ps
