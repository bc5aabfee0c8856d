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

/** Flow reads `f<T>(x)` otherwise than JavaScript does, and React Native gives such files a parser of their own. */
const FLOW = /^[ \t]*(?:\/\/|\/?\*).*@flow\b/m

export const babelPlugin = (options?: PluginOptions): BabelPlugin => {
  const { accepts, report } = settingsOf(options)
  // The caches of Jest, Metro and babel-loader go by a file's own text.
  const compile = compilerWithoutConstants()
  /** The files to compile, by the options with which each will be parsed. */
  const paths = new WeakMap<object, string>()

  const hooks: Hooks = {
    name: 'unapply-ts',
    manipulateOptions: ({ filename, plugins }, parserOptions) => {
      // Coverage would count the branches of the generated code as the user's.
      const isCovered = plugins.some(({ key = '' }) => key.includes('istanbul'))
      if (filename && !isCovered && accepts(filename) && !COMPONENT.test(filename)) paths.set(parserOptions, filename)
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
