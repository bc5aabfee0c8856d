/** Whether a pattern can be run backwards. It follows what the printer does at run time. */
import type { Box, IsUnion, Primitive } from './basics.js'
import type { Has, Objects } from './fields.js'
import type { Narrow } from './narrow.js'
import type { OfKind, Parent } from './patterns.js'
import type { Positions } from './positions.js'
import type { OfCase, TwoWayExtraction } from './rarePatterns.js'
import type { HasKnownKeys, Space } from './space.js'
import type { Tuple } from './tuples.js'

/** `IsPrintable<[1, 2], [1, Bind<'x', Wildcard>]>` is `true`. With `Wildcard` for the binding it is `false`. */
export type IsPrintable<A, P> = false extends Fixes<A, P> ? false : true

/** Includes `false` if some part of the value is left open. */
type Fixes<A, P> = [P] extends [Primitive]
  ? true
  : unknown extends P
    ? false
    : true extends IsUnion<P>
      ? false
      : FixesOne<A, P>

type FixesOne<A, P> =
  P extends OfKind<string>
    ? NodeFixes<A, P>
    : P extends (value: never) => unknown
      ? false
      : P extends Tuple
        ? FixesAt<Positions<Narrow<A, Space<P>>, P>>
        : HasKnownKeys<P> | ListsEveryKey<Objects<Narrow<A, Space<P>>>, P> | FixesAt<Positions<Narrow<A, Space<P>>, P>>

type FixesAt<Position> = Position extends [infer A, infer P] ? Fixes<A, P> : never

/** `ListsEveryKey<{ a: 1; b: 2 }, { a: 1 }>` is `false`. One member with no further required key is enough. */
type ListsEveryKey<A, P> = true extends (
  A extends unknown ? ([RequiredKeys<A, Exclude<keyof A, keyof P>>] extends [never] ? true : never) : never
)
  ? true
  : false

/** `RequiredKeys<{ a: 1; b?: 2 }, 'a' | 'b'>` is `'a'`. The key of an index signature is not required. */
type RequiredKeys<A, K> = K extends unknown ? ({} extends Has<K> ? never : A extends Has<K> ? K : never) : never

type NodeFixes<A, P> =
  P extends OfKind<'bind'>
    ? true
    : P extends TwoWayExtraction<never, infer Focus, infer Built, infer Inner>
      ? Box<Built> extends Box<A>
        ? Fixes<Focus, Inner>
        : false
      : P extends OfCase
        ? Box<Narrow<P['_builds'], Space<P>>> extends Box<A>
          ? Fixes<P['_focus'], P['_parts'][0]>
          : false
        : P extends Parent<'and'>
          ? WithoutTests<P['_parts']> extends [infer Only]
            ? Fixes<A, Only>
            : false
          : P extends Parent<'template'>
            ? FixesAt<Positions<A, P>>
            : false

/** `WithoutTests<[Test<string, true>, P]>` is `[P]`. */
type WithoutTests<Ps> = Ps extends readonly [infer First, ...infer More]
  ? [First] extends [OfKind<'test'>]
    ? WithoutTests<More>
    : [First, ...WithoutTests<More>]
  : Ps extends readonly []
    ? []
    : Tuple
