/** What the `package.json` files say: of the user's own packages, and of those that are installed. */
import { isBuiltin } from 'node:module'
import { basename, dirname, join } from 'node:path'
import type { Project } from '../../plugin/names/project.js'
import { remembering } from '../../plugin/names/resolution/disk.js'
import { foldersRound } from './listing.js'

type Ranges = Readonly<Record<string, string>>

interface Manifest {
  readonly name?: string
  readonly version?: string
  readonly type?: string
  readonly dependencies?: Ranges
  readonly devDependencies?: Ranges
  readonly peerDependencies?: Ranges
}

export interface Manifests {
  /** Whether a specifier names someone else's package, as opposed to an alias or a package of the workspace. */
  readonly isThirdParty: (specifier: string) => boolean
  /** Whether the package that `importer` means by `specifier` is installed, and depends on ts-pattern. */
  readonly usesTsPattern: (specifier: string, importer: string) => boolean
  /** The version of a package that `importer` gets or, if none is installed, the range that it asks for. */
  readonly versionOf: (name: string, importer: string) => string | undefined
  readonly isInEsmPackage: (file: string) => boolean
}

/** `@scope/name` for `@scope/name/path`. */
const packageOf = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

const rangesIn = (manifest: Manifest): Ranges => ({
  ...manifest.peerDependencies,
  ...manifest.devDependencies,
  ...manifest.dependencies
})

export const manifestsOf = (project: Project, files: ReadonlyArray<string>): Manifests => {
  const manifestIn = remembering((folder: string): Manifest | undefined => {
    try {
      // `trim` also takes off a byte order mark.
      return JSON.parse(project.textAt(join(folder, 'package.json'))?.trim() ?? 'null') ?? undefined
    } catch {
      // Templates and the fixtures of tests have manifests that are not JSON.
      return undefined
    }
  })
  const manifestsRound = (file: string, under = '') =>
    foldersRound(dirname(file)).flatMap((folder) => manifestIn(join(folder, under)) ?? [])
  const installed = (name: string, importer: string) => manifestsRound(importer, join('node_modules', name))[0]

  const own = files.flatMap((file) => (basename(file) === 'package.json' && manifestIn(dirname(file))) || [])
  const thirdParties = new Set(own.flatMap((manifest) => Object.keys(rangesIn(manifest))))
  for (const { name = '' } of own) thirdParties.delete(name)

  return {
    isThirdParty: (specifier) => isBuiltin(specifier) || thirdParties.has(packageOf(specifier)),
    usesTsPattern: (specifier, importer) => {
      const { dependencies, peerDependencies } = installed(packageOf(specifier), importer) ?? {}
      return 'ts-pattern' in { ...dependencies, ...peerDependencies }
    },
    versionOf: (name, importer) => {
      const asked = manifestsRound(importer).flatMap((manifest) => rangesIn(manifest)[name] ?? [])
      return installed(name, importer)?.version ?? asked[0]
    },
    isInEsmPackage: (file) => manifestsRound(file)[0]?.type === 'module'
  }
}

/** Whether a version, or the lowest of a range, comes before `major.minor`. A tag such as `latest` does not. */
export const isOlderThan = (major: number, minor: number, version: string | undefined): boolean => {
  const [, first, second = '0'] = /^[\^~>=v\s]*(\d+)(?:\.(\d+))?/.exec(version ?? '') ?? []
  return Number(first) < major || (Number(first) === major && Number(second) < minor)
}
