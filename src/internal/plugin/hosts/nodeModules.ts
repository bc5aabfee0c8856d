/** Compiles one module as Node loads it. Another hook, such as that of tsx, may have stripped its types already. */
import type { LoadFnOutput } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compilerWithoutConstants } from './builds.js'
import { inlineMap } from './inlineMap.js'
import type { Settings } from './options.js'

export interface NodeCompiler {
  readonly compileText: (text: string, path: string) => string
  /** Compiles what a `load` hook gave, if its format matches `formats`. */
  readonly compileLoaded: (url: string, loaded: LoadFnOutput, formats: RegExp) => LoadFnOutput
}

export const nodeCompiler = ({ accepts, report }: Settings): NodeCompiler => {
  // Other hooks may lead an import elsewhere, and a test may mock the module that holds a constant.
  const compile = compilerWithoutConstants()

  const compileText = (text: string, path: string): string => {
    if (!accepts(path)) return text
    const { code, remarks } = inlineMap(text, path, compile(text, path))
    report(remarks)
    return code ?? text
  }

  return {
    compileText,
    compileLoaded: (url, loaded, formats) => {
      const { format, source } = loaded
      if (!url.startsWith('file:') || !source || !formats.test(format ?? '')) return loaded
      const path = fileURLToPath(url)
      if (!accepts(path)) return loaded
      const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
      return { ...loaded, source: compileText(text, path) }
    }
  }
}
