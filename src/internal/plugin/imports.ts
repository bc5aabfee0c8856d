/** The imports of a file whose matches have been compiled: some are added, and some are no longer used. */
import type { MagicString } from 'magic-string'
import type { Program } from 'oxc-parser'
import type { Syntax } from './syntax.js'
import type { Unit } from './unit.js'

const isModule = ({ body }: Program): boolean => body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type))

/** The statements that bring in what the compiled code uses, in the manner of the file. */
const importsFor = ({ prefix }: Unit, program: Program, compiled: string): string => {
  const helpers = [...new Set(compiled.match(new RegExp(`(?<=${prefix}\\$)\\w+`, 'g')))]
  const from = (module: string, names: ReadonlyArray<string>) => {
    if (names.length === 0) return ''
    const list = names.map((name) => `${name}${isModule(program) ? ' as' : ':'} ${prefix}$${name}`).join(', ')
    return isModule(program)
      ? `import { ${list} } from "unapply-ts/${module}"; `
      : `const { ${list} } = require("unapply-ts/${module}"); `
  }
  return (
    from(
      'MatchError',
      helpers.filter((name) => name === 'MatchError')
    ) +
    from(
      'compiled',
      helpers.filter((name) => name !== 'MatchError')
    )
  )
}

/**
 * The names that a statement declares, if it does nothing but import ours or fp-ts's `function`. Neither has an effect.
 */
const importedBy = (unit: Unit, statement: Syntax): ReadonlyArray<string> => {
  const declared =
    statement.type === 'ImportDeclaration'
      ? statement.specifiers.map(({ local }) => local)
      : statement.type === 'VariableDeclaration'
        ? statement.declarations.map(({ id }) => id)
        : []
  const names = declared.flatMap((one) => (one.type === 'Identifier' && unit.isImported(one) ? [one.name] : []))
  return names.length === declared.length ? names : []
}

/** How often each word occurs. */
const wordsIn = (text: string): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>()
  for (const word of text.match(/[\w$]+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1)
  return counts
}

export const mendImports = (unit: Unit, program: Program, magic: MagicString): void => {
  const compiled = magic.toString()
  const inFile = wordsIn(compiled)
  for (const statement of program.body) {
    const names = importedBy(unit, statement)
    const own = names.length > 0 ? wordsIn(unit.code.slice(statement.start, statement.end)) : undefined
    // By the text, so that a type or a comment that names an import keeps it too.
    if (own && names.every((name) => own.has(name) && inFile.get(name) === own.get(name)))
      magic.update(statement.start, statement.end, statement.type === 'ImportDeclaration' ? 'export {};' : ';')
  }
  const first = program.body.find((statement) => !('directive' in statement && statement.directive))!
  const added = importsFor(unit, program, compiled)
  // The semicolon ends a directive that has none.
  if (added) magic.appendLeft(first.start, `${first === program.body[0] ? '' : ';'}${added}`)
}
