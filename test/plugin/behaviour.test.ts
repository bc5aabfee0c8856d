/** What the plugin finds in one file, and that a program does the same either way. */
import { SourceMap } from 'node:module'
import { type } from 'arktype'
import { P as TsPattern } from 'ts-pattern'
import ts from 'typescript'
import { transform } from 'unapply-ts/Plugin'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { compare, IMPORTS, inMain, outcomeOf } from '../support/programs.js'
import { REQUIRES } from '../support/source.js'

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
    [`import F = require('fp-ts/pipeable')`, 'F.pipe'],
    [`import * as F from 'fp-ts/function'; import p = F.pipe`, 'p']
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
      'a class as the subject has no name': `return pipe(M.value(class {}), M.when(1, () => 1), M.otherwise((f) => f.name))`,
      'the subject of a switch is outside its scope': `const K = 1
        switch (pipe(M.value(1), M.when(K, () => log(1)), M.option)) { case 0: function K() {} }`,
      'a miss': `return pipe(M.value({ type: 'x' }), M.when(1, () => 1), M.exhaustive)`,
      'a miss of M.extract': `return M.extract([P.bind('x')])([])`,
      'the one none': `return pipe(M.value(2), M.when(1, () => 1), M.option) === O.none`,
      'a second pattern for a guard': `const b = String('b'); return pipe(M.value(1), M.when(1, () => 1), M.when('a', b, () => 2), M.option)`,
      'a bound that is no number': `const n = log('1'); return pipe(M.value(1), M.when(1, () => 1), M.when(P.gt(n), () => 2), M.option)`,
      'a handler that is no function, stored': `return pipe(M.on(), M.when(1, log(1)), M.option)`,
      'a handler that is no function, inline': `return [2, 1].map((n) => log(pipe(M.value(n), M.when(1, log(1)), M.option)))`,
      'await in a step anywhere': `return [pipe(M.value(1), M.when(await log(1), () => 1), M.exhaustive)]`,
      'yield in a step': `function* f() { return [pipe(M.value(yield 1), M.when(yield 2, () => 'same'), M.option)] }
        const run = f(); return [run.next(), run.next(7), run.next(7)]`,
      'a name may hold one of several rests': `const both = (p, q) => M.extractOption([p, 0, P.bind('x', P.number), q, P.rest(P.bind('last'))])
        return [P.rest(P.bind('first')), 1].flatMap((p) => [P.rest(), 3].map((q) => both(p, q)([1, 0, 2, 3, 4])))`,
      'an unknown name may bind, wherever it stands': `const all = (p) => [P.every({ a: 1 }), undefined].flatMap(() => [[], [{ a: 1 }], undefined, {}].flatMap((v) => [
          M.extractOption(P.every({ a: p }))(v), M.extractOption(P.exists({ a: p }))(v), M.extractOption(P.optional([{ a: p }]))(v), M.extractOption({ b: P.or(p, p) })(v)]))
        return [P.bind('x'), 1, undefined, P.optional(P.bind('x'))].map(all)`,
      'a choice of unknown names goes before a predicate if they are shapes': `return [2, log].map((p) => [1, 2].map((b) => pipe(M.value({ a: 'a', b }), M.when({ a: log, b: P.or(p, 3) }, () => 1), M.option)))`,
      'a primitive has no keys': `return ['ab', 5, true, Symbol('a')].map((v) => [M.is({ 0: 'a' })(v), M.is({ description: 'a' })(v), M.is({ toFixed: P.defined })(v), M.is({ a: { length: 2 } })({ a: v })])`,
      'an inner pipe runs before the outer one is evaluated': `return [1, 2, 3].map((n) => pipe(pipe(pipe(M.value(n), M.when(1, () => log('one'))), M.when(log(2), () => log('two'))), M.when(log(0), () => 0), M.option, log(O.toNullable)))`,
      'steps that flow groups': `return [1, 2, 3].map((n) => pipe(M.value(n), flow(M.when(log(1), () => 1), flow(M.when(2, () => 2))), flow(M.when(4, () => 4), M.option)))`,
      'a stored match in a nested pipe': `return [1, 2, 3].map(pipe(pipe(M.on(), M.when(log(1), () => 1)), M.when(log(2), () => 2), M.option))`,
      'one join': `const other = pipe(M.on(), M.when(2, () => log('other')))
        return [1, 2, 3].flatMap((n) => [pipe(M.value(n), M.when(1, () => 1), M.orElse(other), M.orElse(M.cases(M.when(3, () => 3))), M.option), pipe(M.on(), M.orElse(other), M.when(1, () => 1), M.option)(n)])`,
      'cases that are asked for their domain': `return [1, 2, 3].map(PF.isDefinedAt(M.cases(M.when(1, log), M.whenSome(2, (n) => O.some(log(n))), M.literals({ 4: log }))))`,
      'cases that collect': `const least = log(2); return pipe([1, 2, 3, 'a'], PF.collect(M.cases(M.when(P.gte(least), (n) => n * 2), M.when(P.string, log))))`,
      'cases that collect within cases that collect': `const collect = PF.collect(M.cases(M.when(P.every(P.number), (row) => pipe(new Set(row), PF.collect(M.cases(M.when(1, (n) => { return log(n) }), M.whenSome(2, () => O.none), M.when(2, () => undefined)))))))
        return [collect.name, collect([[1, 2, 3], 'a', []])]`,
      'a table that is not written out': `const table = { a: log, b: undefined }, stored = pipe(M.on(), M.tags(table), M.option); table.b = log
        return ['a', 'b', 'toString'].flatMap((_tag) => [stored({ _tag }), pipe(M.value({ _tag }), M.tags(table), M.option), pipe(M.value(_tag), M.literals({ ...table }), M.option)])`,
      'a table that is an instance': `return pipe(M.value(1), M.literals(new Map()), M.option)`,
      'a guard and a handler get the same subject': `let seen
        return pipe(M.value([log(1), log(2)]), M.when([1, P._], (pair) => !(seen = pair), () => 0), M.otherwise((pair) => pair === seen))`,
      'a handler that declines may change the subject': `return pipe(M.value({ a: 1 }), M.whenSome({ a: 1 }, (o) => ((o.a = 2), O.none)), M.when({ a: 2 }, (o) => o), M.option)`,
      'a subject that is taken apart': `return [1, 2].flatMap((a) => [pipe(M.value([a, 'b']), M.when([1, P._], ([x, y, z]) => [x, y, z]), M.when([1], () => 0), M.otherwise(([, y]) => y)), pipe(M.value({ a, f: () => 0 }), M.when({ b: undefined, a: 1 }, ({ f }) => f.name), M.otherwise((o) => Object.keys(o)))])`,
      'a guard may sort the slice that its handler gets': `return pipe(M.value([3, 2, 1]), M.when([P._, P.rest(P.bind('rest'))], ({ rest }) => rest.sort().length > 0, ({ rest }) => rest), M.option)`,
      'a handler with a block': `var kept = 'outer'; a: for (const n of [1, 2, 3, 4]) log((() => pipe(M.value(n), M.when(1, () => { var kept = 'inner'; return kept }), M.when(2, () => { a: for (;;) break a }), M.when(3, () => { log(kept) }), M.otherwise(() => { try { return kept } finally { log('done') } })))())`,
      'no function gets a name': `const stored = pipe(M.on(), M.when(1, () => 1), M.option), flowing = flow(M.value, M.option), o = { is: M.is(1) }
        return [stored.name, flowing.name, o.is.name, pipe(M.value(1), M.when(function f() { return log(f.name) }, function () { return new Error().stack.includes('_m_') }), M.exhaustive)]`,
      'a name that is declared later by var': `const early = pipe(M.on(), M.when(K, () => 1), M.option); var K = 1; return [early(1), early(undefined)]`,
      'a member that a handler changes': `const o = { k: 1 }; return pipe(M.value(2), M.whenSome(2, () => ((o.k = 2), O.none)), M.when(o.k, () => 'late'), M.option)`,
      'a global that is shadowed': `return ((Array, Object, Number, undefined, NaN, Infinity) => [[], {}, 1, void 0].map(pipe(M.on(), M.when([], () => 1), M.when(P.exact({}), () => 2), M.when(P.integer, () => 3), M.when(P.nullish, () => 4), M.option)))(0, 0, 0, 0, 0, 0)`,
      'a parameter may have the name of the subject': `return [[1, 2], [3, 4], [5, 6], [7, 8]].map(([a, b]) => [pipe(M.value([a, b]), M.when([1, P._], ([b, a]) => [a, b]), M.when([3, P.bind('a')], ({ a }) => [a, b]), M.when([5, P._], ([a]) => ++a), M.otherwise((a) => a)), a,
        pipe(M.value(a), M.when(1, (a) => a), M.when(3, (a) => { a++; return a }), M.when(P.bind('n', 5), ({ n }, a) => n + a), M.otherwise((b) => b)), a])`,
      'a constant may hold names': `return [1, (n) => n > 1, P.bind('x')].map((id) => { const want = { a: id, b: [log, { c: P.string }] }
        return [1, 2].flatMap((a) => [pipe(M.value({ a, b: [3, { c: '' }] }), M.when(want, (...args) => args), M.option), M.extractOption(want)({ a, b: [0, {}] })]) })`,
      'a part of a constant that has another type may change': `const S = { tags: [] as string[] } as const; S.tags.push('a'); return [M.is(S.tags)(['a']), M.is(S)({ tags: ['a'] })]`,
      'a view and an extractor of one function': `const get = (n) => O.some(log(n)); return pipe(M.on(), M.when(P.view(get, 0), () => 1), M.when(P.view(get, 1), () => 2), M.option)(5)`,
      'the none of fp-ts': `return [O.none, O.some(1), { _tag: 'None' }].map(M.is(O.none))`,
      'a miss of M.orThrow': `return pipe(M.value('secret'), M.when(1, () => 1), M.orThrow)`,
      'an extractor under two names': `const get = (n) => O.some(log(n)), A = X.unapply(get), B = X.unapply(get)
        return [pipe(M.on(), M.when(A(1), () => 1), M.when(B(2), () => 2), M.option)(2), M.is(P.or(A(1), B(2)))(2)]`
    })
  )('%s', async (_, body) => {
    expect((await compare(inMain(body))).compiled).toBeGreaterThan(0)
  })

  test.each(
    Object.entries({
      'a mistake shows after all the arguments': `return pipe(M.on(), M.when(/a/, () => 1), M.when(1, log(2)), M.when(log(3), () => 3), M.option)`,
      'a misspelt group': `const Year = X.namedRegex(/(?<year>\\d+)/); return M.is(pipe(X.unapply(O.some), X.compose(Year))({ yaer: P._ }))`,
      'a name bound twice': `return pipe(M.on(), M.when(1, () => 1), M.when([P.bind('x'), P.bind('x')], () => 2), M.option)`,
      'a case that is joined twice': `const once = pipe(M.on(), M.when(P._, () => !log('guard'), () => 0))
        return [pipe(M.on(), M.orElse(once), M.when(2, () => 2), M.orElse(once), M.option)(1), pipe(M.value(1), M.orElse(once), M.when(2, () => 2), M.orElse(once), M.option)]`
    })
  )('%s, which leaves it alone', async (_, body) => {
    expect((await compare(inMain(body))).left).not.toEqual([])
  })

  test('in a namespace of several parts, and in an enum', async () => {
    const match = 'pipe(M.value(2), M.when(K, () => 10), M.otherwise(() => 20))'
    const source = `${IMPORTS}const K = 1; namespace N { export const K = 2 } namespace N { export const n = ${match} }
      enum E { K = 2, Z = ${match} }; export const main = () => [N.n, E.Z]`
    expect((await compare(source)).result).toEqual([10, 10])
  })

  test.each([
    `enum N { a = 2 }; namespace N { export const f = (v) => MATCH }; const k = 2`,
    `let k = 1; class N {}; namespace N { export const set = () => { k = 2 }, f = (v) => MATCH }; N.set()`,
    `namespace N { export let k = 1; export const f = (v) => MATCH }; N.k = 2`,
    `const k = 1; namespace N.A { export const g = 0 }; namespace N { export const k = 2 }; namespace N { export const f = (v) => MATCH }`
  ])('in a namespace: %s', async (declarations) => {
    const match = `pipe(M.value(v), M.when(k, () => 'hit'), M.otherwise(() => 'miss'))`
    const source = `${IMPORTS}${declarations.replace('MATCH', match)}\nexport const main = () => N.f(2)`
    expect(await compare(source)).toMatchObject({ compiled: 1, left: [], result: 'hit' })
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
  ['a schema of zod', '', 'z.object({ a: z.string() })'],
  ['a schema of valibot', '', 'v.string()'],
  ['a schema of arktype', `const S = type('string')`, 'S'],
  [
    'a schema that is written out',
    '',
    `{ '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } }`
  ],
  ['a function that is made a schema', `function S() { return {} }; S['~standard'] = v.string()['~standard']`, 'S'],
  ['a matcher of ts-pattern', '', 'TsPattern.union(1, 2)'],
  ['a RegExp', '', '/a/'],
  ['a Date', 'const day = new Date()', 'day'],
  ['a class', '', '[Error][0]'],
  ['an async function', 'const check = async () => false', 'check'],
  ['a maker that was not called', '', 'P.some'],
  ['a node of another version', '', `[{ ...P._, format: 'other' }][0]`]
])('%s', (_, setUp, stranger) => {
  test.each([
    `pipe(M.on(), M.when(0, () => 0), M.when(STRANGER, () => 1), M.option)`,
    `pipe(M.value(1), M.when(0, () => 0), M.when(STRANGER, () => 1), M.option)`,
    `pipe(M.value({ a: [1] }), M.when(0, () => 0), M.when({ a: [STRANGER] }, () => 1), M.option)`,
    `M.is(P.not(STRANGER))`,
    `M.extract({ a: P.bind('a', STRANGER) })`
  ])('is refused in %s', async (match) => {
    const source = inMain(`${setUp}; return ${match.replace('STRANGER', stranger)}`)
    const given = { type, v, z, TsPattern }
    const plain = await outcomeOf(source, 'main.ts', given)
    const compiled = await outcomeOf(transform(source, 'main.ts').code, 'main.ts', given)
    expect(plain.thrown).toMatch(/^TypeError/)
    expect(compiled.thrown).toMatch(
      stranger.startsWith('Ts') ? /^TypeError.*ts-pattern/ : /^TypeError.*(a pattern|not called|version)/
    )
  })
})

