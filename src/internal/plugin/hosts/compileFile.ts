/** Compiles one emitted file in place, with its source map. */
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Build } from '../names/names.js'
import { type Reported, reportOf } from '../remarks.js'
import { transformFile } from '../transform.js'
import { replaceCodeAndMap, settleMap } from './files.js'
import { findMap, readMap, replaceInlineMap } from './mapLinks.js'
import { composeMaps, tracerOf, UnusableMap } from './sourceMaps.js'

export interface FileOutcome {
  readonly compiled: number
  readonly left: number
  readonly remarks: ReadonlyArray<Reported>
  /** Why the file stays as it is, although it has matches that could be compiled. */
  readonly obstacle?: string
}

/** Generated lines end in LF. They get CRLF if every line of the original ends in that. */
const withLineEndingsOf = (original: string, code: string): string =>
  original.includes('\r\n') && !/(?<!\r)\n/.test(original) ? code.replace(/(?<!\r)\n/g, '\r\n') : code

/** Nothing is written outside `root`, and nothing at all with `check`. */
export const compileEmitted = (build: Build, root: string, path: string, check: boolean): FileOutcome => {
  const bytes = readFileSync(path)
  const text = bytes.toString()
  // A source map does not count the byte order mark as a column.
  const mark = text.startsWith('\ufeff') ? '\ufeff' : ''
  const result = transformFile(text.slice(mark.length), relative('.', path), build)
  const outcome = { compiled: result.compiled, left: result.left.length, remarks: reportOf(result) }
  const untouched = (obstacle: string): FileOutcome =>
    result.map ? { ...outcome, compiled: 0, left: outcome.left + outcome.compiled, obstacle } : outcome
  if (!isUtf8(bytes)) return untouched('it is not valid UTF-8')

  try {
    const found = findMap(path, text, root)
    const mapPath = found && 'path' in found ? found.path : undefined
    // An interrupted run may have compiled this file and left its map waiting as a draft.
    if (mapPath && !check) settleMap(mapPath, text)
    if (!result.map && outcome.remarks.length === 0) return outcome
    const emitted = found && readMap(found)
    const map = emitted && result.map && composeMaps(result.map, emitted)
    const remarks =
      emitted && outcome.remarks.length > 0 ? outcome.remarks.map(tracerOf(emitted, found.base)) : outcome.remarks
    if (result.map && !check) {
      const code = mark + withLineEndingsOf(text, result.code)
      if (map && mapPath) replaceCodeAndMap({ path, text: code }, { path: mapPath, text: JSON.stringify(map) })
      else replaceCodeAndMap({ path, text: map ? replaceInlineMap(code, map) : code })
    }
    return { ...outcome, remarks }
  } catch (error) {
    if (error instanceof UnusableMap) return untouched(error.message)
    throw error
  }
}
