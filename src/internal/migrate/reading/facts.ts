/** What is learnt of a pattern as it is read, and what must be known to read it. */
import type { Place } from '../../plugin/names/values.js'
import type { Syntax } from '../../plugin/syntax/nodes.js'
import type { KeyPath, Reached } from '../flow/model.js'
import { type Plan, stay } from './plan.js'

export interface Facts {
  /** The names that it binds. */
  readonly names: ReadonlyArray<string>
  /** Which of those stands for a `P.select()`. */
  readonly unnamed?: string | undefined
  /** Whether ts-pattern lets its key be absent, which it does only for `P.optional` itself. */
  readonly isOptional?: boolean
  /** Whether its translation would take an absent key where ts-pattern does not. */
  readonly takesAbsenceAnew?: boolean
  /** Whether its translation is a function. */
  readonly isPredicate?: boolean
  /** Whether it can be spread in an array pattern. */
  readonly isVariadic?: boolean
  readonly isOfBigint?: boolean
}

export const NO_FACTS: Facts = { names: [] }

export interface Setting {
  readonly plan: Plan
  /** Reads a pattern inside this one. */
  readonly read: (setting: Setting, place: Reached) => Facts
  /** Whether anything gets what is selected here. Under `P.not` nothing can, and a handler may take no arguments. */
  readonly selections: 'used' | 'unused' | 'refused'
  /** The name for a `P.select()`, given the key that it stands under. */
  readonly nameSelection: (select: Syntax, key: string | undefined) => string
  /** The input of the match, and the keys that lead from it to this place, if only keys do. */
  readonly input?: { readonly place: Reached; readonly path: KeyPath } | undefined
  readonly key?: string | undefined
}

/** Of patterns that must all match. */
export const allTogether = (place: Place, parts: ReadonlyArray<Facts>): Facts => {
  const names = parts.flatMap((part) => part.names)
  if (new Set(names).size < names.length)
    stay(place, 'two selections share a name or have none, and only the last counts: remove or rename the other')
  return { names, unnamed: parts.find(({ unnamed }) => unnamed !== undefined)?.unnamed }
}

/** Of patterns of which one is used. */
export const oneOfThese = (place: Place, [first = NO_FACTS, ...others]: ReadonlyArray<Facts>): Facts => {
  const { names, unnamed } = first
  const isAlike = (other: Facts) =>
    other.unnamed === unnamed &&
    other.names.length === names.length &&
    other.names.every((name) => names.includes(name))
  if (!others.every(isAlike)) stay(place, 'these alternatives select different names: give each a case of its own')
  return { names, unnamed }
}

export const mayTakeAbsence = (facts: Facts): boolean => Boolean(facts.isOptional || facts.takesAbsenceAnew)

/** Of `P.or`, which takes an absent key if one of its alternatives does. */
export const asAlternatives = (place: Place, parts: ReadonlyArray<Facts>): Facts => ({
  ...oneOfThese(place, parts),
  takesAbsenceAnew: parts.some(mayTakeAbsence)
})
