import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Program } from 'acorn'
import * as E from 'fp-ts/Either'
import { afterAll, describe, expect, it } from 'vitest'
import { lint } from '../../docs/examples/linter/lint.js'
import { type Failure, parseFile, parseText } from '../../docs/examples/linter/source.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'unapply-linter-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const save = (name: string, content: string | Uint8Array): string => {
  writeFileSync(join(scratch, name), content)
  return join(scratch, name)
}

const findings = (parsed: E.Either<Failure, Program>) =>
  E.isRight(parsed) ? lint(parsed.right) : expect.unreachable(parsed.left.message)

const rulesOf = (code: string, file = 'a.js') => findings(parseText(file, code)).map(({ rule }) => rule)

describe.each([
  { rule: 'no-debugger', hits: ['debugger'], misses: ['x.debugger'] },
  { rule: 'use-isnan', hits: ['x === NaN', 'Number.NaN !== x', 'x == NaN'], misses: ['x + NaN', 'x === y.NaN'] },
  {
    rule: 'valid-typeof',
    hits: ['typeof x === "strnig"', '"null" !== typeof x'],
    misses: ['typeof x === "string"', 'typeof x === name', '-x === "strnig"']
  },
  {
    rule: 'prefer-includes',
    hits: ['xs.indexOf(x) !== -1', 'f().indexOf(x) > -1'],
    misses: ['xs.indexOf(x, 2) !== -1', 'xs.indexOf(x) !== 1', 'xs[indexOf](x) !== -1']
  },
  { rule: 'eqeqeq', hits: ['x == 1', 'x != y'], misses: ['x === 1', 'x == null', 'null != x'] },
  {
    rule: 'prefer-at',
    hits: ['xs[xs.length - 1]', 'this.xs[this.xs.length - 2]'],
    misses: ['xs[ys.length - 1]', 'xs[xs.length - 0]', 'xs[xs.length - n]', 'f()[f().length - 1]']
  },
  {
    rule: 'no-eval',
    hits: ['eval(code)', 'window.eval(code)', 'new Function(code)'],
    misses: ['evaluate(code)', 'page.eval(code)', 'window[eval](code)']
  },
  {
    rule: 'prefer-has-own',
    hits: ['Object.prototype.hasOwnProperty.call(x, k)', 'x.hasOwnProperty(k)'],
    misses: ['Object.prototype.toString.call(x)', 'x[hasOwnProperty](k)']
  },
  {
    rule: 'no-useless-return',
    hits: ['function f() { g(); return }', '() => { return }'],
    misses: ['function f() { return 1 }', 'function f() { if (x) { return } g() }', 'function f() {}']
  },
  { rule: 'max-params', hits: ['(a, b, c, d, e, f) => 0'], misses: ['(a, b, c, d, e) => 0', '(a) => 0'] },
  {
    rule: 'no-dupe-keys',
    hits: ['x = { a: 1, b: 2, "a": 3 }', 'x = { 1: 1, ...y, "1": 2 }'],
    misses: ['x = { a: 1, [a]: 2 }', 'x = { get a() {}, set a(v) {} }', '({ a, a: b } = x)']
  },
  {
    rule: 'no-unreachable',
    hits: ['{ throw x; f() }', 'switch (x) { case 1: break; f() }', '{ throw x; var y = 1 }'],
    misses: ['{ if (x) throw x; f() }', '{ throw x; function f() {} }', '{ throw x; var y }']
  }
])('$rule', ({ rule, hits, misses }) => {
  it.each(hits)('objects to %s', (code) => expect(rulesOf(code)).toEqual([rule]))
  it.each(misses)('lets %s pass', (code) => expect(rulesOf(code)).toEqual([]))

  it('finds the same once the match is compiled', () => {
    const code = [...hits, ...misses].map((line) => `{ ${line} }\n`).join('')
    expect(rulesOf(code.repeat(100))).toEqual(Array(hits.length * 100).fill(rule))
  })
})

