// `node build.mjs NAME` bundles src/main.ts, with all that it imports, into out/NAME/main.cjs.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { promisify } from 'node:util'
import { build, transform } from 'esbuild'
import * as unapply from 'unapply-ts/Plugin'

const name = process.argv[2]
const [entry, outfile] = [resolve('src/main.ts'), resolve('out', name, 'main.cjs')]

const withEsbuild = (plugins, conditions) =>
  build({ entryPoints: [entry], outfile, bundle: true, format: 'cjs', sourcemap: true, plugins, conditions })

const withWebpack = async (bundler, plugin, use) => {
  const stats = await promisify(bundler)({
    mode: 'production',
    target: 'node',
    devtool: 'source-map',
    entry,
    output: { path: dirname(outfile), filename: 'main.cjs' },
    optimization: { minimize: false },
    module: { rules: [{ test: /\.ts$/, use }] },
    plugins: [plugin]
  })
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString())
}

/** Rollup by itself neither finds packages nor strips types. */
const basics = {
  name: 'basics',
  resolveId: (id, importer = entry) => {
    if (id.startsWith('.') || id === entry) return null
    const path = createRequire(importer).resolve(id)
    return { id: path.replace(/(?<=(?:dist|-ts)[\\/])lib\b/, 'es6'), moduleSideEffects: false }
  },
  transform: (code, id) =>
    id.endsWith('.ts') ? transform(code, { loader: 'ts', sourcemap: true, sourcefile: id }) : null
}

const BUILDS = {
  plain: () => withEsbuild([]),
  workers: () => withEsbuild([], ['workerd', 'worker', 'browser']),
  esbuild: () => withEsbuild([unapply.esbuild()]),
  vite: async () =>
    (await import('vite')).build({
      logLevel: 'error',
      plugins: [unapply.vite()],
      build: {
        lib: { entry, formats: ['cjs'], fileName: () => 'main.cjs' },
        outDir: dirname(outfile),
        sourcemap: true
      }
    }),
  rollup: async () => {
    const bundle = await (await import('rollup')).rollup({ input: entry, plugins: [basics, unapply.rollup()] })
    await bundle.write({ file: outfile, format: 'cjs', sourcemap: true })
  },
  rolldown: async () =>
    (await import('rolldown')).build({
      input: entry,
      plugins: [unapply.rolldown()],
      output: { file: outfile, format: 'cjs', sourcemap: true }
    }),
  webpack: async () => withWebpack((await import('webpack')).default, unapply.webpack(), resolve('loader.cjs')),
  rspack: async () =>
    withWebpack((await import('@rspack/core')).rspack, unapply.rspack(), {
      loader: 'builtin:swc-loader',
      options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }
    })
}

await BUILDS[name]()
