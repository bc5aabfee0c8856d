/** The source of many small matches, in the mix of forms that applications have. */
import { pick, type Random, seeded } from './random.js'

const WORDS = `account amount badge card draft error field group invoice label member notice order owner pending
  report status title token total user volume wallet zone`.split(/\s+/)

const word = (random: Random): string => pick(random, WORDS)

const tag = (random: Random): string => `'${word(random)}_${word(random)}'`

const result = (random: Random, name = word(random)): string =>
  pick(random, [tag(random), `${random(500)}`, `show(${tag(random)}, ${name})`, `({ ${word(random)}: ${name} })`])

/** Each gives the subject, and a function for one more case. */
const FORMS: ReadonlyArray<(random: Random, key: string) => readonly [string, () => string]> = [
  (random) => ['input', () => `M.when(${tag(random)}, () => ${result(random)})`],
  (random, key) => [`input.${key}`, () => `M.when(${tag(random)}, () => ${result(random)})`],
  (random) => ['input', () => `M.when(P.or(${tag(random)}, ${tag(random)}), () => ${result(random)})`],
  (random, key) => ['input', () => `M.when({ ${key}: ${tag(random)} }, () => ${result(random)})`],
  (random, key) => ['input', () => `M.when({ ${key}: ${tag(random)} }, ({ id }) => ${result(random, 'id')})`],
  (random, key) => [
    'input',
    () => `M.when({ type: ${tag(random)}, ${key}: P.bind('${key}') }, ({ ${key} }) => ${result(random, key)})`
  ],
  (random, key) => [
    'input',
    () => `M.when({ ${key}: { ${word(random)}: P.string } }, (found) => ${result(random, 'found')})`
  ],
  (random) => [
    '[input, other]',
    () => `M.when([${tag(random)}, ${pick(random, ['true', 'P._'])}], () => ${result(random)})`
  ]
]

export const everydayMatches = (count: number): string => {
  const random = seeded(13)
  const matches = Array.from({ length: count }, (_, index) => {
    const [subject, nextCase] = pick(random, FORMS)(random, word(random))
    const cases = Array.from({ length: 1 + random(5) }, nextCase)
    const finisher = pick(random, ['M.exhaustive', `M.otherwise(() => ${result(random)})`])
    const match = `pipe(M.value(${subject}), ${cases.join(', ')}, ${finisher})`
    return `(input, other) => ${index % 2 === 0 ? match : `show(${match})`}`
  })
  return `import { pipe } from 'fp-ts/function'
import { exhaustive, otherwise, value, when } from 'unapply-ts/Match'
import { _, bind, or, string } from 'unapply-ts/Pattern'
export default [\n${matches.join(',\n').replace(/\b[MP]\./g, '')}\n]`
}
