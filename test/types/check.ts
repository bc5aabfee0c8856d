// Runs the type tests on each supported compiler.
import { COMPILERS, tsc } from './compilers.js'

for (const compiler of COMPILERS) {
  const { passed, output } = tsc(compiler, '.', '-p', 'dtslint')
  console.log(`${output}type tests ${passed ? 'pass' : 'FAIL'} on ${tsc(compiler, '.', '-v').output.trim()}`)
  if (!passed) process.exitCode = 1
}
