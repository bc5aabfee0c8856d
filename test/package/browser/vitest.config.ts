import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { include: ['test/package/browser/*.test.ts'], testTimeout: 120_000 } })
