/** What the plugins do in one build. .ci/check-builds.mjs runs every bundler from the packed package. */
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { relative } from 'node:path'
import { rspack } from '@rspack/core'
import { transformSync } from 'esbuild'
import type { PluginOptions } from 'unapply-ts/Plugin'
import { build } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import webpack from 'webpack'
import { BUNDLERS, exportsOf, isCompiled, Plugin, require, runWebpack, webpackOptions } from '../support/bundlers.js'
import { LIBRARIES, viteOptions } from '../support/bundlers.js'
import { AS_PREDICATE, COMPARES, IMPORTS, MATCH, MODULES, scratchWith, WITH_REMARK } from '../support/scratch.js'

const fileWith = (name: string, text: string) => scratchWith({ [name]: text }).at(name)

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test.each<[string, PluginOptions | undefined, boolean]>([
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
    ['src/old.js', { include: '**/src/**', exclude: [/old\.js$/g] }, false]
  ])('%s with %o: compiled is %s', async (name, options, expected) => {
    const code = await bundle(fileWith(name, MATCH), options)
    expect([isCompiled(code), exportsOf(code).f(1)]).toEqual([expected, 'one'])
  })

  test('report gives a function each remark', async () => {
    const file = fileWith('remarks.js', WITH_REMARK)
    const report = vi.fn()
    await bundle(file, { report })
    expect(report.mock.calls).toEqual([
      [{ kind: 'left', file, line: 4, column: expect.any(Number), reason: expect.any(String) }]
    ])
  })

  test('a report that throws fails the build', async () => {
    const report = () => {
      throw new Error('not wholly compiled')
    }
    await expect(bundle(fileWith('remarks.js', WITH_REMARK), { report })).rejects.toThrow('not wholly compiled')
  })

  test('remarks are printed only on request', async () => {
    const file = fileWith('remarks.js', WITH_REMARK)
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await bundle(file)
    await bundle(file, { report: true })
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`^unapply-ts: ${file}:4:\\d+: left alone: `)]])
  })

  test('a file that does not parse is left for the bundler to report', async () => {
    const failure = await bundle(fileWith('broken.js', `${MATCH}}`)).catch((error: Error) => error)
    expect(failure).toBeInstanceOf(Error)
    expect(String(failure)).not.toMatch(/plugin:? unapply-ts|Module build failed/)
  })

  test('a match is compiled through a prelude, with a constant of another module', async () => {
    const { may } = exportsOf(await bundle(scratchWith(MODULES).at('main.js')))
    expect([may('admin'), String(may)]).toEqual(['all', expect.stringMatching(COMPARES)])
  })
})

describe('the options', () => {
  test('have a glob start at the working directory', async () => {
    const { root, at } = scratchWith({ 'src/a.js': MATCH, 'lib/src/a.js': MATCH })
    const include = `${relative('.', root)}/src/*.js`
    const codes = await Promise.all(['src/a.js', 'lib/src/a.js'].map((name) => BUNDLERS.esbuild(at(name), { include })))
    expect(codes.map(isCompiled)).toEqual([true, false])
  })

  test.each([
    ['src', "the options must be an object, not 'src'"],
    [{ includes: 'src' }, "the options are include, exclude and report, not 'includes'"],
    [{ report: 'yes' }, "report takes true, false or a function, not 'yes'"],
    [{ exclude: [{}] }, 'exclude takes a glob, a regular expression or an array of them, not {}']
  ])('%j are refused', (options, message) => {
    expect(() => Plugin.vite(options as PluginOptions)).toThrow(`unapply-ts: ${message}`)
  })
})

describe('a file that is imported as text stays as it is', () => {
  const asText = " with { type: 'text' }"
  const assets = (rule: object) => ({ module: { rules: [{ ...rule, type: 'asset/source' }] } })
  const textPlugin = {
    name: 'text',
    transform: (code: string, id: string) =>
      id.endsWith('sample.js') ? `export default ${JSON.stringify(code)}` : null
  }

  test.each<[keyof typeof BUNDLERS, string, object]>([
    ['esbuild', `'${asText}`, {}],
    ['esbuild', "'", { loader: { '.sample.js': 'text' } }],
    ['rollup', `'${asText}`, { plugins: [textPlugin] }],
    ['rolldown', "'", { moduleTypes: { '.sample.js': 'text' } }],
    ['vite', "?raw'", {}],
    ['webpack', `'${asText}`, {}],
    ['webpack', "'", assets({ test: /sample/ })],
    ['webpack', "?raw'", assets({ resourceQuery: /raw/ })],
    ['rspack', `'${asText}`, {}],
    ['rspack', "'", assets({ test: /sample/ })]
  ])('in %s, by %s %j', async (name, ending, more) => {
    const { at } = scratchWith({
      'main.js': `export { default as text } from './a.sample.js${ending}`,
      'a.sample.js': WITH_REMARK
    })
    const report = vi.fn()
    expect(exportsOf(await BUNDLERS[name](at('main.js'), { report }, more)).text).toBe(WITH_REMARK)
    expect(report).not.toHaveBeenCalled()
  })

  test.each(['webpack', 'rspack'] as const)('and so does a video whose name ends in .ts, in %s', async (name) => {
    const video = Uint8Array.of(0x47, 0xff, 0xfe, 0x00, 0x80)
    const { at } = scratchWith({ 'main.js': `export { default } from './video.ts'`, 'video.ts': video })
    const rule = { test: /video/, type: 'asset/resource', generator: { filename: 'video.ts' } }
    await BUNDLERS[name](at('main.js'), {}, { module: { rules: [rule] } })
    expect([...readFileSync(at('out/video.ts'))]).toEqual([...video])
  })
})

