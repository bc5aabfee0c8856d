/** What each form of ts-pattern becomes, and what is left as it is. */
import { describe, expect, test } from 'vitest'
import { scratchProject } from '../support/migrating.js'

const IMPORT = "import { isMatching, match, P } from 'ts-pattern'\n"

/** The file without its imports. A second run must change nothing. */
const migrated = (code: string, name = 'a.ts') => {
  const project = scratchProject({ [name]: `${IMPORT}${code}\n` })
  const { notices } = project.migrate('.')
  const after = project.read()
  project.migrate('.')
  expect(project.read()).toEqual(after)
  return {
    code: after[name]!.replace(/^import .* from '(ts-pattern|unapply-ts|fp-ts\/(lib\/)?function).*\n/gm, '').trimEnd(),
    notices
  }
}

const chainOf = (args: string) => `match(x).with(${args}).run()`
const pipeOf = (args: string) => `pipe(M.value(x), M.when(${args}), M.orThrow)`

describe('patterns', () => {
  test.each([
    ['[P._, P.any, P.unknown, P.nonNullable, P.symbol]', '[P._, P._, P._, P.defined, P.symbol]'],
    ["P.union('a', P.intersection(P.number, P.not(1)))", "P.or('a', P.and(P.number, P.not(1)))"],
    ['[P.array(), P.array(1), P.set(), P.map(1, 2)]', '[P.every(P._), P.every(1), P.set(P._), P.map(1, 2)]'],
    ['[1, ...P.array(), 2]', '[1, P.rest(), 2]'],
    ['[...P.array(P.string)]', '[P.rest(P.every(P.string))]'],
    ["P.string.startsWith('-')", "P.startsWith('-')"],
    ['P.string.minLength(2)', 'P.and(P.string, P.length(P.gte(2)))'],
    ['P.number.int().positive()', 'P.and(P.integer, P.gt(0))'],
    ['P.string.regex(/a/)', 'P.and(P.string, (text) => /a/.test(text))'],
    ['P.string.regex(/a/g)', 'P.and(P.string, (text) => text.match(/a/g) !== null)'],
    ['P.bigint.between(1n, 9n)', 'P.and(P.bigint, (n) => n >= 1n && n <= 9n)'],
    ['{ k: P.string.or(1).optional() }', '{ k: P.optional(P.or(P.string, 1)) }'],
    ['P.shape({ a: 1 }).and({ b: 2 })', 'P.and({ a: 1 }, { b: 2 })'],
    ['P.instanceOf(Date)', 'P.instanceOf(Date)'],
    ['P.when((n) => n > 1)', '(n) => n > 1'],
    ['P.when((user) => user.email)', '(user) => Boolean(user.email)'],
    ['{ decode: P.when(isFunction) }', '{ decode: P.and(P._, isFunction) }'],
    ['{ k: undefined, j: P.nullish }', '{ k: P.and(P._, undefined), j: P.and(P._, P.nullish) }'],
    ['{ k: P.union(1, P.optional(2)) }', '{ k: P.and(P._, P.or(1, P.optional(2))) }'],
    ['{ k: P.select(P.string), j: P.select("j") }', '{ k: P.string, j: P._ }'],
    ["'a', 'b', P.number", "P.or('a', 'b', P.number)"],
    ["...(['a', 'b'] as const)", "P.or(...(['a', 'b'] as const))"]
  ])('%s', (before, after) => {
    expect(migrated(chainOf(`${before}, () => 1`))).toEqual({ code: pipeOf(`${after}, () => 1`), notices: [] })
  })

  test('a key that the input is written with needs no test', () => {
    expect(migrated('isMatching({ k: P.nullish, j: undefined }, { k })').code).toBe(
      'M.is({ k: P.nullish, j: P.and(P._, undefined) })({ k })'
    )
  })

  test('a function is still compared by identity', () => {
    expect(migrated('const value = () => 1\nisMatching({ value })').code).toContain(
      'M.is({ value: (value2) => value2 === value })'
    )
  })

  test('a record moves if its input is declared as one', () => {
    expect(migrated('const f = (x: Record<string, unknown>) => isMatching(P.record(P.number), x)').code).toContain(
      'M.is(P.record(P._, P.number))(x)'
    )
  })

  test.each([
    ['(k: string) =>', '{ k }'],
    ['(k?: string) =>', '{ k: P.and(P._, k) }'],
    ['interface Props { k: Mode }\ntype Mode = 1 | 2\n;({ k }: Props) =>', '{ k }'],
    ['const all = [1, 2] as const\ntype Props = { k: (typeof all)[number] }\n;(k: Props["k"]) =>', '{ k }'],
    ['<K extends string>(k: K) =>', '{ k }'],
    ['const k = `a${b}`;', '{ k }'],
    ['for (const k of [1, 2])', '{ k }']
  ])('a value is known by its declaration: %s', (declaration, pattern) => {
    expect(migrated(`${declaration} isMatching({ k })`)).toEqual({
      code: `${declaration} M.is(${pattern})`,
      notices: []
    })
  })

  test('a value that is known only by its name is pointed out', () => {
    expect(migrated('isMatching({ id: user.id })')).toEqual({
      code: 'M.is({ id: P.and(P._, user.id) })',
      notices: ['a.ts:2: moved, but check that `user.id` is a primitive, as its name suggests']
    })
  })

  test.each([
    [
      "import { Option } from 'library'",
      'Option.P.Some(P.select()), (n) => n',
      "Option.P.Some(P.bind('n')), ({ n }) => n"
    ],
    [
      "import * as O from 'fp-ts/Option'",
      '[O.some(P.select()), O.none], (n) => n',
      "[P.some(P.bind('n')), O.none], ({ n }) => n"
    ],
    [
      "import { Role, z } from 'library'\nconst Kind = z.enum(['a']).enum",
      '[Role.admin, Kind.a], () => 1',
      '[Role.admin, Kind.a], () => 1'
    ],
    ["import { Role } from 'library'", 'Role.admin, Role.guest, () => 1', 'P.or(Role.admin, Role.guest), () => 1'],
    ["import { Role } from 'library'", 'null, Role.GUEST, () => 1', 'P.or(null, Role.GUEST), () => 1'],
    ["import { Config } from 'library'", '{ k: Config.MODE }, () => 1', '{ k: P.and(P._, Config.MODE) }, () => 1']
  ])("another library's patterns: %s", (head, before, after) => {
    expect(migrated(`${head}\n${chainOf(before)}`)).toEqual({ code: `${head}\n${pipeOf(after)}`, notices: [] })
  })
})

describe('handlers and guards', () => {
  const HEAD =
    'const show = (body: string) => body\nconst both = (a: unknown, b: unknown) => [a, b]\nconst isLong = (x: any) => x.n > 1\n'
  test.each([
    ['{ k: P.select() }, (name) => name', "{ k: P.bind('name') }, ({ name }) => name"],
    ['{ k: P.select() }, async name => name', "{ k: P.bind('name') }, async ({ name }) => name"],
    ['{ k: P.select() }, (n: number, all) => n', "{ k: P.bind('n') }, ({ n }: { n: number }, all) => n"],
    ['{ user: P.select() }, ({ id }) => id', "{ user: P.bind('user') }, ({ user: { id } }) => id"],
    ['{ class: P.select() }, ([a]) => a', "{ class: P.bind('value') }, ({ value: [a] }) => a"],
    ['{ k: P.select() }, show', "{ k: P.bind('body') }, ({ body }) => show(body)"],
    ['{ show: P.select() }, both', "{ show: P.bind('show') }, ({ show }, input) => both(show, input)"],
    ['{ both: P.select() }, both', "{ both: P.bind('both') }, ({ both: both2 }, input) => both(both2, input)"],
    ["{ k: P.select('k') }, both", "{ k: P.bind('k') }, both"],
    ['1, show', '1, show'],
    ['1, both', '1, (value) => both(value, value)'],
    ['1, (_, all) => all', '1, (all) => all'],
    ['1, (a, b) => a + b', "P.bind('a', 1), ({ a }, b) => a + b"],
    ['{ k: 1 }, isLong, () => 1', '{ k: 1 }, isLong, () => 1'],
    ['P._, Array.isArray, () => 1', 'P._, Array.isArray, () => 1'],
    ['P._, isMatching({ k: 1 }), (x) => x', 'P.and(P._, M.is({ k: 1 })), (x) => x'],
    ['P._, (x) => x !== null, (x) => x', 'P.and(P._, (x) => x !== null), (x) => x'],
    ["P._, (x) => x.k === 'a' || !isLong(x), (x) => x", "P.and(P._, (x) => x.k === 'a' || !isLong(x)), (x) => x"],
    ['P._, (x) => x !== null && x > 1, (x) => x', 'P._, (x) => x !== null && x > 1, (x) => x'],
    ['{ k: 1 }, isLong, (x) => x', 'P.and({ k: 1 }, isLong), (x) => x'],
    ['{ k: P.select() }, x => x.n > 1, (k) => k', "{ k: P.bind('k') }, (_, x) => x.n > 1, ({ k }) => k"]
  ])('%s', (before, after) => {
    expect(migrated(HEAD + chainOf(before))).toEqual({ code: HEAD + pipeOf(after), notices: [] })
  })

  test('a handler that a match has chosen stays unknown once that match has moved', () => {
    const { notices } = migrated(`const chosen = match(y).otherwise(() => f)\n${chainOf('1, chosen')}`)
    expect(notices).toEqual([expect.stringContaining('takes the input as a second argument')])
  })

  test('JavaScript gives both arguments to a function that it cannot see', () => {
    expect(migrated(chainOf('1, console.log'), 'a.js').code).toBe(pipeOf('1, (value) => console.log(value, value)'))
  })
})

describe('chains', () => {
  test.each([
    ['match(x).returnType<B>().narrow().exhaustive()', 'pipe(M.value(x), M.returns<B>(), M.exhaustive)'],
    ['match<A, B>(x).exhaustive(f)', 'pipe(M.value<A>(x), M.returns<B>(), M.exhaustiveOr(f))'],
    ['match(x).when(f, () => 1).otherwise(g).trim()', 'pipe(M.value(x), M.when(f, () => 1), M.otherwise(g)).trim()'],
    ['(match(x).with(1, () => 1)).run()', pipeOf('1, () => 1')],
    ['match(x).with(1, () => go())', 'pipe(M.value(x), M.when(1, () => go()), M.otherwise(() => {}))'],
    ['match(match(x).run()).run()', 'pipe(M.value(pipe(M.value(x), M.orThrow)), M.orThrow)'],
    ['list.filter(isMatching({ a: 1 }))', 'list.filter(M.is({ a: 1 }))'],
    [
      "match(x).with('a', () => 1).with('b-c', () => 2).with('d', () => 3).with('d', () => 4).run()",
      "pipe(M.value(x), M.literals({ a: () => 1, 'b-c': () => 2, d: () => 3 }), M.when('d', () => 4), M.orThrow)"
    ],
    [
      "match(x).with({ _tag: 'A' }, (a) => a).with({ _tag: 'B' }, () => 2).with({ _tag: 'C' }, () => 3).run()",
      'pipe(M.value(x), M.tags({ A: (a) => a, B: () => 2, C: () => 3 }), M.orThrow)'
    ],
    [
      "match(x).with('1', () => 1).with('true', () => 2).with('__proto__', () => 3).run()",
      "pipe(M.value(x), M.when('1', () => 1), M.when('true', () => 2), M.when('__proto__', () => 3), M.orThrow)"
    ]
  ])('%s', (before, after) => {
    expect(migrated(before)).toEqual({ code: after, notices: [] })
  })

  test('a case whose mistake is expected keeps a line of its own', () => {
    const cases = ['a', 'b', 'c'].map((tag) => `.with('${tag}', () => 1)`).join('')
    const { code } = migrated(`match(x)${cases}\n  // @ts-expect-error\n  .with('d', () => 1)\n  .run()`)
    expect(code).toMatch(/@ts-expect-error\s+M\.when\('d'/)
  })

  test('no pipe has more than twenty arguments', () => {
    const steps = (form: (n: number) => string, from: number, to: number) =>
      Array.from({ length: to - from }, (_, index) => form(from + index)).join('')
    const whens = (from: number, to: number) => steps((n) => `, M.when(${n}, () => 1)`, from, to)
    const chain = (count: number) => `match(x)${steps((n) => `.with(${n}, () => 1)`, 0, count)}.run()`
    expect(migrated(chain(18)).code).toBe(`pipe(M.value(x)${whens(0, 18)}, M.orThrow)`)
    expect(migrated(chain(39)).code).toBe(
      `pipe(pipe(pipe(M.value(x)${whens(0, 19)})${whens(19, 38)})${whens(38, 39)}, M.orThrow)`
    )
  })

  test('comments stay where they were, and so does the text of a template', () => {
    const before = `const f = (x) =>
  match(x) // the input
    // First.
    .with({ kind: 'a' }, () => 1) // one
    .with({ kind: 'b' }, () => {
      return \`two
  lines\`
    })

    /* third */ .with({ kind: 'c' }, () => 3) // three
    // Numbers.
    .with(
      1, // low
      2,
      () => <b>{x}</b>
    )
    .narrow() // no more
    .with(P.string /* any */.optional(), () => 4)
    .exhaustive(/* sure */)`
    expect(migrated(before, 'a.tsx').code).toBe(`const f = (x) =>
  pipe(
    M.value(x), // the input
    M.tagsOn('kind')({
      // First.
      a: () => 1, // one
      b: () => {
        return \`two
  lines\`
      },

      /* third */ c: () => 3 // three
    }),
    // Numbers.
    M.when(
      P.or(
        1, // low
        2
      ),
      () => <b>{x}</b>
    ),
    // no more
    M.when(P.optional(P.string) /* any */, () => 4),
    M.exhaustive
  ) /* sure */`)
  })
})

describe('what stays', () => {
  test.each([
    [chainOf('new Date(0), () => 1'), 'is an instance'],
    [chainOf('/a/, () => 1'), 'is an instance'],
    [chainOf('-0, () => 1'), '`-0` would match `0`'],
    [chainOf('{ constructor: P._ }, () => 1'), 'every object has `constructor`'],
    [chainOf('[1, , 2], () => 1'), 'has a hole'],
    [chainOf('{ get a() { return 1 } }, () => 1'), 'a method or a getter'],
    [chainOf('{ [P.matcher]() {} }, () => 1'), 'custom matcher'],
    [chainOf('{ ...others }, () => 1'), 'which fields `...others` adds'],
    [chainOf("P.union({ a: P.select('a') }, { b: P.select('b') }), (s) => s"), 'select different names'],
    [chainOf('[P.select(), P.select()], (s) => s'), 'two selections share a name'],
    [chainOf("[P.select(), P.select('b')], (s) => s"), 'with and without a name'],
    [chainOf('P.set(P.select()), (s) => s'), 'on an empty collection'],
    [chainOf('P.record(P.number), () => 1'), 'takes no `Date`'],
    [chainOf('P.when(async () => false), () => 1'), 'async'],
    [chainOf('P.string.regex(next()), () => 1'), 'would evaluate its argument later'],
    [chainOf('P.when(String), () => 1'), 'is refused as a predicate'],
    ['const f = (or?: () => 1) => match(x).otherwise(or)', 'may be `undefined`'],
    [chainOf('P.select(user.id), (a) => a'), 'depends on the value'],
    [chainOf('P.typed(), () => 1'), 'no pattern of ts-pattern 5'],
    [chainOf('1, props.handle'), 'takes the input as a second argument'],
    [chainOf('1, props.userId, () => 1'), 'a guard or a second pattern'],
    [`import { Checks } from 'library'\n${chainOf('P.number, Checks.positive, () => 1')}`, 'a guard or a second'],
    [chainOf('...args'), 'which argument is the handler'],
    ['export const f = (x, other) => isMatching(other, x)', 'nothing shows what `other` holds'],
    ["import { tabs } from 'library'\nisMatching(tabs.P)", 'nothing shows what `tabs.P` holds'],
    ["import { Some } from 'library'\nisMatching(Some(1))", 'nothing shows what `Some(1)` holds'],
    ["import { Some } from 'library'\nisMatching(Some(P._))", 'write the pattern out'],
    ['const list = [1]\nlist.push(other)\nisMatching(list)', 'nothing shows what `list` holds'],
    ['const f = (x: string | (() => 1)) => isMatching({ length: 0 }, x)', 'the input may be a function'],
    ['const begun = match(x).with(1, () => 1)', 'finished somewhere else'],
    ['let n = 0\nmatch(x).when(() => ++n > 1, () => 1).with(n, () => 2).run()', 'would evaluate `n` before'],
    ['match(x).with(1, () => 1).otherwise(await load())', 'would evaluate `await load()` before'],
    [
      'const make = () => { log(); return () => 2 }\nmatch(x).with(1, () => 1).otherwise(make())',
      'would evaluate `make()`'
    ]
  ])('%s', (code, reason) => {
    expect(migrated(code)).toEqual({ code, notices: [expect.stringContaining(reason)] })
  })

  test.each([
    ['isMatching(user.key)', 'nothing shows what `user.key` holds'],
    ["import { Tabs } from 'library'\nisMatching(Tabs.Item)", 'nothing shows what `Tabs.Item` holds'],
    [chainOf('1, await load()'), 'only if its case applies'],
    [`const make = () => { log(); return (a, b) => b }\n${chainOf('1, make()')}`, 'only if its case applies']
  ])('in JavaScript: %s', (code, reason) => {
    expect(migrated(code, 'a.mjs')).toEqual({ code, notices: [expect.stringContaining(reason)] })
  })
})
