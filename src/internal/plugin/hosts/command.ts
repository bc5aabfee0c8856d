/** The command `unapply-ts`: its arguments, what it prints, and its exit code. */
import { realpathSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { parseArgs } from 'node:util'
import { compileEmitted } from './compileFile.js'
import { scriptsUnder } from './files.js'
import { openBuild } from '../names/names.js'
import { peer } from '../peers.js'
import { showRemark } from '../remarks.js'

const HELP = `Usage: unapply-ts compile DIR [--check] [--report]

Compiles the matches in the .js, .mjs, .cjs and .jsx files under DIR, in place, and updates
their source maps. Run it after tsc. It skips node_modules and symbolic links.

  --check      write nothing, and list what would not be compiled
  --report     list what was not compiled, with the file, the line and the reason
  -h, --help   show this text`

class UsageError extends Error {}

const OPTIONS = {
  check: { type: 'boolean' },
  report: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' }
} as const

const readArguments = (args: Array<string>) => {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    // After its first sentence, Node's message is about arguments that start with a dash.
    throw new UsageError((error as Error).message.split('. ')[0])
  }
}

const directoryOf = ([command, directory, ...more]: ReadonlyArray<string>): string => {
  if (command !== 'compile') throw new UsageError(command ? `Unknown command '${command}'` : 'No command')
  if (!directory || more.length > 0) throw new UsageError('compile takes one directory')
  const found = statSync(directory, { throwIfNoEntry: false })
  if (!found?.isDirectory()) throw new Error(`${directory} ${found ? 'is not a directory' : 'does not exist'}`)
  return realpathSync(directory)
}

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`

const compileDirectory = (root: string, check: boolean, report: boolean): number => {
  for (const name of ['oxc-parser', 'magic-string', '@jridgewell/remapping'] as const) peer(name)
  const build = openBuild()
  let [files, compiled, left, exitCode] = [0, 0, 0, 0]
  for (const file of scriptsUnder(root)) {
    const complain = (reason: string) => console.error(`unapply-ts: ${relative('.', file)}: ${reason}`)
    try {
      const outcome = compileEmitted(build, root, file, check)
      if (outcome.obstacle) complain(`left untouched: ${outcome.obstacle}`)
      if (report) for (const remark of outcome.remarks) console.log(showRemark(remark))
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

/** Gives the exit code: 2 for bad usage, and 1 if something could not be read, written or loaded. */
export const runCommand = (args: Array<string>): number => {
  try {
    const { values, positionals } = readArguments(args)
    const { check = false, report = false, help } = values
    if (!help) return compileDirectory(directoryOf(positionals), check, check || report)
    console.log(HELP)
    return 0
  } catch (error) {
    const isUsage = error instanceof UsageError
    console.error(`unapply-ts: ${(error as Error).message}${isUsage ? ': see unapply-ts --help' : ''}`)
    return isUsage ? 2 : 1
  }
}
