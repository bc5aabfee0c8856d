/** The user's own modules on disk. Installed packages are not read: their users may get other versions of them. */
import { resolve } from 'node:path'
import { SCRIPT } from '../syntax/parse.js'
import { type Module, parseModule } from './module.js'
import { openDisk, remembering } from './resolution/disk.js'
import { INSTALLED, resolverOn } from './resolution/resolver.js'

/** A project reads each file once, so it shows the disk at one moment. Open another when files may have changed. */
export interface Project {
  /** The path of the user's module that `importer` means by `specifier`, if it means one. */
  readonly resolve: (specifier: string, importer: string) => string | undefined
  readonly textAt: (path: string) => string | undefined
  /** It is `undefined` for a file that cannot be read or parsed, which the host will report. */
  readonly moduleAt: (path: string) => Module | undefined
}

/** This package is known by its name, wherever it is installed. */
const OUR_MODULES = /^unapply-ts(\/|$)/

const DECLARATIONS = /\.d\.[cm]?ts$/

const isSource = (path: string): boolean => SCRIPT.test(path) && !INSTALLED.test(path) && !DECLARATIONS.test(path)

/** Projects share what they have parsed, for as long as its text stays the same. */
const parsed = new Map<string, { readonly text: string; readonly module: Module | undefined }>()

const parseOnce = (text: string, path: string): Module | undefined => {
  if (parsed.get(path)?.text !== text) {
    const module = parseModule(text, path)
    parsed.set(path, { text, module: 'error' in module ? undefined : module })
  }
  return parsed.get(path)!.module
}

export const openProject = (): Project => {
  const disk = openDisk()
  const search = resolverOn(disk)
  const importsOf = remembering((importer) => {
    const file = resolve(importer.replace(/\?[^\\/]*$/, ''))
    return remembering((specifier) => {
      const path = search(specifier, file)
      return path !== undefined && isSource(path) ? path : undefined
    })
  })

  return {
    resolve: (specifier, importer) => (OUR_MODULES.test(specifier) ? undefined : importsOf(importer)(specifier)),
    textAt: disk.textAt,
    moduleAt: (path) => {
      const text = disk.textAt(path)
      return text === undefined ? undefined : parseOnce(text, path)
    }
  }
}
