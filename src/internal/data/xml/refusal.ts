/** How the loops of this folder stop, and the limits at which they do. A `Refusal` never leaves the module. */
import { placeAfter } from '../../base/place.js'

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
export const errorAfter = (before: string, message: string): ParseError => ({ message, ...placeAfter(before) })
