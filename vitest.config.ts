import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^unapply-ts$/, replacement: `${src}/index.ts` },
      { find: /^unapply-ts\/compiled$/, replacement: `${src}/internal/plugin/support.ts` },
      { find: /^unapply-ts\/(\w+)$/, replacement: `${src}/$1.ts` }
    ]
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/package/browser/**', '**/node_modules/**'],
    testTimeout: 120_000,
    coverage: { include: ['src'] }
  }
})
