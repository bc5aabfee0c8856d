// Runs the program through the tools that are no plain bundlers, each set up by its recipe in the manual.
import { deepStrictEqual, doesNotMatch, match, ok } from 'node:assert'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { check, run } from './commands.mjs'
import { checkCompiled, checkCompiledAndMapped, checkMap, PATTERN } from './toolchain-project.mjs'

const checkNext = ({ folder, textOf, followRecipe, node }) =>
  check('Next.js, with Turbopack', () => {
    followRecipe('next.config.mjs', 'next/next.config.mjs')
    node('node_modules/next/dist/bin/next', 'build', 'next')
    checkCompiled(textOf('next/.next/server/app/observed.body'))
    match(textOf('next/.next/server/app/index.html'), /<p>a round page<\/p>/)
    const scriptWith = (text, under) =>
      readdirSync(join(folder, under), { recursive: true })
        .map((file) => join(under, file))
        .find((file) => file.endsWith('.js') && textOf(file).includes(text))
    doesNotMatch(textOf(scriptWith('a round page', 'next/.next/static')), PATTERN)
    const server = scriptWith('A blob has no area', 'next/.next/server')
    checkMap(textOf(server), textOf(`${server}.map`))
  })

/** `test` runs specs/observe.spec.js, and `withoutPlugin` takes the plugin out of its configuration. */
const checkTestRunner = (name, { textOf }, { test, withoutPlugin }) => {
  check(name, () => {
    test()
    checkCompiledAndMapped(textOf('observed.json'))
  })
  check(`${name} measures the same coverage as without the plugin`, () => {
    const coverage = () => {
      test('--coverage')
      return JSON.parse(textOf('coverage/coverage-summary.json'))
    }
    const withPlugin = coverage()
    ok(withPlugin.total.lines.covered > 0)
    withoutPlugin()
    deepStrictEqual(withPlugin, coverage())
  })
}

const checkBabel = (project) => {
  const { textOf, write, followRecipe, node } = project
  followRecipe('babel.config.cjs')
  // The presets of React Native and Expo turn modules into CommonJS too.
  const commonJs = "{ plugins: ['@babel/plugin-transform-modules-commonjs'] }"
  write('babel.config.cjs', textOf('babel.config.cjs').replace('presets: [', `$&${commonJs}, `))
  check('Metro', () => {
    write('metro.config.cjs', 'module.exports = { maxWorkers: 1, cacheStores: [], resolver: { useWatchman: false } }')
    node('node_modules/metro/src/cli.js', 'build', 'src/main.ts', '--out', 'metro-bundle.js', '--source-map')
    checkCompiled(node('metro-bundle.js'))
    checkMap(textOf('metro-bundle.js'), textOf('metro-bundle.map'))
  })

  const jest = { roots: ['specs', 'src'], cache: false, watchman: false, coverageReporters: ['json-summary'] }
  checkTestRunner('Jest', project, {
    test: (...flags) => node('node_modules/jest/bin/jest.js', '--config', JSON.stringify(jest), ...flags),
    withoutPlugin: () => write('babel.config.cjs', textOf('babel.config.cjs').replace("'unapply-ts/babel'", ''))
  })
}

const checkVite = (project) => {
  const { write, followRecipe, node } = project
  check("Vite's development server has no cause to reload", () => node('serve.mjs'))
  check('Vue and Svelte, in development and built', () => node('components/check.mjs'))
  followRecipe('vite.config.mjs')
  check('Vitest with a mocked constant', () =>
    node('node_modules/vitest/vitest.mjs', 'run', '--globals', '--dir', 'mocked')
  )
  const vitest = ['run', '--globals', '--dir', 'specs', '--coverage.reporter', 'json-summary']
  checkTestRunner('Vitest', project, {
    test: (...flags) => node('node_modules/vitest/vitest.mjs', ...vitest, ...flags.map((flag) => `${flag}.enabled`)),
    withoutPlugin: () => write('vite.config.mjs', 'export default {}')
  })
}

const checkBun = ({ folder, followRecipe, node }) => {
  // Bun's install script, which is not run, would only move this file.
  const binaries = readdirSync(join(folder, 'node_modules/@oven')).map((name) => `node_modules/@oven/${name}/bin/bun`)
  const binary = binaries.map((path) => join(folder, path)).find((path) => existsSync(path))
  const bun = (...args) => run(folder, binary, '--no-install', ...args)
  check('Bun.build', () => {
    followRecipe('bun.build.mjs')
    bun('bun.build.mjs')
    checkCompiledAndMapped(node('--enable-source-maps', 'dist/main.js'))
  })
  check("Bun's run time", () => {
    followRecipe('bun.preload.mjs')
    checkCompiled(bun('--preload', './bun.preload.mjs', 'src/main.ts'))
  })
  check('Bun leaves a file that is imported as text, and reports', () => bun('bun-text.mjs'))
}

export const checkRunners = (project) => {
  for (const checkTool of [checkNext, checkBabel, checkVite, checkBun]) checkTool(project)
}
