import { setImmediate as nextTurn } from 'node:timers/promises'
import fc from 'fast-check'
import { sequenceT } from 'fp-ts/Apply'
import { constTrue, identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as TE from 'fp-ts/TaskEither'
import * as M from 'unapply-ts/Match'
import { MatchError } from 'unapply-ts/MatchError'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as TT from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as laws from '../support/instanceLaws.js'

// Vitest fails the run on any unhandled rejection, so every test here checks for those too.

const [old, fresh] = [new Error('old'), new Error('fresh')]
const [one, failed] = [TT.success(1), TT.failure<number>(old)]
const ERRORS = [fresh, undefined, 'text']

const throwing = (error: unknown) => (): never => {
  throw error
}
const rejecting = (error: unknown) => (): Promise<never> => Promise.reject(error)

const errorOf = async (task: TT.TaskTry<unknown>): Promise<unknown> => {
  const result = await task()
  return Try.isFailure(result) ? result.left : expect.unreachable()
}

describe('laws', () => {
  const subject: laws.Subject = {
    arbitrary: (values) => fc.oneof(values.map(TT.success), laws.small.map(TT.failure)),
    observe: (task) => task()
  }
  it('Functor', () => laws.functor(TT.Functor, subject))
  it('ApplicativePar', () => laws.applicative(TT.ApplicativePar, subject))
  it('ApplicativeSeq', () => laws.applicative(TT.ApplicativeSeq, subject))
  it('Monad', () => laws.monad(TT.Monad, subject))
  it('MonadThrow', () => laws.monadThrow(TT.MonadThrow, subject))
  it('Alt', () => laws.alt(TT.Alt, subject))
  it('FromEither', () => laws.fromEither({ ...TT.MonadThrow, ...TT.FromEither }, subject))
  it('MonadTask', () => laws.monadTask(TT.MonadTask, subject))
})

describe('never rejects', () => {
  type Callers = Record<string, (f: any) => TT.TaskTry<unknown>>

  const GIVING_TASKS: Callers = {
    flatMap: (f) => TT.flatMap(f)(one),
    tap: (f) => TT.tap(f)(one),
    recoverWith: (f) => TT.recoverWith(PF.fromFunction<unknown, any>(f))(failed),
    orElse: (f) => TT.orElse(f)(failed),
    bind: (f) => pipe(TT.Do, TT.bind('a', f)),
    traverseArray: (f) => TT.traverseArray(f)([1, 2, 3]),
    traverseSeqArray: (f) => TT.traverseSeqArray(f)([1, 2, 3]),
    'transform, of a failure': (f) => TT.transform(f, TT.success)(failed),
    'transform, of a success': (f) => TT.transform(TT.success, f)(one),
    tapError: (f) => TT.tapError(f)(failed),
    'bracket, to use': (f) => TT.bracket(one, f, TT.success),
    'bracket, to release': (f) => TT.bracket(one, TT.success, f),
    'Alt.alt': (f) => TT.Alt.alt(failed, f),
    'Monad.chain': (f) => TT.Monad.chain(one, f)
  }

  const GIVING_VALUES: Callers = {
    tryCatch: TT.tryCatch,
    fromOption: (f) => TT.fromOption(f)(O.none),
    map: (f) => TT.map(f)(one),
    filter: (f) => TT.filter(f)(one),
    collect: (f) => TT.collect(PF.fromFunction(f))(one),
    recover: (f) => TT.recover(PF.fromFunction(f))(failed),
    let: (f) => pipe(TT.Do, TT.let('a', f)),
    tryCatchK: (f) => TT.tryCatchK(f)(),
    'fromPredicate, to test': (f) => TT.fromPredicate(f, identity)(1),
    'fromPredicate, to fail': (f) => TT.fromPredicate(() => false, f)(1),
    fromIO: TT.fromIO,
    mapError: (f) => TT.mapError(f)(failed),
    fromNullable: (f) => TT.fromNullable(f)(null),
    flatMapEither: (f) => TT.flatMapEither(f)(one),
    tapIO: (f) => TT.tapIO(f)(one),
    'the effect of tapIO': (f) => TT.tapIO(() => f)(one),
    ap: (f) => TT.ap(one)(TT.success(f)),
    'Functor.map': (f) => TT.Functor.map(one, f),
    'ApplicativePar.ap': (f) => TT.ApplicativePar.ap(TT.success(f), one),
    'ApplicativeSeq.ap': (f) => TT.ApplicativeSeq.ap(TT.success(f), one),
    'MonadTask.fromIO': TT.MonadTask.fromIO
  }

  const TAKING_TASKS: Callers = {
    tryCatch: TT.tryCatch,
    map: TT.map(identity),
    flatMap: TT.flatMap(TT.success),
    tap: TT.tap(TT.success),
    filter: TT.filter(constTrue),
    collect: TT.collect(PF.empty),
    recover: TT.recover(PF.empty),
    recoverWith: TT.recoverWith(PF.empty),
    as: TT.as(1),
    timeout: TT.timeout(Infinity),
    ensuring: TT.ensuring(one),
    'ensuring, as the finalizer': (task) => TT.ensuring(task)(one),
    bindTo: TT.bindTo('a'),
    tryCatchK: (task) => TT.tryCatchK(task)(),
    fromTask: TT.fromTask,
    transform: TT.transform(TT.failure, TT.success),
    mapError: TT.mapError(identity),
    tapError: TT.tapError(TT.success),
    bracket: (task) => TT.bracket(task, TT.success, TT.success),
    'apS, as the record': TT.apS('a', one),
    'apS, as the value': (task) => pipe(TT.Do, TT.apS('a', task)),
    'flatten, outside': TT.flatten,
    'flatten, inside': (task) => TT.flatten(TT.success(task)),
    'ap, on both sides': (task) => TT.ap(task)(task),
    'ap, as the value': (task) => TT.ap(task)(TT.success(identity)),
    sequenceArray: (task) => TT.sequenceArray([one, task, task]),
    match: (task) => TT.match(Try.failure, Try.success)(task),
    'ApplicativeSeq.ap': (task) => TT.ApplicativeSeq.ap(TT.success(identity), task),
    'MonadTask.fromTask': TT.MonadTask.fromTask
  }

  it.each(Object.entries({ ...GIVING_TASKS, ...GIVING_VALUES }))(
    'TR-1: when the callback of %s throws',
    async (_, call) => {
      for (const error of ERRORS) expect(await errorOf(call(throwing(error)))).toBe(error)
    }
  )

  it.each(Object.entries({ ...GIVING_TASKS, ...GIVING_VALUES }))('when the callback of %s rejects', async (_, call) => {
    for (const error of ERRORS) {
      const task = call(rejecting(error))
      await nextTurn()
      expect(await errorOf(task)).toBe(error)
    }
  })

  it.each(Object.entries(GIVING_TASKS))('when the task that the callback of %s gives breaks', async (_, call) => {
    for (const error of ERRORS) {
      for (const task of [throwing(error), rejecting(error)]) expect(await errorOf(call(() => task))).toBe(error)
    }
  })

  it.each(Object.entries(TAKING_TASKS))('when the task given to %s breaks', async (_, call) => {
    for (const error of ERRORS) {
      for (const task of [throwing(error), rejecting(error)]) expect(await errorOf(call(task))).toBe(error)
    }
  })

  it('when a step gives no task, or a task no Try', async () => {
    expect(String(await errorOf(TT.flatMap(identity as never)(one)))).toMatch(
      /A TaskTry must be a function, not number/
    )
    expect(String(await errorOf(TT.map(identity)((async () => 1) as never)))).toMatch(/Expected a Try/)
  })
})

describe('as in Scala', () => {
  it('TR-2, TR-3: getOrElse and match catch nothing', async () => {
    await expect(TT.getOrElse(throwing(fresh))(failed)()).rejects.toBe(fresh)
    await expect(TT.match(identity, throwing(fresh))(one)()).rejects.toBe(fresh)
  })

  it('TR-4: transform does not hand a throw or a failure of one branch to the other', async () => {
    const onFailure = vi.fn(TT.success)
    expect(await errorOf(TT.transform(onFailure, throwing(fresh))(one))).toBe(fresh)
    expect(await errorOf(TT.transform(onFailure, () => failed)(one))).toBe(old)
    expect(onFailure).not.toHaveBeenCalled()
  })

  it('TR-5, unlike Scala: a miss of filter or collect fails with a MatchError', async () => {
    expect(await errorOf(TT.filter(() => false)(one))).toBeInstanceOf(MatchError)
    expect(await errorOf(TT.collect(PF.empty)(one))).toBeInstanceOf(MatchError)
  })

  it.each([
    ['recover', TT.recover, 2],
    ['recoverWith', TT.recoverWith, TT.success(2)]
  ])('TR-6: %s keeps a miss, runs a guard once, and catches its throw', async (_, recover: any, result) => {
    const guarded = (guard) =>
      recover(
        pipe(
          M.on<unknown>(),
          M.when(P._, guard, () => result)
        )
      )
    const guard = vi.fn(constTrue)
    expect(await errorOf(guarded(() => false)(failed))).toBe(old)
    expect(await guarded(guard)(one)()).toEqual(Try.success(1))
    expect(await guarded(guard)(rejecting(old))()).toEqual(Try.success(2))
    expect(guard).toHaveBeenCalledOnce()
    expect(await errorOf(guarded(throwing(fresh))(failed))).toBe(fresh)
  })

  it('TR-8: flatten removes one level, and tryCatch none', async () => {
    expect(await TT.flatten(TT.success(TT.success(one)))()).toEqual(Try.success(one))
    expect(await TT.tryCatch(async () => Try.failure(old))()).toEqual(Try.success(Try.failure(old)))
  })
})

describe('order of effects', () => {
  const logged = () => {
    const log: Array<string> = []
    const task = (name: string, turns: number, outcome: Try.Try<any>) => async () => {
      log.push(`+${name}`)
      for (let turn = 0; turn < turns; turn++) await nextTurn()
      log.push(`-${name}`)
      return outcome
    }
    return { log, slow: task('a', 3, Try.failure('a')), fast: task('b', 1, Try.failure('b')) }
  }

  it.each([
    ['sequenceArray', (a, b) => TT.sequenceArray([a, b]), '+a +b -b -a'],
    ['ap', (a, b) => TT.ap(b)(a), '+a +b -b -a'],
    ['ApplicativePar', TT.ApplicativePar.ap, '+a +b -b -a'],
    ['ApplyPar', TT.ApplyPar.ap, '+a +b -b -a'],
    ['ApplySeq', sequenceT(TT.ApplySeq), '+a -a'],
    ['traverseSeqArray', (a, b) => TT.traverseSeqArray<any, unknown>(identity)([a, b]), '+a -a'],
    ['ApplicativeSeq', TT.ApplicativeSeq.ap, '+a -a'],
    ['Monad', TT.Monad.ap, '+a -a']
  ])('%s gives the failure that is first by position', async (_, both: any, order) => {
    const { log, slow, fast } = logged()
    expect(await errorOf(both(slow, fast))).toBe('a')
    expect(log.join(' ')).toBe(order)
  })

  it('apS runs both at once, and gives the failure of the record', async () => {
    const { log, slow, fast } = logged()
    expect(await errorOf(TT.apS('b', fast)(slow))).toBe('a')
    expect(log.slice(2)).toEqual(['-b', '-a'])
  })

  it('a parallel traversal waits for the others after a failure', async () => {
    const { log, slow, fast } = logged()
    expect(await errorOf(TT.sequenceArray([fast, slow]))).toBe('b')
    expect(log).toContain('-a')
  })

  it('runs nothing until it is called, and everything at each call', async () => {
    const f = vi.fn(TT.success)
    const task = pipe([1], TT.traverseArray(f), TT.flatMap(TT.traverseSeqArray(f)))
    await nextTurn()
    expect(f).not.toHaveBeenCalled()
    expect([await task(), await task()]).toEqual([Try.success([1]), Try.success([1])])
    expect(f).toHaveBeenCalledTimes(4)
  })
})

describe('bracket', () => {
  it.each<[string, () => any, Try.Try<unknown>]>([
    ['succeeds', () => TT.success(2), Try.success(2)],
    ['fails', () => failed, Try.failure(old)],
    ['throws', throwing(old), Try.failure(old)],
    ['throws undefined', throwing(undefined), Try.failure(undefined)],
    ['is async and throws', rejecting(old), Try.failure(old)],
    ['gives a task that throws', () => throwing(old), Try.failure(old)],
    ['gives a task that rejects', () => rejecting(old), Try.failure(old)],
    ['gives no task', () => 2, Try.failure(expect.any(TypeError))],
    ['gives a task of no Try', () => async () => 2, Try.failure(expect.any(TypeError))]
  ])('releases once, with the outcome, when use %s', async (_, use, outcome) => {
    const close = vi.fn().mockResolvedValue('ignored')
    expect(await TT.bracket(one, use, TT.tryCatchK(close))()).toEqual(outcome)
    expect(close.mock.calls).toEqual([[1, outcome]])
  })

  it('neither uses nor releases what it did not acquire', async () => {
    const f = vi.fn(TT.success)
    for (const acquire of [failed, throwing(old), rejecting(old)]) {
      expect(await errorOf(TT.bracket(acquire, f, f))).toBe(old)
    }
    expect(f).not.toHaveBeenCalled()
  })

  it.each([old, undefined])('keeps the error %s of use if release fails too', async (error) => {
    const both = { name: 'SuppressedError', error: fresh, suppressed: error }
    expect(await errorOf(TT.bracket(one, throwing(error), () => TT.failure(fresh)))).toMatchObject(both)
    expect(await errorOf(TT.ensuring(TT.failure(fresh))(TT.failure(error)))).toMatchObject(both)
  })

  it('gives an error once if release passes it on', async () => {
    expect(await errorOf(TT.bracket(one, throwing(old), (_, outcome) => TT.fromTry(outcome)))).toBe(old)
  })

  it('ensuring runs its finalizer after either outcome, and keeps that', async () => {
    const log: Array<string> = []
    const note = (text: string) => TT.fromIO(() => log.push(text))
    expect(await TT.ensuring(note('after'))(note('task'))()).toEqual(Try.success(1))
    expect(await errorOf(TT.ensuring(note('after failure'))(failed))).toBe(old)
    expect(log).toEqual(['task', 'after', 'after failure'])
  })

  it('waits for each step, releases the outer if the inner release throws, and starts afresh at each run', async () => {
    const log: Array<string> = []
    const note = TT.tryCatchK((text: string) => nextTurn().then(() => log.push(text)))
    const inner = () => TT.bracket(note('+b'), () => note('use'), throwing(fresh))
    const task = TT.bracket(note('+a'), inner, () => note('-a'))
    expect([await errorOf(task), await errorOf(task)]).toEqual([fresh, fresh])
    expect(log.join(' ')).toBe('+a +b use -a +a +b use -a')
  })
})

describe('timeout', () => {
  const inTime = <A>(task: TT.TaskTry<A>) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    return TT.timeout(100)(task)
  }

  it.each([one, failed])('keeps an outcome that comes in time, and leaves no timer', async (task) => {
    expect(await inTime(task)()).toEqual(await task())
    expect(vi.getTimerCount()).toBe(0)
  })

  it('counts from when the task is run, and outlives a late rejection', async () => {
    const task = inTime<never>(() => new Promise((_, reject) => setTimeout(reject, 150)))
    const settled = vi.fn()
    await vi.advanceTimersByTimeAsync(500)
    void task().then(settled)
    await vi.advanceTimersByTimeAsync(99)
    expect(settled).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(100)
    expect(settled.mock.calls).toMatchObject([
      [{ left: { name: 'TimeoutError', message: 'The task took more than 100 ms' } }]
    ])
  })

  it.each([-1, NaN])('refuses %d', (millis) => expect(() => TT.timeout(millis)).toThrow(RangeError))
})

