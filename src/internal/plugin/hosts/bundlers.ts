/** The transform as a plugin of each bundler. No type of a tool may show in an export: users may not have the tool. */
import { extname } from 'node:path'
import type { Loader } from 'esbuild'
import type { UnpluginOptions } from 'unplugin'
import { peer } from '../peers.js'
import { type Reported, reportOf, showRemark } from '../remarks.js'
import { OUR_IMPORT, transformFile } from '../transform.js'

/**
 * Globs, which start at the working directory, or regular expressions for the full path.
 *
 * @category model
 * @since 0.2.0
 */
export type FileFilter = string | RegExp | ReadonlyArray<string | RegExp>

/**
 * The options of every plugin.
 *
 * @category model
 * @since 0.2.0
 */
export interface PluginOptions {
  /** The files to compile. By default, those of JavaScript, TypeScript, JSX and TSX. */
  readonly include?: FileFilter | undefined
  /** The files to skip even if they are included. By default, those under `node_modules`. */
  readonly exclude?: FileFilter | undefined
  /** `true` prints what was not compiled to standard error, and a function is called with each remark. */
  readonly report?: boolean | ((remark: Reported) => void) | undefined
}

/**
 * A plugin for Vite or Rollup.
 *
 * @category model
 * @since 0.2.0
 */
export interface RollupPlugin {
  readonly name: string
}

/**
 * A plugin for esbuild.
 *
 * @category model
 * @since 0.2.0
 */
export interface EsbuildPlugin {
  readonly name: string
  setup(build: unknown): void | Promise<void>
}

/**
 * A plugin for webpack or Rspack.
 *
 * @category model
 * @since 0.2.0
 */
export interface WebpackPlugin {
  apply(compiler: unknown): void
}

interface Bundlers {
  readonly vite: () => RollupPlugin
  readonly rollup: () => RollupPlugin
  readonly esbuild: () => EsbuildPlugin
  readonly webpack: () => WebpackPlugin
  readonly rspack: () => WebpackPlugin
}

const SCRIPTS = /\.[cm]?[jt]sx?(?:\?|$)/
const DEPENDENCIES = /[\\/]node_modules[\\/]/

const printRemark = (remark: Reported): void => console.warn(`unapply-ts: ${showRemark(remark)}`)

/** unplugin goes by the extension alone, which would undo a setting such as `loader: { '.js': 'jsx' }`. */
const keepingLoaders = (): NonNullable<UnpluginOptions['esbuild']> => {
  let loaders: Readonly<Record<string, Loader>> | undefined
  return {
    config: ({ loader }) => void (loaders = loader),
    loader: (_, id) => loaders?.[extname(id)] ?? (/\.[cm]?(ts|[jt]sx)$/.exec(id)?.[1] as Loader | undefined) ?? 'js'
  }
}

export const bundlersWith = ({ include = SCRIPTS, exclude = DEPENDENCIES, report }: PluginOptions = {}): Bundlers => {
  const { createUnplugin } = peer('unplugin')
  // A missing tool stops the configuration, rather than the first file with a match.
  peer('oxc-parser')
  peer('magic-string')
  return createUnplugin<undefined, false>((_, { framework }) => ({
    name: 'unapply-ts',
    enforce: 'pre',
    esbuild: keepingLoaders(),
    transform: {
      // Rollup does not know `enforce`.
      ...(framework === 'rollup' && { order: 'pre' }),
      filter: { id: { include: [include].flat(), exclude: [exclude].flat() }, code: OUR_IMPORT },
      handler: (source, id) => {
        const result = transformFile(source, id)
        if (report) for (const remark of reportOf(result)) (report === true ? printRemark : report)(remark)
        return result.map && { code: result.code, map: result.map }
      }
    }
  }))
}
