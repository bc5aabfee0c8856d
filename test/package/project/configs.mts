// Only compiled: each plugin fits where its bundler wants one, and not where another does.
import type { Configuration as Rspack } from '@rspack/core'
import type { BuildOptions } from 'esbuild'
import type { RollupOptions } from 'rollup'
import { esbuild, rollup, rspack, vite, webpack } from 'unapply-ts/Plugin'
import type { UserConfig } from 'vite'
import type { Configuration as Webpack } from 'webpack'

export const configs: [UserConfig, RollupOptions, BuildOptions, Webpack, Rspack] = [
  { plugins: [vite()] },
  { plugins: [rollup()] },
  { plugins: [esbuild()] },
  { plugins: [webpack()] },
  { plugins: [rspack()] }
]

// @ts-expect-error
export const mistaken: BuildOptions = { plugins: [vite()] }
