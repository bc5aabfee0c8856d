/** One effect for a union of them, as `M.unify` makes it. */
import type { Either } from 'fp-ts/Either'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import type { IOOption } from 'fp-ts/IOOption'
import type { Option } from 'fp-ts/Option'
import type { Reader } from 'fp-ts/Reader'
import type { ReaderEither } from 'fp-ts/ReaderEither'
import type { ReaderIO } from 'fp-ts/ReaderIO'
import type { ReaderTask } from 'fp-ts/ReaderTask'
import type { ReaderTaskEither } from 'fp-ts/ReaderTaskEither'
import type { Task } from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import type { TaskOption } from 'fp-ts/TaskOption'
import type { HasMember } from './basics.js'
import type { Environment, LeftOf, Resolved, Returned, RightOf, SomeOf, TaskResult } from './effects.js'
import type { SurelyHolds } from './inference.js'

/**
 * Whether there are results, and all are of the `Kind`. `any` is of none, nor is a type parameter, once `Gate` is
 * known. `AllAre<1 | 2, number, 0>` is `true`.
 */
type AllAre<Results, Kind, Gate> = SurelyHolds<
  unknown extends Results ? false : [Results] extends [Kind] ? HasMember<Results> : false,
  Gate
>

/**
 * `Unified<TaskEither<1, 2> | TaskEither<3, 4>, 0>` is `TaskEither<1 | 3, 2 | 4>`. Results of different kinds stay as
 * they are, since nothing converts them at run time.
 */
export type Unified<Results, Gate> =
  AllAre<Results, Option<unknown>, Gate> extends true
    ? Option<SomeOf<Results>>
    : AllAre<Results, Either<unknown, unknown>, Gate> extends true
      ? Either<LeftOf<Results>, RightOf<Results>>
      : AllAre<Results, Promise<unknown>, Gate> extends true
        ? Promise<Unified<Resolved<Results>, Gate>>
        : AllAre<KindOf<Results>, 'IO', Gate> extends true
          ? NamedIO<Unified<Returned<Results>, Gate>, Gate>
          : AllAre<KindOf<Results>, 'Reader', Gate> extends true
            ? NamedReader<Environment<Results>, Unified<Returned<Results>, Gate>, Gate>
            : Results

/**
 * An `IO` fits the type of a Reader, and a Reader with a default that of an `IO`. `KindOf<(r?: 0) => 1>` is `'Reader'`.
 */
type KindOf<F> = F extends (...parameters: infer List) => unknown
  ? List extends []
    ? 'IO'
    : List extends [unknown?]
      ? 'Reader'
      : 'other'
  : 'other'

/** `IO<A>` by its name in fp-ts. `NamedIO<Promise<Option<1>>, 0>` is `TaskOption<1>`. */
type NamedIO<A, Gate> =
  AllAre<A, Promise<Either<unknown, unknown>>, Gate> extends true
    ? TaskEither<LeftOf<Resolved<A>>, RightOf<Resolved<A>>>
    : AllAre<A, Promise<Option<unknown>>, Gate> extends true
      ? TaskOption<SomeOf<Resolved<A>>>
      : AllAre<A, Promise<unknown>, Gate> extends true
        ? Task<Resolved<A>>
        : AllAre<A, Either<unknown, unknown>, Gate> extends true
          ? IOEither<LeftOf<A>, RightOf<A>>
          : AllAre<A, Option<unknown>, Gate> extends true
            ? IOOption<SomeOf<A>>
            : IO<A>

/** `Reader<R, A>` by its name in fp-ts. `NamedReader<1, Task<2>, 0>` is `ReaderTask<1, 2>`. */
type NamedReader<R, A, Gate> =
  AllAre<A, TaskEither<unknown, unknown>, Gate> extends true
    ? ReaderTaskEither<R, LeftOf<TaskResult<A>>, RightOf<TaskResult<A>>>
    : AllAre<A, Task<unknown>, Gate> extends true
      ? ReaderTask<R, TaskResult<A>>
      : AllAre<A, IO<unknown>, Gate> extends true
        ? ReaderIO<R, Returned<A>>
        : AllAre<A, Either<unknown, unknown>, Gate> extends true
          ? ReaderEither<R, LeftOf<A>, RightOf<A>>
          : Reader<R, A>
