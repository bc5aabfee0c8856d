/** What sort of value an expression is sure to have: a primitive, a function or an extractor. */
import { asCall, bare, type Call, chainOf, type Identifier, isFunction, type Syntax } from '../syntax/nodes.js'
import { libraryNameOf } from './library.js'
import type { Module } from './module.js'
import type { Names } from './names.js'
import type { Origin, Written } from './origins.js'

/** An expression, with the module whose names it uses. */
export interface Place {
  readonly module: Module
  readonly syntax: Syntax
}

/** The statement or the function that declares a name, if the name always has the same value after that. */
const fixedBy = (module: Module, name: Identifier): Syntax | undefined => {
  let owner: Syntax | undefined = module.constantOf(name)
  while (owner && !/Declaration$|Function|^CatchClause$/.test(owner.type)) owner = module.parentOf(owner)
  // A `var` changes when its line runs.
  return owner?.type === 'VariableDeclaration' && owner.kind === 'var' ? undefined : owner
}

export const isConstantName = (module: Module, name: Identifier): boolean => fixedBy(module, name) !== undefined

/** An import is left out, since its module may assign to it. */
export const isLocalConstant = (module: Module, name: Identifier): boolean =>
  /^(Variable|Function|Arrow|Catch)/.test(fixedBy(module, name)?.type ?? '')

/** The call that makes a value, in the module where it stands. */
const makingCall = (origin: Origin | undefined): { readonly module: Module; readonly call: Call } | undefined => {
  const call = origin?.kind === 'written' ? asCall(origin.syntax) : undefined
  return call && { module: (origin as Written).module, call }
}

/** The export whose call makes a value, such as `'X.regex'`. */
const makerOf = (names: Names, origin: Origin | undefined): string | undefined => {
  const making = makingCall(origin)
  return making && names.exportOf(making.module, making.call.callee)
}

/** The text of a global or of its member, such as `'Array.isArray'`. */
const globalNameOf = ({ module, syntax }: Place): string | undefined => {
  const chain = chainOf(syntax)
  return chain && module.isGlobal(chain.root.name, chain.root) ? chain.keys.join('.') : undefined
}

const COMPARISON = /^([!=]==?|[<>]=?|in|instanceof)$/

const isMadePrimitive = ({ module, syntax }: Place): boolean => {
  switch (syntax.type) {
    case 'TemplateLiteral':
      return true
    case 'UnaryExpression':
      return syntax.operator === '!' || syntax.operator === 'typeof'
    case 'BinaryExpression':
      return COMPARISON.test(syntax.operator)
    case 'CallExpression':
      return /^(String|Boolean|Symbol(\.for)?)$/.test(globalNameOf({ module, syntax: syntax.callee }) ?? '')
    default:
      return false
  }
}

/** Whether it is a boolean, a string or a symbol, which `===` compares just as a pattern does. */
export const isComparable = (names: Names, { module, syntax }: Place, depth = 0): boolean => {
  const origin = names.originOf(module, syntax)
  if (origin?.kind === 'primitive') return origin.value !== undefined && origin.value === origin.value
  if (origin?.kind !== 'written' || depth > 8) return false
  const made = origin.syntax
  const choices =
    made.type === 'LogicalExpression'
      ? [made.left, made.right]
      : made.type === 'ConditionalExpression'
        ? [made.consequent, made.alternate]
        : undefined
  return choices?.every((one) => isComparable(names, { ...origin, syntax: one }, depth + 1)) ?? isMadePrimitive(origin)
}

const LIBRARY_FUNCTION = /^fp-ts\/(\w+\.is[A-Z]\w*|function\.(identity|const[A-Z]\w*))$/

const GLOBAL_PREDICATE = /^(Boolean|Array\.isArray|Number\.is(Finite|Integer|NaN|SafeInteger))$/

export const isKnownFunction = (names: Names, place: Place): boolean => {
  const origin = names.originOf(place.module, place.syntax)
  if (origin?.kind === 'written' && isFunction(origin.syntax)) return true
  if (/^(M\.is|P\.equals)$/.test(makerOf(names, origin) ?? '')) return true
  return LIBRARY_FUNCTION.test(libraryNameOf(origin) ?? '') || GLOBAL_PREDICATE.test(globalNameOf(place) ?? '')
}

