/**
 * Reads through a JSON text (RFC 8259) to find what is wrong with it, and builds nothing. `JSON.parse` silently
 * changes a long integer and drops a repeated key. Its errors quote the text, which may hold a secret, and often give
 * no position.
 */
import { placeAfter } from '../../base/place.js'

const SPACE = /[ \t\n\r]*/y
const WORD = /true|false|null/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy
// oxlint-disable-next-line no-control-regex -- a string may not hold them
const UNESCAPED = /[^"\\\0-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** Common mistakes. A message names the mistake, since it does not show the text. */
const SLIPS: ReadonlyArray<readonly [start: RegExp, cause: string]> = [
  [/^\/[/*]/, 'JSON has no comments'],
  [/^(?:NaN|-?Infinity|undefined)\b/, 'JSON has no NaN, Infinity or undefined'],
  [/^['‘“]/, 'a string takes straight double quotes'],
  [/^</, 'this looks like HTML or XML'],
  [/^```/, 'this looks like a Markdown fence']
]

/** A number that is written with no fraction, or with one of zeros. The group is its digits. */
const INTEGER = /^-?(\d+)(?:\.0+)?(?:e\+?\d+)?$/i

/** Whether an integer is printed with the digits that it was written with. Rounding a fraction is ordinary. */
const keepsDigits = (written: string, value: number): boolean => {
  const digits = INTEGER.exec(written)?.[1]
  if (digits === undefined) return true
  const printed = value.toExponential().replace(/^-|\.|e.*/g, '')
  return digits === printed.padEnd(digits.length, '0')
}

/** An array that is open, or an object with the keys that it has so far. */
type Open = 'array' | Set<string>

/** Throws a `Json.ParseError` for the first thing that is malformed, or that `JSON.parse` would lose. */
export const checkText = (text: string): void => {
  const open: Array<Open> = []
  let index = 0

  const refuse = (reason: string, position: number = index): never => {
    const place = placeAfter(text.slice(0, position))
    const message = `${reason} at position ${position} (line ${place.line}, column ${place.column})`
    throw Object.assign(new SyntaxError(message), { reason }, place)
  }

  const expected = (what: string): never => {
    if (index === text.length) refuse('Unexpected end of JSON input')
    const rest = text.slice(index)
    const isAfterLastComma = /^[\]}]/.test(rest) && text.slice(0, index).trimEnd().endsWith(',')
    const cause = isAfterLastComma ? 'JSON has no trailing comma' : SLIPS.find(([start]) => start.test(rest))?.[1]
    return refuse(cause === undefined ? `Expected ${what}` : `Expected ${what} (${cause})`)
  }

  /** Passes over what a sticky pattern matches here, and says whether it did. */
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = index
    if (!pattern.test(text)) return false
    index = pattern.lastIndex
    return true
  }

  /** Passes over any space, and then over the character if it comes next. */
  const take = (character: string): boolean => {
    if (text.charCodeAt(index) <= 0x20) skip(SPACE)
    if (text[index] !== character) return false
    index++
    return true
  }

  // One regular expression for a whole string would overflow its stack on a long one.
  const finishString = (): void => {
    skip(UNESCAPED)
    while (text[index] === '\\') {
      if (!skip(ESCAPE)) refuse('A backslash starts no valid escape')
      skip(UNESCAPED)
    }
    if (text[index] !== '"') expected('a closing quote, or an escape in place of a control character')
    index++
  }

  const readKey = (keys: Set<string>): void => {
    if (!take('"')) expected('a key in double quotes')
    const start = index - 1
    finishString()
    const written = text.slice(start, index)
    const key: string = written.includes('\\') ? JSON.parse(written) : written.slice(1, -1)
    if (keys.has(key)) refuse('An object repeats a key', start)
    keys.add(key)
    if (!take(':')) expected('":"')
  }

  const readNumber = (): void => {
    const start = index
    if (!skip(NUMBER)) expected('a value')
    const written = text.slice(start, index)
    const value = Number(written)
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return
    if (!Number.isFinite(value)) refuse('A number is too large to be read: put it in quotes', start)
    if (!keepsDigits(written, value)) refuse('An integer is too long to be read exactly: put it in quotes', start)
  }

  /** Reads a whole value, or the start of an array or object that has members, which it then gives. */
  const startValue = (): Open | undefined => {
    if (take('[')) return take(']') ? undefined : 'array'
    if (take('{')) return take('}') ? undefined : new Set()
    if (take('"')) finishString()
    else if (!skip(WORD)) readNumber()
    return undefined
  }

  /** After a value, closes what ends there, up to the comma before the next member. */
  const closeFinished = (): void => {
    while (open.length > 0 && !take(',')) {
      const bracket = open.pop() === 'array' ? ']' : '}'
      if (!take(bracket)) expected(`"," or "${bracket}"`)
    }
  }

  do {
    const parent = open.at(-1)
    if (parent instanceof Set) readKey(parent)
    const started = startValue()
    if (started === undefined) closeFinished()
    else open.push(started)
  } while (open.length > 0)
  skip(SPACE)
  if (index < text.length) expected('the end of the text')
}
