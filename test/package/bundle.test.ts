/** What a browser downloads for a small match, bundled from the built package. */
import { transformSync } from 'esbuild'
import { transform } from 'unapply-ts/Plugin'
import { describe, expect, test } from 'vitest'
import {
  BUDGET,
  type Bundle,
  bundle,
  COMPILED,
  COMPILED_BUDGET,
  INLINE_BUDGET,
  load,
  PROGRAMS,
  SHAPES
} from '../bench/workloads/bundles.js'
import { ROWS } from '../bench/workloads/modules/rows.js'
import { ADDED_BUDGET, addedBy } from '../bench/workloads/modules/sizes.js'

const reusable = bundle(PROGRAMS.reusable)

test(`a three-case match takes at most ${BUDGET} bytes, minified and gzipped`, () => {
  expect(reusable.files).toContain('dist/es6/internal/compiler/emit.js')
  expect(reusable.gzipped).toBeLessThanOrEqual(BUDGET)
})

test(`an inline one takes at most ${INLINE_BUDGET}`, () => {
  expect(bundle(PROGRAMS.inline).gzipped).toBeLessThanOrEqual(INLINE_BUDGET)
})

const expectToRun = (built: Bundle) => {
  const areaOf = load(built)
  expect(SHAPES.map(({ shape }) => areaOf(shape))).toEqual(SHAPES.map(({ area }) => area))
  expect(() => areaOf(null)).toThrow(expect.objectContaining({ name: 'MatchError' }))
}

test.each(['reusable', 'reusable, from the root', 'inline', 'with P.or', 'with P.rest'] as const)(
  'the bundle runs, cold and hot: %s',
  (name) => expectToRun(bundle(PROGRAMS[name]))
)

describe.each(Object.entries(COMPILED))('%s', (_, source) => {
  const built = bundle(source)

  test(`takes at most ${COMPILED_BUDGET} bytes`, () => expect(built.gzipped).toBeLessThanOrEqual(COMPILED_BUDGET))

  test('runs', () => expectToRun(built))

  test('holds nothing of the run time but its error', () => {
    expect(built.files.filter((file) => /\/(compiler|pattern)\/|\/runtime\/(?!misses)/.test(file))).toEqual([])
    expect(built.files).toContain('dist/es6/MatchError.js')
  })
})

test.each(Object.keys(ROWS).filter((row) => row !== 'extractor'))(
  'in a program of several modules, %s brings no run time',
  async (row) => expect((await addedBy(row)).compiled).toBeLessThanOrEqual(1.1 * ADDED_BUDGET)
)

test('a constant that only compiled matches use brings no run time', () => {
  const { code } = transform(
    `import * as M from 'unapply-ts/Match'; import * as P from 'unapply-ts/Pattern'
    enum Size { One = 1 }
    const small = P.or(Size.One, P.and(P.integer, P.lt(0))), named = { n: P.bind('n', small) }
    globalThis.kept = M.extractOption(named)`,
    'a.ts'
  )
  expect(bundle(transformSync(code, { loader: 'ts' }).code).files.filter((file) => file.includes('/pattern/'))).toEqual(
    []
  )
  expect(transform(code, 'a.ts').code).toBe(code)
})

test('the root entry brings none of the dependencies', () => {
  const { files } = bundle(PROGRAMS['reusable, from the root'])
  expect(files).toContain('dist/es6/Match.js')
  expect(files.filter((file) => /node_modules\/(immutable|saxes|@exodus)\//.test(file))).toEqual([])
})

test('an inline match does without the tree and the code generator', () => {
  const compiler = ({ files }: typeof reusable) => files.filter((file) => /\/(tree|emit|jit)\.js/.test(file))
  const inline = bundle(PROGRAMS.inline)
  expect([compiler(reusable).length, compiler(inline)]).toEqual([3, []])
  expect([reusable, inline].map(({ code }) => code.includes('new Function'))).toEqual([true, false])
})

describe('a pattern is in the bundle only if it is used', () => {
  const NAMES = `or and not rest optional exact equals view lazy instanceOf startsWith endsWith includes length template
    gt gte lt lte between every exists record map set some left right success failure`.split(/\s+/)

  // Each maker of patterns holds its own name, for its messages.
  test.each(NAMES)('P.%s', (name) => {
    const using = bundle(`${PROGRAMS.reusable}; globalThis.kept = P.${name}`)
    expect([reusable, using].map(({ code }) => code.includes(`"P.${name}"`))).toEqual([false, true])
  })

  test('a partial function brings no explanations', () => {
    const lifting = bundle(`import { lift } from 'unapply-ts/PartialFunction'; globalThis.kept = lift`)
    expect(lifting.files.filter((file) => /explain|expected|show/.test(file))).toEqual([])
  })

  test('and so is its matching code', () => {
    const rare =
      /pattern\/(logic|views|answers|collections|lazy|rests|gaps|template|extractor|show|explain)|runtime\/(stages|direct)/
    expect(reusable.files.filter((file) => rare.test(file))).toEqual([])
    expect(bundle(PROGRAMS['with P.rest']).files).toContain('dist/es6/internal/pattern/gaps.js')
  })
})

test('cases that the plugin has compiled are collected without the engine', () => {
  const { files } = bundle(`import { collect } from 'unapply-ts/PartialFunction'
    import { precompiled } from './dist/es6/internal/runtime/precompiled.js'
    globalThis.kept = collect(precompiled((input, onMiss) => (input === 1 ? 2 : onMiss(input))))`)
  expect(files).toContain('dist/es6/internal/runtime/precompiled.js')
  expect(files.filter((file) => /\/compiler\/|\/runtime\/(jit|machine|matcher)/.test(file))).toEqual([])
})

test.each(['Either', 'TaskEither', 'ReaderTaskEither', 'Try', 'TaskTry'])(
  'they also serve %s.recover without the engine',
  (module) => {
    const { files } = bundle(`import { recover } from 'unapply-ts/${module}'
      import { precompiled } from './dist/es6/internal/runtime/precompiled.js'
      globalThis.kept = recover(precompiled((input, onMiss) => (input === 1 ? 2 : onMiss(input))))`)
    expect(files.filter((file) => /\/compiler\/|\/runtime\/(jit|machine|matcher|stages)/.test(file))).toEqual([])
  }
)
