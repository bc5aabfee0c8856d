/** The plugin for Rollup and Rolldown, and the hook that the plugin for Vite is built on. */
import type { Plugin, TransformPluginContext } from 'rollup'
import { openBuild } from '../names/names.js'
import { INSTALLED } from '../names/resolution/resolver.js'
import { reportOf } from '../remarks.js'
import { SCRIPT } from '../syntax/parse.js'
import type { SourceMap, Transformed } from '../transformed.js'
import { type Compile, compilerFor } from './agreement.js'
import { COMPONENT, type PluginOptions, settingsOf } from './options.js'
import type { RollupPlugin } from './plugins.js'
import { asksForData, withoutQuery } from './requests.js'

/** The third argument of `transform`. Rollup gives the attributes of the import, and Rolldown its setting for the file. */
export interface TransformOptions {
  readonly attributes?: Readonly<Record<string, string>>
  readonly moduleType?: string
}

export const isCode = (id: string, { attributes, moduleType = 'js' }: TransformOptions = {}): boolean =>
  !asksForData(id) && attributes?.['type'] === undefined && /^[jt]sx?$/.test(moduleType)

/** With this filter, Rolldown does not leave its native code for the files of installed packages. */
export const hookFilterOf = (options: PluginOptions | undefined): { readonly id?: { readonly exclude: RegExp } } =>
  options?.exclude === undefined ? { id: { exclude: INSTALLED } } : {}

/** Compiles a module with Rollup's resolver, and has Rollup watch the modules that the result depends on. */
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

/** What the plugin notes on a module, to decide later whether its cached code can be used. */
interface CacheNote {
  readonly hasDependencies: boolean
  readonly hasRemarks: boolean
}

/** What `transform` returns. Rollup keeps `meta` with the module in its cache. */
interface Outcome {
  readonly code?: string
  readonly map?: SourceMap
  readonly meta: Record<string, CacheNote>
}

export const outcomeOf = ({ code, map, dependencies, left, delegated }: Transformed): Outcome | null => {
  const note = { hasDependencies: dependencies.length > 0, hasRemarks: left.length + delegated.length > 0 }
  const meta = { 'unapply-ts': note }
  if (map) return { code, map, meta }
  return note.hasDependencies || note.hasRemarks ? { meta } : null
}

interface CacheHook {
  readonly shouldTransformCachedModule: (module: {
    readonly meta: Record<string, CacheNote | undefined>
  }) => true | null
}

/**
 * Rollup reuses a cached module if its own text is unchanged. This hook has it compiled again if it depends on other
 * modules, or has remarks to report. `null` leaves the decision to the other plugins.
 */
export const cacheHookOf = (isReporting: boolean): CacheHook => ({
  shouldTransformCachedModule: ({ meta }) => {
    const note = meta['unapply-ts']
    const mustReport = isReporting && note?.hasRemarks
    return note?.hasDependencies || mustReport ? true : null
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
      async handler(code, id, transformOptions?: TransformOptions) {
        const path = withoutQuery(id)
        // Vue's plugin asks for the script of a component with a query that ends in its extension.
        const isMarkup = COMPONENT.test(path) && !SCRIPT.test(id)
        if (isMarkup || !accepts(path, id) || !isCode(id, transformOptions)) return null
        const result = await compileInRollup(this, compile, code, id)
        report(reportOf(result))
        return outcomeOf(result)
      }
    }
  }
  return plugin
}
