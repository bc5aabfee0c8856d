/** The plugin for esbuild. */
import { readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Loader, PluginBuild } from 'esbuild'
import { openBuild } from '../names/names.js'
import { type Compile, compilerFor, type HostResolver } from './agreement.js'
import { inlineMap } from './inlineMap.js'
import { type PluginOptions, settingsOf } from './options.js'
import type { EsbuildPlugin } from './plugins.js'
import { asksForData } from './requests.js'

const DEFAULT_LOADERS: Readonly<Record<string, string>> = {
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx'
}

/**
 * The loader that esbuild or Bun gives a file, or `undefined` if the file is not loaded as code. The longest extension
 * counts, so `.sample.ts` goes before `.ts`.
 */
export const codeLoaderOf = (path: string, configured: Readonly<Record<string, string>> = {}): Loader | undefined => {
  const name = basename(path)
  const extensions = Array.from(name.matchAll(/\./g), ({ index }) => name.slice(index))
  const loader = extensions.map((extension) => configured[extension] ?? DEFAULT_LOADERS[extension]).find(Boolean)
  return loader === 'js' || loader === 'jsx' || loader === 'ts' || loader === 'tsx' ? loader : undefined
}

export const esbuildPlugin = (options?: PluginOptions): EsbuildPlugin => {
  const { accepts, report } = settingsOf(options)

  const setup = (host: PluginBuild): void => {
    let compile: Compile
    host.onStart(() => {
      compile = compilerFor(openBuild())
    })

    const resolveInHost: HostResolver = async (specifier, importer) => {
      const found = await host.resolve(specifier, { kind: 'import-statement', importer, resolveDir: dirname(importer) })
      return found.external || found.namespace !== 'file' ? undefined : found.path
    }

    host.onLoad({ filter: /./, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
      const loader = codeLoaderOf(path, host.initialOptions.loader)
      const isData = loader === undefined || attributes?.['type'] !== undefined || asksForData(suffix)
      if (isData || !accepts(path)) return undefined
      const text = readFileSync(path, 'utf8')
      const result = await compile(text, path, resolveInHost)
      const { code, remarks } = inlineMap(text, path, result)
      report(remarks)
      const watchFiles = [...result.dependencies]
      // Without contents, the file goes on to the next plugin.
      return code === undefined ? { watchFiles } : { contents: code, loader, watchFiles }
    })
  }

  return { name: 'unapply-ts', setup }
}
