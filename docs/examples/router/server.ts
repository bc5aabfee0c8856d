/** Puts a router on `node:http`. */
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { pipe } from 'fp-ts/function'
import * as TE from 'fp-ts/TaskEither'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { createLibrary } from './library.js'
import type { Reply } from './replies.js'
import { createRouter } from './router.js'

const withoutQuery = pipe(
  M.on<string>(),
  M.when(P.template`${P.bind('path')}?${P._}`, ({ path }) => path),
  M.otherwise((path) => path)
)

const crashed = (error: unknown): Reply => {
  console.error(error)
  return { status: 500, json: { error: 'Internal error' } }
}

/** Port 0 picks a free one. */
export const serve = async ({ port = 0, host = '127.0.0.1', library = createLibrary() } = {}): Promise<Server> => {
  const route = createRouter(library)
  const server = createServer(async (incoming, outgoing) => {
    const request = { method: incoming.method ?? '', path: withoutQuery(incoming.url ?? ''), body: incoming }
    const { status, headers, json } = await TE.toUnion(TE.tryCatch(() => route(request)(), crashed))()
    outgoing.writeHead(status, { 'content-type': 'application/json', ...headers }).end(`${JSON.stringify(json)}\n`)
  })
  await once(server.listen(port, host), 'listening')
  return server
}

export const originOf = (server: Server): string => {
  const { address, port } = pipe(server.address(), M.extract({ address: P.bind('address'), port: P.bind('port') }))
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}`
}
