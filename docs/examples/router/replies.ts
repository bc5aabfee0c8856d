/** Everything that the server says: books with their links, and one reply for each way to fail. */
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { BodyError } from './body.js'
import type { Book, NoSuchBook, OnLoan } from './library.js'
import * as Route from './routes.js'

export interface Reply {
  readonly status: number
  readonly json: unknown
  readonly headers?: Readonly<Record<string, string>>
}

const withLinks = (book: Book) => ({
  ...book,
  links: {
    self: Route.Book.reverseGet(book),
    loan: Route.Loan.reverseGet(book),
    authors: book.authors.map((name) => Route.Author.reverseGet({ name }))
  }
})

export const one = (book: Book): Reply => ({ status: 200, json: withLinks(book) })

export const many = (books: ReadonlyArray<Book>): Reply => ({ status: 200, json: books.map(withLinks) })

export const created = (book: Book): Reply => ({
  status: 201,
  json: withLinks(book),
  headers: { location: Route.Book.reverseGet(book) }
})

export type Unrouted =
  | { readonly _tag: 'BadEscape' }
  /** `allowed` holds the methods that the path does have. */
  | { readonly _tag: 'NoRoute'; readonly allowed: ReadonlyArray<string> }

export type Failure = Unrouted | BodyError | NoSuchBook | OnLoan

const refuse = (status: number, error: string, details?: object): Reply => ({ status, json: { error, ...details } })

/** A handler with a new kind of error does not compile until it has a case here. */
export const explain = pipe(
  M.on<Failure>(),
  M.returns<Reply>(),
  M.when({ _tag: 'NoRoute', allowed: [] }, () => refuse(404, 'No such path')),
  M.when({ _tag: 'NoRoute', allowed: P.bind('methods') }, ({ methods }) => ({
    ...refuse(405, 'Method not allowed'),
    headers: { allow: methods.join(', ') }
  })),
  M.tags({
    BadEscape: () => refuse(400, 'The path has a malformed percent escape'),
    NotJson: () => refuse(400, 'The body is not JSON in UTF-8'),
    BadFields: ({ faults }) => refuse(400, 'The body is invalid', { faults }),
    TooLarge: ({ limit }) => refuse(413, `The body is over ${limit} bytes`),
    NoSuchBook: ({ id }) => refuse(404, `No book has the id ${id}`),
    OnLoan: ({ book }) => refuse(409, `${book.title} is on loan`)
  }),
  M.exhaustive
)
