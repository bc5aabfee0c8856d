/**
 * Compiling for a host that does not say when its builds start and end, and hands over files for as long as it runs.
 *
 * A build for each file would read the same modules again and again. So the files of one burst share a build, and a
 * file is compiled again if one of its dependencies has changed since that build read it.
 */
import { type Build, openBuild } from '../names/names.js'
import { openDisk } from '../names/resolution/disk.js'
import { transformFile } from '../transform.js'
import type { Transformed } from '../transformed.js'
import { type Compile, compilerFor } from './agreement.js'

const BURST_MILLISECONDS = 1000

interface SharedBuild {
  /** The build of this burst, or a new one if the burst is over. */
  readonly current: () => Build
  /** Opens a new build, which starts a new burst. */
  readonly renew: () => Build
}

const sharedBuild = (options: { readonly readsConstants: boolean }): SharedBuild => {
  let build: Build | undefined
  let openedAt = 0
  const renew = (): Build => {
    openedAt = performance.now()
    build = openBuild(options)
    return build
  }
  const current = (): Build => (build && performance.now() - openedAt < BURST_MILLISECONDS ? build : renew())
  return { current, renew }
}

const isOutdated = ({ dependencies }: Transformed, { project }: Build): boolean => {
  if (dependencies.length === 0) return false
  const now = openDisk()
  return dependencies.some((path) => project.textAt(path) !== now.textAt(path))
}

/** Reads constants from other modules. That is safe if the host compiles a file again when a dependency changes. */
export const compilerWithConstants = (): Compile => {
  const { current, renew } = sharedBuild({ readsConstants: true })
  return async (code, file, resolveInHost) => {
    const build = current()
    const result = await compilerFor(build)(code, file, resolveInHost)
    return isOutdated(result, build) ? compilerFor(renew())(code, file, resolveInHost) : result
  }
}

/** Reads no constants from other modules: for a host that does not watch dependencies, or lets a test mock them. */
export const compilerWithoutConstants = (): ((code: string, file: string) => Transformed) => {
  const { current, renew } = sharedBuild({ readsConstants: false })
  return (code, file) => {
    const build = current()
    const result = transformFile(code, file, build)
    return isOutdated(result, build) ? transformFile(code, file, renew()) : result
  }
}
