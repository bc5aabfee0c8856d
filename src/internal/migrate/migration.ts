/**
 * Moves a code base from ts-pattern, in memory. It goes in four phases, each with a folder or a file:
 *
 * 1. `project` lists the files, and knows what imports what.
 * 2. `reading` makes a plan for each use of ts-pattern. It asks `flow` what each name in a pattern may hold.
 * 3. `decisions.ts` gives up the plans that share a pattern with code which stays.
 * 4. `writing` applies the edits of the others, and mends the imports.
 */
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import type { FileText } from '../plugin/hosts/files.js'
import type { Module } from '../plugin/names/module.js'
import { remembering } from '../plugin/names/resolution/disk.js'
import { parseText } from '../plugin/syntax/parse.js'
import { decideMoves } from './decisions.js'
import { worldOf } from './flow/expressions.js'
import type { World } from './flow/model.js'
import { leftoversIn } from './leftovers.js'
import { indexed } from './indexed.js'
import { HOLDS_SCRIPT, openCodeBase } from './project/codeBase.js'
import { listFiles } from './project/listing.js'
import { locate, type Notice, noticeAt, noticeOfGuess } from './notices.js'
import { warningsFor } from './project/requirements.js'
import { annotationsIn } from './reading/annotations.js'
import type { SourceEdit } from './writing/code.js'
import { rewriteModule } from './writing/rewrite.js'

export interface Migration {
  /** The files that change, with their new text. */
  readonly files: ReadonlyArray<FileText>
  /** How many scripts were at or under the given paths. */
  readonly searched: number
  readonly moved: number
  readonly stayed: number
  /** What is left to the user, in the order of the files and their lines. */
  readonly notices: ReadonlyArray<Notice>
  /** What the project needs before the new code can run. */
  readonly warnings: ReadonlyArray<string>
}

/** Whether the text that was read from a file would be written back as the same bytes. UTF-16 has zeros. */
const isPlainText = (path: string): boolean => {
  const bytes = readFileSync(path)
  return isUtf8(bytes) && bytes[0] !== 0 && bytes[1] !== 0
}

/** The module in a file that may use ts-pattern, or else why it cannot be rewritten. */
const openFile = (world: World, path: string): Module | Notice | undefined => {
  // A file that cannot be read is read again, for the error to stop the command before anything is written.
  const text = world.textAt(path) ?? readFileSync(path, 'utf8')
  const leftAlone = (reason: string, offset = 0) => noticeAt(path, text, offset, `left alone: ${reason}`)
  if (!world.mayUseTsPattern(path)) return undefined
  if (HOLDS_SCRIPT.test(path))
    return leftAlone('only JavaScript and TypeScript files are rewritten, so move this by hand')
  if (!isPlainText(path)) return leftAlone('it is not UTF-8, so save it as that')
  const module = world.moduleAt(path)
  if (module) return module
  const failure = parseText(text, path)
  return 'error' in failure ? leftAlone(`it does not parse: ${failure.error}`, failure.offset) : undefined
}

/** A fault of this command must not cost anyone a file. */
const checked = ({ file }: Module, text: string): FileText => {
  const parsed = parseText(text, file)
  if ('error' in parsed) throw new Error(`Nothing was written, since ${locate(file)} would not parse: ${parsed.error}`)
  return { path: file, text }
}

/** Several plans may have the same edit, of a pattern that they share. */
const distinct = (edits: ReadonlyArray<SourceEdit>): ReadonlyArray<SourceEdit> => [
  ...new Map(edits.map((edit) => [`${edit.syntax.start} ${edit.syntax.end} ${edit.layer}`, edit])).values()
]

export const planMigration = (paths: ReadonlyArray<string>): Migration => {
  const { all, chosen } = listFiles(paths)
  const world = worldOf(openCodeBase(all))
  const scripts = [...chosen].filter((path) => world.sources.has(path))
  const opened = scripts.flatMap((path) => openFile(world, path) ?? [])
  const modules = opened.filter((one) => 'program' in one)

  const annotations = annotationsIn(world)
  const mayWrite = remembering((file) => chosen.has(file) && isPlainText(file))
  const { moves, stays } = decideMoves(world, modules, annotations, mayWrite)
  const agreed = moves.flatMap(({ plan }) => plan.edits)
  const editsIn = indexed(
    () => agreed,
    ({ module }) => [module]
  )
  const staysIn = indexed(
    () => stays,
    ({ use }) => [use.module]
  )

  const guesses = new Map(moves.flatMap(({ plan }) => plan.guesses).map((place) => [place.syntax, place]))
  const notices = [...opened.filter((one) => 'message' in one), ...[...guesses.values()].map(noticeOfGuess)]
  const files: Array<FileText> = []
  for (const module of new Set([...modules, ...agreed.map((edit) => edit.module)])) {
    const hasWhollyMoved = staysIn(module).length === 0 && editsIn(module).length > 0
    const edits = distinct([...editsIn(module), ...(hasWhollyMoved ? annotations.inDeclaredTypes(module) : [])])
    if (edits.length > 0) files.push(checked(module, rewriteModule(world, module, edits)))
    notices.push(...leftoversIn(world, module, edits, staysIn(module)))
  }

  return {
    files: files.filter(({ path, text }) => text !== world.textAt(path)),
    searched: scripts.length,
    moved: moves.filter(({ use }) => use.isMatch).length,
    stayed: stays.filter(({ use }) => use.isMatch).length,
    notices: notices.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1)),
    warnings: warningsFor(
      world,
      files.map(({ path }) => path)
    )
  }
}
