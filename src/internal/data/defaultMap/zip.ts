/** Two maps combined key by key. */
import { mistake } from '../../base/arguments.js'
import { type Contents, sealContents, valueAt } from './contents.js'
import { primitiveOf } from './keyOf.js'
import { type Entry, entriesOf, find, type Table, tableOf } from './table.js'

/** For each entry, the position of the first whose key the table takes for the same. */
const groupsIn = ({ keyOf }: Table, entries: ReadonlyArray<Entry>): ReadonlyArray<number> => {
  const firsts = new Map<unknown, number>()
  return entries.map(({ key }, position) => {
    const identity = keyOf === undefined ? key : primitiveOf(keyOf, key)
    if (!firsts.has(identity)) firsts.set(identity, position)
    return firsts.get(identity)!
  })
}

/** Such as the table of `of` or `empty`, which goes with any other. */
const isBlank = ({ keyOf, indexes }: Table): boolean => keyOf === undefined && indexes.size === 0

/** Key functions are judged by what they do, since one that is written inline is a new function each time. */
export const checkAgreement = (left: Table, right: Table): void => {
  if (left.keyOf === right.keyOf || isBlank(left) || isBlank(right)) return
  const entries = [...entriesOf(left), ...entriesOf(right)]
  const groups = groupsIn(left, entries)
  if (groupsIn(right, entries).some((group, position) => group !== groups[position])) {
    mistake(
      'Cannot combine DefaultMaps that disagree on whether two of their keys are the same: ' +
        'make both with DefaultMap.makeBy and one key function'
    )
  }
}

export const zipContents = (left: Contents, right: Contents, f: (a: unknown, b: unknown) => unknown): never => {
  checkAgreement(left.table, right.table)
  const pairs: Array<readonly [unknown, unknown]> = []
  for (const { key, value } of entriesOf(left.table)) {
    pairs.push([key, f(value, valueAt(right, key, find(right.table, key)))])
  }
  for (const { key, value } of entriesOf(right.table)) {
    if (find(left.table, key) === undefined) pairs.push([key, f(valueAt(left, key, undefined), value)])
  }
  const table = tableOf(pairs, left.table.keyOf ?? right.table.keyOf)
  return sealContents(table, { kind: 'zipped', left: left.fallback, right: right.fallback, f })
}
