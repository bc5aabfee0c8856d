/** The layers round the router. Each changes the errors in the type, and the last match must cover those left. */
import { Status } from './enums.js'
import { M, pipe, RTE, TE } from './prelude.js'
import { one, type Reply, type Request, route } from './router.js'

export type Logger = { readonly log: (cause: unknown) => void }

type Crashed = { readonly _tag: 'Crashed'; readonly cause: unknown }
type Internal = { readonly _tag: 'Internal' }

const crashed = (cause: unknown): Crashed => ({ _tag: 'Crashed', cause })

/** A layer sees only lefts, so a throw or a rejection must become one. */
const catchThrows =
  <R, E, A>(effect: RTE.ReaderTaskEither<R, E, A>): RTE.ReaderTaskEither<R, E | Crashed, A> =>
  (env) =>
    TE.flattenW(TE.tryCatch(async () => TE.fromEither(await effect(env)()), crashed))

/** The cause goes to the log, and no later layer can show it to a client. */
const report = ({ cause }: Crashed) =>
  RTE.leftReaderIO(({ log }: Logger) => (): Internal => {
    log(cause)
    return { _tag: 'Internal' }
  })

const refuse = (status: Status, error: string, details?: object): Reply => ({ status, json: { error, ...details } })

export const respond = (request: Request) =>
  pipe(
    RTE.right(request),
    RTE.flatMap(route),
    // A client that lost a reply may ask again.
    RTE.recover(M.cases(M.tags({ AlreadyDone: ({ book }) => one(book) }))),
    catchThrows,
    RTE.recoverWith(M.cases(M.tags({ Crashed: report }))),
    RTE.mapLeft((error): Reply =>
      pipe(
        M.value(error),
        M.when({ _tag: 'NoRoute', allowed: [] }, () => refuse(Status.NotFound, 'No such path')),
        M.tags({
          NoRoute: ({ allowed }) => ({
            ...refuse(Status.MethodNotAllowed, 'Method not allowed'),
            headers: { allow: allowed.join(', ') }
          }),
          BadEscape: () => refuse(Status.BadRequest, 'The path has a malformed percent escape'),
          NotJson: () => refuse(Status.BadRequest, 'The body is not JSON in UTF-8'),
          BadFields: ({ faults }) => refuse(Status.BadRequest, 'The body is invalid', { faults }),
          TooLarge: ({ limit }) => refuse(Status.TooLarge, `The body is over ${limit} bytes`),
          NoSuchBook: ({ id }) => refuse(Status.NotFound, `No book has the id ${id}`),
          OnLoan: ({ book }) => refuse(Status.Conflict, `${book.title} is on loan`),
          Internal: () => refuse(Status.InternalError, 'Internal error')
        }),
        M.exhaustive
      )
    ),
    RTE.toUnion
  )
