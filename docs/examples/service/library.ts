/** A lending library that knows nothing of HTTP. What each operation needs, and how it can fail, is inferred. */
import * as RA from 'fp-ts/ReadonlyArray'
import * as t from 'io-ts'
import { isName } from './predicates.js'
import { E, M, pipe, RTE } from './prelude.js'

const Name = t.refinement(t.string, isName, 'non-empty text')

export const NewBook = t.type({ title: Name, authors: t.array(Name, 'a list of names') }, 'a book')
export const NewLoan = t.type({ reader: Name }, 'a loan')

export interface Book extends t.TypeOf<typeof NewBook> {
  readonly id: number
  readonly loan: { readonly reader: string; readonly since: Date } | null
}

export type Store = { readonly books: Map<number, Book> }
export type Clock = { readonly now: () => Date }

type NoSuchBook = { readonly _tag: 'NoSuchBook'; readonly id: number }
type OnLoan = { readonly _tag: 'OnLoan'; readonly book: Book }
export type AlreadyDone = { readonly _tag: 'AlreadyDone'; readonly book: Book }

const save = (store: Store) => (book: Book) => {
  store.books.set(book.id, book)
  return book
}

const lookUp = ({ books }: Store, id: number) => E.fromNullable<NoSuchBook>({ _tag: 'NoSuchBook', id })(books.get(id))

/** The check and the change are one synchronous step, so two readers cannot both get a book. */
const update = <Refusal>(id: number, change: (book: Book) => E.Either<Refusal, Book>) =>
  RTE.asksReaderTaskEither((store: Store) =>
    RTE.fromIOEither(() => pipe(lookUp(store, id), E.flatMap(change), E.map(save(store))))
  )

export const all = RTE.rightReaderIO((store: Store) => () => [...store.books.values()])

export const by = (author: string) => pipe(all, RTE.map(RA.filter(({ authors }) => authors.includes(author))))

export const find = (id: number) => RTE.asksReaderTaskEither((store: Store) => RTE.fromEither(lookUp(store, id)))

export const add = ({ title, authors }: t.TypeOf<typeof NewBook>) =>
  RTE.rightReaderIO((store: Store) => () => save(store)({ id: store.books.size + 1, title, authors, loan: null }))

export const lend = (id: number, reader: string) =>
  pipe(
    RTE.rightReaderIO(({ now }: Clock) => now),
    RTE.flatMap((since) =>
      update(id, (book) =>
        pipe(
          M.value(book.loan),
          M.unify,
          M.when(null, () => E.right({ ...book, loan: { reader, since } })),
          M.when({ reader }, () => E.left<AlreadyDone>({ _tag: 'AlreadyDone', book })),
          M.otherwise(() => E.left<OnLoan>({ _tag: 'OnLoan', book }))
        )
      )
    )
  )

export const takeBack = (id: number) =>
  update(id, (book) =>
    pipe(
      M.value(book.loan),
      M.unify,
      M.when(null, () => E.left<AlreadyDone>({ _tag: 'AlreadyDone', book })),
      M.otherwise(() => E.right({ ...book, loan: null }))
    )
  )
