/** Checks that the modules which the plugin has read for a file are the ones that the host will bundle. */
import { resolve } from 'node:path'
import type { Build } from '../names/names.js'
import { specifiersIn } from '../names/reach.js'
import { remembering } from '../names/resolution/disk.js'
import { transformFile } from '../transform.js'
import type { Transformed } from '../transformed.js'
import { withoutQuery } from './requests.js'

/** Finds the file that the host bundles for an import. If there is none, it may give `undefined` or reject. */
export type HostResolver = (specifier: string, importer: string) => Promise<string | undefined>

/** Compiles one file. */
export type Compile = (code: string, file: string, resolveInHost: HostResolver) => Promise<Transformed>

/** An import that the plugin has followed to `path`. */
interface FollowedImport {
  readonly specifier: string
  readonly importer: string
  readonly path: string
}

/** The imports, in the file and in its dependencies, that lead to one of those dependencies. */
const followedImports = (
  { project }: Build,
  code: string,
  file: string,
  { dependencies }: Transformed
): ReadonlyArray<FollowedImport> => {
  const read = new Set(dependencies)
  const followedIn = (importer: string, text: string) =>
    specifiersIn(text).flatMap((specifier) => {
      const path = project.resolve(specifier, importer)
      return path !== undefined && read.has(path) ? [{ specifier, importer, path }] : []
    })
  return [...followedIn(file, code), ...dependencies.flatMap((path) => followedIn(path, project.textAt(path) ?? ''))]
}

/**
 * A host may lead an import elsewhere than TypeScript does, by an alias or by an extension for one platform. Such a
 * file is compiled again, without following that import. Where the host does not say which file it takes, as for an
 * external module, the import is followed to the library but not to constants.
 */
export const compilerFor = (build: Build): Compile => {
  const answersFor = remembering(() => new Map<string, Promise<string | undefined>>())

  const pathInHost = ({ specifier, importer }: FollowedImport, resolveInHost: HostResolver) => {
    const answers = answersFor(importer)
    const asPath = (found: string | undefined) => found && resolve(withoutQuery(found))
    if (!answers.has(specifier)) {
      const answer = resolveInHost(specifier, importer).then(asPath, () => undefined)
      answers.set(specifier, answer)
    }
    return answers.get(specifier)!
  }

  return async (code, file, resolveInHost) => {
    const result = transformFile(code, file, build)
    if (result.map === null) return result
    const followed = followedImports(build, code, file, result)
    const pathsInHost = await Promise.all(followed.map((one) => pathInHost(one, resolveInHost)))
    if (followed.every(({ path }, index) => pathsInHost[index] === path)) return result

    const leadsElsewhere = ({ path }: FollowedImport, index: number) =>
      pathsInHost[index] !== undefined && pathsInHost[index] !== path
    const wrongPaths = followed.filter(leadsElsewhere).map(({ path }) => path)
    const moduleAt = (path: string) => (wrongPaths.includes(path) ? undefined : build.project.moduleAt(path))
    return transformFile(code, file, { ...build, project: { ...build.project, moduleAt }, readsConstants: false })
  }
}
