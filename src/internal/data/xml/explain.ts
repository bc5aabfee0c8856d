/**
 * Turns what stopped the parser into a cause and a place. saxes notices some mistakes far from where they are. It tells
 * them apart only by their messages, which is why package.json pins its version.
 */
import { errorAfter, type ParseError, quote, Refusal } from './refusal.js'
import { findForbidden, forbiddenAt, REFERENCE } from './syntax.js'

export interface Stop {
  readonly text: string
  /** Of the last character read. */
  readonly offset: number
  /** Where the DOCTYPE ends, or 0. */
  readonly bodyStart: number
  /** The name of the element that saxes last took to be closed. */
  readonly lastClosed: string
}

// The first alternatives pass over the places where an ampersand is an ordinary character.
const AMPERSANDS = /*#__PURE__*/ new RegExp(
  `<!--[^]*?(?:-->|$)|<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<\\?[^]*?(?:\\?>|$)|<!DOCTYPE[^]*|&(?!(?:${REFERENCE});)`,
  'g'
)

/** saxes reports a bare ampersand only at the next semicolon, or at the end of the document. */
const findBareAmpersand = ({ text, bodyStart }: Stop, until: number): number | undefined => {
  for (const { 0: found, index } of text.slice(bodyStart).matchAll(AMPERSANDS)) {
    if (bodyStart + index > until) break
    if (found === '&') return bodyStart + index
  }
  return undefined
}

const causeOf = (error: unknown, stop: Stop): readonly [message: string, offset: number] => {
  const { text, lastClosed } = stop
  const offset = (error instanceof Refusal ? error.offset : undefined) ?? stop.offset
  const message = error instanceof Error ? error.message : String(error)
  if (message === 'text data outside of root node.') return ['There is text outside the root element', offset]
  const ampersand = findBareAmpersand(stop, offset)
  if (ampersand !== undefined) return ['An "&" starts no reference: write &amp;', ampersand]
  if (error instanceof Refusal) return [message, offset]
  if (message === 'unexpected close tag.') {
    return [`The closing tag does not match the open element ${quote(lastClosed)}`, text.lastIndexOf('<', offset)]
  }
  if (message === 'disallowed character.') {
    if (findForbidden(text.charAt(offset)) === 0) return [forbiddenAt(text, offset), offset]
    return ['An attribute value holds "<": close its quote, or write &lt;', offset]
  }
  return [message.charAt(0).toUpperCase() + message.slice(1, 200).replace(/\.$/, ''), offset]
}

export const explainError = (error: unknown, stop: Stop): ParseError => {
  const [message, offset] = causeOf(error, stop)
  return errorAfter(stop.text.slice(0, offset), message)
}
