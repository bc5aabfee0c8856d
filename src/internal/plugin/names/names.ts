/** All that the later phases ask about names, for the compiling of one file. */
import type { Syntax } from '../syntax/nodes.js'
import { libraryHas, LIBRARY_MODULES, libraryNameOf, MATCH_MODULES } from './library.js'
import type { Module } from './module.js'
import { type OriginOf, originsIn } from './origins.js'
import { openProject, type Project } from './project.js'
import { type Reach, reachOf } from './reach.js'

/** What the files of one build have in common. It shows the disk at one moment, so each build needs its own. */
export interface Build {
  readonly project: Project
  readonly toMatches: Reach
  readonly toLibraries: Reach
  /**
   * Whether to rely on what the user's other modules hold in their enums and constants. A host that cannot compile a
   * file again when those change must not. Re-exports of the library are followed in any case.
   */
  readonly readsConstants: boolean
}

export const openBuild = ({ readsConstants = true } = {}): Build => {
  const project = openProject()
  const toMatches = reachOf(project, MATCH_MODULES)
  return { project, toMatches, toLibraries: reachOf(project, LIBRARY_MODULES), readsConstants }
}

export interface Names {
  readonly originOf: OriginOf
  /** The library's export that an expression stands for, such as `'M.when'` or `'pipe'`, however it was imported. */
  readonly exportOf: (module: Module, syntax: Syntax) => string | undefined
  /** The specifier of the import that an expression of this file comes from, without a look into any other file. */
  readonly importOf: (module: Module, syntax: Syntax) => string | undefined
  /** The paths of the modules on which the answers so far depend. */
  readonly dependencies: ReadonlySet<string>
}

export const namesIn = ({ project, toLibraries, readsConstants }: Build): Names => {
  const dependencies = new Set<string>()
  const following = (isWanted: (path: string) => boolean): OriginOf => {
    const enters = (path: string) => {
      if (!isWanted(path)) return false
      dependencies.add(path)
      return true
    }
    return originsIn({ project, enters, packageHas: libraryHas })
  }
  // Every call in a file is asked about, so this one reads only the modules that may pass on the library.
  const libraryOriginOf = following(toLibraries.mayPassOn)
  const anyOriginOf = following(() => true)
  const originInThisFile = following(() => false)
  const exported = new WeakMap<Syntax, string | undefined>()

  const originWithoutOtherConstants: OriginOf = (module, syntax) => {
    const origin = libraryOriginOf(module, syntax)
    return origin?.kind === 'package' || origin?.module === module ? origin : undefined
  }

  return {
    originOf: readsConstants ? anyOriginOf : originWithoutOtherConstants,
    exportOf: (module, syntax) => {
      if (!exported.has(syntax)) exported.set(syntax, libraryNameOf(libraryOriginOf(module, syntax)))
      return exported.get(syntax)
    },
    importOf: (module, syntax) => {
      const origin = originInThisFile(module, syntax)
      return origin?.kind === 'package' ? origin.specifier : undefined
    },
    dependencies
  }
}