test.each(['async () => false', 'check'])('the guard %s is refused, since it is async', async (guard) => {
  const source = inMain(
    `const check = async () => false; return pipe(M.value(1), M.when(1, ${guard}, () => 1), M.option)`
  )
  const { thrown } = await outcomeOf(transform(source, 'main.ts').code, 'main.ts', {})
  expect(thrown).toMatch(/^TypeError.*A guard cannot be async/)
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
  expect(code).not.toMatch(/matchUnknown|M\.|pipe\(/)
})

test('imports that are no longer used are taken out, and the file stays a module', () => {
  const { code } = transform(`${IMPORTS}pipe(M.value(1), M.when(P.string, X.regex), M.option)`, 'a.ts')
  expect(code.match(/from '.*?'/g)).toEqual(["from 'fp-ts/Option'", "from 'unapply-ts/Extractor'"])
  expect(transform(`import { is } from 'unapply-ts/Match'\nis(1)`, 'a.js').code).toMatch(/^import \{ +\} from/)
  expect(transform(`const M = require('unapply-ts/Match')\nM.is(1)`, 'a.js').code).not.toContain('require')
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
  expect(['first', 'second', 'third', '$throwNotExhaustive('].map(lineOf)).toEqual([4, 5, 6, 7])
})

test('neither a very deep expression nor constants that double make it hang or throw', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `const p${n + 1} = P.and(p${n}, p${n})`).join('\n')
  const source = `${IMPORTS}const p0 = P.string\n${doubling}\nM.is(p60); M.is(1)(${Array(3000).fill('x').join(' + ')})`
  expect(transform(source, 'a.ts').compiled).toBeGreaterThan(0)
})

