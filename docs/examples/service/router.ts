/** The routing table is a partial function. So it can be asked what it would accept, which tells 405 from 404. */
import { METHODS } from 'node:http'
import * as PF from 'unapply-ts/PartialFunction'
import { type Body, decodeBody } from './body.js'
import { Method, Status } from './enums.js'
import * as L from './library.js'
import { hasBadEscape } from './predicates.js'
import { M, P, pipe, RTE } from './prelude.js'
import { AuthorPath, BookPath, BooksPath, LoanPath } from './routes.js'

export type Request = { readonly method: string; readonly path: string; readonly body: Body }
export type Reply = { readonly status: Status; readonly json: unknown; readonly headers?: Record<string, string> }

/** `allowed` holds the methods that the path does have. */
type Unrouted = { readonly _tag: 'BadEscape' } | { readonly _tag: 'NoRoute'; readonly allowed: ReadonlyArray<string> }

const withLinks = (book: L.Book) => ({
  ...book,
  links: {
    self: BookPath.reverseGet(book),
    loan: LoanPath.reverseGet(book),
    authors: book.authors.map((name) => AuthorPath.reverseGet({ name }))
  }
})

export const one = (book: L.Book): Reply => ({ status: Status.Ok, json: withLinks(book) })
const many = (books: ReadonlyArray<L.Book>): Reply => ({ status: Status.Ok, json: books.map(withLinks) })
const created = (book: L.Book): Reply => ({
  ...one(book),
  status: Status.Created,
  headers: { location: BookPath.reverseGet(book) }
})

const GET = P.or(Method.Get, Method.Head)
const id = P.bind('id')

const table = pipe(
  M.on<Request>(),
  M.unify,
  M.when({ method: GET, path: BooksPath() }, () => pipe(L.all, RTE.map(many))),
  M.when({ method: GET, path: BookPath({ id }) }, ({ id }) => pipe(L.find(id), RTE.map(one))),
  M.when({ method: GET, path: AuthorPath({ name: P.bind('name') }) }, ({ name }) => pipe(L.by(name), RTE.map(many))),
  M.when({ method: Method.Post, path: BooksPath() }, ({ body }) =>
    pipe(decodeBody(L.NewBook, body), RTE.flatMap(L.add), RTE.map(created))
  ),
  M.when({ method: Method.Post, path: LoanPath({ id }) }, ({ id }, { body }) =>
    pipe(
      decodeBody(L.NewLoan, body),
      RTE.flatMap(({ reader }) => L.lend(id, reader)),
      RTE.map(one)
    )
  ),
  M.when({ method: Method.Delete, path: LoanPath({ id }) }, ({ id }) => pipe(L.takeBack(id), RTE.map(one)))
)

const accepts = PF.isDefinedAt(table)

const unrouted = (request: Request): Unrouted =>
  pipe(
    M.value(request),
    M.returns<Unrouted>(),
    M.when({ path: hasBadEscape }, () => ({ _tag: 'BadEscape' })),
    M.otherwise(() => ({ _tag: 'NoRoute', allowed: METHODS.filter((method) => accepts({ ...request, method })) }))
  )

export const route = pipe(
  table,
  M.otherwise((request) => RTE.left(unrouted(request)))
)
