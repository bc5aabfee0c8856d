/** A figure counts only if its contender does the same work as the hand-written code. */
import { inspect, isDeepStrictEqual } from 'node:util'
import type { Entrant } from './entrant.js'
import { BASELINE } from './suite.js'

/** No answer is kept: V8 would learn that they live long, and allocate the timed ones in its slower old space. */
export const checkAnswers = (workload: string, entrants: ReadonlyArray<Entrant>, inputs: ReadonlyArray<unknown>) => {
  if (inputs.length === 0) throw new Error(`${workload}: there are no inputs`)
  const baseline = entrants.find(({ name }) => name === BASELINE)!
  for (const input of inputs) {
    const expected = baseline.answer(input)
    for (const { name, answer } of entrants) {
      const actual = answer(input)
      if (isDeepStrictEqual(actual, expected)) continue
      throw new Error(`${workload}: ${name} gives ${inspect(actual)}, not ${inspect(expected)}, for ${inspect(input)}`)
    }
  }
}
