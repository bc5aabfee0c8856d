/** `M.tags` and `M.tagsOn` at run time. */
import type { Callback } from '../compiler/clause.js'

import { MISS } from './interpret.js'
import { checkFunction, mistake } from '../base/arguments.js'
import { isClassless } from '../base/objects.js'
import { isObject } from '../base/objects.js'
import { normaliseField } from '../compiler/normalise.js'
import { type Body, caseOf, join } from './body.js'
import { type Inline, settle } from './inline.js'

export type Handlers = Readonly<Record<string | symbol, Callback | undefined>>

/** Only own keys are tags, while the compiler would count the methods of a class too. */
export const checkHandlers = (handlers: unknown): void => {
  if (!isObject(handlers) || !isClassless(handlers))
    mistake('M.tags takes a plain object: write M.tags({ Tag: handler })')
}

/** The discriminants that print as `name`. */
const tagsNamed = (name: string | symbol): ReadonlyArray<unknown> => {
  const other = typeof name === 'string' && (name === 'true' || (name !== 'false' && Number(name)))
  return String(other) === name ? [name, other] : [name]
}

const nameOf = (tag: unknown): string | symbol | undefined =>
  typeof tag === 'string' || typeof tag === 'symbol'
    ? tag
    : typeof tag === 'number' || typeof tag === 'boolean'
      ? `${tag}`
      : undefined

export const tryTags = (match: Inline, key: PropertyKey, handlers: Handlers): Inline => {
  const name = match.outcome === MISS && isObject(match.input) ? nameOf(match.input[key]) : undefined
  const handler = name !== undefined && Object.hasOwn(handlers, name) ? handlers[name] : undefined
  return handler === undefined ? match : settle(match, checkFunction('A handler', handler)(match.input))
}

export const addTags = (body: Body, key: PropertyKey, handlers: Handlers): Body => {
  let cases = body
  for (const name of Reflect.ownKeys(handlers)) {
    const handler = handlers[name]
    // An ES module holds its name under a symbol, and may well serve as the handlers.
    if (handler === undefined || name === Symbol.toStringTag) continue
    for (const tag of tagsNamed(name)) cases = join(cases, caseOf(normaliseField(key, tag), undefined, handler, false))
  }
  return cases
}
