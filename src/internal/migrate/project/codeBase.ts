/** The user's files as a whole: which imports which, and what in them is ts-pattern's. */
import type { Module } from '../../plugin/names/module.js'
import { originsIn } from '../../plugin/names/origins.js'
import { LIBRARY_MODULES } from '../../plugin/names/library.js'
import { openProject, type Project } from '../../plugin/names/project.js'
import { reachOf } from '../../plugin/names/reach.js'
import type { Syntax } from '../../plugin/syntax/nodes.js'
import { SCRIPT } from '../../plugin/syntax/parse.js'
import { remembering } from '../../plugin/names/resolution/disk.js'
import { indexed } from '../indexed.js'
import { wordsIn } from '../words.js'
import { type Manifests, manifestsOf } from './manifests.js'

/**
 * Where an import leads. It is `astray` if it seems to mean the user's own code but does not lead to its source: it is
 * a bundler's alias, or a package of the workspace that is built first. Its names are then looked for in every file.
 */
type Destination = { readonly path: string } | 'package' | 'astray'

export interface CodeBase extends Project, Manifests {
  readonly sources: ReadonlySet<string>
  /** The text of a file without the zeros of UTF-16, so that its imports are found though it cannot be parsed. */
  readonly searchableText: (file: string) => string
  readonly destinationOf: (specifier: string, importer: string) => Destination
  readonly importersOf: (path: string) => ReadonlyArray<string>
  /** The files that have this word, and an import that is astray. */
  readonly strayUsersOf: (name: string) => ReadonlyArray<string>
  /** The files that declare an export of this name. */
  readonly exportersOf: (name: string) => ReadonlyArray<string>
  readonly mayUseTsPattern: (file: string) => boolean
  /** The export of ts-pattern that an expression stands for, such as `'match'` or `'P.union'`, or `''` for them all. */
  readonly tsPatternName: (module: Module, syntax: Syntax) => string | undefined
}

/** Files that hold a script among other things, which the parser cannot read. */
export const HOLDS_SCRIPT = /\.(vue|svelte|astro|mdx)$/

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g
const DECLARED_EXPORT = /\bexport\s+(?:declare\s+)?(?:const\s+enum|const|let|enum|function|type|interface)\s+([\w$]+)/g
const EXPORT_LIST = /\bexport\s*\{([^}]*)\}(?!\s*from)/g

const firstGroups = (text: string, regex: RegExp) => Array.from(text.matchAll(regex), (found) => found[1]!)

export const openCodeBase = (files: ReadonlyArray<string>): CodeBase => {
  const project = openProject()
  const manifests = manifestsOf(project, files)
  const sources = new Set(files.filter((file) => SCRIPT.test(file) || HOLDS_SCRIPT.test(file)))
  const textOf = (file: string) => (project.textAt(file) ?? '').replaceAll('\0', '')

  const destinationOf = (specifier: string, importer: string): Destination => {
    const path = project.resolve(specifier, importer)
    // What git ignores and is imported as a package has been built from source that is somewhere else.
    const isBuilt = path !== undefined && !sources.has(path) && /[\\/](dist|build|lib|out|esm|cjs)[\\/]/.test(path)
    if (path !== undefined && !isBuilt) return { path }
    const isPackage = specifier === 'ts-pattern' || LIBRARY_MODULES.test(specifier) || manifests.isThirdParty(specifier)
    return isPackage ? 'package' : 'astray'
  }

  const destinationsIn = remembering((file: string) =>
    firstGroups(textOf(file), IMPORTED).map((specifier) => destinationOf(specifier, file))
  )
  const exportsIn = (file: string) =>
    [DECLARED_EXPORT, EXPORT_LIST].flatMap((regex) => firstGroups(textOf(file), regex).flatMap(wordsIn))

  const reach = reachOf(project, /^ts-pattern$/)
  const packageHas = (specifier: string, name: string) =>
    specifier === 'ts-pattern' && /^(match|isMatching|P|Pattern|NonExhaustiveError)$/.test(name)
  const originOf = originsIn({ project, enters: reach.mayPassOn, packageHas })

  return {
    ...project,
    ...manifests,
    sources,
    searchableText: textOf,
    destinationOf,
    importersOf: indexed(
      () => sources,
      (file) => destinationsIn(file).flatMap((to) => (typeof to === 'string' ? [] : [to.path]))
    ),
    strayUsersOf: indexed(
      () => sources,
      (file) => (destinationsIn(file).includes('astray') ? wordsIn(textOf(file)) : [])
    ),
    exportersOf: indexed(() => sources, exportsIn),
    mayUseTsPattern: (file) => /['"]ts-pattern['"/]/.test(textOf(file)) || reach.mayImport(textOf(file), file),
    tsPatternName: (module, syntax) => {
      const origin = originOf(module, syntax)
      const isTsPattern = origin?.kind === 'package' && origin.specifier === 'ts-pattern'
      return isTsPattern ? origin.keys.join('.').replace(/^Pattern\b/, 'P') : undefined
    }
  }
}
