/** A case at run time, and how its guard and its handler are called. */
import type { Option } from 'fp-ts/Option'
import { checkFunction } from '../base/arguments.js'
import type { Clause } from '../compiler/clause.js'
import type { Row } from '../compiler/tree.js'

/**
 * An _outcome_ is a result or else `MISS`, which spares the engine an Option for each call. The symbol is registered,
 * since one installed copy of the package may run the cases of another.
 */
export const MISS: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/miss')

export const miss = (): typeof MISS => MISS

/** Gives the result for an input to which no case applies. */
export type OnMiss = (input: unknown) => unknown

/** A guard or a handler. It gets `(bindings, value)`, or the value alone where the pattern binds nothing. */
export type Callback = (first: unknown, value?: unknown) => unknown

export type Bindings = Record<string, unknown>

export const setBinding = (bindings: Bindings, name: string, value: unknown): void => {
  // Assigning to `__proto__` would set the prototype.
  if (name !== '__proto__') bindings[name] = value
  else Object.defineProperty(bindings, name, { value, writable: true, enumerable: true, configurable: true })
}

/** What a case does once its pattern has matched. */
export interface Ending {
  readonly guard: Callback | undefined
  /** The handler of a case that may decline gives an Option. */
  readonly handler: Callback
  readonly mayDecline: boolean
}

export interface Case extends Row, Ending {
  readonly kind: 'case'
  /** The pattern as given, for `PF.explain` to show. It is not copied, so a later change to it shows there. */
  readonly pattern: unknown
}

export const caseOf = (
  pattern: unknown,
  clause: Clause,
  guard: Callback | undefined,
  handler: Callback,
  mayDecline: boolean
): Case => ({ kind: 'case', pattern, clause, guard, handler: checkFunction('A handler', handler), mayDecline })

/** Calls the guard and the handler of a case whose pattern has matched, and gives the result or `MISS`. */
export const conclude = (
  { guard, handler, mayDecline }: Ending,
  bindings: Bindings | undefined,
  input: unknown
): unknown => {
  if (guard !== undefined && !(bindings ? guard(bindings, input) : guard(input))) return MISS
  const result = bindings ? handler(bindings, input) : handler(input)
  return mayDecline ? unwrap(result as Option<unknown>) : result
}

const unwrap = (option: Option<unknown>): unknown => (option._tag === 'Some' ? option.value : MISS)
