/** The plugin for Babel. It takes over the parsing, so every other plugin and preset sees compiled code. */
import { reportOf } from '../remarks.js'
import { moveToSource } from './babelPlaces.js'
import { compilerWithoutConstants } from './builds.js'
import { COMPONENT, type PluginOptions, settingsOf } from './options.js'
import type { BabelPlugin } from './plugins.js'

interface FileOptions {
  readonly filename?: string | null
  readonly plugins: ReadonlyArray<{ readonly key?: string }>
}

interface Hooks extends BabelPlugin {
  readonly manipulateOptions: (file: FileOptions, parserOptions: object) => void
  readonly parserOverride: (code: string, options: object, parse: Parse) => object | undefined
}

type Parse = (code: string, options: object) => object

/** Flow and JavaScript read `f<T>(x)` differently, and React Native gives such files a parser of their own. */
const FLOW = /^[ \t]*(?:\/\/|\/?\*).*@flow\b/m

export const babelPlugin = (options?: PluginOptions): BabelPlugin => {
  const { accepts, report } = settingsOf(options)
  // Jest, Metro and babel-loader cache a file by its own text, so a constant from another module could go stale.
  const compile = compilerWithoutConstants()
  // Babel does not tell `parserOverride` the file's name, but gives both hooks the same object of parser options.
  const paths = new WeakMap<object, string>()

  const hooks: Hooks = {
    name: 'unapply-ts',
    manipulateOptions: ({ filename, plugins }, parserOptions) => {
      // Coverage would count the branches of the generated code as the user's.
      const isCovered = plugins.some(({ key = '' }) => key.includes('istanbul'))
      const file = filename ?? 'unknown.js'
      if (!isCovered && accepts(file) && !COMPONENT.test(file)) paths.set(parserOptions, file)
    },
    parserOverride: (code, parserOptions, parse) => {
      const file = paths.get(parserOptions)
      if (file === undefined) return undefined
      const result = compile(code, file)
      if (result.map && FLOW.test(code)) {
        report([{ kind: 'left', file, line: 1, column: 1, reason: 'the file is written in Flow' }])
        return undefined
      }
      report(reportOf(result))
      if (result.map === null) return undefined
      try {
        const tree = parse(result.code, parserOptions)
        moveToSource(tree, code, result.map)
        return tree
      } catch (error) {
        // Babel may lack a plugin for some syntax of the source. Its error should then show the place in the source.
        parse(code, parserOptions)
        throw error
      }
    }
  }
  return hooks
}
