/** Puts the source map into the compiled code as a comment, for the hosts that take it in no other way. */
import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Reported, reportOf } from '../remarks.js'
import type { Transformed } from '../transformed.js'
import { appendInlineMap, findMap, readMap } from './mapLinks.js'
import { composeMaps, type EmittedMap, pathOrUrlOf, tracerOf, UnusableMap } from './sourceMaps.js'

export interface Inlined {
  /** The compiled code with its map, or `undefined` if nothing was compiled. */
  readonly code: string | undefined
  readonly remarks: ReadonlyArray<Reported>
}

/** A map moves when it is inlined, so relative names of sources would no longer be right. */
const withAbsoluteSources = (map: EmittedMap, base: string): EmittedMap => {
  const urlOf = (name: string) => (isAbsolute(name) ? pathToFileURL(name).href : name)
  const sources = map.sources.map((source) => source && urlOf(pathOrUrlOf(map, source, base)))
  return { ...map, sourceRoot: '', sources }
}

/** `original` is the text that was compiled. If another tool emitted that, the map and the remarks lead to its source. */
export const inlineMap = (original: string, path: string, result: Transformed): Inlined => {
  const { code, map } = result
  const remarks = reportOf(result)
  if (map === null && remarks.length === 0) return { code: undefined, remarks }
  try {
    const found = findMap(path, original)
    if (found !== undefined) {
      const emitted = readMap(found)
      const composed = map && withAbsoluteSources(composeMaps(map, emitted), found.base)
      return {
        code: composed ? appendInlineMap(code, composed) : undefined,
        remarks: remarks.map(tracerOf(emitted, found.base))
      }
    }
  } catch (error) {
    // An unusable map is ignored, since the host could not have used it either.
    if (!(error instanceof UnusableMap)) throw error
  }
  return { code: map ? appendInlineMap(code, { ...map, sources: [pathToFileURL(path).href] }) : undefined, remarks }
}
