/** What sort of value an expression is sure to have: a primitive, a function or a class. */
import { asCall, bare, type Call, chainOf, isFunction, type Syntax } from '../syntax/nodes.js'
import { libraryNameOf } from './library.js'
import type { Module } from './module.js'
import type { Names } from './names.js'
import type { Origin, Written } from './origins.js'

/** An expression, with the module whose names it uses. */
export interface Place {
  readonly module: Module
  readonly syntax: Syntax
}

/** The call that makes a value, in the module where it stands. */
export const makingCall = (
  origin: Origin | undefined
): { readonly module: Module; readonly call: Call } | undefined => {
  const call = origin?.kind === 'written' ? asCall(origin.syntax) : undefined
  return call && { module: (origin as Written).module, call }
}

/** The export whose call makes a value, such as `'X.regex'`. */
export const makerOf = (names: Names, origin: Origin | undefined): string | undefined => {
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
