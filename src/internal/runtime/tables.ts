/** Tables of handlers: `M.tags` and `M.tagsOn` look under a key, and `M.literals`, with none, at the input itself. */
import { checkFunction, mistake } from '../base/arguments.js'
import { isClassless, isObject } from '../base/objects.js'
import { type Clause, probe } from '../compiler/clause.js'
import { INPUT, position } from '../compiler/position.js'
import { OBJECT } from '../compiler/operator.js'
import type { Body } from './body.js'
import { type Callback, caseOf, MISS } from './case.js'
import type { Inline } from './inline.js'

export type HandlerTable = Readonly<Record<string | symbol, Callback | undefined>>

/** Only own keys count, while the type checker would count the methods of a class too. */
export const checkTable = (key: PropertyKey | undefined, handlers: unknown): void => {
  if (isObject(handlers) && isClassless(handlers)) return
  const caller = key === undefined ? 'M.literals' : key === '_tag' ? 'M.tags' : 'M.tagsOn(key)'
  mistake(`${caller} takes a plain object: write ${caller}({ name: handler })`)
}

/** The values that print as `name`. */
export const valuesNamed = (name: string | symbol): ReadonlyArray<unknown> => {
  const other = typeof name === 'string' && (name === 'true' || (name !== 'false' && Number(name)))
  return String(other) === name ? [other, name] : [name]
}

export const nameOf = (value: unknown): string | symbol | undefined =>
  typeof value === 'string' || typeof value === 'symbol'
    ? value
    : typeof value === 'number' || typeof value === 'boolean'
      ? `${value}`
      : undefined

/** An ES module holds its name under a symbol, and may well serve as the handlers. */
export const handlerNamed = (handlers: HandlerTable, name: string | symbol | undefined): Callback | undefined =>
  name !== undefined && name !== Symbol.toStringTag && Object.hasOwn(handlers, name) ? handlers[name] : undefined

export const tryTable = (match: Inline, key: PropertyKey | undefined, handlers: HandlerTable): Inline => {
  if (match.outcome !== MISS) return match
  const { input } = match
  const handler = handlerNamed(handlers, nameOf(key === undefined ? input : isObject(input) ? input[key] : undefined))
  return handler === undefined ? match : match.settle(checkFunction('A handler', handler)(input))
}

/** The clause of an entry, for the values that print as its name. Making it here spares `normalise` its search. */
export const entryClause = (key: PropertyKey | undefined, values: ReadonlyArray<unknown>): Clause => ({
  shapes:
    key === undefined
      ? [probe('literal', INPUT, values)]
      : [probe('test', INPUT, OBJECT), probe('literal', position(INPUT, key), values)],
  actions: [],
  names: []
})

export const addTable = (body: Body, key: PropertyKey | undefined, handlers: HandlerTable): Body =>
  Reflect.ownKeys(handlers).reduce((cases, name) => {
    const handler = handlerNamed(handlers, name)
    if (handler === undefined) return cases
    const values = valuesNamed(name)
    const pattern = key === undefined ? values[0] : { [key]: values[0] }
    return cases.join(caseOf(pattern, entryClause(key, values), undefined, handler, false))
  }, body)