describe('TaskTry', () => {
  const two = async () => 2

  it.each<[string, TT.TaskTry<unknown>, Try.Try<unknown>]>([
    ['map', TT.map(two)(one), Try.success(2)],
    ['ap', TT.ap(one)(TT.success(two)), Try.success(2)],
    ['collect', TT.collect(PF.fromFunction(two))(one), Try.success(2)],
    ['recover', TT.recover(PF.fromFunction(two))(failed), Try.success(2)],
    ['fromIO', TT.fromIO(two), Try.success(2)],
    ['let', pipe(TT.Do, TT.let('a', two)), Try.success({ a: 2 })],
    ['mapError', TT.mapError(two)(failed), Try.failure(2)],
    ['fromOption', TT.fromOption(two)(O.none), Try.failure(2)],
    ['fromPredicate', TT.fromPredicate((async () => false) as never, two)(1), Try.failure(2)]
  ])('%s awaits an async callback', async (_, task, outcome) => expect(await task()).toStrictEqual(outcome))

  it('toPromise runs the task, and rejects with its error', async () => {
    expect(await TT.toPromise(one)).toBe(1)
    await expect(TT.toPromise(failed)).rejects.toBe(old)
  })

  it('fromNullable fails on null and undefined alone', async () => {
    const outcomes = await Promise.all([0, '', null, undefined].map((a) => TT.fromNullable(() => old)(a)()))
    expect(outcomes).toEqual([Try.success(0), Try.success(''), Try.failure(old), Try.failure(old)])
  })

  it('as, flatMapEither and tapIO pass over a failure', async () => {
    const f = vi.fn()
    expect(await errorOf(pipe(failed, TT.as(2), TT.flatMapEither(f), TT.tapIO(f)))).toBe(old)
    expect(f).not.toHaveBeenCalled()
  })

  it('fromIO, fromTask and tryCatchK run nothing until they are called, and again at each call', async () => {
    const f = vi.fn(async (...args: Array<number>) => args)
    const task = TT.sequenceArray<unknown>([TT.fromIO(f), TT.fromTask(f), TT.tryCatchK(f)(1, 2)])
    await nextTurn()
    expect(f).not.toHaveBeenCalled()
    expect(await task()).toEqual(Try.success([[], [], [1, 2]]))
    await task()
    expect(f).toHaveBeenCalledTimes(6)
  })

  it('fromPredicate tests the value as it is when it is given', async () => {
    const items = [1]
    const task = TT.fromPredicate((as: Array<number>) => as.length > 0, identity)(items)
    items.pop()
    expect(await task()).toEqual(Try.success(items))
  })

  it('transform takes the failure first', async () => {
    const swap = TT.transform(TT.success, TT.failure)
    expect([await swap(one)(), await swap(rejecting(old))()]).toEqual([Try.failure(1), Try.success(old)])
  })

  it('mapError and tapError see a rejection, and leave a success alone', async () => {
    const f = vi.fn(TT.success)
    expect(await pipe(one, TT.mapError(f), TT.tapError(f))()).toEqual(Try.success(1))
    expect(await errorOf(pipe(rejecting(old), TT.tapError(f), TT.mapError(RA.of)))).toEqual([old])
    expect(f.mock.calls).toEqual([[old]])
    expect(await errorOf(TT.tapError(() => TT.failure(fresh))(failed))).toBe(fresh)
  })

  it('keeps a value that is thenable', async () => {
    const promise = Promise.resolve(1)
    const tasks: ReadonlyArray<TT.TaskTry<unknown>> = [
      pipe(TT.success(promise), TT.tap(TT.success), TT.filter(constTrue), TT.flatMap(TT.success)),
      pipe(TT.success(promise), TT.recover(PF.empty), TT.mapError(identity), TT.ensuring(one)),
      TT.as(promise)(one),
      TT.Functor.map(one, () => promise),
      TT.ApplicativePar.ap(TT.success(identity), TT.success(promise)),
      TT.MonadTask.fromIO(() => promise)
    ]
    for (const all of [TT.sequenceArray(tasks), TT.traverseSeqArray<any, unknown>(identity)(tasks)]) {
      expect(Try.get(await all()).map((value) => value === promise)).toEqual(tasks.map(constTrue))
    }
  })

  it('mixes with TaskEither, and builds records', async () => {
    const built = pipe(
      TE.right(1),
      TT.bindTo('a'),
      TT.bind('b', () => TE.right(2)),
      TT.let('c', ({ a, b }) => a + b)
    )
    expect(await built()).toEqual(Try.success({ a: 1, b: 2, c: 3 }))
  })

  it('orElse falls back after a rejection, and only after a failure', async () => {
    expect(await TT.orElse(() => one)(rejecting(old))()).toEqual(Try.success(1))
    expect(await TT.orElse(throwing(fresh))(one)()).toEqual(Try.success(1))
  })

  it.each([
    ['traverseArray', TT.traverseArray],
    ['traverseSeqArray', TT.traverseSeqArray]
  ])('%s takes a million items', async (_, traverse) => {
    const values = Try.get<any>(await traverse(TT.success)(RA.makeBy(1_000_000, identity))())
    expect([values.length, values.every((value, index) => value === index)]).toEqual([1_000_000, true])
  })

  it.each([
    ['map', TT.map((n: number) => n + 1)],
    ['flatMap', TT.flatMap((n: number) => TT.success(n + 1))],
    ['ap', (task) => TT.ap(task)(TT.success((n: number) => n + 1))],
    ['recursion', (task) => TT.flatMap(() => TT.map((n: number) => n + 1)(task))(one)]
  ])('runs a chain of 100,000 steps by %s', async (_, step: any) => {
    const chain = RA.replicate(100_000, step).reduce((task, next) => next(task), TT.success(0))
    expect(await chain()).toEqual(Try.success(100_000))
  })

  it('refuses a promise for a task, and a callback that is no function', () => {
    expect(() => TT.map(identity)(one() as never)).toThrow('A TaskTry must be a function, not object')
    for (const f of [
      TT.tryCatch,
      TT.map,
      TT.flatMap,
      TT.tap,
      TT.filter,
      TT.orElse,
      TT.getOrElse,
      TT.traverseSeqArray
    ]) {
      expect(() => f(one() as never)).toThrow(/must be a function, not object/)
    }
  })
})

