/** Takes out the imports that the edits of a file leave unused. */
import type { Module } from '../../plugin/names/module.js'
import type { Span, Syntax } from '../../plugin/syntax/nodes.js'
import type { CodeBase } from '../project/codeBase.js'
import { type Snippet, spanOf } from './code.js'
import { type ImportedName, importedNamesOf, tsPatternBindings } from './importedNames.js'
import { covers, inOrder } from './print.js'

const itemsIn = (statement: Syntax): ReadonlyArray<Syntax> => {
  if (statement.type === 'ImportDeclaration') return statement.specifiers
  const id = statement.type === 'VariableDeclaration' ? statement.declarations[0]!.id : undefined
  return id?.type === 'ObjectPattern' ? id.properties : [statement]
}

const itemsLeft = (statement: Syntax, unused: ReadonlyArray<ImportedName>): ReadonlyArray<Syntax> =>
  itemsIn(statement).filter((item) => !unused.some((one) => one.item === item))

/** `kept` is what remains of the file. Besides ts-pattern's, it may be the `O` of an `O.some` that is now `P.some`. */
export const unusedImports = (
  codeBase: CodeBase,
  module: Module,
  kept: ReadonlyArray<Span>
): ReadonlyArray<ImportedName> => {
  const ofFpTs = importedNamesOf(module)
    .filter(({ from }) => from?.specifier.startsWith('fp-ts'))
    .map((imported) => ({ ...imported, uses: module.usesOf(imported.local) }))
    .filter(({ uses }) => uses.length > 0)
  const unused: Array<ImportedName> = []
  // The last go first, since `const { string } = P` is a use of `P`.
  for (const imported of [...ofFpTs, ...tsPatternBindings(codeBase, module).toReversed()]) {
    const statements = unused.map(({ statement }) => statement)
    const removed = inOrder(statements.filter((statement) => itemsLeft(statement, unused).length === 0))
    if (imported.uses.every(({ start }) => !covers(kept, start) || covers(removed, start))) unused.push(imported)
  }
  return unused
}

/** A statement without its unused names, or nothing if that is all of them. */
export const withoutUnused = (module: Module, statement: Syntax, unused: ReadonlyArray<ImportedName>): Snippet => {
  const items = itemsIn(statement)
  const left = itemsLeft(statement, unused)
  // A default import stands outside the braces, and is rare enough to be left with all that is beside it.
  const hasDefault = items.some(({ type }) => type === 'ImportDefaultSpecifier')
  if (left.length === 0 && items.length > 0) return []
  if (left.length === items.length || (hasDefault && left.length === 1)) return [spanOf(statement.start, statement.end)]
  const upToNext = (item: Syntax) => spanOf(item.start, items[items.indexOf(item) + 1]!.start)
  const last = left.at(-1)!
  const head = [spanOf(statement.start, items[0]!.start), ...left.slice(0, -1).map(upToNext)]
  if (last === items.at(-1)) return [...head, spanOf(last.start, statement.end)]

  // The name that is now the last keeps the comment on its line, and the comma before that.
  const [comment] = /^,[ \t]*\/\/.*/.exec(module.code.slice(last.end, statement.end)) ?? []
  const { end } = items.at(-1)!
  const closing = comment === undefined ? end : end + module.code.slice(end, statement.end).search(/[\r\n}]/)
  return [...head, spanOf(last.start, last.end + (comment?.length ?? 0)), spanOf(closing, statement.end)]
}
