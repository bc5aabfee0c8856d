import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as FpEitherT from 'fp-ts/EitherT'
import * as FpRTE from 'fp-ts/ReaderTaskEither'
import * as RA from 'fp-ts/ReadonlyArray'
import * as FpTE from 'fp-ts/TaskEither'
import * as E from 'unapply-ts/Either'
import * as ET from 'unapply-ts/EitherT'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as RTE from 'unapply-ts/ReaderTaskEither'
import * as TE from 'unapply-ts/TaskEither'
import { describe, expect, it, vi } from 'vitest'

const halve = pipe(
  M.on<number>(),
  M.when(
    P._,
    (n) => n % 2 === 0,
    (n) => n / 2
  )
)
const eithers = fc.array(fc.oneof(fc.nat(9).map(E.left), fc.nat(9).map(E.right)))

describe('EitherT', () => {
  it('collect and recover map those of Either, and recover is recoverWith of right', () => {
    fc.assert(
      fc.property(eithers, (all) => {
        expect(ET.collect(RA.Functor)(halve, String)(all)).toEqual(all.map(E.collect(halve, String)))
        const recovered = ET.recover(RA.Functor)(halve)(all)
        expect(recovered).toEqual(all.map(E.recover(halve)))
        expect(ET.recoverWith(RA.Monad)(pipe(halve, PF.map(ET.right(RA.Pointed))))(all)).toEqual(recovered)
      }),
      { seed: 1 }
    )
  })

  it('recoverWith does not see its own lefts', () => {
    const twice = pipe(
      halve,
      PF.map((n) => [E.left(n), E.right(n)])
    )
    expect(ET.recoverWith(RA.Monad)(twice)([E.left(8), E.left(3)])).toEqual([E.left(4), E.right(4), E.left(3)])
  })

  it('says what is no instance, and what is no partial function', () => {
    expect(() => ET.recover(halve as never)).toThrow('The map of the functor in recover(F) must be a function')
    expect(() => ET.collect(undefined as never)).toThrow('The map of the functor in collect(F) must be a function')
    expect(() => ET.recoverWith(RA.Functor as never)).toThrow('The chain of the monad in recoverWith(M)')
    expect(() => TE.recover(String as never)).toThrow('Expected a partial function')
  })
})

describe.each([
  ['TaskEither', TE, (task) => task()],
  ['ReaderTaskEither', RTE, (reader) => reader({})()]
] as Array<[string, any, (effect: any) => Promise<unknown>]>)('%s', (_, Effect, run) => {
  const again = pipe(halve, PF.map(Effect.left))

  it('collects a right, and recovers a left', async () => {
    const outcomes = (step: unknown) =>
      Promise.all(
        [Effect.left(4), Effect.left(3), Effect.right(4), Effect.right(3)].map((effect) => run((step as any)(effect)))
      )
    expect(await outcomes(Effect.collect(halve, String))).toEqual([E.left(4), E.left(3), E.right(2), E.left('3')])
    expect(await outcomes(Effect.recover(halve))).toEqual([E.right(2), E.left(3), E.right(4), E.right(3)])
    expect(await outcomes(Effect.recoverWith(again))).toEqual([E.left(2), E.left(3), E.right(4), E.right(3)])
  })

  it('runs a handler once for each run, and not before', async () => {
    const handler = vi.fn(() => Effect.right(0))
    const effect = pipe(Effect.left(1), Effect.recoverWith(pipe(M.on<number>(), M.when(1, handler))))
    expect(handler).not.toHaveBeenCalled()
    await run(effect)
    await run(effect)
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('does not catch what a handler throws', async () => {
    const failing = PF.fromFunction(() => {
      throw new RangeError('from the handler')
    })
    for (const step of [Effect.recover(failing), Effect.recoverWith(failing)])
      await expect(run(step(Effect.left(1)))).rejects.toThrow('from the handler')
  })

  it('says so if a handler of recoverWith gives a plain value', async () => {
    await expect(run(Effect.recoverWith(halve)(Effect.left(2)))).rejects.toThrow(
      'recoverWith must be a function, not number'
    )
  })
})

it('a recovery gets the same environment', async () => {
  const fallback = pipe(
    M.on<'absent'>(),
    M.when('absent', () => RTE.asks(({ port }: { port: number }) => port))
  )
  expect(await pipe(RTE.left('absent' as const), RTE.recoverWith(fallback))({ port: 80 })()).toEqual(E.right(80))
})

it.each([
  ['EitherT', ET, FpEitherT],
  ['TaskEither', TE, FpTE],
  ['ReaderTaskEither', RTE, FpRTE]
])('%s has all of the module in fp-ts', (_, ours, theirs) => {
  const { default: _default, ...exported } = theirs as Record<string, unknown>
  expect(ours).toMatchObject(exported)
})

it('M.unify changes no result', () => {
  const stored = pipe(M.on<number>(), M.unify, M.when(1, E.right), M.otherwise(E.left))
  expect([stored(1), stored(2)]).toEqual([E.right(1), E.left(2)])
  expect(pipe(M.value(1), M.when(1, E.right), M.unify, M.exhaustive)).toEqual(E.right(1))
})

describe('E.validate of a record', () => {
  const tag = Symbol('tag')

  it('gives every right under its own key, or every left in order', () => {
    expect(E.validate({ a: E.right(1), [tag]: E.right(2) })).toEqual(E.right({ a: 1, [tag]: 2 }))
    expect(E.validate({ b: E.left('b'), ok: E.right(1), a: E.left('a') })).toEqual(E.left(['b', 'a']))
    expect(E.validate({})).toEqual(E.right({}))
  })

  it('keeps a key called __proto__ as a key', () => {
    const rights = E.toUnion(E.validate(Object.fromEntries([['__proto__', E.right({ admin: true })]])))
    expect(Object.keys(rights)).toEqual(['__proto__'])
    expect(Object.getPrototypeOf(rights)).toBe(Object.prototype)
  })

  it('names the key that holds no Either, and refuses other collections', () => {
    expect(() => E.validate({ name: E.right(1), age: 36 } as never)).toThrow('item age is not one')
    for (const other of [new Map([['a', E.right(1)]]), null, 'text'])
      expect(() => E.validate(other as never)).toThrow('one array of Eithers, or one record of them')
  })
})
