/** Programs of several modules: what the plugin follows, and that it takes nothing for more than it is. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { build, type Plugin } from 'esbuild'
import ts from 'typescript'
import { esbuild, transform, type Transformed } from 'unapply-ts/Plugin'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { evaluate } from '../support/source.js'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'unapply-modules-')))
afterAll(() => rmSync(scratch, { recursive: true }))

type Files = Record<string, string>

const write = (files: Files, folder = mkdtempSync(join(scratch, 'program-'))): string => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

/** Bundles a program, whose entry is its first file, with and without the plugin. Both must give the same. */
const run = async (files: Files) => {
  const folder = write(files)
  const entry = join(folder, Object.keys(files)[0]!)
  let result: Transformed | undefined
  const compiling: Plugin = {
    name: 'compiling',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) => {
        const transformed = transform(readFileSync(path, 'utf8'), path)
        if (path === entry) result = transformed
        return { contents: transformed.code, loader: 'default' }
      })
  }
  const outcomeWith = async (plugins: Array<Plugin>) => {
    const external = ['unapply-ts', 'fp-ts']
    const options = { bundle: true, write: false, format: 'cjs', logLevel: 'silent', external, plugins } as const
    const { outputFiles } = await build({ ...options, entryPoints: [entry] })
    const [module, effects] = [{ exports: {} as any }, []]
    const main = evaluate(outputFiles[0]!.text, { module, effects }) ?? module.exports.main
    return { value: main(), effects }
  }
  const outcome = await outcomeWith([compiling])
  expect(outcome).toEqual(await outcomeWith([]))
  return { ...result!, ...outcome, folder }
}

const WHOLLY = { compiled: 1, left: [], delegated: [] }

const DIRECT = `import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'; import * as P from 'unapply-ts/Pattern'; import * as X from 'unapply-ts/Extractor'
`

const PRELUDE = `export { pipe } from 'fp-ts/function'
export * as M from 'unapply-ts/Match'; export * as P from 'unapply-ts/Pattern'`

const MAIN = `export const main = () => pipe(M.value([1]), M.when([P.bind('x')], ({ x }) => x), M.exhaustive)`

const asCommonJs = (files: Files, options = {}): Files =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => {
      const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, ...options }
      const isScript = name.endsWith('.ts')
      return [name.replace(/\.ts$/, '.js'), isScript ? ts.transpileModule(text, { compilerOptions }).outputText : text]
    })
  )

const FORMATS: Array<[string, (files: Files) => Files]> = [
  ['as written', (files) => files],
  ['as tsc emits CommonJS', asCommonJs],
  ['as tsc emits ES modules', (files) => asCommonJs(files, { module: ts.ModuleKind.ESNext })]
]

