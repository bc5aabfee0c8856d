import { stat } from 'node:fs/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/Either'
import { constVoid, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { Task } from 'fp-ts/Task'
import * as Mailbox from 'unapply-ts/Mailbox'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { pick, seeded } from '../bench/workloads/random.js'

type Box = Mailbox.Mailbox<unknown>

const SENT = E.right(undefined)
const FULL = E.left({ _tag: 'Full' })
const CLOSED = E.left({ _tag: 'Closed' })
const TIMEOUT = E.left({ _tag: 'Timeout' })
const failed = (error: unknown) => E.left({ _tag: 'Failed', error })

const raise = (error: unknown): never => {
  throw error
}
const sleep = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis))
const any = PF.fromFunction((message: unknown) => message)
const only = (wanted: unknown) => PF.fromPredicate((message: unknown) => message === wanted)
const quiet = { onUnhandled: constVoid, onError: constVoid }

const send = (box: Box, ...messages: Array<unknown>) => messages.map((message) => Mailbox.send(message)(box)())
const take = <B>(box: Box, pf: PF.PartialFunction<unknown, B>, millis = 100) => Mailbox.take(pf, millis)(box)()
const serve = (box: Box, handle: (message: unknown) => Task<unknown>) =>
  Mailbox.serve(PF.fromFunction(handle), quiet)(box)()

const boxOf = (messages: Array<unknown> = [], capacity?: number): Box => {
  const box = Mailbox.make({ capacity })()
  send(box, ...messages)
  return box
}

/** Closes the box, and gives what was left in it. */
const rest = async (box: Box) => {
  const messages: Array<unknown> = []
  Mailbox.close(box)()
  await serve(box, (message) => async () => messages.push(message))
  return messages
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))

afterEach(() => {
  const timers = vi.getTimerCount()
  vi.useRealTimers()
  expect(timers).toBe(0)
})

describe('sending', () => {
  it('refuses what does not fit, and accepts again once there is room', async () => {
    const box = boxOf([], 2)
    expect(send(box, 1, 2, 3)).toEqual([SENT, SENT, FULL])
    await take(box, only(2))
    expect(send(box, 4, 5)).toEqual([SENT, FULL])
    expect(await rest(box)).toEqual([1, 4])
    expect(send(box, 6)).toEqual([CLOSED])
  })

  it('carries undefined and promises like any other message', async () => {
    const never = new Promise(constVoid)
    const box = boxOf([undefined, undefined, never])
    expect(await take(box, any)).toStrictEqual(E.right(undefined))
    expect(await rest(box)).toStrictEqual([undefined, never])
  })

  it('does nothing until an action is run, and does it again at each run', async () => {
    const make = Mailbox.make()
    const box = make()
    const handled = vi.fn(() => async () => 0)
    const actions = {
      send: Mailbox.send(1)(box),
      take: Mailbox.take(any, 0)(box),
      serve: Mailbox.serve(PF.fromFunction(handled), quiet)(box),
      close: Mailbox.close(box)
    }
    expect(await actions.take()).toEqual(TIMEOUT)
    expect([actions.send(), actions.send(), actions.send()]).toEqual([SENT, SENT, SENT])
    expect(await take(make(), any, 0)).toEqual(TIMEOUT)
    expect([await actions.take(), await actions.take()]).toEqual([E.right(1), E.right(1)])
    actions.close()
    actions.close()
    await actions.serve()
    await actions.serve()
    expect(handled).toHaveBeenCalledTimes(1)
  })
})

