/** `unapply-ts migrate`, which rewrites the matches of ts-pattern in place and prints what it leaves. */
import { type Migration, planMigration } from '../../migrate/migration.js'
import { locate } from '../../migrate/notices.js'
import { peer } from '../peers.js'
import { replaceTogether } from './files.js'
import { counted, type Subcommand, UsageError } from './subcommand.js'

const DIFFERENCES = `No rewrite can keep these:
  - A match that misses throws MatchError, not NonExhaustiveError, and its message has another text.
  - The pattern 0 also matches -0.
  - An object pattern also matches a function that has its keys, and a hole in an array reads as undefined.
  - P.record ignores symbol keys.
  - A predicate is not called if a literal or a type test of its case fails, even one written after it.`

const summaryOf = ({ moved, stayed, files }: Migration, check: boolean): string => {
  const matches = counted(moved, 'match', 'matches')
  const fileCount = counted(files.length, 'file', 'files')
  return `${matches} ${check ? 'would move' : 'moved'} in ${fileCount}, ${stayed} left alone`
}

export const runMigrate: Subcommand = (paths, { check, report }) => {
  if (paths.length === 0) throw new UsageError('migrate takes files or directories')
  if (report) throw new UsageError('migrate always reports, and takes no --report')
  // A missing parser stops the command before any file is read.
  peer('oxc-parser')
  const migration = planMigration(paths)
  if (migration.searched === 0)
    throw new Error(`No JavaScript or TypeScript in ${paths.join(', ')}, but for what git ignores`)
  if (!check) replaceTogether(migration.files)

  for (const { file, line, message } of migration.notices) console.log(`${locate(file)}:${line}: ${message}`)
  console.log(summaryOf(migration, check))
  if (migration.moved > 0) console.log(DIFFERENCES)
  if (migration.files.length > 0 && !check)
    console.log("Now run the project's formatter, its type check and its tests.")
  for (const warning of migration.warnings) console.error(`unapply-ts: ${warning}`)
  return 0
}