describe.each(FORMATS)('%s', (_, format) => {
  test.each<[string, Files]>([
    ['a prelude', { 'main.ts': `import { M, P, pipe } from './prelude.js'\n${MAIN}`, 'prelude.ts': PRELUDE }],
    [
      'imports that are exported again',
      { 'main.ts': `import { M, P, pipe } from './prelude'\n${MAIN}`, 'prelude.ts': `${DIRECT}export { M, P, pipe }` }
    ],
    [
      'a barrel with a cycle',
      {
        'main.ts': `import { M, P, pipe } from './lib'\n${MAIN}`,
        'lib/index.ts': `export * from './other'; export * from './prelude'`,
        'lib/other.ts': `export * from './index'; export const one = 1`,
        'lib/prelude.ts': PRELUDE
      }
    ],
    [
      'the root entry',
      {
        'main.ts': `import { Match as M, Pattern as P, pipe } from './prelude'\n${MAIN}`,
        'prelude.ts': `export * from 'fp-ts/function'; export * from 'unapply-ts'`
      }
    ],
    [
      'a namespace of the prelude',
      {
        'main.ts': `import * as $ from './prelude'\nexport const main = () => $.pipe($.value([1]), $.when([$.bind('x')], ({ x }) => x), $.exhaustive)`,
        'prelude.ts': `export * from 'unapply-ts/Match'; export * from 'unapply-ts/Pattern'; export * from 'fp-ts/function'`
      }
    ],
    [
      'new names for everything',
      {
        'main.ts': `import chain, { over, unless, done, name } from './prelude'\nexport const main = () => chain(over([1]), unless([name('x')], ({ x }) => x), done)`,
        'prelude.ts': `${DIRECT}export default pipe; export const over = M.value, { bind: name } = P
          export { when as unless, exhaustive as done } from 'unapply-ts/Match'`
      }
    ],
    [
      'the paths of tsconfig.json',
      {
        'src/main.ts': `import { M, P, pipe } from '@/prelude'\n${MAIN}`,
        'src/prelude.ts': PRELUDE,
        'tsconfig.json': `{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }`
      }
    ]
  ])('the library through %s', async (_, files) => {
    expect(await run(format(files))).toMatchObject({ ...WHOLLY, value: 1 })
  })

  test('imported enums, constants and predicates need no test of what they are', async () => {
    const result = await run(
      format({
        'main.ts': `${DIRECT}import { Role, Level, LIMIT, isLong, isOdd } from './domain'; import * as D from './domain'
          export const main = () => ['admin', 'guest', 1, 7, 9, 11, 'a long one'].map((v) => pipe(M.value(v),
            M.when(Role.Admin, () => 'a'), M.literals({ [D.Role.Guest]: () => 'g' }), M.when(Level.High, () => 'h'),
            M.when(LIMIT, () => 'l'), M.when(P.and(P.lt(D.LIMIT), isOdd), () => 'o'), M.when(isLong, () => 's'), M.otherwise(() => '')))`,
        'domain/index.ts': `export * from './enums'; export const LIMIT = 9, isLong = (s) => s.length > 5
          export function isOdd(n) { return n % 2 === 1 }`,
        'domain/enums.ts': `export enum Role { Admin = 'admin', Guest = 'guest' }; export enum Level { Low, High }`
      })
    )
    expect(result).toMatchObject({ ...WHOLLY, value: ['a', 'g', 'h', 'o', 'l', '', 's'] })
    expect(result.code).not.toContain('Unknown')
    expect(result.code).not.toContain('"admin"')
  })

  test('imported extractors and case classes', async () => {
    const result = await run(
      format({
        'main.ts': `${DIRECT}import { Digits, Dot, First, Path } from './extractors'
          export const main = () => [Dot.make({}), '12', '/a', { _tag: 'Box' }].map((v) => pipe(M.value(v),
            M.when(Dot(), () => 'dot'), M.when(First(P.bind('n')), ({ n }) => n), M.when(Digits(), () => 'never'),
            M.when(Path({ p: P.bind('p') }), ({ p }) => p), M.otherwise(() => '')))`,
        'extractors.ts': `${DIRECT}import * as O from 'fp-ts/Option'; import { CaseClass } from 'unapply-ts'
          export const Dot = CaseClass.define('Dot', {}), Digits = X.regex(/(\\d+)/)
          export const First = pipe(Digits, X.compose(X.unapply((groups) => O.some(groups[0]))))
          const path = X.fromPattern(); export const Path = path(P.template\`/\${P.bind('p')}\`)`
      })
    )
    expect(result).toMatchObject({ ...WHOLLY, value: ['dot', '12', 'a', ''] })
    expect(result.code).not.toContain('P.bind')
  })

  test('what may change is read when the match runs', async () => {
    const result = await run(
      format({
        'main.ts': `${DIRECT}import { mode, settings, shape, change } from './state'
          const f = (v) => pipe(M.value(v), M.when(mode, () => 1), M.when(settings.level, () => 2), M.when(shape, () => 3), M.otherwise(() => 0))
          export const main = () => [f('a'), change(), f('a'), f(5), f('b'), f({ n: 2 })]`,
        'state.ts': `export let mode: unknown = 'a'; export const settings: any = { level: 1 }, shape = { n: 1 }
          export const change = () => { mode = (v) => v === 5; settings.level = 'b'; shape.n = 2 }`
      })
    )
    expect(result).toMatchObject({ ...WHOLLY, value: [1, undefined, 0, 1, 2, 3] })
  })

  test('an import that is assigned to is read before the match runs', async () => {
    const result = await run(
      format({
        'main.ts': `${DIRECT}import { current, advance } from './state'
          export const main = () => pipe(M.value(1), M.whenSome(1, advance), M.when(current, () => 'first'), M.otherwise(() => 'later'))`,
        'state.ts': `export let current = 1; export const advance = () => { current = 2; return { _tag: 'None' } }`
      })
    )
    expect(result).toMatchObject({ ...WHOLLY, value: 'first' })
  })

  test('a module whose last use is compiled away still has its effects', async () => {
    const result = await run(
      format({
        'main.ts': `import { M, P, pipe } from './prelude'; import { small } from './small'; import { Shape } from './types'
          export const main = () => pipe(M.on<Shape>(), M.when(small, () => 1), M.option)(2)`,
        'prelude.ts': `${PRELUDE}; effects.push('prelude')`,
        'small.ts': `${DIRECT}export const small = P.or(1, 2); effects.push('small')`,
        'types.ts': `export type Shape = number; effects.push('types')`
      })
    )
    expect(result).toMatchObject({ ...WHOLLY, effects: ['prelude', 'small'] })
  })

  test.each<[string, string]>([
    ['a module of the same shape', `export const M = { value: (v) => v, when: () => (v) => v, exhaustive: () => 1 }`],
    ['a wrapper', `import * as Real from 'unapply-ts/Match'; export const M = { ...Real, exhaustive: () => 1 }`],
    [
      'an export that is assigned',
      `import * as Real from 'unapply-ts/Match'; export let M = Real; M = { ...Real, exhaustive: () => 1 }`
    ],
    ['an export that hides a star', `export * as M from './own'`]
  ])('%s only looks like the library', async (_, prelude) => {
    const result = await run(
      format({
        'main.ts': `import { M, P, pipe } from './prelude'\n${MAIN}`,
        'prelude.ts': `export { pipe } from 'fp-ts/function'; export * as P from 'unapply-ts/Pattern'; ${prelude}`,
        'own.ts': `export const exhaustive = () => 1; export * from 'unapply-ts/Match'`
      })
    )
    expect(result).toMatchObject({ compiled: 0, value: 1 })
  })
})

