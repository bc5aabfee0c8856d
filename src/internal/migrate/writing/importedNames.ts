/** The names that the statements at the top of a file bring in. */
import { requiredBy } from '../../plugin/names/exports.js'
import type { Module } from '../../plugin/names/module.js'
import { type Identifier, type Syntax, type SyntaxOf, writtenKey } from '../../plugin/syntax/nodes.js'
import { isTypeName } from '../flow/syntax.js'
import type { CodeBase } from '../project/codeBase.js'

export interface ImportedName {
  readonly statement: Syntax
  /** The specifier of an import, the field of a destructuring, or else the whole statement. */
  readonly item: Syntax
  readonly local: Identifier
  /** The module that the value comes from, and its name there, which is `*` for a namespace. */
  readonly from?: { readonly specifier: string; readonly name: string | undefined } | undefined
}

const namesInImport = (statement: SyntaxOf<'ImportDeclaration'>): ReadonlyArray<ImportedName> =>
  statement.specifiers.map((item) => {
    const isType = statement.importKind === 'type' || ('importKind' in item && item.importKind === 'type')
    const named = item.type === 'ImportSpecifier' ? writtenKey(item.imported) : 'default'
    const from = { specifier: statement.source.value, name: item.type === 'ImportNamespaceSpecifier' ? '*' : named }
    return { statement, item, local: item.local, from: isType ? undefined : from }
  })

const namesInVariable = (module: Module, statement: SyntaxOf<'VariableDeclaration'>): ReadonlyArray<ImportedName> => {
  if (statement.declarations.length !== 1) return []
  const { id, init } = statement.declarations[0]!
  const specifier = init ? requiredBy(module, init) : undefined
  const from = (name: string | undefined) => (specifier === undefined ? undefined : { specifier, name })
  if (id.type === 'Identifier') return [{ statement, item: statement, local: id, from: from('*') }]
  return (id.type === 'ObjectPattern' ? id.properties : []).flatMap((item) =>
    item.type === 'Property' && item.value.type === 'Identifier'
      ? [{ statement, item, local: item.value, from: from(writtenKey(item.key, item.computed)) }]
      : []
  )
}

export const importedNamesOf = (module: Module): ReadonlyArray<ImportedName> =>
  module.program.body.flatMap((statement) => {
    if (statement.type === 'TSImportEqualsDeclaration') return [{ statement, item: statement, local: statement.id }]
    if (statement.type === 'ImportDeclaration') return namesInImport(statement)
    return statement.type === 'VariableDeclaration' ? namesInVariable(module, statement) : []
  })

export interface UsedName extends ImportedName {
  readonly uses: ReadonlyArray<Syntax>
}

/** Those that stand for ts-pattern or for one of its exports. */
export const tsPatternBindings = (codeBase: CodeBase, module: Module): ReadonlyArray<UsedName> =>
  importedNamesOf(module).flatMap((imported) => {
    const name = codeBase.tsPatternName(module, imported.local)
    // A constant such as `const text = P.string` is a pattern of the user's.
    const isPattern = imported.item.type === 'VariableDeclaration' && name?.startsWith('P.')
    if (name === undefined || isPattern) return []
    // A type parameter may well be called `P`.
    const isAlsoType = name === 'NonExhaustiveError'
    return [
      { ...imported, uses: module.usesOf(imported.local).filter((use) => isAlsoType || !isTypeName(module, use)) }
    ]
  })
