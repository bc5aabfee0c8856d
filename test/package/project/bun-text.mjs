// For Bun: a file that is imported as text stays as it is, and the one that imports it gets its remark.
import { deepStrictEqual } from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { bun as unapply } from 'unapply-ts/Plugin'

writeFileSync(
  'text.js',
  `import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
export { default as text } from './src/shapes.ts' with { type: 'text' }
export const finish = (match) => pipe(match, M.exhaustive)`
)
const lines = []
const plugins = [unapply({ report: ({ line }) => lines.push(line) })]
await Bun.build({ entrypoints: ['text.js'], outdir: 'out/text', plugins })
const { text } = await import('./out/text/text.js')

deepStrictEqual([text, lines], [readFileSync('src/shapes.ts', 'utf8'), [4]])
