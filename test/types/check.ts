// Runs the type tests on each supported compiler.
import { COMPILERS, tsc } from './compilers.js'

const GENERATED = ['corpus', 'random', 'scale'].map((name) => `dtslint/generated/${name}.json`)
const PROJECTS = ['dtslint', 'dtslint/tsconfig.exact.json', ...GENERATED]

for (const compiler of COMPILERS) {
  const runs = PROJECTS.map((project) => tsc(compiler, '.', '-p', project))
  const passed = runs.every((run) => run.passed)
  const output = runs.map((run) => run.output).join('')
  console.log(`${output}type tests ${passed ? 'pass' : 'FAIL'} on ${tsc(compiler, '.', '-v').output.trim()}`)
  if (!passed) process.exitCode = 1
}
