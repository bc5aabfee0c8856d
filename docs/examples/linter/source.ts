/** From the name of a file to its syntax tree, or to one line that says why there is none. */
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { type Options, parse, type Position, type Program } from 'acorn'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

export interface Failure {
  readonly message: string
  readonly position?: Pick<Position, 'line' | 'column'>
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character. */
const encodingOf = pipe(
  M.on<ReadonlyArray<number>>(),
  M.returns<E.Either<Failure, string>>(),
  M.when(P.or([0xff, 0xfe, 0, 0], [0, 0, 0xfe, 0xff]), () => E.left({ message: 'UTF-32 is not read: save as UTF-8' })),
  M.when(P.or([0xff, 0xfe, P.rest()], [P.not(0), 0, P.rest()]), () => E.right('utf-16le')),
  M.when(P.or([0xfe, 0xff, P.rest()], [0, P.not(0), P.rest()]), () => E.right('utf-16be')),
  M.otherwise(() => E.right('utf-8'))
)

/** `TextDecoder` drops the byte-order mark, so that it does not count as a column. */
const decode = (bytes: Uint8Array): E.Either<Failure, string> =>
  pipe(
    encodingOf([...bytes.subarray(0, 4)]),
    E.map((encoding) => new TextDecoder(encoding).decode(bytes))
  )

/** A binary file would otherwise put its control characters on the terminal. */
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)

const explain = pipe(
  M.on<unknown>(),
  M.returns<Failure>(),
  M.when({ code: P.or('ENOENT', 'ENOTDIR') }, () => ({ message: 'No such file' })),
  M.when({ code: 'EISDIR' }, () => ({ message: 'Is a directory: name the files in it' })),
  M.when({ code: P.or('EACCES', 'EPERM') }, () => ({ message: 'Permission denied' })),
  M.when({ message: P.string, loc: { line: P.number, column: P.number } }, ({ message, loc }) => ({
    // acorn appends the position, with a column that counts from 0.
    message: printable(message.replace(/ \(\d+:\d+\)$/, '')),
    position: loc
  })),
  M.otherwise((error) => ({ message: printable(String(error)) }))
)

const parseAs = (sourceType: Options['sourceType'], text: string): E.Either<Failure, Program> =>
  E.tryCatch(() => parse(text, { ecmaVersion: 'latest', sourceType, locations: true }), explain)

/** The reading that got further is more likely the one that the author meant. */
const further = (a: Failure, b: Failure): Failure =>
  a.position && b.position && (b.position.line - a.position.line || b.position.column - a.position.column) > 0 ? b : a

const parseEitherWay = (text: string): E.Either<Failure, Program> =>
  pipe(
    parseAs('module', text),
    E.orElse((asModule) =>
      pipe(
        parseAs('commonjs', text),
        E.mapLeft((asScript) => further(asModule, asScript))
      )
    )
  )

/** As in Node, `.mjs` is a module and `.cjs` a script. Any other file may be either. */
export const parseText = (file: string, text: string): E.Either<Failure, Program> =>
  pipe(
    M.value(extname(file)),
    M.when('.mjs', () => parseAs('module', text)),
    M.when('.cjs', () => parseAs('commonjs', text)),
    M.otherwise(() => parseEitherWay(text))
  )

export const parseFile = (file: string): E.Either<Failure, Program> =>
  pipe(
    E.tryCatch(() => readFileSync(file), explain),
    E.flatMap(decode),
    E.flatMap((text) => parseText(file, text))
  )
