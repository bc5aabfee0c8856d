/**
 * Compiles matches when a program is built. Each function needs the optional peers `unplugin`, `oxc-parser` and
 * `magic-string`, or some of them, and says so if one is missing.
 *
 * @since 0.2.0
 */
import {
  bundlersWith,
  type EsbuildPlugin,
  type PluginOptions,
  type RollupPlugin,
  type WebpackPlugin
} from './internal/plugin/hosts/bundlers.js'
import { type Transformed, transformFile } from './internal/plugin/transform.js'

export type {
  EsbuildPlugin,
  FileFilter,
  PluginOptions,
  RollupPlugin,
  WebpackPlugin
} from './internal/plugin/hosts/bundlers.js'
export type { Reported } from './internal/plugin/remarks.js'
export type { Remark, SourceMap, Transformed } from './internal/plugin/transform.js'

/**
 * The plugin for Vite and Vitest.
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
export const vite = (options?: PluginOptions): RollupPlugin => bundlersWith(options).vite()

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
export const rollup = (options?: PluginOptions): RollupPlugin => bundlersWith(options).rollup()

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
export const esbuild = (options?: PluginOptions): EsbuildPlugin => bundlersWith(options).esbuild()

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
export const webpack = (options?: PluginOptions): WebpackPlugin => bundlersWith(options).webpack()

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
export const rspack = (options?: PluginOptions): WebpackPlugin => bundlersWith(options).rspack()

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
