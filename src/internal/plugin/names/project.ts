/** The user's own modules on disk. Installed packages are not read: their users may get other versions of them. */
import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { ResolverFactory } from 'oxc-resolver'
import { peer } from '../peers.js'
import { SCRIPT } from '../syntax/parse.js'
import { type Module, parseModule } from './module.js'

/** A project reads each file once, so it shows the disk at one moment. Open another when files may have changed. */
export interface Project {
  /** The path of the user's module that `importer` means by `specifier`, if it means one. */
  readonly resolve: (specifier: string, importer: string) => string | undefined
  readonly textAt: (path: string) => string | undefined
  /** It is `undefined` for a file that cannot be read or parsed, which the host will report. */
  readonly moduleAt: (path: string) => Module | undefined
}

const RESOLUTION = {
  tsconfig: 'auto' as const,
  conditionNames: ['module', 'import', 'require'],
  mainFields: ['module', 'main'],
  extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts']
  }
}

/** These are known by their names, wherever they are installed. */
export const LIBRARY_MODULES = /^(unapply-ts|fp-ts)(\/|$)/

const NOT_SOURCE = /[\\/]node_modules[\\/]|\.d\.[cm]?ts$/

const readText = (path: string): string | undefined => {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

/** Projects share what they have parsed, for as long as its text stays the same. */
const parsed = new Map<string, { readonly text: string; readonly module: Module | undefined }>()

const parseOnce = (text: string, path: string): Module | undefined => {
  if (parsed.get(path)?.text !== text) {
    const module = parseModule(text, path)
    parsed.set(path, { text, module: 'error' in module ? undefined : module })
  }
  return parsed.get(path)!.module
}

const remembered = <A>(known: Map<string, A>, key: string, find: () => A): A => {
  if (!known.has(key)) known.set(key, find())
  return known.get(key)!
}

export const openProject = (): Project => {
  let resolver: ResolverFactory | undefined
  const paths = new Map<string, string | undefined>()
  const texts = new Map<string, string | undefined>()

  const search = (specifier: string, importer: string): string | undefined => {
    resolver ??= new (peer('oxc-resolver').ResolverFactory)(RESOLUTION)
    const { path } = resolver.resolveFileSync(importer, specifier)
    return path !== undefined && SCRIPT.test(path) && !NOT_SOURCE.test(path) ? path : undefined
  }

  const textAt = (path: string) => remembered(texts, path, () => readText(path))

  return {
    resolve: (specifier, importer) => {
      if (LIBRARY_MODULES.test(specifier)) return undefined
      const file = resolve(importer.replace(/\?[^\\/]*$/, ''))
      const folder = dirname(file)
      // Many importers spell one relative path in different ways, and it is searched for once.
      const request = specifier.startsWith('.') ? join(folder, specifier) : `${folder}\n${specifier}`
      return remembered(paths, request, () => search(specifier, file))
    },
    textAt,
    moduleAt: (path) => {
      const text = textAt(path)
      return text === undefined ? undefined : parseOnce(text, path)
    }
  }
}
