/** The source map that an emitted file came with: finding it, reading it, and carrying it over a rewrite. */
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { SourceMap as Lookup, type SourceMapPayload, type SourceMapping } from 'node:module'
import { basename, isAbsolute, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { peer } from '../peers.js'
import type { Remark, SourceMap } from '../transformed.js'

/** Why a file cannot be rewritten without harm to its map. */
export class UnusableMap extends Error {}

const unusable = (reason: string): never => {
  throw new UnusableMap(`its source map ${reason}`)
}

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

export type MapPlace = ({ readonly path: string } | { readonly base64: string }) & {
  /** The file to which the names of the map's sources are relative. */
  readonly base: string
}

/** Only comments may follow it, or else it is text in a string. */
const LINK = /(\/[/*][#@] sourceMappingURL=)([^\s'"`*]+)(?=(?:[ \t]*\*\/)?[ \t]*(?:(?:\r?\n)+\/\/.*)*(?:\r?\n\s*)?$)/
const INLINE = /^data:application\/json[^,]*;base64,/

const isWithin = (root: string, path: string): boolean => {
  const steps = relative(root, realpathSync(path))
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps)
}

/** With a `root`, a map outside that folder is unusable. */
export const findMap = (root: string | undefined, file: string, code: string): MapPlace | undefined => {
  const link = LINK.exec(code)?.[2]
  if (link?.startsWith('data:')) {
    if (!INLINE.test(link)) return unusable('is inline, but is not JSON in base64')
    return { base64: link.replace(INLINE, ''), base: file }
  }
  const isAtHand = (path: string | undefined) =>
    path !== undefined && existsSync(path) && (root === undefined || isWithin(root, path))
  const beside = `${file}.map`
  // A "hidden" map lies beside its file, with no link.
  if (link === undefined && !existsSync(beside)) return undefined
  const named = link === undefined ? beside : pathOf(link, file)
  // With `mapRoot`, tsc links to where the map will be served from, but still writes it beside the file.
  const hasMapRoot = !isAtHand(named) && isAtHand(beside) && endsInName(link ?? '', beside)
  if (hasMapRoot) return { path: realpathSync(beside), base: named ?? beside }

  if (named === undefined) return unusable(`${link} is not a local file`)
  const shown = relative('.', named)
  if (!existsSync(named)) return unusable(`${shown} is missing: restore it, or remove the sourceMappingURL comment`)
  if (!isAtHand(named)) return unusable(`${shown} is outside the directory`)
  // A copy of a file still links to the map of the original.
  const owner = named.replace(/(?<=\.[cm]?jsx?)\.map$/, '')
  if (owner !== named && owner !== file && existsSync(owner)) return unusable(`${shown} belongs to another file`)
  const path = realpathSync(named)
  return { path, base: path }
}

const endsInName = (link: string, path: string): boolean => link.endsWith(`/${encodeURI(basename(path))}`)

const pathOf = (link: string, from: string): string | undefined => {
  try {
    return fileURLToPath(new URL(link, pathToFileURL(from)))
  } catch {
    return undefined
  }
}

const parseJson = (bytes: Uint8Array): Partial<EmittedMap> | null => {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return unusable('is not JSON in UTF-8: emit the file again')
  }
}

export const readMap = (place: MapPlace): EmittedMap => {
  const map = parseJson('path' in place ? readFileSync(place.path) : Buffer.from(place.base64, 'base64'))
  const { version, sources, mappings } = map ?? {}
  return version === 3 && Array.isArray(sources) && typeof mappings === 'string' && !/[^a-z\d+/,;]/i.test(mappings)
    ? { ...map, version, sources, mappings }
    : unusable('is not a plain map of version 3, with sources and mappings')
}

const joinMaps = (latest: SourceMap, earlier: EmittedMap): Required<EmittedMap> => {
  const remap = peer('@jridgewell/remapping')
  try {
    return remap([latest, earlier], () => null) as Required<EmittedMap>
  } catch {
    return unusable('has broken mappings: emit the file again')
  }
}

/** From the rewritten code to the first sources. What the mappings do not touch stays as it was written. */
export const composeMaps = (latest: SourceMap, emitted: EmittedMap): EmittedMap => {
  // remapping resolves the names of sources, and reorders them. So it gets their indices for names.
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

/** The comment stays, emptied, so that no line moves. */
export const withoutLink = (code: string): string => code.replace(LINK, (_, start: string) => start.slice(0, 2))

export const withInlineMap = (code: string, map: EmittedMap): string =>
  code.replace(
    LINK,
    (_, start: string, link: string) =>
      start + INLINE.exec(link)![0] + Buffer.from(JSON.stringify(map)).toString('base64')
  )

/** The path of one of a map's sources or, if that is no local file, its URL. */
export const placeOfSource = ({ sourceRoot }: EmittedMap, source: string, base: string): string => {
  const url = (sourceRoot ?? '').replace(/(?<=[^/])$/, '/') + source
  return pathOf(url, base) ?? url
}

/** Moves remarks to the first sources, where the map knows the place. */
export const tracerOf = (map: EmittedMap, base: string): (<R extends Remark>(remark: R) => R) => {
  // Node's types ask for fields that it does not read.
  const lookup = new Lookup(map as SourceMapPayload)
  return (remark) => {
    const entry: Partial<SourceMapping> = lookup.findEntry(remark.line - 1, remark.column - 1)
    const { generatedLine, originalSource, originalLine = 0, originalColumn = 0 } = entry
    if (generatedLine !== remark.line - 1 || !originalSource) return remark
    const place = placeOfSource(map, originalSource, base)
    const file = isAbsolute(place) && !isAbsolute(remark.file) ? relative('.', place) : place
    return { ...remark, file, line: originalLine + 1, column: originalColumn + 1 }
  }
}