test('a pipe that tsconfig.json puts in the place of that of fp-ts is not taken for it', () => {
  const folder = write({
    'tsconfig.json': `{ "compilerOptions": { "paths": { "fp-ts/function": ["./mine.ts"] } } }`,
    'mine.ts': 'export const pipe = () => 0'
  })
  expect(transform(DIRECT + MAIN, join(folder, 'main.ts'))).toMatchObject({ compiled: 0, left: [{ line: 3 }] })
})

test('nor is one that the bundler finds under another extension', async () => {
  const folder = write({
    'main.ts': `import { M, P, pipe } from './prelude'\n${MAIN}`,
    'prelude.ts': PRELUDE,
    'prelude.web.ts': `${PRELUDE.split('\n')[1]}; export const pipe = () => 'own'`
  })
  const report = vi.fn()
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.ts')],
    resolveExtensions: ['.web.ts', '.ts'],
    bundle: true,
    write: false,
    format: 'cjs',
    external: ['unapply-ts'],
    plugins: [esbuild({ report })]
  })
  const module = { exports: {} as any }
  evaluate(outputFiles[0]!.text, { module })
  expect([module.exports.main(), report.mock.calls]).toMatchObject(['own', [[{ kind: 'left' }]]])
})

test('patterns in constants of another module', async () => {
  const result = await run({
    'main.ts': `${DIRECT}import { ADMIN, named, Status, FROZEN } from './patterns'
      export const main = () => [{ role: 'admin' }, { name: 'n' }, 'on', 'cold'].map((v) => pipe(M.value(v),
        M.when(ADMIN, () => 1), M.when(named, ({ name }) => name), M.when(Status.On, () => 2), M.when(FROZEN.Cold, () => 3), M.exhaustive))`,
    'patterns.ts': `${DIRECT}export const ADMIN = { role: 'admin' } as const, named = P.and({ name: P.bind('name') })
      export const Status = { On: 'on' } as const, FROZEN = Object.freeze({ Cold: 'cold' })`
  })
  expect(result).toMatchObject({ ...WHOLLY, value: [1, 'n', 2, 3] })
  expect(result.code).not.toContain('Unknown')
})

