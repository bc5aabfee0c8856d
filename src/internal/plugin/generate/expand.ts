/** Goes through a file with its edits applied, in the order of the output. */
import type { Span } from '../syntax/nodes.js'
import type { Code, Edit, Helper } from './code.js'

export interface Visitor {
  /** A stretch of the source that has no edit in it. */
  readonly kept: (span: Span) => void
  /** Generated text, and the offset in the source that it belongs to. */
  readonly generated: (text: string, offset: number) => void
  readonly helper: (name: Helper, offset: number) => void
}

/** The index of the first of some sorted numbers that is at least `wanted`. */
export const firstAtLeast = (sorted: ReadonlyArray<number>, wanted: number): number => {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle]! < wanted) low = middle + 1
    else high = middle
  }
  return low
}

const isList = (code: Code): code is ReadonlyArray<Code> => Array.isArray(code)

/** An edit within another shows wherever that one has kept the piece round it. */
export const expand = (file: Span, given: ReadonlyArray<Edit>, visitor: Visitor): void => {
  // Of two edits that start together, an insertion goes first, and otherwise the outer one.
  const rank = ({ span }: Edit) => (span.start === span.end ? file.end + 1 : span.end)
  const edits = given.toSorted((a, b) => a.span.start - b.span.start || rank(b) - rank(a))
  const starts = edits.map(({ span }) => span.start)

  const visitPiece = ({ start, end }: Span): void => {
    let from = start
    let index = firstAtLeast(starts, start)
    while (index < edits.length && starts[index]! <= end) {
      const { span, code } = edits[index++]!
      if (span.end > end) continue
      visitor.kept({ start: from, end: span.start })
      visitCode(code, span.start)
      from = span.end
      index = Math.max(index, firstAtLeast(starts, from))
    }
    visitor.kept({ start: from, end })
  }

  const visitCode = (code: Code, offset: number): void => {
    if (typeof code === 'string') visitor.generated(code, offset)
    else if (isList(code)) for (const inner of code) visitCode(inner, offset)
    else if (code.kind === 'piece') visitPiece(code.span)
    else if (code.kind === 'helper') visitor.helper(code.name, offset)
    else visitCode(code.code, code.offset)
  }

  visitPiece(file)
}
