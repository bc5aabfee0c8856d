/** What an expression stands for, as far as the file itself proves it: one of our exports, or a constant. */
import type { Declarer, Scopes } from './scopes.js'
import { bare, type Syntax, type SyntaxOf, writtenKey } from './syntax.js'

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

const rewrite = (rules: typeof MODULES, text: unknown): string | undefined => {
  const rule = rules.find(([pattern]) => typeof text === 'string' && pattern.test(text))
  return rule && String(text).replace(...rule)
}

/** Node gives a CommonJS module as its own default export. */
const memberOf = (path: string | undefined, key: string | undefined): string | undefined =>
  path && key && (key === 'default' ? path : `${path}.${key}`)

/** A constant has at most this many aliases in a row, which also ends a cycle of them. */
const MAX_ALIASES = 16

export interface Resolver {
  /** `'M.when'`, `'P.or'`, `'X.regex'`, `'pipe'` and the like, however it was imported. */
  readonly exportOf: (syntax: Syntax) => string | undefined
  /** Whether it is one of the modules that we know, or a member of one. */
  readonly isImported: (syntax: Syntax) => boolean
  /** What a `const` holds, if it is declared before this use. */
  readonly initialiserOf: (use: Syntax) => { readonly declared: Declarer; readonly value: Syntax } | undefined
  /** The primitive that an expression is sure to give. */
  readonly primitiveOf: (syntax: Syntax) => { readonly value: unknown } | undefined
  /** Whether it is sure to give a function that is written in this file. */
  readonly isFunction: (syntax: Syntax) => boolean
}

export const resolverOf = ({ parentOf, constantOf, isGlobal }: Scopes): Resolver => {
  const importedAs = (declared: Syntax, aliases: number): string | undefined => {
    const parent = parentOf(declared)!
    const outer = parentOf(parent)
    if (outer?.type === 'ImportDeclaration') {
      const module = rewrite(MODULES, outer.source.value)
      return parent.type === 'ImportSpecifier' ? memberOf(module, writtenKey(parent.imported, false)) : module
    }
    if (parent.type === 'TSImportEqualsDeclaration' && parent.moduleReference.type === 'TSExternalModuleReference')
      return rewrite(MODULES, parent.moduleReference.expression.value)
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
    return isRequire && argument.type === 'Literal' ? rewrite(MODULES, argument.value) : undefined
  }

  /** Also for a name in `const [a, b] = [x, y]`. */
  const valueFor = (target: Syntax): Syntax | undefined => {
    const parent = parentOf(target)!
    if (parent.type === 'VariableDeclarator') {
      const declaration = parentOf(parent) as SyntaxOf<'VariableDeclaration'>
      return declaration.kind === 'const' && parent.init ? bare(parent.init) : undefined
    }
    const array = parent.type === 'ArrayPattern' ? valueFor(parent) : undefined
    if (array?.type !== 'ArrayExpression' || array.elements.some((item) => item?.type === 'SpreadElement'))
      return undefined
    const element = array.elements[(parent as SyntaxOf<'ArrayPattern'>).elements.findIndex((item) => item === target)]
    return element ? bare(element) : undefined
  }

  const declarationOf = (use: Syntax) => (use.type === 'Identifier' ? constantOf(use) : undefined)

  const initialiserOf: Resolver['initialiserOf'] = (use) => {
    const declared = declarationOf(use)
    const value = declared && valueFor(declared)
    return value && value.end <= use.start ? { declared, value } : undefined
  }

  const enums = new Map<Syntax, ReadonlyMap<string | undefined, unknown>>()

  /** Up to the first member that takes a calculation. */
  const membersOf = ({ body }: SyntaxOf<'TSEnumDeclaration'>) => {
    const members = new Map<string | undefined, unknown>()
    let value: unknown = -1
    for (const { id, initializer } of body.members) {
      value = initializer ? literalOf(initializer)?.value : typeof value === 'number' ? value + 1 : undefined
      if (value === undefined) break
      members.set(writtenKey(id, false), value)
    }
    return members
  }

  const enumMemberOf = ({ object, property, computed }: SyntaxOf<'MemberExpression'>) => {
    const declared = declarationOf(bare(object))
    const owner = declared && parentOf(declared)
    if (owner?.type !== 'TSEnumDeclaration' || owner.declare || owner.end > object.start) return undefined
    const members = enums.get(owner) ?? enums.set(owner, membersOf(owner)).get(owner)!
    const key = writtenKey(property, computed)
    return key !== undefined && members.has(key) ? { value: members.get(key) } : undefined
  }

  const literalOf = (given: Syntax): { readonly value: unknown } | undefined => {
    const syntax = bare(given)
    if (syntax.type === 'Literal') return 'regex' in syntax ? undefined : syntax
    if (syntax.type === 'TemplateLiteral')
      return syntax.expressions.length === 0 ? { value: syntax.quasis[0]!.value.cooked } : undefined
    const operand = syntax.type === 'UnaryExpression' ? literalOf(syntax.argument) : undefined
    if (syntax.type !== 'UnaryExpression' || !operand) return undefined
    if (syntax.operator === 'void') return { value: undefined }
    const isNumeric = typeof operand.value === 'number' || typeof operand.value === 'bigint'
    return syntax.operator === '-' && isNumeric ? { value: -(operand.value as number) } : undefined
  }

  const GLOBALS = new Map<string, unknown>(Object.entries({ undefined, NaN, Infinity }))

  const primitiveOf = (given: Syntax, aliases = 0): { readonly value: unknown } | undefined => {
    const syntax = bare(given)
    if (syntax.type === 'MemberExpression') return enumMemberOf(syntax)
    if (syntax.type !== 'Identifier') return literalOf(syntax)
    if (GLOBALS.has(syntax.name) && isGlobal(syntax.name, syntax)) return { value: GLOBALS.get(syntax.name) }
    const constant = aliases < MAX_ALIASES ? initialiserOf(syntax) : undefined
    return constant && primitiveOf(constant.value, aliases + 1)
  }

  return {
    exportOf: (syntax) => rewrite(SHORT, pathOf(syntax, 0)),
    isImported: (syntax) => pathOf(syntax, 0) !== undefined,
    initialiserOf,
    primitiveOf: (syntax) => primitiveOf(syntax),
    isFunction: (given) => {
      const syntax = bare(given)
      const declared = declarationOf(syntax)
      const owner = declared && parentOf(declared)
      if (owner?.type === 'FunctionDeclaration') return owner.id === declared
      return /^(Arrow)?FunctionExpression$/.test((initialiserOf(syntax)?.value ?? syntax).type)
    }
  }
}
