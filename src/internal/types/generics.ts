/**
 * Tests for a generic type. `P.instanceOf(Set)` claims a `Set<unknown>`, which to the type checker has nothing to do
 * with a `ReadonlySet<1>` or an `Iterable<1>`. Yet those may be sets, so these spaces add them to what the plain space
 * `S` finds.
 */
import type { Containers, IsBuiltin } from './collections.js'
import type { Objects } from './fields.js'
import type { Concrete } from './inference.js'
import type { Narrow } from './narrow.js'
import type { CustomSpace, TypeSpace } from './spaces.js'
import type { Subtract } from './subtract.js'

/**
 * The space of a test that a user wrote or that takes objects. `Sample` is the prototype of a class, which has `any`
 * for its type arguments. `TestSpace<Space<'a'>>` is `Space<'a'>`.
 */
export type TestSpace<S extends TypeSpace, Sample = never, Kind = Concrete<KindsIn<S['type']>, S['open']>> = [
  Kind
] extends [never]
  ? [Sample] extends [never]
    ? S
    : GenericClassSpace<S, Sample>
  : BuiltinSpace<S, Kind>

/** The kinds of collection of which `T` holds all. `KindsIn<string | unknown[]>` is `'every'`, the kind of arrays. */
type KindsIn<T> =
  | (Array<unknown> extends T ? 'every' : never)
  | (Set<unknown> extends T ? 'set' : never)
  | (Map<unknown, unknown> extends T ? 'map' : never)

/** A test that all arrays, sets or maps pass is passed by the read-only ones too. */
interface BuiltinSpace<S extends TypeSpace, Kind> extends CustomSpace {
  readonly inside: WithBuiltins<this['input'], S, Kind>
  readonly outside: Subtract<S['covers'] extends true ? WithoutBuiltins<this['input'], Kind> : this['input'], S>
}

/** `WithBuiltins<Iterable<1>, Space<Test<unknown[], true>>, 'every'>` is `readonly 1[]`. */
type WithBuiltins<A, S extends TypeSpace, Kind> = unknown extends A
  ? Narrow<A, S>
  : A extends S['type']
    ? A
    : true extends IsBuiltin<A, Kind>
      ? A
      : Narrow<A, S> | (Objects<S['type']> extends A ? never : Containers<A, Kind>)

/** `WithoutBuiltins<ReadonlySet<1> | 2, 'set'>` is `2`. */
type WithoutBuiltins<A, Kind> = unknown extends A
  ? A
  : A extends unknown
    ? true extends IsBuiltin<A, Kind>
      ? never
      : A
    : never

interface GenericClassSpace<S extends TypeSpace, Sample> extends CustomSpace {
  readonly inside: Narrow<this['input'], S> | Supertypes<Objects<this['input']>, S['type'], Sample>
  readonly outside: Subtract<this['input'], S>
}

/** `Supertypes<PromiseLike<1>, Promise<unknown>, Promise<any>>` is `PromiseLike<1> & Promise<unknown>`. */
type Supertypes<A, T, Sample> = A extends T ? never : [T] extends [A] ? never : Sample extends A ? A & T : never
