/** `unapply-ts migrate`: the files that it takes, the imports that it writes, and what it prints. */
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { replaceTogether } from '../../src/internal/plugin/hosts/files.js'
import { type Files, scratchProject } from '../support/migrating.js'

const IMPORT = "import { match } from 'ts-pattern'\n"
const BEFORE = `${IMPORT}match(x).run()\n`
const OURS = "import { pipe } from 'fp-ts/function'\nimport * as M from 'unapply-ts/Match'\n"
const AFTER = `${OURS}pipe(M.value(x), M.orThrow)\n`

const migrated = (files: Files) => {
  const project = scratchProject(files)
  project.migrate('.')
  return project.read()
}

describe('imports', () => {
  test.each([
    ['a.ts', "import { match as m } from 'ts-pattern'\nm(x).run()\n", AFTER],
    ['a.ts', "import * as ts from 'ts-pattern'\nts.match(x).run()\n", AFTER],
    ['a.mts', BEFORE, AFTER.replace('fp-ts/function', 'fp-ts/lib/function.js')],
    [
      'a.ts',
      'import {match} from "ts-pattern";\nmatch(x).run();\n',
      'import {pipe} from "fp-ts/function";\nimport * as M from "unapply-ts/Match";\npipe(M.value(x), M.orThrow);\n'
    ],
    [
      'a.js',
      "'use strict'\nconst { match, P } = require('ts-pattern')\nconst { string } = P\nmatch(x).with(string, () => 1).run()\n",
      `'use strict'
const { pipe } = require('fp-ts/function')
const M = require('unapply-ts/Match')
const P = require('unapply-ts/Pattern')
pipe(M.value(x), M.when(P.string, () => 1), M.orThrow)\n`
    ],
    [
      'a.ts',
      `import { flow } from 'fp-ts/lib/function'\n${BEFORE}`,
      AFTER.replace("{ pipe } from 'fp-ts/", "{ flow, pipe } from 'fp-ts/lib/")
    ],
    ['a.ts', `${OURS}${BEFORE}`, AFTER],
    [
      'a.ts',
      "import {\n  P, // why\n  match,\n} from 'ts-pattern'\nmatch(x).run()\nuse(P)\n",
      `import {\n  P, // why\n} from 'ts-pattern'\n${AFTER}use(P)\n`
    ],
    [
      'a.ts',
      `import { pipe } from 'rxjs'\n${IMPORT}const f = (M) => match(x).run()\n`,
      `import { pipe } from 'rxjs'
import { pipe as fpPipe } from 'fp-ts/function'
import * as Match from 'unapply-ts/Match'
const f = (M) => fpPipe(Match.value(x), Match.orThrow)\n`
    ],
    [
      'a.tsx',
      `${IMPORT}const f = <M,>(x: M) => <A match={match(x).run()} />\n`,
      `${OURS}const f = <M,>(x: M) => <A match={pipe(M.value(x), M.orThrow)} />\n`
    ],
    [
      'a.ts',
      "import { match, NonExhaustiveError, P } from 'ts-pattern'\nmatch(x).run()\ne instanceof NonExhaustiveError\n",
      `import { NonExhaustiveError } from 'ts-pattern'\n${AFTER}e instanceof NonExhaustiveError\n`
    ],
    ['a.ts', `${IMPORT}const f = (match) => match(x).run()\n`, `${IMPORT}const f = (match) => match(x).run()\n`]
  ])('%s: %s', (name, before, after) => {
    expect(migrated({ [name]: before })[name]).toBe(after)
  })

  test('an import of fp-ts that is no longer used goes too', () => {
    const before =
      "import { some } from 'fp-ts/Option'\nimport { match, P } from 'ts-pattern'\nmatch(x).with(some(P.select()), (a) => a).run()"
    expect(migrated({ 'a.ts': before })['a.ts']).toMatch(/^import { pipe }/)
  })

  test('a file without imports gets them above the comment of its first statement', () => {
    const files = {
      'a.ts': '// Licence\n\n/** Nothing. */\nexport const empty = { a: undefined }\n',
      'b.ts': `${IMPORT}import { empty } from './a'\nmatch(x).with(empty, () => 1).run()`
    }
    expect(migrated(files)['a.ts']).toBe(
      "// Licence\n\nimport * as P from 'unapply-ts/Pattern'\n\n/** Nothing. */\nexport const empty = { a: P.and(P._, undefined) }\n"
    )
  })

  test('a package of ES modules gets the full path of fp-ts', () => {
    expect(migrated({ 'package.json': '{ "type": "module" }', 'a.ts': BEFORE })['a.ts']).toContain(
      'fp-ts/lib/function.js'
    )
  })

  test("ts-pattern is followed through the user's own module, which is pointed out", () => {
    const project = scratchProject({
      'all.ts': "export * from 'ts-pattern'\nexport const x = 1\n",
      'a.ts': "import { match, x } from './all'\nmatch(x).run()\n"
    })
    expect(project.migrate('.').notices).toEqual([expect.stringContaining('all.ts:1: this still gets at ts-pattern')])
    expect(project.read()['a.ts']).toBe(`import { x } from './all'\n${AFTER}`)
  })
})

