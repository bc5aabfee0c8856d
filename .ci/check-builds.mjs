// Builds one TypeScript program with each bundler, and with tsc and the command, and runs what comes out.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert'
import { resolve } from 'node:path'
import { check, run } from './commands.mjs'
import { checkCompiledAndMapped, PATTERN } from './toolchain-project.mjs'

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack']

/** Every pattern has this in it, and no bundler renames it. */
const RUN_TIME = /unapply-ts\/Pattern["']\)/

export const checkBuilds = ({ folder, textOf, write, followRecipe, node }) => {
  const tsc = (...args) => node(resolve('node_modules/typescript-7/bin/tsc'), ...args)
  const runsRight = (file) => checkCompiledAndMapped(node('--enable-source-maps', file))

  check('without the plugin, a bundle holds the patterns and the run time', () => {
    node('build.mjs', 'plain')
    match(JSON.parse(node('out/plain/main.cjs')).source, PATTERN)
    match(textOf('out/plain/main.cjs'), RUN_TIME)
  })
  check('with the conditions of Cloudflare Workers, a bundler gets ES modules', () => {
    node('build.mjs', 'workers')
    match(textOf('out/workers/main.cjs'), /unapply-ts\/dist\/es6/)
    doesNotMatch(textOf('out/workers/main.cjs'), /unapply-ts\/dist\/lib/)
  })
  for (const name of BUNDLERS)
    check(`a build with ${name}`, () => {
      node('build.mjs', name)
      doesNotMatch(textOf(`out/${name}/main.cjs`), RUN_TIME)
      runsRight(`out/${name}/main.cjs`)
    })
  check('a build with tsdown', () => {
    followRecipe('tsdown.config.mjs')
    node('node_modules/.bin/tsdown', '--sourcemap', '--out-dir', 'out/tsdown')
    runsRight('out/tsdown/main.mjs')
  })

  for (const type of ['commonjs', 'module']) {
    run(folder, 'npm', 'pkg', 'set', `type=${type}`)
    tsc('-p', '.', '--outDir', `out/${type}`)
    check(`unapply-ts/register, alone and after tsx, with "type": "${type}"`, () => {
      checkCompiledAndMapped(node('--import', 'unapply-ts/register', `out/${type}/main.js`))
      checkCompiledAndMapped(node('--import', 'tsx', '--import', 'unapply-ts/register', 'src/main.ts'))
    })
    check(`tsc and the command, with "type": "${type}"`, () => {
      const compile = () => run(folder, 'npx', '--no', 'unapply-ts', 'compile', `out/${type}`)
      const emitted = () => ['js', 'js.map'].map((ending) => textOf(`out/${type}/shapes.${ending}`))
      match(emitted()[0], type === 'module' ? /^import /m : /require\(/)
      strictEqual(compile(), '2 matches compiled in 1 file, 0 left alone')
      const once = emitted()
      doesNotMatch(once[0], /unapply-ts\/(Match|Pattern)['"]/)
      runsRight(`out/${type}/main.js`)
      strictEqual(compile(), '0 matches compiled in 0 files, 0 left alone')
      deepStrictEqual(emitted(), once)
    })
  }

  // As a reader sets them up: with the full paths of fp-ts, in the project of ES modules that the loop above leaves.
  const pasted = ['reducers', 'services']
    .flatMap((page) => [...textOf(`node_modules/unapply-ts/docs/guide/${page}.md`).matchAll(/```ts\n(.*?)```/gs)])
    .map(([, code], index) => {
      write(`src/guide${index}.ts`, code.replace(/'fp-ts\/(\w+)'/g, "'fp-ts/lib/$1.js'"))
      return `guide${index}`
    })
  write('src/guide.ts', pasted.map((name) => `import './${name}.js'\n`).join(''))

  check("the guide's reducers and services, with tsc and the command", () => {
    tsc('-p', '.', '--outDir', 'out/guide')
    run(folder, 'npx', '--no', 'unapply-ts', 'compile', 'out/guide')
    doesNotMatch(textOf('out/guide/guide0.js'), /M\.value/)
    node('out/guide/guide.js')
  })
  check("the guide's reducers and services, with Vite and the README's configuration", () => {
    const [, config] = /```js\n(.*?)```/s.exec(textOf('node_modules/unapply-ts/README.md'))
    write('vite.config.mjs', config)
    node('node_modules/vite/bin/vite.js', 'build', '--ssr', 'src/guide.ts', '--outDir', 'out/ssr')
    doesNotMatch(textOf('out/ssr/guide.js'), /M\.value/)
    node('out/ssr/guide.js')
  })

  check("each plugin has its bundler's type", () =>
    tsc('--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'configs.mts')
  )
}
