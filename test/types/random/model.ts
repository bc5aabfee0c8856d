// Types as lists of their values, and patterns as both text and values.
import fc from 'fast-check'
import * as P from 'unapply-ts/Pattern'

/** A pattern, as text for the compiler and as a value to run. */
export type Written = readonly [source: string, pattern: unknown]

/** One value of a type, with ways to write a pattern that matches it and is valid for the type. */
export interface Inhabitant {
  readonly value: unknown
  readonly spell: () => Written
}

export interface Type {
  readonly source: string
  /** Every value that a pattern of this generator can tell from the others. */
  readonly inhabitants: ReadonlyArray<Inhabitant>
}

export interface Dice {
  readonly chance: (odds: number) => boolean
  readonly pick: <A>(items: ReadonlyArray<A>) => A
}

export const diceOf = (seed: number): Dice => {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat({ max: 2 ** 30 - 1 }))), { seed, numRuns: 1 })
  const random = () => stream!.next().value / 2 ** 30
  return { chance: (odds) => random() < odds, pick: (items) => items[Math.floor(random() * items.length)]! }
}

/** A copy, to look patterns up by name. */
const PATTERNS = { ...P }

type Name = keyof typeof PATTERNS

export const list = (parts: ReadonlyArray<Written>): string => parts.map(([source]) => source).join(', ')

export const patterns = (parts: ReadonlyArray<Written>): Array<unknown> => parts.map(([, pattern]) => pattern)

export const literal = (value: unknown): Written => [JSON.stringify(value) ?? 'undefined', value]

export const constant = (name: Name): Written => [`P.${name}`, PATTERNS[name]]

export const call = (name: Name, ...parts: Array<Written>): Written => [
  `P.${name}(${list(parts)})`,
  (PATTERNS[name] as (...given: Array<unknown>) => unknown)(...patterns(parts))
]

export const union = (...members: Array<Type>): Type => ({
  source: `(${members.map(({ source }) => source).join(' | ')})`,
  inhabitants: members.flatMap(({ inhabitants }) => inhabitants)
})

/** A pattern that probably matches `one`, and often more. */
export const generalise = ({ chance, pick }: Dice, type: Type, one: Inhabitant): Written => {
  const other = () => pick(type.inhabitants).spell()
  if (chance(0.25)) return constant('_')
  if (chance(0.1)) return call('or', one.spell(), other())
  if (chance(0.1)) return call('not', other())
  if (chance(0.06)) return call('and', chance(0.5) ? call('not', other()) : constant('_'), one.spell())
  if (chance(0.1)) return constant(one.value === undefined || one.value === null ? 'nullish' : 'defined')
  return one.spell()
}
