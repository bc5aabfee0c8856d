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
  /** The package.json in `folder` or in the nearest folder above it. */
  readonly nearestManifest: (folder: string) => Manifest | undefined
  /** The real folder of the package that an import in `folder` means by `name`. */
  readonly folderOf: (name: string, folder: string) => string | undefined
}

export const packagesOn = (disk: Disk): Packages => {
  const manifestIn = remembering((folder): Manifest | undefined => {
    const path = disk.fileAt(join(folder, 'package.json'))
    if (path === undefined) return undefined
    // Node and the bundlers accept a byte order mark, which trimming removes.
    return unlessItThrows(() => ({ ...JSON.parse(disk.textAt(path)!.trim()), folder }))
  })

  const nearestManifest: Packages['nearestManifest'] = remembering(
    (folder) => manifestIn(folder) ?? (dirname(folder) === folder ? undefined : nearestManifest(dirname(folder)))
  )

  const searchFor = remembering((name) => {
    const upwardsFrom: (folder: string) => string | undefined = remembering((folder) => {
      const installed = join(folder, 'node_modules')
      const found = disk.isFolder(installed) ? disk.realPathOf(join(installed, name)) : undefined
      return found ?? (dirname(folder) === folder ? undefined : upwardsFrom(dirname(folder)))
    })
    return upwardsFrom
  })

  return { manifestIn, nearestManifest, folderOf: (name, folder) => searchFor(name)(folder) }
}

/** These conditions choose only the format of a module, so all of them are taken to hold. */
const FORMAT_CONDITIONS = ['module', 'import', 'require']

/** A subpath, a `#` import, an index of an array, or `types`, which no host uses. */
const NOT_A_CONDITION = /^[.#\d]|^types/

const conditionsIn = (map: unknown): ReadonlyArray<string> => {
  if (typeof map !== 'object' || map === null) return []
  return Object.entries(map).flatMap(([key, inner]) =>
    NOT_A_CONDITION.test(key) ? conditionsIn(inner) : [key, ...conditionsIn(inner)]
  )
}

/** Gives the target only if no condition such as `browser` changes it, since only the host knows which ones hold. */
const settledTarget = (map: unknown, targets: (conditions: ReadonlyArray<string>) => Array<string>) => {
  const targetWith = (...more: Array<string>) => unlessItThrows(() => targets([...FORMAT_CONDITIONS, ...more])[0])
  const target = targetWith()
  const conditions = [...new Set(conditionsIn(map))]
  const isSettled = targetWith(...conditions) === target && conditions.every((one) => targetWith(one) === target)
  return isSettled ? target : undefined
}

/** Where `exports` leads. `subpath` is what follows the name of the package and its slash. */
export const exportedTarget = (map: PathConditions, subpath: string): string | undefined =>
  settledTarget(map, (conditions) => peer('resolve-pkg-maps').resolveExports(map, subpath, conditions))

/** Where `imports` leads a specifier that starts with `#`. */
export const importedTarget = (map: PathConditionsMap, specifier: string): string | undefined =>
  settledTarget(map, (conditions) => peer('resolve-pkg-maps').resolveImports(map, specifier, conditions))
