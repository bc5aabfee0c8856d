/** `unapply-ts compile`, on what tsc emits. .ci/check-builds.mjs runs it from the packed package. */
import * as fs from 'node:fs'
import { SourceMap } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { runCommand } from '../../src/internal/plugin/hosts/command.js'

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>()
  return { ...actual, renameSync: vi.fn(actual.renameSync) }
})

const SOURCE = `import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'

interface Unused {
  gone: true
}

export const name = (n: number) => pipe(M.value(n), M.when(1, () => 'é'),
  M.otherwise(() => marker))
export const rest = (match: never) => pipe(match, M.exhaustive)
`

const emit = (options: ts.CompilerOptions = { sourceMap: true }) => {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, ...options }
  const { outputText, sourceMapText = '' } = ts.transpileModule(SOURCE, { fileName: 'a.ts', compilerOptions })
  return { 'a.js': outputText, ...(sourceMapText && { 'a.js.map': sourceMapText }) }
}
const [MAPPED, PLAIN] = [emit(), emit({})['a.js']]

let scratch: string
let out: string
beforeEach(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'unapply-command-')))
  out = join(scratch, 'out')
})
afterEach(() => {
  fs.rmSync(scratch, { recursive: true })
  vi.restoreAllMocks()
})

const write = (files: Record<string, string | Uint8Array>) => {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(out, name)), { recursive: true })
    fs.writeFileSync(join(out, name), text)
  }
}
const read = (name: string) => fs.readFileSync(join(out, name), 'utf8')
const everything = () =>
  Object.fromEntries(
    fs
      .readdirSync(scratch, { recursive: true, encoding: 'utf8' })
      .filter((name) => fs.statSync(join(scratch, name)).isFile())
      .map((name) => [name, fs.readFileSync(join(scratch, name), 'latin1')])
  )

const command = (...args: Array<string>) => {
  const [stdout, stderr]: Array<Array<string>> = [[], []]
  vi.spyOn(console, 'log').mockImplementation((line) => stdout!.push(line))
  vi.spyOn(console, 'error').mockImplementation((line) => stderr!.push(line))
  return { status: runCommand(args), stdout, stderr }
}
const compile = (...flags: Array<string>) => command('compile', out, ...flags)

const ONE = { status: 0, stdout: ['1 match compiled in 1 file, 1 left alone'], stderr: [] }

/** The source, line and column that the map gives for the word `marker`. */
const originOfMarker = (code: string, map: string) => {
  const lines = code.split('\n')
  const line = lines.findIndex((text) => text.includes('marker'))
  const entry = new SourceMap(JSON.parse(map)).findOrigin(line + 1, lines[line]!.indexOf('marker') + 1)
  return 'fileName' in entry ? `${entry.fileName}:${entry.lineNumber}:${entry.columnNumber}` : undefined
}

