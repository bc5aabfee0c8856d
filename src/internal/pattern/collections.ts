/** Patterns over all the items of a collection, or over one of them. */
import type { Bindings } from '../compiler/clause.js'
import { satisfies, scopeOf, setBinding } from '../runtime/interpret.js'
import type { Prepare } from '../compiler/node.js'

/** Map, Set, Date and the like keep their contents elsewhere than in their keys. */
export const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]'

/** Each name is bound to the array of what it was in each item. */
export const allItems =
  (itemsOf: (collection: never) => Iterable<unknown>, pattern: unknown): Prepare =>
  (part) => {
    const clause = part(pattern)
    return (collection, bindings) => {
      const columns = clause.names.map((name) => ({ name, values: [] as Array<unknown> }))
      const found: Bindings = {}
      // A test for the kind of collection comes before this pattern.
      for (const item of itemsOf(collection as never)) {
        if (!satisfies(clause, scopeOf(item), found)) return false
        for (const { name, values } of columns) values.push(found[name])
      }
      for (const { name, values } of columns) setBinding(bindings, name, values)
      return true
    }
  }

export const someItem =
  (pattern: unknown): Prepare =>
  (part) => {
    const clause = part(pattern)
    return (items, bindings) => {
      // A test for an array comes before this pattern. Unlike `some`, the loop sees a hole as `undefined`.
      for (const item of items as ReadonlyArray<unknown>) if (satisfies(clause, scopeOf(item), bindings)) return true
      return false
    }
  }
