import fc from 'fast-check'
import { getApplicativeMonoid } from 'fp-ts/Applicative'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import * as EitherT from 'fp-ts/EitherT'
import { traverse_ } from 'fp-ts/Foldable'
import { identity, pipe } from 'fp-ts/function'
import { concatAll } from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as OptionT from 'fp-ts/OptionT'
import * as pipeable from 'fp-ts/pipeable'
import * as ReaderT from 'fp-ts/ReaderT'
import * as RA from 'fp-ts/ReadonlyArray'
import * as DM from 'unapply-ts/DefaultMap'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it, vi } from 'vitest'
import * as laws from '../support/instanceLaws.js'

const { small } = laws

/** Partial functions of each make, since the engine runs joined cases and wrapped ones differently. */
const partials: laws.Subject = {
  arbitrary: (values) => {
    const entries = fc.array(fc.tuple(small, values), { maxLength: 8 })
    const table = entries.map((pairs) => PF.fromMap(new Map(pairs)))
    const match = entries.map((pairs) => pairs.reduce((m, [key, value]) => M.when(key, () => value)(m), M.on()))
    return fc.oneof(
      fc.constant(PF.empty),
      values.map((value) => PF.fromFunction(() => value)),
      table,
      match,
      table.map((pf) => PF.unlift(PF.lift(pf))),
      fc.tuple(match, table).map(([first, second]) => pipe(first, PF.map(identity), PF.orElse(PF.lazy(() => second))))
    )
  },
  // Testing the domain takes a path of its own.
  observe: (pf, input) => [PF.lift(pf)(input), PF.isDefinedAt(pf)(input)]
}

describe('the instances of PartialFunction', () => {
  it('Functor is lawful', () => laws.functor(PF.Functor, partials))
  it('Applicative is lawful', () => laws.applicative(PF.Applicative, partials))
  it('Monad is lawful', () => laws.monad(PF.Monad, partials))
  it('Alt is lawful', () => laws.alt(PF.Alt, partials))
  it('Alternative is lawful', () => laws.alternative(PF.Alternative, partials))
  it('Filterable is lawful', () => laws.filterable(PF.Filterable, partials))
  it('Profunctor is lawful', () => laws.profunctor(PF.Profunctor, partials))
  it('Category is lawful', () => laws.category(PF.Category, partials))
  it('Strong is lawful', () => laws.strong(PF.Strong, partials))
  it('Choice is lawful', () => laws.choice(PF.Choice, partials))
  it('getMonoid is lawful', () => laws.monoid(PF.getMonoid(), partials))

  const one = PF.fromMap(new Map([[1, 'one']]))

  it('ap is defined where both sides are, and runs no handler to find out', () => {
    const handler = vi.fn(() => identity)
    const upTo = (limit: number) =>
      pipe(
        M.on<number>(),
        M.when((n) => n <= limit, handler)
      )
    expect([1, 2, 3].map(PF.isDefinedAt(PF.Applicative.ap(upTo(1), upTo(2))))).toEqual([true, false, false])
    expect([1, 2, 3].map(PF.isDefinedAt(PF.Applicative.ap(upTo(2), upTo(1))))).toEqual([true, false, false])
    expect(handler).not.toHaveBeenCalled()
  })

  it('alt prefers the first, and makes the second once, at the first miss', () => {
    const second = vi.fn(() => PF.fromFunction(String))
    const run = PF.apply(PF.Alt.alt(one, second))
    expect([run(1), second.mock.calls.length]).toEqual(['one', 0])
    expect([run(2), run(3), second.mock.calls.length]).toEqual(['2', '3', 1])
  })

  it('Choice is defined on the whole of the other side', () => {
    const inputs = [E.left(1), E.left(2), E.right(2)]
    expect(inputs.map(PF.lift(PF.Choice.left(one)))).toEqual([O.some(E.left('one')), O.none, O.some(E.right(2))])
  })

  it('sequenceS and traverse miss if any part does', () => {
    const both = sequenceS(PF.Applicative)({ name: one, input: PF.Category.id() })
    expect([1, 2].map(PF.lift(both))).toEqual([O.some({ name: 'one', input: 1 }), O.none])
    expect(PF.lift(RA.sequence(PF.Applicative)([one, PF.empty, one]))(1)).toEqual(O.none)
  })

  it('concatAll joins 100,000 in order', () => {
    const all = concatAll(PF.getMonoid())(RA.makeBy(100_000, (n) => PF.fromMap(new Map([[n >> 1, n]]))))
    expect([0, 49_999, 50_000].map(PF.lift(all))).toEqual([O.some(0), O.some(99_998), O.none])
  })

  it.each([
    ['alt', (pf) => PF.Alt.alt(PF.empty, () => pf)],
    ['chain', (pf) => PF.Monad.chain(pf, PF.Monad.of)],
    ['ap', (pf) => PF.Applicative.ap(PF.Applicative.of(identity), pf)],
    ['compose', (pf) => PF.Category.compose(PF.Category.id(), pf)],
    [
      'first',
      (pf) =>
        PF.Strong.promap(
          PF.Strong.first(pf),
          (a) => [a, 0],
          ([b]) => b
        )
    ],
    ['left', (pf) => PF.Choice.promap(PF.Choice.left(pf), E.left, E.toUnion)]
  ])('%s nests 20,000 deep', (_, step) => {
    const deep = RA.replicate(20_000, step).reduce((pf, next) => next(pf), one)
    expect([1, 2].map(PF.lift(deep))).toEqual([O.some('one'), O.none])
  })
})

