import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'unapply-package-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  readonly exports: Record<string, unknown>
  readonly typesVersions: { readonly '*': Record<string, unknown> }
}

const entries = readdirSync(join(root, 'src'), { withFileTypes: true })
const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)
const modules = entries
  .filter((entry) => entry.isFile() && entry.name !== 'index.ts')
  .map(({ name }) => name.replace(/\.ts$/, ''))
  .sort()

describe('package.json', () => {
  it('has a subpath for each file directly in src, and no other', () => {
    const subpaths = modules.map((name) => `./${name}`)
    expect(Object.keys(manifest.exports).sort()).toEqual(['.', './package.json', ...subpaths].sort())
    expect(Object.keys(manifest.typesVersions['*']).sort()).toEqual(modules)
  })

  it.each(['index', ...modules])('points to the built files of %s', (name) => {
    const files = {
      types: `./dist/lib/${name}.d.ts`,
      module: `./dist/es6/${name}.js`,
      default: `./dist/lib/${name}.js`
    }
    // The order counts: the first condition that applies wins.
    expect(Object.entries(manifest.exports[name === 'index' ? '.' : `./${name}`] ?? {})).toEqual(Object.entries(files))
    expect(Object.values(files).filter((file) => !existsSync(join(root, file)))).toEqual([])
    if (name !== 'index') expect(manifest.typesVersions['*'][name]).toEqual([files.types])
  })
})

describe('the installed package', () => {
  const project = join(scratch, 'project')

  beforeAll(() => {
    const installed = join(project, 'node_modules/unapply-ts')
    cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true })
    cpSync(join(root, 'package.json'), join(installed, 'package.json'))
    symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'), 'junction')
  })

  describe.each([
    { by: 'import', type: 'module', load: '(name) => import(name)' },
    { by: 'require', type: 'commonjs', load: 'require' }
  ])('by $by', ({ type, load }) => {
    /** What the body of an async function returns in a new process, where `load` loads a module. */
    const evaluate = (body: string): unknown => {
      const script = `const load = ${load}; (async () => { ${body} })().then((out) => console.log(JSON.stringify(out)))`
      const { stdout, stderr } = spawnSync(process.execPath, [`--input-type=${type}`, '--eval', script], {
        cwd: project,
        encoding: 'utf8'
      })
      expect(stderr).toBe('')
      return JSON.parse(stdout)
    }

    // Node adds these when it presents CommonJS as an ES module.
    const namesOf = `((module) => Object.keys(module).filter((key) => !/^(default|__esModule|module\\.exports)$/.test(key)).sort())`

    it('has a namespace in the root for each module', () => {
      expect(evaluate(`return ${namesOf}(await load('unapply-ts'))`)).toEqual(modules)
    })

    it.each(modules)('gives all of %s, and the same values through the root', async (name) => {
      const source = (await import(join(root, 'src', `${name}.ts`))) as object
      const shared = evaluate(`
        const alone = await load('unapply-ts/${name}')
        const { ${name}: namespace } = await load('unapply-ts')
        return ${namesOf}(alone).filter((key) => alone[key] === namespace[key])`)
      expect(shared).toEqual(Object.keys(source).sort())
    })

    it.each([
      { from: 'the subpaths', get: `(name) => load('unapply-ts/' + name)` },
      { from: 'the root', get: `async (name) => (await load('unapply-ts'))[name]` }
    ])('runs a match from $from, cold and hot', ({ get }) => {
      const outcome = evaluate(`
        const names = ['Match', 'Pattern', 'PartialFunction', 'Extractor', 'MatchError']
        const [M, P, PF, X, { MatchError }] = await Promise.all(names.map(${get}))
        const match = M.when({ path: X.regex(/id=(\\d+)/)([P.bind('id')]) }, ({ id }) => Number(id))(M.on())
        const ids = PF.collect(match)(Array.from({ length: 1000 }, (_, n) => ({ path: n % 2 ? 'id=' + n : '' })))
        try {
          PF.apply(match)(null)
        } catch (error) {
          return [ids.length, ids[0], ids.at(-1), error instanceof MatchError]
        }`)
      expect(outcome).toEqual([500, 1, 999, true])
    })

    it('keeps the private folders out of reach', () => {
      const paths = folders.flatMap((folder) => {
        const file = `${folder}/${readdirSync(join(root, 'src', folder))[0]?.replace(/\.ts$/, '')}`
        return [folder, file, `${file}.js`, `dist/lib/${file}.js`, `dist/es6/${file}.js`]
      })
      const codes = evaluate(`
        const attempt = async (path) => load('unapply-ts/' + path)
        return Promise.all(${JSON.stringify(paths)}.map((path) => attempt(path).then(() => path, (error) => error.code)))`)
      expect(codes).toEqual(paths.map(() => 'ERR_PACKAGE_PATH_NOT_EXPORTED'))
    })
  })
})

