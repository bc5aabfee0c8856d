/** For the hosts that take a source map only as a comment in the code. */
import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Reported, reportOf } from '../remarks.js'
import type { SourceMap, Transformed } from '../transformed.js'
import { composeMaps, type EmittedMap, findMap, placeOfSource, readMap, tracerOf } from './sourceMaps.js'
import { UnusableMap, withoutLink } from './sourceMaps.js'

export interface Inlined {
  /** It is `undefined` if nothing was compiled. */
  readonly code: string | undefined
  readonly remarks: ReadonlyArray<Reported>
}

const mapComment = (map: object): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`

/** A map moves when it is inlined, so its sources get names that hold anywhere. */
const anchored = (map: EmittedMap, base: string): EmittedMap => {
  const urlOf = (place: string) => (isAbsolute(place) ? pathToFileURL(place).href : place)
  const sources = map.sources.map((source) => source && urlOf(placeOfSource(map, source, base)))
  return { ...map, sourceRoot: '', sources }
}

const withMap = (code: string, map: EmittedMap | SourceMap): string => `${withoutLink(code)}\n${mapComment(map)}\n`

/** `original` is the text that was compiled. If another tool emitted that, the map and the remarks lead to its source. */
export const inlineMap = (original: string, path: string, result: Transformed): Inlined => {
  const { code, map } = result
  const remarks = reportOf(result)
  if (map === null && remarks.length === 0) return { code: undefined, remarks }
  try {
    const place = findMap(undefined, path, original)
    if (place !== undefined) {
      const emitted = readMap(place)
      const composed = map && anchored(composeMaps(map, emitted), place.base)
      return {
        code: composed ? withMap(code, composed) : undefined,
        remarks: remarks.map(tracerOf(emitted, place.base))
      }
    }
  } catch (error) {
    // The host could not have used that map either.
    if (!(error instanceof UnusableMap)) throw error
  }
  return { code: map ? withMap(code, { ...map, sources: [pathToFileURL(path).href] }) : undefined, remarks }
}
