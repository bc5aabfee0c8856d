/** Which files the command may rewrite, and which others it must read to find every user of a pattern. */
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'

export interface Listing {
  /** Every file of the repositories round the given paths. */
  readonly all: ReadonlyArray<string>
  /** Those at or under the given paths. */
  readonly chosen: ReadonlySet<string>
}

/** A folder and those round it, the nearest first. */
export const foldersRound = (folder: string): ReadonlyArray<string> =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersRound(dirname(folder))]

const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'))

const rootOf = (path: string): string => {
  const folders = foldersRound(statSync(path).isDirectory() ? path : dirname(path))
  return folders.find(isRepository) ?? folders.find((folder) => existsSync(join(folder, 'package.json'))) ?? folders[0]!
}

/** What git tracks or would track. A repository inside this one is a single entry. */
const namesKnownToGit = (root: string): ReadonlyArray<string> => {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity })
  if (status !== 0) throw new Error(`git could not list the files of ${root}: ${error?.message ?? stderr.trim()}`)
  return stdout.split('\0').filter((name) => name !== '')
}

/** Symbolic links are not followed: they may loop, or lead out of the folder. */
const filesUnder = (folder: string): ReadonlyArray<string> =>
  (isRepository(folder) ? namesKnownToGit(folder) : readdirSync(folder))
    .filter((name) => !name.split('/').includes('node_modules'))
    .flatMap((name) => {
      const path = resolve(folder, name)
      // git also lists a file that has been deleted.
      const found = lstatSync(path, { throwIfNoEntry: false })
      if (found?.isDirectory()) return filesUnder(path)
      return found?.isFile() ? [path] : []
    })

export const listFiles = (given: ReadonlyArray<string>): Listing => {
  const missing = given.find((path) => !existsSync(path))
  if (missing !== undefined) throw new Error(`${missing} does not exist`)
  const paths = new Set(given.map((path) => realpathSync(path)))
  const roots = new Set([...paths].map(rootOf))
  const installed = [...roots].find((root) => root.split(sep).includes('node_modules'))
  if (installed !== undefined) throw new Error(`${installed} is in node_modules, which is never rewritten`)
  const all = [...new Set([...roots].flatMap(filesUnder))].sort()
  return { all, chosen: new Set(all.filter((file) => foldersRound(file).some((path) => paths.has(path)))) }
}