describe('files', () => {
  const LINES = `// é😀\n${IMPORT}if (x) {\n\tmatch(x)\n\t\t.with(1, () => 1)\n\t\t.run()\n}`
  const NEW_LINES = `// é😀\n${OURS}if (x) {\n\tpipe(\n\t\tM.value(x),\n\t\tM.when(1, () => 1),\n\t\tM.orThrow\n\t)\n}`
  test.each<[string, (text: string) => string]>([
    ['tabs', (text) => text],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte order mark', (text) => `\ufeff${text}`],
    ['a shebang', (text) => `#!/usr/bin/env node\n${text}`]
  ])('%s', (_, save) => {
    expect(migrated({ 'a.ts': save(LINES) })['a.ts']).toBe(save(NEW_LINES))
  })

  test.each([
    ['a.ts', Buffer.from(`\ufeff${BEFORE}`, 'utf16le'), 'a.ts:1: left alone: it is not UTF-8'],
    ['a.ts', Buffer.from(BEFORE, 'utf16le'), 'a.ts:1: left alone: it is not UTF-8'],
    ['a.ts', Buffer.from(`${BEFORE}// é`, 'latin1'), 'a.ts:1: left alone: it is not UTF-8'],
    ['a.ts', Buffer.from(`${BEFORE})`), 'a.ts:3: left alone: it does not parse'],
    ['a.vue', Buffer.from(`<script>${BEFORE}</script>`), 'a.vue:1: left alone: only JavaScript and TypeScript']
  ])('one that cannot be rewritten is named: %s, %#', (name, bytes, notice) => {
    const { root, migrate, read } = scratchProject({ [name]: bytes, 'b.ts': BEFORE })
    expect(migrate('.').notices).toEqual([expect.stringContaining(notice)])
    expect(readFileSync(join(root, name))).toEqual(bytes)
    expect(read()['b.ts']).toBe(AFTER)
  })

  test('it skips what git ignores, node_modules, links and other paths', () => {
    const skipped = { 'src/made.ts': BEFORE, 'src/node_modules/a/a.ts': BEFORE, 'src2/a.ts': BEFORE }
    const { root, migrate, read } = scratchProject({ '.gitignore': 'made.ts', 'src/é a.ts': BEFORE, ...skipped })
    execFileSync('git', ['init', '--quiet'], { cwd: root })
    symlinkSync(join(root, 'src2'), join(root, 'src/link'))
    chmodSync(join(root, 'src/é a.ts'), 0o755)
    expect(migrate('src').summary).toBe('1 match moved in 1 file, 0 left alone')
    expect(read()).toMatchObject({ 'src/é a.ts': AFTER, ...skipped })
    expect(statSync(join(root, 'src/é a.ts')).mode & 0o777).toBe(0o755)
    expect(migrate('src/made.ts').stderr).toEqual([expect.stringContaining('but for what git ignores')])
  })

  test('if one file cannot be written, none is', () => {
    const { root, read } = scratchProject({ 'a.ts': BEFORE })
    mkdirSync(join(root, 'sub'))
    const files = ['a.ts', 'sub/gone.ts'].map((name) => ({ path: join(root, name), text: AFTER }))
    expect(() => replaceTogether(files)).toThrow('ENOENT')
    expect(read()).toEqual({ 'a.ts': BEFORE })
    expect(readdirSync(root).sort()).toEqual(['a.ts', 'package.json', 'sub'])
  })
})