test('an installed package is not read, and its enums and plain objects are tested where they stand', async () => {
  const result = await run({
    'main.ts': `${DIRECT}import { Kind, Maybe } from 'boxes'
      export const main = () => ['a', { tag: 'None' }, { tag: 'Some', value: 1 }].map((v) => pipe(M.value(v),
        M.when(Kind.A, () => 0), M.when(Maybe.None, () => 'none'), M.when(Maybe.Some(P.bind('x')), ({ x }) => x), M.exhaustive))`,
    'node_modules/boxes/index.js': `export const Kind = Object.freeze({ A: 'a' })
      export const Maybe = { None: { tag: 'None' }, Some: (value) => ({ tag: 'Some', value }) }`
  })
  expect(result).toMatchObject({ compiled: 1, left: [], dependencies: [], value: [0, 'none', 1] })
})

test('the modules that were relied on are named, and a change to one shows at once', () => {
  const main = `import { M, P, pipe } from './prelude'; import { K } from './k'; import { other } from './other'
    export const f = (v) => other(pipe(M.value(v), M.when(K, () => 1), M.option))`
  const folder = write({
    'prelude.ts': PRELUDE,
    'k.ts': 'export const K = 1',
    'other.ts': 'export const other = (v) => v'
  })
  const compile = () => transform(main, join(folder, 'main.ts'))
  expect(compile().dependencies.map((path) => relative(folder, path))).toEqual(['prelude.ts', 'k.ts'])
  expect(compile().code).toContain('=== K')
  write({ 'k.ts': 'export const K = (v) => v > 1' }, folder)
  expect(compile().code).toContain('K(v)')
  write({ 'prelude.ts': 'export const M = {}, P = {}, pipe = () => 0' }, folder)
  expect(compile().compiled).toBe(0)
})

test.each<[string, string]>([
  ['legacy.ts', `${DIRECT}exports.sign = (n) => MATCH`],
  ['legacy.ts', `${DIRECT}const sign = (n) => MATCH\nexport = { sign }`],
  [
    'legacy.cts',
    `import F = require('fp-ts/function'); import M = require('unapply-ts/Match'); const { pipe } = F\nexport = { sign: (n) => MATCH }`
  ],
  [
    'legacy.cjs',
    `const { pipe } = require('fp-ts/function'), M = require('unapply-ts/Match')\nexports.sign = (n) => MATCH\nif (exports.sign) return\nexports.sign = null`
  ]
])('%s keeps its kind of module: %s', async (name, text) => {
  for (const finisher of ['M.exhaustive', 'M.otherwise(() => 1)']) {
    const legacy = text.replace('MATCH', `pipe(M.value(n), M.when(0, () => 'zero'), ${finisher})`)
    const { value, folder } = await run({
      'main.ts': `export const main = () => require('./${name}').sign(0)`,
      [name]: legacy
    })
    expect([value, transform(legacy, join(folder, name))]).toMatchObject(['zero', WHOLLY])
  }
})
