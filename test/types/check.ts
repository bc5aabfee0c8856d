// Runs the type tests on each supported compiler, side by side.
import { execFile } from 'node:child_process'
import { COMPILERS, pathOfTsc } from './compilers.js'

const GENERATED = ['corpus', 'random', 'scale'].map((name) => `dtslint/generated/${name}.json`)
const PROJECTS = ['dtslint', 'dtslint/tsconfig.exact.json', ...GENERATED]

const passes = (compiler: string, project: string): Promise<boolean> =>
  new Promise((resolve) =>
    execFile(process.execPath, [pathOfTsc(compiler), '-p', project], { maxBuffer: Infinity }, (error, out, err) => {
      console.log(`${out}${err}${error ? 'FAIL' : 'ok'}: ${project} on ${compiler}`)
      resolve(error === null)
    })
  )

const checkOn = async (compiler: string): Promise<void> => {
  for (const project of PROJECTS) if (!(await passes(compiler, project))) process.exitCode = 1
}

await Promise.all(COMPILERS.map(checkOn))
