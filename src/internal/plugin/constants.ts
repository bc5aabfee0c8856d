/** What an expression is sure to give, as far as the file itself proves it. */
import { MAX_ALIASES } from './exports.js'
import type { Declarer, Scopes } from './scopes.js'
import { bare, isFunctionLiteral, type Syntax, type SyntaxOf, writtenKey } from './syntax.js'

export interface Constants {
  /** What a `const` holds, if it is declared before this use. */
  readonly initialiserOf: (use: Syntax) => { readonly declared: Declarer; readonly value: Syntax } | undefined
  /** The primitive that an expression is sure to give. */
  readonly primitiveOf: (syntax: Syntax) => { readonly value: unknown } | undefined
  /** Whether it is sure to give a function that is written in this file. */
  readonly isFunction: (syntax: Syntax) => boolean
}

export const constantsIn = ({ parentOf, constantOf, isGlobal }: Scopes): Constants => {
  /** Also for a name in `const [a, b] = [x, y]`. */
  const valueFor = (target: Syntax): Syntax | undefined => {
    const parent = parentOf(target)!
    if (parent.type === 'VariableDeclarator') {
      const declaration = parentOf(parent)
      return declaration?.type === 'VariableDeclaration' && declaration.kind === 'const' && parent.init
        ? bare(parent.init)
        : undefined
    }
    if (parent.type !== 'ArrayPattern') return undefined
    const array = valueFor(parent)
    if (array?.type !== 'ArrayExpression' || array.elements.some((item) => item?.type === 'SpreadElement'))
      return undefined
    const element = array.elements[parent.elements.findIndex((item) => item === target)]
    return element ? bare(element) : undefined
  }

  const declarationOf = (use: Syntax) => (use.type === 'Identifier' ? constantOf(use) : undefined)

  const initialiserOf: Constants['initialiserOf'] = (use) => {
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
    const { value } = operand
    return syntax.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')
      ? { value: -value }
      : undefined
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
    initialiserOf,
    primitiveOf: (syntax) => primitiveOf(syntax),
    isFunction: (given) => {
      const syntax = bare(given)
      const declared = declarationOf(syntax)
      const owner = declared && parentOf(declared)
      if (owner?.type === 'FunctionDeclaration') return owner.id === declared
      return isFunctionLiteral(initialiserOf(syntax)?.value ?? syntax)
    }
  }
}
