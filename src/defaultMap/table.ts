/** A persistent table with the key equality and the order of a native `Map`. No other file imports `immutable`. */
import { Map as HashMap } from 'immutable'

export interface Entry {
  readonly key: unknown
  readonly value: unknown
  /** Grows with each new key. Order is only worked out when it is asked for, so that no update need keep a list. */
  readonly rank: number
}

/** The part of immutable's `Map` that is used, so that its types stay out of the declarations. */
interface Slots {
  readonly size: number
  get(slot: unknown): Entry | undefined
  set(slot: unknown, entry: Entry): Slots
  delete(slot: unknown): Slots
  values(): Iterable<Entry>
}

export interface Table {
  readonly slots: Slots
  readonly nextRank: number
  /** Travels with the table, so that another copy of the package finds the same slots. */
  readonly slotOf: (key: unknown) => unknown
}

const standIns = /*#__PURE__*/ new WeakMap<object, object>()

/**
 * Immutable caches the hashes of long strings in a plain object, where this one name finds an inherited function.
 * Beside a key whose hash is 0, such as `''`, that overflows the stack.
 */
const INHERITED = 'propertyIsEnumerable'
const INHERITED_SLOT = {}

/** Immutable calls an object's `valueOf`, `equals` and `hashCode`, so it is given a blank object in its place. */
const slotOf = (key: unknown): unknown => {
  if (typeof key === 'string') return key === INHERITED ? INHERITED_SLOT : key
  if (key === null || (typeof key !== 'object' && typeof key !== 'function')) return key
  let standIn = standIns.get(key)
  if (standIn === undefined) standIns.set(key, (standIn = {}))
  return standIn
}

/** A native `Map` stores `-0` as `0`. */
export const canonical = (key: unknown): unknown => (key === 0 ? 0 : key)

export const find = (table: Table, key: unknown): Entry | undefined => table.slots.get(table.slotOf(key))

/** `old` is what `find` gives for the key: callers often have it already. */
export const put = (table: Table, key: unknown, value: unknown, old: Entry | undefined): Table => ({
  slots: table.slots.set(table.slotOf(key), { key: canonical(key), value, rank: old?.rank ?? table.nextRank }),
  nextRank: old === undefined ? table.nextRank + 1 : table.nextRank,
  slotOf: table.slotOf
})

export const remove = (table: Table, key: unknown): Table => ({
  slots: table.slots.delete(table.slotOf(key)),
  nextRank: table.nextRank,
  slotOf: table.slotOf
})

/** A key that comes twice keeps its first place and its last value. */
export const tableOf = (pairs: Iterable<readonly [unknown, unknown]>): Table => {
  let nextRank = 0
  // Nothing else sees the map while it is mutable.
  const slots = HashMap<unknown, Entry>().withMutations((draft) => {
    for (const [key, value] of pairs) {
      const slot = slotOf(key)
      draft.set(slot, { key: canonical(key), value, rank: draft.get(slot)?.rank ?? nextRank++ })
    }
  })
  return { slots, nextRank, slotOf }
}

/** In insertion order. */
export const entriesOf = (table: Table): ReadonlyArray<Entry> =>
  Array.from(table.slots.values()).sort((a, b) => a.rank - b.rank)
