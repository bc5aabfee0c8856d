/** Bun reads no map from a plugin, so the maps that it writes lead to the compiled code. This takes them further. */
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { peer } from '../peers.js'
import { type EmittedMap, findMap, readMap, withInlineMap } from './sourceMaps.js'

/** Each text in `compiled` ends in its own map, and Bun has copied it into `sourcesContent`. */
const ledToSources = (map: EmittedMap, compiled: ReadonlySet<string>): EmittedMap => {
  const innerMaps = new Map<string, EmittedMap>()
  map.sources.forEach((source, index) => {
    const text = map.sourcesContent?.[index]
    if (!source || !text || !compiled.has(text)) return
    const inner = readMap(findMap(undefined, source, text)!)
    const sources = inner.sources.map((url) => (url?.startsWith('file:') ? fileURLToPath(url) : url))
    // Where there is one source, it is the compiled file itself, and keeps the name that Bun gave it.
    const isOwn = sources.length === 1 && source.endsWith(`/${sources[0]?.split(/[\\/]/).at(-1)}`)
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

/** `path` is that of a script that Bun has written. */
export const mendMapOf = (path: string, compiled: ReadonlySet<string>): void => {
  const code = readFileSync(path, 'utf8')
  const place = findMap(undefined, path, code)
  if (place === undefined) return
  const map = ledToSources(readMap(place), compiled)
  if ('path' in place) writeFileSync(place.path, JSON.stringify(map))
  else writeFileSync(path, withInlineMap(code, map))
}
