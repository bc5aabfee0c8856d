/** `unapply-ts compile`. */
import { realpathSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { openBuild } from '../names/names.js'
import { peer } from '../peers.js'
import { showRemark } from '../remarks.js'
import { compileEmitted } from './compileFile.js'
import { scriptsUnder } from './files.js'
import { counted, type Subcommand, UsageError } from './subcommand.js'

const directoryOf = ([directory, ...more]: ReadonlyArray<string>): string => {
  if (!directory || more.length > 0) throw new UsageError('compile takes one directory')
  const found = statSync(directory, { throwIfNoEntry: false })
  if (!found?.isDirectory()) throw new Error(`${directory} ${found ? 'is not a directory' : 'does not exist'}`)
  return realpathSync(directory)
}

export const runCompile: Subcommand = (paths, { check, report }) => {
  const root = directoryOf(paths)
  for (const name of ['oxc-parser', 'magic-string', '@jridgewell/remapping'] as const) peer(name)
  const build = openBuild()
  let [files, compiled, left, exitCode] = [0, 0, 0, 0]
  for (const file of scriptsUnder(root)) {
    const complain = (reason: string) => console.error(`unapply-ts: ${relative('.', file)}: ${reason}`)
    try {
      const outcome = compileEmitted(build, root, file, check)
      if (outcome.obstacle) complain(`left untouched: ${outcome.obstacle}`)
      if (check || report) for (const remark of outcome.remarks) console.log(showRemark(remark))
      if (outcome.compiled > 0) files++
      compiled += outcome.compiled
      left += outcome.left
    } catch (error) {
      complain((error as Error).message)
      exitCode = 1
    }
  }
  const [matches, places] = [counted(compiled, 'match', 'matches'), counted(files, 'file', 'files')]
  console.log(`${matches} ${check ? 'would be compiled' : 'compiled'} in ${places}, ${left} left alone`)
  return exitCode
}
