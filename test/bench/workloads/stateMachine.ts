/** The next status of a connection, from a pair of its state and an event. */
import { match as arkMatch } from 'arktype'
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import { match as tsMatch, P as TsP } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

const STATUSES = ['idle', 'connecting', 'open', 'waiting', 'closing', 'failed'] as const
const EVENTS = ['connect', 'opened', 'close', 'closed', 'error', 'timeout', 'reset'] as const

type Status = (typeof STATUSES)[number]
type Pair = [state: { status: Status }, event: { type: (typeof EVENTS)[number] }]

const inputs = (): ReadonlyArray<Pair> => {
  const random = seeded(2)
  return Array.from({ length: INPUT_COUNT }, () => [{ status: pick(random, STATUSES) }, { type: pick(random, EVENTS) }])
}

const handWritten = (pair: Pair): Status => {
  // Destructuring an array goes through its iterator, which would slow the baseline.
  const { status } = pair[0]
  const { type } = pair[1]
  switch (status) {
    case 'idle':
      if (type === 'connect') return 'connecting'
      break
    case 'connecting':
      if (type === 'opened') return 'open'
      if (type === 'error') return 'waiting'
      break
    case 'open':
      if (type === 'close') return 'closing'
      if (type === 'error' || type === 'timeout') return 'waiting'
      break
    case 'waiting':
      if (type === 'connect' || type === 'timeout') return 'connecting'
      break
    case 'closing':
      if (type === 'closed' || type === 'timeout') return 'idle'
  }
  return type === 'reset' ? 'idle' : type === 'error' ? 'failed' : status
}

const unchanged = (pair: Pair): Status => pair[0].status

const build = () =>
  pipe(
    M.on<Pair>(),
    M.returns<Status>(),
    M.when([{ status: 'idle' }, { type: 'connect' }], () => 'connecting'),
    M.when([{ status: 'connecting' }, { type: 'opened' }], () => 'open'),
    M.when([{ status: 'connecting' }, { type: 'error' }], () => 'waiting'),
    M.when([{ status: 'open' }, { type: 'close' }], () => 'closing'),
    M.when([{ status: 'open' }, { type: P.or('error', 'timeout') }], () => 'waiting'),
    M.when([{ status: 'waiting' }, { type: P.or('connect', 'timeout') }], () => 'connecting'),
    M.when([{ status: 'closing' }, { type: P.or('closed', 'timeout') }], () => 'idle'),
    M.when([P._, { type: 'reset' }], () => 'idle'),
    M.when([P._, { type: 'error' }], () => 'failed'),
    M.otherwise(unchanged)
  )

export const stateMachine: Workload<Pair, string> = {
  name: 'state machine',
  inputs,
  // pattycake cannot compile `P.union`.
  precompiled: ['inline, compiled', 'stored, compiled'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (pair) =>
      pipe(
        M.value(pair),
        M.returns<Status>(),
        M.when([{ status: 'idle' }, { type: 'connect' }], () => 'connecting'),
        M.when([{ status: 'connecting' }, { type: 'opened' }], () => 'open'),
        M.when([{ status: 'connecting' }, { type: 'error' }], () => 'waiting'),
        M.when([{ status: 'open' }, { type: 'close' }], () => 'closing'),
        M.when([{ status: 'open' }, { type: P.or('error', 'timeout') }], () => 'waiting'),
        M.when([{ status: 'waiting' }, { type: P.or('connect', 'timeout') }], () => 'connecting'),
        M.when([{ status: 'closing' }, { type: P.or('closed', 'timeout') }], () => 'idle'),
        M.when([P._, { type: 'reset' }], () => 'idle'),
        M.when([P._, { type: 'error' }], () => 'failed'),
        M.otherwise(() => pair[0].status)
      ),
    rebuilt: () => (pair) => build()(pair),
    'ts-pattern': () => (pair) =>
      tsMatch(pair)
        .with([{ status: 'idle' }, { type: 'connect' }], () => 'connecting')
        .with([{ status: 'connecting' }, { type: 'opened' }], () => 'open')
        .with([{ status: 'connecting' }, { type: 'error' }], () => 'waiting')
        .with([{ status: 'open' }, { type: 'close' }], () => 'closing')
        .with([{ status: 'open' }, { type: TsP.union('error', 'timeout') }], () => 'waiting')
        .with([{ status: 'waiting' }, { type: TsP.union('connect', 'timeout') }], () => 'connecting')
        .with([{ status: 'closing' }, { type: TsP.union('closed', 'timeout') }], () => 'idle')
        .with([TsP._, { type: 'reset' }], () => 'idle')
        .with([TsP._, { type: 'error' }], () => 'failed')
        .otherwise(() => pair[0].status),
    effect: () =>
      Effect.type<Pair>().pipe(
        Effect.when([{ status: 'idle' }, { type: 'connect' }], () => 'connecting'),
        Effect.when([{ status: 'connecting' }, { type: 'opened' }], () => 'open'),
        Effect.when([{ status: 'connecting' }, { type: 'error' }], () => 'waiting'),
        Effect.when([{ status: 'open' }, { type: 'close' }], () => 'closing'),
        Effect.when([{ status: 'open' }, { type: Effect.is('error', 'timeout') }], () => 'waiting'),
        Effect.when([{ status: 'waiting' }, { type: Effect.is('connect', 'timeout') }], () => 'connecting'),
        Effect.when([{ status: 'closing' }, { type: Effect.is('closed', 'timeout') }], () => 'idle'),
        Effect.when([Effect.any, { type: 'reset' }], () => 'idle'),
        Effect.when([Effect.any, { type: 'error' }], () => 'failed'),
        Effect.orElse(unchanged)
      ),
    arktype: () =>
      arkMatch
        .in<Pair>()
        .case([{ status: "'idle'" }, { type: "'connect'" }], () => 'connecting')
        .case([{ status: "'connecting'" }, { type: "'opened'" }], () => 'open')
        .case([{ status: "'connecting'" }, { type: "'error'" }], () => 'waiting')
        .case([{ status: "'open'" }, { type: "'close'" }], () => 'closing')
        .case([{ status: "'open'" }, { type: "'error' | 'timeout'" }], () => 'waiting')
        .case([{ status: "'waiting'" }, { type: "'connect' | 'timeout'" }], () => 'connecting')
        .case([{ status: "'closing'" }, { type: "'closed' | 'timeout'" }], () => 'idle')
        .case(['unknown', { type: "'reset'" }], () => 'idle')
        .case(['unknown', { type: "'error'" }], () => 'failed')
        .default(unchanged)
  }
}
