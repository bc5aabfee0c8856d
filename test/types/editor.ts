/** What an editor offers and shows at a place in a project, asked of each compiler's language service. */
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type ts from 'typescript'
import { API } from 'typescript-7/sync'

export interface Editor {
  readonly completions: (file: string, position: number) => Array<string>
  readonly hover: (file: string, position: number) => string
  readonly close: () => void
}

const namesIn = (offer?: { readonly entries: ReadonlyArray<{ readonly name: string }> }) =>
  offer?.entries.map(({ name }) => name) ?? []

const openInNative = (project: string): Editor => {
  const api = new API({ cwd: project })
  const { checker, languageService } = api
    .createSnapshot({ openProjects: [join(project, 'tsconfig.json')] })
    .getProjects()[0]!
  return {
    completions: (file, position) => namesIn(languageService.getCompletionsAtPosition(join(project, file), position)),
    hover: (file, position) => checker.typeToString(checker.getTypeAtPosition(join(project, file), position)!),
    close: () => api.close()
  }
}

const openInScript = (compiler: typeof ts, project: string): Editor => {
  const { sys } = compiler
  const { config } = compiler.readConfigFile(join(project, 'tsconfig.json'), (name) => sys.readFile(name))
  const { options, fileNames } = compiler.parseJsonConfigFileContent(config, sys, project)
  const service = compiler.createLanguageService({
    ...sys,
    useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: compiler.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => compiler.ScriptSnapshot.fromString(sys.readFile(name) ?? '')
  })
  return {
    completions: (file, position) => namesIn(service.getCompletionsAtPosition(join(project, file), position, {})),
    hover: (file, position) =>
      compiler.displayPartsToString(service.getQuickInfoAtPosition(join(project, file), position)?.displayParts),
    close: () => service.dispose()
  }
}

export const openEditor = (compiler: string, project: string): Editor =>
  compiler === 'typescript-7' ? openInNative(project) : openInScript(createRequire(import.meta.url)(compiler), project)
