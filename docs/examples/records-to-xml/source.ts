/** From the bytes of a file to its records, or to one line that says why there are none. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as Json from 'unapply-ts/Json'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

/** A record, and the words by which a refusal points to it. */
export interface Located {
  readonly place: string
  readonly json: Json.Json
}

type Records = E.Either<string, ReadonlyArray<Located>>

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character. */
const encodingOf = pipe(
  M.on<ReadonlyArray<number>>(),
  M.when(P.or([P._, P._, 0, 0], [0, 0, P._, P._]), () => 'UTF-32'),
  M.when(P.or([0xff, 0xfe, P.rest()], [P.not(0), 0, P.rest()]), () => 'UTF-16LE'),
  M.when(P.or([0xfe, 0xff, P.rest()], [0, P.not(0), P.rest()]), () => 'UTF-16BE'),
  M.otherwise(() => 'UTF-8')
)

const LINE_END = /\r\n?|\n/

const lineAt = (text: string, index: number): number => text.slice(0, index).split(LINE_END).length

/** JSON cannot declare an encoding, so any other would be a guess. */
const decode = (bytes: Uint8Array): E.Either<string, string> => {
  const encoding = encodingOf([...bytes.subarray(0, 4)])
  if (encoding === 'UTF-32') return E.left('UTF-32 is not read: save the file as UTF-8')
  return E.tryCatch(
    () => new TextDecoder(encoding, { fatal: true }).decode(bytes),
    () => {
      const text = new TextDecoder(encoding).decode(bytes)
      return `line ${lineAt(text, text.indexOf('\ufffd'))}: Not valid ${encoding}: save the file as UTF-8`
    }
  )
}

const isStray = ({ message }: SyntaxError): boolean => message.startsWith('Unexpected token')

/** V8 gives no offset for a stray token, so search for the shortest start of the text that has it. */
const offsetOfStray = (text: string): number => {
  let [low, high] = [0, text.length]
  while (high - low > 1) {
    const middle = (low + high) >>> 1
    const start = Json.parse(text.slice(0, middle))
    if (E.isLeft(start) && isStray(start.left)) high = middle
    else low = middle
  }
  return low
}

/** The engine's message may quote the file, line ends and all, and counts lines from the start of what it was given. */
const refusal = (line: number, { message }: SyntaxError): string =>
  `line ${line}: Not valid JSON: ${message.replace(/ \(line \d+ column \d+\)$/, '').replace(/\p{Cc}+/gu, ' ')}`

const explain = (text: string, error: SyntaxError): string => {
  const stated = /at position (\d+)/.exec(error.message)?.[1]
  const offset = isStray(error) ? offsetOfStray(text) : Number(stated ?? text.length)
  return refusal(lineAt(text, offset), error)
}

interface Line {
  readonly number: number
  readonly text: string
}

const filledLines = (text: string): ReadonlyArray<Line> =>
  text.split(LINE_END).flatMap((line, index) => (line.trim() === '' ? [] : [{ number: index + 1, text: line }]))

const parseLine = ({ number, text }: Line): E.Either<string, Json.Json> =>
  E.mapLeft((error: SyntaxError) => refusal(number, error))(Json.parse(text))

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

const asLines = (text: string, error: SyntaxError): Records => {
  const lines = filledLines(text)
  if (lines.length === 0) return E.left('The file is empty')
  return isJsonLines(lines) ? parseLines(lines) : E.left(explain(text, error))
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
