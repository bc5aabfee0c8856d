/** A lending library in memory. It knows nothing of HTTP, and the type of each operation lists how it can fail. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import type * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as t from 'io-ts'

/** JSON can carry half of a surrogate pair, but no URL can. */
const Name = t.refinement(t.string, (text) => /^\P{Surrogate}+$/u.test(text), 'non-empty text')

export const NewBook = t.type({ title: Name, authors: t.array(Name, 'a list of names') }, 'a book')
export const NewLoan = t.type({ reader: Name }, 'a loan')

export interface Book extends t.TypeOf<typeof NewBook> {
  readonly id: number
  readonly reader: string | null
}

export interface NoSuchBook {
  readonly _tag: 'NoSuchBook'
  readonly id: number
}

export interface OnLoan {
  readonly _tag: 'OnLoan'
  readonly book: Book
}

export interface Library {
  readonly all: T.Task<ReadonlyArray<Book>>
  readonly by: (author: string) => T.Task<ReadonlyArray<Book>>
  readonly add: (book: t.TypeOf<typeof NewBook>) => T.Task<Book>
  readonly find: (id: number) => TE.TaskEither<NoSuchBook, Book>
  readonly lend: (id: number, reader: string) => TE.TaskEither<NoSuchBook | OnLoan, Book>
  readonly takeBack: (id: number) => TE.TaskEither<NoSuchBook, Book>
}

export const createLibrary = (): Library => {
  const books = new Map<number, Book>()

  const save = (book: Book): Book => {
    books.set(book.id, book)
    return book
  }

  const lookUp =
    (id: number): IOE.IOEither<NoSuchBook, Book> =>
    () =>
      pipe(books.get(id), E.fromNullable<NoSuchBook>({ _tag: 'NoSuchBook', id }))

  return {
    all: async () => [...books.values()],
    by: (author) => async () => [...books.values()].filter(({ authors }) => authors.includes(author)),
    add:
      ({ title, authors }) =>
      async () =>
        save({ id: books.size + 1, title, authors, reader: null }),
    find: (id) => TE.fromIOEither(lookUp(id)),
    // The check and the change are one synchronous step, so two readers cannot both get the book.
    lend: (id, reader) =>
      pipe(
        lookUp(id),
        IOE.filterOrElseW(
          (book) => book.reader === null,
          (book): OnLoan => ({ _tag: 'OnLoan', book })
        ),
        IOE.map((book) => save({ ...book, reader })),
        TE.fromIOEither
      ),
    takeBack: (id) =>
      pipe(
        lookUp(id),
        IOE.map((book) => save({ ...book, reader: null })),
        TE.fromIOEither
      )
  }
}
