/**
 * A small linter: `npm run example [-- files…]`. It exits with 1 if some file could not be checked, and otherwise with
 * 0, whatever it found.
 */
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import * as E from 'fp-ts/Either'
import { lint } from './lint.js'
import { type Failure, parseFile } from './source.js'

// npm runs a script in the package's root, and users name files from where they stand.
if (process.env.npm_lifecycle_event === 'example' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD)

const sourcesOfFpTs = (): ReadonlyArray<string> => {
  const folder = join(dirname(createRequire(import.meta.url).resolve('fp-ts/package.json')), 'es6')
  return readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => relative('.', join(folder, name)))
}

/** acorn counts columns from 0, and editors from 1. */
const place = (file: string, position: Failure['position']): string =>
  position ? `${file}:${position.line}:${position.column + 1}` : file

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`

const given = process.argv.slice(2)
const files = given.length > 0 ? given : sourcesOfFpTs()
let [found, failed] = [0, 0]

for (const file of files) {
  const parsed = parseFile(file)
  if (E.isLeft(parsed)) {
    console.error(`${place(file, parsed.left.position)}: error: ${parsed.left.message}`)
    failed++
    continue
  }
  for (const { at, message, rule } of lint(parsed.right)) {
    console.log(`${place(file, at.loc?.start)}: ${message} [${rule}]`)
    found++
  }
}

const skipped = failed > 0 ? `; ${count(failed, 'file')} could not be checked` : ''
console.log(`${count(found, 'finding')} in ${count(files.length - failed, 'file')}${skipped}`)
process.exitCode = failed > 0 ? 1 : 0
