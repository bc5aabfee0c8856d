/** The command `unapply-ts`: its arguments and its exit code. */
import { parseArgs } from 'node:util'
import { runCompile } from './compileCommand.js'
import { runMigrate } from './migrateCommand.js'
import { type Subcommand, UsageError } from './subcommand.js'

const HELP = `Usage: unapply-ts compile DIR [--check] [--report]
       unapply-ts migrate PATH... [--check]

compile   Compiles the matches in the .js, .mjs, .cjs and .jsx files under DIR, in place, and
          updates their source maps. Run it after tsc.

  --check      write nothing, and list what would not be compiled
  --report     list what was not compiled, with the file, the line and the reason

migrate   Rewrites the matches of ts-pattern in the given files and directories, in place, and
          lists those that it leaves, with what to do. It skips what git ignores.

  --check      write nothing

Both skip node_modules and symbolic links.

  -h, --help   show this text`

const SUBCOMMANDS: Readonly<Record<string, Subcommand>> = { compile: runCompile, migrate: runMigrate }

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

/** Gives the exit code: 2 for bad usage, and 1 if something could not be read, written or loaded. */
export const runCommand = (args: Array<string>): number => {
  try {
    const { values, positionals } = readArguments(args)
    const { check = false, report = false, help } = values
    const [name, ...paths] = positionals
    if (help) {
      console.log(HELP)
      return 0
    }
    if (!name) throw new UsageError('No command')
    if (!Object.hasOwn(SUBCOMMANDS, name)) throw new UsageError(`Unknown command '${name}'`)
    return SUBCOMMANDS[name]!(paths, { check, report })
  } catch (error) {
    const isUsage = error instanceof UsageError
    console.error(`unapply-ts: ${(error as Error).message}${isUsage ? ': see unapply-ts --help' : ''}`)
    return isUsage ? 2 : 1
  }
}