// `run` gives the value inside, and `one` holds 1 but is not made by `of`.
const PARTIAL = { run: (pf) => PF.apply(pf)('a'), one: PF.fromFunction((key: string) => key.length) }
const TRY = { run: Try.get, one: Try.tryCatch(() => 1) }
const TASK = { run: async (task) => Try.get(await task()), one: TaskTry.tryCatch(() => Promise.resolve(1)) }
const MAP = { run: (map) => DM.get('a')(map), one: DM.make(() => 0, [['a', 1]]) }

const increment = (n: number) => n + 1

describe.each([
  { name: 'PartialFunction', F: PF.Applicative, ...PARTIAL },
  { name: 'Try', F: Try.Applicative, ...TRY },
  { name: 'TaskTry in parallel', F: TaskTry.ApplicativePar, ...TASK },
  { name: 'TaskTry in sequence', F: TaskTry.ApplicativeSeq, ...TASK },
  { name: 'DefaultMap', F: DM.Applicative, ...MAP }
])('the applicative of $name', ({ F, run, one }) => {
  it('works with sequenceS', async () => {
    expect(await run(sequenceS(F)({ a: one, b: F.of('b') }))).toEqual({ a: 1, b: 'b' })
  })

  it('works with traverse, in order', async () => {
    expect(await run(RA.traverse(F)((n: number) => F.map(one, (m) => m + n))([1, 2, 3]))).toEqual([2, 3, 4])
  })

  it('works with traverse over 10,000 items', async () => {
    expect(await run(RA.traverse(F)(() => one)(RA.replicate(10_000, 0)))).toHaveLength(10_000)
  })

  // `RA.traverse` copies its result at each item. `traverse_` nests `ap` as deeply, in linear time.
  it('works with traverse_ over 100,000 items', async () => {
    const seen = new Set<number>()
    await run(traverse_(F, RA.Foldable)(RA.makeBy(100_000, identity), (n) => F.map(one, () => seen.add(n))))
    expect(seen.size).toBe(100_000)
  })

  it('works with concatAll', async () => {
    const sum = getApplicativeMonoid(F)(N.MonoidSum)
    expect(await run(concatAll(sum)(RA.replicate(100_000, one)))).toBe(100_000)
  })

  it('works with pipeable', async () => {
    expect(await run(pipe(F.of(increment), pipeable.ap(F)(one), pipeable.map(F)(String)))).toBe('2')
  })

  it('works with the applicative half of the transformers', async () => {
    expect(await run(OptionT.ap(F)(OptionT.fromF(F)(one))(OptionT.some(F)(increment)))).toEqual(O.some(2))
    expect(await run(EitherT.ap(F)(EitherT.leftF(F)(one))(EitherT.right(F)(increment)))).toEqual(E.left(1))
    expect(await run(ReaderT.ap(F)(() => one)(ReaderT.of(F)(increment))('env'))).toBe(2)
  })
})

describe.each([
  { name: 'PartialFunction', F: PF.Monad, ...PARTIAL },
  { name: 'Try', F: Try.Monad, ...TRY },
  { name: 'TaskTry', F: TaskTry.Monad, ...TASK }
])('the monad of $name', ({ F, run, one }) => {
  it('works with OptionT', async () => {
    const next = OptionT.chain(F)((n: number) => OptionT.some(F)(n + 1))
    expect(await run(next(OptionT.fromF(F)(one)))).toEqual(O.some(2))
    expect(await run(next(OptionT.zero(F)()))).toEqual(O.none)
  })

  it('works with EitherT', async () => {
    const next = EitherT.chain(F)((n: number) => EitherT.right(F)(n + 1))
    expect(await run(next(EitherT.rightF(F)(one)))).toEqual(E.right(2))
    expect(await run(next(EitherT.leftF(F)(one)))).toEqual(E.left(1))
  })

  it('works with ReaderT', async () => {
    const next = ReaderT.chain(F)((n: number) => (env: number) => F.of(n + env))
    expect(await run(next(() => one)(10))).toBe(11)
  })

  it('works with pipeable', async () => {
    expect(
      await run(
        pipe(
          one,
          pipeable.pipeable(F).chain((n: number) => F.of(n + 1))
        )
      )
    ).toBe(2)
  })
})

it('concatAll merges DefaultMaps', () => {
  const merged = concatAll(DM.getMonoid(N.MonoidSum))([MAP.one, MAP.one, DM.make(() => 5)])
  expect([DM.get('a')(merged), DM.get('b')(merged)]).toEqual([7, 5])
})
