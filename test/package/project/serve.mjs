// Vite's development server reloads the page when it meets a package that its first scan did not find.
import { deepStrictEqual, match } from 'node:assert'
import { vite as unapply } from 'unapply-ts/Plugin'
import { createServer } from 'vite'

const server = await createServer({
  configFile: false,
  logLevel: 'error',
  plugins: [unapply()],
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { entries: 'src/main.ts', force: true }
})
const { depsOptimizer } = server.environments.client
const packages = () => Object.keys({ ...depsOptimizer.metadata.optimized, ...depsOptimizer.metadata.discovered }).sort()

await depsOptimizer.scanProcessing
const scanned = packages()
const { code } = await server.transformRequest('/src/shapes.ts')
match(code, /deps\/unapply-ts_compiled/)
deepStrictEqual(packages(), scanned)
await server.close()
