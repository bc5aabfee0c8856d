/**
 * The plugin for Babel, and so for Jest, Metro and Expo.
 *
 * @since 0.3.0
 */
import { babelPlugin } from './internal/plugin/hosts/babel.js'
import type { PluginOptions } from './internal/plugin/hosts/options.js'
import type { BabelPlugin } from './internal/plugin/hosts/plugins.js'

export type { BabelPlugin } from './internal/plugin/hosts/plugins.js'

/**
 * Name it in `plugins`, as `'unapply-ts/babel'` or, with options, as `['unapply-ts/babel', { report: true }]`.
 *
 * @example
 * import unapply from 'unapply-ts/babel'
 *
 * const config = { plugins: [[unapply, { include: 'src/**' }]] }
 *
 * assert.strictEqual(config.plugins.length, 1)
 *
 * @category constructors
 * @since 0.3.0
 */
export default function babel(_api: unknown, options?: PluginOptions): BabelPlugin {
  return babelPlugin(options)
}
