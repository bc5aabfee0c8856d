/** What package.json says: where a package is, and where its `exports` and `imports` lead. */
import { dirname, join } from 'node:path'
import type { PathConditions, PathConditionsMap } from 'resolve-pkg-maps'
import { peer } from '../../peers.js'
import { type Disk, remembering, unlessItThrows } from './disk.js'

interface Manifest {
  readonly folder: string
  readonly name?: string
  readonly main?: string
  readonly module?: string
  readonly exports?: PathConditions
  readonly imports?: PathConditionsMap
}

export interface Packages {
  readonly manifestIn: (folder: string) => Manifest | undefined
  /** That of the package which a folder is part of. */
  readonly manifestOver: (folder: string) => Manifest | undefined
  /** The real folder of the package that an import in `folder` means by `name`. */
  readonly folderOf: (name: string, folder: string) => string | undefined
}

export const packagesOn = (disk: Disk): Packages => {
  const manifestIn = remembering((folder): Manifest | undefined => {
    const path = disk.fileAt(join(folder, 'package.json'))
    // Node and the bundlers accept a byte order mark, which trimming removes.
    return path === undefined ? undefined : unlessItThrows(() => ({ ...JSON.parse(disk.textAt(path)!.trim()), folder }))
  })

  const manifestOver: Packages['manifestOver'] = remembering(
    (folder) => manifestIn(folder) ?? (dirname(folder) === folder ? undefined : manifestOver(dirname(folder)))
  )

  const searchFor = remembering((name) => {
    const from: (folder: string) => string | undefined = remembering((folder) => {
      const installed = join(folder, 'node_modules')
      const found = disk.isFolder(installed) ? disk.realPathOf(join(installed, name)) : undefined
      return found ?? (dirname(folder) === folder ? undefined : from(dirname(folder)))
    })
    return from
  })

  return { manifestIn, manifestOver, folderOf: (name, folder) => searchFor(name)(folder) }
}

/** Which of these holds decides only the format of a module. */
const FORMATS = ['module', 'import', 'require']

const conditionsIn = (map: unknown): ReadonlyArray<string> =>
  typeof map === 'object' && map !== null
    ? Object.entries(map).flatMap(([key, inner]) => [
        ...(/^[.#\d]|^types/.test(key) ? [] : [key]),
        ...conditionsIn(inner)
      ])
    : []

/** A target that depends on a condition such as `browser` is unknown, since only the host knows its conditions. */
const settledTarget = (map: unknown, targets: (conditions: ReadonlyArray<string>) => Array<string>) => {
  const targetWith = (...more: Array<string>) => unlessItThrows(() => targets([...FORMATS, ...more])[0])
  const target = targetWith()
  const conditions = [...new Set(conditionsIn(map))]
  const isSettled = targetWith(...conditions) === target && conditions.every((one) => targetWith(one) === target)
  return isSettled ? target : undefined
}

/** `subpath` is what follows the name of the package and its slash. */
export const exportedTarget = (map: PathConditions, subpath: string): string | undefined =>
  settledTarget(map, (conditions) => peer('resolve-pkg-maps').resolveExports(map, subpath, conditions))

export const importedTarget = (map: PathConditionsMap, specifier: string): string | undefined =>
  settledTarget(map, (conditions) => peer('resolve-pkg-maps').resolveImports(map, specifier, conditions))
