/** From the bytes of a file to its records, or to one line that says why there are none. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as Json from 'unapply-ts/Json'

/** A record, and the words by which a refusal points to it. */
export interface Located {
  readonly place: string
  readonly json: Json.Json
}

type Records = E.Either<string, ReadonlyArray<Located>>

const decode = (bytes: Uint8Array): E.Either<string, string> =>
  E.tryCatch(
    () => new TextDecoder('utf-8', { fatal: true }).decode(bytes),
    () => 'Not valid UTF-8: save the file as UTF-8'
  )

const refusal = (line: number, { column, reason }: Json.ParseError): string =>
  `line ${line}, column ${column}: ${reason}`

interface Line {
  readonly number: number
  readonly text: string
}

const filledLines = (text: string): ReadonlyArray<Line> =>
  text.split(/\r\n?|\n/).flatMap((line, index) => (line.trim() === '' ? [] : [{ number: index + 1, text: line }]))

const parseLine = ({ number, text }: Line): E.Either<string, Json.Json> =>
  E.mapLeft((error: Json.ParseError) => refusal(number, error))(Json.parse(text))

/** With one record a line, the first line is whole or, if that is the broken one, each line opens a record. */
const isJsonLines = (lines: ReadonlyArray<Line>): boolean =>
  lines.slice(0, 1).map(parseLine).every(E.isRight) || lines.every(({ text }) => text.trimStart().startsWith('{'))

const located = ({ number }: Line, index: number, json: Json.Json): Located => ({
  place: `line ${number}, record ${index + 1}`,
  json
})

const parseLines = E.traverseArrayWithIndex((index, line: Line) =>
  pipe(
    parseLine(line),
    E.map((json) => located(line, index, json))
  )
)

const numbered = (records: ReadonlyArray<Json.Json>): Records =>
  E.right(records.map((json, index) => ({ place: `record ${index + 1}`, json })))

const asDocument = (text: string, json: Json.Json): Records => {
  if (Array.isArray(json)) return numbered(json)
  const lines = filledLines(text)
  return lines.length === 1 ? E.right(lines.map((line, index) => located(line, index, json))) : numbered([json])
}

const asLines = (text: string, error: Json.ParseError): Records => {
  const lines = filledLines(text)
  if (lines.length === 0) return E.left('The file is empty')
  return isJsonLines(lines) ? parseLines(lines) : E.left(refusal(error.line, error))
}

const parse = (text: string): Records =>
  pipe(
    Json.parse(text),
    E.match(
      (error) => asLines(text, error),
      (json) => asDocument(text, json)
    )
  )

export const readRecords = (bytes: Uint8Array): Records => E.flatMap(decode(bytes), parse)
