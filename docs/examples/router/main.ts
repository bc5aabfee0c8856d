/** Serves an empty library on 127.0.0.1: `npx tsx docs/examples/router/main.ts [port]`. */
import { Books } from './routes.js'
import { originOf, serve } from './server.js'

try {
  const server = await serve({ port: Number(process.argv[2] ?? 8080) })
  console.log(`Listening at ${originOf(server)}${Books.reverseGet({})}`)
} catch (error) {
  console.error(`Cannot listen: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
}
