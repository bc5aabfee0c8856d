/** Prints the entries of a feed, one JSON object a line: `npx tsx docs/examples/feed/main.ts file`. */
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { readFeed } from './entries.js'

const [file, ...others] = process.argv.slice(2)
if (file === undefined || others.length > 0) {
  console.error('Name one RSS or Atom file.')
  process.exit(2)
}

pipe(
  E.tryCatch(
    () => readFileSync(file),
    (error) => E.toError(error).message
  ),
  E.flatMap(readFeed),
  E.match(
    (message) => {
      console.error(`${file}: ${message}`)
      process.exitCode = 1
    },
    (entries) => entries.forEach((entry) => console.log(JSON.stringify(entry)))
  )
)
