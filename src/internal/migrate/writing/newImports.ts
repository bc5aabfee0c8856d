/** The imports that new code needs: their names, and how the file would spell them. */
import type { Module } from '../../plugin/names/module.js'
import type { Identifier, Syntax } from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'
import { isTypeName } from '../flow/syntax.js'
import type { CodeBase } from '../project/codeBase.js'
import { freshName, type Needed } from './code.js'
import { type ImportedName, importedNamesOf } from './importedNames.js'
import { quoteAs } from './print.js'
import { styleOf } from './style.js'

interface Source {
  readonly specifier: RegExp
  readonly name: string
  /** The local names to try, the best first. */
  readonly choices: ReadonlyArray<string>
}

const SOURCES: Readonly<Record<Needed, Source>> = {
  pipe: { specifier: /^fp-ts\/(lib\/|es6\/)?function(\.js)?$/, name: 'pipe', choices: ['pipe', 'fpPipe'] },
  M: { specifier: /^unapply-ts\/Match$/, name: '*', choices: ['M', 'Match', 'Matching'] },
  P: { specifier: /^unapply-ts\/Pattern$/, name: '*', choices: ['P', 'Pattern', 'Patterns'] }
}

export interface LocalName {
  readonly local: string
  /** Whether the file does not import it yet. */
  readonly isNew: boolean
}

/** For each import, a name that nothing hides anywhere in the file. Those that are `unused` will be free. */
export const localNamesFor = (
  module: Module,
  unused: ReadonlyArray<ImportedName>
): Readonly<Record<Needed, LocalName>> => {
  const identifiers: Array<Identifier> = []
  walkSyntax(module.program, (syntax) => {
    if (syntax.type === 'Identifier') identifiers.push(syntax)
  })
  const meansOnly = (name: string, allowed: ReadonlyArray<ImportedName>) => {
    const isAllowed = (one: Identifier) => allowed.some(({ local }) => local === module.declarationOf(one))
    const isUsedAsGlobal = module.usesOfGlobal(name).some((use) => !isTypeName(module, use))
    return (
      !isUsedAsGlobal && identifiers.every((one) => one.name !== name || module.isGlobal(name, one) || isAllowed(one))
    )
  }

  const nameFor = (needed: Needed): LocalName => {
    const { specifier, name, choices } = SOURCES[needed]
    const existing = importedNamesOf(module).find(({ from }) => from?.name === name && specifier.test(from.specifier))
    if (existing && meansOnly(existing.local.name, [existing])) return { local: existing.local.name, isNew: false }
    const free = choices.find((choice) => meansOnly(choice, unused))
    return { local: free ?? freshName(needed, [needed, ...identifiers.map((one) => one.name)]), isNew: true }
  }
  return { pipe: nameFor('pipe'), M: nameFor('M'), P: nameFor('P') }
}

/** The last name in an import from `fp-ts/function`, after which `pipe` can go. */
export const neighbourOfPipe = (module: Module): Syntax | undefined =>
  importedNamesOf(module).findLast(
    ({ item, from }) => item.type === 'ImportSpecifier' && SOURCES.pipe.specifier.test(from?.specifier ?? '')
  )?.item

const usesRequire = (module: Module): boolean =>
  module.usesOfGlobal('require').length > 0 && !module.program.body.some(({ type }) => /^(Import|Export)/.test(type))

/** Node's ES modules need the full path of a module of fp-ts, and every other host takes it too. */
const pathOfPipe = (codeBase: CodeBase, module: Module): string => {
  const { file } = module
  const specifiers = importedNamesOf(module).flatMap(({ from }) => from?.specifier ?? [])
  const spellsExtensions = specifiers.some((specifier) => /^(\.|fp-ts\/).*\.[cm]?[jt]s$/.test(specifier))
  const mayRunAsEsm = /\.(mts|m?js)$/.test(file) || codeBase.isInEsmPackage(file) || spellsExtensions
  const usesShortPaths = specifiers.some((specifier) => /^fp-ts\/\w+$/.test(specifier))
  const isCommonJs = usesRequire(module) || file.endsWith('.cts')
  return mayRunAsEsm && !isCommonJs && !usesShortPaths ? 'fp-ts/lib/function.js' : 'fp-ts/function'
}

/** `pipe` as it is written between the braces. */
export const pipeAs = (module: Module, local: string): string =>
  local === 'pipe' ? local : `pipe${usesRequire(module) ? ':' : ' as'} ${local}`

export const importOf = (
  codeBase: CodeBase,
  module: Module,
  needed: Needed,
  local: string,
  isForTypes: boolean
): string => {
  const { quote, terminator, padding } = styleOf(module)
  const specifiers = { M: 'unapply-ts/Match', P: 'unapply-ts/Pattern' }
  const source = quoteAs(quote, needed === 'pipe' ? pathOfPipe(codeBase, module) : specifiers[needed])
  const braced = needed === 'pipe' ? `{${padding}${pipeAs(module, local)}${padding}}` : undefined
  if (usesRequire(module)) return `const ${braced ?? local} = require(${source})${terminator}`
  return `import ${isForTypes ? 'type ' : ''}${braced ?? `* as ${local}`} from ${source}${terminator}`
}
