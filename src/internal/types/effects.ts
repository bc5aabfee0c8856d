/** The type arguments of an effect, or of a union of them. */
import type { Left, Right } from 'fp-ts/Either'
import type { Some } from 'fp-ts/Option'
import type { Box } from './basics.js'

/** `LeftOf<Either<1, 2>>` is `1`. */
export type LeftOf<M> = M extends Left<infer E> ? E : never

/** `RightOf<Either<1, 2>>` is `2`. */
export type RightOf<M> = M extends Right<infer A> ? A : never

/** `SomeOf<Option<1>>` is `1`. */
export type SomeOf<M> = M extends Some<infer A> ? A : never

/** `Returned<IO<1> | Reader<0, 2>>` is `1 | 2`. */
export type Returned<F> = F extends (r: never) => infer A ? A : never

/** `Resolved<Promise<1>>` is `1`. Unlike `Awaited`, it leaves a type parameter as it is. */
export type Resolved<P> = P extends Promise<infer A> ? A : never

/** `TaskResult<Task<1>>` is `1`. */
export type TaskResult<T> = Resolved<Returned<T>>

/** `Environment<Reader<{ a: 1 }, 0> | Reader<{ b: 2 }, 0>>` is `{ a: 1 } & { b: 2 }`. */
export type Environment<F> = Box<F> extends Box<(r: infer R) => unknown> ? R : never
