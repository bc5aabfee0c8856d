// Large matches, each checked whole and again without one case, and patterns at the compiler's limits.
import { matchOf } from './problem.js'

/** With its start, a part stays within the 20 arguments of `pipe`. */
const CASES_PER_PART = 15

const times = <A>(count: number, item: (index: number) => A): Array<A> =>
  Array.from({ length: count }, (_, index) => item(index))

const tag = (index: number) => `{ _tag: 'M${index}' }`

const union = (size: number) => times(size, (n) => `{ readonly _tag: 'M${n}'; readonly field${n}: number }`).join(' | ')

/** The match that lacks a case stands on a line of its own, so that only the finisher can supply the expected error. */
const twins = (name: string, almost: string, lastStep: string) => `const ${name} = ${almost}
pipe(${name}, ${lastStep}, M.reachable, M.exhaustive)
// @ts-expect-error
pipe(${name}, M.exhaustive)
`

const inJoinedParts = (name: string, type: string, cases: ReadonlyArray<string>) => {
  const parts = times(Math.ceil((cases.length - 1) / CASES_PER_PART), (n) =>
    matchOf(type, cases.slice(0, -1).slice(n * CASES_PER_PART, (n + 1) * CASES_PER_PART))
  )
  const joined = parts.map((_, n) => (n === 0 ? `${name}0` : `M.orElse(${name}${n})`))
  return [
    ...parts.map((part, n) => `const ${name}${n} = ${part}`),
    twins(name, `pipe(${joined.join(', ')})`, `M.when(${cases.at(-1)}, () => 0)`)
  ].join('\n')
}

const handler = (n: number) => `M${n}: (member) => member.field${n}`

/** The diagonal cuts the product into many pieces, which the rows then have to clear away. */
const pairs = (name: string, type: string, pair: (first: string, second: string) => string) => {
  const diagonal = times(20, (n) => pair(tag(n), tag(n)))
  const rows = times(20, (n) => pair(tag(n), 'P._'))
  const columns = times(20, (n) => pair('P._', tag(n)))
  const lastRow = times(20, (n) => pair(tag(19), tag(n)))
  return [
    inJoinedParts(`${name}ByRows`, type, [...rows.slice(0, -1), ...lastRow]),
    inJoinedParts(`${name}ByDiagonalAndRows`, type, [...diagonal, ...rows]),
    inJoinedParts(`${name}ByDiagonalAndColumns`, type, [...diagonal, ...columns])
  ]
}

const flags = (count: number) => `{ ${times(count, (n) => `k${n}: boolean`).join('; ')} }`

/** Each rule tests two flags of its own, and so doubles the pieces of what is left. */
const rules = (count: number) => times(count, (n) => `{ k${2 * n}: true, k${2 * n + 1}: true }`)

const pastTheBudget = [...rules(8), '{ k14: false }', '{ k15: false }']

const everyFlag = (count: number) => `{ ${times(count, (n) => `k${n}: true`).join(', ')} }`

const nested = (depth: number, inner: string, wrap: (inner: string) => string): string =>
  depth === 0 ? inner : wrap(nested(depth - 1, inner, wrap))

const inObject = (inner: string) => `{ a: ${inner} }`
const inArray = (inner: string) => `[${inner}]`
const inOption = (inner: string) => `import('fp-ts/Option').Option<${inner}>`
const inBoth = (inner: string) => inObject(inArray(inner))
const BINDING = "P.bind('n', 1)"

/** The widths and depths that the manual gives as the compiler's limits. */
const atTheLimits = [
  [nested(20, 'number', inObject), nested(20, BINDING, inObject)],
  [nested(20, 'number', inArray), nested(20, BINDING, inArray)],
  [nested(7, 'number', inOption), nested(7, BINDING, (inner) => `P.some(${inner})`)],
  [
    nested(7, 'number', (inner) => `import('fp-ts/Either').Either<string, ${inner}>`),
    nested(7, BINDING, (inner) => `P.right(${inner})`)
  ],
  ['number[]', `[${times(43, String).join(', ')}, ${BINDING}]`],
  ['{ a: number }', `{ a: P.bind('n', P.or(${times(100, String).join(', ')})) }`, times(100, String).join(' | ')]
].map(
  ([type, pattern, bound = '1'], index) => `declare const extreme${index}: ${type}
pipe(M.value(extreme${index}), M.when(${pattern}, ({ n }) => exactly<${bound}>()(n)), M.option)`
)

/** Matches of any size, whose costs the benchmark compares. */
export const growth = {
  rules: (count: number): string => matchOf(flags(2 * count), rules(count), 'M.otherwise(() => 1)'),
  tags: (count: number): string =>
    `type Event = ${union(count)}\npipe(M.on<Event>(), M.tags({ ${times(count, handler).join(', ')} }), M.exhaustive)`
}

export const scaleTests = (): Array<string> => [
  `type Twenty = ${union(20)}`,
  `type Sixty = ${union(60)}`,
  `type Huge = ${union(200)}`,
  `type Code = ${times(61, String).join(' | ')}`,
  twins('byTags', `pipe(M.on<Huge>(), M.tags({ ${times(199, handler).join(', ')} }))`, `M.tags({ ${handler(199)} })`),
  twins('byRules', matchOf(flags(32), rules(16)), 'M.when(P._, () => 0)'),
  twins('byNestedRules', matchOf(inBoth(flags(32)), rules(16).map(inBoth)), 'M.when(P._, () => 0)'),
  inJoinedParts('nestedPastTheBudget', inBoth(flags(16)), pastTheBudget.map(inBoth)),
  `import { exactly } from '../support.js'`,
  ...atTheLimits,
  twins('byManyKeys', matchOf(flags(100), [everyFlag(100)]), 'M.when(P._, () => 0)'),
  twins(
    'byOptionalRules',
    matchOf(`{ a?: { a?: ${flags(32)} } }`, rules(16).map(inObject).map(inObject)),
    'M.when(P._, () => 0)'
  ),
  twins(
    'bySomeRules',
    matchOf(
      inOption(flags(32)),
      rules(16).map((rule) => `P.some(${rule})`)
    ),
    'M.when(P._, () => 0)'
  ),
  twins(
    'byLastRules',
    matchOf(
      `${flags(32)}[]`,
      rules(16).map((rule) => `[P.rest(), ${rule}]`)
    ),
    'M.when(P._, () => 0)'
  ),
  twins('byAlternatives', matchOf(flags(32), [`P.or(${rules(16).join(', ')})`]), 'M.when(P._, () => 0)'),
  inJoinedParts('alternativesPastTheBudget', flags(16), [`P.or(${rules(8).join(', ')})`, ...pastTheBudget.slice(-2)]),
  inJoinedParts('pastTheBudget', flags(16), pastTheBudget),
  inJoinedParts('byCases', 'Huge', times(200, tag)),
  ...pairs('tuple', 'readonly [Twenty, Twenty]', (first, second) => `[${first}, ${second}]`),
  ...pairs('object', '{ a: Twenty; b: Twenty }', (first, second) => `{ a: ${first}, b: ${second} }`),
  inJoinedParts(
    'binding',
    'Sixty',
    times(60, (n) => `{ _tag: 'M${n}', field${n}: P.bind('n') }`)
  ),
  inJoinedParts('oneKeyThenAnother', '{ code: Code; next: Twenty; note: string }', [
    ...times(60, (n) => `{ code: ${n} }`),
    ...times(20, (n) => `{ next: ${tag(n)} }`)
  ])
]
