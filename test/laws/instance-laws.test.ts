import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as R from 'fp-ts/Reader'
import * as RA from 'fp-ts/ReadonlyArray'
import * as TE from 'fp-ts/TaskEither'
import { describe, expect, it } from 'vitest'
import * as laws from '../support/instanceLaws.js'

const options: laws.Subject = { arbitrary: (values) => fc.oneof(fc.constant(O.none), values.map(O.some)) }
const arrays: laws.Subject = { arbitrary: (values) => fc.array(values, { maxLength: 3 }) }
const readers: laws.Subject = { arbitrary: (values) => fc.func(values), observe: (reader, input) => reader(input) }
const tasks: laws.Subject = {
  arbitrary: (values) => fc.oneof(laws.small.map(TE.left), values.map(TE.right)),
  observe: (task) => task()
}

let calls = 0

describe.each([
  ['functor', RA.Functor, arrays, { map: (as, f) => RA.reverse(RA.map(f)(as)) }, 'map keeps identity'],
  ['applicative', RA.Applicative, arrays, { of: (a) => [a, a] }, 'ap keeps identity'],
  ['monad', TE.Monad, tasks, { chain: (fa) => fa }, 'of is a left identity of chain'],
  ['monadThrow', TE.MonadThrow, tasks, { throwError: TE.right }, 'throwError ends a chain'],
  ['monadTask', TE.MonadTask, tasks, { fromTask: TE.leftTask }, 'fromTask keeps of'],
  ['fromEither', { ...TE.MonadThrow, ...TE.FromEither }, tasks, { fromEither: TE.right }, 'fromEither of a right'],
  ['alt', RA.Alt, arrays, { alt: (as, that) => [...that(), ...RA.reverse(as)] }, 'alt is associative'],
  ['alternative', O.Alternative, options, { zero: () => O.some(0) }, 'zero is a left identity of alt'],
  ['filterable', RA.Filterable, arrays, { partition: (as) => ({ left: [], right: as }) }, 'partition agrees'],
  ['foldable', RA.Foldable, arrays, { reduceRight: (_, b) => b }, 'reduceRight agrees with foldMap'],
  ['traversable', RA.Traversable, arrays, { sequence: (F) => () => F.of([]) }, 'sequence agrees with traverse'],
  ['profunctor', R.Profunctor, readers, { promap: (r) => r }, 'map agrees with promap'],
  ['category', R.Category, readers, { id: () => () => 0 }, 'id is a left identity of compose'],
  ['strong', R.Strong, readers, { second: R.Strong.first }, 'second runs on the second'],
  ['choice', R.Choice, readers, { left: (r) => E.bimap(r, () => 0) }, 'right mirrors left'],
  ['monoid', RA.getMonoid(), arrays, { empty: [0] }, 'empty is a left identity of concat'],
  ['eq', O.getEq(N.Eq), options, { equals: () => true }, 'equal values look alike'],
  ['show', O.getShow(N.Show), options, { show: () => `${calls++}` }, 'show gives the same each time']
])('the laws of %s', (name, instance, subject, fault, law) => {
  const check = { ...laws }[name]

  it('hold for an instance of fp-ts', () => expect(check(instance, subject)).resolves.toBeUndefined())

  it('catch an unlawful instance, and name the law', () =>
    expect(check({ ...instance, ...fault }, subject)).rejects.toThrow(law))
})
