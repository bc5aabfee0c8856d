/** Times contenders in interleaved rounds, so that a busy spell of the machine hits them all, and takes lower
 * quartiles, since such a spell only ever adds time. */
import type { Entrant } from './entrant.js'

const WARM_UP_MS = 100
const SAMPLE_MS = 15
const MIN_ROUNDS = 7

/** The ns per call over whole passes that last at least `ms`. */
const sample = ({ pass }: Entrant, inputs: ReadonlyArray<unknown>, ms: number): number => {
  const start = performance.now()
  for (let passes = 1; ; passes++) {
    pass(inputs)
    const elapsed = performance.now() - start
    if (elapsed >= ms) return (elapsed * 1e6) / (passes * inputs.length)
  }
}

export const median = (values: ReadonlyArray<number>): number => values.toSorted((a, b) => a - b)[values.length >> 1]!

const lowerQuartile = (values: ReadonlyArray<number>): number => values.toSorted((a, b) => a - b)[values.length >> 2]!

/** Each entrant's ns per call, by name. */
export const timeAll = (
  entrants: ReadonlyArray<Entrant>,
  inputs: ReadonlyArray<unknown>,
  seconds: number
): Record<string, number> => {
  const deadline = performance.now() + seconds * 1000
  for (const entrant of entrants) sample(entrant, inputs, WARM_UP_MS)
  const rounds: Array<ReadonlyArray<number>> = []
  while (rounds.length < MIN_ROUNDS || performance.now() < deadline) {
    rounds.push(entrants.map((entrant) => sample(entrant, inputs, SAMPLE_MS)))
  }
  return Object.fromEntries(
    entrants.map(({ name }, index) => [name, lowerQuartile(rounds.map((round) => round[index]!))])
  )
}
