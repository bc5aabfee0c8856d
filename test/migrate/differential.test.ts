/** Random programs of ts-pattern give the same answers before and after they are migrated. */
import { inspect, isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadFrom, outcomeOf, scratchProject } from '../support/migrating.js'

const SEED = 24
const PROGRAMS = 400

const LITERALS = ["'a'", "'ab'", "'1'", "'true'", '0', '1', '2', 'true', 'null', 'undefined', 'NaN', '1n']
const TESTS = `_ | any | string | number | boolean | bigint | nullish | nonNullable | array() | set() | map()
  | string.startsWith('a') | string.endsWith('b').minLength(2) | string.maxLength(1).regex(/[1a]/)
  | string.regex(/b/g) | string.regex('^a$') | string.includes('r').length(4) | instanceOf(Array)
  | number.int().positive() | number.between(0, 1).finite() | number.lt(2).gte(1) | number.negative()
  | bigint.gt(0n) | bigint.between(0n, 1n).positive() | string.optional() | number.or(undefined)
  | when((value) => value) | when(isShort) | nullish.optional() | string.and('a')`
  .split('|')
  .map((name) => `P.${name.trim()}`)
const SELECTIONS = ['P.select()', "P.select('x')", "P.select('y')", 'P.string.select()', "P.nullish.select('x')"]
const NAMES = ['text', 'nothing', 'isShort', 'Kind.One']

const { pattern } = fc.letrec<{ pattern: string; compound: string }>((tie) => {
  const p = tie('pattern')
  const one = (...forms: Array<(a: string) => string>) => forms.map((form) => p.map(form))
  const two = (...forms: Array<(a: string, b: string) => string>) =>
    forms.map((form) => fc.tuple(p, p).map(([a, b]) => form(a, b)))
  const leaf = fc.oneof(
    ...[LITERALS, LITERALS, TESTS, TESTS, SELECTIONS, NAMES].map((list) => fc.constantFrom(...list))
  )
  return {
    pattern: fc.oneof({ maxDepth: 3, depthSize: 'small' }, leaf, tie('compound'), tie('compound')),
    compound: fc.oneof(
      ...one(
        (a) => `{ k: ${a} }`,
        (a) => `{ k: ${a} }`,
        (a) => `{ j: ${a} }`,
        (a) => `{ ...{ j: 1, k: 2 }, k: ${a} }`,
        (a) => `[${a}]`,
        (a) => `[${a}, ...P.array()]`,
        (a) => `P.optional(${a})`,
        (a) => `P.not(${a})`,
        (a) => `P.array(${a})`,
        (a) => `P.set(${a})`,
        (a) => `P.shape(${a})`,
        (a) => `P.select('z', ${a})`,
        (a) => `P.select(${a})`
      ),
      ...two(
        (a, b) => `{ k: ${a}, j: ${b} }`,
        (a, b) => `[${a}, ${b}]`,
        (a, b) => `[...P.array(${a}), ${b}]`,
        (a, b) => `P.union(${a}, ${b})`,
        (a, b) => `P.intersection(${a}, ${b})`,
        (a, b) => `P.map(${a}, ${b})`,
        (a, b) => `(flag ? ${a} : ${b})`
      )
    )
  }
})

/** Each shows what it was given. `#` stands for the number of its case. */
const HANDLERS = [
  '() => #',
  '(a) => [#, a]',
  'a => [#, a]',
  '(a, b) => [#, a, b]',
  '(_, b) => [#, b]',
  '(a, _) => [#, a]',
  "(a = 'default') => [#, a]",
  'function (a) { return [#, a] }',
  '(...all) => [#, all]',
  'unary',
  'binary'
]
const GUARDS = ['(value) => Array.isArray(value)', 'value => value?.k', '() => flag', 'isShort']

/** Where a pattern is written: in its case, in a constant, in a table, or in a helper. */
const HOMES: ReadonlyArray<(name: string, written: string) => { readonly before: string; readonly use: string }> = [
  ...Array.from({ length: 4 }, () => (_: string, written: string) => ({ before: '', use: written })),
  (name, written) => ({ before: `const ${name} = ${written}\n`, use: name }),
  (name, written) => ({ before: `const ${name} = { one: ${written} }\n`, use: `${name}.one` }),
  (name, written) => ({ before: `const ${name} = (inner) => ({ k: inner })\n`, use: `${name}(${written})` })
]

