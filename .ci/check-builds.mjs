// Builds one TypeScript program with each bundler, and with tsc and the command, and runs what comes out.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const TOOLS = ['oxc-parser']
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

  // As a reader sets them up: with the full paths of fp-ts, in the project of ES modules that the loop above leaves.
  const pasted = ['reducers', 'services']
    .flatMap((page) => [...textOf(`node_modules/unapply-ts/docs/guide/${page}.md`).matchAll(/```ts\n(.*?)```/gs)])
    .map(([, code], index) => {
      writeFileSync(join(project, `src/guide${index}.ts`), code.replace(/'fp-ts\/(\w+)'/g, "'fp-ts/lib/$1.js'"))
      return `guide${index}`
    })
  writeFileSync(join(project, 'src/guide.ts'), pasted.map((name) => `import './${name}.js'\n`).join(''))

  check("the guide's reducers and services, with tsc and the command", () => {
    tsc('-p', '.', '--outDir', 'out/guide')
    run(project, 'npx', '--no', 'unapply-ts', 'compile', 'out/guide')
    doesNotMatch(textOf('out/guide/guide0.js'), /M\.value/)
    node('out/guide/guide.js')
  })
  check("the guide's reducers and services, with Vite and the README's configuration", () => {
    const [, config] = /```js\n(.*?)```/s.exec(textOf('node_modules/unapply-ts/README.md'))
    writeFileSync(join(project, 'vite.config.mjs'), config)
    node('node_modules/vite/bin/vite.js', 'build', '--ssr', 'src/guide.ts', '--outDir', 'out/ssr')
    doesNotMatch(textOf('out/ssr/guide.js'), /M\.value/)
    node('out/ssr/guide.js')
  })

  check("each plugin has its bundler's type", () =>
    tsc('--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'configs.mts')
  )
}
