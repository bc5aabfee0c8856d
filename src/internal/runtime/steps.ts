/** The steps of a match at run time, for both kinds of match. `Match` gives them their types. */
import { constFalse, constTrue } from 'fp-ts/function'
import { checkFunction, mistake, typeName } from '../base/arguments.js'
import { bodyOf, single } from './body.js'
import type { Callback, OnMiss } from './case.js'
import { isInline } from './inline.js'
import { throwMatchError } from './misses.js'
import { type Ongoing, ongoing } from './ongoing.js'
import { lifted, toOption } from './outcome.js'
import { tryBody } from './sequels.js'
import { addTable, checkTable, type HandlerTable, tryTable } from './tables.js'

type Extend = (match: Ongoing) => Ongoing
type Finisher = (match: Ongoing) => unknown

const SEVERAL = 'for several patterns, write P.or(p, q)'

export const checkGuard = (guard: Callback & { readonly [Symbol.toStringTag]?: unknown }): Callback => {
  if (typeof guard !== 'function') mistake(`A guard must be a function, not ${typeName(guard)}: ${SEVERAL}`)
  // An async function or a generator gives an object, and so would agree to everything.
  if (guard[Symbol.toStringTag]) mistake('A guard cannot be async or a generator: give a boolean')
  return guard
}

const whenGuarded = (pattern: unknown, guard: Callback, [handler, ...more]: ReadonlyArray<Callback>): Extend => {
  if (more.length > 0) mistake(`M.when takes one pattern: ${SEVERAL}`)
  checkGuard(guard)
  return (match) => ongoing(match).add(pattern, guard, handler!, false)
}

/** This function is kept small, so that V8 inlines it and makes no closure. */
export const when = (pattern: unknown, first: Callback, ...more: ReadonlyArray<Callback>): Extend =>
  more.length > 0 ? whenGuarded(pattern, first, more) : (match) => ongoing(match).add(pattern, undefined, first, false)

export const whenSome = (pattern: unknown, handler: Callback, ...more: ReadonlyArray<unknown>): Extend =>
  more.length > 0
    ? mistake(`M.whenSome takes one pattern: ${SEVERAL}`)
    : (match) => ongoing(match).add(pattern, undefined, handler, true)

export const table =
  (key?: PropertyKey) =>
  (handlers: HandlerTable): Extend => {
    checkTable(key, handlers)
    return (match) => (isInline(match) ? tryTable(match, key, handlers) : addTable(bodyOf(match), key, handlers))
  }

export const orElse =
  (that: unknown): Extend =>
  (match) =>
    isInline(match) ? tryBody(match, bodyOf(that)) : bodyOf(match).join(bodyOf(that))

export const otherwise = (onMiss: OnMiss): Finisher => {
  checkFunction('A fallback', onMiss)
  return (match) => ongoing(match).finish(onMiss)
}

export const option: Finisher = (match) => (isInline(match) ? toOption(match.outcome) : lifted(bodyOf(match)))

export const is = (pattern: unknown): unknown => single(pattern, constTrue).finish(constFalse)

/** A handler that gives its bindings. It gets two arguments only if its pattern binds names. */
const bindingsOf: Callback = (...given) => (given.length === 2 ? given[0] : {})

export const extract = (pattern: unknown): unknown => single(pattern, bindingsOf).finish(throwMatchError)

export const extractOption = (pattern: unknown): unknown => lifted(single(pattern, bindingsOf))
