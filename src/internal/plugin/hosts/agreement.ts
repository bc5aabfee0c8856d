/** Keeps what the plugin believes of other modules in line with what the host will put in the program. */
import { resolve } from 'node:path'
import type { Build } from '../names/names.js'
import { specifiersIn } from '../names/reach.js'
import { transformFile } from '../transform.js'
import type { Transformed } from '../transformed.js'
import { withoutQuery } from './requests.js'

/** The file that the host bundles for an import. It may also fail, if there is none. */
export type HostResolver = (specifier: string, importer: string) => Promise<string | undefined>

/** Compiles one file. */
export type Compile = (code: string, file: string, resolveInHost: HostResolver) => Promise<Transformed>

/**
 * A host may lead an import elsewhere than TypeScript does, by an alias or by an extension for one platform. A file for
 * which it does is compiled without the constants of other modules, since those would come from the wrong file.
 */
export const compilerFor = (build: Build): Compile => {
  const { project } = build
  const answers = new Map<string, Promise<boolean>>()

  const agreesOn = (specifier: string, importer: string, path: string, resolveInHost: HostResolver) => {
    const key = `${importer}\n${specifier}`
    const isSame = (found: string | undefined) => found !== undefined && resolve(withoutQuery(found)) === path
    if (!answers.has(key))
      answers.set(
        key,
        resolveInHost(specifier, importer).then(isSame, () => false)
      )
    return answers.get(key)!
  }

  return async (code, file, resolveInHost) => {
    const result = transformFile(code, file, build)
    if (result.map === null || !build.readsConstants) return result
    const read = new Set(result.dependencies)
    const checksIn = (importer: string, text: string) =>
      specifiersIn(text).flatMap((specifier) => {
        const path = project.resolve(specifier, importer)
        return path !== undefined && read.has(path) ? [agreesOn(specifier, importer, path, resolveInHost)] : []
      })
    const ofOthers = result.dependencies.flatMap((path) => checksIn(path, project.textAt(path) ?? ''))
    const agreements = await Promise.all([...checksIn(file, code), ...ofOthers])
    return agreements.includes(false) ? transformFile(code, file, { ...build, readsConstants: false }) : result
  }
}
