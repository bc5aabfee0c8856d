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
  // The cast is safe: webpack, Rspack and Turbopack all pass such a context as `this`.
  runLoader(this as LoaderContext, bytes, map, meta)
}

// With `raw` the host passes bytes rather than text, so that a file which is imported as an asset stays as it is.
Object.assign(loader, { raw: true })

export = loader
