import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

// As built, since a configuration cannot load the source.
const plugin = createRequire(import.meta.url)('unapply-ts/Plugin')

/** Trials of other libraries, which only an upgrade of one can change. `npm test` leaves them out. */
const PEERS = 'test/examples/comparison.test.ts'

export default defineConfig({
  resolve: {
    alias: [
      { find: /^unapply-ts$/, replacement: `${src}/index.ts` },
      { find: /^unapply-ts\/compiled$/, replacement: `${src}/internal/plugin/helpers/all.ts` },
      { find: /^unapply-ts\/(\w+)$/, replacement: `${src}/$1.ts` }
    ]
  },
  test: {
    testTimeout: 120_000,
    // By default one core is spared, which on two cores is half of them.
    maxWorkers: '100%',
    coverage: { include: ['src'] },
    projects: [
      {
        extends: true,
        test: { name: 'plain', include: ['test/**/*.test.ts'], exclude: ['test/package/browser/**', PEERS] }
      },
      { extends: true, test: { name: 'peers', include: [PEERS] } },
      // The manual's examples and the example programs must give the same output when they are compiled.
      {
        extends: true,
        plugins: [plugin.vite({ include: /\/(docs\/examples|test\/generated)\// })],
        test: {
          name: 'compiled',
          include: ['test/examples/{docs,generic,linter,service,simplifier,xml-examples}.test.ts'],
          provide: { isCompiled: true }
        }
      }
    ]
  }
})
