/** What users see of each plugin. No type of a tool may show here: users may not have the tool. */

/**
 * A plugin for Vite, Rollup or Rolldown.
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
 * A plugin for Bun.
 *
 * @category model
 * @since 0.3.0
 */
export interface BunPlugin {
  readonly name: string
  setup(build: unknown): void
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

/** A plugin for Babel. */
export interface BabelPlugin {
  readonly name: string
}
