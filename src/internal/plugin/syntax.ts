/** Parsing a file, and small questions about its syntax. */
import type { Node as Syntax, Program } from 'oxc-parser'
import { peer } from './peers.js'

export type { Syntax }

export type SyntaxOf<Type extends Syntax['type']> = Extract<Syntax, { readonly type: Type }>

/** Says why something cannot be compiled. It is caught at the nearest place that has another way. */
export const unproven = (reason: string): never => {
  throw new Error(reason)
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The program, or the first error and its offset. A bundler's query does not count towards the file's extension. */
export const parseFile = (
  code: string,
  filename: string
): Program | { readonly error: string; readonly at: number } => {
  const name = /\.[cm]?[jt]sx?$/i.test(filename) ? filename : filename.replace(/\?.*/s, '')
  const lang = /\.tsx$/i.test(name) ? 'tsx' : /\.[cm]?ts$/i.test(name) ? 'ts' : 'jsx'
  const { program, errors } = peer('oxc-parser').parseSync(name, code, { lang, sourceType: 'unambiguous' })
  return errors[0] ? { error: errors[0].message, at: errors[0].labels[0]?.start ?? 0 } : program
}

/** Syntax round an expression that leaves its value as it is. */
export const isWrapper = (syntax: Syntax): syntax is Syntax & { readonly expression: Syntax } =>
  /^(Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(syntax.type)

export const unwrapped = (syntax: Syntax): Syntax => (isWrapper(syntax) ? unwrapped(syntax.expression) : syntax)

/** Without its wrappers, and without the `(0, f)` by which tsc calls an import. */
export const bare = (given: Syntax): Syntax => {
  const syntax = unwrapped(given)
  const [zero, value, more] = syntax.type === 'SequenceExpression' ? syntax.expressions : []
  return zero?.type === 'Literal' && value && !more ? bare(value) : syntax
}

export const isFunctionLiteral = (syntax: Syntax): boolean => /^(Arrow)?FunctionExpression$/.test(bare(syntax).type)

/** A function or a class, which takes its name from where it stands if it has none. */
export const isDefinition = (syntax: Syntax): boolean =>
  isFunctionLiteral(syntax) || bare(syntax).type === 'ClassExpression'

/** The key of a member or of a property, unless it takes an expression to tell. */
export const writtenKey = (key: Syntax, computed: boolean): string | undefined =>
  key.type === 'Identifier' && !computed
    ? key.name
    : key.type === 'Literal' && !('regex' in key)
      ? String(key.value)
      : undefined

/** A name, or a member of one, as `a.b.c`. */
export const isChain = (syntax: Syntax): boolean => {
  const inner = bare(syntax)
  return inner.type === 'MemberExpression'
    ? writtenKey(inner.property, inner.computed) !== undefined && isChain(inner.object)
    : inner.type === 'Identifier' || inner.type === 'ThisExpression'
}

/** The arguments of a call or the elements of an array, if they can be counted. */
export const listed = (items: ReadonlyArray<Syntax | null>): ReadonlyArray<Syntax> =>
  items.map((item) => (item === null || item.type === 'SpreadElement' ? unproven('it has a spread or a hole') : item))

/** The arguments of a call, which must be `count` in number if that is given. */
export const argumentsOf = (given: Syntax, count?: number): ReadonlyArray<Syntax> => {
  const call = bare(given)
  const args = call.type === 'CallExpression' ? listed(call.arguments) : []
  return count === undefined || args.length === count ? args : unproven('a call has the wrong number of arguments')
}

/** The fields of an object, if each is a key with a value. */
export const fieldsOf = ({
  properties
}: SyntaxOf<'ObjectExpression'>): ReadonlyArray<{
  readonly key: Syntax
  readonly computed: boolean
  readonly value: Syntax
}> =>
  properties.map((one) =>
    one.type === 'Property' && one.kind === 'init' && !one.method
      ? one
      : unproven('it has a spread, a getter or a method')
  )
