/** From a file and its edits to its new text. Edits nest, as a match in a handler does. */
import type { Module } from '../../plugin/names/module.js'
import { isOneOf, type Span } from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'
import { encloses } from '../flow/syntax.js'
import { type Snippet, type SourceEdit, type Needed, spanOf } from './code.js'
import { styleOf } from './style.js'

/** A stretch of the file that no edit touches. */
interface Kept extends Span {
  readonly indentation: string
}

/** The whole of the new file, but for the names of its imports. */
export type Laid = ReadonlyArray<string | Kept | { readonly needs: Needed }>

interface Nested {
  readonly span: Span
  readonly code: Snippet
  readonly inner: Array<Nested>
}

/** The index of the first of some sorted spans that starts at `offset` or later. */
const firstFrom = (offset: number, count: number, startAt: (index: number) => number): number => {
  let low = 0
  let high = count
  while (low < high) {
    const middle = (low + high) >> 1
    if (startAt(middle) < offset) low = middle + 1
    else high = middle
  }
  return low
}

/** Those of some sorted items that are within a span. */
const within = <A>(span: Span, items: ReadonlyArray<A>, of: (item: A) => Span): ReadonlyArray<A> => {
  const from = (offset: number) => firstFrom(offset, items.length, (index) => of(items[index]!).start)
  return items.slice(from(span.start), from(span.end)).filter((item) => encloses(span, of(item)))
}

/** Whether one of some sorted spans, which do not overlap, has an offset in it. */
export const covers = (spans: ReadonlyArray<Span>, offset: number): boolean => {
  const last = spans[firstFrom(offset + 1, spans.length, (index) => spans[index]!.start) - 1]
  return last !== undefined && offset < last.end
}

export const inOrder = <A extends Span>(spans: ReadonlyArray<A>): Array<A> =>
  spans.toSorted((a, b) => a.start - b.start)

export const commentsWithin = (module: Module, span: Span): ReadonlyArray<Span> =>
  within(span, module.comments(), (comment) => comment)

const nest = (module: Module, edits: ReadonlyArray<SourceEdit>): Nested => {
  const whole = spanOf(0, module.code.length)
  const open: Array<Nested> = [{ span: whole, code: [whole], inner: [] }]
  const outermostFirst = (a: SourceEdit, b: SourceEdit) =>
    a.syntax.start - b.syntax.start || b.syntax.end - a.syntax.end || b.layer - a.layer
  for (const { syntax, code } of edits.toSorted(outermostFirst)) {
    while (!encloses(open.at(-1)!.span, syntax)) open.pop()
    const nested = { span: syntax, code, inner: [] }
    open.at(-1)!.inner.push(nested)
    open.push(nested)
  }
  return open[0]!
}

const spansIn = (code: Snippet): ReadonlyArray<Span> =>
  code.flatMap((piece) => {
    if (typeof piece === 'string') return []
    if ('indented' in piece) return spansIn(piece.indented)
    return 'start' in piece ? [piece] : []
  })

export const quoteAs = (quote: string, text: string): string =>
  quote + JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`) + quote

/** A comment that runs to the end of its line would swallow the code after it. */
const asBlock = (comment: string): string =>
  comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /')} */` : comment

export const layOut = (module: Module, edits: ReadonlyArray<SourceEdit>): Laid => {
  const { lineEnd, quote } = styleOf(module)
  const laid: Array<Laid[number]> = []

  const keep = (owner: Nested, span: Span, indentation: string) => {
    let start = span.start
    for (const edit of within(span, owner.inner, ({ span }) => span)) {
      laid.push({ start, end: edit.span.start, indentation })
      apply(edit, indentation)
      start = edit.span.end
    }
    laid.push({ start, end: span.end, indentation })
  }

  const write = (owner: Nested, code: Snippet, indentation: string) => {
    for (const piece of code) {
      if (typeof piece === 'string')
        laid.push(piece.replace(/\n(?=(\n)?)/g, (_, blank) => lineEnd + (blank ? '' : indentation)))
      else if ('quoted' in piece) laid.push(quoteAs(quote, piece.quoted))
      else if ('indented' in piece) write(owner, piece.indented, indentation + piece.by)
      else if ('needs' in piece) laid.push(piece)
      else keep(owner, piece, indentation)
    }
  }

  /** A comment in a stretch that the edit drops goes after it. */
  const apply = (edit: Nested, indentation: string) => {
    write(edit, edit.code, indentation)
    const kept = inOrder(spansIn(edit.code))
    for (const { start, end } of commentsWithin(module, edit.span))
      if (!covers(kept, start)) laid.push(` ${asBlock(module.code.slice(start, end))}`)
  }

  apply(nest(module, edits), '')
  return laid
}

/** The stretches of the old file that are in the new one, in their old order. */
export const keptIn = (laid: Laid): ReadonlyArray<Span> =>
  inOrder(laid.flatMap((one) => (typeof one !== 'string' && 'start' in one && one.end > one.start ? [one] : [])))

const isText = /*#__PURE__*/ isOneOf('TemplateElement', 'Literal')

/** The stretches in which a line break, and the space after it, is part of a string. */
const textsIn = ({ program }: Module): ReadonlyArray<Span> => {
  const texts: Array<Span> = []
  walkSyntax(program, (syntax) => {
    if (isText(syntax)) texts.push(syntax)
  })
  return inOrder(texts)
}

export const printLaid = (module: Module, laid: Laid, nameOf: (needed: Needed) => string): string => {
  let texts: ReadonlyArray<Span> | undefined
  const copy = ({ start, end, indentation }: Kept) => {
    const text = module.code.slice(start, end)
    if (indentation === '') return text
    const isInText = (at: number) => covers((texts ??= textsIn(module)), start + at)
    return text.replace(/[\r\n](?![\r\n])/g, (lineEnd, at: number) => (isInText(at) ? lineEnd : lineEnd + indentation))
  }
  return laid.map((one) => (typeof one === 'string' ? one : 'needs' in one ? nameOf(one.needs) : copy(one))).join('')
}
