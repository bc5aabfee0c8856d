/** Carries the source map of an emitted file over a rewrite, and traces remarks through it to the user's sources. */
import { existsSync } from 'node:fs'
import { SourceMap as Lookup, type SourceMapPayload, type SourceMapping } from 'node:module'
import { isAbsolute, relative, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { unlessItThrows } from '../names/resolution/disk.js'
import { peer } from '../peers.js'
import type { Remark, SourceMap } from '../transformed.js'

/** Why a file cannot be rewritten without harm to its map. */
export class UnusableMap extends Error {}

export const unusable = (reason: string): never => {
  throw new UnusableMap(`its source map ${reason}`)
}

/** A map that another tool, such as tsc or an earlier loader, has made. */
export interface EmittedMap {
  readonly version: number
  readonly sourceRoot?: string
  readonly sources: ReadonlyArray<string | null>
  readonly sourcesContent?: ReadonlyArray<string | null>
  readonly ignoreList?: ReadonlyArray<number>
  readonly x_google_ignoreList?: ReadonlyArray<number>
  readonly names?: ReadonlyArray<string>
  readonly mappings: string
}

const joinMaps = (latest: SourceMap, earlier: EmittedMap): Required<EmittedMap> => {
  const remap = peer('@jridgewell/remapping')
  try {
    return remap([latest, earlier], () => null) as Required<EmittedMap>
  } catch {
    return unusable('has broken mappings: emit the file again')
  }
}

/** Makes the map from the rewritten code to the user's sources. Other fields of `emitted` are kept as they are. */
export const composeMaps = (latest: SourceMap, emitted: EmittedMap): EmittedMap => {
  // The package `remapping` rewrites the names of sources and reorders them, so it is given their indices as names.
  const { sources, names, mappings } = joinMaps(latest, {
    version: 3,
    sources: emitted.sources.map((_, index) => String(index)),
    names: emitted.names ?? [],
    mappings: emitted.mappings
  })
  const order = sources.map(Number)
  const reordered = <A>(items: ReadonlyArray<A>) => order.map((index) => items[index] ?? null)
  const renumbered = (indices: ReadonlyArray<number>) => order.flatMap((was, now) => (indices.includes(was) ? now : []))
  const { sourcesContent, ignoreList, x_google_ignoreList } = emitted
  return {
    ...emitted,
    sources: reordered(emitted.sources),
    ...(sourcesContent && { sourcesContent: reordered(sourcesContent) }),
    ...(ignoreList && { ignoreList: renumbered(ignoreList) }),
    ...(x_google_ignoreList && { x_google_ignoreList: renumbered(x_google_ignoreList) }),
    names,
    mappings
  }
}

/** Resolves `url` against the file `base`. The result is `undefined` if it is not a local file. */
export const localPathOf = (url: string, base: string): string | undefined =>
  unlessItThrows(() => fileURLToPath(new URL(url, pathToFileURL(base))))

/** The path of one of a map's sources or, if that is no local file, its URL. */
export const pathOrUrlOf = ({ sourceRoot }: EmittedMap, source: string, base: string): string => {
  const url = (sourceRoot ?? '').replace(/(?<=[^/])$/, '/') + source
  // tsx gives a full path where a URL is due, so a `#` in it is part of a name.
  if (isAbsolute(url) && existsSync(url)) return resolve(url)
  return localPathOf(url, base) ?? url
}

/** Moves a remark from the emitted file to the user's source. A remark on a line that is not mapped stays as it is. */
export const tracerOf = (map: EmittedMap, base: string): (<R extends Remark>(remark: R) => R) => {
  // Node's types ask for fields that it does not read.
  const lookup = new Lookup(map as SourceMapPayload)
  return (remark) => {
    const entry: Partial<SourceMapping> = lookup.findEntry(remark.line - 1, remark.column - 1)
    const { generatedLine, originalSource, originalLine = 0, originalColumn = 0 } = entry
    if (generatedLine !== remark.line - 1 || !originalSource) return remark
    const source = pathOrUrlOf(map, originalSource, base)
    const file = isAbsolute(source) && !isAbsolute(remark.file) ? relative('.', source) : source
    return { ...remark, file, line: originalLine + 1, column: originalColumn + 1 }
  }
}