describe('take', () => {
  it('goes before serve, and needs no room', async () => {
    const box = boxOf([], 1)
    const served: Array<unknown> = []
    const serving = serve(box, (message) => async () => served.push(message))
    const takes = [take(box, only('a')), take(box, only('d'))]
    expect(send(box, 'a', 'b', 'c', 'd')).toEqual([SENT, SENT, FULL, SENT])
    Mailbox.close(box)()
    await serving
    expect([await Promise.all(takes), served]).toEqual([[E.right('a'), E.right('d')], ['b']])
  })

  it('serves takers in the order in which they began', async () => {
    const box = boxOf()
    const takes = [take(box, only(3)), take(box, any), take(box, any)]
    send(box, 1, 2, 3)
    expect(await Promise.all(takes)).toEqual([3, 1, 2].map(E.right))
  })

  it('runs pattern, guard and handler once for a message', async () => {
    const calls: Array<string> = []
    const note = (name: string, least: number) => (n: unknown) =>
      calls.push(`${name} ${Number(n)}`) > 0 && Number(n) >= least
    const box = boxOf([1, 2])
    const taken = take(box, pipe(M.on<unknown>(), M.when(note('pattern', 2), note('guard', 4), note('handler', 0))))
    send(box, 3, 4, 5)
    expect(await taken).toEqual(E.right(true))
    expect(calls.join()).toBe('pattern 1,pattern 2,guard 2,pattern 3,guard 3,pattern 4,guard 4,handler 4')
    expect(await rest(box)).toEqual([1, 2, 3, 5])
  })

  it.each([1, 0.5, 100, 2 ** 31 - 1, 2 ** 31, 2 ** 33 + 7])('waits %d ms, then takes nothing', async (millis) => {
    const box = boxOf()
    const settled = vi.fn()
    void take(box, any, millis).then(settled)
    await vi.advanceTimersByTimeAsync(Math.ceil(millis) - 1)
    expect(settled).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    expect(settled).toHaveBeenCalledWith(TIMEOUT)
    send(box, 'late')
    expect(await rest(box)).toEqual(['late'])
  })

  it('sets no timer for Infinity, and cancels a long one halfway', async () => {
    const box = boxOf()
    const takes = [take(box, any, Infinity), take(box, any, 2 ** 33)]
    expect(vi.getTimerCount()).toBe(1)
    await vi.advanceTimersByTimeAsync(2 ** 32)
    send(box, 1, 2)
    expect(await Promise.all(takes)).toEqual([1, 2].map(E.right))
  })

  it('ends with Closed, but still finds what was accepted', async () => {
    const box = boxOf([1])
    const takes = [take(box, only(2)), take(box, only(3), Infinity)]
    Mailbox.close(box)()
    takes.push(take(box, only(2), 0), take(box, only(1)))
    expect(await Promise.all(takes)).toEqual([CLOSED, CLOSED, CLOSED, E.right(1)])
  })

  it.each([
    ['guard', PF.fromPredicate<unknown>(() => raise('oops'))],
    ['handler', PF.fromFunction<unknown, unknown>(() => raise('oops'))]
  ])('fails alone if its %s throws, and leaves the message', async (_, pf) => {
    const box = boxOf()
    const takes = [take(box, pf), take(box, only(1))]
    expect(send(box, 1, 2, 3)).toEqual([SENT, SENT, SENT])
    expect(await Promise.all([...takes, take(box, pf)])).toEqual([failed('oops'), E.right(1), failed('oops')])
    expect(await rest(box)).toEqual([2, 3])
  })

  it('keeps the order when a guard sends, takes and closes', async () => {
    const box = boxOf()
    const takes: Array<Promise<unknown>> = []
    const meddle = (message: unknown) => {
      if (message === 1) {
        takes.push(take(box, only(3)))
        send(box, 2, 3, 4)
        Mailbox.close(box)()
        takes.push(Promise.resolve(send(box, 5)))
      }
      return false
    }
    takes.push(take(box, PF.fromPredicate(meddle)), take(box, any))
    send(box, 1)
    expect(await Promise.all(takes)).toEqual([CLOSED, E.right(1), E.right(3), [CLOSED]])
    expect(await rest(box)).toEqual([2, 4])
  })

  it('keeps the place of a message until its handler has returned', async () => {
    const box = boxOf([1], 2)
    const refill = PF.fromFunction(() => send(box, 2, 3))
    expect(await take(box, refill)).toEqual(E.right([SENT, FULL]))
  })

  it('passes a message down a long chain of takers', async () => {
    const box = boxOf()
    const next = PF.fromFunction((n: unknown) => send(box, Number(n) + 1))
    for (let i = 0; i < 30_000; i++) void take(box, next, Infinity)
    send(box, 0)
    expect(await rest(box)).toEqual([30_000])
  })
})

