/** The two ways to throw for a miss. Compiled code imports them, so this file imports little. */
import { MatchError } from '../../MatchError.js'

/** A miss that is a failed check of someone's data. The message shows none of that data. */
export const throwMatchError = (input: unknown): never => {
  throw new MatchError(input)
}

/** A longer string is more likely a body or a token than a member of a union of literals. */
const MAX_LITERAL_LENGTH = 40

/** The keys that by custom tell the members of a union apart. */
const TAG_KEYS = ['_tag', 'type', 'kind']

/** A primitive as text. An object, a long string and `undefined` give `undefined`. */
const showLiteral = (value: unknown): string | undefined => {
  if (Object(value) === value) return undefined
  const text = String(value)
  if (value === undefined || text.length > MAX_LITERAL_LENGTH) return undefined
  return text === value ? JSON.stringify(text) : text
}

const showTags = (input: unknown): string | undefined => {
  try {
    const tags = TAG_KEYS.flatMap((key) => {
      const tag = showLiteral((input as Readonly<Record<string, unknown>>)[key])
      return tag ? `${key}: ${tag}` : []
    })
    return tags[0] && `{ ${tags.join(', ')} }`
  } catch {
    // Reading throws for `undefined`, a revoked Proxy or a getter, and that must not hide the miss.
    return undefined
  }
}

/** A miss of `M.exhaustive`, whose input was not of its declared type. The literal or the tag is the only clue. */
export const throwNotExhaustive = (input: unknown): never => {
  throw new MatchError(input, showLiteral(input) ?? showTags(input))
}
