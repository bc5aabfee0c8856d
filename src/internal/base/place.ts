/** Where something stands in a text, as an editor shows it. */

/** Both count from 1, and a column counts code points. */
export interface Place {
  readonly line: number
  readonly column: number
}

/** The place of the character that follows `before`. A line ends with LF, CRLF or CR. */
export const placeAfter = (before: string): Place => {
  let line = 1
  let column = 1
  for (let index = 0; index < before.length; index++) {
    const code = before.charCodeAt(index)
    const endsLine = code === 0x0a || (code === 0x0d && before.charCodeAt(index + 1) !== 0x0a)
    const isHighSurrogate = code >= 0xd800 && code <= 0xdbff
    if (endsLine) {
      line++
      column = 1
    } else if (!isHighSurrogate) column++
  }
  return { line, column }
}
