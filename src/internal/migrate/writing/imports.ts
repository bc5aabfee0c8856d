/** Applies the edits of one file, takes out the imports that they leave unused, and adds those that they need. */
import { requiredBy } from '../../plugin/names/exports.js'
import type { Module } from '../../plugin/names/module.js'
import { type Identifier, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'
import type { CodeBase } from '../project/codeBase.js'
import { type Snippet, type SourceEdit, freshName, type Needed, spanOf } from './code.js'
import { covers, inOrder, keptIn, type Laid, layOut, printLaid, quoteAs } from './print.js'
import { styleOf } from './style.js'

/** A name that a statement at the top of the file declares. */
interface Binding {
  readonly statement: Syntax
  /** The specifier of an import, the field of a destructuring, or the whole statement. */
  readonly item: Syntax
  readonly local: Identifier
  /** The module and the export, if it is imported. The export is `*` for a namespace. */
  readonly from?: readonly [specifier: string, name: string | undefined] | undefined
}

const bindingsIn = (module: Module, statement: Syntax): ReadonlyArray<Binding> => {
  if (statement.type === 'TSImportEqualsDeclaration') return [{ statement, item: statement, local: statement.id }]
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map((item) => {
      const name = item.type === 'ImportSpecifier' ? writtenKey(item.imported) : undefined
      const isType = statement.importKind === 'type' || ('importKind' in item && item.importKind === 'type')
      const from = [statement.source.value, item.type === 'ImportNamespaceSpecifier' ? '*' : name] as const
      return { statement, item, local: item.local, from: isType ? undefined : from }
    })
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return []
  const { id, init } = statement.declarations[0]!
  const specifier = init ? requiredBy(module, init) : undefined
  const from = (name: string | undefined) => (specifier === undefined ? undefined : ([specifier, name] as const))
  if (id.type === 'Identifier') return [{ statement, item: statement, local: id, from: from('*') }]
  return (id.type === 'ObjectPattern' ? id.properties : []).flatMap((item) =>
    item.type === 'Property' && item.value.type === 'Identifier'
      ? [{ statement, item, local: item.value, from: from(writtenKey(item.key, item.computed)) }]
      : []
  )
}

/** A type or a type parameter may share its name with a value, and with a namespace. */
const isTypeName = (module: Module, use: Syntax): boolean =>
  /^TSType(Reference|Parameter)$/.test(module.parentOf(use)?.type ?? '')

/** The names of ts-pattern that a file declares, each with its uses. */
export const tsPatternBindings = (
  codeBase: CodeBase,
  module: Module
): ReadonlyArray<Binding & { uses: Array<Syntax> }> =>
  module.program.body
    .flatMap((statement) => bindingsIn(module, statement))
    .flatMap((binding) => {
      const name = codeBase.tsPatternName(module, binding.local)
      // A constant such as `const text = P.string` is a pattern of the user's.
      const isPattern = binding.item.type === 'VariableDeclaration' && name?.startsWith('P.')
      const uses = module
        .usesOf(binding.local)
        .filter((use) => name === 'NonExhaustiveError' || !isTypeName(module, use))
      return name === undefined || isPattern ? [] : [{ ...binding, uses }]
    })

/** Those that nothing uses after the edits. The last go first, since `const { string } = P` is a use of `P`. */
const unusedBindings = (codeBase: CodeBase, module: Module, laid: Laid): ReadonlyArray<Binding> => {
  const kept = keptIn(laid)
  const unused: Array<Binding> = []
  const isGone = (statement: Syntax) =>
    itemsIn(statement).every((item) => unused.some((binding) => binding.item === item))
  for (const binding of tsPatternBindings(codeBase, module).toReversed()) {
    const gone = inOrder(unused.map(({ statement }) => statement).filter(isGone))
    if (binding.uses.every(({ start }) => !covers(kept, start) || covers(gone, start))) unused.push(binding)
  }
  return unused
}

const itemsIn = (statement: Syntax): ReadonlyArray<Syntax> => {
  if (statement.type === 'ImportDeclaration') return statement.specifiers
  const id = statement.type === 'VariableDeclaration' ? statement.declarations[0]!.id : undefined
  return id?.type === 'ObjectPattern' ? id.properties : [statement]
}

/** A statement without some of its items, or nothing if that is all of them. */
const without = (statement: Syntax, dropped: ReadonlySet<Syntax>): Snippet => {
  const items = itemsIn(statement)
  const kept = items.filter((item) => !dropped.has(item))
  if (kept.length === 0) return []
  // A default import stands outside the braces, which are then left as they are.
  const listed = items.filter(({ type }) => type !== 'ImportDefaultSpecifier')
  const rest = listed.filter((item) => !dropped.has(item))
  if (rest.length === 0 && listed[0]?.type === 'ImportNamespaceSpecifier') return [statement]
  const upToNext = (item: Syntax) => spanOf(item.start, listed[listed.indexOf(item) + 1]!.start)
  const middle = rest.map((item) => (item === rest.at(-1) ? spanOf(item.start, item.end) : upToNext(item)))
  return [
    spanOf(statement.start, listed[0]?.start ?? statement.end),
    ...middle,
    spanOf(listed.at(-1)?.end ?? statement.end, statement.end)
  ]
}

const IMPORTS: Readonly<Record<Needed, { specifier: RegExp; name: string; choices: ReadonlyArray<string> }>> = {
  pipe: { specifier: /^fp-ts\/(lib\/|es6\/)?function(\.js)?$/, name: 'pipe', choices: ['pipe', 'fpPipe'] },
  M: { specifier: /^unapply-ts\/Match$/, name: '*', choices: ['M', 'Match', 'Matching'] },
  P: { specifier: /^unapply-ts\/Pattern$/, name: '*', choices: ['P', 'Pattern', 'Patterns'] }
}

/** Node's ES modules need the full path of a module of fp-ts, and every other host takes it too. */
const pathOfPipe = (codeBase: CodeBase, { file, program }: Module, isCommonJs: boolean): string => {
  const specifiers = program.body.flatMap((one) => (one.type === 'ImportDeclaration' ? [one.source.value] : []))
  const spellsExtensions = specifiers.some((specifier) => /^(\.|fp-ts\/).*\.[cm]?[jt]s$/.test(specifier))
  const mayRunAsEsm = /\.(mts|m?js)$/.test(file) || codeBase.isInEsmPackage(file) || spellsExtensions
  const usesShortPaths = specifiers.some((specifier) => /^fp-ts\/\w+$/.test(specifier))
  const isShort = isCommonJs || file.endsWith('.cts') || usesShortPaths || !mayRunAsEsm
  return isShort ? 'fp-ts/function' : 'fp-ts/lib/function.js'
}

/** For each import, a name that means it wherever the file may use it, and whether the file has it already. */
const namesFor = (module: Module, unused: ReadonlyArray<Binding>) => {
  const identifiers: Array<Identifier> = []
  walkSyntax(module.program, (syntax) => {
    if (syntax.type === 'Identifier') identifiers.push(syntax)
  })
  const meansOnly = (name: string, allowed: ReadonlyArray<Binding>) =>
    module.usesOfGlobal(name).every((use) => isTypeName(module, use)) &&
    identifiers.every((one) => {
      const isOther = one.name !== name || module.isGlobal(name, one)
      return isOther || allowed.some(({ local }) => local === module.declarationOf(one))
    })
  const bindings = module.program.body.flatMap((statement) => bindingsIn(module, statement))

  return (needed: Needed): { readonly local: string; readonly isNew: boolean } => {
    const { specifier, name, choices } = IMPORTS[needed]
    const existing = bindings.find(({ from }) => from && specifier.test(from[0]) && from[1] === name)
    if (existing && meansOnly(existing.local.name, [existing])) return { local: existing.local.name, isNew: false }
    const free = choices.find((choice) => meansOnly(choice, unused))
    return { local: free ?? freshName(needed, [needed, ...identifiers.map((one) => one.name)]), isNew: true }
  }
}

/** The import that has other functions of `fp-ts/function`, to which `pipe` can be added. */
const importBesidePipe = ({ program }: Module): Syntax | undefined =>
  program.body
    .flatMap((one) =>
      one.type === 'ImportDeclaration' && one.importKind !== 'type' && IMPORTS.pipe.specifier.test(one.source.value)
        ? one.specifiers
        : []
    )
    .findLast(({ type }) => type === 'ImportSpecifier')

/** The edit that takes out a statement, with its line if it has that to itself. */
const removalOf = (module: Module, statement: Syntax): SourceEdit => {
  const lineEnd = /^[ \t]*(\r\n?|\n)/.exec(module.code.slice(statement.end, statement.end + 80))?.[0] ?? ''
  return { module, syntax: { ...statement, end: statement.end + lineEnd.length }, layer: 0, code: [] }
}

export const rewriteModule = (codeBase: CodeBase, module: Module, edits: ReadonlyArray<SourceEdit>): string => {
  const { quote, terminator, padding } = styleOf(module)
  const laid = layOut(module, edits)
  const unused = unusedBindings(codeBase, module, laid)
  const dropped = new Set(unused.map(({ item }) => item))
  const nameFor = namesFor(module, unused)
  const names = { pipe: nameFor('pipe'), M: nameFor('M'), P: nameFor('P') }
  const needs = new Set(laid.flatMap((one) => (typeof one !== 'string' && 'needs' in one ? [one.needs] : [])))
  const isAdded = (needed: Needed) => needs.has(needed) && names[needed].isNew

  // The new imports go where ts-pattern's was, or else before the first statement that is no directive.
  const { body } = module.program
  const first = tsPatternBindings(codeBase, module)[0]?.statement
  const anchor = first ?? body.find((one) => !('directive' in one && one.directive))!
  const hasImports = body.some(({ type }) => /^(Import|Export)/.test(type))
  const isCommonJs = anchor.type !== 'ImportDeclaration' && !hasImports && module.usesOfGlobal('require').length > 0
  const isEquals = anchor.type === 'TSImportEqualsDeclaration'
  const isForTypes = edits.every(
    ({ syntax, code }) =>
      syntax.type.startsWith('TS') || code.every((one) => typeof one === 'string' || !('needs' in one))
  )

  const lineFor = (binding: string, specifier: string, isNamespace: boolean) => {
    const source = quoteAs(quote, specifier)
    if (isEquals && isNamespace) return `import ${binding} = require(${source})${terminator}`
    if (isCommonJs) return `const ${binding} = require(${source})${terminator}`
    return `import ${isForTypes ? 'type ' : ''}${isNamespace ? '* as ' : ''}${binding} from ${source}${terminator}`
  }
  const pipeAs = names.pipe.local === 'pipe' ? 'pipe' : `pipe${isCommonJs ? ':' : ' as'} ${names.pipe.local}`
  const sibling = isAdded('pipe') ? importBesidePipe(module) : undefined
  const lines = [
    isAdded('pipe') &&
      !sibling &&
      lineFor(`{${padding}${pipeAs}${padding}}`, pathOfPipe(codeBase, module, isCommonJs), false),
    isAdded('M') && lineFor(names.M.local, 'unapply-ts/Match', true),
    isAdded('P') && lineFor(names.P.local, 'unapply-ts/Pattern', true)
  ].filter((line) => line !== false)

  const statements = new Set([anchor, ...unused.map(({ statement }) => statement)])
  const ofImports = [...statements].map((statement): SourceEdit => {
    const left = unused.some((one) => one.statement === statement)
      ? without(statement, dropped)
      : [spanOf(statement.start, statement.end)]
    const added = statement === anchor ? lines.map((line): Snippet => [line]) : []
    const parts = (first ? [left, ...added] : [...added, left]).filter((part) => part.length > 0)
    if (parts.length === 0) return removalOf(module, statement)
    return {
      module,
      syntax: statement,
      layer: Infinity,
      code: parts.flatMap((part, index) => (index > 0 ? ['\n', ...part] : part))
    }
  })
  const ofPipe = sibling
    ? [{ module, syntax: sibling, layer: 0, code: [spanOf(sibling.start, sibling.end), `, ${pipeAs}`] }]
    : []
  const locals = { pipe: names.pipe.local, M: names.M.local, P: names.P.local }
  return printLaid(module, layOut(module, [...edits, ...ofImports, ...ofPipe]), locals)
}