describe('files', () => {
  test('of each kind are compiled at any depth, but not in node_modules or through a link', () => {
    const esm = emit({ module: ts.ModuleKind.ES2022 })['a.js']
    const compiled = { 'a.js': PLAIN, 'b/c.cjs': PLAIN, 'b/d/e.mjs': esm, 'f.jsx': `${esm}export const x = <p />` }
    const skipped = { 'a.ts': SOURCE, 'b/node_modules/g.js': PLAIN, '../beside/h.js': PLAIN }
    write({ ...compiled, ...skipped })
    fs.symlinkSync(out, join(out, 'loop'))
    fs.symlinkSync(join(scratch, 'beside'), join(out, 'folder'))
    fs.symlinkSync(join(scratch, 'beside/h.js'), join(out, 'link.js'))
    expect(compile()).toEqual({ ...ONE, stdout: ['4 matches compiled in 4 files, 4 left alone'] })
    for (const name of Object.keys(compiled)) expect(read(name)).not.toContain('M.when')
    for (const [name, text] of Object.entries(skipped)) expect(read(name)).toBe(text)
  })

  test.each([{ sourceMap: true }, { inlineSourceMap: true }, {}])('stay as they are in a second run: %o', (options) => {
    write(emit(options))
    expect(compile()).toEqual(ONE)
    const once = everything()
    expect(compile().stdout).toEqual(['0 matches compiled in 0 files, 1 left alone'])
    expect(everything()).toEqual(once)
  })

  test.each(['\ufeff', '#!/usr/bin/env node\r\n', '\ufeff#!/usr/bin/env node\r\n'])('keep CRLF, and %j', (start) => {
    write({ 'a.js': start + PLAIN.replace(/\r?\n/g, '\r\n') })
    expect(compile()).toEqual(ONE)
    expect(read('a.js').slice(0, start.length + 12)).toBe(`${start}"use strict"`)
    expect(read('a.js')).not.toMatch(/[^\r]\n/)
  })

  test('keep their modes', () => {
    write(MAPPED)
    fs.chmodSync(join(out, 'a.js'), 0o777)
    fs.chmodSync(join(out, 'a.js.map'), 0o400)
    expect(compile()).toEqual(ONE)
    expect(fs.readdirSync(out).map((name) => fs.statSync(join(out, name)).mode & 0o777)).toEqual([0o777, 0o400])
  })

  test('pass through if they do not parse', () => {
    write({ 'a.js': `${PLAIN}}` })
    expect(compile('--report').stdout).toEqual([
      expect.stringContaining('left alone: the file does not parse'),
      '0 matches compiled in 0 files, 1 left alone'
    ])
    expect(read('a.js')).toBe(`${PLAIN}}`)
  })

  const linked = (link: string) => `${PLAIN}//# sourceMappingURL=${link}`
  const withMap = (map: string) => ({ ...MAPPED, 'a.js.map': map })

  test.each([
    ['is not valid UTF-8', { 'a.js': Buffer.from(PLAIN, 'latin1') }],
    ['a.js.map is missing', { 'a.js': MAPPED['a.js'] }],
    ['is not JSON', withMap('{"version":')],
    ['is not JSON', { 'a.js': linked('data:application/json;base64,AAAA') }],
    ['is not JSON in base64', { 'a.js': linked('data:application/json,%7B%7D') }],
    ['is not a plain map', withMap('null')],
    ['is not a plain map', withMap('{"version":3,"sections":[]}')],
    ['has broken mappings', withMap(JSON.stringify({ ...JSON.parse(MAPPED['a.js.map']!), sources: [] }))],
    ['is not a local file', { 'a.js': linked('webpack://app/a.js.map') }],
    ['is outside the directory', { 'a.js': linked('../a.js.map'), '../a.js.map': MAPPED['a.js.map']! }],
    ['belongs to another file', { ...MAPPED, 'a.js': '', 'copy.js': MAPPED['a.js'] }]
  ])('are left untouched, with the message that one %s', (reason, files) => {
    write(files)
    const before = everything()
    expect(compile()).toEqual({
      status: 0,
      stdout: ['0 matches compiled in 0 files, 2 left alone'],
      stderr: [expect.stringMatching(`\\.js: left untouched: .*${reason}`)]
    })
    expect(everything()).toEqual(before)
  })
})

describe('a source map', () => {
  test.each([
    ['with a link', MAPPED, 'a.js.map'],
    ['without a link', { ...MAPPED, 'a.js': PLAIN }, 'a.js.map'],
    [
      'in another folder',
      {
        'a.js': `${PLAIN}//# sourceMappingURL=my%20maps/a.map\r\n//# debugId=1\r\n`,
        'my maps/a.map': MAPPED['a.js.map']!
      },
      'my maps/a.map'
    ]
  ])('still leads to the source: %s', (_, files, map) => {
    write(files)
    expect(compile()).toEqual(ONE)
    expect(originOfMarker(read('a.js'), read(map))).toBe('a.ts:9:21')
  })

  test.each(['maps', '../maps', '/srv/maps', 'https://example.com/maps'])('is found under mapRoot %s', (mapRoot) => {
    write({ 'a.ts': SOURCE })
    const options = { mapRoot, sourceMap: true, outDir: join(out, 'lib'), noLib: true, noResolve: true, types: [] }
    ts.createProgram([join(out, 'a.ts')], { ...options, target: ts.ScriptTarget.ES2022 }).emit()
    const { stdout, stderr } = compile('--report')
    expect(stderr).toEqual([])
    expect(stdout).toEqual([expect.stringContaining(`${relative('.', join(out, 'a.ts'))}:10:`), ...ONE.stdout])
    expect(originOfMarker(read('lib/a.js'), read('lib/a.js.map'))).toMatch(/a\.ts:9:21$/)
  })

  test('still leads to the source if it is inline', () => {
    write(emit({ inlineSourceMap: true }))
    expect(compile()).toEqual(ONE)
    expect(originOfMarker(read('a.js'), atob(read('a.js').split('base64,')[1]!))).toBe('a.ts:9:21')
  })

  test.each([{}, { inlineSources: true, sourceRoot: '../my sources' }])('keeps its other fields: %o', (options) => {
    const files = emit({ sourceMap: true, ...options })
    write(files)
    expect(compile()).toEqual(ONE)
    expect(JSON.parse(read('a.js.map'))).toEqual({ ...JSON.parse(files['a.js.map']!), mappings: expect.any(String) })
  })

  test('keeps each source with its content when one drops out', () => {
    // The first segment now names the second source, and the rest are relative to it.
    const map = JSON.parse(MAPPED['a.js.map']!)
    const mappings = map.mappings.replace(/^(;*\w)A/, '$1C')
    const more = { sources: ['unused.ts', 'a.ts'], sourcesContent: ['', SOURCE], ignoreList: [1] }
    write({ ...MAPPED, 'a.js.map': JSON.stringify({ ...map, ...more, mappings }) })
    expect(compile()).toEqual(ONE)
    expect(JSON.parse(read('a.js.map'))).toMatchObject({ sources: ['a.ts'], sourcesContent: [SOURCE], ignoreList: [0] })
  })
})

