/** Partial functions that are written where they are used: `M.cases`, and what the plugin makes of it. */
import { pipe } from 'fp-ts/function'
import * as T from 'fp-ts/Task'
import * as Dispatcher from 'unapply-ts/Dispatcher'
import * as E from 'unapply-ts/Either'
import * as ET from 'unapply-ts/EitherT'
import * as Mailbox from 'unapply-ts/Mailbox'
import * as M from 'unapply-ts/Match'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import * as RTE from 'unapply-ts/ReaderTaskEither'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as TE from 'unapply-ts/TaskEither'
import * as Try from 'unapply-ts/Try'
import { describe, expect, test, vi } from 'vitest'
import { INLINE_CALLS } from '../../src/internal/runtime/cases.js'
import { precompiled } from '../../src/internal/runtime/precompiled.js'

/** Each makes the partial function that is defined at 1 alone. */
const MAKERS = {
  'M.cases': (handler) => M.cases(M.when(1, handler)),
  precompiled: (handler) =>
    precompiled((input, onMiss, isOnlyAsked) => (input === 1 ? isOnlyAsked || handler(input) : onMiss(input)))
}

describe.each(Object.entries(MAKERS))('%s', (_, make) => {
  const giving = (result) => make(() => result)
  const one = giving('one')

  test('runs in PartialFunction', () => {
    expect([1, 2].map(PF.lift(one))).toEqual([O.some('one'), O.none])
    expect([1, 2].map(PF.applyOrElse(String)(one))).toEqual(['one', '2'])
    expect([1, 2].map(PF.runWith(String)(one))).toEqual([true, false])
    expect(() => PF.apply(one)(2)).toThrow(expect.objectContaining({ name: 'MatchError' }))
    expect([PF.collect(one)([1, 2, 1]), PF.collectFirst(one)([2, 1])]).toEqual([['one', 'one'], O.some('one')])
  })

  test('isDefinedAt spares the handler', () => {
    const handler = vi.fn()
    expect([1, 2].map(PF.isDefinedAt(make(handler)))).toEqual([true, false])
    expect(handler).not.toHaveBeenCalled()
  })

  test('collects in each module', async () => {
    const results = [
      O.toNullable(O.collect(one)(O.some(1))),
      E.collect(one, String)(E.right(1)),
      Try.collect(one)(Try.success(1)),
      await TE.collect(one, String)(TE.right(1))(),
      await ET.collect(T.Functor)(one, String)(TE.right(1))(),
      await RTE.collect(one, String)(RTE.right(1))({})(),
      await TaskTry.collect(one)(TaskTry.success(1))()
    ]
    expect(results).toEqual(['one', ...Array(6).fill(E.right('one'))])
  })

  test.each([
    [1, E.right('one')],
    [2, E.left(2)]
  ])('recovers from %i in each module', async (error, expected) => {
    const results = [
      E.recover(one)(E.left(error)),
      E.recoverWith(giving(E.right('one')))(E.left(error)),
      Try.recover(one)(Try.failure(error)),
      Try.recoverWith(giving(Try.success('one')))(Try.failure(error)),
      await TE.recover(one)(TE.left(error))(),
      await TE.recoverWith(giving(TE.right('one')))(TE.left(error))(),
      await RTE.recover(one)(RTE.left(error))({})(),
      await RTE.recoverWith(giving(RTE.right('one')))(RTE.left(error))({})(),
      await TaskTry.recover(one)(TaskTry.failure(error))(),
      await TaskTry.recoverWith(giving(TaskTry.success('one')))(TaskTry.failure(error))()
    ]
    expect(results).toEqual(Array(10).fill(expected))
  })

  test('walks a tree', () => {
    const plate = Plated.make(
      (node) => (Array.isArray(node) ? node : []),
      (_node, children) => children
    )
    for (const walk of [Plated.transformUp, Plated.transformDown, Plated.rewrite])
      expect(walk(plate)(one)([1, [2, 1]])).toEqual(['one', [2, 'one']])
    expect(Plated.collect(plate)(one)([1, [2, 1]])).toEqual(['one', 'one'])
  })

  test('takes messages', async () => {
    const box = Mailbox.make()()
    for (const message of [2, 1]) Mailbox.send(message)(box)()
    expect(await Mailbox.take(one, 0)(box)()).toEqual(E.right('one'))

    const dispatcher = Dispatcher.make()()
    Dispatcher.register(giving(T.of('one')))(dispatcher)()
    expect(await Dispatcher.dispatch(1)(dispatcher)()).toEqual([E.right('one')])
  })
})

