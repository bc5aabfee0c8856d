/** The plugin for Rollup and Rolldown, and the hook that the plugin for Vite is built on. */
import type { Plugin, TransformPluginContext } from 'rollup'
import { openBuild } from '../names/names.js'
import { reportOf } from '../remarks.js'
import { SCRIPT } from '../syntax/parse.js'
import type { SourceMap, Transformed } from '../transformed.js'
import { type Compile, compilerFor } from './agreement.js'
import { COMPONENT, DEPENDENCIES, type PluginOptions, settingsOf } from './options.js'
import type { RollupPlugin } from './plugins.js'
import { asksForData, withoutQuery } from './requests.js'

/** The third argument of `transform`. Rollup gives the attributes of the import, and Rolldown its setting for the file. */
export interface Loading {
  readonly attributes?: Readonly<Record<string, string>>
  readonly moduleType?: string
}

export const isCode = (id: string, { attributes, moduleType = 'js' }: Loading = {}): boolean =>
  !asksForData(id) && attributes?.['type'] === undefined && /^[jt]sx?$/.test(moduleType)

/** With this filter, Rolldown does not leave its native code for the files of installed packages. */
export const hookFilterOf = (options: PluginOptions | undefined): { readonly id?: { readonly exclude: RegExp } } =>
  options?.exclude === undefined ? { id: { exclude: DEPENDENCIES } } : {}

export const compileInRollup = async (
  context: TransformPluginContext,
  compile: Compile,
  code: string,
  id: string
): Promise<Transformed> => {
  const result = await compile(code, id, async (specifier, importer) => {
    const found = await context.resolve(specifier, importer)
    return found?.external ? undefined : found?.id
  })
  for (const path of result.dependencies) context.addWatchFile(path)
  return result
}

interface Kept {
  readonly hasDependencies: boolean
  readonly hasRemarks: boolean
}

/** What the hook gives back. Rollup keeps `meta` with the module in its cache. */
interface Outcome {
  readonly code?: string
  readonly map?: SourceMap
  readonly meta: Record<string, Kept>
}

export const outcomeOf = ({ code, map, dependencies, left, delegated }: Transformed): Outcome | null => {
  const kept = { hasDependencies: dependencies.length > 0, hasRemarks: left.length + delegated.length > 0 }
  const meta = { 'unapply-ts': kept }
  if (map) return { code, map, meta }
  return kept.hasDependencies || kept.hasRemarks ? { meta } : null
}

interface CacheHook {
  readonly shouldTransformCachedModule: (module: { readonly meta: Record<string, Kept | undefined> }) => true | null
}

/** Rollup's cache goes by a module's own text. `null` leaves the decision to the other plugins. */
export const cacheHookOf = (isReporting: boolean): CacheHook => ({
  shouldTransformCachedModule: ({ meta }) => {
    const kept = meta['unapply-ts']
    return kept?.hasDependencies || (kept?.hasRemarks && isReporting) || null
  }
})

export const rollupPlugin = (options?: PluginOptions): RollupPlugin => {
  const { accepts, isReporting, report } = settingsOf(options)
  let compile: Compile

  const plugin: Plugin = {
    name: 'unapply-ts',
    ...cacheHookOf(isReporting),
    buildStart: () => {
      compile = compilerFor(openBuild())
    },
    transform: {
      order: 'pre',
      filter: hookFilterOf(options),
      async handler(code, id, loading?: Loading) {
        const path = withoutQuery(id)
        // Vue's plugin asks for the script of a component with a query that ends in its extension.
        const isMarkup = COMPONENT.test(path) && !SCRIPT.test(id)
        if (isMarkup || !accepts(path, id) || !isCode(id, loading)) return null
        const result = await compileInRollup(this, compile, code, id)
        report(reportOf(result))
        return outcomeOf(result)
      }
    }
  }
  return plugin
}
