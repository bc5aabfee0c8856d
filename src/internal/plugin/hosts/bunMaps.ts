/** Bun reads no map from a plugin, so its maps lead to the compiled code. They are mended to lead to the source. */
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { peer } from '../peers.js'
import { findMap, readMap, replaceInlineMap } from './mapLinks.js'
import type { EmittedMap } from './sourceMaps.js'

/** Each text in `compiled` ends in its own map, and Bun has copied it into `sourcesContent`. */
const composeWithInnerMaps = (map: EmittedMap, compiled: ReadonlySet<string>): EmittedMap => {
  const innerMaps = new Map<string, EmittedMap>()
  map.sources.forEach((source, index) => {
    const text = map.sourcesContent?.[index]
    if (!source || !text || !compiled.has(text)) return
    const inner = readMap(findMap(source, text)!)
    const sources = inner.sources.map((url) => (url?.startsWith('file:') ? fileURLToPath(url) : url))
    // Where there is one source, it is the compiled file itself, and keeps the name that Bun gave it.
    const firstName = sources[0]?.split(/[\\/]/).at(-1)
    const isOwn = sources.length === 1 && source.endsWith(`/${firstName}`)
    innerMaps.set(source, { ...inner, sources: isOwn ? [source.slice(source.lastIndexOf('/') + 1)] : sources })
  })
  // The source behind a compiled file has the same name, and must not be looked up again.
  const takeInnerMap = (source: string) => {
    const inner = innerMaps.get(source) ?? null
    innerMaps.delete(source)
    return inner
  }
  return innerMaps.size === 0 ? map : { ...map, ...peer('@jridgewell/remapping')(map, takeInnerMap) }
}

/** Rewrites the map of the script that Bun has written to `path`, if the script has one. */
export const mendMapOf = (path: string, compiled: ReadonlySet<string>): void => {
  const code = readFileSync(path, 'utf8')
  const found = findMap(path, code)
  if (found === undefined) return
  const map = composeWithInnerMaps(readMap(found), compiled)
  if ('path' in found) writeFileSync(found.path, JSON.stringify(map))
  else writeFileSync(path, replaceInlineMap(code, map))
}
