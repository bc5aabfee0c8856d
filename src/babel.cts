import { babelPlugin } from './internal/plugin/hosts/babel.js'
import type { PluginOptions } from './internal/plugin/hosts/options.js'
import type { BabelPlugin } from './internal/plugin/hosts/plugins.js'

/**
 * The plugin for Babel, and so for Jest, Metro and Expo.
 *
 * @example
 * module.exports = { plugins: [['unapply-ts/babel', { report: true }]] }
 *
 * @category constructors
 * @since 0.3.0
 */
const babel = (_api: unknown, options?: PluginOptions): BabelPlugin => babelPlugin(options)

export = babel