describe('serve', () => {
  it('runs no handler inside a sender, and one at a time, and refuses a second server', async () => {
    const box = boxOf()
    const log: Array<string> = []
    const slow = (name: string) => (message: unknown) => {
      log.push(`${name} begins ${Number(message)}`)
      return () => sleep(10).then(() => log.push(`${name} ends ${Number(message)}`))
    }
    const serving = serve(box, slow('a')).then(() => log.push('a stops'))
    await expect(serve(box, slow('b'))).rejects.toThrow('being served already')
    await vi.advanceTimersByTimeAsync(0)
    send(box, 1, 2)
    Mailbox.close(box)()
    expect(log).toEqual([])
    await vi.advanceTimersByTimeAsync(20)
    await serving
    expect(log).toEqual(['a begins 1', 'a ends 1', 'a begins 2', 'a ends 2', 'a stops'])
  })

  it.each([
    ['throw', raise],
    ['reject', (error: unknown) => Promise.reject(error)]
  ])('reports every failure and goes on, although onUnhandled may %s', async (_, fail) => {
    const pf = pipe(
      M.on<unknown>(),
      M.when(
        'guard',
        () => raise(1),
        () => async () => 0
      ),
      M.when('handler', () => raise(2)),
      M.when('task', () => () => raise(3)),
      M.when('promise', () => () => Promise.reject(undefined)),
      M.when('left', () => async () => E.left(4)),
      M.when('right', () => async () => E.right(0)),
      M.when('async', () => Promise.reject(5) as never),
      M.when('plain', () => 6 as never)
    )
    const box = boxOf(['guard', 'handler', 'task', 'promise', 'left', 'right', 'async', 'plain', 'other'])
    const onError = vi.fn()
    Mailbox.close(box)()
    await Mailbox.serve(pf, { onUnhandled: () => fail(7), onError })(box)()
    expect(onError.mock.calls).toEqual([
      [1, 'guard'],
      [2, 'handler'],
      [3, 'task'],
      [undefined, 'promise'],
      [4, 'left'],
      [5, 'async'],
      [new TypeError('A handler must give a Task: write (message) => async () => { … }'), 'plain'],
      [7, 'other']
    ])
  })

  it.each([
    ['throws', () => raise('no log'), { name: 'SuppressedError', error: 'no log', suppressed: { at: 1 } }],
    ['rejects', () => Promise.reject('no log'), { name: 'SuppressedError', error: 'no log', suppressed: { at: 1 } }],
    ['throws the error again', raise, { at: 1 }]
  ])('stops and rejects if onError %s, and leaves the other messages', async (_, onError, error) => {
    const box = boxOf([1, 2, 3])
    const failing = PF.fromFunction((at: unknown) => async () => E.left({ at }))
    await expect(Mailbox.serve(failing, { ...quiet, onError })(box)()).rejects.toMatchObject(error)
    expect(await rest(box)).toEqual([2, 3])
  })

  it.each([1, 2])('lets timers and I/O through while %i boxes pass a message round', async (count) => {
    vi.useRealTimers()
    const boxes = Array.from({ length: count }, () => boxOf())
    const giveUpAt = 20_000_000
    let passes = 0
    const servers = boxes.map((box, index) =>
      serve(box, () => async () => ++passes < giveUpAt && send(boxes[(index + 1) % count]!, 'again').length)
    )
    send(boxes[0]!, 'first')
    await sleep(1)
    await stat('.')
    for (const box of boxes) Mailbox.close(box)()
    await Promise.all(servers)
    expect(passes).toBeLessThan(giveUpAt)
    vi.useFakeTimers()
  })

  it('lets a handler wait for a reply in its own box, send to it and close it', async () => {
    const box = boxOf(['ask', 'next'])
    const log: Array<unknown> = []
    setTimeout(() => send(box, 'reply'), 5)
    const serving = serve(box, (message) => async () => {
      log.push(message)
      if (message !== 'ask') return
      log.push(await take(box, only('reply')))
      send(box, 'last')
      Mailbox.close(box)()
    })
    await vi.advanceTimersByTimeAsync(5)
    await serving
    expect(log).toEqual(['ask', E.right('reply'), 'next', 'last'])
  })
})

