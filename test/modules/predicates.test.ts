/** A promise is truthy, so each function that takes a predicate must refuse one as its answer. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as DM from 'unapply-ts/DefaultMap'
import * as X from 'unapply-ts/Extractor'
import { forall } from 'unapply-ts/Option'
import * as Try from 'unapply-ts/Try'
import { expect, test } from 'vitest'

const later = (() => Promise.resolve(false)) as unknown as () => boolean
const map = DM.make(() => 0, [['a', 1]])

test.each([
  ['Try.filter', () => Try.get(Try.filter(later)(Try.of(1)))],
  ['Try.fromPredicate', () => Try.get(Try.fromPredicate(later, String)(1))],
  ['X.filter', () => pipe(X.regex(/a/), X.filter(later)).getOption('a')],
  ['DefaultMap.filter', () => DM.filter(later)(map)],
  ['DefaultMap.filterWithIndex', () => DM.filterWithIndex(later)(map)],
  ['forall', () => forall(later)(O.some(1))]
])('%s does not take a promise for true', (_, use) => {
  expect(use).toThrow('must give a boolean, not a promise')
})
