/** A long run of the differential test: `npx tsx test/support/fuzz.ts [inputs = 1000000] [seed]`. */
import { checkAgainstReference } from './differential.js'
import { heavyProblems, lightProblems, searchingProblems } from './problems.js'

const [inputs = 1_000_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number)

// A heavy problem has 30 inputs and any other 10. A tenth of the inputs go to heavy ones, and a tenth to searches.
console.log('seed', seed)
console.log('light', checkAgainstReference(lightProblems, { seed, numRuns: Math.ceil((0.8 * inputs) / 10) }))
console.log('searching', checkAgainstReference(searchingProblems, { seed, numRuns: Math.ceil((0.1 * inputs) / 10) }))
console.log(
  'heavy',
  checkAgainstReference(heavyProblems, { seed, numRuns: Math.ceil((0.1 * inputs) / 30), endOnFailure: true })
)
