// Random types that have no parts for a pattern to look into.
import { call, constant, type Dice, literal, type Type, union, type Written } from './model.js'

/** What the types and patterns of this file name. */
export const LEAF_DECLARATIONS = `enum Level { Low, High }
enum Side { Left = 'left', Right = 'right' }
enum Mixed { Below = -1, Half = 0.5, Word = 'word' }
declare class Token { private constructor(); private readonly text: string }
declare class Ticket { private constructor(); private readonly seat: number }
`

const WORDS = ['', 'a', 'b', 'ab', 'ba', 'aa', 'aba', 'a/b', 'b/a', 'A', '1', '1.5']

/** Neighbours differ in sign, in their number of digits, or only far behind the point. */
const NUMBERS = [-100, -10, -9, -2.5, -2, -0.5, -0.05, 0, 0.05, 0.25, 0.3, 1, 1.05, 1.5, 2, 9, 9.99, 10, 11, 100, 404]

/** These stand for all the values of `string` and `number` that the patterns for those types do not name. */
const [ANY_TEXT, ANY_NUMBER] = ['other', 99]

const replace = (value: unknown, from: unknown, to: unknown): unknown => {
  if (Array.isArray(value)) return value.map((item) => replace(item, from, to))
  if (value?.constructor !== Object) return value === from ? to : value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, replace(field, from, to)]))
}

/** More values that this one stands for. A pattern made for another type at the same position may tell them apart. */
export const likes = (value: unknown): Array<unknown> => [
  ...[...WORDS, 'c', 'x', 'left', 'right', 'word'].map((text) => replace(value, ANY_TEXT, text)),
  ...[...NUMBERS, -1, 0.5, NaN].map((n) => replace(value, ANY_NUMBER, n))
]

export const NEVER: Type = { source: 'never', inhabitants: [] }

/** A value without a text is one that no literal names. */
const primitives = ({ chance }: Dice, source: string, values: Array<readonly [string | undefined, unknown]>): Type => ({
  source,
  inhabitants: values.map(([text, value]) => {
    const name = typeof value
    const hasTest = name === 'string' || name === 'number' || name === 'boolean'
    return { value, spell: () => (hasTest && (text === undefined || chance(0.15)) ? constant(name) : [text!, value]) }
  })
})

export const literals = (dice: Dice, ...values: Array<unknown>): Type => {
  const written = values.map(literal)
  return primitives(dice, `(${written.map(([text]) => text).join(' | ')})`, written)
}

/** A prefix, a suffix or a part of the text, which may be empty. */
const textTest = ({ pick }: Dice, text: string): Written => {
  const cut = () => pick([...Array(text.length + 1).keys()])
  return pick([
    () => call('startsWith', literal(text.slice(0, cut()))),
    () => call('endsWith', literal(text.slice(cut()))),
    () => call('includes', literal(text.substring(cut(), cut())))
  ])()
}

/** A comparison that holds for `n`. Its bounds are close to `n`, since that is where a wrong answer shows. */
const comparison = ({ pick }: Dice, n: number): Written => {
  const below = [-1000, ...NUMBERS.filter((bound) => bound < n)].slice(-4)
  const above = [...NUMBERS.filter((bound) => bound > n), 1000].slice(0, 4)
  const among = (...bounds: Array<number>) => literal(pick(bounds))
  return pick([
    () => call('gt', among(...below)),
    () => call('gte', among(n, n, ...below)),
    () => call('lt', among(...above)),
    () => call('lte', among(n, n, ...above)),
    () => call('between', among(n, n, ...below), among(n, n, ...above))
  ])()
}

/** Also spells strings and numbers by tests. Not for `string`, `number` or a numeric enum, where those decide nothing. */
const tested = (dice: Dice, { source, inhabitants }: Type): Type => ({
  source,
  inhabitants: inhabitants.map(({ value, spell }) => ({
    value,
    spell: () => {
      if (dice.chance(0.25)) return spell()
      if (typeof value === 'string') return textTest(dice, value)
      return typeof value === 'number' ? comparison(dice, value) : spell()
    }
  }))
})

const someOf = ({ pick }: Dice, pool: ReadonlyArray<unknown>, count: number): Array<unknown> => [
  ...new Set(Array.from({ length: count }, () => pick(pool)))
]

const CLASSES = { Token: class {}, Ticket: class {} }

const instances = (name: keyof typeof CLASSES): Type => {
  const Class = CLASSES[name]
  return { source: name, inhabitants: [{ value: new Class(), spell: () => call('instanceOf', [name, Class]) }] }
}

const side = (dice: Dice): Type =>
  primitives(dice, 'Side', [
    ['Side.Left', 'left'],
    ['Side.Right', 'right']
  ])

const plain = (dice: Dice): Type =>
  dice.pick([
    () => literals(dice, true, false),
    () => literals(dice, 'a', 'b', 'c'),
    () => literals(dice, 0, 1, null),
    () => literals(dice, 'x', undefined),
    () => literals(dice, 'x', null, undefined),
    () =>
      primitives(dice, 'string', [
        ['"s"', 's'],
        [undefined, ANY_TEXT]
      ]),
    () =>
      primitives(dice, 'number', [
        ['7', 7],
        ['Level.Low', 0],
        [undefined, ANY_NUMBER]
      ]),
    () =>
      primitives(dice, 'Level', [
        ['Level.Low', 0],
        ['Level.High', 1]
      ]),
    () => side(dice),
    () =>
      primitives(dice, 'Brand<string>', [
        ['"s"', 's'],
        [undefined, ANY_TEXT]
      ]),
    () =>
      primitives(dice, '(Brand<number> | null)', [
        ['null', null],
        [undefined, ANY_NUMBER]
      ]),
    () =>
      primitives(dice, 'Mixed', [
        ['Mixed.Below', -1],
        ['Mixed.Half', 0.5],
        ['Mixed.Word', 'word']
      ]),
    () => primitives(dice, 'void', [['undefined', undefined]]),
    () => union(primitives(dice, 'void', [['undefined', undefined]]), literals(dice, 1, null))
  ])()

const testedLiterals = (dice: Dice): Type =>
  tested(
    dice,
    dice.pick([
      () => side(dice),
      () => literals(dice, ...someOf(dice, WORDS, 4)),
      () => literals(dice, ...someOf(dice, NUMBERS, 3)),
      () => literals(dice, ...someOf(dice, NUMBERS, 5)),
      () => literals(dice, ...someOf(dice, WORDS, 2), ...someOf(dice, NUMBERS, 2), null)
    ])()
  )

export const primitive = (dice: Dice): Type => (dice.chance(0.35) ? testedLiterals(dice) : plain(dice))

/** Classes share a union only with primitives: to the compiler, an instance may also be an array or have any key. */
export const leaf = (dice: Dice): Type =>
  dice.chance(0.1)
    ? union(instances('Token'), dice.chance(0.5) ? instances('Ticket') : primitive(dice))
    : primitive(dice)
