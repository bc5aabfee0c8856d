// The project in which each toolchain builds or runs one small program, and what must hold of the outcome.
import { deepStrictEqual, doesNotMatch, match, ok, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { run } from './commands.mjs'

const FIXTURE = 'test/package/project'

/** The clone has these already. The fixture's own lock file pins the others. */
const LINKED = ['rollup', 'esbuild', 'webpack', '@rspack/core', 'tsx', 'vitest', '@vitest/coverage-v8']

/** A pattern of the program, as it reads until its match is compiled. */
export const PATTERN = /_tag: ?["'`]Circle/

const source = readFileSync(`${FIXTURE}/src/shapes.ts`, 'utf8').split('\n')
const lineOf = (comment) => source.findIndex((line) => line.endsWith(`// ${comment}`)) + 1

/** `observed` is what src/observe.ts gives. */
export const checkCompiled = (observed) => {
  const { answers, source } = JSON.parse(observed)
  deepStrictEqual(answers, [12, 18, 'empty', 'starts with 7', 'other'])
  doesNotMatch(source, PATTERN)
}

export const checkCompiledAndMapped = (observed) => {
  checkCompiled(observed)
  const { handler, miss } = JSON.parse(observed)
  const firstLineIn = (stack) => Number(/src[\\/]shapes\.ts:(\d+)/.exec(stack)?.[1])
  strictEqual(firstLineIn(handler), lineOf('the handler throws'), handler)
  match(miss, /^MatchError: No case matches/m)
  strictEqual(firstLineIn(miss), lineOf('no case matches'), miss)
}

/** For a tool whose stack traces do not go through its maps. */
export const checkMap = (code, map) => {
  const before = code.split('A blob has no area')[0].split('\n')
  const { originalSource, originalLine } = new SourceMap(JSON.parse(map)).findEntry(
    before.length - 1,
    before.at(-1).length
  )
  match(originalSource, /src\/shapes\.ts$/)
  strictEqual(originalLine + 1, lineOf('the handler throws'))
}

export const installToolchains = (folder, tarball) => {
  cpSync(FIXTURE, folder, { recursive: true })
  run(folder, 'npm', 'install', '--ignore-scripts', '--prefer-offline', tarball)
  for (const name of LINKED) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve('node_modules', name), link, 'junction')
  }
  const textOf = (file) => readFileSync(join(folder, file), 'utf8')
  const write = (file, text) => writeFileSync(join(folder, file), text)
  const node = (...args) => run(folder, process.execPath, ...args)
  return {
    folder,
    textOf,
    write,
    node,
    /** Saves the block of the manual whose first line names `file`. */
    followRecipe: (file, target = file) => {
      const blocks = textOf('node_modules/unapply-ts/docs/guide/toolchains.md').split(/^```\w*\n/m)
      const recipe = blocks.find((block) => block.startsWith(`// ${file}\n`))
      ok(recipe, `The manual has no recipe for ${file}`)
      write(target, recipe)
    }
  }
}
