/**
 * `JSON.parse`, except that it refuses what it would lose. `checkText` decides that, but takes several times as long as
 * parsing does. So it runs only if parsing fails, or if the result shows that something may have been lost.
 */
import type { Json } from 'fp-ts/Json'
import { checkText } from './check.js'

const QUOTE = 0x22
const SPACE = 0x20

/** Counts the colons that follow a quote. Each key has one, and a string may hold more, so it never counts too few. */
const mostKeysIn = (text: string): number => {
  let count = 0
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1
    while (text.charCodeAt(before) <= SPACE) before--
    if (text.charCodeAt(before) === QUOTE) count++
  }
  return count
}

/** Whether no number is large enough to have lost a digit, and no key of the text was dropped as a repeat. */
const hasLostNothing = (root: Json, text: string): boolean => {
  let keys = 0
  const pending: Array<ReadonlyArray<Json>> = [[root]]
  while (pending.length > 0) {
    for (const value of pending.pop()!) {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return false
      if (typeof value !== 'object' || value === null) continue
      if (Array.isArray(value)) pending.push(value)
      else {
        const fields = Object.values(value)
        keys += fields.length
        pending.push(fields)
      }
    }
  }
  return keys === mostKeysIn(text)
}

/** Throws a `Json.ParseError`. */
export const readJson = (text: string): Json => {
  let json: Json
  try {
    json = JSON.parse(text)
  } catch (error) {
    // The engine's error quotes the text, so `checkText` throws its own for anything malformed.
    checkText(text)
    throw error
  }
  if (!hasLostNothing(json, text)) checkText(text)
  return json
}
