/**
 * From a specifier to one of the user's files, as TypeScript and the bundlers resolve it. It is asked about every
 * import of a program, so it goes by listings of folders and stops at an installed package.
 */
import { dirname, extname, isAbsolute, join, resolve } from 'node:path'
import { aliasesOn } from './aliases.js'
import { type Disk, remembering } from './disk.js'
import { exportedTarget, importedTarget, packagesOn } from './packages.js'

/** `importer` is an absolute path. */
export type Resolver = (specifier: string, importer: string) => string | undefined

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']

/** In TypeScript, an import of `./a.js` may mean `./a.ts`. */
const SOURCE_EXTENSIONS: Readonly<Record<string, ReadonlyArray<string>>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts']
}

const RELATIVE = /^\.\.?(?:\/|$)/
const ONLY_A_FOLDER = /(?:^|\/)\.{0,2}$/
const PACKAGE_SPECIFIER = /^((?:@[^/]+\/)?[^/:]+)(?:\/(.*))?$/

/** Matches a path inside an installed package. */
export const INSTALLED = /[\\/]node_modules[\\/]/

const firstOf = (candidates: ReadonlyArray<string>, find: (candidate: string) => string | undefined) => {
  for (const candidate of candidates) {
    const found = find(candidate)
    if (found !== undefined) return found
  }
  return undefined
}

export const resolverOn = (disk: Disk): Resolver => {
  const aliasesOf = aliasesOn(disk)
  const { folderOf, manifestIn, nearestManifest } = packagesOn(disk)

  const asFile = (path: string): string | undefined => {
    const written = extname(path)
    const stem = path.slice(0, path.length - written.length)
    return (
      disk.fileAt(path) ??
      firstOf(SOURCE_EXTENSIONS[written] ?? [], (extension) => disk.fileAt(stem + extension)) ??
      firstOf(EXTENSIONS, (extension) => disk.fileAt(path + extension))
    )
  }

  const asFolder = (folder: string): string | undefined => {
    if (!disk.isFolder(folder)) return undefined
    const { module, main } = manifestIn(folder) ?? {}
    const entries = [module, main, '.'].filter((entry) => typeof entry === 'string')
    return firstOf(entries, (entry) => {
      const path = join(folder, entry)
      return (path === folder ? undefined : asFile(path)) ?? asFile(join(path, 'index'))
    })
  }

  const atPath = remembering((path) => asFile(path) ?? asFolder(path))

  /** Whether the package can import unapply-ts and the importer cannot. Compiled code in the importer would need to. */
  const hidesTheLibrary = (packageFolder: string, importerFolder: string): boolean =>
    folderOf('unapply-ts', packageFolder) !== undefined && folderOf('unapply-ts', importerFolder) === undefined

  const inPackage = (specifier: string, from: string): string | undefined => {
    const [, name, subpath = ''] = PACKAGE_SPECIFIER.exec(specifier) ?? []
    if (name === undefined) return undefined
    const own = nearestManifest(from)
    // A package that has `exports` may import itself by its name.
    const folder = own?.name === name && own.exports ? own.folder : folderOf(name, from)
    if (folder === undefined || INSTALLED.test(folder) || hidesTheLibrary(folder, from)) return undefined
    const exported = manifestIn(folder)?.exports
    if (!exported) return subpath === '' ? asFolder(folder) : atPath(join(folder, subpath))
    const target = exportedTarget(exported, subpath)
    return target && asFile(join(folder, target))
  }

  const inImports = (specifier: string, from: string): string | undefined => {
    const { folder = from, imports } = nearestManifest(from) ?? {}
    const target = imports && importedTarget(imports, specifier)
    return target && (RELATIVE.test(target) ? asFile(join(folder, target)) : inPackage(target, folder))
  }

  const byName = remembering((from) =>
    remembering((specifier) => (specifier.startsWith('#') ? inImports(specifier, from) : inPackage(specifier, from)))
  )

  return (specifier, importer) => {
    const from = dirname(importer)
    if (RELATIVE.test(specifier) || isAbsolute(specifier)) {
      const path = resolve(from, specifier)
      return ONLY_A_FOLDER.test(specifier) ? asFolder(path) : atPath(path)
    }
    return firstOf(aliasesOf(importer)(specifier), (path) => atPath(resolve(path))) ?? byName(from)(specifier)
  }
}
