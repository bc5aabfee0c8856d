// Tries the package as its users get it: from a tarball and from git, in Node, in a bundler and in the compiler.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync, transformSync } from 'esbuild'
import { checkBuilds } from './check-builds.mjs'
import { checkInstalls } from './check-installs.mjs'
import { checkRunners } from './check-runners.mjs'
import { check, run } from './commands.mjs'
import { installToolchains } from './toolchain-project.mjs'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
// Importing `register` needs the parser.
const subpaths = Object.keys(manifest.typesVersions['*'])
  .filter((name) => name !== 'register')
  .map((name) => `unapply-ts/${name}`)
const scratch = mkdtempSync(join(tmpdir(), 'unapply-package-'))

// Enough calls for the match to be compiled.
const MATCH = `
const size = pipe(M.on(), M.when([], () => 0), M.when([P._, P.rest(P.bind('tail'))], ({ tail }) => 1 + size(tail)), M.exhaustive)
console.log(size(Array(300).fill(0)))
`
/** Each of these exports one function as the whole module. */
const WHOLE_MODULES = /\/(babel|loader)$/
const importsOf = (
  pipeFrom,
  paths = subpaths
) => `${paths.map((path, index) => `import ${WHOLE_MODULES.test(path) ? '' : '* as '}Module${index} from '${path}'`).join('\n')}
import { pipe } from '${pipeFrom}'
import * as M from 'unapply-ts/Match'
import { Pattern as P } from 'unapply-ts'
`
const TYPED =
  importsOf('fp-ts/lib/function.js') +
  MATCH.replace('size =', 'size: (items: ReadonlyArray<0>) => number =').replace('on()', 'on<ReadonlyArray<0>>()')

const FILES = {
  'package.json': '{ "private": true }',
  // Node's own `import` needs the full path of a module of fp-ts.
  'node.mjs': importsOf('fp-ts/lib/function.js') + MATCH,
  'node.cjs': `${subpaths.map((path) => `require('${path}')`).join('\n')}
const { pipe } = require('fp-ts/function'), M = require('unapply-ts/Match'), P = require('unapply-ts').Pattern${MATCH}`,
  'bundler.js':
    importsOf(
      'fp-ts/function',
      subpaths.filter((path) => !/(Plugin|babel|loader)$/.test(path))
    ) + MATCH,
  'typed.mts': TYPED,
  'typed.cts': TYPED
}

/** A new, empty project with the package installed from `source`. npm adds the peers by itself. */
const install = (name, source, ...flags) => {
  const project = join(scratch, name)
  mkdirSync(project)
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(project, file), text)
  run(project, 'npm', 'install', ...flags, source)
  return project
}

const runsIn = (project, file) => strictEqual(run(project, process.execPath, file), '300')

try {
  check('npm pack', () => run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch))
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`)
  check('publint', () => run('.', 'npx', 'publint', '--strict', tarball))
  check('are-the-types-wrong', () => run('.', 'npx', 'attw', tarball))

  const packed = install('packed', tarball)
  check('Node, import', () => runsIn(packed, 'node.mjs'))
  check('Node, require', () => runsIn(packed, 'node.cjs'))
  check("the README's first example, pasted into an ES module", () => {
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(packed, 'node_modules/unapply-ts/README.md'), 'utf8'))
    writeFileSync(join(packed, 'pasted.mjs'), transformSync(example, { loader: 'ts' }).code)
    run(packed, process.execPath, 'pasted.mjs')
  })
  check('the manual comes along', () => ok(existsSync(join(packed, 'node_modules/unapply-ts/docs/guide/reducers.md'))))
  check('a bundler, for the browser', () => {
    buildSync({
      absWorkingDir: packed,
      entryPoints: ['bundler.js'],
      outfile: 'bundle.js',
      bundle: true,
      tsconfigRaw: {}
    })
    runsIn(packed, 'bundle.js')
  })
  for (const compiler of ['typescript-7', 'typescript', 'typescript-5.8']) {
    const tsc = resolve('node_modules', compiler, 'bin/tsc')
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022']
    check(`the typings without skipLibCheck, on ${compiler}`, () =>
      run(packed, process.execPath, tsc, ...flags, 'typed.mts', 'typed.cts')
    )
  }

  check('an install for run time has no build tool', () => {
    const { packages } = JSON.parse(readFileSync(join(packed, 'node_modules/.package-lock.json'), 'utf8'))
    deepStrictEqual(
      Object.keys(packages)
        .map((path) => path.replace('node_modules/', ''))
        .sort(),
      ['@exodus/bytes', 'fp-ts', 'immutable', 'io-ts', 'monocle-ts', 'saxes', 'unapply-ts', 'xmlchars']
    )
  })
  check('without the parser, each host and the command say what to install', () => {
    const advice = 'Reading your code needs oxc-parser: run npm install --save-dev oxc-parser'
    const starts = [
      "require('unapply-ts/Plugin').vite()",
      "require('unapply-ts/babel')()",
      "require('unapply-ts/register')"
    ]
    for (const start of starts) throws(() => run(packed, process.execPath, '--eval', start), RegExp(advice))
    throws(
      () => run(packed, 'npx', '--no', 'unapply-ts', 'compile', '.'),
      RegExp(`failed:\nunapply-ts: ${advice}.*\n$`)
    )
  })

  const project = check('an install beside the toolchains', () => installToolchains(join(scratch, 'tools'), tarball))
  checkInstalls(scratch, tarball, join(project.folder, 'node_modules/pnpm/bin/pnpm.cjs'))
  checkRunners(project)
  checkBuilds(project)

  // This installs the last commit, not the work tree.
  check('from a git URL', () => runsIn(install('cloned', `git+${pathToFileURL(resolve('.')).href}`), 'node.cjs'))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
