import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'unapply-package-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  readonly exports: Record<string, unknown>
  readonly typesVersions: { readonly '*': Record<string, unknown> }
}

const namesIn = (folder: string) => readdirSync(join(root, 'src', folder)).sort()

const modules = namesIn('.')
  .filter((name) => /^[A-Z]\w*\.ts$/.test(name))
  .map((name) => name.replace(/\.ts$/, ''))
  .sort()

/** The entries that a tool's configuration names. */
const hosts = ['babel', 'loader', 'register']

/** These two export one function as the whole module, which only CommonJS can. */
const extensionOf = (name: string, language: string) =>
  name === 'babel' || name === 'loader' ? `.c${language}` : `.${language}`

/** The plugin is for the build, so a program does not get it with the root entry. */
const inRoot = modules.filter((name) => name !== 'Plugin')

/** `internal/data` only groups folders. */
const folders = ['internal', 'internal/data']
  .flatMap((parent) => namesIn(parent).map((name) => `${parent}/${name}`))
  .filter((folder) => folder !== 'internal/data')

describe('package.json', () => {
  it('has a subpath for each public module and host, one for compiled code, and no other', () => {
    const subpaths = [...modules, ...hosts].map((name) => `./${name}`)
    expect(Object.keys(manifest.exports).sort()).toEqual(['.', './compiled', './package.json', ...subpaths].sort())
    expect(Object.keys(manifest.typesVersions['*']).sort()).toEqual([...modules, ...hosts, 'compiled'].sort())
  })

  it.each(['index', 'compiled', ...modules, ...hosts])('points to the built files of %s', (name) => {
    const path = name === 'compiled' ? 'internal/plugin/helpers/all' : name
    const [commonJs, esm] = [`./dist/lib/${path}${extensionOf(name, 'js')}`, `./dist/es6/${path}.js`]
    // The plugin loads its tools with `require`, which an ES module does not have.
    const isForPrograms = name !== 'Plugin' && !hosts.includes(name)
    const types = `./dist/lib/${path}.d${extensionOf(name, 'ts')}`
    const rootTypes = { node: types, import: './dist/es6/index.d.mts', default: types }
    const files = {
      types: name === 'index' ? rootTypes : types,
      ...(isForPrograms && { module: esm, node: commonJs, import: esm }),
      default: commonJs
    }
    // The order counts: the first condition that applies wins.
    expect(Object.entries(manifest.exports[name === 'index' ? '.' : `./${name}`] ?? {})).toEqual(Object.entries(files))
    const paths = Object.values(files).flatMap((target) =>
      typeof target === 'string' ? target : Object.values(target)
    )
    expect(paths.filter((file) => !existsSync(join(root, file)))).toEqual([])
    if (name !== 'index') expect(manifest.typesVersions['*'][name]).toEqual([types])
  })
})

describe('the installed package', () => {
  const project = join(scratch, 'project')

  beforeAll(() => {
    const installed = join(project, 'node_modules/unapply-ts')
    cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true })
    cpSync(join(root, 'package.json'), join(installed, 'package.json'))
    // The plugin must find its other libraries inside `dist`.
    for (const name of ['fp-ts', 'io-ts', 'monocle-ts', 'immutable', 'saxes', 'oxc-parser'])
      symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction')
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

    it('has a namespace in the root for each module but Plugin', () => {
      expect(evaluate(`return ${namesOf}(await load('unapply-ts'))`)).toEqual(inRoot)
    })

    it('gives the plugins, which load their tools', () => {
      const outcome = evaluate(`
        const plugins = await load('unapply-ts/Plugin')
        return [${namesOf}(plugins), plugins.vite({ include: 'src/**' }).name]`)
      const names = ['bun', 'esbuild', 'register', 'rolldown', 'rollup', 'rspack', 'transform', 'vite', 'webpack']
      expect(outcome).toEqual([names, 'unapply-ts'])
    })

    it('gives compiled code all its helpers', async () => {
      const helpers = (await import(join(root, 'src/internal/plugin/helpers/all.ts'))) as object
      expect(evaluate(`return ${namesOf}(await load('unapply-ts/compiled'))`)).toEqual(Object.keys(helpers).sort())
    })

    it.each(inRoot)('gives all of %s, and the same values through the root', async (name) => {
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
        const file = `${folder}/${namesIn(folder)
          .find((name) => name.endsWith('.ts'))!
          .replace(/\.ts$/, '')}`
        expect(existsSync(join(root, `dist/lib/${file}.js`))).toBe(true)
        return [folder, file, `${file}.js`, `dist/lib/${file}.js`, `dist/es6/${file}.js`]
      })
      const codes = evaluate(`
        const attempt = async (path) => load('unapply-ts/' + path)
        return Promise.all(${JSON.stringify(paths)}.map((path) => attempt(path).then(() => path, (error) => error.code)))`)
      expect(codes).toEqual(paths.map(() => 'ERR_PACKAGE_PATH_NOT_EXPORTED'))
    })
  })
})
