/** The layers round the router. Each changes the errors in the type, and the last match must cover those left. */
import { pipe } from 'fp-ts/function'
import * as TE from 'fp-ts/TaskEither'
import * as M from 'unapply-ts/Match'
import * as RTE from 'unapply-ts/ReaderTaskEither'
import type { AlreadyDone } from './library.js'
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

/** A client that lost a reply may ask again. */
const repeat = ({ book }: AlreadyDone) => one(book)

const allowRepeats = RTE.recover(pipe(M.on<AlreadyDone>(), M.tags({ AlreadyDone: repeat })))

/** The cause goes to the log, and no later layer can show it to a client. */
const report = ({ cause }: Crashed) =>
  RTE.leftReaderIO(({ log }: Logger) => (): Internal => {
    log(cause)
    return { _tag: 'Internal' }
  })

const logCrashes = RTE.recoverWith(pipe(M.on<Crashed>(), M.tags({ Crashed: report })))

const refuse = (status: number, error: string, details?: object): Reply => ({ status, json: { error, ...details } })

export const respond = (request: Request) =>
  pipe(
    RTE.right(request),
    RTE.flatMap(route),
    allowRepeats,
    catchThrows,
    logCrashes,
    RTE.mapLeft((error): Reply =>
      pipe(
        M.value(error),
        M.when({ _tag: 'NoRoute', allowed: [] }, () => refuse(404, 'No such path')),
        M.tags({
          NoRoute: ({ allowed }) => ({ ...refuse(405, 'Method not allowed'), headers: { allow: allowed.join(', ') } }),
          BadEscape: () => refuse(400, 'The path has a malformed percent escape'),
          NotJson: () => refuse(400, 'The body is not JSON in UTF-8'),
          BadFields: ({ faults }) => refuse(400, 'The body is invalid', { faults }),
          TooLarge: ({ limit }) => refuse(413, `The body is over ${limit} bytes`),
          NoSuchBook: ({ id }) => refuse(404, `No book has the id ${id}`),
          OnLoan: ({ book }) => refuse(409, `${book.title} is on loan`),
          Internal: () => refuse(500, 'Internal error')
        }),
        M.exhaustive
      )
    ),
    RTE.toUnion
  )
