/**
 * Strangers: objects and functions that pass for patterns, and would then miss or match everything. Compiled code ships
 * this file without `advice.ts`, so it stays small.
 *
 * Only what cannot be an honest pattern is a stranger. A lens is `{ get, set }` and a guard of io-ts is `{ is }`, but
 * those are also the patterns that test such fields with predicates.
 */
import { isClassless } from '../base/objects.js'
import { BRAND } from './node.js'

export const TS_PATTERN: unique symbol = /*#__PURE__*/ Symbol.for('@ts-pattern/matcher')

/** Any object or function, with the members that give a stranger away. */
export interface Suspect {
  readonly [BRAND]?: string
  readonly [Symbol.toStringTag]?: unknown
  readonly '~standard'?: { readonly validate?: unknown } | null
  readonly name?: string
  readonly prototype?: unknown
  readonly ast?: unknown
  readonly decode?: unknown
  readonly getOption?: unknown
  readonly reverseGet?: unknown
  readonly modifyF?: unknown
  readonly equals?: unknown
}

export type Stranger =
  | 'A schema'
  | 'A matcher of ts-pattern'
  | 'An uncalled function'
  | 'An async function or a generator'
  | 'A class'
  | 'A codec or decoder'
  | 'An optic'
  | 'An Eq'
  | 'An instance'

const isFunction = (value: unknown): value is (...args: never) => unknown => typeof value === 'function'

/** Only a class has a fixed prototype. Freezing fixes that of any function, and then only its source tells. */
const isClass = (f: Suspect): boolean =>
  f.prototype !== undefined &&
  Object.getOwnPropertyDescriptor(f, 'prototype')?.writable === false &&
  (!Object.isFrozen(f) || /^class\b|\[native code]\s*}$/.test(Function.toString.call(f)))

const strangeFunction = (f: Suspect): Stranger | undefined => {
  if (f[BRAND]) return 'An uncalled function'
  // A schema of Effect is a function, and is no Standard Schema until it is converted.
  if (f.ast) return 'A schema'
  // Only these functions have a tag. What they return is an object, which would count as a match.
  if (f[Symbol.toStringTag]) return 'An async function or a generator'
  // Called as a predicate, `Error` or `String` would match nearly anything.
  return f !== Boolean && isClass(f) ? 'A class' : undefined
}

const strangeObject = (object: Suspect): Stranger | undefined => {
  if (TS_PATTERN in object) return 'A matcher of ts-pattern'
  if (isFunction(object.decode)) return 'A codec or decoder'
  if (isFunction(object.getOption ?? object.reverseGet ?? object.modifyF)) return 'An optic'
  // A predicate is given one argument.
  if (isFunction(object.equals) && object.equals.length > 1) return 'An Eq'
  return isClassless(object) ? undefined : 'An instance'
}

/** What sort of stranger a function or an object is, if it is one. It is not for an array or a node. */
export const strangerOf = (pattern: Suspect): Stranger | undefined => {
  // A schema may also look like a codec or a class. The key alone may be that of a field.
  if (isFunction(pattern['~standard']?.validate)) return 'A schema'
  return isFunction(pattern) ? strangeFunction(pattern) : strangeObject(pattern)
}
