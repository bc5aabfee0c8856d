/** The lines of a text, as JavaScript counts them. */

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g

/** The offset at which each line starts. */
export const lineStartsOf = (text: string): ReadonlyArray<number> => [
  0,
  ...Array.from(text.matchAll(LINE_BREAK), ({ 0: found, index }) => index + found.length)
]
