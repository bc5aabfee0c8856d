/** Prints a file with its edits applied, and makes the source map on the way. */
import { peer } from '../peers.js'
import type { Edit } from './code.js'
import { expand, firstAtLeast } from './expand.js'
import { helperName } from './imports.js'
import type { Target } from './writer.js'

export interface Printout {
  readonly code: string
  readonly mappings: string
}

/** The map has an entry for each word and each sign of the user's source. */
const TOKENS = /[\w$]+|\n|\S/g

export const printFile = (target: Target, edits: ReadonlyArray<Edit>): Printout => {
  const { GenMapping, maybeAddSegment, toEncodedMap } = peer('@jridgewell/gen-mapping')
  const source = target.module.code
  const lineStarts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)]
  const map = new GenMapping()
  const texts: Array<string> = []
  let length = 0
  let line = 0
  let lineStart = 0

  /** `sourceOffsetOf` gives the place in the source for an index of the text. */
  const write = (text: string, breaks: RegExp, sourceOffsetOf: (index: number) => number): void => {
    for (const { 0: found, index } of text.matchAll(breaks)) {
      if (found === '\n') {
        line++
        lineStart = length + index + 1
        continue
      }
      const offset = sourceOffsetOf(index)
      const sourceLine = firstAtLeast(lineStarts, offset + 1) - 1
      maybeAddSegment(map, line, length + index - lineStart, 'source', sourceLine, offset - lineStarts[sourceLine]!)
    }
    texts.push(text)
    length += text.length
  }

  const generated = (text: string, offset: number) => write(text, /\n|[^\n]+/g, () => offset)
  expand({ start: 0, end: source.length }, edits, {
    kept: ({ start, end }) => write(source.slice(start, end), TOKENS, (index) => start + index),
    generated,
    helper: (name, offset) => generated(helperName(target, name), offset)
  })
  return { code: texts.join(''), mappings: toEncodedMap(map).mappings }
}
