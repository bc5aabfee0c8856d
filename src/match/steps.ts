/** The steps of a match at run time, for both kinds of match. `Match` gives them their types. */
import { constFalse, constTrue } from 'fp-ts/function'
import type { Callback, OnMiss } from '../engine/clause.js'
import { anyOf } from '../engine/combinators.js'
import { MISS, miss } from '../engine/interpret.js'
import { checkFunction } from '../engine/mistakes.js'
import { isObject } from '../engine/node.js'
import { normalise, normaliseField } from '../engine/normalise.js'
import { type Body, bodyOf, caseOf, EMPTY, join, runnerOf, total } from '../partial/body.js'
import { throwMatchError, toOption } from '../partial/outcome.js'
import { type Inline, settle, tryBody } from './inline.js'

type Match = Inline | Body
type Step = (match: Match) => Match
type Finisher = (match: Match) => unknown

const addCase =
  (pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): Step =>
  (match) =>
    match.kind === 'inline'
      ? match.tryCase(match, pattern, guard, handler, mayDecline)
      : join(bodyOf(match), caseOf(normalise(pattern), guard, handler, mayDecline))

export const when = (pattern: unknown, ...callbacks: [Callback] | [Callback, Callback]): Step =>
  callbacks.length === 2
    ? addCase(pattern, checkFunction('A guard', callbacks[0]), callbacks[1], false)
    : addCase(pattern, undefined, callbacks[0], false)

export const whenSome = (pattern: unknown, handler: Callback): Step => addCase(pattern, undefined, handler, true)

type Handlers = Readonly<Record<string | symbol, Callback | undefined>>

/** The discriminants that print as `name`. */
const tagsNamed = (name: string | symbol): unknown => {
  const other = typeof name === 'string' && (name === 'true' || (name !== 'false' && Number(name)))
  return String(other) === name ? anyOf([name, other]) : name
}

const nameOf = (tag: unknown): string | symbol | undefined =>
  typeof tag === 'string' || typeof tag === 'symbol'
    ? tag
    : typeof tag === 'number' || typeof tag === 'boolean'
      ? `${tag}`
      : undefined

const tryTags = (match: Inline, key: PropertyKey, handlers: Handlers): Inline => {
  const name = match.outcome === MISS && isObject(match.input) ? nameOf(match.input[key]) : undefined
  const handler = name !== undefined && Object.hasOwn(handlers, name) ? handlers[name] : undefined
  return handler === undefined ? match : settle(match, checkFunction('A handler', handler)(match.input))
}

const addTags = (body: Body, key: PropertyKey, handlers: Handlers): Body =>
  Reflect.ownKeys(handlers).reduce((cases, name) => {
    const handler = handlers[name]
    // An ES module holds its name under a symbol, and may well serve as the handlers.
    if (handler === undefined || name === Symbol.toStringTag) return cases
    return join(cases, caseOf(normaliseField(key, tagsNamed(name)), undefined, handler, false))
  }, body)

export const tagsOn =
  (key: PropertyKey) =>
  (handlers: Handlers): Step =>
  (match) =>
    match.kind === 'inline' ? tryTags(match, key, handlers) : addTags(bodyOf(match), key, handlers)

export const orElse =
  (that: unknown): Step =>
  (match) =>
    match.kind === 'inline' ? tryBody(match, bodyOf(that)) : join(bodyOf(match), bodyOf(that))

export const finish = (match: Match, onMiss: OnMiss): unknown =>
  match.kind !== 'inline' ? total(bodyOf(match), onMiss) : match.outcome === MISS ? onMiss(match.input) : match.outcome

export const otherwise = (onMiss: OnMiss): Finisher => {
  checkFunction('A fallback', onMiss)
  return (match) => finish(match, onMiss)
}

export const option: Finisher = (match) => {
  if (match.kind === 'inline') return toOption(match.outcome)
  const runner = runnerOf(bodyOf(match), 'result')
  return (input: unknown) => toOption(runner.run(input, miss))
}

const only = (pattern: unknown, handler: Callback): Body =>
  join(EMPTY, caseOf(normalise(pattern), undefined, handler, false))

export const is = (pattern: unknown): unknown => total(only(pattern, constTrue), constFalse)

/** Only a handler whose pattern binds names gets two arguments. */
const bindingsOf: Callback = (...given) => (given.length === 2 ? given[0] : {})

export const extract = (pattern: unknown): unknown => total(only(pattern, bindingsOf), throwMatchError)

export const extractOption = (pattern: unknown): unknown => option(only(pattern, bindingsOf))
