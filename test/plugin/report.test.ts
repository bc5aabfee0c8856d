/** Whatever looks like a match and is not wholly compiled gets a remark, with its place and its reason. */
import { transform } from 'unapply-ts/Plugin'
import { expect, test } from 'vitest'
import { IMPORTS } from '../support/programs.js'

const compile = (code: string) => transform(`${IMPORTS}\r\n;${code}`, 'a.ts')

/** `HERE` marks the place. */
const remarkIn = (marked: string, reason: string) => ({
  file: 'a.ts',
  line: 4,
  column: marked.indexOf('HERE') + 2,
  reason: expect.stringContaining(reason)
})

test.each([
  ['pipe(HEREM.on(), M.when(1, f))', 'no finisher'],
  ['pipe(HEREpipe(M.on(), M.when(1, f)), M.when(2, f))', 'no finisher'],
  ['pipe(M.value(1), HEREmine, M.option)', 'no step or finisher'],
  ['pipe(M.value(1), HERE...steps, M.option)', 'no step or finisher'],
  ['HEREpipe(stored, M.when(1, f), M.option)', 'does not start here'],
  ['HEREflow(M.when(1, f), M.when(2, f))', 'does not start here'],
  ['HEREM.exhaustive(M.when(1, f)(M.value(1)))', 'not part of one pipe'],
  ['const step = HEREM.when(1, f)', 'not part of one pipe'],
  ['HEREchain(M.value(1), M.when(1, f), M.option)', 'not known to be the pipe'],
  ['const pf = HEREM.cases(M.when(1, f))', 'as the argument of a function that runs it'],
  ['PF.explain(HEREM.cases(M.when(1, f)))', 'as the argument of a function that runs it'],
  ['pipe(M.on(), HEREM.orElse(a), M.orElse(b), M.option)', 'joins another match'],
  ['pipe(M.on(), M.when(1, f), M.when(HEREP.lazy(g), f), M.option)', 'P.lazy is run by the run time'],
  ['pipe(M.value(1), HEREM.tagsOn(key)({}), M.option)', 'key of M.tagsOn'],
  ['pipe(M.value(1), HEREM.when(1, 2, f), M.option)', 'several patterns'],
  ['HEREM.is([P.bind("x"), P.bind("x")])', 'bound twice'],
  ['M.is(HERE', 'does not parse']
])('%s is left alone', (marked, reason) => {
  const remark = remarkIn(marked, reason)
  expect(compile(marked.replace('HERE', ''))).toMatchObject({ map: null, compiled: 0, left: [remark], delegated: [] })
})

test.each([
  ['HEREM.orElse(other)', 'joins another match'],
  ['M.when({ a: HEREP.template`a${P._}` }, f)', 'P.template is run by the run time'],
  ['M.when(HERE[P.rest(), 1, P.rest()], f)', 'several rests'],
  ['M.when(HERE{ ...base, a: 1 }, f)', 'spread'],
  ['M.when(HERE{ [key]: 1 }, f)', 'computed'],
  ['M.when(HERE{ constructor: 1 }, f)', '`constructor`'],
  ['M.when(HEREP.or(...all), f)', 'spread'],
  [`M.when(HEREP.or(p, [P.bind('x')]), f)`, 'cannot be checked'],
  ['M.when(HEREP.exact(fields), f)', 'keys of P.exact'],
  ['M.when(HEREflag ? P.string : 1, f)', 'it holds a pattern of P'],
  ['M.when(HEREchanging, f)', 'it holds a pattern of P'],
  ['M.when([HEREhelper(1, 2)], f)', 'it holds a pattern of P'],
  [`M.when(HEREImported(P.bind('x')), f)`, 'not known to be an extractor']
])('in %s, a part stays as it is written', (step, reason) => {
  const marked = `pipe(M.value(1), M.when(0, f), ${step}, M.option)`
  const rest = `export const changing = { a: P.string }, helper = (a, b) => P.or(a, b); import { Imported } from 'other'`
  const remark = remarkIn(marked, reason)
  expect(compile(`${marked.replace('HERE', '')}\n${rest}`)).toMatchObject({
    compiled: 1,
    left: [],
    delegated: [remark]
  })
})

test.each([
  `(id, flag) => pipe(M.value(post), M.when({ author: id, flag }, f), M.otherwise(g))`,
  `(p) => pipe(M.value(xs), M.when(P.every({ a: p }), f), M.when(P.exists(P.or(p, 1)), f), M.option)`,
  `pipe(M.value(1), M.when(Enum.A, f), M.when(O.isNone, f), M.when(P.record(P.string, P.set(1)), f), M.option)`,
  `pipe(M.value(1), M.when(X.regex(/a/)([P.bind('a')]), f), M.tags(handlers), M.option)`,
  `pipe(xs, PF.collect(M.cases(M.when(1, f))))`,
  `M.configure({ jitless: true }), xs.filter(M.is(1))`
])('%s gets no remark, and keeps nothing of M or P', (code) => {
  const result = compile(code)
  expect(result).toMatchObject({ compiled: 1, left: [], delegated: [] })
  expect(result.code).not.toMatch(/\bP\.|M\.(?!configure)/)
})

const LOOKALIKE = 'pipe(M.value(1), M.when(1, f), M.exhaustive)'

test.each([
  [`import { M, pipe } from '@team/prelude'`, LOOKALIKE, `'@team/prelude', an import that is not followed`],
  [`import { M } from '@team/prelude'`, 'M.is(1)', '`M.is` comes from'],
  [`import { pipe, value, when } from '@team/prelude'`, 'pipe(value(1), when(1, f))', '`value` comes from'],
  [`const M = await import('unapply-ts/Match')`, LOOKALIKE, 'not known to come from'],
  [`let M; M = require('unapply-ts/Match')`, LOOKALIKE, 'not known to come from'],
  [`/* M is a global. */`, LOOKALIKE, 'not known to come from']
])('a match that cannot be followed: %s', (imports, match, reason) => {
  expect(transform(`${imports}\n${match}`, 'a.ts').left).toEqual([
    { file: 'a.ts', line: 2, column: 1, reason: expect.stringContaining(reason) }
  ])
})

test('a pattern whose P cannot be followed', () => {
  const imports = `import { pipe } from 'fp-ts/function'; import * as M from 'unapply-ts/Match'; import { P } from '@team/prelude'`
  const { delegated } = transform(`${imports}\npipe(M.value(1), M.when(P.or(1, 2), f), M.option)`, 'a.ts')
  expect(delegated).toMatchObject([{ line: 2, column: 25 }])
})

test.each([`import { Match as M, pipe } from 'effect'`, `const M = { value: (v) => v } as const`])(
  "another's match is no concern of ours: %s",
  (imports) => expect(transform(`${imports}\n${LOOKALIKE}`, 'a.ts').left).toEqual([])
)

test('a file that cannot reach the package is not parsed', () => {
  expect(transform('pipe(M.value(', 'a.ts')).toMatchObject({ map: null, compiled: 0, left: [], dependencies: [] })
})
