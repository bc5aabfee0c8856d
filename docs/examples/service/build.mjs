// Bundles the service with the plugin: `node docs/examples/service/build.mjs OUTFILE`. It prints the remarks.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { esbuild as unapply } from 'unapply-ts/Plugin'

await build({
  entryPoints: [fileURLToPath(new URL('main.ts', import.meta.url))],
  outfile: process.argv[2] ?? 'service.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  plugins: [unapply({ report: true })]
})