describe('a failure to rename', () => {
  const fail = () => {
    throw new Error('EIO')
  }

  test('the code leaves both files as they were, and the others are still compiled', () => {
    write({ ...MAPPED, 'b.js': PLAIN })
    const before = everything()
    vi.mocked(fs.renameSync).mockImplementationOnce(fail)
    expect(compile()).toEqual({ ...ONE, status: 1, stderr: [expect.stringMatching(/a\.js: EIO$/)] })
    expect(everything()).toEqual({ ...before, [join('out', 'b.js')]: expect.not.stringContaining('M.when') })
  })

  test('the map is made good by the next run', async () => {
    write(MAPPED)
    const { renameSync } = await vi.importActual<typeof fs>('node:fs')
    vi.mocked(fs.renameSync).mockImplementationOnce(renameSync).mockImplementationOnce(fail)
    expect([compile().status, read('a.js.map')]).toEqual([1, MAPPED['a.js.map']])
    expect([compile().status, fs.readdirSync(out)]).toEqual([0, ['a.js', 'a.js.map']])
    expect(originOfMarker(read('a.js'), read('a.js.map'))).toBe('a.ts:9:21')
  })

  test('also where the compiled file no longer names this package', async () => {
    const source = SOURCE.replace(/^export const rest.*/m, '')
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, sourceMap: true }
    const { outputText, sourceMapText } = ts.transpileModule(source, { fileName: 'a.ts', compilerOptions })
    write({ 'a.js': outputText, 'a.js.map': sourceMapText! })
    const { renameSync } = await vi.importActual<typeof fs>('node:fs')
    vi.mocked(fs.renameSync).mockImplementationOnce(renameSync).mockImplementationOnce(fail)
    expect(compile().status).toBe(1)
    expect(read('a.js')).not.toContain('unapply-ts')
    expect([compile().status, fs.readdirSync(out)]).toEqual([0, ['a.js', 'a.js.map']])
    expect(originOfMarker(read('a.js'), read('a.js.map'))).toBe('a.ts:9:21')
  })
})

describe('the arguments', () => {
  const remark = () =>
    `${relative('.', join(out, 'a.ts'))}:10:39: left alone: it does not start here, with M.on or M.value`

  test('--check reports at the place in the source, and writes nothing', () => {
    write(MAPPED)
    const before = everything()
    expect(compile('--check')).toEqual({
      ...ONE,
      stdout: [remark(), '1 match would be compiled in 1 file, 1 left alone']
    })
    expect(everything()).toEqual(before)
  })

  test('--report lists the same while writing, and afterwards', () => {
    write(MAPPED)
    expect(compile('--report').stdout).toEqual([remark(), ...ONE.stdout])
    expect(compile('--report').stdout).toEqual([remark(), '0 matches compiled in 0 files, 1 left alone'])
  })

  test('--help needs no directory', () => {
    expect(command('--help')).toEqual({ status: 0, stdout: [expect.stringMatching(/^Usage: /)], stderr: [] })
  })

  test.each([
    [[], 2, 'No command: see unapply-ts --help'],
    [['dist'], 2, "Unknown command 'dist': see unapply-ts --help"],
    [['compile'], 2, 'compile takes one directory: see unapply-ts --help'],
    [['compile', 'a', 'b'], 2, 'compile takes one directory: see unapply-ts --help'],
    [['compile', 'a', '--force'], 2, "Unknown option '--force': see unapply-ts --help"],
    [['compile', 'nowhere'], 1, 'nowhere does not exist'],
    [['compile', 'package.json'], 1, 'package.json is not a directory']
  ])('%j are refused', (args, status, message) => {
    expect(command(...args)).toEqual({ status, stdout: [], stderr: [`unapply-ts: ${message}`] })
  })
})
