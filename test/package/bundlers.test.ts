/** The options of the plugins. .ci/check-builds.mjs runs every bundler from the packed package. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { rollup } from 'rollup'
import * as Plugin from 'unapply-ts/Plugin'
import { afterAll, describe, expect, test, vi } from 'vitest'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'unapply-bundlers-')))
afterAll(() => rmSync(scratch, { recursive: true }))

const write = (name: string, code: string) => {
  const path = join(scratch, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `import { pipe } from 'fp-ts/function'\nimport * as M from 'unapply-ts/Match'\n${code}\n`)
  return path
}

const MATCH = 'export const f = pipe(M.on(), M.when(1, () => 2), M.otherwise(() => 0))'

const withEsbuild = async (path: string, options?: Plugin.PluginOptions, more?: BuildOptions) => {
  const plugins = [Plugin.esbuild(options)]
  const { outputFiles } = await build({ ...more, entryPoints: [path], write: false, plugins })
  return outputFiles[0]!.text
}

const withRollup = async (input: string, options?: Plugin.PluginOptions) => {
  const bundle = await rollup({
    input,
    external: /^(fp|unapply)-ts/,
    logLevel: 'silent',
    plugins: [Plugin.rollup(options)]
  })
  return (await bundle.generate({})).output[0].code
}

describe.each([
  ['esbuild', withEsbuild],
  ['rollup', withRollup]
])('%s', (_, bundle) => {
  test.each<[string, Plugin.PluginOptions | undefined, boolean]>([
    ...['js', 'mjs', 'jsx', 'ts', 'mts', 'tsx'].map((ending): [string, undefined, true] => [
      `a.${ending}`,
      undefined,
      true
    ]),
    ['node_modules/a/b.js', undefined, false],
    ['my_node_modules/b.js', undefined, true],
    ['node_modules/a/b.js', { exclude: [] }, true],
    ['src/a.js', { include: '**/src/**' }, true],
    ['lib/a.js', { include: '**/src/**' }, false],
    ['src/old.js', { include: '**/src/**', exclude: [/old\.js$/] }, false]
  ])('%s with %o: compiled is %s', async (name, options, isCompiled) => {
    expect((await bundle(write(name, MATCH), options)).includes('M.when')).toBe(!isCompiled)
  })

  const file = write(
    'remarks.js',
    `export const f = pipe(M.on(), M.when(1, () => 2),\n  M.orElse(globalThis.more), M.option)\nexport const g = (match) => pipe(match, M.option)`
  )

  test('report gives a function each remark', async () => {
    const report = vi.fn()
    await bundle(file, { report })
    expect(report.mock.calls).toEqual([
      [{ kind: 'delegated', file, line: 4, column: 3, reason: expect.any(String) }],
      [{ kind: 'left', file, line: 5, column: 29, reason: expect.any(String) }]
    ])
  })

  test('remarks are printed only on request', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await bundle(file)
    await bundle(file, { report: true })
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining(`${file}:4:3: step left to the run time: `)],
      [expect.stringContaining(`${file}:5:29: left alone: `)]
    ])
    warn.mockRestore()
  })
})

test("esbuild's setting of a loader holds for a compiled file", async () => {
  const code = await withEsbuild(write('view.js', `${MATCH}\nexport const p = <p />`), {}, { loader: { '.js': 'jsx' } })
  expect([code.includes('M.when'), code.includes('createElement')]).toEqual([false, true])
})
