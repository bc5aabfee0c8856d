/**
 * The plugin as a loader, for Turbopack and for a rule of webpack or Rspack. It takes the options of every plugin.
 *
 * @since 0.3.0
 */
import { type LoaderContext, runLoader } from './internal/plugin/hosts/loader.js'

/**
 * Has the host pass bytes, so that a file which is imported as an asset stays as it is.
 *
 * @category configuration
 * @since 0.3.0
 */
export const raw: boolean = true

/**
 * The loader. A configuration names it, and the host calls it.
 *
 * @example
 * const rule = { test: /\.[jt]sx?$/, enforce: 'pre', loader: 'unapply-ts/loader', options: { report: true } }
 *
 * assert.ok(rule.test.test('page.tsx'))
 *
 * @category constructors
 * @since 0.3.0
 */
export default function loader(this: unknown, bytes: Uint8Array, map?: unknown, meta?: unknown): void {
  // Each of the hosts calls a loader on such a context.
  runLoader(this as LoaderContext, bytes, map, meta)
}
