/** `unapply-ts/babel`. .ci/check-runners.mjs runs it in Jest and in Metro. */
import { createRequire, SourceMap } from 'node:module'
import { transformSync } from '@babel/core'
import type { PluginOptions } from 'unapply-ts/Plugin'
import { expect, test, vi } from 'vitest'
import { COMPARES, IMPORTS, MATCH, MODULES, scratchWith, WITH_REMARK } from '../support/scratch.js'

const unapply = createRequire(import.meta.url)('unapply-ts/babel')

const babel = (code: string, filename?: string, options: PluginOptions = {}, ...others: Array<object>) =>
  transformSync(code, {
    filename,
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    plugins: [...others, [unapply, options]]
  })

test.each<[string | undefined, PluginOptions, boolean]>([
  ['src/a.js', {}, true],
  ['node_modules/a/b.js', {}, false],
  ['src/a.js', { include: 'src/**' }, true],
  ['lib/a.js', { include: 'src/**' }, false],
  ['src/a.js', { include: ['src/**', '!src/a.js'] }, false],
  ['lib/a.js', { include: ['src/**', '!src/a.js'] }, false],
  ['lib/a.js', { include: '!src/**' }, true],
  ['src/a.js', { exclude: ['**/node_modules/**', '!**/node_modules/mine/**'] }, true],
  ['node_modules/mine/a.js', { exclude: ['**/node_modules/**', '!**/node_modules/mine/**'] }, true],
  ['node_modules/other/a.js', { exclude: ['**/node_modules/**', '!**/node_modules/mine/**'] }, false],
  [undefined, {}, true]
])('%s with %o: compiled is %s', (filename, options, isCompiled) => {
  expect(babel(MATCH, filename, options).code.includes('M.when')).toBe(!isCompiled)
})

test('each remark is reported once', () => {
  const report = vi.fn()
  babel(WITH_REMARK, '/app/a.js', { report })
  expect(report.mock.calls).toMatchObject([[{ kind: 'left', file: '/app/a.js', line: 4 }]])
})

test('a prelude is followed, but what Jest and Metro cache rests on no constant of another module', () => {
  const { code } = babel(MODULES['main.js'], scratchWith(MODULES).at('main.js'))
  expect(code).not.toContain('M.when')
  expect(code).not.toMatch(COMPARES)
})

const SPREAD_OUT = `${IMPORTS}// a comment that stays
export const f = (n) => pipe(
  M.value(n),
  M.when(1, () => first(n)),

  M.otherwise(() => second(n))
)
export const g = () => third(1, 2)
`

test.each(['\n', '\r\n'])('the map and other plugins see each call at its place in the source: %j', (lineBreak) => {
  const source = SPREAD_OUT.replaceAll('\n', lineBreak)
  const seen: Array<string> = []
  const spy = {
    visitor: { CallExpression: (path) => void seen.push(`${path.node.loc.start.line} ${path.getSource()}`) }
  }
  const { code, map } = babel(source, 'a.js', {}, spy)
  const originOf = (word: string) => {
    const before = code.split(word)[0].split('\n')
    return new SourceMap(map).findOrigin(before.length, before.at(-1).length + 1)
  }
  expect(code).not.toContain('M.when')
  expect(code).toContain('// a comment that stays')
  expect(seen).toEqual(expect.arrayContaining(['6 first(n)', '8 second(n)', '10 third(1, 2)']))
  expect(map.sourcesContent).toEqual([source])
  expect(['first', 'second', 'third'].map(originOf)).toMatchObject([
    { lineNumber: 6, columnNumber: 19 },
    { lineNumber: 8, columnNumber: 21 },
    { lineNumber: 10, columnNumber: 24 }
  ])
})

test.each(['}', 'export const p = <p />'])(
  'Babel reports what it cannot parse at its place in the source: %s',
  (line) => {
    expect(() => babel(SPREAD_OUT + line, 'a.js')).toThrow(/\(11:\d+\)/)
  }
)

test('a file in Flow is left alone, with a remark', () => {
  const report = vi.fn()
  expect(babel(`/**\n * @flow strict\n */\n${MATCH}`, 'a.js', { report }).code).toContain('M.when')
  expect(report.mock.calls).toMatchObject([[{ kind: 'left', reason: 'the file is written in Flow' }]])
})