/** Whether it is a function that the run time is sure to take as a predicate. */
export const isKnownPredicate = (names: Names, place: Place): boolean => {
  const origin = names.originOf(place.module, place.syntax)
  if (origin?.kind === 'written') {
    const { syntax, module } = origin
    const givesAnObject = ('async' in syntax && syntax.async) || ('generator' in syntax && syntax.generator)
    // A function with a name can be made a schema after it is written, by giving it this key.
    const mayBeSchema = syntax !== bare(place.syntax) && module.code.includes('~standard')
    if (givesAnObject || mayBeSchema) return false
  }
  return isKnownFunction(names, place)
}

export const isKnownClass = (names: Names, place: Place): boolean => {
  const origin = names.originOf(place.module, place.syntax)
  if (origin?.kind === 'written') return /^Class(Declaration|Expression)$/.test(origin.syntax.type)
  return /^(\w*Error|Array|Date|Map|Promise|RegExp|Set)$/.test(globalNameOf(place) ?? '')
}

/** Whether it is a class, an instance or a RegExp, which people mistake for a pattern. */
export const isKnownStranger = (names: Names, place: Place): boolean => {
  const origin = names.originOf(place.module, place.syntax)
  const isInstance = origin?.kind === 'written' && (origin.syntax.type === 'NewExpression' || 'regex' in origin.syntax)
  return isInstance || isKnownClass(names, place)
}

/** What is known of the tag that an extractor tests among the shapes, as a case class does. */
export type Tagging =
  | { readonly kind: 'none' }
  | { readonly kind: 'known'; readonly value: string; readonly module: Module }
  | { readonly kind: 'unknown' }

const CONSTRUCTOR = /^X\.(unapply|regex|namedRegex|from(?!Pattern$)[A-Z]\w*)$/

/** Each of these gives a function, and that function gives an extractor. */
const COMBINATOR = /^X\.(fromPattern|compose|canonical|map|imap|filter|orElse)$/

/** It is `undefined` unless the expression is sure to be an extractor. */
export const taggingOf = (names: Names, { module, syntax }: Place): Tagging | undefined => {
  const origin = names.originOf(module, syntax)
  const making = makingCall(origin)
  if (making === undefined) return undefined
  const { callee, arguments: given } = making.call
  const maker = makerOf(names, origin) ?? ''
  if (CONSTRUCTOR.test(maker)) return { kind: 'none' }
  if (maker === 'CaseClass.define') {
    const tag = given[0] && names.originOf(making.module, given[0])
    const isKnown = tag?.kind === 'primitive' && typeof tag.value === 'string'
    return isKnown ? { kind: 'known', value: String(tag.value), module: tag.module } : { kind: 'unknown' }
  }
  const lastFunction = maker === 'pipe' && given.length > 1 ? given.at(-1)! : callee
  const combinator = makerOf(names, names.originOf(making.module, lastFunction)) ?? ''
  if (!COMBINATOR.test(combinator)) return undefined
  return { kind: combinator === 'X.fromPattern' ? 'none' : 'unknown' }
}

/** The regular expression of `X.namedRegex`, if it is written out, also where that is the last part of a composition. */
export const namedGroupsOf = (names: Names, { module, syntax }: Place): RegExp | undefined => {
  const origin = names.originOf(module, syntax)
  const making = makingCall(origin)
  const last = making?.call.arguments.at(-1)
  if (making === undefined || last === undefined) return undefined
  const maker = makerOf(names, origin)
  const inner = { module: making.module, syntax: last }
  if (maker === 'pipe' || maker === 'X.compose') return namedGroupsOf(names, inner)
  const given = maker === 'X.namedRegex' ? names.originOf(inner.module, last) : undefined
  const literal = given?.kind === 'written' && 'regex' in given.syntax ? given.syntax.value : undefined
  return literal instanceof RegExp ? literal : undefined
}

/** Two views or extractors with the same identity call the same function, and so may share its answer. */
export const identityOf = (names: Names, { module, syntax }: Place): unknown => {
  const origin = names.originOf(module, syntax)
  const making = makerOf(names, origin) === 'X.unapply' ? makingCall(origin) : undefined
  const [getOption] = making?.call.arguments ?? []
  if (making && getOption) return identityOf(names, { module: making.module, syntax: getOption })
  if (origin?.kind === 'written') return origin.syntax
  const chain = chainOf(syntax)
  const declared = chain && module.declarationOf(chain.root)
  return chain ? JSON.stringify([module.file, declared?.start, chain.keys]) : syntax
}
