/** The loader for webpack, Rspack and Turbopack. */
import { isUtf8 } from 'node:buffer'
import { dirname } from 'node:path'
import type { SectionedSourceMapInput } from '@jridgewell/trace-mapping'
import { openBuild } from '../names/names.js'
import { peer } from '../peers.js'
import { reportOf } from '../remarks.js'
import { type Compile, compilerFor, type HostResolver } from './agreement.js'
import { compilerWithConstants } from './builds.js'
import { COMPONENT, type PluginOptions, remarkLine, type Settings, settingsOf } from './options.js'
import { asksForData } from './requests.js'
import { composeMaps, type EmittedMap, tracerOf } from './sourceMaps.js'

/** What the loader uses of its context. Turbopack has neither a module nor a compilation. */
export interface LoaderContext {
  readonly resourcePath: string
  readonly resourceQuery?: string
  readonly loaders?: ReadonlyArray<{ readonly path?: string }>
  readonly _module?: { readonly type?: string }
  readonly _compilation?: object
  getOptions(): PluginOptions
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
  addDependency(path: string): void
  cacheable(isCacheable: boolean): void
  emitWarning(warning: Error): void
  async(): (error: Error | null, code?: string | Uint8Array, map?: unknown, meta?: unknown) => void
}

/** The loaders that were the way to import a file as data before asset modules. */
const DATA_LOADER = /[\\/](?:raw|url|file)-loader[\\/]/

const isCode = ({ resourcePath, resourceQuery = '', loaders = [], _module }: LoaderContext): boolean => {
  const isAsset = _module?.type?.startsWith('asset') || loaders.some(({ path = '' }) => DATA_LOADER.test(path))
  return !isAsset && !asksForData(resourceQuery) && !COMPONENT.test(resourcePath)
}

const compilersByCompilation = /*#__PURE__*/ new WeakMap<object, Compile>()
const compilerForTurbopack = /*#__PURE__*/ compilerWithConstants()

const compilerIn = ({ _compilation }: LoaderContext): Compile => {
  if (!_compilation) return compilerForTurbopack
  if (!compilersByCompilation.has(_compilation)) compilersByCompilation.set(_compilation, compilerFor(openBuild()))
  return compilersByCompilation.get(_compilation)!
}

const knownSettings = /*#__PURE__*/ new WeakMap<PluginOptions, Settings>()

const settingsFor = (options: PluginOptions): Settings => {
  if (!knownSettings.has(options)) knownSettings.set(options, settingsOf(options))
  return knownSettings.get(options)!
}

/** The host prints a warning's stack, which would say nothing about the user's code. */
const warningOf = (message: string): Error => Object.assign(new Error(message), { stack: '' })

interface Compiled {
  readonly code: string
  readonly map: object
}

/** A loader hands on its map as an object or as JSON, whole or in sections. */
const plainMapOf = (map: unknown): EmittedMap => {
  const { FlattenMap, encodedMap } = peer('@jridgewell/trace-mapping')
  return encodedMap(new FlattenMap(map as SectionedSourceMapInput))
}

/** Gives `undefined` if the file stays as it is. `earlierMap` is from the loader before this one. */
const compileResource = async (
  context: LoaderContext,
  bytes: Uint8Array,
  earlierMap: unknown
): Promise<Compiled | undefined> => {
  const { resourcePath } = context
  const options = context.getOptions()
  const { accepts, isReporting, report } = settingsFor(options)
  if (!accepts(resourcePath) || !isCode(context) || !isUtf8(bytes)) return undefined

  const resolveInHost: HostResolver = async (specifier, importer) =>
    (await context.getResolve({ dependencyType: 'esm' })(dirname(importer), specifier)) || undefined
  const result = await compilerIn(context)(new TextDecoder().decode(bytes), resourcePath, resolveInHost)
  for (const path of result.dependencies) context.addDependency(path)

  const found = isReporting ? reportOf(result) : []
  if (result.map === null && found.length === 0) return undefined
  const earlier = earlierMap ? plainMapOf(earlierMap) : undefined
  const remarks = earlier && found.length > 0 ? found.map(tracerOf(earlier, resourcePath)) : found
  if (options.report === true) {
    // The host repeats these warnings when it takes the file from its cache.
    for (const remark of remarks) context.emitWarning(warningOf(remarkLine(remark)))
  } else if (remarks.length > 0) {
    // The user's function is called only when the loader runs, so this file must stay out of the cache.
    context.cacheable(false)
    report(remarks)
  }
  if (result.map === null) return undefined
  const map = earlier ? composeMaps(result.map, earlier) : result.map
  // Turbopack drops a map that does not name its file.
  return { code: result.code, map: { ...map, file: resourcePath } }
}

/** `map` and `meta` are what the loader before this one gave, if there is one. */
export const runLoader = (context: LoaderContext, bytes: Uint8Array, map: unknown, meta: unknown): void => {
  const finish = context.async()
  compileResource(context, bytes, map).then(
    (compiled) => (compiled ? finish(null, compiled.code, compiled.map) : finish(null, bytes, map, meta)),
    finish
  )
}
