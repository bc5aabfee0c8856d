/** What the plugin finds, what it leaves alone, and that a program does the same either way. */
import { SourceMap } from 'node:module'
import { type } from 'arktype'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { transform } from 'unapply-ts/Plugin'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { evaluate, REQUIRES } from '../support/source.js'

const IMPORTS = `import { flow, pipe } from 'fp-ts/function'; import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'; import * as P from 'unapply-ts/Pattern'; import * as X from 'unapply-ts/Extractor'
`

/** What `main` gives or throws, and what it logs on the way. */
const outcomeOf = async (code: string, file: string) => {
  const logged: Array<unknown> = []
  const log = (value) => (logged.push(typeof value === 'function' ? 'a function' : value), value)
  const loader = file.split('.').at(-1) as 'ts'
  const plain = file.endsWith('.cjs') ? code : transformSync(code, { loader, format: 'cjs', jsxFactory: 'Array' }).code
  try {
    const module: any = {}
    const main = evaluate(plain, { log, module, type, v, z }) ?? module.exports.main
    return { result: await main(), logged }
  } catch (error) {
    return { thrown: String(error), logged }
  }
}

/** Compiles a file, and checks that this changes nothing in what it does, and that doing it again changes nothing. */
const compare = async (source: string, file = 'main.ts') => {
  const result = transform(source, file)
  const [before, after] = [await outcomeOf(source, file), await outcomeOf(result.code, file)]
  expect(after).toEqual(before)
  expect(transform(result.code, file).code).toBe(result.code)
  return { ...result, ...after }
}

const inMain = (body: string) => `${IMPORTS}export const main = async () => { ${body} }`

describe('however it was imported', () => {
  const match = (pipe, M, P) =>
    `${pipe}(${M}value({ a: 1 }), ${M}when({ a: ${P}bind('a') }, ({ a }) => a), ${M}exhaustive)`

  test.each([
    [
      `import { pipe as p } from 'fp-ts/function'; import { Match as A, Pattern as B } from 'unapply-ts'`,
      match('p', 'A.', 'B.')
    ],
    [
      `import * as F from 'fp-ts/function'; import * as U from 'unapply-ts'`,
      match('F.pipe', 'U.Match.', `U['Pattern'].`)
    ],
    [
      `import { pipe } from 'fp-ts/function'; import { value, when, exhaustive } from 'unapply-ts/Match'; import { bind } from 'unapply-ts/Pattern'`,
      match('pipe', '', '')
    ],
    [`${IMPORTS}const { value, when, exhaustive } = M, Q = P`, match('pipe', '', 'Q.')]
  ])('%s', async (imports, call) => {
    expect(await compare(`${imports}\nexport const main = () => ${call}`)).toMatchObject({ compiled: 1, result: 1 })
  })

  test.each([
    [`import { pipe } from 'fp-ts/lib/function.js'`, 'pipe'],
    [`import { function as F } from 'fp-ts'`, 'F.pipe'],
    [`import F = require('fp-ts/pipeable')`, 'F.pipe']
  ])('%s', (imports, pipe) => {
    expect(
      transform(`${imports}\nimport { Match as M, Pattern as P } from 'unapply-ts'\n${match(pipe, 'M.', 'P.')}`, 'a.ts')
        .compiled
    ).toBe(1)
  })

  test.each([{ esModuleInterop: true }, { esModuleInterop: false }])(
    'as tsc emits CommonJS, with %o',
    async (options) => {
      const source = inMain(`enum Kind { A, B }; const k = 'b'
      return [Kind.A, Kind.B, k].map((x) => pipe(M.value(x), M.when(Kind.A, () => 0), M.literals({ [Kind.B]: () => 1 }), M.when(k, () => 2), M.exhaustive))`)
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { module: ts.ModuleKind.CommonJS, ...options }
      })
      expect(await compare(outputText, 'main.cjs')).toMatchObject({ compiled: 1, delegated: [], result: [0, 1, 2] })
    }
  )
})

