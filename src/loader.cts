import { type LoaderContext, runLoader } from './internal/plugin/hosts/loader.js'

/**
 * The plugin as a loader, for Turbopack and for a rule of webpack or Rspack. It takes the options of every plugin.
 *
 * @example
 * const rule = { test: /\.[jt]sx?$/, enforce: 'pre', loader: 'unapply-ts/loader', options: { report: true } }
 *
 * @category constructors
 * @since 0.3.0
 */
function loader(this: unknown, bytes: Uint8Array, map?: unknown, meta?: unknown): void {
  // Each of the hosts calls a loader on such a context.
  runLoader(this as LoaderContext, bytes, map, meta)
}

// The host then passes bytes, so that a file which is imported as an asset stays as it is.
Object.assign(loader, { raw: true })

export = loader