describe('the import rules of the linter', () => {
  const LAYER = 'eslint(no-restricted-imports)'
  const CYCLE = 'import(no-cycle)'

  /** The rules that fire on a copy of the sources in which some files have gained a first line. */
  const complaints = (lines: Record<string, string>): ReadonlyArray<string> => {
    const copy = mkdtempSync(join(scratch, 'lint-'))
    for (const name of ['src', '.oxlintrc.json']) cpSync(join(root, name), join(copy, name), { recursive: true })
    for (const [name, line] of Object.entries(lines)) {
      const file = join(copy, 'src', name)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, `${line}\n${existsSync(file) ? readFileSync(file, 'utf8') : ''}`)
    }
    const oxlint = join(root, 'node_modules/oxlint/bin/oxlint')
    const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: copy, encoding: 'utf8' })
    const { diagnostics } = JSON.parse(stdout) as { diagnostics: Array<Record<'code' | 'severity', string>> }
    return diagnostics
      .filter(({ code, severity }) => severity === 'error' && (code === LAYER || code === CYCLE))
      .map(({ code }) => code)
  }

  const importing = (from: string, to: string): Record<string, string> => ({
    [`${from}.ts`]: `export * as probe from '${posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './')}.js'`
  })

  it('accept the sources, and an import that points down', () => {
    expect(complaints(importing('match/probe', 'Pattern'))).toEqual([])
  })

  it.each([
    ['Match', 'index'],
    ['Pattern', 'Match'],
    ['PartialFunction', 'match/steps'],
    ['patterns/probe', 'Extractor'],
    ['partial/probe', 'extractors/regex'],
    ['MatchError', 'PartialFunction'],
    ['engine/probe', 'Pattern'],
    ['engine/deeper/probe', 'partial/body'],
    ['types/probe', 'Match'],
    ['engine/probe', 'types/basics'],
    ['types/probe', 'engine/node']
  ])('refuse an import in %s of %s', (from, to) => {
    expect(complaints(importing(from, to))).toContain(LAYER)
  })

  it.each([
    `import type { AnyMatch } from '../Match.js'; export type Probe = AnyMatch`,
    `export { on } from 'unapply-ts/Match'`
  ])('refuse in the engine: %s', (line) => {
    expect(complaints({ 'engine/probe.ts': line })).toContain(LAYER)
  })

  it('give every file and folder of src a layer', () => {
    const files = [...modules, ...folders.map((folder) => `${folder}/probe`)]
    const found = complaints(Object.assign({}, ...files.map((file) => importing(file, 'index'))))
    expect(found.filter((code) => code === LAYER)).toHaveLength(files.length)
  })

  it('refuse a cycle within a layer', () => {
    expect(new Set(complaints(importing('engine/node', 'engine/normalise')))).toEqual(new Set([CYCLE]))
  })

  it('refuse a cycle of types alone', () => {
    const found = complaints({
      'types/hen.ts': `import type { Egg } from './egg.js'; export interface Hen { egg: Egg }`,
      'types/egg.ts': `import type { Hen } from './hen.js'; export interface Egg { hen: Hen }`
    })
    expect(found).toEqual([CYCLE, CYCLE])
  })
})
