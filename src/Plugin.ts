/**
 * Compiles matches when a program is built. Each function needs the package `oxc-parser`, and says so if it is missing.
 *
 * @since 0.2.0
 */
import { bunPlugin } from './internal/plugin/hosts/bun.js'
import { esbuildPlugin } from './internal/plugin/hosts/esbuild.js'
import { registerInNode } from './internal/plugin/hosts/node.js'
import type { PluginOptions } from './internal/plugin/hosts/options.js'
import type { BunPlugin, EsbuildPlugin, RollupPlugin, WebpackPlugin } from './internal/plugin/hosts/plugins.js'
import { rollupPlugin } from './internal/plugin/hosts/rollup.js'
import { vitePlugin } from './internal/plugin/hosts/vite.js'
import { webpackPlugin } from './internal/plugin/hosts/webpack.js'
import { transformFile } from './internal/plugin/transform.js'
import type { Transformed } from './internal/plugin/transformed.js'

export type { FileFilter, PluginOptions } from './internal/plugin/hosts/options.js'
export type { BunPlugin, EsbuildPlugin, RollupPlugin, WebpackPlugin } from './internal/plugin/hosts/plugins.js'
export type { Reported } from './internal/plugin/remarks.js'
export type { Remark, SourceMap, Transformed } from './internal/plugin/transformed.js'

/**
 * The plugin for Vite and Vitest. It also compiles the components of Vue and Svelte.
 *
 * @example
 * import { vite } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [vite()] }
 *
 * assert.strictEqual(config.plugins[0]?.name, 'unapply-ts')
 *
 * @category constructors
 * @since 0.2.0
 */
export const vite = (options?: PluginOptions): RollupPlugin => vitePlugin(options)

/**
 * The plugin for Rollup.
 *
 * @example
 * import { rollup } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [rollup({ include: 'src/**' })] }
 *
 * assert.strictEqual(config.plugins[0]?.name, 'unapply-ts')
 *
 * @category constructors
 * @since 0.2.0
 */
export const rollup = (options?: PluginOptions): RollupPlugin => rollupPlugin(options)

/**
 * The plugin for Rolldown and tsdown.
 *
 * @example
 * import { rolldown } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [rolldown()] }
 *
 * assert.strictEqual(config.plugins[0]?.name, 'unapply-ts')
 *
 * @category constructors
 * @since 0.3.0
 */
export const rolldown = (options?: PluginOptions): RollupPlugin => rollupPlugin(options)

/**
 * The plugin for esbuild. A file goes to one plugin only: the first in the list that loads it.
 *
 * @example
 * import { esbuild } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [esbuild({ report: true })] }
 *
 * assert.strictEqual(config.plugins[0]?.name, 'unapply-ts')
 *
 * @category constructors
 * @since 0.2.0
 */
export const esbuild = (options?: PluginOptions): EsbuildPlugin => esbuildPlugin(options)

/**
 * The plugin for Bun: for `Bun.build`, and for `Bun.plugin` in a file that is preloaded.
 *
 * @example
 * import { bun } from 'unapply-ts/Plugin'
 *
 * const config = { entrypoints: ['src/main.ts'], plugins: [bun()] }
 *
 * assert.strictEqual(config.plugins[0]?.name, 'unapply-ts')
 *
 * @category constructors
 * @since 0.3.0
 */
export const bun = (options?: PluginOptions): BunPlugin => bunPlugin(options)

/**
 * The plugin for webpack. It runs before the loaders.
 *
 * @example
 * import { webpack } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [webpack()] }
 *
 * assert.strictEqual(typeof config.plugins[0]?.apply, 'function')
 *
 * @category constructors
 * @since 0.2.0
 */
export const webpack = (options?: PluginOptions): WebpackPlugin => webpackPlugin(options)

/**
 * The plugin for Rspack. It runs before the loaders.
 *
 * @example
 * import { rspack } from 'unapply-ts/Plugin'
 *
 * const config = { plugins: [rspack()] }
 *
 * assert.strictEqual(typeof config.plugins[0]?.apply, 'function')
 *
 * @category constructors
 * @since 0.2.0
 */
export const rspack = (options?: PluginOptions): WebpackPlugin => webpackPlugin(options)

/**
 * Has Node compile the modules that it loads from now on, and turns on its source maps. Call it in a file that
 * `node --import` names. `unapply-ts/register` is such a file, with no options.
 *
 * @example
 * import { register } from 'unapply-ts/Plugin'
 *
 * const start = () => register({ include: 'src/**', report: true })
 *
 * assert.strictEqual(typeof start, 'function')
 *
 * @category constructors
 * @since 0.3.0
 */
export const register = (options?: PluginOptions): void => registerInNode(options)

/**
 * Compiles the matches in the text of one file. The extension of `filename` says whether it is TypeScript.
 *
 * @example
 * import { transform } from 'unapply-ts/Plugin'
 *
 * const { compiled, left } = transform(`import { is } from 'unapply-ts/Match'; export const isOne = is(1)`, 'one.js')
 *
 * assert.deepStrictEqual([compiled, left], [1, []])
 *
 * @category destructors
 * @since 0.2.0
 */
export const transform = (code: string, filename: string): Transformed => transformFile(code, filename)
