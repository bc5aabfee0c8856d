/** Every method of an instance has its pipeable twin: an export of the same module that does the same. */
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as DM from 'unapply-ts/DefaultMap'
import * as PF from 'unapply-ts/PartialFunction'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it } from 'vitest'

const isOdd = (n: number) => n % 2 === 1
const [toOption, toEither] = [O.fromPredicate(isOdd), E.fromPredicate(isOdd, String)]

/** The same call of a method and of its twin. `fa` and `fb` hold numbers, and `F` is the module. */
type Calls = (method: any, twin: any, samples: any) => readonly [unknown, unknown]

const direct =
  (argumentsOf: (samples: any) => ReadonlyArray<unknown>): Calls =>
  (method, twin, samples) => [method(...argumentsOf(samples)), twin(...argumentsOf(samples))]

const dataLast =
  (argumentsOf: (samples: any) => ReadonlyArray<unknown>): Calls =>
  (method, twin, samples) => {
    const [data, ...rest] = argumentsOf(samples)
    return [method(data, ...rest), twin(...rest)(data)]
  }

const CALLS: Record<string, Calls> = {
  of: direct(() => [1]),
  id: direct(() => []),
  throwError: direct(() => ['no']),
  fromEither: direct(() => [E.left('no')]),
  fromIO: direct(() => [() => 1]),
  fromTask: direct(() => [async () => 1]),
  compact: direct(({ F, fa }) => [F.map(toOption)(fa)]),
  separate: direct(({ F, fa }) => [F.map(toEither)(fa)]),
  first: direct(({ fa }) => [fa]),
  second: direct(({ fa }) => [fa]),
  left: direct(({ fa }) => [fa]),
  right: direct(({ fa }) => [fa]),
  map: dataLast(({ fa }) => [fa, String]),
  ap: dataLast(({ F, fa, fb }) => [F.map((a) => (b) => [a, b])(fa), fb]),
  chain: dataLast(({ F, fa, fb }) => [fa, (a) => F.map((b) => [a, b])(fb)]),
  concat: dataLast(({ fa, fb }) => [fa, fb]),
  filter: dataLast(({ fa }) => [fa, isOdd]),
  filterMap: dataLast(({ fa }) => [fa, toOption]),
  partition: dataLast(({ fa }) => [fa, isOdd]),
  partitionMap: dataLast(({ fa }) => [fa, toEither]),
  promap: dataLast(({ fa }) => [fa, (n) => n - 1, String]),
  reduce: dataLast(({ fa }) => [fa, 'b', (b, a) => b + a]),
  reduceRight: dataLast(({ fa }) => [fa, 'b', (a, b) => a + b]),
  foldMap: (method, twin, { fa }) => [method(S.Monoid)(fa, String), twin(S.Monoid)(String)(fa)],
  traverse: (method, twin, { fa }) => [method(O.Applicative)(fa, toOption), twin(O.Applicative)(toOption)(fa)],
  sequence: (method, twin, { F, fa }) => [method, twin].map((f) => f(O.Applicative)(F.map(toOption)(fa))) as never,
  alt: (method, twin, { F, fa, fb }) => [method(fa, () => fb), twin(F.URI === PF.URI ? fb : () => fb)(fa)],
  compose: (method, twin, { fa, fb }) => [method(fb, fa), twin(fb)(fa)],
  zero: (method, twin) => [method(), twin],
  empty: (method, twin) => [method, twin]
}

const INPUTS = [1, 2, 3, [1, 2], [2, 1], E.left(1), E.right(1)]
const isSeparated = (result) => Object.keys(result).join() === 'left,right'
const lifted = (pf) => INPUTS.map(PF.lift(pf))

describe.each([
  {
    name: 'Try',
    F: Try,
    renamed: { chain: 'flatMap', alt: 'orElse', throwError: 'failure' },
    values: [Try.success(1), Try.success(2), Try.failure('a'), Try.failure('b')],
    observe: (result) => result
  },
  {
    name: 'TaskTry',
    F: TaskTry,
    renamed: { chain: 'flatMap', alt: 'orElse', throwError: 'failure', fromEither: 'fromTry' },
    values: [TaskTry.success(1), TaskTry.success(2), TaskTry.failure('a'), TaskTry.failure('b')],
    observe: (task) => task()
  },
  {
    name: 'DefaultMap',
    F: DM,
    renamed: {},
    values: [DM.make(() => 0, Object.entries({ a: 1, b: 2 })), DM.make(S.size, [['b', 3]])],
    observe: (result) => (typeof result === 'string' ? result : [DM.entries(result), DM.get('absent')(result)])
  },
  {
    name: 'PartialFunction',
    F: { ...PF, Monoid: { URI: PF.URI, ...PF.getMonoid() } },
    renamed: { chain: 'flatMap', alt: 'orElse', concat: 'orElse', zero: 'empty', compose: 'andThen' },
    values: [
      PF.fromMap(
        new Map([
          [1, 2],
          [2, 3]
        ])
      ),
      PF.fromMap(
        new Map([
          [2, 1],
          [3, 4]
        ])
      ),
      PF.empty
    ],
    observe: (result) => (isSeparated(result) ? [result.left, result.right].map(lifted) : lifted(result))
  }
])('$name', ({ F, renamed, values, observe }) => {
  const methods = Object.entries<any>(F)
    .filter(([, instance]) => instance.URI === F.URI)
    .flatMap(([name, instance]) => Object.entries(instance).map((method) => [name, ...method] as const))
    .filter(([, key]) => key !== 'URI')

  it.each(methods)('%s.%s has a twin', async (_, key, method) => {
    const twin = F[renamed[key] ?? key]
    expect(twin).toBeDefined()
    for (const [fa, fb] of RA.comprehension<any, any, any>([values, values], (...pair) => pair)) {
      const [ofMethod, ofTwin] = CALLS[key]!(method, twin, { F, fa, fb })
      expect(await observe(ofTwin)).toStrictEqual(await observe(ofMethod))
    }
  })
})
