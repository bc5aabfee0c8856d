/** The plugin for Bun, as a bundler and as a run time. */
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { openBuild } from '../names/names.js'
import { unlessItThrows } from '../names/resolution/disk.js'
import { INSTALLED } from '../names/resolution/resolver.js'
import { SCRIPT } from '../syntax/parse.js'
import type { Transformed } from '../transformed.js'
import { compilerFor, type HostResolver } from './agreement.js'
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

type Loaded = { readonly contents: string } | undefined

/** What the plugin uses of Bun's builder. The builder of the run time has only `onLoad`. */
interface Builder {
  readonly config?: Config
  onEnd(listener: (result: { readonly outputs: ReadonlyArray<{ readonly path: string }> }) => void): void
  onLoad(
    files: { readonly filter: RegExp; readonly namespace: string },
    load: (file: { readonly path: string; readonly suffix?: string }) => Loaded | Promise<Loaded>
  ): void
}

declare const Bun: { readonly resolveSync: (specifier: string, folder: string) => string }

const fileOf = (specifier: string, importer: string): string => Bun.resolveSync(specifier, dirname(importer))

const resolveInBun: HostResolver = async (specifier, importer) => fileOf(specifier, importer)

/** An import or an `import()` with the attribute `type`. */
const TYPED_IMPORT = /['"]([^'"\n]+)['"]\s*(?:,\s*\{\s*)?(?:with|assert)\s*:?\s*\{\s*['"]?type\b/g

/** Bun does not tell a plugin the attributes of an import, so they are read from the importer, which loads first. */
const importedAsData = (text: string, importer: string): ReadonlyArray<string> =>
  [...text.matchAll(TYPED_IMPORT)].flatMap(([, specifier]) => unlessItThrows(() => fileOf(specifier!, importer)) ?? [])

export const bunPlugin = (options?: PluginOptions): BunPlugin => {
  const { accepts, report } = settingsOf(options)

  const setup = (builder: Builder): void => {
    const { entrypoints, loader, outdir } = builder.config ?? {}
    // Only `Bun.build` has entry points. The run time and the development server keep a module when another changes.
    const isOneBuild = entrypoints !== undefined
    const withConstants = compilerFor(openBuild())
    const withoutConstants = compilerWithoutConstants()
    const dataFiles = new Set<string>()
    const compiledTexts = new Set<string>()

    const loadedFrom = (text: string, path: string, result: Transformed): Loaded => {
      const { code, remarks } = inlineMap(text, path, result)
      report(remarks)
      if (code === undefined) return undefined
      if (isOneBuild) compiledTexts.add(code)
      return { contents: code }
    }

    builder.onLoad({ filter: /\.[cm]?[jt]sx?(?:\?|$)/, namespace: 'file' }, ({ path: id, suffix = '' }) => {
      const path = withoutQuery(id)
      const isData = codeLoaderOf(path, loader) === undefined || dataFiles.has(path) || asksForData(id + suffix)
      if (isData) return undefined
      // A file of the user's is read even if it is not compiled, since it may import another as data.
      if (!accepts(path) && INSTALLED.test(path)) return undefined
      const text = readFileSync(path, 'utf8')
      for (const imported of importedAsData(text, path)) dataFiles.add(imported)
      if (!accepts(path)) return undefined
      // The run time must get no promise, since `require` cannot wait for one.
      if (!isOneBuild) return loadedFrom(text, path, withoutConstants(text, path))
      return withConstants(text, path, resolveInBun).then((result) => loadedFrom(text, path, result))
    })

    if (isOneBuild && outdir !== undefined)
      builder.onEnd(({ outputs }) => {
        if (compiledTexts.size === 0) return
        const scripts = outputs.filter(({ path }) => SCRIPT.test(path))
        for (const { path } of scripts) mendMapOf(path, compiledTexts)
      })
  }

  return { name: 'unapply-ts', setup }
}
