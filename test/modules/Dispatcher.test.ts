import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import * as T from 'fp-ts/Task'
import * as Dispatcher from 'unapply-ts/Dispatcher'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import { afterEach, expect, it, vi } from 'vitest'
import { pick, seeded } from '../bench/workloads/random.js'

const raise = (error: unknown): never => {
  throw error
}
const always = (task: T.Task<unknown>) => PF.fromFunction<unknown, T.Task<unknown>>(() => task)

const setUp = () => {
  const d = Dispatcher.make()()
  return {
    register: (pf: PF.PartialFunction<unknown, T.Task<unknown>>) => Dispatcher.register(pf)(d)(),
    dispatch: (event?: unknown) => Dispatcher.dispatch(event)(d)()
  }
}

afterEach(() => void vi.useRealTimers())

it('does nothing until an action is run, and does it again at each run', async () => {
  const make = Dispatcher.make()
  const d = make()
  const dispatch = Dispatcher.dispatch(undefined)(d)
  const register = Dispatcher.register(PF.fromFunction(T.of<unknown>))(d)
  expect(await dispatch()).toEqual([])
  const [removeFirst] = [register(), register()]
  expect(await dispatch()).toEqual([E.right(undefined), E.right(undefined)])
  expect(await Dispatcher.dispatch(1)(make())()).toEqual([])
  removeFirst()
  removeFirst()
  expect(await dispatch()).toEqual([E.right(undefined)])
})

it('tests each handler once, after the one before it has ended', async () => {
  vi.useFakeTimers()
  const { register, dispatch } = setUp()
  const log: Array<string> = []
  for (const millis of [20, 0, 10]) {
    const guard = () => log.push(`guard ${millis}`) > 0 && millis > 0
    register(
      pipe(
        M.on<unknown>(),
        M.when('go', guard, () => T.delay(millis)(async () => log.push(`end ${millis}`)))
      )
    )
  }
  const outcomes = dispatch('go')
  await vi.runAllTimersAsync()
  expect(await outcomes).toEqual([E.right(2), E.right(5)])
  expect(log).toEqual(['guard 20', 'end 20', 'guard 0', 'guard 10', 'end 10'])
})

it('gives a failure for each way of failing, and goes on', async () => {
  const { register, dispatch } = setUp()
  register(
    pipe(
      M.on<unknown>(),
      M.when(
        'go',
        () => raise('guard'),
        () => T.of(0)
      )
    )
  )
  register(PF.fromFunction(() => raise('handler')))
  register(always(() => raise('task')))
  register(always(() => Promise.reject('promise')))
  register(always('no task' as never))
  register(always(T.of('fine')))
  expect(await dispatch('go')).toEqual([
    ...['guard', 'handler', 'task', 'promise', expect.any(TypeError)].map(E.left),
    E.right('fine')
  ])
})

it('runs over the handlers that were registered when it started', async () => {
  const { register, dispatch } = setUp()
  const remove = register(always(T.of('old')))
  const outcomes = dispatch()
  remove()
  register(always(T.of('new')))
  expect([await outcomes, await dispatch()]).toEqual([[E.right('old')], [E.right('new')]])
})

it('lets handlers dispatch, to any depth', async () => {
  const { register, dispatch } = setUp()
  const below = async (n: number) => pipe((await dispatch(n - 1))[0]!, E.getOrElseW(raise), Number)
  register(PF.fromFunction((n: unknown) => async () => (n === 0 ? 0 : 1 + (await below(Number(n))))))
  expect(await dispatch(20_000)).toEqual([E.right(20_000)])
})

it('says what is wrong with an argument', () => {
  expect(() => Dispatcher.dispatch(1)(Dispatcher.make() as never)).toThrow('Dispatcher.make()()')
  expect(() => Dispatcher.register(T.of as never)).toThrow('Expected a partial function')
})

it.each([1, 2, 3, 4, 5])('agrees with an array while handlers add and remove handlers (seed %i)', async (seed) => {
  const random = seeded(seed)
  const { register, dispatch } = setUp()
  const removers: Array<IO<void>> = []
  let model: Array<{ id: number; divisor: number; fails: boolean }> = []
  const add = () => {
    const entry = { id: removers.length, divisor: 1 + random(4), fails: random(4) === 0 }
    const task = async () => {
      if (random(4) === 0 && removers.length < 60) pick(random, [add, remove])()
      return entry.fails ? raise(entry.id) : entry.id
    }
    const multiples = PF.fromPredicate((n: unknown) => Number(n) % entry.divisor === 0)
    removers.push(register(pipe(multiples, PF.andThen(always(task)))))
    model.push(entry)
  }
  const remove = () => {
    const id = random(removers.length)
    removers[id]!()
    model = model.filter((entry) => entry.id !== id)
  }
  add()
  for (let event = 0; event < 60; event++) {
    pick(random, [add, remove])()
    const expected = model.filter(({ divisor }) => event % divisor === 0)
    expect(await dispatch(event)).toEqual(expected.map(({ id, fails }) => (fails ? E.left(id) : E.right(id))))
  }
})

it('takes a left for a failure, and a right for a result', async () => {
  const dispatcher = Dispatcher.make<string>()()
  for (const result of [E.left('disk full'), E.right(1)]) {
    Dispatcher.register(PF.fromFunction(() => async () => result))(dispatcher)()
  }
  expect(await Dispatcher.dispatch('save')(dispatcher)()).toEqual([E.left('disk full'), E.right(E.right(1))])
})

it('lets timers fire while a handler keeps dispatching', async () => {
  const dispatcher = Dispatcher.make<number>()()
  const giveUpAt = 5_000_000
  let last = 0
  const next = PF.fromFunction((n: number) => async () => {
    last = n
    if (n < giveUpAt) void Dispatcher.dispatch(n + 1)(dispatcher)()
  })
  const remove = Dispatcher.register(next)(dispatcher)()
  await Dispatcher.dispatch(0)(dispatcher)()
  await new Promise((resolve) => setTimeout(resolve, 1))
  remove()
  expect(last).toBeLessThan(giveUpAt)
})
