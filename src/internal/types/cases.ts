/** What one case means for a match: the arguments of its handler, and what it leaves for later cases. */
import type { Tested } from './basics.js'
import type { Bindings, Names } from './bindings.js'
import type { SubtractIfCheap } from './budget.js'
import type { Narrow, Wide } from './narrow.js'
import type { Nameless, Parent } from './patterns.js'
import type { Childless } from './positions.js'
import type { IsOpaque, Space } from './space.js'
import type { Covers } from './subtract.js'
import type { Tuple } from './tuples.js'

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
export type Value<A, Left, P, Found = Narrow<Left, Space<P>>> =
  Space<P> extends Wide ? Found : [Found] extends [never] ? Matched<A, P> : Found

/**
 * `ArgumentsFor<1, Bind<'x', Wildcard>>` is `[{ x: 1 }, 1]`, and `ArgumentsFor<1, Wildcard>` is `[1]`. If `V` is a type
 * parameter, the names are looked for in the `Inspected` type.
 */
export type ArgumentsFor<V, P, Inspected = V> = [Names<P>] extends [never]
  ? true extends HasOpaque<P>
    ? [bindingsOrValue: unknown]
    : [value: V]
  : [bindings: Bindings<Inspected, P>, value: V]

/** `HasOpaque<[Pattern<1>]>` is `true`: whether it binds names is not known. */
type HasOpaque<P> = [P] extends [Nameless] ? never : IsOpaque<P> extends true ? true : HasOpaqueInside<P>

/** `HasOpaqueInside<{ a: Pattern<1> }>` is `true`. */
type HasOpaqueInside<P> = P extends Childless | Parent<'not' | 'lazy'>
  ? never
  : P extends Parent
    ? HasOpaque<P['_parts']>
    : P extends Tuple
      ? { [I in keyof P]: HasOpaque<P[I]> }[number]
      : { [K in keyof P]-?: HasOpaque<P[K]> }[keyof P]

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
  ? UnreachableIn<
      A,
      LeftBy<Left, First>,
      More,
      Found | ([Guarded<unknown>] extends [First] ? never : IfUnreachable<A, Left, Unguarded<First>>)
    >
  : Found

/** `Unguarded<Guarded<1>>` is `1`. */
export type Unguarded<Case> = [Case] extends [Guarded<infer P>] ? P : Case

/** What `M.is` proves. `Proved<unknown, Test<number, false>>` is `number & Tested`. */
export type Proved<A, P> = Covers<Matched<A, P>, Space<P>> extends true ? Matched<A, P> : Matched<A, P> & Tested