describe('M.cases', () => {
  const steps = [
    M.tags({ A: () => 'tag' }),
    M.when(
      [P.bind('n')],
      ({ n }) => n > 0,
      ({ n }) => n
    ),
    M.whenSome(P.number, (n) => (n === 0 ? O.none : O.some(-n))),
    M.orElse(PF.fromRecord({ key: 'joined' }))
  ]
  const INPUTS = [{ _tag: 'A' }, [5], [0], 3, 0, 'key', 'other']

  test('gives the same results before and after it is hot', () => {
    const collect = PF.collect(M.cases(...steps))
    for (let calls = 0; calls < 2 * INLINE_CALLS; calls += INPUTS.length)
      expect(collect(INPUTS)).toEqual(['tag', 5, -3, 'joined'])
  })

  test('reads no pattern until it runs, and none once it is hot', () => {
    const read = vi.fn(() => 1)
    const pattern = Object.defineProperty({}, 'a', { get: read, enumerable: true })
    const collect = PF.collect(M.cases(M.when(pattern, () => 0)))
    expect(read).not.toHaveBeenCalled()
    collect(Array(INLINE_CALLS + 1).fill({ a: 1 }))
    read.mockClear()
    expect(collect([{ a: 1 }])).toEqual([0])
    expect(read).not.toHaveBeenCalled()
  })

  test('is joined, extended, wrapped and explained as the stored match is', () => {
    const uses = [
      (pf) => PF.lift(pipe(pf, PF.orElse(PF.of('rest')))),
      (pf) => PF.lift(pipe(PF.fromRecord({ other: 1 }), PF.orElse(pf))),
      (pf) => pipe(pf, M.when(0, String), M.literals({ other: String }), M.option),
      (pf) => (input) => pipe(M.value(input), M.orElse(PF.fromRecord({ other: 1 })), M.orElse(pf), M.option),
      (pf) => PF.isDefinedAt(pipe(pf, PF.map(String))),
      PF.explain
    ]
    for (const use of uses) expect(INPUTS.map(use(M.cases(...steps)))).toEqual(INPUTS.map(use(pipe(M.on(), ...steps))))
  })

  test('joined twice, it is tried once', () => {
    const guard = vi.fn(() => false)
    const once = M.cases(M.when(P._, guard, String))
    expect(pipe(once, M.orElse(once), M.orElse(once), M.option)(1)).toEqual(O.none)
    expect(guard).toHaveBeenCalledTimes(1)
  })

  test('refuses what is no step', () => {
    expect(() => M.cases({ a: 1 }, String)).toThrow('A step of M.cases, such as M.when(…), must be a function')
    expect(() => PF.lift(M.cases(M.when(1, String), M.option))(1)).toThrow('a match before its finisher')
  })
})

test('M.orThrow gives the result, or throws an error that does not show the value', () => {
  const step = M.when('known', () => 1)
  for (const match of [pipe(M.on(), step, M.orThrow), (input) => pipe(M.value(input), step, M.orThrow)]) {
    expect(match('known')).toBe(1)
    const error = { name: 'MatchError', message: 'No case matches a value of type string', value: 'hunter2' }
    expect(() => match('hunter2')).toThrow(expect.objectContaining(error))
  }
})
