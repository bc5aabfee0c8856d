/** How parsing and printing give up, and their limits. A `Refusal` is always caught, and given as a left. */
import { placeAfter } from '../../base/place.js'

const MAX_DEPTH = 10_000
const MAX_ENTITY_DEPTH = 100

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

/** Gives a refusal its place in the text. Any other error stays as it is. */
export const placedAt = (offset: number, error: unknown): unknown =>
  error instanceof Refusal ? new Refusal(error.message, offset) : error

export const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) refuse(`Elements are nested past the depth limit of ${MAX_DEPTH}`)
}

/** Refuses to go into an entity from inside itself, or from inside too many others. */
export const checkNesting = (name: string, within: ReadonlyArray<string>): void => {
  if (within.includes(name)) refuse(`The entity ${quote(name)} refers to itself`)
  if (within.length >= MAX_ENTITY_DEPTH) refuse(`Entities are nested past the nesting limit of ${MAX_ENTITY_DEPTH}`)
}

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
