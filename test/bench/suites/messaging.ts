/** How the time to pass messages through a mailbox grows with their number. */
import { strictEqual } from 'node:assert'
import * as E from 'fp-ts/Either'
import { constVoid, pipe } from 'fp-ts/function'
import * as Mailbox from 'unapply-ts/Mailbox'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { atMost, LINEAR } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { median } from '../harness/timer.js'

const [SMALL, LARGE] = [100_000, 1_000_000]
const ROUNDS = 5

type Box = Mailbox.Mailbox<number>

/** Sends the numbers below `count`, and hands each to `receive` as it comes out. */
type Scenario = (box: Box, count: number, receive: (n: number) => void) => Promise<void>

const sendAll = (box: Box, count: number) => {
  for (let n = 0; n < count; n++) Mailbox.send(n)(box)()
}

const serve = (box: Box, receive: (n: number) => void) =>
  Mailbox.serve(
    pipe(
      M.on<number>(),
      M.when(P.number, (n) => async () => receive(n))
    ),
    { onUnhandled: constVoid, onError: constVoid }
  )(box)()

const take = Mailbox.take(
  pipe(
    M.on<number>(),
    M.when(P.number, (n) => n)
  ),
  60_000
)

const orNaN = E.getOrElse<unknown, number>(() => NaN)

const scenarios: Record<string, Scenario> = {
  'serve, queued up front': (box, count, receive) => {
    sendAll(box, count)
    Mailbox.close(box)()
    return serve(box, receive)
  },
  'serve, sent one by one': async (box, count, receive) => {
    let handled = constVoid
    const serving = serve(box, (n) => {
      receive(n)
      handled()
    })
    for (let n = 0; n < count; n++) {
      Mailbox.send(n)(box)()
      await new Promise<void>((resolve) => (handled = resolve))
    }
    Mailbox.close(box)()
    await serving
  },
  'take, queued up front': async (box, count, receive) => {
    sendAll(box, count)
    for (let n = 0; n < count; n++) receive(orNaN(await take(box)()))
  },
  // Each take has to wait, so it sets a timer and clears it.
  'take, sent one by one': async (box, count, receive) => {
    for (let n = 0; n < count; n++) {
      const taking = take(box)()
      Mailbox.send(n)(box)()
      receive(orNaN(await taking))
    }
  }
}

/** The mean ms of a run. A sample always passes `LARGE` messages, so that both sizes pay their share of collections. */
const sample = async (name: string, scenario: Scenario, count: number): Promise<number> => {
  const runs = LARGE / count
  const start = performance.now()
  for (let run = 0; run < runs; run++) {
    let next = 0
    await scenario(Mailbox.make<number>()(), count, (n) => (next = n === next ? next + 1 : NaN))
    strictEqual(next, count, `${name}: a message was lost, doubled or out of order`)
  }
  return (performance.now() - start) / runs
}

/** Both sizes are timed in the same rounds, so that a busy machine does not skew their ratio. */
const growthOf = async (name: string, scenario: Scenario) => {
  const rounds: Array<readonly [number, number]> = []
  while (rounds.length < ROUNDS) rounds.push([await sample(name, scenario, SMALL), await sample(name, scenario, LARGE)])
  const [small, large] = [median(rounds.map(([ms]) => ms)), median(rounds.map(([, ms]) => ms))]
  return { name, ms: { small, large }, growth: large / small }
}

export const measure: Measure = async () => {
  const series = []
  for (const [name, scenario] of Object.entries(scenarios)) series.push(await growthOf(name, scenario))
  const targets = series.map(({ name, growth }) => atMost(`${name}: growth`, LINEAR, growth))
  const times = table([
    ['ms for all messages', SMALL.toLocaleString('en'), LARGE.toLocaleString('en'), 'growth'],
    ...series.map(({ name, ms, growth }) => [name, ms.small.toFixed(1), ms.large.toFixed(1), `${growth.toFixed(1)}×`])
  ])
  return { figures: { series, targets }, text: `${times}\n\n${verdictTable(targets)}` }
}
