/** What the plugins do over several builds: in watch mode, in the development server, and with a cache. */
import { readFileSync, utimesSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import webpack from 'webpack'
import { esbuildOptions, exportsOf, LIBRARIES, Plugin, require, runWebpack } from '../support/bundlers.js'
import { viteOptions, webpackOptions } from '../support/bundlers.js'
import { AS_PREDICATE, COMPARES, MODULES, type Scratch, scratchWith, WITH_REMARK } from '../support/scratch.js'

const CHANGED = { 'admin.js': AS_PREDICATE }

const eventually = (assertion: () => unknown) => vi.waitFor(assertion, { timeout: 30_000, interval: 200 })

/** webpack does not trust its cache for a file that was written a moment ago. */
const aged = (files: Record<string, string>): Scratch => {
  const scratch = scratchWith(files)
  const anHourAgo = new Date(Date.now() - 3_600_000)
  for (const name of [...Object.keys(files), '.']) utimesSync(scratch.at(name), anHourAgo, anHourAgo)
  return scratch
}

describe('a change to a constant has its users compiled again', () => {
  type Watch = (entry: string, outfile: string) => Promise<() => unknown>

  const likeRollup =
    (watch, plugin: typeof Plugin.rollup): Watch =>
    async (input, file) => {
      const watcher = watch({ input, external: LIBRARIES, plugins: [plugin()], output: { file, format: 'cjs' } })
      return () => watcher.close()
    }

  const likeWebpack =
    (bundler, plugin: typeof Plugin.webpack): Watch =>
    async (entry) => {
      const watching = bundler({ ...webpackOptions(entry, [plugin()]), cache: true }).watch({}, () => {})
      return () => new Promise((closed) => watching.close(closed))
    }

  const WATCHERS: Record<string, Watch> = {
    esbuild: async (entry, outfile) => {
      const context = await esbuild.context({ ...esbuildOptions(entry), outfile })
      await context.watch()
      return () => context.dispose()
    },
    rollup: likeRollup(rollup.watch, Plugin.rollup),
    rolldown: likeRollup(rolldown.watch, Plugin.rolldown),
    vite: async (entry) => {
      const options = viteOptions(entry)
      const watcher = (await vite.build({
        ...options,
        build: { ...options.build, watch: {} }
      })) as rolldown.RolldownWatcher
      return () => watcher.close()
    },
    webpack: likeWebpack(webpack, Plugin.webpack),
    rspack: likeWebpack(rspack, Plugin.rspack)
  }

  test.each(Object.entries(WATCHERS))('in the watch mode of %s', async (_, watch) => {
    const { at, write } = aged(MODULES)
    const stop = await watch(at('main.js'), at('out/main.js'))
    onTestFinished(async () => {
      await stop()
    })
    const built = () => exportsOf(readFileSync(at('out/main.js'), 'utf8'))
    await eventually(() => expect(String(built().may)).toMatch(COMPARES))
    // A watcher may start some time after its first build, so the change is made until it is seen.
    await eventually(async () => {
      write(CHANGED)
      await delay(500)
      expect(built().may('root')).toBe('all')
    })
  })

  test.each(['client', 'ssr'])("in Vite's development server, for the %s", async (name) => {
    const main = MODULES['main.js'].replace('roles.js', 'admin.js')
    const { root, at, write } = scratchWith({ ...MODULES, 'main.js': main })
    const server = await vite.createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [Plugin.vite()],
      resolve: { alias: { 'unapply-ts/compiled': require.resolve('unapply-ts/compiled') } },
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true }
    })
    onTestFinished(() => server.close())
    const served = async () => (await server.environments[name]!.transformRequest('/main.js'))!.code
    expect(await served()).toMatch(COMPARES)
    write(CHANGED)
    server.watcher.emit('change', at('admin.js'))
    await eventually(async () => expect(await served()).not.toMatch(COMPARES))
  })

  test('in a host that tells the loader nothing of its builds, as Turbopack does', async () => {
    const { at, write } = scratchWith(MODULES)
    const addDependency = vi.fn()
    const load = () =>
      new Promise((finish, fail) => {
        const context = {
          resourcePath: at('main.js'),
          getOptions: () => ({}),
          getResolve: () => async (_: string, specifier: string) => at(specifier),
          addDependency,
          async: () => (error: Error | null, code: string) => (error ? fail(error) : finish(code))
        }
        require('unapply-ts/loader').call(context, readFileSync(at('main.js')))
      })
    expect(await load()).toMatch(COMPARES)
    expect(addDependency).toHaveBeenCalledWith(at('admin.js'))
    write(CHANGED)
    expect(await load()).not.toMatch(COMPARES)
  })
})

describe('with a cache', () => {
  /** Gives a function that builds again. It tells which files the bundler did not take from its cache. */
  type Cached = (scratch: Scratch) => (report?: () => void) => Promise<{ code: string; rebuilt: Array<string> }>

  const withRollup: Cached = ({ at }) => {
    let cache: rollup.RollupCache | undefined
    return async (report) => {
      const rebuilt: Array<string> = []
      const plugins = [Plugin.rollup({ report }), { name: 'spy', transform: (_, id) => void rebuilt.push(id) }]
      const bundle = await rollup.rollup({ input: at('all.js'), external: LIBRARIES, cache, plugins })
      cache = bundle.cache
      return { code: (await bundle.generate({ format: 'cjs' })).output[0].code, rebuilt }
    }
  }

  const likeWebpack =
    (bundler, plugin: typeof Plugin.webpack, cacheIn: (folder: string) => object): Cached =>
    ({ at }) =>
    async (report) => {
      const configuration = { ...webpackOptions(at('all.js'), [plugin({ report })]), cache: cacheIn(at('cache')) }
      const { code, modules } = await runWebpack(bundler, configuration)
      return { code, rebuilt: modules.filter(({ built }) => built).map(({ nameForCondition }) => nameForCondition) }
    }

  const FILES = {
    ...MODULES,
    'remarks.js': WITH_REMARK,
    'all.js': `export * from './main.js'\nexport * from './remarks.js'`
  }

  describe.each([
    ['Rollup', withRollup],
    ['webpack', likeWebpack(webpack, Plugin.webpack, (cacheDirectory) => ({ type: 'filesystem', cacheDirectory }))],
    [
      'Rspack',
      likeWebpack(rspack, Plugin.rspack, (directory) => ({
        type: 'persistent',
        storage: { type: 'filesystem', directory }
      }))
    ]
  ])('of %s', (_, open) => {
    test('each build has its remarks, also after one that asked for none', async () => {
      const scratch = aged(FILES)
      const build = open(scratch)
      await build()
      const [first, second] = [vi.fn(), vi.fn()]
      await build(first)
      const { rebuilt } = await build(second)
      expect(first.mock.calls).toMatchObject([[{ file: scratch.at('remarks.js'), line: 4 }]])
      expect(second.mock.calls).toEqual(first.mock.calls)
      expect(rebuilt).not.toContain(scratch.at('all.js'))
    })

    test('a change to a constant has its users compiled again', async () => {
      const scratch = aged(FILES)
      const build = open(scratch)
      await build()
      scratch.write(CHANGED)
      const { code, rebuilt } = await build()
      expect(exportsOf(code).may('root')).toBe('all')
      expect(rebuilt).not.toContain(scratch.at('remarks.js'))
    })
  })
})
