/** Compiles one module as Node loads it. Another hook, such as that of tsx, may have stripped its types already. */
import type { LoadFnOutput } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compilerWithoutConstants } from './builds.js'
import { inlineMap } from './inlineMap.js'
import type { Settings } from './options.js'

export interface NodeCompiler {
  readonly compileText: (text: string, path: string) => string
  /** Compiles what a `load` hook gave, if that is a script. */
  readonly compileLoaded: (url: string, loaded: LoadFnOutput) => LoadFnOutput
}

const SCRIPT_FORMAT = /^(module|commonjs)/

export const nodeCompiler = ({ accepts, report }: Settings): NodeCompiler => {
  // Other hooks may lead an import elsewhere, and a test may mock the module that holds a constant.
  const compile = compilerWithoutConstants()

  // A module may pass both the `load` hook and that of `require`. Compiling it again changes nothing.
  const reported = new Set<string>()

  const compileText = (text: string, path: string): string => {
    if (!accepts(path)) return text
    const { code = text, remarks } = inlineMap(text, path, compile(text, path))
    if (!reported.has(path)) report(remarks)
    reported.add(path)
    return code
  }

  return {
    compileText,
    compileLoaded: (url, loaded) => {
      const { format, source } = loaded
      if (!url.startsWith('file:') || !source || !SCRIPT_FORMAT.test(format ?? '')) return loaded
      const path = fileURLToPath(url)
      if (!accepts(path)) return loaded
      const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
      return { ...loaded, source: compileText(text, path) }
    }
  }
}
