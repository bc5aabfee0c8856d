/**
 * The text that takes a match's place. A marker in it says where a piece of the user's code goes, and the piece is
 * moved there, so that the source map still leads to it.
 */
import type { MagicString } from 'magic-string'
import type { Unit } from './unit.js'

export interface Span {
  readonly start: number
  readonly end: number
}

/** A marker cannot be forged: generated strings hold no raw NUL, and the user's text does not hold the prefix. */
const marker = ({ prefix }: Unit, content: string): string => `\0${prefix}${content};`

export const keep = (unit: Unit, { start, end }: Span): string => marker(unit, `${start}-${end}`)

/** Generated text up to here is mapped to the character at `offset`, which must be none of a piece's. */
export const anchor = (unit: Unit, offset: number): string => keep(unit, { start: offset + 1, end: offset + 1 })

/** Generated text up to here is mapped with the piece before it. */
export const attach = (unit: Unit): string => marker(unit, '')

/**
 * Replaces `span` by `text`. Its first and last characters stay where they are, so that it can be moved in its turn.
 */
export const replaceSpan = ({ prefix }: Unit, magic: MagicString, span: Span, text: string): void => {
  // Generated text and the contents of markers take turns.
  const parts = text.split(new RegExp(`\0${prefix}([\\d-]*);`))
  const moved: Array<Span> = []
  const tails: Array<readonly [offset: number, text: string]> = []
  for (let index = 1; index < parts.length; index += 2) {
    const before = parts[index - 1]!
    const [start = 0, end] = parts[index]!.split('-').map(Number)
    if (end === undefined) tails.push([moved.at(-1)!.end, before])
    else {
      // The character before a piece is punctuation of the match, and carries the text that leads up to the piece.
      magic.update(start - 1, start, before || ' ')
      moved.push({ start: start - 1, end })
    }
  }
  const last = span.end - 1
  let gap = span.start
  for (const { start, end } of [...moved.toSorted((a, b) => a.start - b.start), { start: last, end: last }]) {
    if (gap < start) magic.update(gap, start, '')
    gap = end
  }
  magic.update(last, span.end, parts.at(-1)!)
  for (const [offset, tail] of tails) magic.appendLeft(offset, tail)
  // Only the sole piece of a span, as in `M.is(piece)`, ends at its last character. That one is in its place.
  for (const { start, end } of moved) if (end !== last) magic.move(start, end, last)
}
