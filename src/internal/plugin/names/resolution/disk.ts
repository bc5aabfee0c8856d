/** The disk as one build sees it. Each folder and each file is read once, and one that cannot be read is missing. */
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'

export interface Disk {
  /** The real path of the file at `path`, or `undefined` if no file is there. */
  readonly fileAt: (path: string) => string | undefined
  readonly isFolder: (path: string) => boolean
  readonly realPathOf: (path: string) => string | undefined
  readonly textAt: (path: string) => string | undefined
}

export const unlessItThrows = <A>(read: () => A): A | undefined => {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Calls `find` once for each key, and keeps its results. */
export const remembering = <A, Key = string>(find: (key: Key) => A): ((key: Key) => A) => {
  const known = new Map<Key, A>()
  return (key) => {
    if (!known.has(key)) known.set(key, find(key))
    return known.get(key)!
  }
}

export const openDisk = (): Disk => {
  const realPathOf = remembering((path) => unlessItThrows(() => realpathSync(path)))

  // One listing answers for every extension that is tried, and for every import into that folder.
  const entriesOf = remembering((folder) => {
    const entries = unlessItThrows(() => readdirSync(folder, { withFileTypes: true })) ?? []
    return new Map<string, Dirent>(entries.map((entry) => [entry.name, entry]))
  })

  const entryAt = (path: string) => entriesOf(dirname(path)).get(basename(path))

  const kindAt = (path: string) => {
    const entry = entryAt(path)
    return entry?.isSymbolicLink() ? unlessItThrows(() => statSync(path)) : entry
  }

  return {
    fileAt: (path) => {
      if (!kindAt(path)?.isFile()) return undefined
      // The real path of a folder is shared by its files, which saves a system call for each.
      const isRealPath = !entryAt(path)!.isSymbolicLink() && realPathOf(dirname(path)) === dirname(path)
      return isRealPath ? path : realPathOf(path)
    },
    isFolder: (path) => kindAt(path)?.isDirectory() ?? false,
    realPathOf,
    textAt: remembering((path) => unlessItThrows(() => readFileSync(path, 'utf8')))
  }
}
