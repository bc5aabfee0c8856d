/**
 * From bytes to text, by their byte-order mark or else their declaration. Bytes that do not decode are refused, never
 * replaced. Except for ASCII and Latin-1, a label means what it does to `TextDecoder`, which widens some: it reads
 * ISO-8859-9 as windows-1254, and TIS-620 as windows-874.
 */
import * as E from 'fp-ts/Either'
import { errorAfter, type ParseError, quote } from './refusal.js'

interface Decoder {
  readonly encoding: string
  decode(bytes?: Uint8Array, options?: { readonly stream: boolean }): string
}

// Every runtime has it, but its type comes only with those of Node or the DOM.
declare const TextDecoder: new (label: string, options: { readonly fatal: boolean }) => Decoder

type Decoded = E.Either<ParseError, string>

const CHUNK = 8192
const STREAM = { stream: true }

const strict = (label: string): Decoder => new TextDecoder(label, { fatal: true })

const undecodable = (before: string, label: string): Decoded =>
  E.left(errorAfter(before, `The bytes here are not valid ${label}: declare the file's encoding, or save it as UTF-8`))

/** A decoder does not say where it failed. So find the chunk, and then go through that chunk byte by byte. */
const textBeforeFault = (label: string, bytes: Uint8Array): string => {
  const feed = (slowFrom: number) => {
    const decoder = strict(label)
    let [text, offset] = ['', 0]
    try {
      while (offset < bytes.length) {
        const end = offset + (offset < slowFrom ? CHUNK : 1)
        text += decoder.decode(bytes.subarray(offset, end), STREAM)
        offset = end
      }
    } catch {
      // This is the fault that was looked for.
    }
    return { text, offset }
  }
  return feed(feed(Infinity).offset).text
}

const decodeAs = (label: string, bytes: Uint8Array): Decoded => {
  const decoder = strict(label)
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    return E.right(
      decoder.encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, STREAM) + decoder.decode()
    )
  } catch (error) {
    return error instanceof TypeError
      ? undecodable(textBeforeFault(label, bytes), label)
      : E.left(errorAfter('', 'The document is too long for a string'))
  }
}

const latin1 = (bytes: Uint8Array): string => {
  let text = ''
  for (let offset = 0; offset < bytes.length; offset += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + CHUNK))
  }
  return text
}

/** `TextDecoder` takes ASCII and Latin-1 for windows-1252, and fills the gaps of that with control characters. */
const decodeWestern = (label: string, bytes: Uint8Array): Decoded => {
  const without = (gaps: RegExp) => (text: string) => {
    const index = text.search(gaps)
    return index < 0 ? E.right(text) : undecodable(text.slice(0, index), label)
  }
  if (label.includes('1252')) return E.flatMap(decodeAs(label, bytes), without(/[\x80-\x9f]/))
  return /ascii|ansi/i.test(label) ? without(/[\x80-\xff]/)(latin1(bytes)) : E.right(latin1(bytes))
}

const encodingOf = (label: string): string | undefined => {
  try {
    return strict(label).encoding
  } catch {
    return undefined
  }
}

const decodeDeclared = (bytes: Uint8Array): Decoded => {
  const head = bytes[1] === 0x3f ? latin1(bytes.subarray(0, bytes.indexOf(0x3e) + 1)) : ''
  const [, before, label] = /^(<\?xml\s[^]*?encoding\s*=\s*["'])([\w.-]+)["']/.exec(head) ?? []
  if (before === undefined || label === undefined) return decodeAs('UTF-8', bytes)
  const encoding = encodingOf(label)
  if (encoding === undefined) return E.left(errorAfter(before, `The encoding ${quote(label)} is not supported`))
  if (encoding.startsWith('utf-16')) {
    return E.left(errorAfter(before, `The declaration says ${label}, but the file is not saved as UTF-16`))
  }
  return encoding === 'windows-1252' ? decodeWestern(label, bytes) : decodeAs(label, bytes)
}

/** A mark wins over the declaration, which editors leave as it was when they save in another encoding. */
export const decode = (bytes: Uint8Array): Decoded => {
  const [a, b, c, d] = bytes
  if ((a === 0 && b === 0 && c !== d) || (a !== 0 && c === 0 && d === 0)) {
    return E.left(errorAfter('', 'The encoding "UTF-32" is not supported'))
  }
  // A document starts with an ASCII character, so UTF-16 without a mark shows by that character's zero half.
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return decodeAs('UTF-16LE', bytes)
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return decodeAs('UTF-16BE', bytes)
  return a === 0xef && b === 0xbb && c === 0xbf ? decodeAs('UTF-8', bytes) : decodeDeclared(bytes)
}
