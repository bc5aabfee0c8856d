/** The laws of a prism, each as the two sides of an equation. */
import fc from 'fast-check'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as prism from 'monocle-ts/Prism'
import { expect } from 'vitest'

const modify = (x, f) => (s) => prism.modify(f)(x)(s)

const LAWS = {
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
  const samples = fc.record({ s, a: foci, b: foci, f, g: f })
  for (const [name, sides] of Object.entries(LAWS)) {
    const holds = (sample) => {
      const [left, right] = sides({ x, ...sample })
      expect(left, name).toEqual(right)
    }
    fc.assert(fc.property(samples, holds), { seed: 1, includeErrorInReport: true })
  }
}
