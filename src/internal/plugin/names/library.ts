/** The exports of this package and of fp-ts, under the names that the manual gives them: `M.when`, `pipe`, `O.isNone`. */
import * as X from '../../../Extractor.js'
import * as M from '../../../Match.js'
import * as P from '../../../Pattern.js'
import type { Origin } from './origins.js'

/** The specifiers by which a program can get at a match or a pattern. */
export const MATCH_MODULES = /^unapply-ts(\/(Match|Pattern))?$/

export const LIBRARY_MODULES = /^(unapply-ts|fp-ts)(\/|$)/

const PACKAGE = /^(unapply-ts|fp-ts)(?:\/(?:lib\/|es6\/)?(\w+)(?:\.js)?)?$/

const SHORT_NAMES: Readonly<Record<string, string>> = { Match: 'M', Pattern: 'P', Extractor: 'X' }

/** The package, the module and the export, whether the module was imported by its path or from the root. */
const pathOf = (specifier: string, keys: ReadonlyArray<string>): ReadonlyArray<string> => {
  const [, library, module] = PACKAGE.exec(specifier) ?? []
  return library === undefined ? [] : [library, ...(module === undefined ? [] : [module]), ...keys]
}

const isPiping = (module: string | undefined, name: string | undefined): boolean =>
  (module === 'function' || module === 'pipeable') && (name === 'pipe' || name === 'flow')

/** `'M.when'`, `'P.or'`, `'X.regex'`, `'CaseClass.define'`, `'pipe'`, `'flow'`, or else as in `'fp-ts/Option.isNone'`. */
export const libraryNameOf = (origin: Origin | undefined): string | undefined => {
  if (origin?.kind !== 'package' || origin.isOwn) return undefined
  const [library, module, name, ...more] = pathOf(origin.specifier, origin.keys)
  if (name === undefined || more.length > 0) return undefined
  if (library === 'unapply-ts') return `${SHORT_NAMES[module!] ?? module}.${name}`
  return isPiping(module, name) ? name : `fp-ts/${module}.${name}`
}

const MODULES: Readonly<Record<string, object>> = { Match: M, Pattern: P, Extractor: X }

/** Whether `name` is one of the exports that make up a match. */
export const libraryHas = (specifier: string, name: string): boolean => {
  const [library, module, member] = pathOf(specifier, [name])
  if (library !== 'unapply-ts') return isPiping(module, member)
  return Object.hasOwn(MODULES, module!) && (member === undefined || Object.hasOwn(MODULES[module!]!, member))
}
