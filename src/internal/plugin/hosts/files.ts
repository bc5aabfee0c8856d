/**
 * Replaces files so that an interruption never leaves half of one. The new text is written to a draft beside the file,
 * and the draft is then renamed over it.
 */
import { createHash } from 'node:crypto'
import { chmodSync, existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export interface FileText {
  readonly path: string
  readonly text: string
}

/** The draft for `path` is named by a hash of `code`, so that a later run can find the map that goes with it. */
const draftOf = (path: string, code: string): string => {
  const hash = createHash('sha256').update(basename(path)).update(code).digest('hex')
  return join(dirname(path), `.unapply-ts-${hash.slice(0, 16)}.tmp`)
}

const writeDraft = (draft: string, { path, text }: FileText): void => {
  const { mode } = statSync(path)
  rmSync(draft, { force: true })
  writeFileSync(draft, text, { flag: 'wx', mode })
  // The umask may have cleared bits of `mode` when the file was created.
  chmodSync(draft, mode)
}

/** Renames the draft of the map that belongs to `code` into place, if there is such a draft. */
export const settleMap = (mapPath: string, code: string): void => {
  const draft = draftOf(mapPath, code)
  if (existsSync(draft)) renameSync(draft, mapPath)
}

/**
 * Two files cannot be renamed at once. The code goes first, since the next run can then tell that the map is waiting
 * for it; a map that went first would be composed a second time.
 */
export const replaceCodeAndMap = (code: FileText, map?: FileText): void => {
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
