/** The `paths` and the `baseUrl` of the tsconfig.json or jsconfig.json that a file belongs to. */
import { dirname, join, resolve } from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'
import { peer } from '../../peers.js'
import { type Disk, remembering, unlessItThrows } from './disk.js'

/** The paths that a specifier may stand for, in the order in which TypeScript tries them. */
export type Aliases = (specifier: string) => ReadonlyArray<string>

interface Config {
  readonly aliases: Aliases
  readonly includes: (file: string) => boolean
  readonly references: ReadonlyArray<string>
}

const NO_ALIASES: Aliases = () => []

const readConfig = (path: string): Config => {
  const { createFilesMatcher, createPathsMatcher, parseTsconfig } = peer('get-tsconfig')
  const found: TsConfigResult = { path, config: parseTsconfig(path) }
  // A configuration includes no component, and no JavaScript without `allowJs`, so these are also tried as `.ts`.
  const asTypeScript = (file: string) => file.replace(/\.(?:[cm]?js|jsx|vue|svelte)$/, '.ts')
  // Unless it is told, get-tsconfig writes a file to find out whether paths are case-sensitive.
  const isCaseSensitive = true
  const includes = createFilesMatcher(found, isCaseSensitive)
  return {
    aliases: remembering(createPathsMatcher(found) ?? NO_ALIASES),
    includes: (file) => (includes(file) ?? includes(asTypeScript(file))) !== undefined,
    references: (found.config.references ?? []).map((reference) => resolve(dirname(path), reference.path))
  }
}

/** A configuration that cannot be read gives no aliases. The host or the compiler will report it. */
export const aliasesOn = (disk: Disk): ((file: string) => Aliases) => {
  const configAt = remembering((path) => unlessItThrows(() => readConfig(path)))

  const nearestTo: (folder: string) => Config | undefined = remembering((folder) => {
    const path = disk.fileAt(join(folder, 'tsconfig.json')) ?? disk.fileAt(join(folder, 'jsconfig.json'))
    if (path !== undefined) return configAt(path)
    return dirname(folder) === folder ? undefined : nearestTo(dirname(folder))
  })

  const referencedBy = ({ references }: Config): ReadonlyArray<Config> =>
    references.flatMap((path) => configAt(disk.isFolder(path) ? join(path, 'tsconfig.json') : path) ?? [])

  return remembering((file) => {
    const nearest = nearestTo(dirname(file))
    if (nearest === undefined) return NO_ALIASES
    // The tsconfig.json of Vite's templates only refers to others, which divide the files between them.
    const owner = referencedBy(nearest).find((config) => config.includes(file)) ?? nearest
    return owner.aliases
  })
}
