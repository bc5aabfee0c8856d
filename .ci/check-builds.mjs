// Builds one TypeScript program with each bundler, and with tsc and the command, and runs what comes out.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const TOOLS = ['unplugin', 'oxc-parser', 'magic-string', '@jridgewell/remapping']
const BUNDLERS = { vite: 'vite', rollup: 'rollup', esbuild: 'esbuild', webpack: 'webpack', rspack: '@rspack/core' }
const FIXTURE = 'test/package/project'

const source = readFileSync(`${FIXTURE}/src/shapes.ts`, 'utf8').split('\n')
const lineOf = (comment) => source.findIndex((line) => line.endsWith(`// ${comment}`)) + 1

/** Every pattern has this in it, and no bundler renames it. */
const RUN_TIME = /unapply-ts\/Pattern["']\)/

/** `project` has the packed package installed, and none of the tools. */
export const checkBuilds = (project, { run, check }) => {
  cpSync(FIXTURE, project, { recursive: true })
  for (const name of [...TOOLS, ...Object.values(BUNDLERS), '@types/node']) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve('node_modules', name), link, 'junction')
  }
  const node = (...args) => run(project, process.execPath, ...args)
  const tsc = (...args) => node(resolve('node_modules/typescript-7/bin/tsc'), ...args)
  const textOf = (file) => readFileSync(join(project, file), 'utf8')

  const runsRight = (file) => {
    const { answers, handler, miss } = JSON.parse(node('--enable-source-maps', file))
    deepStrictEqual(answers, [12, 18, 'empty', 'starts with 7', 'other'])
    const firstLineIn = (stack) => Number(/src[\\/]shapes\.ts:(\d+)/.exec(stack)?.[1])
    strictEqual(firstLineIn(handler), lineOf('the handler throws'), handler)
    match(miss, /^MatchError: No case matches/m)
    strictEqual(firstLineIn(miss), lineOf('no case matches'), miss)
  }

  check('without the plugin, a bundle holds the run time', () => {
    node('build.mjs', 'plain')
    match(textOf('out/plain/main.cjs'), RUN_TIME)
  })
  for (const name of Object.keys(BUNDLERS))
    check(`a build with ${name}`, () => {
      node('build.mjs', name)
      doesNotMatch(textOf(`out/${name}/main.cjs`), RUN_TIME)
      runsRight(`out/${name}/main.cjs`)
    })

  for (const type of ['commonjs', 'module'])
    check(`tsc and the command, with "type": "${type}"`, () => {
      run(project, 'npm', 'pkg', 'set', `type=${type}`)
      tsc('-p', '.', '--outDir', `out/${type}`)
      const compile = () => run(project, 'npx', '--no', 'unapply-ts', 'compile', `out/${type}`)
      const emitted = () => ['js', 'js.map'].map((ending) => textOf(`out/${type}/shapes.${ending}`))
      match(emitted()[0], type === 'module' ? /^import /m : /require\(/)
      strictEqual(compile(), '2 matches compiled in 1 file, 0 left alone')
      const once = emitted()
      doesNotMatch(once[0], /unapply-ts\/(Match|Pattern)['"]/)
      runsRight(`out/${type}/main.js`)
      strictEqual(compile(), '0 matches compiled in 0 files, 0 left alone')
      deepStrictEqual(emitted(), once)
    })

  check("each plugin has its bundler's type", () =>
    tsc('--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'configs.mts')
  )
}
