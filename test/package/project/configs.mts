// Only compiled: each plugin fits where its bundler wants one, and not where another does.
import type { Configuration as Rspack } from '@rspack/core'
import type { BuildOptions } from 'esbuild'
import type { RolldownOptions } from 'rolldown'
import type { RollupOptions } from 'rollup'
import { esbuild, rolldown, rollup, rspack, vite, webpack } from 'unapply-ts/Plugin'
import type { UserConfig } from 'vite'
import type { Configuration as Webpack } from 'webpack'

export const configs: [UserConfig, RollupOptions, RolldownOptions, BuildOptions, Webpack, Rspack] = [
  { plugins: [vite()] },
  { plugins: [rollup()] },
  { plugins: [rolldown()] },
  { plugins: [esbuild()] },
  { plugins: [webpack()] },
  { plugins: [rspack()] }
]

// @ts-expect-error
export const mistaken: BuildOptions = { plugins: [vite()] }