test.each([
  '(M) => CALL',
  '({ a: [M = 1] }) => CALL',
  '(...pipe) => CALL',
  'function f() { CALL; { var M } }',
  'function f() { CALL; function pipe() {} }',
  'function f() { CALL; if (f) { function pipe() {} } }',
  '(function M() { CALL })',
  '(class M { a = CALL })',
  '{ CALL; class M {} }',
  '{ enum M {} CALL }',
  'try {} catch (M) { CALL }',
  'for (const M of []) CALL',
  'for (let M; ; ) CALL',
  'switch (0) { case 1: let M; default: CALL }',
  'class C { constructor(private M: 1) { CALL } }',
  'class C { static { var pipe; CALL } }',
  'namespace N { export const M = 1; CALL }',
  '{ let A = M; A = P; pipe(A.value(1), M.when(1, () => 1), M.option) }'
])('a shadowed name is not ours: %s', (template) => {
  const call = 'pipe(M.value(1), M.when(1, () => 1), M.option)'
  const { compiled, left } = transform(`${IMPORTS}${call};\n${template.replace('CALL', call)}`, 'a.ts')
  expect([compiled, left.filter(({ reason }) => reason.includes('parse'))]).toEqual([1, []])
})

describe('a compiled match does what it did', () => {
  test.each(
    Object.entries({
      'its arguments are evaluated first, once and in order': `return pipe(M.value(log(1)), M.when(log(1), () => log('hit')), M.when(P.gt(log(2)), log(() => true), log(() => 0)), M.otherwise(log(() => 0)))`,
      'a handler cannot change a later pattern or handler': `let n = 1, f = () => 'old'
        return pipe(M.value(1), M.whenSome(1, () => ((n = 2), (f = () => 'new'), O.none)), M.when(n, f), M.option)`,
      'functions before and after it are evaluated first': `return pipe(1, log((n) => n + 1), M.value, M.when(2, () => log('hit')), M.exhaustive, log(String))`,
      'and so with a start that is called': `return pipe(M.value(2), M.when(2, () => log('hit')), M.exhaustive, log(String))`,
      'a flow evaluates its steps once': `const f = flow(M.value, M.when(log(1), () => 1), M.option); return [f(1), f(2)]`,
      'await in the subject': `return [pipe(M.value(await 1), M.when(1, () => 1), M.exhaustive)]`,
      'await in a step of a returned match': `return pipe(M.value(1), M.when(await 1, async () => await 2), M.exhaustive)`,
      'this and arguments': `return function () { return [pipe(M.value(this.a), M.when(arguments[0], () => this.a), M.exhaustive)] }.call({ a: 1 }, 1)`,
      'a handler gets no this': `const o = { f() { return this === o } }; return pipe(M.value(1), M.when(1, o.f), M.exhaustive)`,
      'a method that makes a pattern keeps its this': `const o = { n: 1, of(p) { return [log(this.n), p] } }
        return pipe(M.value([1, 2]), M.when([], () => 0), M.when(o.of(P.bind('x')), ({ x }) => x), M.exhaustive)`,
      'a name may hold any pattern': `const all = [NaN, undefined, null, P.bind('x'), (n) => n > 0, { a: 1 }, 1n, true]
        return all.flatMap((p) => [NaN, 1, null, { a: 1 }, 1n, true].map((a) => [{ a }, {}].map((v) => pipe(M.value(v), M.when({ a: p }, (...args) => args), M.option))))`,
      'a name may hold a rest': `return [P.rest(), 2].map((p) => [[1], [1, 2]].map(M.extractOption([1, p])))`,
      'an object in a constant may have been changed': `const p = { a: 1 }; p.a = 2; return M.is(p)({ a: 2 })`,
      'a pattern that holds a local is not kept': `return [1, 2].map((n) => pipe(M.on(), M.when({ n }, () => n), M.option)({ n: 2 }))`,
      'a string is no object': `return ['ab', [1, 2]].map(M.is({ length: 2 }))`,
      'a pair takes no longer array': `return M.is([1, 2])([1, 2, 3])`,
      'no semicolons': `const f = () => 1\n pipe(M.value(1), M.when(1, () => log(1)), M.option)._tag\n M.is(1)(log(2))\n if (f) pipe(M.value(1), M.when(1, log), M.option)\n else log(3)`,
      'matches within matches': `return pipe(M.value(pipe(M.value(1), M.when(1, () => 2), M.exhaustive)), M.when(3, () => 0), M.when(M.is(2), M.is(P.number), (n) => pipe(n, M.value, M.when(2, M.is(2)), M.exhaustive)), M.exhaustive)`,
      'names like its own': `const _m_0 = 5, _mm_0 = 6; return pipe(M.value(1), M.when(1, () => _m_0 + _mm_0), M.exhaustive)`,
      'text stays text': `const text = '"\\'\`\${0}\\\\\\n\\u2028*/\\0\\u005fm_0-1;$&'; return M.extract({ [text]: P.bind(text, P.startsWith(text)) })({ [text]: text })`,
      tables: `const B = undefined, key = String(404)
        return ['A', 'B', 404, '404', 'toString', 1].map((t) => pipe(M.value({ t }), M.tagsOn('t')({ A: () => 'a', B, 1: log }), M.tagsOn('t')({ [key]: () => 1, [+key]: () => 2 }), M.option))`,
      'steps for the types': `return pipe(M.value(1), M.unify, M.returns<number>(), M.when(1, () => 1), M.reachable, M.exhaustiveOr(() => 2))`,
      'a handler may change its parameter, and name it like a later variable': `const n = 5
        return [1, 2].map((v) => pipe(M.value(v), M.when(P.bind('n'), ({ n }) => n > 1, () => n), M.whenSome(1, (v) => (++v, O.none)), M.otherwise((n, more = v) => [n, more])))`,
      'a handler gives a function without a name': `return pipe(M.value(1), M.when(1, () => () => 0), M.option).value.name`,
      'a fallback among other functions': `const no = () => 0
        return [pipe(M.value(3), M.when(3, () => 1), M.otherwise(() => 2), String), pipe('3', Number, M.value, M.when(3, () => 1), M.otherwise(no)), pipe(M.on(), M.when(3, () => 1), M.otherwise(no), (f) => f(4)), flow(M.value, M.when(3, no), M.exhaustiveOr(no), String)(3)]`,
      'a function in a pattern is called in its turn': `const s = { n: 0 }, next = () => ++s.n, o = { get f() { return log(() => 2) } }
        return pipe(M.value([1, 1, 2]), M.when([next(), s.n, o.f()], () => 'hit'), M.option)`,
      'a stored pattern is copied after all the arguments': `const o = { a: 1 }
        return pipe(M.on(), M.when(o, () => 1), M.when(((o.a = 2), 5), () => 2), M.option)({ a: 1 })`,
      'a mistake shows after all the arguments': `return pipe(M.on(), M.when(/a/, () => 1), M.when(1, log(2)), M.when(log(3), () => 3), M.option)`,
      'a class as the subject has no name': `return pipe(M.value(class {}), M.when(1, () => 1), M.otherwise((f) => f.name))`,
      'the subject of a switch is outside its scope': `const K = 1
        switch (pipe(M.value(1), M.when(K, () => log(1)), M.option)) { case 0: function K() {} }`,
      'a miss': `return pipe(M.value({ type: 'x' }), M.when(1, () => 1), M.exhaustive)`,
      'a miss of M.extract': `return M.extract([P.bind('x')])([])`,
      'the one none': `return pipe(M.value(2), M.when(1, () => 1), M.option) === O.none`,
      'a name bound twice': `return pipe(M.on(), M.when(1, () => 1), M.when([P.bind('x'), P.bind('x')], () => 2), M.option)`,
      'a second pattern for a guard': `const b = String('b'); return pipe(M.value(1), M.when(1, () => 1), M.when('a', b, () => 2), M.option)`,
      'a bound that is no number': `const n = log('1'); return pipe(M.value(1), M.when(1, () => 1), M.when(P.gt(n), () => 2), M.option)`,
      'a handler that is no function, stored': `return pipe(M.on(), M.when(1, log(1)), M.option)`,
      'a handler that is no function, inline': `return [2, 1].map((n) => log(pipe(M.value(n), M.when(1, log(1)), M.option)))`,
      'a case that is joined twice': `const once = pipe(M.on(), M.when(P._, () => !log('guard'), () => 0))
        return [pipe(M.on(), M.orElse(once), M.when(2, () => 2), M.orElse(once), M.option)(1), pipe(M.value(1), M.orElse(once), M.when(2, () => 2), M.orElse(once), M.option)]`,
      'an extractor under two names': `const get = (n) => O.some(log(n)), A = X.unapply(get), B = X.unapply(get)
        return [pipe(M.on(), M.when(A(1), () => 1), M.when(B(2), () => 2), M.option)(2), M.is(P.or(A(1), B(2)))(2)]`
    })
  )('%s', async (_, body) => {
    expect((await compare(inMain(body))).compiled).toBeGreaterThan(0)
  })

  test('in a namespace of several parts, and in an enum', async () => {
    const match = 'pipe(M.value(2), M.when(K, () => 10), M.otherwise(() => 20))'
    const source = `${IMPORTS}const K = 1; namespace N { export const K = 2 } namespace N { export const n = ${match} }
      enum E { K = 2, Z = ${match} }; export const main = () => [N.n, E.Z]`
    expect((await compare(source)).result).toEqual([10, 10])
  })

  test('with a case class, whose tag goes before any predicate', async () => {
    const imports = `import { CaseClass } from 'unapply-ts'\nconst A = CaseClass.define('A', {})\n`
    const body = `return [A.make({}), { _tag: 'B' }].map((a) => pipe(M.value([1, a]), M.when([(n) => log(n), A(P.bind('f'))], ({ f }) => f), M.option))`
    expect(await compare(imports + inMain(body))).toMatchObject({ compiled: 1, delegated: [], logged: [1] })
  })

  test.each(['main.jsx', 'main.tsx'])('in %s', async (file) => {
    const source = inMain(`return <p>{pipe(M.value(1), M.when(1, () => <b />), M.exhaustive)}</p>`)
    expect(await compare(source, file)).toMatchObject({ compiled: 1, result: ['p', null, ['b', null]] })
  })

  test('with a parameter named let', async () => {
    const source = `${REQUIRES}exports.main = () => pipe(M.value(1), M.when(1, (let) => let), M.exhaustive)`
    expect(await compare(source, 'main.cjs')).toMatchObject({ compiled: 1, result: 1 })
  })

  test('with a hashbang, a directive, CRLF and characters outside the basic plane', async () => {
    const source = `'use strict'\n${REQUIRES}exports.main = () => pipe(M.value('😀'), M.when('😀', function () { return this }), M.exhaustive)`
    expect(await compare(source.replaceAll('\n', '\r\n'), 'main.cjs')).toMatchObject({ compiled: 1, result: undefined })
    expect(transform(`#!/usr/bin/env node\n${source}`, 'main.cjs').code).toMatch(/^#!.*\n'use strict'\n;const/)
  })
})

describe.each([
  ['a call of zod', '', 'z.object({ a: z.string() })'],
  ['a call of valibot', '', 'v.string()'],
  ['a call of arktype', '', `type('string')`],
  ['a constant', `const S = type('string')`, 'S'],
  ['an object', '', `{ '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } }`],
  ['an object round a name', `const standard = v.string()['~standard']`, `{ '~standard': standard }`],
  ['a function of the file', `function S() { return true }; S['~standard'] = v.string()['~standard']`, 'S']
])('a schema as %s', (_, setUp, schema) => {
  const run = (match: string) => compare(inMain(`${setUp}; return ${match}`))

  test.each([
    `pipe(M.on(), M.when(0, () => 0), M.when(SCHEMA, () => 1), M.option)`,
    `pipe(M.value(1), M.when(0, () => 0), M.when(SCHEMA, () => 1), M.option)`,
    `pipe(M.value({ a: [1] }), M.when(0, () => 0), M.when({ a: [SCHEMA] }, () => 1), M.option)`,
    `M.is(P.not(SCHEMA))`,
    `M.extract({ a: P.bind('a', SCHEMA) })`
  ])('is refused in %s', async (match) => {
    const { thrown } = await run(match.replace('SCHEMA', schema))
    expect(thrown).toBe('TypeError: A schema is not a pattern: write X.fromSchema(schema)()')
  })

  test('is compiled as an extractor', async () => {
    const match = `pipe(M.value('a'), M.when(Valid(P.bind('s')), ({ s }) => s), M.option)`
    expect(await run(`[X.fromSchema(${schema})].map((Valid) => ${match})`)).toMatchObject({
      compiled: 1,
      delegated: [],
      result: [schema.startsWith('z.') ? { _tag: 'None' } : { value: 'a' }]
    })
  })
})

test('what the file proves needs nothing of the run time', () => {
  const { code } = transform(
    `${IMPORTS}enum Kind { A = 4, B, C = 'c' }
    const LIMIT = -1 as const, zero = { n: 0 } as const, [x, y] = [P.bind('x'), P.bind('y')]
    function isOdd(n) { return n % 2 }
    export const f = (v) => pipe(M.value(v), M.when([Kind.B, Kind.C, LIMIT, zero, x, y, isOdd, P.gt(LIMIT)], () => 1), M.otherwise(() => 0))`,
    'a.ts'
  )
  expect(code).toContain('=== 5')
  expect(code).not.toMatch(/unapply-ts\/compiled|M\.|pipe\(/)
})

test('imports that are no longer used are taken out, and the file stays a module', () => {
  const { code } = transform(`${IMPORTS}pipe(M.value(1), M.when(P.string, X.regex), M.option)`, 'a.ts')
  expect(code.match(/from '.*?'/g)).toEqual(["from 'fp-ts/Option'", "from 'unapply-ts/Extractor'"])
  expect(transform(`import { is } from 'unapply-ts/Match'\nis(1)`, 'a.js').code).toMatch(/^export \{\};/)
  expect(transform(`const M = require('unapply-ts/Match')\nM.is(1)`, 'a.js').code).not.toContain('require')
})

describe('the report', () => {
  test.each([
    ['pipe(M.on(), M.when(1, f))', 'no finisher'],
    ['pipe(M.value(1), mine, M.option)', 'no step or finisher'],
    ['pipe(M.value(1), ...steps, M.option)', 'no step or finisher'],
    ['pipe(stored, M.when(1, f), M.option)', 'does not start here'],
    ['pipe(M.value(1), M.when(P.every(1), f), M.option)', 'P.every has its own matching code'],
    ['[pipe(M.value(1), M.when(await 1, f), M.option)]', '`await`'],
    ['(Array) => pipe(M.value(1), M.when([], f), M.option)', 'Array is shadowed'],
    ['M.is({ __proto__: 1 })', '`__proto__`'],
    ['M.is({ a: 1, a: 2 })', 'repeated'],
    ['M.is([P.bind("x"), P.bind("x")])', 'bound twice'],
    ['M.is(', 'does not parse']
  ])('%s is left alone', (call, reason) => {
    const source = `${IMPORTS}\r\n;${call}`
    const remark = { file: 'a.ts', line: 4, reason: expect.stringContaining(reason) }
    expect(transform(source, 'a.ts')).toMatchObject({ code: source, map: null, compiled: 0, left: [remark] })
  })

  test('a step that is delegated', () => {
    expect(transform(`${IMPORTS}pipe(M.value(1), M.when(1, f),\n  M.orElse(other), M.option)`, 'a.ts')).toMatchObject({
      compiled: 1,
      left: [],
      delegated: [{ file: 'a.ts', line: 4, column: 3, reason: 'it joins another match' }]
    })
  })

  test('a case with a constant that is no literal, and may have been changed', () => {
    const { delegated } = transform(
      `${IMPORTS}export const zero = { n: 0 }\npipe(M.value(1), M.when([zero], f), M.option)`,
      'a.ts'
    )
    expect(delegated).toMatchObject([{ line: 4, reason: expect.stringContaining('`zero`') }])
  })

  test('a file without our import is not parsed', () => {
    expect(transform('pipe(M.value(', 'a.ts')).toEqual({
      code: 'pipe(M.value(',
      map: null,
      compiled: 0,
      left: [],
      delegated: []
    })
  })
})

test('the map leads from a handler and from the throw to their lines, in whatever order the tree has them', () => {
  const steps = [
    `M.when({ a: 1, b: 1 }, () => first)`,
    `M.when({ a: 2 }, () => second)`,
    `M.when({ a: 1 }, () => third)`
  ]
  const { code, map } = transform(`${IMPORTS}(v) => pipe(M.value(v),\n${steps.join(',\n')},\nM.exhaustive)`, 'a.ts')
  const lineOf = (text: string) => {
    const lines = code.slice(0, code.indexOf(text)).split('\n')
    return new SourceMap(map as never).findEntry(lines.length - 1, lines.at(-1)!.length).originalLine + 1
  }
  expect(code.indexOf('third')).toBeLessThan(code.indexOf('second'))
  expect(['first', 'second', 'third', 'new '].map(lineOf)).toEqual([4, 5, 6, 7])
})

test('neither a very deep expression nor constants that double make it hang or throw', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `const p${n + 1} = P.and(p${n}, p${n})`).join('\n')
  const source = `${IMPORTS}const p0 = P.string\n${doubling}\nM.is(p60); M.is(1)(${Array(3000).fill('x').join(' + ')})`
  expect(transform(source, 'a.ts').compiled).toBeGreaterThan(0)
})
