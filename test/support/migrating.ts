/** Runs `unapply-ts migrate` on files in a scratch folder, and runs programs from before and after it. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, posix, relative } from 'node:path'
import ts from 'typescript'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { onTestFinished, vi } from 'vitest'
import { runCommand } from '../../src/internal/plugin/hosts/command.js'

export type Files = Readonly<Record<string, string>>

const MANIFEST = { dependencies: { 'fp-ts': '2', 'ts-pattern': '5', 'unapply-ts': '*', library: '1' } }

/** A project that is removed when the test ends. */
export const scratchProject = (files: Readonly<Record<string, string | Uint8Array>>) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'unapply-migrate-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries({ 'package.json': JSON.stringify(MANIFEST), ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }

  /** Paths in the arguments and in the output are relative to the project. */
  const migrate = (...args: Array<string>) => {
    const [stdout, stderr]: [Array<string>, Array<string>] = [[], []]
    const shorten = (line: string) => line.replaceAll(`${relative('.', root)}/`, '').replaceAll(`${root}/`, '')
    vi.spyOn(console, 'log').mockImplementation((line) => stdout.push(shorten(line)))
    vi.spyOn(console, 'error').mockImplementation((line) => stderr.push(shorten(line)))
    const status = runCommand(['migrate', ...args.map((one) => (one.startsWith('-') ? one : join(root, one)))])
    vi.restoreAllMocks()
    const notices = stdout.filter((line) => /^\S+:\d+: /.test(line))
    return { status, stdout, stderr, notices, summary: stdout[notices.length] }
  }
  const read = (): Files =>
    Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(root, name), 'utf8')]))
  return { root, migrate, read }
}

const PACKAGES: Readonly<Record<string, unknown>> = { 'unapply-ts/Match': M, 'unapply-ts/Pattern': P }

const requireInstalled = createRequire(import.meta.url)

/** The exports of one of some files. `aliases` maps specifiers to others of them. */
export const loadFrom = (files: Files, entry: string, aliases: Files = {}): Record<string, any> => {
  const loaded = new Map<string, { exports: object }>()
  const load = (name: string): object => {
    if (loaded.has(name)) return loaded.get(name)!.exports
    const module = { exports: {} }
    loaded.set(name, module)
    const require = (specifier: string) => {
      const path = aliases[specifier] ?? posix.join(posix.dirname(name), specifier)
      const own = Object.keys(files).find((file) => file === path || file.replace(/\.\w+$/, '') === path)
      return own ? load(own) : (PACKAGES[specifier] ?? requireInstalled(specifier))
    }
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: false }
    const isPlain = name.endsWith('.cjs')
    const code = isPlain ? files[name]! : ts.transpileModule(files[name]!, { compilerOptions }).outputText
    // oxlint-disable-next-line typescript/no-implied-eval -- the program under test is text
    new Function('require', 'module', 'exports', code)(require, module, module.exports)
    return module.exports
  }
  return load(entry)
}

/** What a function gives for an input. The two libraries have different errors for a miss. */
export const outcomeOf = (f: (input: unknown) => unknown, input: unknown): unknown => {
  try {
    return { gives: f(input) }
  } catch (error) {
    const isMiss = error instanceof Error && ('input' in error || error.name === 'MatchError')
    return { throws: isMiss ? 'a miss' : String(error) }
  }
}
