/**
 * Two maps joined by a monoid. Where the smaller one's default is always the monoid's `empty`, the larger one's other
 * entries and its default stay as they are, so only the keys of the smaller one are visited.
 */
import type { Monoid } from 'fp-ts/Monoid'
import { areEqual } from '../caseClass/equality.js'
import { type Contents, valueAt, withTable } from './contents.js'
import { type Fallback, isConstant, runFallback } from './fallback.js'
import { entriesOf, find, put, putFirst } from './table.js'
import { checkAgreement, zipContents } from './zip.js'

const isAlways = (value: unknown, fallback: Fallback): boolean =>
  isConstant(fallback) && areEqual(runFallback(fallback, undefined), value)

/** The keys that only `small` has go last. */
const append = (M: Monoid<unknown>, large: Contents, small: Contents): never => {
  let { table } = large
  for (const { key, value } of entriesOf(small.table)) {
    const old = find(table, key)
    table = put(table, key, M.concat(valueAt(large, key, old), value), old)
  }
  return withTable(large, table)
}

/** All the keys of `small` go first, in their order. */
const prepend = (M: Monoid<unknown>, small: Contents, large: Contents): never => {
  const joined = entriesOf(small.table).map(({ key, value }) => ({
    key,
    value: M.concat(value, valueAt(large, key, find(large.table, key)))
  }))
  const merged = joined.reduceRight((table, { key, value }) => putFirst(table, key, value), large.table)
  return withTable(large, merged)
}

export const mergeContents = (M: Monoid<unknown>, left: Contents, right: Contents): never => {
  const isLeftSmaller = left.table.indexes.size < right.table.indexes.size
  const [small, large] = isLeftSmaller ? [left, right] : [right, left]
  const mergedKeyOf = left.table.keyOf ?? right.table.keyOf
  const canReuseLarge = large.table.keyOf === mergedKeyOf && isAlways(M.empty, small.fallback)
  if (!canReuseLarge) return zipContents(left, right, (a, b) => M.concat(a, b))
  checkAgreement(left.table, right.table)
  return isLeftSmaller ? prepend(M, left, right) : append(M, left, right)
}
