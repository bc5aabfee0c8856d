/** `register`, with options, and the search for the parser. .ci/check-builds.mjs runs `unapply-ts/register` after tsx. */
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { scratchWith } from '../support/scratch.js'

const BODY = `const f = (n) => pipe(M.value(n), M.when(1, () => 'one'), M.otherwise(() => 'other'))
const g = (match) => pipe(match, M.option)
console.log(f(1), String(f).includes('M.when') ? 'plain' : 'compiled')
`

const PROGRAMS = {
  'main.mjs': `import { pipe } from 'fp-ts/lib/function.js'\nimport * as M from 'unapply-ts/Match'\n${BODY}`,
  'main.cjs': `const { pipe } = require('fp-ts/function')\nconst M = require('unapply-ts/Match')\n${BODY}`
}

const runWith = (
  options: string,
  entry: string,
  files: Record<string, string> = {},
  preload = ['--import', './register.mjs']
) => {
  const registration = `import { register } from 'unapply-ts/Plugin'\nregister(${options})`
  const { root, link } = scratchWith({ ...PROGRAMS, 'register.mjs': registration, ...files })
  link('node_modules/unapply-ts', resolve('.'))
  link('node_modules/fp-ts', resolve('node_modules/fp-ts'))
  const { stdout, stderr } = spawnSync(process.execPath, [...preload, entry], {
    cwd: root,
    encoding: 'utf8'
  })
  return { lines: stdout.trim().split('\n').sort(), stderr }
}

test.each(Object.keys(PROGRAMS))('%s is compiled, and its remark reaches a function once', (entry) => {
  const options = `{ include: 'main.*', report: ({ line }) => console.log('remark on line', line) }`
  expect(runWith(options, entry)).toEqual({ lines: ['one compiled', 'remark on line 4'], stderr: '' })
})

test.each(Object.keys(PROGRAMS))('%s can be excluded', (entry) => {
  expect(runWith('{ exclude: /main|dist/ }', entry)).toEqual({ lines: ['one plain'], stderr: '' })
})

test.each(Object.keys(PROGRAMS))('%s is compiled after --require too', (entry) => {
  expect(runWith('', entry, {}, ['--require', 'unapply-ts/register'])).toEqual({ lines: ['one compiled'], stderr: '' })
})

test('a source that a map names by its full path, as tsx does, may have a # in it', () => {
  const files = {
    'C#/source.ts': '',
    'main.cjs': `const { writeFileSync } = require('node:fs')
const map = { version: 3, sources: [require.resolve('./C#/source.ts')], mappings: 'AAAA;AACA;AACA;AACA' }
writeFileSync('emitted.cjs.map', JSON.stringify(map))
require('./emitted.cjs')`,
    'emitted.cjs': PROGRAMS['main.cjs']
  }
  expect(runWith(`{ include: 'emitted.*', report: true }`, 'main.cjs', files).stderr).toMatch(/C#.source\.ts:4:1: left/)
})

test('a remark is printed although the program exits at once', () => {
  const files = { 'main.mjs': `${PROGRAMS['main.mjs']}process.exit()` }
  expect(runWith(`{ include: 'main.*', report: true }`, 'main.mjs', files).stderr).toMatch(
    /main\.mjs:4:\d+: left alone/
  )
})

test('a parser that is too old is named, with the remedy', () => {
  const files = { 'node_modules/oxc-parser/package.json': '{ "version": "0.99.0" }' }
  expect(runWith('', 'main.mjs', files).stderr).toMatch(
    /needs oxc-parser 0\.\d+\.0 or later, not 0\.99\.0: run npm install/
  )
})
