/** How the loops of this folder stop, and the limits at which they do. A `Refusal` never leaves the module. */

export const MAX_DEPTH: number = 10_000
export const MAX_ENTITY_DEPTH: number = 100

/** It grows with the document, so that a large one may use many entities and the cost still stays linear. */
export const maxExpansion = (documentLength: number): number => Math.max(10_000_000, 10 * documentLength)

export class Refusal extends Error {
  /** `offset` is the place in the text, where the thrower knows it better than the parser does. */
  constructor(
    message: string,
    readonly offset?: number
  ) {
    super(message)
  }
}

export const refuse: (message: string) => never = (message) => {
  throw new Refusal(message)
}

export const refuseDepth = (): never => refuse(`Elements are nested past the depth limit of ${MAX_DEPTH}`)

/** A name for a message: short, and safe to print. */
export const quote = (name: string): string => JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name)

/**
 * Why a document was refused, and where. Lines and columns count from 1, and a column counts code points.
 *
 * @category model
 * @since 0.1.0
 */
export interface ParseError {
  readonly message: string
  readonly line: number
  readonly column: number
}

/** The error for the character that follows `before`. */
export const errorAfter = (before: string, message: string): ParseError => {
  let [line, column] = [1, 1]
  for (let index = 0; index < before.length; index++) {
    const code = before.charCodeAt(index)
    if (code === 0x0a || (code === 0x0d && before.charCodeAt(index + 1) !== 0x0a)) {
      line++
      column = 1
    } else if (code < 0xd800 || code > 0xdbff) column++
  }
  return { message, line, column }
}
