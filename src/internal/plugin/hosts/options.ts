/** The options that every host takes: which files to compile, and where remarks go. */
import { isAbsolute, relative, sep } from 'node:path'
import { inspect, types } from 'node:util'
import { INSTALLED } from '../names/resolution/resolver.js'
import { peer } from '../peers.js'
import { type Reported, showRemark } from '../remarks.js'

/**
 * Globs, which start at the working directory, or regular expressions for the full path.
 *
 * @category model
 * @since 0.2.0
 */
export type FileFilter = string | RegExp | ReadonlyArray<string | RegExp>

/**
 * The options of every plugin.
 *
 * @category model
 * @since 0.2.0
 */
export interface PluginOptions {
  /** The files to compile. By default, those of JavaScript, TypeScript, JSX and TSX, and of Vue and Svelte in Vite. */
  readonly include?: FileFilter | undefined
  /** The files to skip even if they are included. By default, those under `node_modules`. */
  readonly exclude?: FileFilter | undefined
  /** `true` prints what was not compiled to standard error, and a function is called with each remark. */
  readonly report?: boolean | ((remark: Reported) => void) | undefined
}

/** The options once they are checked, in the form in which the hosts use them. */
export interface Settings {
  /** `id` is the path with a bundler's query, which names the language of a script that is part of another file. */
  readonly accepts: (path: string, id?: string) => boolean
  readonly isReporting: boolean
  readonly report: (remarks: ReadonlyArray<Reported>) => void
}

/** The files of Vue and Svelte, which are scripts only once their own compilers have run. */
export const COMPONENT = /\.(?:vue|svelte)$/

const SOURCES = /\.(?:[cm]?[jt]sx?|vue|svelte)$/

const refuse = (problem: string, value: unknown): never => {
  throw new TypeError(`unapply-ts: ${problem}, not ${inspect(value)}`)
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

const testOf = (option: string, pattern: unknown): ((path: string) => boolean) => {
  // Unlike `test`, `search` keeps no state in an expression with the flag `g`.
  if (types.isRegExp(pattern)) return (path) => withSlashes(path).search(pattern) >= 0
  if (typeof pattern !== 'string' || pattern === '')
    return refuse(`${option} takes a glob, a regular expression or an array of them`, pattern)
  const matches = peer('picomatch')(withSlashes(pattern), { dot: true })
  const isForFullPath = pattern.startsWith('**') || isAbsolute(pattern)
  return (path) => matches(withSlashes(isForFullPath ? path : relative('.', path)))
}

const isException = (pattern: unknown): pattern is string => typeof pattern === 'string' && /^!(?!\()/.test(pattern)

/** A glob that starts with `!` takes files away from the other patterns, or from all files if there are no others. */
const filterOf = (option: string, filter: FileFilter): ((path: string) => boolean) => {
  const patterns = [filter].flat()
  const wanted = patterns.filter((pattern) => !isException(pattern)).map((pattern) => testOf(option, pattern))
  const exceptions = patterns.filter(isException).map((glob) => testOf(option, glob.slice(1)))
  const wantsAll = wanted.length === 0 && exceptions.length > 0
  return (path) => (wantsAll || wanted.some((test) => test(path))) && !exceptions.some((test) => test(path))
}

export const remarkLine = (remark: Reported): string => `unapply-ts: ${showRemark(remark)}`

const printRemark = (remark: Reported): void => console.warn(remarkLine(remark))

export const settingsOf = (options: PluginOptions = {}): Settings => {
  if (typeof options !== 'object' || options === null) refuse('the options must be an object', options)
  const { include, exclude, report, ...others } = options
  for (const name of Object.keys(others)) refuse('the options are include, exclude and report', name)
  const listener = report === true ? printRemark : (report ?? false)
  if (listener !== false && typeof listener !== 'function') refuse('report takes true, false or a function', report)
  const isIncluded = filterOf('include', include ?? SOURCES)
  const isExcluded = filterOf('exclude', exclude ?? INSTALLED)
  // A missing parser stops the configuration, rather than the first file with a match.
  peer('oxc-parser')
  return {
    accepts: (path, id = path) => [path, id].some(isIncluded) && ![path, id].some(isExcluded),
    isReporting: listener !== false,
    report: (remarks) => {
      if (listener) for (const remark of remarks) listener(remark)
    }
  }
}
