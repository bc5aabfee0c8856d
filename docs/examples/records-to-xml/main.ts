/** Prints a JSON file of records as XML: `npx tsx docs/examples/records-to-xml/main.ts file.json`. */
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { toXml } from './records.js'
import { readRecords } from './source.js'

const [file, ...others] = process.argv.slice(2)
if (file === undefined || others.length > 0) {
  console.error('Name one JSON file of records.')
  process.exit(2)
}

pipe(
  E.tryCatch(
    () => readFileSync(file),
    (error) => E.toError(error).message
  ),
  E.flatMap(readRecords),
  E.flatMap(toXml),
  E.match((message) => {
    console.error(`${file}: ${message}`)
    process.exitCode = 1
  }, console.log)
)
