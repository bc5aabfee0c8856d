/** The plugin for Bun, as a bundler and as a run time. */
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { openBuild } from '../names/names.js'
import { SCRIPT } from '../syntax/parse.js'
import { type Compile, compilerFor, type HostResolver } from './agreement.js'
import { compilerWithoutConstants } from './builds.js'
import { mendMapOf } from './bunMaps.js'
import { codeLoaderOf } from './esbuild.js'
import { inlineMap } from './inlineMap.js'
import { type PluginOptions, settingsOf } from './options.js'
import type { BunPlugin } from './plugins.js'
import { asksForData, withoutQuery } from './requests.js'

interface Config {
  readonly entrypoints?: ReadonlyArray<string>
  readonly loader?: Readonly<Record<string, string>>
  readonly outdir?: string
}

/** What the plugin uses of Bun's builder. That of the run time has only `onLoad`. */
interface Builder {
  readonly config?: Config
  onEnd(listener: (result: { readonly outputs: ReadonlyArray<{ readonly path: string }> }) => void): void
  onLoad(
    files: { readonly filter: RegExp; readonly namespace: string },
    load: (file: { readonly path: string; readonly suffix?: string }) => Promise<{ contents: string } | undefined>
  ): void
}

declare const Bun: { readonly resolveSync: (specifier: string, folder: string) => string }

const resolveInBun: HostResolver = async (specifier, importer) => Bun.resolveSync(specifier, dirname(importer))

/** An import or an `import()` with the attribute `type`. */
const TYPED_IMPORT = /['"]([^'"\n]+)['"]\s*(?:,\s*\{\s*)?(?:with|assert)\s*:?\s*\{\s*['"]?type\b/g

/** Bun does not tell a plugin the attributes of an import, so they are read from the importer, which loads first. */
const importedAsData = async (text: string, importer: string): Promise<ReadonlyArray<string>> => {
  const searches = Array.from(text.matchAll(TYPED_IMPORT), ([, specifier]) => resolveInBun(specifier!, importer))
  const outcomes = await Promise.allSettled(searches)
  return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? (outcome.value ?? []) : []))
}

export const bunPlugin = (options?: PluginOptions): BunPlugin => {
  const { accepts, report } = settingsOf(options)

  const setup = (builder: Builder): void => {
    const { entrypoints, loader, outdir } = builder.config ?? {}
    // Only `Bun.build` has entry points. The run time and the development server keep a module when another changes.
    const isOneBuild = entrypoints !== undefined
    const withoutConstants = compilerWithoutConstants()
    const compile: Compile = isOneBuild ? compilerFor(openBuild()) : async (code, file) => withoutConstants(code, file)
    const data = new Set<string>()
    const compiled = new Set<string>()

    builder.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path: id, suffix = '' }) => {
      const path = withoutQuery(id)
      if (codeLoaderOf(path, loader) === undefined || data.has(path) || asksForData(id + suffix)) return undefined
      const text = readFileSync(path, 'utf8')
      for (const imported of await importedAsData(text, path)) data.add(imported)
      if (!accepts(path)) return undefined
      const { code, remarks } = inlineMap(text, path, await compile(text, path, resolveInBun))
      report(remarks)
      if (code === undefined) return undefined
      if (isOneBuild) compiled.add(code)
      return { contents: code }
    })

    if (isOneBuild && outdir !== undefined)
      builder.onEnd(({ outputs }) => {
        if (compiled.size > 0) for (const { path } of outputs) if (SCRIPT.test(path)) mendMapOf(path, compiled)
      })
  }

  return { name: 'unapply-ts', setup }
}
