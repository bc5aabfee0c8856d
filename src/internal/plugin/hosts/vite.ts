/** The plugin for Vite: its builds, its development server and Vitest. */
import { resolve } from 'node:path'
import type { TransformPluginContext } from 'rollup'
import type { DepOptimizationOptions, Plugin, ViteDevServer } from 'vite'
import { type Build, openBuild } from '../names/names.js'
import { INSTALLED } from '../names/resolution/resolver.js'
import { reportOf } from '../remarks.js'
import { SCRIPT } from '../syntax/parse.js'
import { type Compile, compilerFor } from './agreement.js'
import { placeInComponent } from './components.js'
import { COMPONENT, type PluginOptions, settingsOf } from './options.js'
import type { RollupPlugin } from './plugins.js'
import { asksForData, withoutQuery } from './requests.js'
import { cacheHookOf, compileInRollup, hookFilterOf, isCode, outcomeOf, type TransformOptions } from './rollup.js'

interface VitestHooks {
  readonly configureVitest: (context: { readonly vitest: Vitest }) => void
}

interface Vitest {
  readonly config: { readonly coverage: { readonly enabled: boolean } }
}

type Context = TransformPluginContext & { readonly environment?: { readonly name: string } }

const COMPONENT_ID = /\.(?:vue|svelte)(?:\?|$)/
/** A component's styles and custom blocks are modules too. */
const OTHER_BLOCK = /[?&]type=(?!script|template)/

const HELPERS = 'unapply-ts/compiled'

/**
 * The server bundles the packages that it finds in the source before it starts, and reloads the page if it meets another
 * later. Only compiled code imports the helpers, so the server is told of them. A linked package is not bundled at all.
 */
const configToBundleHelpers = ({ exclude = [] }: DepOptimizationOptions = {}) => {
  const isBundled = INSTALLED.test(__dirname) && !exclude.includes('unapply-ts') && !exclude.includes(HELPERS)
  return isBundled ? { optimizeDeps: { include: [HELPERS] } } : undefined
}

/** When an import changes, the server by itself keeps the importer's code and only renews the URLs in it. */
const invalidate = (server: ViteDevServer, id: string): void => {
  // Vite 5 has one graph, on the server itself.
  const owners = Object.values(server.environments ?? { server })
  for (const { moduleGraph } of owners) {
    const module = moduleGraph.getModuleById(id)
    if (module) moduleGraph.invalidateModule(module)
  }
}

export const vitePlugin = (options?: PluginOptions): RollupPlugin => {
  const { accepts, isReporting, report } = settingsOf(options)
  let server: ViteDevServer | undefined
  let vitest: Vitest | undefined
  let isTesting = false
  let build: Build | undefined
  /** Each environment resolves imports in its own way. */
  const compilers = new Map<string | undefined, Compile>()
  /** For each module that the plugin has read, the ids of the modules whose compiled code depends on it. */
  const dependentsOf = new Map<string, Set<string>>()

  const discardBuild = () => {
    build = undefined
    compilers.clear()
  }

  const compileModule = async (context: Context, code: string, id: string, isComponent: boolean) => {
    // A test may mock the module that holds a constant.
    build ??= openBuild({ readsConstants: !isTesting })
    // A change on disk may discard `build` while this module is being compiled.
    const current = build
    const environment = context.environment?.name
    if (!compilers.has(environment)) compilers.set(environment, compilerFor(current))
    const result = await compileInRollup(context, compilers.get(environment)!, code, id)
    for (const path of result.dependencies) {
      const dependents = dependentsOf.get(path) ?? new Set<string>()
      dependentsOf.set(path, dependents.add(id))
    }
    if (isReporting) {
      const path = withoutQuery(id)
      // A script in a page keeps its query, since its lines are not those of the page.
      const file = SCRIPT.test(path) ? path : id
      const remarks = reportOf(result).map((remark) => ({ ...remark, file }))
      report(isComponent ? placeInComponent(remarks, path, current) : remarks)
    }
    return outcomeOf(result)
  }

  const transformOf = (isComponent: boolean) =>
    function (this: unknown, code: string, id: string, transformOptions?: TransformOptions) {
      const path = withoutQuery(id)
      // Coverage would count the branches of the generated code as the user's.
      if (vitest?.config.coverage.enabled) return null
      if (COMPONENT.test(path) !== isComponent || !accepts(path, id)) return null
      const isScript = isComponent ? !asksForData(id) && !OTHER_BLOCK.test(id) : isCode(id, transformOptions)
      if (!isScript) return null
      // Vite gives a hook the context that Rollup would.
      return compileModule(this as Context, code, id, isComponent)
    }

  const scripts: Plugin = {
    name: 'unapply-ts',
    // Vite builds with Rollup up to version 7.
    ...cacheHookOf(isReporting),
    buildStart: discardBuild,
    watchChange: (path) => {
      discardBuild()
      if (server) for (const id of dependentsOf.get(resolve(path)) ?? []) invalidate(server, id)
    },
    transform: { order: 'pre', filter: hookFilterOf(options), handler: transformOf(false) }
  }

  const components: Plugin = {
    name: 'unapply-ts:components',
    transform: { filter: { id: COMPONENT_ID }, handler: transformOf(true) }
  }

  // Scripts are compiled before all other plugins, and components after those of Vue and Svelte. A plugin has only
  // one `transform`, so `applyToEnvironment` replaces this plugin with the two above.
  const plugin: Plugin & VitestHooks = {
    ...scripts,
    enforce: 'post',
    applyToEnvironment: () => [scripts, components],
    config: ({ optimizeDeps }) => configToBundleHelpers(optimizeDeps),
    configEnvironment: (name, { optimizeDeps }) => {
      // `config` has seen to the client. Another environment looks for packages to bundle only if it is told to.
      const discoversPackages = name !== 'client' && optimizeDeps?.noDiscovery === false
      return discoversPackages ? configToBundleHelpers(optimizeDeps) : undefined
    },
    configResolved: ({ plugins }) => {
      isTesting = plugins.some(({ name }) => name.startsWith('vitest'))
    },
    configureServer: (started) => {
      server = started
    },
    configureVitest: (context) => {
      vitest = context.vitest
    }
  }
  return plugin
}
