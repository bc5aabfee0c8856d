/**
 * A long run of the differential test: `npm run fuzz -- [cases = 1000000] [seed]`. A case is one input to one random
 * match. It is compared with the reference for its result, its domain, the keys that it reads, and its explanation.
 * Half of the matches are also written out as source, and compiled by the plugin, and so are random programs round them.
 */
import { checkCompiled } from './compiling.js'
import { checkAgainstReference } from './differential.js'
import { quickProblems } from './problems.js'
import { checkSurroundings } from './surroundings.js'

// The plugin is built as CommonJS, and looks for its parser from its own folder. Here its source runs as an ES module.
Object.assign(globalThis, { __dirname: import.meta.dirname })

const [cases = 1_000_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number)

/** Each sort of problem, its share of the cases, and the inputs that one problem has. */
const PLAN = [
  ['light', 0.7, 20],
  ['overlapping', 0.1, 20],
  ['searching', 0.1, 20],
  ['heavy', 0.05, 100],
  ['wide', 0.05, 100]
] as const

console.log('seed', seed)
for (const [sort, share, inputs] of PLAN) {
  const numRuns = Math.ceil((share * cases) / inputs)
  const { kinds, ...counts } = checkAgainstReference(quickProblems(sort), { seed, numRuns })
  console.log(sort, JSON.stringify({ ...counts, kinds: kinds.size }))
  console.log(
    `${sort}, compiled`,
    JSON.stringify(checkCompiled(quickProblems(sort), { seed, numRuns: Math.ceil(numRuns / 4) }))
  )
}
console.log('matches in surroundings', checkSurroundings({ seed, numRuns: Math.ceil(cases / 1000) }))
