/** The laws of a prism and of an optional, each as the two sides of an equation. */
import fc from 'fast-check'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as prism from 'monocle-ts/Prism'
import { expect } from 'vitest'

const modify = (x, f) => (s) => prism.modify(f)(x)(s)

const checkLaws = (laws, x, samples: fc.Arbitrary<object>): void => {
  for (const name of Object.keys(laws)) {
    const holds = (sample) => {
      const [left, right] = laws[name]({ x, ...sample })
      expect(left, name).toEqual(right)
    }
    fc.assert(fc.property(samples, holds), { seed: 1, includeErrorInReport: true })
  }
}

const PRISM_LAWS = {
  'a built value gives its focus back': ({ x, a }) => [x.getOption(x.reverseGet(a)), O.some(a)],
  'a focus builds its source again': ({ x, s }) => [
    pipe(
      x.getOption(s),
      O.match(() => s, x.reverseGet)
    ),
    s
  ],
  'modify keeps identity': ({ x, s }) => [modify(x, identity)(s), s],
  'modify keeps composition': ({ x, s, f, g }) => [modify(x, g)(modify(x, f)(s)), modify(x, (a) => g(f(a)))(s)],
  'modify maps the focus': ({ x, s, f }) => [x.getOption(modify(x, f)(s)), O.map(f)(x.getOption(s))],
  'the last set wins': ({ x, s, a, b }) => [prism.set(b)(x)(prism.set(a)(x)(s)), prism.set(b)(x)(s)]
}

/** Throws at the first law that `x` breaks. To the given sources it adds those that `x` builds, so that many are hits. */
export const checkPrismLaws = (x, foci: fc.Arbitrary<unknown>, sources: fc.Arbitrary<unknown>): void => {
  const s = fc.oneof(
    sources,
    foci.map((a) => x.reverseGet(a))
  )
  // A random function would tell a record from its twin with no prototype, which the laws take to be equal.
  const f = fc.func(foci.map((a) => structuredClone(a)))
  checkLaws(PRISM_LAWS, x, fc.record({ s, a: foci, b: foci, f, g: f }))
}

const OPTIONAL_LAWS = {
  'what is set is found': ({ x, s, a }) => [x.getOption(x.set(a)(s)), O.map(() => a)(x.getOption(s))],
  'setting what was found gives the source itself': ({ x, s, a }) => {
    const found = O.getOrElse(() => a)(x.getOption(s))
    return [Object.is(x.set(found)(s), s), true]
  },
  'the last set wins': ({ x, s, a, b }) => [x.set(b)(x.set(a)(s)), x.set(b)(s)]
}

/** Throws at the first law that `x` breaks, or if it hardly ever finds a focus. Each of the foci must fit `x`. */
export const checkOptionalLaws = (x, foci: fc.Arbitrary<unknown>, sources: fc.Arbitrary<unknown>): void => {
  const hits = fc.sample(sources, { seed: 1, numRuns: 100 }).filter((s) => O.isSome(x.getOption(s)))
  expect(hits.length, 'many sources have a focus').toBeGreaterThan(10)
  checkLaws(OPTIONAL_LAWS, x, fc.record({ s: sources, a: foci, b: foci }))
}
