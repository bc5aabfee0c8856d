/**
 * An inline match meets its patterns anew on every call, so it reads them as they are written, side by side with the
 * value. A kind of node that cannot be read so goes through its clause, and only when the value gets that far.
 */
import { holderOf, mayBeInherited } from '../base/inherited.js'
import { isObject } from '../base/objects.js'
import { checkDepth, checkNoStranger, isSuspect } from '../compiler/mistakes.js'
import { isNode, isRest, type Meaning, type PatternNode, takesAbsence } from '../compiler/node.js'
import type { Bindings } from './case.js'

/** Every meaning is one: the compiler's type only leaves out what the compiler does not need. */
export interface RuntimeMeaning extends Meaning {
  /** As `reading.fits`. A rest is given the whole array pattern around it. */
  fits(node: PatternNode, value: unknown, reading: Reading, depth: number): boolean
}

type Keyed = Record<PropertyKey, unknown>

/** One case against one value. */
export interface Reading {
  bindings: Bindings | undefined
  /** User code, which waits until all the shapes have passed. */
  waiting: Array<() => unknown> | undefined
  /** Whether the value passes the shapes of the pattern. Compiled code has a smaller one than that below. */
  readonly fits: (this: Reading, pattern: unknown, value: unknown, depth: number) => boolean
}

function fits(this: Reading, pattern: unknown, value: unknown, depth: number): boolean {
  checkDepth(depth)
  if (!isObject(pattern)) return pattern === value || (pattern !== pattern && value !== value)
  if (typeof pattern === 'function') return waitFor(this, pattern, value)
  if (Array.isArray(pattern)) return itemsFit(this, pattern, value, depth + 1)
  return isNode(pattern)
    ? (pattern.meaning as RuntimeMeaning).fits(pattern, value, this, depth + 1)
    : fieldsFit(this, pattern, value, depth + 1)
}

export const newReading = (): Reading => ({ bindings: undefined, waiting: undefined, fits })

const waitFor = (reading: Reading, predicate: (value: unknown) => unknown, value: unknown): true => {
  checkNoStranger(predicate as object)
  reading.waiting ??= []
  reading.waiting.push(() => predicate(value))
  return true
}

const itemsFit = (reading: Reading, items: ReadonlyArray<unknown>, value: unknown, depth: number): boolean => {
  if (!Array.isArray(value)) return false
  const rest = items.find(isRest)
  if (rest) return (rest.meaning as RuntimeMeaning).fits(items as never, value, reading, depth)
  if (items.length !== value.length) return false
  for (let index = 0; index < items.length; index++) if (!reading.fits(items[index], value[index], depth)) return false
  return true
}

const fieldsFit = (reading: Reading, fields: Keyed, value: unknown, depth: number): boolean => {
  if (isSuspect(fields)) checkNoStranger(fields)
  if (!isObject(value)) return false
  for (const key in fields) {
    const isOwn = Object.prototype.hasOwnProperty.call(fields, key)
    if (isOwn && !fieldFits(reading, fields[key], value, key, depth)) return false
  }
  for (const key of Object.getOwnPropertySymbols(fields))
    if (!fieldFits(reading, fields[key], value, key, depth)) return false
  return true
}

const fieldFits = (reading: Reading, pattern: unknown, parent: Keyed, key: PropertyKey, depth: number): boolean => {
  let value = parent[key]
  if (mayBeInherited(key, value)) {
    parent = holderOf(parent, key)
    value = parent[key]
  }
  return reading.fits(pattern, value, depth) && (value !== undefined || takesAbsence(pattern) || key in parent)
}
