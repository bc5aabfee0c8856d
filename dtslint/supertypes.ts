// Tests for generic classes and collections, on their read-only types and their supertypes.
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

type Collections = ReadonlyArray<1> | ReadonlySet<2> | ReadonlyMap<3, 4>

pipe(
  M.on<Collections>(),
  M.when(P.instanceOf(Map), (map) => exactly<ReadonlyMap<3, 4>>()(map)),
  M.when(P.instanceOf(Set), (set) => exactly<ReadonlySet<2>>()(set)),
  M.when(P.instanceOf(Array), (array) => exactly<ReadonlyArray<1>>()(array)),
  M.exhaustive
)
pipe(
  M.on<Collections | Set<2> | Map<3, 4>>(),
  M.when(P.set(2), (set) => exactly<ReadonlySet<2> | Set<2>>()(set)),
  M.when(P.map(P.number, P._), (map) => exactly<ReadonlyMap<3, 4> | Map<3, 4>>()(map)),
  M.otherwise((array) => exactly<ReadonlyArray<1>>()(array))
)
pipe(
  M.on<Collections>(),
  M.when(P.instanceOf(Set), zero),
  M.otherwise((rest) => exactly<ReadonlyArray<1> | ReadonlyMap<3, 4>>()(rest))
)

// What only may be such a collection, or may hold other items, is left.
declare class Frozen implements ReadonlySet<2> {
  readonly frozen: true
  readonly size: number
  readonly has: ReadonlySet<2>['has']
  readonly forEach: ReadonlySet<2>['forEach']
  readonly entries: ReadonlySet<2>['entries']
  readonly keys: ReadonlySet<2>['keys']
  readonly values: ReadonlySet<2>['values']
  readonly [Symbol.iterator]: ReadonlySet<2>['values']
}
pipe(
  M.on<Frozen>(),
  M.when(P.set(P._), zero),
  M.when(P.instanceOf(Set), zero),
  M.otherwise((rest) => exactly<Frozen>()(rest))
)
pipe(
  M.on<Iterable<1>>(),
  M.when(P.set(P._), zero),
  M.when(P.instanceOf(Array), zero),
  M.otherwise((rest) => exactly<Iterable<1>>()(rest))
)
pipe(
  M.on<Set<1 | 2>>(),
  M.when(P.set(1), zero),
  M.otherwise((rest) => exactly<Set<1 | 2>>()(rest))
)
pipe(
  M.on<Map<1 | 2, 3>>(),
  M.when(P.map(1, P._), zero),
  M.otherwise((rest) => exactly<Map<1 | 2, 3>>()(rest))
)

// A supertype reaches the handler.
const sequences = M.on<string | Iterable<number>>()
declare const isList: (value: unknown) => value is ReadonlyArray<unknown>

pipe(
  sequences,
  M.when(P.length(2), (two) => exactly<string | ReadonlyArray<number>>()(two))
)
pipe(
  sequences,
  M.when(isList, (list) => exactly<ReadonlyArray<number>>()(list))
)
pipe(
  sequences,
  M.when(P.set(P._), (set) => exactly<ReadonlySet<number>>()(set))
)
pipe(
  sequences,
  M.when(P.instanceOf(Set), (set) => exactly<ReadonlySet<number>>()(set))
)
pipe(
  M.on<string | ArrayLike<number>>(),
  M.when(P.length(2), (two) => exactly<string | ReadonlyArray<unknown>>()(two))
)
pipe(
  M.on<Iterable<[1, 2]>>(),
  M.when(P.map(P._, P._), (map) => exactly<ReadonlyMap<1, 2>>()(map))
)
pipe(
  M.on<PromiseLike<1> | Promise<2> | Date>(),
  M.when(P.instanceOf(Promise), (promise) => exactly<Promise<2> | (PromiseLike<1> & Promise<unknown>)>()(promise))
)

interface Source<A> {
  read(): A
}
declare class Cell<A> implements Source<A> {
  read(): A
  write(a: A): void
}
pipe(
  M.on<Source<1> | Cell<2> | Date>(),
  M.when(P.instanceOf(Cell), (cell) => exactly<Cell<2> | (Source<1> & Cell<unknown>)>()(cell)),
  M.otherwise((rest) => exactly<Source<1> | Date>()(rest))
)
