/** Small questions about syntax that only the migration asks. */
import type { Module } from '../../plugin/names/module.js'
import {
  bare,
  type Call,
  chainOf,
  isFunction,
  isWrapper,
  type Span,
  type Syntax,
  writtenKey
} from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'

export type FunctionSyntax = Extract<Syntax, { readonly params: unknown; readonly async: boolean }>

export const asFunction = (syntax: Syntax | undefined): FunctionSyntax | undefined => {
  const inner = syntax && bare(syntax)
  // `isFunction` has tested its type.
  return isFunction(inner) ? (inner as FunctionSyntax) : undefined
}

export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end

/** An expression with the parentheses and the casts round it. */
export const withWrappers = (module: Module, syntax: Syntax): Syntax => {
  const parent = module.parentOf(syntax)
  return isWrapper(parent) || parent?.type === 'ChainExpression' ? withWrappers(module, parent) : syntax
}

/** The member that is read from an expression, as `a.b` is from `a`. Its key is `undefined` if it is computed. */
export const memberRound = (module: Module, syntax: Syntax): { member: Syntax; key?: string } | undefined => {
  const object = withWrappers(module, syntax)
  const member = module.parentOf(object)
  if (member?.type === 'TSQualifiedName') return { member, key: member.right.name }
  const isRead = member?.type === 'MemberExpression' && member.object === object
  return isRead ? { member, key: writtenKey(member.property, member.computed) } : undefined
}

/** The call that has an expression as its callee. */
export const callRound = (module: Module, syntax: Syntax): Call | undefined => {
  const callee = withWrappers(module, syntax)
  const call = module.parentOf(callee)
  return call?.type === 'CallExpression' && call.callee === callee ? call : undefined
}

/** `'keys'`, `'values'` or `'entries'`, for a call of that function of `Object`, or of its typed twin in a library. */
export const listedBy = ({ callee }: Call): string | undefined =>
  /^(?:Object|Dict|_)\.(keys|values|entries)$/.exec(chainOf(callee)?.keys.join('.') ?? '')?.[1]

/** The syntax round a piece, the nearest first. */
export const ancestorsOf = (module: Module, syntax: Syntax): ReadonlyArray<Syntax> => {
  const ancestors: Array<Syntax> = []
  for (let outer = module.parentOf(syntax); outer; outer = module.parentOf(outer)) ancestors.push(outer)
  return ancestors
}

/** All that is evaluated along with `root`, which leaves out what is inside its functions. */
export const evaluatedWith = (root: Syntax): ReadonlyArray<Syntax> => {
  const found: Array<Syntax> = []
  walkSyntax(root, (syntax) => {
    found.push(syntax)
    return !isFunction(syntax)
  })
  return found
}

/** The expressions that a function may return. */
export const resultsOf = ({ body }: FunctionSyntax): ReadonlyArray<Syntax> => {
  if (body?.type !== 'BlockStatement') return body ? [body] : []
  return evaluatedWith(body).flatMap((syntax) => (syntax.type === 'ReturnStatement' && syntax.argument) || [])
}

/** The type that is written after a name, a destructuring or a parameter. */
export const annotationOf = (syntax: Syntax): Syntax | undefined => {
  const annotation: Syntax | null | undefined = 'typeAnnotation' in syntax ? syntax.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

export const isTypeScript = ({ module }: { readonly module: Module }): boolean => /\.[cm]?tsx?$/.test(module.file)

/** Whether an identifier names a type, which may share its name with a value: `type User = P.infer<typeof User>`. */
export const isTypeName = (module: Module, name: Syntax): boolean => {
  const parent = module.parentOf(name)
  if (parent?.type === 'ExportSpecifier') {
    const statement = module.parentOf(parent)
    return (
      parent.exportKind === 'type' || (statement?.type === 'ExportNamedDeclaration' && statement.exportKind === 'type')
    )
  }
  return /^TS(Type(Reference|Parameter|AliasDeclaration)|Interface\w+|ClassImplements)$/.test(parent?.type ?? '')
}
