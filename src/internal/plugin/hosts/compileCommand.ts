/** `unapply-ts compile`, which compiles the emitted scripts of a directory in place. */
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { openBuild } from '../names/names.js'
import { peer } from '../peers.js'
import { showRemark } from '../remarks.js'
import { compileEmitted } from './compileFile.js'
import { counted, type Subcommand, UsageError } from './subcommand.js'

const directoryOf = ([directory, ...more]: ReadonlyArray<string>): string => {
  if (!directory || more.length > 0) throw new UsageError('compile takes one directory')
  const found = statSync(directory, { throwIfNoEntry: false })
  if (!found?.isDirectory()) throw new Error(`${directory} ${found ? 'is not a directory' : 'does not exist'}`)
  return realpathSync(directory)
}

/** Symbolic links are not followed: they may loop, or lead out of the directory. */
const scriptsUnder = (directory: string): ReadonlyArray<string> =>
  readdirSync(directory, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(directory, entry.name)
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : scriptsUnder(path)
      return entry.isFile() && /\.([cm]?js|jsx)$/.test(entry.name) ? [path] : []
    })

export const runCompile: Subcommand = (paths, { check, report }) => {
  const root = directoryOf(paths)
  // A missing package stops the command here, rather than once for each file.
  for (const name of ['oxc-parser', 'magic-string', '@jridgewell/remapping'] as const) peer(name)
  const build = openBuild()
  const total = { files: 0, compiled: 0, left: 0 }
  let exitCode = 0
  for (const file of scriptsUnder(root)) {
    const complain = (reason: string) => console.error(`unapply-ts: ${relative('.', file)}: ${reason}`)
    try {
      const outcome = compileEmitted(build, root, file, check)
      if (outcome.obstacle) complain(`left untouched: ${outcome.obstacle}`)
      if (check || report) for (const remark of outcome.remarks) console.log(showRemark(remark))
      if (outcome.compiled > 0) total.files++
      total.compiled += outcome.compiled
      total.left += outcome.left
    } catch (error) {
      complain((error as Error).message)
      exitCode = 1
    }
  }
  const matches = counted(total.compiled, 'match', 'matches')
  const files = counted(total.files, 'file', 'files')
  console.log(`${matches} ${check ? 'would be compiled' : 'compiled'} in ${files}, ${total.left} left alone`)
  return exitCode
}