it('frees the messages that it has delivered', async () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc') as () => void
  const box = boxOf()
  const sendOne = (message: object) => (send(box, message), new WeakRef(message))
  const references = [sendOne({}), sendOne({}), sendOne({})]
  await take(box, PF.fromFunction(constVoid))
  const serving = serve(box, () => async () => 0)
  await new Promise(setImmediate)
  collectGarbage()
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined, undefined])
  Mailbox.close(box)()
  await serving
})

it('says what is wrong with an argument', () => {
  for (const capacity of [0, -1, 1.5, NaN]) {
    expect(() => Mailbox.make({ capacity })).toThrow(
      new RangeError(`The capacity of a Mailbox must be a whole number from 1 up, or Infinity, not ${capacity}`)
    )
  }
  for (const millis of [-1, NaN, -Infinity]) expect(() => Mailbox.take(any, millis)).toThrow(RangeError)
  expect(() => Mailbox.take(any, undefined as never)).toThrow(/time of Mailbox.take .* not undefined/)
  expect(() => Mailbox.make({ capacity: '1' as never })).toThrow(/capacity .* not string/)
  expect(() => Mailbox.make(5 as never)).toThrow('{ capacity: 100 }')
  expect(() => Mailbox.send(1)(Mailbox.make() as never)).toThrow('Mailbox.make()()')
  expect(() => Mailbox.take(constVoid as never, 0)).toThrow('Expected a partial function')
  expect(() => Mailbox.serve(PF.empty, undefined as never)).toThrow('onUnhandled')
  expect(() => Mailbox.serve(PF.empty, { onUnhandled: constVoid } as never)).toThrow('onError')
})

