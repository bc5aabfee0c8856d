/** Finds and reads the source map of an emitted file, and edits the `sourceMappingURL` comment that links to it. */
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, isAbsolute, relative, sep } from 'node:path'
import { type EmittedMap, localPathOf, unusable } from './sourceMaps.js'

/** A map that has been found but not read yet: a file of its own, or data in the link. */
export type FoundMap = ({ readonly path: string } | { readonly base64: string }) & {
  /** The file to which the names of the map's sources are relative. */
  readonly base: string
}

/** Captures the start of the comment and its URL. A match that code follows would be text in a string, not a link. */
const LINK = /(\/[/*][#@] sourceMappingURL=)([^\s'"`*]+)(?=(?:[ \t]*\*\/)?[ \t]*(?:(?:\r?\n)+\/\/.*)*(?:\r?\n\s*)?$)/
const INLINE = /^data:application\/json[^,]*;base64,/

const isWithin = (root: string, path: string): boolean => {
  const fromRoot = relative(root, realpathSync(path))
  return fromRoot.split(sep)[0] !== '..' && !isAbsolute(fromRoot)
}

const endsInName = (link: string, path: string): boolean => link.endsWith(`/${encodeURI(basename(path))}`)

/** A copy of a file still links to the map of the original. */
const belongsToAnotherFile = (mapPath: string, file: string): boolean => {
  const owner = mapPath.replace(/(?<=\.[cm]?jsx?)\.map$/, '')
  return owner !== mapPath && owner !== file && existsSync(owner)
}

/**
 * Finds the map of `file`, whose text is `code`. It throws `UnusableMap` if the link leads to no map that may be
 * changed. With a `root`, that includes a map outside that folder.
 */
export const findMap = (file: string, code: string, root?: string): FoundMap | undefined => {
  const link = LINK.exec(code)?.[2]
  if (link?.startsWith('data:')) {
    if (!INLINE.test(link)) return unusable('is inline, but is not JSON in base64')
    return { base64: link.replace(INLINE, ''), base: file }
  }
  const isUsable = (path: string | undefined) =>
    path !== undefined && existsSync(path) && (root === undefined || isWithin(root, path))
  const beside = `${file}.map`
  // A "hidden" map lies beside its file, with no link.
  if (link === undefined && !existsSync(beside)) return undefined
  const named = link === undefined ? beside : localPathOf(link, file)
  // With `mapRoot`, tsc links to where the map will be served from, but still writes it beside the file.
  const hasMapRoot = !isUsable(named) && isUsable(beside) && endsInName(link ?? '', beside)
  if (hasMapRoot) return { path: realpathSync(beside), base: named ?? beside }

  if (named === undefined) return unusable(`${link} is not a local file`)
  const shown = relative('.', named)
  if (!existsSync(named)) return unusable(`${shown} is missing: restore it, or remove the sourceMappingURL comment`)
  if (!isUsable(named)) return unusable(`${shown} is outside the directory`)
  if (belongsToAnotherFile(named, file)) return unusable(`${shown} belongs to another file`)
  const path = realpathSync(named)
  return { path, base: path }
}

const parseJson = (bytes: Uint8Array): Partial<EmittedMap> | null => {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return unusable('is not JSON in UTF-8: emit the file again')
  }
}

const NOT_IN_MAPPINGS = /[^a-z\d+/,;]/i

export const readMap = (found: FoundMap): EmittedMap => {
  const map = parseJson('path' in found ? readFileSync(found.path) : Buffer.from(found.base64, 'base64'))
  const { version, sources, mappings } = map ?? {}
  const hasMappings = typeof mappings === 'string' && !NOT_IN_MAPPINGS.test(mappings)
  return version === 3 && Array.isArray(sources) && hasMappings
    ? { ...map, version, sources, mappings }
    : unusable('is not a plain map of version 3, with sources and mappings')
}

const inBase64 = (map: object): string => Buffer.from(JSON.stringify(map)).toString('base64')

/** Empties the comment that holds the link. The comment itself stays, so that no line moves. */
const withoutLink = (code: string): string => code.replace(LINK, (_, start: string) => start.slice(0, 2))

/** Adds `map` as a last line, in place of any link that `code` has. */
export const appendInlineMap = (code: string, map: object): string =>
  `${withoutLink(code)}\n//# sourceMappingURL=data:application/json;base64,${inBase64(map)}\n`

/** Replaces the data in the link. `code` must have an inline map already. */
export const replaceInlineMap = (code: string, map: EmittedMap): string =>
  code.replace(LINK, (_, start: string, link: string) => start + INLINE.exec(link)![0] + inBase64(map))
