/** Small questions about syntax, which need no knowledge of what names refer to. */
import type { Node as Syntax } from 'oxc-parser'

export type { Syntax }

export type SyntaxOf<Type extends Syntax['type']> = Extract<Syntax, { readonly type: Type }>

export type Call = SyntaxOf<'CallExpression'>

export type Identifier = SyntaxOf<'Identifier'>

/** A stretch of a file, by offsets. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** Makes a test for some types of syntax. */
export const isOneOf = <const Type extends Syntax['type']>(
  ...types: ReadonlyArray<Type>
): ((syntax: Syntax | undefined) => syntax is Syntax & { readonly type: Type }) => {
  const accepted = new Set<string | undefined>(types)
  return (syntax): syntax is Syntax & { readonly type: Type } => accepted.has(syntax?.type)
}

type Wrapper = SyntaxOf<
  | 'ParenthesizedExpression'
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSInstantiationExpression'
  | 'TSTypeAssertion'
>

/** Syntax round an expression that leaves its value as it is. */
export const isWrapper: (syntax: Syntax | undefined) => syntax is Wrapper = /*#__PURE__*/ isOneOf(
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSInstantiationExpression',
  'TSTypeAssertion'
)

/** An expression without its wrappers, and without the `(0, f)` by which tsc calls an import. */
export const bare = (syntax: Syntax): Syntax => {
  if (isWrapper(syntax)) return bare(syntax.expression)
  if (syntax.type !== 'SequenceExpression' || syntax.expressions.length !== 2) return syntax
  const [first, second] = syntax.expressions
  return first?.type === 'Literal' ? bare(second!) : syntax
}

/** The type that the outermost assertion round an expression gives it, as `const` in `[1] as const`. */
const assertedType = (syntax: Syntax): Syntax | undefined => {
  if (!isWrapper(syntax)) return undefined
  const isAssertion = syntax.type === 'TSAsExpression' || syntax.type === 'TSTypeAssertion'
  return isAssertion ? syntax.typeAnnotation : assertedType(syntax.expression)
}

export const isAsConst = (syntax: Syntax): boolean => {
  const type = assertedType(syntax)
  return type?.type === 'TSTypeReference' && writtenKey(type.typeName) === 'const'
}

/** Whether an assertion gives it another type, which may let it change. */
export const isRetyped = (syntax: Syntax): boolean => assertedType(syntax) !== undefined && !isAsConst(syntax)

export const asCall = (syntax: Syntax): Call | undefined => {
  const inner = bare(syntax)
  return inner.type === 'CallExpression' && !inner.optional ? inner : undefined
}

/** The function at the root of `f`, `f(…)` or `f(…)(…)`. */
export const headOf = (syntax: Syntax): Syntax => {
  const call = asCall(syntax)
  return call ? headOf(call.callee) : bare(syntax)
}

export const isFunction: (syntax: Syntax | undefined) => boolean = /*#__PURE__*/ isOneOf(
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration'
)

/** The key of a member or of a property, unless it takes an expression to tell. */
export const writtenKey = (key: Syntax, isComputed = false): string | undefined => {
  if (key.type === 'Identifier') return isComputed ? undefined : key.name
  return key.type === 'Literal' && !('regex' in key) ? String(key.value) : undefined
}

/** The last name in `f` or in `a.b.f`. */
export const lastName = (syntax: Syntax): string | undefined => {
  const inner = bare(syntax)
  if (inner.type === 'MemberExpression') return writtenKey(inner.property, inner.computed)
  return inner.type === 'Identifier' ? inner.name : undefined
}

/** The keys of a name or of a member of one: `['a', 'b', 'c']` for `a.b['c']`, with the identifier `a`. */
export const chainOf = (syntax: Syntax): { readonly root: Identifier; readonly keys: Array<string> } | undefined => {
  const inner = bare(syntax)
  if (inner.type === 'Identifier') return { root: inner, keys: [inner.name] }
  if (inner.type !== 'MemberExpression') return undefined
  const key = writtenKey(inner.property, inner.computed)
  const chain = key === undefined ? undefined : chainOf(inner.object)
  chain?.keys.push(key!)
  return chain
}

/** The arguments of a call or the elements of an array, unless a spread or a hole is among them. */
export const itemsOf = (items: ReadonlyArray<Syntax | null>): ReadonlyArray<Syntax> | undefined =>
  items.every((item): item is Syntax => item !== null && item.type !== 'SpreadElement') ? items : undefined

export interface Field {
  readonly key: Syntax
  readonly computed: boolean
  readonly value: Syntax
}

/** The fields of an object or of a destructuring, unless one is a spread, an accessor or a method. */
export const fieldsOf = (object: SyntaxOf<'ObjectExpression' | 'ObjectPattern'>): ReadonlyArray<Field> | undefined => {
  const fields: Array<Field> = []
  for (const one of object.properties) {
    if (one.type !== 'Property' || one.kind !== 'init' || one.method) return undefined
    fields.push(one)
  }
  return fields
}

export const textOf = (code: string, { start, end }: Span): string => code.slice(start, end)
