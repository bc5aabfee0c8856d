/**
 * What compiled code imports, as `unapply-ts/compiled`. Nobody writes these names by hand. A bundle keeps only those
 * that it uses, and none but `joinedMatch` brings the run time.
 */
import type { Option } from 'fp-ts/Option'
import { checkFunction } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { checkGetter, type Focus, INSIDE, type Inside } from '../../pattern/extractor.js'
import { bodyOf } from '../../runtime/body.js'
import type { Callback } from '../../runtime/case.js'
import { lifted } from '../../runtime/outcome.js'
import { checkTable, handlerNamed, type HandlerTable, nameOf } from '../../runtime/tables.js'

export { none, some } from 'fp-ts/Option'
export { isMap, isRecord, isSet } from '../../base/collections.js'
export { isObject } from '../../base/objects.js'
export { isRest, takesAbsence } from '../../compiler/node.js'
export { checkOperand } from '../../pattern/tests.js'
export { throwMatchError, throwNotExhaustive } from '../../runtime/misses.js'
export { precompiled } from '../../runtime/precompiled.js'
export { checkGuard } from '../../runtime/steps.js'
export { absentBindings, anotherRest, copyPattern, gatheredBindings, isShape } from './outline.js'
export { finishFit, fitShapes, joinBindings, matchUnknown } from './unknown.js'

// Compiled code names no global, since its file may have an `Array` or an `Object` of its own, as fp-ts does.

export const isArray = (value: unknown): boolean => Array.isArray(value)

export const isInteger = (value: unknown): boolean => Number.isInteger(value)

export const isFiniteNumber = (value: unknown): boolean => Number.isFinite(value)

export const isSameValue = (first: unknown, second: unknown): boolean => Object.is(first, second)

export const entriesOf = (record: object): ReadonlyArray<unknown> => Object.entries(record)

export const hasOnlyKeys = (object: object, keys: ReadonlyArray<string>): boolean =>
  !Array.isArray(object) && Object.keys(object).every((key) => keys.includes(key))

export const checkHandler = (handler: Callback): Callback => checkFunction('A handler', handler)

export const checkFallback = (onMiss: Callback): Callback => checkFunction('A fallback', onMiss)

export const checkClass = (constructor: unknown): unknown => checkFunction('The class of P.instanceOf', constructor)

export const checkView = (view: unknown): unknown => checkGetter('The first argument of P.view', view)

/** What compiled code needs of an extractor, or `undefined` for anything else. */
export const focusOf = (callee: { readonly [INSIDE]?: Inside } | undefined): Focus | undefined =>
  callee?.[INSIDE]?.focus

/** Stands for a call in a pattern. An extractor is not called, since compiled code asks it directly. */
export const extractorOr = (callee: Parameters<typeof focusOf>[0], call: () => unknown): unknown =>
  focusOf(callee) ? callee : call()

/** The argument of `M.orElse`, as a handler that may decline. */
export const joinedMatch = (that: unknown): ((input: unknown) => Option<unknown>) => lifted(bodyOf(that))

// A table that is not written out. Without a key, it is for the input itself.

export const checkedTable = (handlers: HandlerTable, key?: PropertyKey): HandlerTable => {
  checkTable(key, handlers)
  return handlers
}

/** A stored match takes the handlers that the table has when the match is made. */
export const copyTable = (handlers: HandlerTable): HandlerTable => {
  const names = Reflect.ownKeys(handlers).filter((name) => handlerNamed(handlers, name) !== undefined)
  return Object.fromEntries(names.map((name) => [name, checkHandler(handlers[name]!)]))
}

export const handlerFor = (handlers: HandlerTable, input: unknown, key?: PropertyKey): Callback | undefined => {
  if (key !== undefined && !isObject(input)) return undefined
  // The line above has made sure of an object.
  const handler = handlerNamed(handlers, nameOf(key === undefined ? input : (input as HandlerTable)[key]))
  return handler === undefined ? undefined : checkHandler(handler)
}
