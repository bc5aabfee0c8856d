/** `P.every`, `P.exists`, `P.set`, `P.map` and `P.record`: patterns for the items of a collection. */
import { identity } from 'fp-ts/function'
import { mistake } from '../base/arguments.js'
import { isMap, isRecord, isSet } from '../base/collections.js'
import { probe } from '../compiler/clause.js'
import { isRest } from '../compiler/node.js'
import { ARRAY, type Test } from '../compiler/operator.js'
import { type Bindings, setBinding } from '../runtime/case.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { lowerCustom, type Prepare, searchOf } from './custom.js'
import { maker, node, type Parts } from './nodes.js'
import { throughClause } from './reading.js'
import { calling } from './tests.js'

/**
 * The meaning of a loop over a collection that passes `test`. `prepare` makes the loop from the pattern for an item.
 */
const collection = (test: Test, prepare: (item: unknown) => Prepare): RuntimeMeaning => ({
  fits: throughClause,
  lower: (origin, draft, at, depth) => {
    draft.shapes.push(probe('test', at, test))
    // Two parts are for a key and a value, and together make the array pattern for an entry.
    const item = origin.parts.length > 1 ? origin.parts : origin.parts[0]
    lowerCustom(origin, prepare(item), draft, at, depth)
  }
})

/** Every item must match. Each name is bound to an array, of the value that it had in each item. */
const allItems = (test: Test, itemsOf: (collection: never) => Iterable<unknown> = identity): RuntimeMeaning =>
  collection(test, (item) => (clauseOf) => {
    const clause = clauseOf(item)
    const matches = searchOf(clause)
    return (items, bindings) => {
      const columns = clause.names.map((name) => ({ name, values: [] as Array<unknown> }))
      const found: Bindings = {}
      for (const one of itemsOf(items as never)) {
        if (!matches(one, found)) return false
        for (const { name, values } of columns) values.push(found[name])
      }
      for (const { name, values } of columns) setBinding(bindings, name, values)
      return true
    }
  })

export const EVERY: RuntimeMeaning = /*#__PURE__*/ allItems(ARRAY)

export const ALL_FIELDS: RuntimeMeaning = /*#__PURE__*/ allItems(/*#__PURE__*/ calling('record', isRecord), (record) =>
  Object.entries(record)
)

export const ALL_ENTRIES: RuntimeMeaning = /*#__PURE__*/ allItems(/*#__PURE__*/ calling('Map', isMap))

export const ALL_MEMBERS: RuntimeMeaning = /*#__PURE__*/ allItems(/*#__PURE__*/ calling('Set', isSet))

/** The maker of `P.record` or of `P.map`. */
export const overEntries = (kind: string, meaning: RuntimeMeaning): ((...entry: Parts) => never) =>
  maker(kind, (...entry: Parts) =>
    entry.length === 2 && !entry.some(isRest)
      ? node(kind, meaning, entry)
      : mistake(`${kind} takes a pattern for the keys and one for the values`)
  )

/** One element must match. The names are bound as in the first that does. */
export const EXISTS: RuntimeMeaning = /*#__PURE__*/ collection(ARRAY, (item) => (clauseOf) => {
  const matches = searchOf(clauseOf(item))
  return (items, bindings) => {
    // Unlike `some`, the loop sees a hole in a sparse array as `undefined`.
    for (const one of items as ReadonlyArray<unknown>) if (matches(one, bindings)) return true
    return false
  }
})
