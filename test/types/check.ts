// Runs the type tests on each supported compiler.
import { spawnSync } from 'node:child_process'

const COMPILERS = ['typescript-7', 'typescript', 'typescript-5.8']

for (const compiler of COMPILERS) {
  // The aliases all claim `.bin/tsc`, so each is called by its path.
  const tsc = (...args: Array<string>) =>
    spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, ...args], { encoding: 'utf8' })
  const { status, stdout, stderr } = tsc('-p', 'dtslint')
  console.log(`${stdout}${stderr}type tests ${status === 0 ? 'pass' : 'FAIL'} on ${tsc('-v').stdout.trim()}`)
  if (status !== 0) process.exitCode = 1
}
