/** The plugin for webpack and Rspack, which adds a rule for the loader. */
import type { Reported } from '../remarks.js'
import { COMPONENT, type PluginOptions, settingsOf } from './options.js'
import type { WebpackPlugin } from './plugins.js'

interface Compiler {
  readonly options: { readonly module: { readonly rules: Array<unknown> } }
}

export const webpackPlugin = (options?: PluginOptions): WebpackPlugin => {
  const { accepts, isReporting, report } = settingsOf(options)
  const loaderOptions = {
    // The rule below chooses the files, so the loader accepts all of them.
    include: /./,
    exclude: [],
    // Given `true` rather than a function, the loader would turn remarks into warnings.
    report: isReporting && ((remark: Reported) => report([remark]))
  }
  return {
    apply: ({ options: { module } }: Compiler) => {
      // The ident names these options, and is part of the key under which the host caches a module.
      const ident = `unapply-ts-${module.rules.length}${isReporting ? '-reporting' : ''}`
      module.rules.push({
        enforce: 'pre',
        include: (path: string) => accepts(path) && !COMPONENT.test(path),
        use: [{ loader: require.resolve('../../../loader.cjs'), options: loaderOptions, ident }]
      })
    }
  }
}
