/** Puts the service on `node:http`, on the loopback address. */
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { Clock, Store } from './library.js'
import { M, P, pipe } from './prelude.js'
import { type Logger, respond } from './service.js'

/** Port 0 picks a free one. */
export const serve = async (env: Store & Clock & Logger, port = 0): Promise<Server> => {
  const server = createServer(async (incoming, outgoing) => {
    const [path = ''] = (incoming.url ?? '').split('?')
    const { status, headers, json } = await respond({ method: incoming.method ?? '', path, body: incoming })(env)()
    outgoing.writeHead(status, { 'content-type': 'application/json', ...headers }).end(`${JSON.stringify(json)}\n`)
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return server
}

export const originOf = (server: Server): string => {
  const { address, port } = pipe(server.address(), M.extract({ address: P.bind('address'), port: P.bind('port') }))
  return `http://${address}:${port}`
}
