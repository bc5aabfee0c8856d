/** Finding emitted files, and replacing them so that no interruption leaves half a file or a wrong map for good. */
import { createHash } from 'node:crypto'
import { chmodSync, existsSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** Symbolic links are not followed: they may loop, or lead out of the directory. */
export const scriptsUnder = (directory: string): ReadonlyArray<string> =>
  readdirSync(directory, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(directory, entry.name)
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : scriptsUnder(path)
      return entry.isFile() && /\.([cm]?js|jsx)$/.test(entry.name) ? [path] : []
    })

export interface FileText {
  readonly path: string
  readonly text: string
}

/** Where the next version of `path` waits. The name tells which code it belongs with. */
const draftOf = (path: string, code: string): string => {
  const hash = createHash('sha256').update(basename(path)).update(code).digest('hex')
  return join(dirname(path), `.unapply-ts-${hash.slice(0, 16)}.tmp`)
}

const writeDraft = (draft: string, { path, text }: FileText): void => {
  const { mode } = statSync(path)
  rmSync(draft, { force: true })
  writeFileSync(draft, text, { flag: 'wx', mode })
  // The umask has had its say in the line above.
  chmodSync(draft, mode)
}

/** Gives `code` its map, if that is still waiting. */
export const settleMap = (mapPath: string, code: string): void => {
  const draft = draftOf(mapPath, code)
  if (existsSync(draft)) renameSync(draft, mapPath)
}

/**
 * Two files cannot be renamed at once. The code goes first, since the next run can then tell that the map is waiting
 * for it; a map that went first would be composed a second time.
 */
export const replaceFiles = (code: FileText, map?: FileText): void => {
  const files = map ? [code, map] : [code]
  try {
    for (const file of files) writeDraft(draftOf(file.path, code.text), file)
    renameSync(draftOf(code.path, code.text), code.path)
  } catch (error) {
    for (const { path } of files) rmSync(draftOf(path, code.text), { force: true })
    throw error
  }
  if (map) settleMap(map.path, code.text)
}

/** Replaces files that only work together. None is touched unless all of them can be written. */
export const replaceTogether = (files: ReadonlyArray<FileText>): void => {
  try {
    for (const file of files) writeDraft(draftOf(file.path, file.text), file)
  } catch (error) {
    for (const { path, text } of files) rmSync(draftOf(path, text), { force: true })
    throw error
  }
  for (const { path, text } of files) renameSync(draftOf(path, text), path)
}
