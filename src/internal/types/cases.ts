/** What one case means for a match: the arguments of its handler, and what it leaves for later cases. */
import type { Anything, Box } from './basics.js'
import type { Bindings, Names } from './bindings.js'
import type { SubtractIfCheap } from './budget.js'
import type { Misreading, Mistake, Mistakes, Refuse } from './checks.js'
import type { NameMistakes } from './nameChecks.js'
import type { Narrow, Wide } from './narrow.js'
import type { Hint, Parent, Pattern } from './patterns.js'
import type { Childless } from './positions.js'
import type { IsOpaque, Space } from './space.js'
import type { Covers } from './subtract.js'
import type { Tuple } from './tuples.js'

/**
 * A parameter that takes the pattern `P` only if it makes sense for the input `A`. The hints are a part of their own,
 * and no member of a union with `P`, so that a union of patterns is inferred whole. `Checked<1 | 2, 1>` is `1`.
 */
export type Checked<A, P, Ignored = never> = Sound<A, P, Ignored> & Hints<A, P>

/** While `P` is being inferred it is `unknown`, or `never` as seen from a nested call. `IsPending<1>` is `false`. */
type IsPending<P> = unknown extends P ? true : [P] extends [never] ? true : false

/** `Sound<1, 2, never>` is `Mistake<'the input is never 2'>`. */
type Sound<A, P, Ignored> = unknown extends P
  ? P
  : [P] extends [never]
    ? Anything
    : PatternOrMistake<Exclude<Mistakes<A, P>, Ignored> | NameMistakes<P>, A, P>

/**
 * Once `P` is known the hints have served, and comparing it with them would only cost time.
 * `Hints<1, 1>` is `Anything`.
 */
type Hints<A, P> = IsPending<P> extends true ? NoInfer<Hint<A> | Anything> : Anything

/**
 * `PatternOrMistake<never, 1, 1>` is `1`, and `PatternOrMistake<'why', 1, 2>` is `Mistake<'why'>`. The messages for a
 * `Pattern<A>` are never worked out while `A` is a type parameter, so both branches have to take it.
 */
type PatternOrMistake<Messages, A, P> = [Messages] extends [never]
  ? P
  : Box<Pattern<A>> extends Box<P>
    ? Box<P> extends Box<Pattern<A>>
      ? P
      : Mistake<NoInfer<Messages>>
    : Mistake<NoInfer<Messages>>

/**
 * As `Checked`, but where `A` is not known, what the pattern needs of its input is left to `Readable`.
 * `CheckedAlone<unknown, 1>` is `1`.
 */
export type CheckedAlone<A, P> = Checked<A, P, unknown extends A ? Misreading : never>

/**
 * An `A`, if the predicates and extractors in `P` can take what they would find in it.
 * `Readable<1, Wildcard>` is `1`.
 */
export type Readable<A, P> = A & NoInfer<Refuse<Extract<Mistakes<A, P>, Misreading>>>

/**
 * In the list of a match's cases, one that has a guard or may decline, and so covers nothing.
 *
 * @category model
 * @since 0.1.0
 */
export interface Guarded<P> {
  readonly _guarded: P
}

/** `Matched<Option<1>, { _tag: 'Some' }>` is `Some<1>`. A test for an unrelated class gives an intersection. */
export type Matched<A, P> =
  Space<P> extends Wide
    ? Narrow<A, Space<P>>
    : [Narrow<A, Space<P>>] extends [never]
      ? Narrow<A, Space<P, true>>
      : Narrow<A, Space<P>>

/**
 * The value that a handler gets when `Left` of `A` is left. A case that seems unreachable is typed as if it came first.
 * `Value<1 | 2, 2, Wildcard>` is `2`.
 */
export type Value<A, Left, P> =
  Space<P> extends Wide
    ? Narrow<Left, Space<P>>
    : [Narrow<Left, Space<P>>] extends [never]
      ? Matched<A, P>
      : Narrow<Left, Space<P>>

/** `ArgumentsFor<1, Bind<'x', Wildcard>>` is `[{ x: 1 }, 1]`, and `ArgumentsFor<1, Wildcard>` is `[1]`. */
export type ArgumentsFor<V, P> = [Names<P>] extends [never]
  ? true extends HasOpaquePart<P>
    ? [bindingsOrValue: unknown]
    : [value: V]
  : [bindings: Bindings<V, P>, value: V]

/** `HasOpaquePart<[Pattern<1>]>` is `true`: whether it binds names is not known. */
type HasOpaquePart<P> = IsOpaque<P> extends true ? true : HasOpaqueParts<P>

/** `HasOpaqueParts<{ a: Pattern<1> }>` is `true`. */
type HasOpaqueParts<P> = P extends Childless | Parent<'not' | 'lazy'>
  ? never
  : P extends Parent
    ? HasOpaquePart<P['_parts']>
    : P extends Tuple
      ? { [I in keyof P]: HasOpaquePart<P[I]> }[number]
      : { [K in keyof P]-?: HasOpaquePart<P[K]> }[keyof P]

/** `LeftBy<1 | 2, 1>` is `2`, and `LeftBy<1 | 2, Guarded<1>>` is `1 | 2`. */
export type LeftBy<Left, Case> = [Case] extends [Guarded<unknown>] ? Left : SubtractIfCheap<Left, Space<Case>>

/** `LeftByAll<1 | 2 | 3, [1, 2]>` is `3`. */
export type LeftByAll<Left, Cases> = Cases extends readonly [infer First, ...infer More]
  ? LeftByAll<LeftBy<Left, First>, More>
  : Left

/** `CaseSpaces<[1, Guarded<2>]>` is `[Space<1>, 'maybe']`. */
export type CaseSpaces<Cases> = {
  [I in keyof Cases]: [Cases[I]] extends [Guarded<unknown>] ? 'maybe' : Space<Cases[I]>
}

/**
 * `IfUnreachable<1 | 2, 2, 1>` is the pattern `1`, since only `2` is left. For a case that can be reached it is
 * `never`. It stays in the type of a generic match for as long as the answer depends on a type parameter.
 *
 * @category model
 * @since 0.1.0
 */
export type IfUnreachable<A, Left, P> = [Narrow<Left, Space<P>>] extends [never]
  ? [Narrow<A, Space<P>>] extends [never]
    ? [Narrow<Left, Space<P, true>>] extends [never]
      ? P
      : never
    : P
  : never

/** `UnreachableIn<1 | 2, 1 | 2, [1, 1]>` is `1`. */
export type UnreachableIn<A, Left, Cases, Found = never> = Cases extends readonly [infer First, ...infer More]
  ? UnreachableIn<A, LeftBy<Left, First>, More, Found | IfUnreachable<A, Left, Unguarded<First>>>
  : Found

/** `Unguarded<Guarded<1>>` is `1`. */
type Unguarded<Case> = [Case] extends [Guarded<infer P>] ? P : Case

/**
 * Marks a value that passed a test which others of its type may fail. Without it the compiler would conclude, when the
 * test is false, that the value is not of that type.
 *
 * @category model
 * @since 0.1.0
 */
export interface Tested {
  readonly _tested: true
}

/** What `M.is` proves. `Proved<unknown, Test<number, false>>` is `number & Tested`. */
export type Proved<A, P> = Covers<Matched<A, P>, Space<P>> extends true ? Matched<A, P> : Matched<A, P> & Tested
