/** Projects on disk for the tests of the plugin's hosts. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export interface Scratch {
  readonly root: string
  readonly at: (name: string) => string
  readonly write: (files: Record<string, string | Uint8Array>) => void
  /** Makes `name` a symbolic link to the folder or the file `target`. */
  readonly link: (name: string, target: string) => void
}

/** A folder with these files, which lasts until the test ends. */
export const scratchWith = (files: Record<string, string | Uint8Array>): Scratch => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'unapply-hosts-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const at = (name: string) => join(root, name)
  const withFolder = (name: string) => {
    mkdirSync(dirname(at(name)), { recursive: true })
    return at(name)
  }
  const write: Scratch['write'] = (more) => {
    for (const [name, text] of Object.entries(more)) writeFileSync(withFolder(name), text)
  }
  write(files)
  return { root, at, write, link: (name, target) => symlinkSync(target, withFolder(name)) }
}

export const IMPORTS = `import { pipe } from 'fp-ts/function'\nimport * as M from 'unapply-ts/Match'\n`

/** A module with one match, on its third line. */
export const MATCH = `${IMPORTS}export const f = pipe(M.on(), M.when(1, () => 'one'), M.otherwise(() => 'other'))\n`

/** The same with a match that is left alone, on its fourth line. */
export const WITH_REMARK = `${MATCH}export const g = (match) => pipe(match, M.option)\n`

/** Compiled code that has read the constant compares with it. Otherwise it must first find out what the value is. */
export const COMPARES = /=== \S*(ADMIN|['"]admin['"])/

/** With this for `admin.js`, code that still compares gives the wrong answer for `'root'`. */
export const AS_PREDICATE = `export const ADMIN = (role) => role === 'root'`

/** `main.js` gets the library from a prelude, and a constant from a third module by way of a second. */
export const MODULES = {
  'main.js': `import { M, pipe } from './prelude.js'
import { ADMIN } from './roles.js'
export const may = (role) => pipe(M.value(role), M.when(ADMIN, () => 'all'), M.otherwise(() => 'read'))`,
  'prelude.js': `export { pipe } from 'fp-ts/function'\nexport * as M from 'unapply-ts/Match'`,
  'roles.js': `export * from './admin.js'`,
  'admin.js': `export const ADMIN = 'admin'`
}
