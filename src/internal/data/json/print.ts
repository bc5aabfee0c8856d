/** `JSON.stringify`, except that it refuses what it would write as something else, or leave out. */
import { isClassless, isObject } from '../../base/objects.js'

/** What an object is called, if JSON would not show what it holds. */
const opaqueKindOf = (value: object): string | undefined => {
  if (Array.isArray(value) || isClassless(value)) return undefined
  const builtIn = Object.prototype.toString.call(value).slice('[object '.length, -1)
  if (builtIn !== 'Object') return `an instance of ${builtIn}`
  return Object.keys(value).length === 0 ? 'an instance with no public fields' : undefined
}

/** What a value is called, if JSON has no text for it. `written` is what `toJSON` has made of `given`. */
const unsupportedKindOf = (written: unknown, given: unknown): string | undefined => {
  switch (typeof written) {
    case 'string':
    case 'boolean':
      return undefined
    case 'number':
      return Number.isFinite(written) ? undefined : String(written)
    case 'object':
      if (written !== null) return opaqueKindOf(written)
      // The `toJSON` of a Date gives `null` if the Date is invalid.
      return Object.prototype.toString.call(given) === '[object Date]' ? 'an invalid Date' : undefined
    case 'bigint':
      return 'a BigInt'
    case 'undefined':
      return 'undefined'
    default:
      return `a ${typeof written}`
  }
}

/** `[2]`, `.name` or `["first name"]`. */
const pathSegment = (holder: object, key: string): string => {
  if (Array.isArray(holder)) return `[${key}]`
  return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

/** Throws a `TypeError` that gives the path, as in `$.scores[2]`. */
const printChecking = (root: unknown): string => {
  // The objects around the current value, outermost first, each with the key that is being written.
  const around: Array<{ readonly holder: object; key: string }> = []

  function check(this: Record<string, unknown>, key: string, written: unknown): unknown {
    // `this` is the object that holds the value. Those that were entered after it are finished.
    while (around.length > 0 && around.at(-1)?.holder !== this) around.pop()
    const parent = around.at(-1)
    if (parent !== undefined) parent.key = key
    // A field that is `undefined` is an absent one, and reads back as `undefined`.
    const isAbsentField = written === undefined && parent !== undefined && !Array.isArray(this)
    // The field is read again only where it matters, since it may be a getter.
    const given = written === null ? this[key] : written
    const kind = isAbsentField ? undefined : unsupportedKindOf(written, given)
    if (kind !== undefined) {
      const path = around.map((outer) => pathSegment(outer.holder, outer.key)).join('')
      throw new TypeError(`The value at $${path} is ${kind}, which is unsupported in JSON: convert it first`)
    }
    if (isObject(written)) around.push({ holder: written, key: '' })
    return written
  }

  return JSON.stringify(root, check)
}

/** Anything deeper is left to `printChecking`, and so is a cycle. */
const MAX_PLAIN_DEPTH = 100

/** Whether a value is only what JSON has, with valid Dates and absent fields. It calls no `toJSON` to find out. */
const isPlain = (value: unknown, depth: number): boolean => {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true
  if (typeof value === 'number') return Number.isFinite(value)
  if (typeof value !== 'object' || depth > MAX_PLAIN_DEPTH) return false
  if ('toJSON' in value) {
    return value instanceof Date && value.toJSON === Date.prototype.toJSON && !Number.isNaN(value.getTime())
  }
  if (Array.isArray(value)) {
    // Unlike `every`, the loop sees holes.
    for (const item of value) if (!isPlain(item, depth + 1)) return false
    return true
  }
  return isClassless(value) && Object.values(value).every((field) => field === undefined || isPlain(field, depth + 1))
}

/** A replacer makes `JSON.stringify` much slower, so plain data is looked over first and printed without one. */
export const printJson = (root: unknown): string => (isPlain(root, 0) ? JSON.stringify(root) : printChecking(root))
