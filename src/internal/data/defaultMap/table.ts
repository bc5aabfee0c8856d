/**
 * A persistent table with the key equality and the order of a native `Map`. No other file imports `immutable`.
 *
 * Immutable's `OrderedMap` is a little slower, and rebuilds itself when half empty, so that every deletion from such a
 * version takes linear time.
 */
// oxlint-disable-next-line no-restricted-imports
import { Map as HashMap, List } from 'immutable'
import { type KeyFunction, primitiveOf } from './keyOf.js'
import { slotFor } from './slot.js'

export interface Entry {
  readonly key: unknown
  readonly value: unknown
  /** Its position in `entries`. */
  readonly index: number
  /** Entries go by rising rank. Order is only worked out when it is asked for, so that no update need compact a list. */
  readonly rank: number
}

/** The part of immutable's `Map` and `List` that is used, so that their types stay out of the declarations. */
interface Store<K, A> {
  readonly size: number
  get(key: K): A | undefined
  set(key: K, value: A): Store<K, A>
  delete(key: K): Store<K, A>
  forEach(visit: (value: A) => void): unknown
}

/** Positions that deleted entries left, for new ones to take. */
interface Vacancy {
  readonly index: number
  readonly next: Vacancy | undefined
}

/** Entries are apart from the hash map, so that changing a value hashes its key once and copies only a list's path. */
export interface Table {
  readonly indexes: Store<unknown, number>
  readonly entries: Store<number, Entry | undefined>
  readonly vacancy: Vacancy | undefined
  readonly nextRank: number
  /** Travels with the table, so that another copy of the package finds the same slots. */
  readonly slotOf: (key: unknown) => unknown
  /** The key function of `makeBy`, which `slotOf` applies. */
  readonly keyOf: KeyFunction | undefined
}

/** A native `Map` stores `-0` as `0`. A key function may tell the two apart. */
export const canonical = (key: unknown, keyOf: KeyFunction | undefined): unknown =>
  key === 0 && keyOf === undefined ? 0 : key

export const find = (table: Table, key: unknown): Entry | undefined => {
  const index = table.indexes.get(table.slotOf(key))
  return index === undefined ? undefined : table.entries.get(index)
}

/** `old` is what `find` gives for the key: callers often have it already. With no change it gives the same table. */
export const put = (table: Table, key: unknown, value: unknown, old: Entry | undefined): Table => {
  // Listing the fields is faster than a spread.
  const { indexes, entries, vacancy, nextRank, slotOf, keyOf } = table
  if (old !== undefined) {
    if (Object.is(old.value, value)) return table
    const entry = { key: old.key, value, index: old.index, rank: old.rank }
    return { indexes, entries: entries.set(old.index, entry), vacancy, nextRank, slotOf, keyOf }
  }
  const index = vacancy?.index ?? entries.size
  return {
    indexes: indexes.set(slotOf(key), index),
    entries: entries.set(index, { key: canonical(key, keyOf), value, index, rank: nextRank }),
    vacancy: vacancy?.next,
    nextRank: nextRank + 1,
    slotOf,
    keyOf
  }
}

/** Stores an entry before all others, in place of any with an equal key. */
export const putFirst = (table: Table, key: unknown, value: unknown): Table => {
  const stored = put(remove(table, key), key, value, undefined)
  const entry = find(stored, key)!
  // A new rank is further from 0 than any other, so its negative is the lowest.
  return { ...stored, entries: stored.entries.set(entry.index, { ...entry, rank: -entry.rank }) }
}

export const remove = (table: Table, key: unknown): Table => {
  const { indexes, entries, vacancy, nextRank, slotOf, keyOf } = table
  const slot = slotOf(key)
  const index = indexes.get(slot)
  if (index === undefined) return table
  return {
    indexes: indexes.delete(slot),
    entries: entries.set(index, undefined),
    vacancy: { index, next: vacancy },
    nextRank,
    slotOf,
    keyOf
  }
}

/** A key that comes twice keeps its first place and form, and its last value. */
export const tableOf = (pairs: Iterable<readonly [unknown, unknown]>, keyOf?: KeyFunction): Table => {
  const slotOf = keyOf === undefined ? slotFor : (key: unknown) => slotFor(primitiveOf(keyOf, key))
  const entries: Array<Entry> = []
  // Nothing else sees the map while it is mutable.
  const indexes = HashMap<unknown, number>().withMutations((draft) => {
    for (const [given, value] of pairs) {
      const slot = slotOf(given)
      const index = draft.get(slot, entries.length)
      const key = index < entries.length ? entries[index]!.key : canonical(given, keyOf)
      draft.set(slot, index)
      entries[index] = { key, value, index, rank: index }
    }
  })
  return { indexes, entries: List(entries), vacancy: undefined, nextRank: entries.length, slotOf, keyOf }
}

/** In insertion order. The list is nearly in that order already, but if it is mostly vacant `indexes` is shorter. */
export const entriesOf = ({ indexes, entries }: Table): ReadonlyArray<Entry> => {
  const found: Array<Entry> = []
  const add = (entry: Entry | undefined): void => {
    if (entry !== undefined) found.push(entry)
  }
  if (entries.size > 2 * indexes.size) indexes.forEach((index) => add(entries.get(index)))
  else entries.forEach(add)
  return found.sort((a, b) => a.rank - b.rank)
}

/** What `tableOf` takes. */
export const pairsOf = (table: Table): ReadonlyArray<readonly [unknown, unknown]> =>
  entriesOf(table).map(({ key, value }) => [key, value])
