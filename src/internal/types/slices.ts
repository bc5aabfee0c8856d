/** An annotation for a match that keeps its coverage and hides its patterns. */
import type { Printed } from './basics.js'
import type { Guarded } from './cases.js'
import type { Missing, Of } from './match.js'
import type { PartialFunction } from './partialFunction.js'
import type { Parent, Test } from './patterns.js'

/**
 * A stored match that covers `A`, and each of whose cases names a tag of `A` under `Key`. The type checker checks both,
 * so `M.orElse` and `recover` count it as covering `A` in a wider union. It is for exports that must be annotated, as
 * under `isolatedDeclarations`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * type Cart = { type: 'add'; count: number } | { type: 'clear' }
 *
 * const cart: M.Slice<Cart, number, 'type'> = pipe(
 *   M.on<Cart>(),
 *   M.tagsOn('type')({ add: ({ count }) => count, clear: () => 0 })
 * )
 * const count = pipe(M.on<Cart | { type: 'pay' }>(), M.orElse(cart), M.when({ type: 'pay' }, () => -1), M.exhaustive)
 *
 * assert.strictEqual(count({ type: 'add', count: 2 }), 2)
 *
 * @category model
 * @since 0.3.0
 */
export interface Slice<A extends Readonly<Record<Key, unknown>>, B, Key extends PropertyKey = '_tag'>
  extends
    PartialFunction<A, B>,
    Missing<never>,
    Of<{ readonly _cases: ReadonlyArray<Tagged<Key, Tags<A[Key]>> | Guarded<Tagged<Key, Tags<A[Key]>>>> }> {
  /** What stands for its cases in a match that joins it. A real match has no such field, so it is optional. */
  readonly _summary?: [{ readonly [_ in Key]: Test<Tags<A[Key]>, true> }]
}

/** A table also takes what prints as its tag. `Tags<1>` is `1 | '1'`. */
type Tags<T> = T | Printed<T>

/** The patterns that take only values with one of the tags `T` under `Key`, and test that before any user code runs. */
type Tagged<Key extends PropertyKey, T> =
  | { readonly [_ in Key]: OneOfTags<T> }
  | (Parent<'bind' | 'or'> & { readonly _parts: ReadonlyArray<Tagged<Key, T>> })
  | (Parent<'and'> & { readonly _parts: readonly [Tagged<Key, T>, ...Array<unknown>] })
  | (Parent<'case'> & { readonly _builds: Key extends '_tag' ? { readonly _tag: T } : never })

/** The patterns that take only the tags `T`. */
type OneOfTags<T> = T | Test<T, true> | (Parent<'or'> & { readonly _parts: ReadonlyArray<T> })
