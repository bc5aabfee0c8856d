/** Serves an empty library on 127.0.0.1: `npx tsx docs/examples/service/main.ts [port]`. */
import { BooksPath } from './routes.js'
import { originOf, serve } from './server.js'

try {
  const env = { books: new Map(), now: () => new Date(), log: console.error }
  const server = await serve(env, Number(process.argv[2] ?? 8080))
  console.log(`Listening at ${originOf(server)}${BooksPath.reverseGet({})}`)
} catch (error) {
  console.error(`Cannot listen: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
}