const aCase = fc.record({
  patterns: fc.oneof(
    { weight: 4, arbitrary: fc.tuple(pattern) },
    fc.array(pattern, { minLength: 2, maxLength: 3 }),
    fc.tuple(fc.constantFrom(...LITERALS.slice(0, 4)))
  ),
  home: fc.constantFrom(...HOMES),
  guard: fc.option(fc.constantFrom(...GUARDS), { freq: 2 }).map((guard) => guard ?? undefined),
  isGuarded: fc.constantFrom(false, false, true),
  handler: fc.constantFrom(...HANDLERS)
})

const program = fc.record({
  cases: fc.array(aCase, { minLength: 1, maxLength: 3 }),
  finisher: fc.constantFrom(
    '.run()',
    '.exhaustive()',
    ".exhaustive((a) => ['lie', a])",
    ".otherwise((a) => ['else', a])"
  ),
  gap: fc.constantFrom('', '\n  ', ' // why\n  ')
})

type Program = typeof program extends fc.Arbitrary<infer A> ? A : never

const sourceOf = ({ cases, finisher, gap }: Program, id: number): string => {
  let declarations = ''
  const steps = cases.map(({ patterns, home, guard, isGuarded, handler }, index) => {
    const { before, use } = home(`p${id}_${index}`, patterns[0]!)
    declarations += before
    const more = isGuarded && guard ? [guard] : patterns.slice(1)
    return `${gap}.with(${[use, ...more, handler.replace('#', `${index}`)].join(', ')})`
  })
  return `${declarations}exports.f${id} = (input) => match(input)${steps.join('')}${gap}${finisher}\n`
}

const PREAMBLE = `const { match, P } = require('ts-pattern')
const [text, nothing, flag] = ['a', undefined, true]
const Kind = Object.freeze({ One: 1 })
const isShort = (value) => value?.length < 2
const unary = (first) => ['unary', first]
const binary = (first, second) => ['binary', first, second]
`

const ATOMS = ['a', 'ab', '1', 'true', 0, 1, 2, -1, 0.5, true, null, undefined, NaN, 1n]
const SMALL = [...ATOMS, {}, [], ['a'], [undefined], { k: 'a' }, { k: undefined }, { j: 1 }]
const INSTANCES = [new Set(), new Set(['a']), new Map(), new Map([['a', 1]]), new Date(0)]
const INPUTS = [
  ...INSTANCES,
  ...SMALL.flatMap((one) => [
    one,
    { k: one },
    { j: one },
    { k: one, j: 1 },
    { k: 'a', j: one },
    [one],
    [one, 1],
    ['a', one]
  ])
]

test('random programs', () => {
  const sources = fc.sample(program, { seed: SEED, numRuns: PROGRAMS }).map(sourceOf)
  const before = { 'a.cjs': PREAMBLE + sources.join('') }
  const project = scratchProject(before)
  const { summary } = project.migrate('.')
  const after = project.read()
  const [old, fresh] = [loadFrom(before, 'a.cjs'), loadFrom(after, 'a.cjs')]

  let hits = 0
  for (const [id, source] of sources.entries()) {
    const [wanted, got] = [old, fresh].map((all) => INPUTS.map((input) => outcomeOf(all[`f${id}`], input)))
    const differs = got!.findIndex((outcome, index) => !isDeepStrictEqual(outcome, wanted![index]))
    const context = `${source}\n${fresh[`f${id}`]}\n${inspect(INPUTS[differs])}`
    expect(got![differs], context).toStrictEqual(wanted![differs])
    if (
      wanted!.some((outcome) =>
        /^\{ gives: (\[ )?(\d|'(un|bin)ary)/.test(inspect(outcome, { breakLength: Infinity, compact: true }))
      )
    )
      hits++
  }
  // Most programs have moved, and most have a case that applies to some input.
  expect(Number.parseInt(summary!)).toBeGreaterThan(PROGRAMS * 0.6)
  expect(hits).toBeGreaterThan(PROGRAMS * 0.6)

  expect(project.migrate('.').summary).toMatch(/^0 matches moved in 0 files/)
})
