/** Runs the supported compilers on scratch projects that depend on the built package, as a user's would. */
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

export const COMPILERS = ['typescript-7', 'typescript', 'typescript-5.8']

/** The aliases all claim `.bin/tsc`, so each is called by its path. */
export const pathOfTsc = (compiler: string): string => resolve('node_modules', compiler, 'bin/tsc')

export const tsc = (compiler: string, cwd: string, ...args: Array<string>): { passed: boolean; output: string } => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [pathOfTsc(compiler), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity
  })
  return { passed: status === 0, output: stdout + stderr }
}

/** A new folder, for the caller to remove. Our package is copied into it, so only its `exports` lead to its files. */
export const createWorkspace = (): string => {
  const workspace = mkdtempSync(join(tmpdir(), 'unapply-types-'))
  const installed = (name: string) => join(workspace, 'node_modules', name)
  for (const name of ['dist', 'package.json']) cpSync(name, installed(`unapply-ts/${name}`), { recursive: true })
  for (const name of ['fp-ts', 'io-ts', 'monocle-ts', 'ts-pattern'])
    symlinkSync(resolve('node_modules', name), installed(name), 'junction')
  return workspace
}

/** Writes a strict project, with the given files and further options, and returns its folder. */
export const writeProject = (folder: string, files: Record<string, string>, options: object = {}): string => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [], ...options }
  const tsconfig = { compilerOptions, files: Object.keys(files).filter((name) => name.endsWith('.ts')) }
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}