describe('a wrong argument is named at once', () => {
  it.each<[string, () => unknown]>([
    ['The argument of TaskTry.fromTry must be a Try, not number', () => TT.fromTry(5 as never)],
    ['The argument of TaskTry.map must be a function, not number', () => TT.map(5 as never)],
    ['The argument of TaskTry.filter must be a function, not number', () => TT.filter(5 as never)],
    ['The argument of TaskTry.fromOption must be a function, not number', () => TT.fromOption(5 as never)],
    ['The argument of TaskTry.tryCatchK must be a function, not number', () => TT.tryCatchK(5 as never)],
    [
      'The predicate of TaskTry.fromPredicate must be a function, not number',
      () => TT.fromPredicate(5 as never, identity)
    ],
    [
      'The second argument of TaskTry.fromPredicate must be a function, not number',
      () => TT.fromPredicate(constTrue, 5 as never)
    ],
    ['The first argument of TaskTry.transform must be a function, not number', () => TT.transform(5 as never, TT.of)],
    ['The second argument of TaskTry.transform must be a function, not number', () => TT.transform(TT.of, 5 as never)],
    ['The argument of TaskTry.mapError must be a function, not number', () => TT.mapError(5 as never)],
    ['The argument of TaskTry.tapError must be a function, not number', () => TT.tapError(5 as never)],
    ['The argument of TaskTry.fromIO must be a function, not number', () => TT.fromIO(5 as never)],
    ['The argument of TaskTry.fromTask must be a function, not number', () => TT.fromTask(5 as never)],
    ['The second argument of TaskTry.apS must be a function, not number', () => TT.apS('a', 5 as never)],
    [
      'The first argument of TaskTry.bracket must be a function, not number',
      () => TT.bracket(5 as never, TT.of, TT.of)
    ],
    ['The second argument of TaskTry.bracket must be a function, not number', () => TT.bracket(one, 5 as never, TT.of)],
    ['The third argument of TaskTry.bracket must be a function, not number', () => TT.bracket(one, TT.of, 5 as never)],
    ['The callback of TaskTry.bind must be a function, not number', () => TT.bind('a', 5 as never)],
    ['The callback of TaskTry.let must be a function, not number', () => TT.let('a', 5 as never)]
  ])('%s', (message, run) => {
    expect(run).toThrow(new TypeError(message))
  })
})

it.each([TT.tap, TT.flatMap, (f) => TT.bind('b', f)])(
  'takes the throw of an async callback for the failure',
  async (step) => {
    const thrower = async () => {
      throw 'late'
    }
    expect(await pipe(TT.success(1), step(thrower))()).toEqual(Try.failure('late'))
  }
)
