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

const namesIn = (folder: string) => readdirSync(join(root, 'src', folder)).sort()

const modules = namesIn('.')
  .filter((name) => /^[A-Z]\w*\.ts$/.test(name))
  .map((name) => name.replace(/\.ts$/, ''))
  .sort()

/** The entries that a tool's configuration names. */
const hosts = ['babel', 'loader', 'register']

/** The plugin is for the build, so a program does not get it with the root entry. */
const inRoot = modules.filter((name) => name !== 'Plugin')

/** `internal/data` only groups folders. */
const folders = ['internal', 'internal/data']
  .flatMap((parent) => namesIn(parent).map((name) => `${parent}/${name}`))
  .filter((folder) => folder !== 'internal/data')

describe('src', () => {
  it('holds the public modules and `internal`, and nothing else', () => {
    expect(namesIn('.')).toEqual(
      [...modules, ...hosts, 'index']
        .map((name) => `${name}.ts`)
        .concat('internal')
        .sort()
    )
  })
})

describe('package.json', () => {
  it('has a subpath for each public module and host, one for compiled code, and no other', () => {
    const subpaths = [...modules, ...hosts].map((name) => `./${name}`)
    expect(Object.keys(manifest.exports).sort()).toEqual(['.', './compiled', './package.json', ...subpaths].sort())
    expect(Object.keys(manifest.typesVersions['*']).sort()).toEqual([...modules, ...hosts, 'compiled'].sort())
  })

  it.each(['index', 'compiled', ...modules, ...hosts])('points to the built files of %s', (name) => {
    const path = name === 'compiled' ? 'internal/plugin/helpers/all' : name
    const [commonJs, esm] = [`./dist/lib/${path}.js`, `./dist/es6/${path}.js`]
    // The plugin loads its tools with `require`, which an ES module does not have.
    const isForPrograms = name !== 'Plugin' && !hosts.includes(name)
    const files = {
      types: `./dist/lib/${path}.d.ts`,
      ...(isForPrograms && { module: esm, node: commonJs, import: esm }),
      default: commonJs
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

    // Libraries are published with these names in their compiled code, so none may go.
    it('gives compiled code the names that it imports', () => {
      expect(evaluate(`return ${namesOf}(await load('unapply-ts/compiled'))`)).toEqual([
        'areEntangled',
        'bindingsOf',
        'checkFunction',
        'checkGetter',
        'checkGuard',
        'checkOperand',
        'focusOf',
        'inlineProbe',
        'isNamed',
        'none',
        'outcomeOf',
        'start',
        'storedPart',
        'storedProbe'
      ])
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

describe('the import rules of the linter', () => {
  const LAYER = 'eslint(no-restricted-imports)'
  const CYCLE = 'import(no-cycle)'

  const data = (...names: Array<string>) => names.map((name) => `internal/data/${name}`)

  /** Lowest first. A part of src is a public module or a private folder. */
  const LAYERS = [
    ['internal/base'],
    ['MatchError'],
    ['internal/compiler'],
    ['internal/runtime'],
    ['internal/pattern'],
    ['Pattern', 'PartialFunction'],
    ['Match', 'Extractor'],
    [
      'Option',
      'Either',
      'EitherT',
      'TaskEither',
      'ReaderTaskEither',
      'Try',
      'TaskTry',
      'DefaultMap',
      'CaseClass',
      'Plated'
    ].concat(data('try', 'defaultMap', 'caseClass', 'plated')),
    ['Json', 'Xml', 'Mailbox', 'Dispatcher'].concat(data('json', 'xml', 'messaging')),
    ['index']
  ]
  const TYPES = 'internal/types'
  const PLUGIN = ['Plugin', 'internal/plugin', 'internal/migrate']
  const ENGINE = ['internal/base', 'internal/compiler', 'internal/runtime', 'internal/pattern']
  const PARTS = [...LAYERS.flat(), TYPES, ...PLUGIN]
  const PACKAGES = ['unapply-ts', 'unapply-ts/Match', 'immutable', 'saxes', 'saxes/saxes.js', 'fp-ts/Option']

  const layerOf = (part: string) => LAYERS.findIndex((layer) => layer.includes(part))

  const mayImport = (from: string, to: string): boolean => {
    if (PACKAGES.includes(to)) return to === 'fp-ts/Option'
    if (from === TYPES) return to === TYPES
    if (PLUGIN.includes(from))
      return [...ENGINE, 'Pattern', 'Match', 'Extractor', 'internal/plugin', 'internal/migrate'].includes(to)
    if (PLUGIN.includes(to)) return false
    if (to === TYPES) return layerOf(from) >= layerOf('Pattern')
    if (from === 'internal/compiler' && to === 'MatchError') return false
    return layerOf(to) <= layerOf(from)
  }

  interface Diagnostic {
    readonly code: string
    readonly severity: string
    readonly filename: string
    readonly labels: ReadonlyArray<{ readonly span: { readonly line: number } }>
  }

  /** Where a rule fires in a `src` that has only these files. */
  const complaints = (rule: string, files: Record<string, string>) => {
    const project = mkdtempSync(join(scratch, 'lint-'))
    cpSync(join(root, '.oxlintrc.json'), join(project, '.oxlintrc.json'))
    for (const [name, text] of Object.entries(files)) {
      const file = join(project, 'src', name)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, text)
    }
    const oxlint = join(root, 'node_modules/oxlint/bin/oxlint')
    const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], {
      cwd: project,
      encoding: 'utf8',
      maxBuffer: Infinity
    })
    return (JSON.parse(stdout) as { diagnostics: ReadonlyArray<Diagnostic> }).diagnostics
      .filter(({ code, severity }) => severity === 'error' && code === rule)
      .map(({ filename, labels }) => ({ file: posix.relative('src', filename), line: labels[0]!.span.line }))
  }

  const isFolder = (part: string) => part.startsWith('internal/')

  const specifier = (file: string, to: string) =>
    PACKAGES.includes(to)
      ? to
      : posix.relative(posix.dirname(file), isFolder(to) ? `${to}/other.js` : `${to}.js`).replace(/^(?!\.)/, './')

  it('give every module and every folder of src/internal a layer', () => {
    expect([...modules, ...folders].filter((part) => !PARTS.includes(part))).toEqual([])
  })

  it.each([
    { what: 'values', name: 'probe.ts', line: (path: string) => `export * from '${path}'` },
    { what: 'types', name: 'probe.ts', line: (path: string, n: number) => `import type { T${n} } from '${path}'` },
    { what: 'values, in a subfolder', name: 'deeper/probe.ts', line: (path: string) => `export * from '${path}'` }
  ])('let each part import $what from exactly the parts below it', ({ name, line }) => {
    const probes = PARTS.map((from) => ({
      from,
      file: isFolder(from) ? `${from}/${name}` : `${from}.ts`,
      targets: [...PARTS, ...PACKAGES].filter((to) => isFolder(to) || to !== from)
    }))
    const refused = complaints(
      LAYER,
      Object.fromEntries(
        probes.map(({ file, targets }) => [file, targets.map((to, n) => line(specifier(file, to), n)).join('\n')])
      )
    )
    const wrong = probes.flatMap(({ from, file, targets }) =>
      targets
        .filter((to, n) => mayImport(from, to) === refused.some((found) => found.file === file && found.line === n + 1))
        .map((to) => `${from} should ${mayImport(from, to) ? '' : 'not '}be able to import ${to}`)
    )
    expect(wrong).toEqual([])
  })

  it.each(['import', 'import type'])('refuse a cycle within a layer, by `%s`', (keyword) => {
    const found = complaints(CYCLE, {
      'internal/base/hen.ts': `${keyword} { Egg } from './egg.js'; export class Hen { egg?: Egg }`,
      'internal/base/egg.ts': `${keyword} { Hen } from './hen.js'; export class Egg { hen?: Hen }`
    })
    expect(found).toHaveLength(2)
  })
})
