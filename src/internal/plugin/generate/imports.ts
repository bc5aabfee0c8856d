/** The imports of a file whose matches are compiled: the helpers are added, and what is no longer used is taken out. */
import type { Module } from '../names/module.js'
import type { Names } from '../names/names.js'
import { targetsIn } from '../names/scopes.js'
import { type Identifier, isWrapper, type Syntax, type SyntaxOf, textOf } from '../syntax/nodes.js'
import type { Edit, Helper } from './code.js'
import { expand } from './expand.js'
import type { Target } from './writer.js'

const HELPERS = '"unapply-ts/compiled"'

/** Importing one of these has no effect. */
const REMOVABLE = /^(unapply-ts(\/|$)|fp-ts(\/.*(function|pipeable)|$))/

export const helperName = ({ prefix }: Target, helper: Helper): string => `${prefix}$${helper}`

type Import = SyntaxOf<'ImportDeclaration'>

const isImport = (statement: Syntax): statement is Import =>
  statement.type === 'ImportDeclaration' && statement.importKind !== 'type'

const isModuleSyntax = (statement: Syntax): boolean =>
  isImport(statement) ||
  (/^Export\w+Declaration$/.test(statement.type) && !('exportKind' in statement && statement.exportKind === 'type'))

/** The statement that brings in the helpers, in the manner of the file. */
const helpersImport = (target: Target, helpers: ReadonlyArray<Helper>): string => {
  const { body } = target.module.program
  const listed = (joint: string) => helpers.map((name) => `${name}${joint}${helperName(target, name)}`).join(', ')
  if (body.some(isModuleSyntax)) return `import { ${listed(' as ')} } from ${HELPERS};`
  const hasImportEquals = body.some(({ type }) => type === 'TSImportEqualsDeclaration')
  const all = `${target.prefix}helpers`
  return hasImportEquals
    ? `import ${all} = require(${HELPERS}); const { ${listed(': ')} } = ${all};`
    : `const { ${listed(': ')} } = require(${HELPERS});`
}

/** The names that a statement declares, if all it does is to import them. */
const importedBy = (statement: Syntax): ReadonlyArray<Identifier> => {
  if (isImport(statement)) return statement.specifiers.map(({ local }) => local)
  if (statement.type === 'TSImportEqualsDeclaration') return [statement.id]
  return statement.type === 'VariableDeclaration' ? statement.declarations.flatMap(({ id }) => targetsIn(id)) : []
}

const isInType = ({ parentOf }: Module, use: Syntax): boolean => {
  const parent = parentOf(use)!
  return parent.type.startsWith('TS') && !isWrapper(parent) && !/^TS(EnumMember|ExportAssignment)$/.test(parent.type)
}

export const importEdits = (target: Target, names: Names, matches: ReadonlyArray<Edit>): ReadonlyArray<Edit> => {
  const { module } = target
  const { code, program } = module
  const helpers = new Set<Helper>()
  const isKept = new Uint8Array(code.length)
  expand({ start: 0, end: code.length }, matches, {
    kept: ({ start, end }) => isKept.fill(1, start, end),
    generated: () => {},
    helper: (name) => helpers.add(name)
  })

  const edits: Array<Edit> = []
  // It goes backwards, since `const { when } = M` may be the last use of an import above it.
  for (const statement of program.body.toReversed()) {
    const declared = importedBy(statement)
    const isOfLibrary = declared.every((name) => REMOVABLE.test(names.importOf(module, name) ?? ''))
    if (declared.length === 0 || (!isOfLibrary && !isImport(statement))) continue
    const uses = declared.flatMap((name) => module.usesOf(name))
    const valueUses = uses.filter((use) => !isInType(module, use))
    if (isOfLibrary && !uses.some(({ start }) => isKept[start])) {
      // The semicolon keeps the statements round it apart.
      edits.push({ span: statement, code: ';' })
      isKept.fill(0, statement.start, statement.end)
    } else if (!isOfLibrary && valueUses.length > 0 && !valueUses.some(({ start }) => isKept[start])) {
      // TypeScript drops an import that is not used, and with it the effects of that module.
      const deadUse = `;if (0) ${textOf(code, valueUses[0]!)};`
      edits.push({ span: { start: statement.end, end: statement.end }, code: deadUse })
    }
  }

  // Without any import or export, a module would turn into a script.
  const removed = new Set(edits.map(({ span }) => span))
  const wasModule = program.body.some(isModuleSyntax)
  const staysModule = program.body.some((statement) => isModuleSyntax(statement) && !removed.has(statement))
  if (helpers.size === 0 && wasModule === staysModule) return edits
  const first = program.body.find(isImport) ?? program.body.find((one) => !('directive' in one && one.directive))!
  // The semicolon ends a directive or a statement that has none.
  const added = `${first === program.body[0] ? '' : ';'}${helpersImport(target, [...helpers])} `
  return [{ span: { start: first.start, end: first.start }, code: added }, ...edits]
}
