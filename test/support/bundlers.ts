/** Each bundler behind one interface. They get the plugin as built, since webpack loads the loader by its path. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import type * as Source from 'unapply-ts/Plugin'
import * as vite from 'vite'
import webpack from 'webpack'

export const require = createRequire(import.meta.url)

export const Plugin: typeof Source = require('unapply-ts/Plugin')

/** Gives the text of a bundle in CommonJS, without the libraries. `more` goes into the bundler's configuration. */
export type Bundle = (entry: string, options?: Source.PluginOptions, more?: object) => Promise<string>

export const LIBRARIES = /^(fp|unapply)-ts/

export const esbuildOptions = (entry: string, options?: Source.PluginOptions) =>
  ({
    entryPoints: [entry],
    bundle: true,
    format: 'cjs',
    external: ['fp-ts', 'unapply-ts'],
    logLevel: 'silent',
    plugins: [Plugin.esbuild(options)]
  }) satisfies esbuild.BuildOptions

export const webpackOptions = (entry: string, plugins: ReadonlyArray<object>) => ({
  mode: 'none',
  context: dirname(entry),
  entry,
  externals: [LIBRARIES],
  output: { path: join(dirname(entry), 'out'), filename: 'main.js', library: { type: 'commonjs2' } },
  plugins
})

/** Closing the compiler has it write its cache. */
export const runWebpack = async (bundler, configuration) => {
  const compiler = bundler(configuration)
  const stats = await promisify(compiler.run.bind(compiler))()
  const { errors, warnings, modules } = stats.toJson({
    all: false,
    errors: true,
    warnings: true,
    modules: true,
    cachedModules: true
  })
  await promisify(compiler.close.bind(compiler))()
  if (errors.length > 0) throw new Error(errors[0].message)
  return { code: readFileSync(join(configuration.output.path, 'main.js'), 'utf8'), warnings, modules }
}

const likeWebpack =
  (bundler, plugin: typeof Plugin.webpack): Bundle =>
  async (entry, options, more) =>
    (await runWebpack(bundler, { ...webpackOptions(entry, [plugin(options)]), ...more })).code

const likeRollup =
  (bundler, plugin: typeof Plugin.rollup): Bundle =>
  async (input, options, { plugins = [], ...more }: { plugins?: Array<object> } = {}) => {
    const configuration = { input, external: LIBRARIES, logLevel: 'silent', plugins: [...plugins, plugin(options)] }
    const bundle = await bundler({ ...configuration, ...more })
    return (await bundle.generate({ format: 'cjs' })).output[0].code
  }

export const viteOptions = (entry: string, options?: Source.PluginOptions) =>
  ({
    root: dirname(entry),
    configFile: false,
    logLevel: 'silent',
    plugins: [Plugin.vite(options)],
    build: {
      lib: { entry, formats: ['cjs'], fileName: () => 'main.js' },
      outDir: 'out',
      minify: false,
      rolldownOptions: { external: LIBRARIES }
    }
  }) satisfies vite.InlineConfig

export const BUNDLERS = {
  esbuild: async (entry, options, more) =>
    (await esbuild.build({ ...esbuildOptions(entry, options), ...more, write: false })).outputFiles[0]!.text,
  rollup: likeRollup(rollup, Plugin.rollup),
  rolldown: likeRollup(rolldown, Plugin.rolldown),
  vite: async (entry, options, more) =>
    (await vite.build({ ...viteOptions(entry, options), ...more }))[0].output[0].code,
  webpack: likeWebpack(webpack, Plugin.webpack),
  rspack: likeWebpack(rspack, Plugin.rspack)
} satisfies Record<string, Bundle>

export const exportsOf = (code: string) => {
  const module = { exports: {} as Record<string, any> }
  // oxlint-disable-next-line no-implied-eval -- The test has just built this code.
  new Function('module', 'exports', 'require', code)(module, module.exports, require)
  return module.exports
}

/** A step of a match that was not compiled names its function. */
export const isCompiled = (code: string): boolean => !/\.when\b/.test(code)
