// Runs the type tests on the supported compilers, side by side. Usage: tsx test/types/check.ts [slow]
// The generated tests take minutes on TypeScript 5.8 and 6, so those runs are asked for apart, with `slow`.
import { execFile } from 'node:child_process'
import { COMPILERS, pathOfTsc } from './compilers.js'

const GENERATED = ['corpus', 'random', 'scale'].map((name) => `dtslint/generated/${name}.json`)
const PROJECTS = ['dtslint', 'dtslint/tsconfig.exact.json', ...GENERATED]

const isSlow = (compiler: string, project: string): boolean =>
  compiler !== 'typescript-7' && GENERATED.includes(project)
const wantsSlow = process.argv[2] === 'slow'

const passes = (compiler: string, project: string): Promise<boolean> =>
  new Promise((resolve) =>
    execFile(process.execPath, [pathOfTsc(compiler), '-p', project], { maxBuffer: Infinity }, (error, out, err) => {
      console.log(`${out}${err}${error ? 'FAIL' : 'ok'}: ${project} on ${compiler}`)
      resolve(error === null)
    })
  )

const checkOn = async (compiler: string): Promise<void> => {
  const chosen = PROJECTS.filter((project) => isSlow(compiler, project) === wantsSlow)
  for (const project of chosen) if (!(await passes(compiler, project))) process.exitCode = 1
}

await Promise.all(COMPILERS.map(checkOn))
