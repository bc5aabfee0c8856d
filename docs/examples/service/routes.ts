/** Each route is written once. Called in a pattern it parses a path, and its `reverseGet` prints one. */
import * as S from 'fp-ts/string'
import { NumberFromString } from 'io-ts-types'
import * as X from 'unapply-ts/Extractor'
import { O, P, pipe } from './prelude.js'

/** `canonical` leaves a book one address: `7`, and not also `007` or `0x7`. */
const Id = pipe(X.fromCodec(NumberFromString), X.canonical(S.Eq))

export const percentDecoded = O.tryCatchK(decodeURIComponent)

/** Text within one segment. It prints no `/` or `?`, so a link cannot spill into another route. */
const Text = X.fromPrism({
  getOption: (segment: string) => (segment.includes('/') ? O.none : percentDecoded(segment)),
  reverseGet: (text: string) => encodeURIComponent(text)
})

const path = X.fromPattern<string>()

export const BooksPath = path('/books')
export const BookPath = path(P.template`/books/${Id(P.bind('id'))}`)
export const LoanPath = path(P.template`/books/${Id(P.bind('id'))}/loan`)
// Without the `~`, clients would resolve the names `.` and `..` away, even if they were escaped.
export const AuthorPath = path(P.template`/authors/~${Text(P.bind('name'))}`)
