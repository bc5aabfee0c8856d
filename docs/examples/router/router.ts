/** The routing table is a partial function. So it can be asked what it would accept, which tells 405 from 404. */
import { METHODS } from 'node:http'
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Body, decodeBody } from './body.js'
import { type Library, NewBook, NewLoan } from './library.js'
import { created, explain, type Failure, many, one, type Reply, type Unrouted } from './replies.js'
import { Author, Book, Books, Loan, percentDecoded } from './routes.js'

export interface Request {
  readonly method: string
  readonly path: string
  readonly body: Body
}

const GET = P.or('GET', 'HEAD')
const id = P.bind('id')

const catalogue = (library: Library) =>
  pipe(
    M.on<Request>(),
    M.when({ method: GET, path: Books() }, () => pipe(TE.fromTask(library.all), TE.map(many))),
    M.when({ method: GET, path: Book({ id }) }, ({ id }) => pipe(library.find(id), TE.map(one))),
    M.when({ method: GET, path: Author({ name: P.bind('name') }) }, ({ name }) =>
      pipe(TE.fromTask(library.by(name)), TE.map(many))
    ),
    M.when({ method: 'POST', path: Books() }, ({ body }) =>
      pipe(decodeBody(NewBook, body), TE.flatMapTask(library.add), TE.map(created))
    )
  )

const loans = (library: Library) =>
  pipe(
    M.on<Request>(),
    M.when({ method: 'POST', path: Loan({ id }) }, ({ id }, { body }) =>
      pipe(
        decodeBody(NewLoan, body),
        TE.flatMap(({ reader }) => library.lend(id, reader)),
        TE.map(one)
      )
    ),
    M.when({ method: 'DELETE', path: Loan({ id }) }, ({ id }) => pipe(library.takeBack(id), TE.map(one)))
  )

export const createRouter = (library: Library): ((request: Request) => T.Task<Reply>) => {
  const table = pipe(catalogue(library), M.orElse(loans(library)))
  const accepts = PF.isDefinedAt(table)

  const unrouted = (request: Request): Unrouted =>
    O.isNone(percentDecoded(request.path))
      ? { _tag: 'BadEscape' }
      : { _tag: 'NoRoute', allowed: METHODS.filter((method) => accepts({ ...request, method })) }

  const handle: (request: Request) => TE.TaskEither<Failure, Reply> = pipe(
    table,
    M.otherwise((request) => TE.left(unrouted(request)))
  )

  return flow(handle, TE.mapLeft(explain), TE.toUnion)
}
