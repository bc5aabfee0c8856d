/** The names and characters of XML 1.0, fifth edition. */
import { quote, refuse } from './refusal.js'

// Surrogates stand for the planes above the first, since a `u` flag would make long matches take stack.
const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\udb7f\\uf900-\\ufdcf\\ufdf0-\\ufffd'
const REST = `${START}\\-.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040\\udc00-\\udfff`

/** The source of a regular expression for a name, colons allowed. */
export const NAME: string = `[:${START}][:${REST}]*`

/** The same for what stands between `&` and `;`. */
export const REFERENCE: string = `#[0-9]+|#x[0-9a-fA-F]+|${NAME}`

/** The same for a character of whitespace. */
export const S: string = '[ \\t\\n\\r]'

const SIMPLE_NAME = /*#__PURE__*/ new RegExp(`^[${START}][${REST}]*$`)

const MENTIONS = /*#__PURE__*/ new RegExp(`(?<![${REST}])[-.0-9]*[${START}][${REST}]*(?=:[*${START}])`, 'g')
const SOLE_NAME = /*#__PURE__*/ new RegExp(`^${S}*([${START}][${REST}]*):[${START}][${REST}]*${S}*$`)

/** What may be prefixes in an attribute's value: `xs` in `xs:int`, and all three in the path `a:b/c:*[1-d:e]`. */
export const prefixesIn = (value: string): ReadonlyArray<string> =>
  value.match(MENTIONS)?.map((mention) => mention.replace(/^[-.0-9]+/, '')) ?? []

/** The prefix of a text that is one qualified name, such as `soap:Server`. */
export const prefixOfText = (text: string): string | undefined =>
  text.includes(':') ? SOLE_NAME.exec(text)?.[1] : undefined

// oxlint-disable-next-line no-control-regex -- they are what it looks for
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u

/** The index of the first character that no document can hold, or -1. */
export const findForbidden = (text: string): number => text.search(FORBIDDEN)

export const forbiddenAt = (text: string, index: number): string =>
  `XML cannot hold the character U+${text.charCodeAt(index).toString(16).toUpperCase().padStart(4, '0')}`

export const checkSimpleName = (name: string, whole: string = name): void => {
  if (!SIMPLE_NAME.test(name) || findForbidden(name) >= 0) refuse(`${quote(whole)} is not a valid name`)
}

export interface Name {
  readonly qualified: string
  readonly prefix: string
  readonly local: string
}

export const splitName = (qualified: string): Name => {
  const colon = qualified.indexOf(':')
  return colon > 0
    ? { qualified, prefix: qualified.slice(0, colon), local: qualified.slice(colon + 1) }
    : { qualified, prefix: '', local: qualified }
}

/** Checks and splits each distinct name once. Equal names then share their strings, which keeps a tree small. */
export const makeNames = (): ((qualified: string) => Name) => {
  const known = new Map<string, Name>()
  return (qualified) => {
    let name = known.get(qualified)
    if (name === undefined) {
      name = splitName(qualified)
      if (name.prefix !== '') checkSimpleName(name.prefix, qualified)
      checkSimpleName(name.local, qualified)
      known.set(qualified, name)
    }
    return name
  }
}

/** The character for `#233` or `#xe9`. */
export const characterOf = (reference: string): string => {
  const code = Number(`0${reference.slice(1)}`)
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0'
  return findForbidden(character) < 0 ? character : refuse(`XML cannot hold the character ${quote(`&${reference};`)}`)
}