describe("a constant comes from the module that the bundler's own resolver chooses", () => {
  const redirect = (path: string) => ({
    plugins: [{ name: 'redirect', resolveId: (id: string) => (id === './admin.js' ? path : null) }]
  })
  const alias = (path: string) => ({ resolve: { alias: { './admin.js': path } } })
  const inEsbuild = (path: string) => ({
    plugins: [
      Plugin.esbuild(),
      { name: 'redirect', setup: (host) => host.onResolve({ filter: /admin/ }, () => ({ path })) }
    ]
  })

  test.each([
    ['esbuild', inEsbuild],
    ['rollup', redirect],
    ['rolldown', redirect],
    ['vite', alias],
    ['webpack', alias],
    ['rspack', alias]
  ] as const)('%s', async (name, configure) => {
    const { at } = scratchWith({ ...MODULES, 'other.js': AS_PREDICATE })
    const code = await BUNDLERS[name](at('main.js'), {}, configure(at('other.js')))
    const { may } = exportsOf(code)
    expect([isCompiled(String(may)), may('root'), may('admin')]).toEqual([true, 'all', 'read'])
  })
})

test('Vite reports the file of a script that is imported with a query', async () => {
  const { at } = scratchWith({
    'main.js': `export * from './a.js?vue&type=script&src=true&lang.js'`,
    'a.js': WITH_REMARK
  })
  const report = vi.fn()
  await BUNDLERS.vite(at('main.js'), { report })
  expect(report.mock.calls).toEqual([[expect.objectContaining({ file: at('a.js'), line: 4 })]])
})

test('Vite compiles a script that stands in a page', async () => {
  const { at } = scratchWith({ 'index.html': `<script type="module">${MATCH}console.log(f)</script>` })
  const { output } = await build({
    ...viteOptions(at('index.html')),
    build: { rolldownOptions: { external: LIBRARIES } }
  })
  expect([output[0].code.includes('other'), /\bwhen\b/.test(output[0].code)]).toEqual([true, false])
})

describe('esbuild', () => {
  test('keeps its setting of a loader for a compiled file', async () => {
    const code = await BUNDLERS.esbuild(
      fileWith('view.js', `${MATCH}export const p = <p />`),
      {},
      { loader: { '.js': 'jsx' } }
    )
    expect([isCompiled(code), code.includes('createElement')]).toEqual([true, true])
  })

  test('leads the map and the remarks of an emitted file to its source', async () => {
    const typed = `type Gone = 1\n\n${WITH_REMARK}`
    const emitted = transformSync(typed, { loader: 'ts', sourcemap: true, sourcefile: '../../src/a.ts' })
    const { at } = scratchWith({
      'lib/a.js': `${emitted.code}//# sourceMappingURL=maps/a.map\n`,
      'lib/maps/a.map': emitted.map
    })
    const report = vi.fn()
    const code = await BUNDLERS.esbuild(at('lib/a.js'), { report }, { sourcemap: 'inline', outfile: at('out.js') })
    const before = code.split('"other"')[0]!.split('\n')
    const map = new SourceMap(JSON.parse(atob(code.split('base64,')[1]!)))
    expect(isCompiled(code)).toBe(true)
    expect(map.findOrigin(before.length, before.at(-1)!.length + 1)).toMatchObject({
      fileName: 'src/a.ts',
      lineNumber: 5
    })
    expect(report.mock.calls).toMatchObject([[{ file: at('src/a.ts'), line: 6 }]])
  })
})

describe.each([
  ['webpack', webpack],
  ['rspack', rspack]
])('the loader in %s', (_, bundler) => {
  const withLoaders = (entry: string, use: ReadonlyArray<unknown>) =>
    runWebpack(bundler, { ...webpackOptions(entry, []), module: { rules: [{ test: /\.js$/, use }] } })
  const loader = require.resolve('unapply-ts/loader')

  test('compiles, and gives its remarks as warnings', async () => {
    const { code, warnings } = await withLoaders(fileWith('a.js', WITH_REMARK), [{ loader, options: { report: true } }])
    expect(isCompiled(code)).toBe(true)
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/a\.js:4:\d+: left alone/) }])
  })

  test.each([
    ['as JSON', 'map', 7],
    ['in sections', '{ version: 3, sections: [{ offset: { line: 0, column: 0 }, map: JSON.parse(map) }] }', 7],
    ['if there is one', "''", 1]
  ])('follows the map of a loader before it, %s', async (_, map, line) => {
    const { at } = scratchWith({
      'a.js': `${IMPORTS}\n\n\n${WITH_REMARK.slice(IMPORTS.length)}`,
      'minify.cjs': `module.exports = function (text) {
        const { code, map } = require(${JSON.stringify(require.resolve('esbuild'))})
          .transformSync(text, { minifyWhitespace: true, sourcemap: true, sourcefile: this.resourcePath })
        this.callback(null, code, ${map})
      }`
    })
    const { warnings } = await withLoaders(at('a.js'), [{ loader, options: { report: true } }, at('minify.cjs')])
    expect(warnings).toMatchObject([{ message: expect.stringMatching(RegExp(`a\\.js:${line}:\\d+: left alone`)) }])
  })
})
