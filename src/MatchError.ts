/**
 * The error of a match that has no case for its input.
 *
 * @since 0.1.0
 */
import { isObject } from './internal/base/objects.js'

const MAX_TEXT = 60
const MAX_KEYS = 5

const cut = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, '')}…` : text

const showPrimitive = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(cut(value)) : cut(String(value)) + (typeof value === 'bigint' ? 'n' : '')

/** A line break in a key must not start a new line in a log. */
const showKey = (key: string): string => (/^\w*$/.test(key) ? cut(key) : showPrimitive(key))

/** The keys that tell the members of a union apart. Their values are shown, where other values are not. */
const TAGS = ['_tag', 'type', 'kind']

const showObject = (value: Readonly<Record<string, unknown>>): string => {
  const name = cut(String(Object.getPrototypeOf(value)?.constructor?.name || 'Object'))
  // Listing the indices of a large buffer takes seconds.
  if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof String) return name
  const tags = TAGS.filter((key) => value[key] !== undefined && !isObject(value[key]))
  const keys = Object.keys(value).filter((key) => key !== '_tag' && !tags.includes(key))
  const shown = keys.slice(0, MAX_KEYS + 1).map((key, index) => (index < MAX_KEYS ? showKey(key) : '…'))
  return `${name} {${[...tags.map((key) => `${key}: ${showPrimitive(value[key])}`), ...shown].join(', ')}}`
}

const show = (value: unknown): string => {
  try {
    return isObject(value) ? showObject(value) : showPrimitive(value)
  } catch {
    // A revoked Proxy or a getter must not hide the miss behind another error.
    return 'an object'
  }
}

/**
 * Thrown where a match must give a result and no case applies. Inputs may hold secrets, so the message shows of an
 * object only its class, its `_tag`, `type` or `kind`, and its first keys;
 * the input itself is in `value`, which loggers do not list.
 *
 * @example
 * import { MatchError } from 'unapply-ts/MatchError'
 *
 * const error = new MatchError({ _tag: 'Login', password: 'hunter2' })
 *
 * assert.strictEqual(error.message, 'No case matches Object {_tag: "Login", password}')
 *
 * @category model
 * @since 0.1.0
 */
export class MatchError extends Error {
  declare readonly name: 'MatchError'
  /** The input that no case matched. */
  declare readonly value: unknown

  constructor(value: unknown) {
    super(`No case matches ${show(value)}`)
    Object.defineProperties(this, {
      name: { value: 'MatchError', writable: true, configurable: true },
      value: { value }
    })
  }
}
