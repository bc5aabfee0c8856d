/** Compiles one emitted file in place, with its source map. */
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { replaceFiles, settleMap } from './files.js'
import { type Reported, reportOf } from '../remarks.js'
import { composeMaps, findMap, readMap, tracerOf, UnusableMap, withInlineMap } from './sourceMaps.js'
import type { Build } from '../names/names.js'
import { transformFile } from '../transform.js'

export interface FileOutcome {
  readonly compiled: number
  readonly left: number
  readonly remarks: ReadonlyArray<Reported>
  /** Why the file stays as it is, although it has matches that could be compiled. */
  readonly obstacle?: string
}

/** Generated lines end in LF. If none of the file's own do, they are the only ones that change here. */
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
  if (!result.map && outcome.remarks.length === 0 && !text.includes('unapply-ts')) return outcome
  const untouched = (obstacle: string): FileOutcome =>
    result.map ? { ...outcome, compiled: 0, left: outcome.left + outcome.compiled, obstacle } : outcome
  if (!isUtf8(bytes)) return untouched('it is not valid UTF-8')

  try {
    const place = findMap(root, path, text)
    const mapPath = place && 'path' in place ? place.path : undefined
    if (mapPath && !check) settleMap(mapPath, text)
    const emitted = place && readMap(place)
    const map = emitted && result.map && composeMaps(result.map, emitted)
    const remarks =
      emitted && outcome.remarks.length > 0 ? outcome.remarks.map(tracerOf(emitted, place.base)) : outcome.remarks
    if (result.map && !check) {
      const code = mark + withLineEndingsOf(text, result.code)
      if (map && mapPath) replaceFiles({ path, text: code }, { path: mapPath, text: JSON.stringify(map) })
      else replaceFiles({ path, text: map ? withInlineMap(code, map) : code })
    }
    return { ...outcome, remarks }
  } catch (error) {
    if (error instanceof UnusableMap) return untouched(error.message)
    throw error
  }
}
