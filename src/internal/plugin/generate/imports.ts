/** The imports of a file whose matches are compiled: the helpers are added, and what is no longer used is taken out. */
import type { Module } from '../names/module.js'
import type { Names } from '../names/names.js'
import { targetsIn } from '../names/scopes.js'
import { type Identifier, isWrapper, type Syntax, type SyntaxOf, textOf } from '../syntax/nodes.js'
import { type Edit, type Helper, insertion } from './code.js'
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

/** What is left of a file once its matches are compiled. */
interface Usage {
  readonly helpers: ReadonlyArray<Helper>
  /** For each offset of the source, 1 if the character there is still in the file. */
  readonly isKept: Uint8Array
}

const usageAfter = ({ code }: Module, matches: ReadonlyArray<Edit>): Usage => {
  const helpers = new Set<Helper>()
  const isKept = new Uint8Array(code.length)
  expand({ start: 0, end: code.length }, matches, {
    kept: ({ start, end }) => isKept.fill(1, start, end),
    generated: () => {},
    helper: (name) => helpers.add(name)
  })
  return { helpers: [...helpers], isKept }
}

const importsLibrary = (module: Module, names: Names, statement: Syntax): boolean => {
  const declared = importedBy(statement)
  return declared.length > 0 && declared.every((name) => REMOVABLE.test(names.importOf(module, name) ?? ''))
}

const usesOfImport = (module: Module, statement: Syntax) => importedBy(statement).flatMap((name) => module.usesOf(name))

/** It marks them as gone in `isKept`. */
const unusedLibraryImports = (module: Module, names: Names, { isKept }: Usage): ReadonlySet<Syntax> => {
  const unused = new Set<Syntax>()
  // It goes backwards, since `const { when } = M` may be the last use of an import above it.
  for (const statement of module.program.body.toReversed()) {
    if (!importsLibrary(module, names, statement)) continue
    if (usesOfImport(module, statement).some(({ start }) => isKept[start])) continue
    unused.add(statement)
    isKept.fill(0, statement.start, statement.end)
  }
  return unused
}

/** TypeScript drops an import that is not used, and with it the effects of that module. A use that never runs keeps it. */
const keepImport = (module: Module, statement: Import, { isKept }: Usage): ReadonlyArray<Edit> => {
  const uses = usesOfImport(module, statement).filter((use) => !isInType(module, use))
  if (uses.length === 0 || uses.some(({ start }) => isKept[start])) return []
  return [insertion(statement.end, `;if (0) ${textOf(module.code, uses[0]!)};`)]
}

const addHelpers = (target: Target, helpers: ReadonlyArray<Helper>): Edit => {
  const { body } = target.module.program
  const first = body.find(isImport) ?? body.find((one) => !('directive' in one && one.directive))!
  // The semicolon ends a directive or a statement that has none.
  return insertion(first.start, `${first === body[0] ? '' : ';'}${helpersImport(target, helpers)} `)
}

export const importEdits = (target: Target, names: Names, matches: ReadonlyArray<Edit>): ReadonlyArray<Edit> => {
  const { module } = target
  const usage = usageAfter(module, matches)
  const unused = unusedLibraryImports(module, names, usage)
  const remaining = module.program.body.filter((statement) => !unused.has(statement))
  // Without any import or export, a module would turn into a script.
  const losesFormat = module.program.body.some(isModuleSyntax) && !remaining.some(isModuleSyntax)
  return [
    ...(usage.helpers.length > 0 || losesFormat ? [addHelpers(target, usage.helpers)] : []),
    // The semicolon keeps the statements round a removed one apart.
    ...Array.from(unused, (span) => ({ span, code: ';' })),
    ...remaining.filter(isImport).flatMap((statement) => keepImport(module, statement, usage))
  ]
}