test('unknown names that nest in arrays and choices cannot make the code grow without end', () => {
  const nested = Array.from({ length: 18 }).reduce<string>((inner) => `[p, P.or(p, ${inner}), 1]`, '0')
  const { code, left } = transform(`${IMPORTS}export const f = (p) => M.is(${nested})`, 'a.ts')
  expect([code.length < 1000, left[0]?.reason]).toEqual([true, expect.stringContaining('far larger')])
})

describe('the subject is made only if it is needed', () => {
  const codeFor = (subject: string, steps: string) =>
    transform(`${IMPORTS}export const f = (a, b) => pipe(M.value(${subject}), ${steps})`, 'a.ts').code

  test.each([
    ['[a, b]', `M.when([1, P.bind('x')], ({ x }) => x), M.otherwise(([p, q]) => p + q)`],
    ['[a, b] as const', `M.when([P.string, true], () => 1), M.option`],
    ['{ a, b }', `M.when({ a: 1, b: P._ }, ({ b }) => b), M.otherwise(() => 0)`]
  ])('%s', (subject, steps) => expect(codeFor(subject, steps).split('=> {')[1]).not.toMatch(/\[|"a"/))

  test('and then only on the way to the handler that takes it', () => {
    const code = codeFor('[a, b]', `M.when([1, 2], () => 0), M.otherwise((pair) => pair)`)
    expect(code.indexOf('[a, b]')).toBeGreaterThan(code.indexOf('return 0'))
  })
})