describe('output', () => {
  const FILES = { 'a.ts': BEFORE, 'b.ts': `${BEFORE}\nconst begun = match(y)\n` }

  test('it lists what stays, counts, and tells once what changes', () => {
    expect(scratchProject(FILES).migrate('.')).toMatchObject({
      status: 0,
      stdout: [
        expect.stringMatching(/^b\.ts:4: not moved: this match is finished somewhere else: join/),
        '2 matches moved in 2 files, 1 left alone',
        expect.stringMatching(/MatchError[^]*-0/),
        expect.stringContaining('formatter')
      ],
      stderr: []
    })
  })

  test('--check writes nothing', () => {
    const { migrate, read } = scratchProject(FILES)
    expect(migrate('--check', '.').summary).toBe('2 matches would move in 2 files, 1 left alone')
    expect(read()).toEqual(FILES)
  })

  test.each([
    "import { NonExhaustiveError as Miss } from 'ts-pattern'\ne instanceof Miss",
    "import * as ts from 'ts-pattern'\ne instanceof ts.NonExhaustiveError"
  ])('NonExhaustiveError is pointed out: %s', (code) => {
    expect(scratchProject({ 'a.ts': code }).migrate('.').notices).toEqual([
      expect.stringMatching(/^a\.ts:2: .*`MatchError`/)
    ])
  })

  test.each<[Files, ReadonlyArray<string>]>([
    [{ 'node_modules/typescript/package.json': '{ "version": "5.7.3" }' }, ['TypeScript 5.7.3']],
    [{ 'node_modules/typescript/package.json': '{ "version": "5.10.0" }' }, []],
    [{ 'package.json': '{ "devDependencies": { "typescript": "^4.9" } }' }, ['TypeScript ^4.9', 'unapply-ts and fp-ts']]
  ])('it warns of what the project lacks: %j', (files, warnings) => {
    const { stderr } = scratchProject({ 'a.ts': BEFORE, ...files }).migrate('.')
    expect(stderr).toEqual(warnings.map((part) => expect.stringContaining(part)))
  })

  test('ts-pattern 3 is not taken for 5', () => {
    const files = { 'a.ts': BEFORE, 'node_modules/ts-pattern/package.json': '{ "version": "3.3.5" }' }
    expect(scratchProject(files).migrate('.').notices).toEqual([expect.stringContaining('ts-pattern 3.3.5: update it')])
  })

  test.each([
    [[], 2, 'migrate takes files or directories: see unapply-ts --help'],
    [['.', '--report'], 2, 'migrate always reports, and takes no --report: see unapply-ts --help'],
    [['gone'], 1, 'gone does not exist'],
    [['node_modules/a'], 1, 'node_modules/a is in node_modules, which is never rewritten']
  ])('bad usage: %j', (args, status, message) => {
    const { migrate } = scratchProject({ 'node_modules/a/package.json': '{}' })
    expect(migrate(...args)).toMatchObject({ status, stdout: [], stderr: [`unapply-ts: ${message}`] })
  })
})