describe('the walk', () => {
  it('survives a deep tree', () => {
    expect(rulesOf(`eval(code)${'.next()'.repeat(50_000)}`)).toEqual(['no-eval'])
  })

  it('survives a wide tree with holes', () => {
    expect(rulesOf(`[${'1n, , /type/, '.repeat(100_000)} x == 1]`)).toEqual(['eqeqeq'])
  })

  it('reports in the order of the source', () => {
    expect(rulesOf('function f() { debugger; return }')).toEqual(['no-debugger', 'no-useless-return'])
  })
})

describe('reading', () => {
  const text = 'debugger\nconst é = 1; é == 2\n'
  const utf16 = (content: string) => Buffer.from(content, 'utf16le')

  it.each([
    ['UTF-8', text],
    ['UTF-8 with a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE without a mark', utf16(text)],
    ['UTF-16BE without a mark', utf16(text).swap16()]
  ])('gives the same positions for %s', (_, content) => {
    const places = findings(parseFile(save('encoded.js', content))).map(({ at }) => at.loc?.start)
    expect(places).toEqual([
      { line: 1, column: 0 },
      { line: 2, column: 13 }
    ])
  })

  it.each([
    ['a module', 'import x from "x"; await x; debugger'],
    ['a sloppy script', 'with (x) { debugger }'],
    ['CommonJS that returns', 'if (x) return; debugger'],
    ['a hashbang', '#!/usr/bin/env node\ndebugger'],
    ['a hashbang after a byte-order mark', '\ufeff#!/usr/bin/env node\r\ndebugger']
  ])('takes %s', (_, content) => {
    expect(findings(parseFile(save('kind.js', content))).map(({ rule }) => rule)).toEqual(['no-debugger'])
  })

  it('takes an empty file', () => expect(findings(parseFile(save('empty.js', '')))).toEqual([]))

  it('goes by the extension where Node does', () => {
    expect(E.isLeft(parseText('a.mjs', 'with (x) {}'))).toBe(true)
    expect(E.isLeft(parseText('a.cjs', 'export {}'))).toBe(true)
  })

  it.each(['import "x"\nlet = =', 'with (x) {}\nx = ='])('blames the real mistake in %j', (code) => {
    expect(parseText('a.js', code)).toMatchObject({ left: { position: { line: 2 } } })
  })

  it.each([
    ['UTF-32', new Uint8Array([0xff, 0xfe, 0, 0, 0x78, 0, 0, 0]), 'UTF-32 is not read: save as UTF-8'],
    ['a binary file', '\x7fELF', "Unexpected character '\\x7f'"],
    ['nesting too deep to parse', '['.repeat(100_000), expect.stringContaining('stack')]
  ])('refuses %s', (_, content, message) => {
    expect(parseFile(save('refused.js', content))).toMatchObject({ left: { message } })
  })
})

describe('npm run example', () => {
  const run = (cwd: string, ...files: ReadonlyArray<string>) => {
    const args = ['--prefix', root, 'run', '--silent', 'example', '--', ...files]
    const { status, stdout, stderr } = spawnSync('npm', args, { cwd, encoding: 'utf8' })
    return { status, out: stdout.split('\n').slice(0, -1), err: stderr.split('\n').slice(0, -1) }
  }

  it('checks fp-ts by default, and prints a screenful at most', () => {
    const { status, out, err } = run(root)
    expect({ status, err }).toEqual({ status: 0, err: [] })
    expect(out.length).toBeLessThan(25)
    expect(out[0]).toMatch(/node_modules\/fp-ts\/es6\/\w+\.js:\d+:\d+: .+ \[[a-z-]+\]$/)
    expect(out.at(-1)).toMatch(new RegExp(`^${out.length - 1} findings in \\d{3} files$`))
  })

  it('gives one line for each file that it cannot check, and checks the rest', () => {
    mkdirSync(join(scratch, 'folder'))
    save('broken.js', 'f(\n  1 2)')
    save('good one.js', '\n  debugger')
    expect(run(scratch, 'missing.js', 'folder', 'broken.js', 'good one.js')).toEqual({
      status: 1,
      out: [
        'good one.js:2:3: Remove this debugger statement [no-debugger]',
        '1 finding in 1 file; 3 files could not be checked'
      ],
      err: [
        'missing.js: error: No such file',
        'folder: error: Is a directory: name the files in it',
        'broken.js:2:5: error: Unexpected token'
      ]
    })
  })
})
