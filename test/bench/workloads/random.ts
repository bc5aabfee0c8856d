/** Seeded randomness, so that every run times the same inputs. */

/** Too many for a branch predictor to learn, and few enough to stay in cache. */
export const INPUT_COUNT = 16_000

/** Gives a whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number

/** A linear congruential generator, of which only the high bits are used. */
export const seeded = (seed: number): Random => {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

export const pick = <A>(random: Random, items: ReadonlyArray<A>): A => items[random(items.length)]!

export const shuffle = <A>(random: Random, items: ReadonlyArray<A>): ReadonlyArray<A> =>
  items
    .map((item) => ({ item, rank: random(2 ** 30) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item)
