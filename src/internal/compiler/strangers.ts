/**
 * Strangers: objects and functions that pass for patterns, and would then miss or match everything. Compiled code ships
 * this file without `advice.ts`, which tells one sort of stranger from another.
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

export const isCallable = (value: unknown): value is (...args: ReadonlyArray<unknown>) => unknown =>
  typeof value === 'function'

/** Only a class has a fixed prototype, unless it is frozen. */
const isClass = (f: Suspect): boolean =>
  f.prototype !== undefined &&
  Object.getOwnPropertyDescriptor(f, 'prototype')?.writable === false &&
  !Object.isFrozen(f)

/** Whether a function or an object is a stranger. It is not for an array or a node. */
export const isStranger = (pattern: Suspect): boolean => {
  // The key alone may be that of a field.
  if (isCallable(pattern['~standard']?.validate)) return true
  if (typeof pattern === 'function') {
    const f: Suspect = pattern
    // An uncalled maker, a schema of Effect, or an async function, each of which returns an object and so would match.
    // Called as a predicate, a class such as `Error` or `String` would match nearly anything too.
    return !!(f[BRAND] || f.ast || f[Symbol.toStringTag]) || (f !== Boolean && isClass(f))
  }
  const method = pattern.decode ?? pattern.getOption ?? pattern.reverseGet ?? pattern.modifyF
  // A predicate is given one argument, and the method of an `Eq` two.
  const isEq = isCallable(pattern.equals) && pattern.equals.length > 1
  return isCallable(method) || isEq || TS_PATTERN in pattern || !isClassless(pattern)
}
