/**
 * Tables of handlers. `M.tags` and `M.tagsOn` choose a handler by the value under a `key` of the input. `M.literals`
 * chooses by the input itself, and its `key` is `undefined`.
 */
import { checkFunction, mistake } from '../base/arguments.js'
import { isClassless, isObject } from '../base/objects.js'
import { type Clause, probe } from '../compiler/clause.js'
import { OBJECT } from '../compiler/operator.js'
import { INPUT, position } from '../compiler/position.js'
import type { Body } from './body.js'
import { type Callback, caseOf, MISS } from './case.js'
import type { Inline } from './inline.js'

export type HandlerTable = Readonly<Record<string | symbol, Callback | undefined>>

/** Refuses an instance of a class. The type checker would count its methods as handlers, but only own keys are read. */
export const checkTable = (key: PropertyKey | undefined, handlers: unknown): void => {
  if (isObject(handlers) && isClassless(handlers)) return
  const keyedCaller = key === '_tag' ? 'M.tags' : 'M.tagsOn(key)'
  const caller = key === undefined ? 'M.literals' : keyedCaller
  mistake(`${caller} takes a plain object: write ${caller}({ name: handler })`)
}

/** The values that choose the handler with a name. Keys are strings, so `'1'` serves both `1` and `'1'`. */
export const valuesNamed = (name: string | symbol): ReadonlyArray<unknown> => {
  if (typeof name === 'symbol') return [name]
  if (name === 'true' || name === 'false') return [name === 'true', name]
  const number = Number(name)
  return String(number) === name ? [number, name] : [name]
}

/** The name of the handler that a value chooses, if it can choose one. */
export const nameOf = (value: unknown): string | symbol | undefined => {
  if (typeof value === 'string' || typeof value === 'symbol') return value
  return typeof value === 'number' || typeof value === 'boolean' ? `${value}` : undefined
}

/** The handlers may be the exports of an ES module, whose `Symbol.toStringTag` is an own key but no handler. */
export const handlerNamed = (handlers: HandlerTable, name: string | symbol | undefined): Callback | undefined =>
  name !== undefined && name !== Symbol.toStringTag && Object.hasOwn(handlers, name) ? handlers[name] : undefined

/** What chooses the handler for an input. */
const tagOf = (input: unknown, key: PropertyKey | undefined): unknown => {
  if (key === undefined) return input
  return isObject(input) ? input[key] : undefined
}

/** A table in an inline match: one look-up. */
export const tryTable = (match: Inline, key: PropertyKey | undefined, handlers: HandlerTable): Inline => {
  if (match.outcome !== MISS) return match
  const { input } = match
  const handler = handlerNamed(handlers, nameOf(tagOf(input, key)))
  return handler === undefined ? match : match.settle(checkFunction('A handler', handler)(input))
}

/** The clause for a handler that `values` choose. It is written out, which is faster than normalising a pattern. */
export const entryClause = (key: PropertyKey | undefined, values: ReadonlyArray<unknown>): Clause => ({
  shapes:
    key === undefined
      ? [probe('literal', INPUT, values)]
      : [probe('test', INPUT, OBJECT), probe('literal', position(INPUT, key), values)],
  actions: [],
  names: []
})

/** A table in a stored match: one case for each handler. */
export const addTable = (body: Body, key: PropertyKey | undefined, handlers: HandlerTable): Body =>
  Reflect.ownKeys(handlers).reduce((cases, name) => {
    const handler = handlerNamed(handlers, name)
    if (handler === undefined) return cases
    const values = valuesNamed(name)
    const pattern = key === undefined ? values[0] : { [key]: values[0] }
    return cases.join(caseOf(pattern, entryClause(key, values), undefined, handler, false))
  }, body)
