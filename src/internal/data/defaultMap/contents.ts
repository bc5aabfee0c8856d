/** What a DefaultMap is at run time: a table and a default. */
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { type Fallback, runFallback } from './fallback.js'
import { INSPECT, printable } from './inspect.js'
import { canonical, type Entry, pairsOf, type Table } from './table.js'

/** Registered, so that two copies of the package know each other's maps. */
const BRAND: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/DefaultMap')

/** A class, so that whatever prints or compares plain objects does not walk its insides. */
export class Contents {
  readonly brand: typeof BRAND = BRAND

  constructor(
    readonly table: Table,
    readonly fallback: Fallback
  ) {}

  toJSON(): ReadonlyArray<readonly [unknown, unknown]> {
    return pairsOf(this.table)
  }

  [Symbol.iterator](): Iterator<readonly [unknown, unknown]> {
    return pairsOf(this.table).values()
  }

  toString(): string {
    return `DefaultMap(size ${this.table.indexes.size})`
  }

  [INSPECT](): object {
    return printable(this)
  }
}

const isContents = (value: unknown): value is Contents => isObject(value) && value.brand === BRAND

/** The way in from the opaque public type. */
export const contentsOf = (m: unknown): Contents =>
  isContents(m) ? m : mistake('Expected a DefaultMap: make one with DefaultMap.make(fallback, entries)')

/** The way out to the opaque public type, whose fields exist for the compiler alone. */
export const sealContents = (table: Table, fallback: Fallback): never => new Contents(table, fallback) as never

/** The map with another table, or the very same map if the table is the one that it has. */
export const withTable = (contents: Contents, table: Table): never =>
  table === contents.table ? (contents as never) : sealContents(table, contents.fallback)

/** The value of the entry that was found for the key, or else the default. */
export const valueAt = (contents: Contents, key: unknown, entry: Entry | undefined): unknown =>
  entry === undefined ? runFallback(contents.fallback, canonical(key, contents.table.keyOf)) : entry.value

const PAIRS = 'must be an iterable of [key, value] pairs'

/** Unchecked, a string would pass for a pair of its first two characters. */
export const checkEntries = (role: string, entries: unknown): ReadonlyArray<readonly [unknown, unknown]> =>
  typeof entries === 'object' && entries !== null && Symbol.iterator in entries
    ? Array.from(entries as Iterable<unknown>, (pair, index) =>
        Array.isArray(pair) ? [pair[0], pair[1]] : mistake(`${role} ${PAIRS}, but item ${index} is not an array`)
      )
    : mistake(`${role} ${PAIRS}: for a record, pass Object.entries(record)`)
