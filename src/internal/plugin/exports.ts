/** Which of our exports, or of fp-ts's, an expression stands for. */
import type { Scopes } from './scopes.js'
import { bare, type Syntax, writtenKey } from './syntax.js'

const MODULES: ReadonlyArray<readonly [RegExp, string]> = [
  [/^unapply-ts$/, 'root'],
  [/^unapply-ts\/(Match|Pattern|Extractor)$/, 'root.$1'],
  [/^fp-ts$/, 'fp'],
  [/^fp-ts\/(?:lib\/|es6\/)?(function|pipeable)(?:\.js)?$/, 'fp.$1']
]

const SHORT: ReadonlyArray<readonly [RegExp, string]> = [
  [/^root\.(M|P)(?:atch|attern)\.(\w+)$/, '$1.$2'],
  [/^root\.Extractor\.(\w+)$/, 'X.$1'],
  [/^fp\.(?:function|pipeable)\.(pipe|flow)$/, '$1']
]

const translate = (rules: typeof MODULES, text: unknown): string | undefined => {
  const rule = rules.find(([pattern]) => typeof text === 'string' && pattern.test(text))
  return rule && String(text).replace(...rule)
}

/** Node gives a CommonJS module as its own default export. */
const memberOf = (path: string | undefined, key: string | undefined): string | undefined =>
  path && key && (key === 'default' ? path : `${path}.${key}`)

/** A constant has at most this many aliases in a row, which also ends a cycle of them. */
export const MAX_ALIASES = 16

export interface Exports {
  /** `'M.when'`, `'P.or'`, `'X.regex'`, `'pipe'` and the like, however it was imported. */
  readonly exportOf: (syntax: Syntax) => string | undefined
  /** Whether it is one of the modules that we know, or a member of one. */
  readonly isImported: (syntax: Syntax) => boolean
}

export const exportsOf = ({ parentOf, constantOf, isGlobal }: Scopes): Exports => {
  const importedAs = (declared: Syntax, aliases: number): string | undefined => {
    const parent = parentOf(declared)!
    const outer = parentOf(parent)
    if (outer?.type === 'ImportDeclaration') {
      const module = translate(MODULES, outer.source.value)
      return parent.type === 'ImportSpecifier' ? memberOf(module, writtenKey(parent.imported, false)) : module
    }
    if (parent.type === 'TSImportEqualsDeclaration' && parent.moduleReference.type === 'TSExternalModuleReference')
      return translate(MODULES, parent.moduleReference.expression.value)
    if (parent.type === 'VariableDeclarator') return parent.init ? pathOf(parent.init, aliases + 1) : undefined
    return parent.type === 'Property' && outer?.type === 'ObjectPattern'
      ? memberOf(importedAs(outer, aliases), writtenKey(parent.key, parent.computed))
      : undefined
  }

  const pathOf = (given: Syntax, aliases: number): string | undefined => {
    const syntax = bare(given)
    if (aliases > MAX_ALIASES) return undefined
    if (syntax.type === 'MemberExpression')
      return memberOf(pathOf(syntax.object, aliases + 1), writtenKey(syntax.property, syntax.computed))
    if (syntax.type === 'Identifier') {
      const declared = constantOf(syntax)
      return declared && importedAs(declared, aliases)
    }
    if (syntax.type !== 'CallExpression' || syntax.arguments[0] === undefined) return undefined
    const [callee, argument] = [bare(syntax.callee), syntax.arguments[0]]
    const name =
      callee.type === 'MemberExpression' ? writtenKey(callee.property, callee.computed) : writtenKey(callee, false)
    // tsc's helpers for a namespace import and a default one.
    if (name === '__importStar' || name === '__importDefault') return pathOf(argument, aliases + 1)
    const isRequire = callee.type === 'Identifier' && name === 'require' && isGlobal(name, syntax)
    return isRequire && argument.type === 'Literal' ? translate(MODULES, argument.value) : undefined
  }

  return {
    exportOf: (syntax) => translate(SHORT, pathOf(syntax, 0)),
    isImported: (syntax) => pathOf(syntax, 0) !== undefined
  }
}
