/** New code, as pieces. It is made before the file's style is known, or the names that its imports will have. */
import type { Place } from '../../plugin/names/values.js'
import type { Span } from '../../plugin/syntax/nodes.js'
import { setOfWords } from '../words.js'

/** What the migration imports, by the name that it has in the manual. */
export type Needed = 'pipe' | 'M' | 'P'

export type Piece =
  /** Text as it is. A line feed in it becomes the file's own line ending. */
  | string
  /** A stretch of the file, with any edits inside it. */
  | Span
  | { readonly needs: Needed }
  /** A string literal, in the file's own quotes. */
  | { readonly quoted: string }
  /** Code in which each new line starts with more indentation. */
  | { readonly indented: Snippet; readonly by: string }

export type Snippet = ReadonlyArray<Piece>

/** An edit replaces its syntax. Of several on one stretch, the higher layer goes round the lower. */
export interface SourceEdit extends Place {
  readonly layer: number
  readonly code: Snippet
}

export const spanOf = (start: number, end: number): Span => ({ start, end })

const piecesOf = (hole: Piece | Snippet): Snippet => {
  if (typeof hole === 'string') return [hole]
  if ('length' in hole) return hole
  return ['start' in hole ? spanOf(hole.start, hole.end) : hole]
}

/** In the template's own text, `M`, `P` and `pipe` stand for the imports. The holes are never searched. */
export const code = (texts: TemplateStringsArray, ...holes: ReadonlyArray<Piece | Snippet>): Snippet =>
  texts.flatMap((text, index) => [
    // The odd parts are what the group has matched.
    ...text.split(/\b(M|P|pipe)\b/).map((part, at): Piece => (at % 2 === 1 ? { needs: part as Needed } : part)),
    ...piecesOf(holes[index] ?? '')
  ])

export const withCommas = (items: ReadonlyArray<Snippet>): Snippet =>
  items.flatMap((item, index) => (index === 0 ? item : [', ', ...item]))

export const isIdentifierName = (text: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text)

const RESERVED = /*#__PURE__*/ setOfWords(`arguments await break case catch class const continue debugger default delete
  do else enum eval export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var void while with
  yield`)

/** A name for a new parameter, which hides none of those that are `taken`. */
export const freshName = (wanted: string | undefined, taken: ReadonlyArray<string>): string => {
  const stem = wanted !== undefined && isIdentifierName(wanted) && !RESERVED.has(wanted) ? wanted : 'value'
  let name = stem
  for (let number = 2; taken.includes(name); number++) name = `${stem}${number}`
  return name
}
