/** The steps of a match at run time, for both kinds of match. `Match` gives them their types. */
import { constFalse, constTrue } from 'fp-ts/function'
import type { Callback, OnMiss } from '../compiler/clause.js'
import { MISS } from './interpret.js'
import { checkFunction } from '../base/arguments.js'
import { normalise } from '../compiler/normalise.js'
import { type Body, bodyOf, caseOf, join, single, total } from './body.js'
import { lifted, throwMatchError, toOption } from './outcome.js'
import { type Inline, tryBody } from './inline.js'
import { addTags, checkHandlers, type Handlers, tryTags } from './tags.js'

type Match = Inline | Body
type MatchStep = (match: Match) => Match
type Finisher = (match: Match) => unknown

const addCase =
  (pattern: unknown, guard: Callback | undefined, handler: Callback, mayDecline: boolean): MatchStep =>
  (match) =>
    match.kind === 'inline'
      ? match.tryCase(match, pattern, guard, handler, mayDecline)
      : join(bodyOf(match), caseOf(normalise(pattern), guard, handler, mayDecline))

export const when = (pattern: unknown, ...callbacks: [Callback] | [Callback, Callback]): MatchStep =>
  callbacks.length === 2
    ? addCase(pattern, checkFunction('A guard', callbacks[0]), callbacks[1], false)
    : addCase(pattern, undefined, callbacks[0], false)

export const whenSome = (pattern: unknown, handler: Callback): MatchStep => addCase(pattern, undefined, handler, true)

export const tagsOn =
  (key: PropertyKey) =>
  (handlers: Handlers): MatchStep => {
    checkHandlers(handlers)
    return (match) => (match.kind === 'inline' ? tryTags(match, key, handlers) : addTags(bodyOf(match), key, handlers))
  }

export const orElse =
  (that: unknown): MatchStep =>
  (match) =>
    match.kind === 'inline' ? tryBody(match, bodyOf(that)) : join(bodyOf(match), bodyOf(that))

const finish = (match: Match, onMiss: OnMiss): unknown =>
  match.kind !== 'inline' ? total(bodyOf(match), onMiss) : match.outcome === MISS ? onMiss(match.input) : match.outcome

export const otherwise = (onMiss: OnMiss): Finisher => {
  checkFunction('A fallback', onMiss)
  return (match) => finish(match, onMiss)
}

export const option: Finisher = (match) => (match.kind === 'inline' ? toOption(match.outcome) : lifted(bodyOf(match)))

export const is = (pattern: unknown): unknown => total(single(pattern, constTrue), constFalse)

/** Only a handler whose pattern binds names gets two arguments. */
const bindingsOf: Callback = (...given) => (given.length === 2 ? given[0] : {})

export const extract = (pattern: unknown): unknown => total(single(pattern, bindingsOf), throwMatchError)

export const extractOption = (pattern: unknown): unknown => lifted(single(pattern, bindingsOf))
