/**
 * Compiling for a host that does not say when its builds start and end, and hands over files for as long as it runs.
 *
 * A build for each file would read the same modules again and again. So the files of one burst share a build, and a
 * result is made again if a module that it rests on has changed meanwhile.
 */
import { type Build, openBuild } from '../names/names.js'
import { openDisk } from '../names/resolution/disk.js'
import { transformFile } from '../transform.js'
import type { Transformed } from '../transformed.js'
import { type Compile, compilerFor } from './agreement.js'

const BURST_MILLISECONDS = 1000

const bursts = (readsConstants: boolean) => {
  let build: Build | undefined
  let openedAt = 0
  const renew = (): Build => {
    openedAt = performance.now()
    build = openBuild({ readsConstants })
    return build
  }
  return { renew, current: () => (build && performance.now() - openedAt < BURST_MILLISECONDS ? build : renew()) }
}

const isOutdated = ({ dependencies }: Transformed, { project }: Build): boolean => {
  if (dependencies.length === 0) return false
  const now = openDisk()
  return dependencies.some((path) => project.textAt(path) !== now.textAt(path))
}

/** For a host that compiles a file again when one of its dependencies changes. */
export const compilerWithConstants = (): Compile => {
  const { current, renew } = bursts(true)
  return async (code, file, resolveInHost) => {
    const build = current()
    const result = await compilerFor(build)(code, file, resolveInHost)
    return isOutdated(result, build) ? compilerFor(renew())(code, file, resolveInHost) : result
  }
}

/** For a host that does not, or in which a test may replace a module. */
export const compilerWithoutConstants = (): ((code: string, file: string) => Transformed) => {
  const { current, renew } = bursts(false)
  return (code, file) => {
    const build = current()
    const result = transformFile(code, file, build)
    return isOutdated(result, build) ? transformFile(code, file, renew()) : result
  }
}
