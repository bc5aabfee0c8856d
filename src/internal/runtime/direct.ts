/**
 * An inline match meets its patterns anew on every call, so it reads them as they are written, side by side with the
 * value. A kind of node that cannot be read so goes through its clause, and only when the value gets that far.
 */
import { holderOf, mayBeInherited } from '../base/inherited.js'
import { isObject } from '../base/objects.js'
import { checkDepth, checkNoStranger, isSuspect, refuseSecondUse } from '../compiler/mistakes.js'
import { isNode, isRest, type Meaning, type PatternNode, takesAbsence } from '../compiler/node.js'
import { type Bound, setBinding } from './case.js'

/** Every meaning is one: the compiler's type only leaves out what the compiler does not need. */
export interface Direct extends Meaning {
  /** As `reading.fits`. A rest is given the whole array pattern around it. */
  fits(node: PatternNode, value: unknown, reading: Reading, depth: number): boolean
}

type Keyed = Record<PropertyKey, unknown>

/** One case against one value. */
export class Reading {
  bindings: Bound | undefined = undefined
  /** User code, which waits until all the shapes have passed. */
  waiting: Array<() => unknown> | undefined = undefined

  bind(name: string, value: unknown): void {
    if (this.bindings && Object.hasOwn(this.bindings, name)) refuseSecondUse(name)
    setBinding((this.bindings ??= {}), name, value)
  }

  /** Whether the value passes the shapes of the pattern. */
  fits(pattern: unknown, value: unknown, depth: number): boolean {
    checkDepth(depth)
    if (!isObject(pattern)) return pattern === value || (pattern !== pattern && value !== value)
    if (typeof pattern === 'function') return this.waitFor(pattern, value)
    if (Array.isArray(pattern)) return this.itemsFit(pattern, value, depth + 1)
    return isNode(pattern)
      ? (pattern.meaning as Direct).fits(pattern, value, this, depth + 1)
      : this.fieldsFit(pattern, value, depth + 1)
  }

  /** As `fits`, for a whole pattern, but it keeps nothing. */
  mayFit(pattern: unknown, value: unknown): boolean {
    return new Reading().fits(pattern, value, 1)
  }

  private waitFor(predicate: (value: unknown) => unknown, value: unknown): true {
    checkNoStranger(predicate as object)
    ;(this.waiting ??= []).push(() => predicate(value))
    return true
  }

  private itemsFit(items: ReadonlyArray<unknown>, value: unknown, depth: number): boolean {
    if (!Array.isArray(value)) return false
    const rest = items.find(isRest)
    if (rest) return (rest.meaning as Direct).fits(items as never, value, this, depth)
    if (items.length !== value.length) return false
    for (let index = 0; index < items.length; index++) if (!this.fits(items[index], value[index], depth)) return false
    return true
  }

  private fieldsFit(fields: Keyed, value: unknown, depth: number): boolean {
    if (isSuspect(fields)) checkNoStranger(fields)
    if (!isObject(value)) return false
    for (const key in fields) {
      if (Object.prototype.hasOwnProperty.call(fields, key) && !this.fieldFits(fields[key], value, key, depth))
        return false
    }
    for (const key of Object.getOwnPropertySymbols(fields))
      if (!this.fieldFits(fields[key], value, key, depth)) return false
    return true
  }

  private fieldFits(pattern: unknown, parent: Keyed, key: PropertyKey, depth: number): boolean {
    let value = parent[key]
    if (mayBeInherited(key, value)) {
      parent = holderOf(parent, key)
      value = parent[key]
    }
    return this.fits(pattern, value, depth) && (value !== undefined || takesAbsence(pattern) || key in parent)
  }
}
