/** What each workload adds to a bundle, beside the same code by hand. Run it in the package's root. */
import { gzipSync } from 'node:zlib'
import { build, type Plugin } from 'esbuild'
import { esbuild as unapply } from 'unapply-ts/Plugin'
import { type Row, ROWS } from './rows.js'

/** In gzipped bytes, for every workload but that of the extractor, which brings its own code. */
export const ADDED_BUDGET = 1000

const gzippedSizeOf = async (row: Row, file: string, plugins: Array<Plugin> = []): Promise<number> => {
  const contents = `import { ${row} } from './${file}.ts'; globalThis.kept = ${row}`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'test/bench/workloads/modules' },
    // Without the `paths` of tsconfig.json, the package is found through its own `exports`, as built.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins
  })
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length
}

export const addedBy = async (row: Row) => {
  const byHand = await gzippedSizeOf(row, 'byHand')
  return {
    compiled: (await gzippedSizeOf(row, ROWS[row].file, [unapply()])) - byHand,
    plain: (await gzippedSizeOf(row, ROWS[row].file)) - byHand,
    tsPattern: (await gzippedSizeOf(row, 'withTsPattern')) - byHand
  }
}