describe('on random steps', () => {
  const seeds = Array.from({ length: 40 }, (_, index) => index + 1)

  it.each(seeds)('agrees with a model made of arrays (seed %i)', async (seed) => {
    const random = seeded(seed)
    const capacity = pick(random, [1, 3, 8, Infinity])
    const box = boxOf([], capacity)
    type Taker = { id: number; divisor: number; throws: boolean; deadline: number }
    const queue: Array<number> = []
    const [actual, expected] = [new Map<number, unknown>(), new Map<number, unknown>()]
    let takers: Array<Taker> = []
    let [now, closed] = [0, false]
    const settle = (taker: Taker, outcome: unknown) => {
      takers = takers.filter((other) => other !== taker)
      expected.set(taker.id, outcome)
    }
    const takes = (taker: Taker, n: number) => {
      if (n % taker.divisor !== 0) return false
      settle(taker, taker.throws ? failed(n) : E.right(n))
      return !taker.throws
    }
    for (let id = 0; id < 120; id++) {
      const step = id === 110 ? 'close' : pick(random, ['send', 'send', 'take', 'take', 'wait'])
      if (step === 'send') {
        const fits = () => queue.length < capacity && queue.push(id) > 0
        expect(send(box, id)).toEqual([closed ? CLOSED : takers.some((t) => takes(t, id)) || fits() ? SENT : FULL])
      } else if (step === 'take') {
        const millis = pick(random, [0, 5, 30, Infinity])
        const taker = { id, divisor: 1 + random(9), throws: random(5) === 0, deadline: now + millis }
        const pf = PF.unlift((n: unknown) => (Number(n) % taker.divisor ? O.none : taker.throws ? raise(n) : O.some(n)))
        void take(box, pf, millis).then((outcome) => actual.set(id, outcome))
        takers.push(taker)
        const index = queue.findIndex((n) => n % taker.divisor === 0)
        if (index >= 0 && takes(taker, queue[index]!)) queue.splice(index, 1)
      } else if (step === 'close') {
        Mailbox.close(box)()
        closed = true
      }
      const elapsed = step === 'wait' ? random(12) : 0
      now += elapsed
      await vi.advanceTimersByTimeAsync(elapsed)
      for (const taker of takers) if (closed || taker.deadline <= now) settle(taker, closed ? CLOSED : TIMEOUT)
      expect(actual).toEqual(expected)
      expect(vi.getTimerCount()).toBe(takers.filter(({ deadline }) => deadline < Infinity).length)
    }
    expect(await rest(box)).toEqual(queue)
  })

  it.each(seeds)('delivers each accepted message once, in order, whatever receivers do (seed %i)', async (seed) => {
    const random = seeded(seed)
    const box = Mailbox.make<number>({ capacity: pick(random, [2, 10, Infinity]) })()
    const [accepted, taken, served]: [Array<number>, Array<number>, Array<number>] = [[], [], []]
    const [views, pending]: [Array<Array<number>>, Array<Promise<unknown>>] = [[], []]
    let [next, running, mostRunning] = [0, 0, 0]
    const sendNext = () => {
      const n = next++
      if (E.isRight(Mailbox.send(n)(box)())) accepted.push(n)
    }
    const startTake = () => {
      const seen: Array<number> = []
      views.push(seen)
      const pf = PF.fromPredicate((n: number) => (seen.push(n), meddle(), random(3) === 0))
      const taking = Mailbox.take(pf, pick(random, [0, 5, Infinity]))(box)()
      pending.push(taking.then(E.map((n) => taken.push(n))))
    }
    const meddle = () => {
      if (random(4) === 0) sendNext()
      if (random(8) === 0 && views.length < 200) startTake()
      if (random(600) === 0) Mailbox.close(box)()
      if (random(8) === 0) raise('meddled')
    }
    const work = async () => {
      mostRunning = Math.max(mostRunning, ++running)
      await sleep(random(4))
      running--
      meddle()
    }
    const pf = PF.unlift((n: number) => (served.push(n), meddle(), random(4) === 0 ? O.none : O.some(work)))
    const serving = Mailbox.serve(pf, { onUnhandled: meddle, onError: () => O.tryCatch(meddle) })(box)
    sendNext()
    for (let step = 0; step < 150; step++) {
      if (step === 10) pending.push(serving())
      pick(random, [sendNext, sendNext, startTake])()
      if (random(3) === 0) await vi.advanceTimersByTimeAsync(random(6))
    }
    Mailbox.close(box)()
    await vi.runAllTimersAsync()
    await Promise.all(pending)
    const sorted = (ns: Iterable<number>) => [...ns].sort((a, b) => a - b)
    expect(sorted([...taken, ...served])).toEqual(sorted(accepted))
    for (const seen of [served, ...views]) expect(seen).toEqual(sorted(new Set(seen)))
    expect(mostRunning).toBeLessThanOrEqual(1)
  })
})

describe('a callback of serve that gives an effect', () => {
  const serveOne = (callbacks: Parameters<typeof Mailbox.serve>[1]) => {
    const box = Mailbox.make<unknown>()()
    Mailbox.send('stray')(box)()
    Mailbox.close(box)()
    return Mailbox.serve(M.on<unknown>(), callbacks)(box)()
  }

  it('has it run, and its left reported', async () => {
    const log: Array<unknown> = []
    await serveOne({
      onUnhandled: () => async () => E.left('no dead letters'),
      onError: (error) => () => log.push(error)
    })
    expect(log).toEqual(['no dead letters'])
  })

  it('stops serve if it is that of onError, and fails', async () => {
    const serving = serveOne({ onUnhandled: () => raise('first'), onError: () => async () => E.left('second') })
    await expect(serving).rejects.toMatchObject({ error: 'second', suppressed: 'first' })
  })
})
