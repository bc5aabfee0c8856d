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

const QUESTION_MARK = 0x3f
const GREATER_THAN = 0x3e
const CHUNK = 8192
const STREAM = { stream: true }

const CONTROLS_OR_PRIVATE = /[\x80-\x9f\ue000-\uf8ff]/

/** Node has only the core of these. */
const PARTLY_SUPPORTED = ['euc-kr', 'big5']

const strict = (encoding: string): Decoder => new TextDecoder(encoding, { fatal: true })

/** A decoder does not say where it failed. So find the chunk, and then go through that chunk byte by byte. */
const textBeforeFault = (encoding: string, bytes: Uint8Array): string => {
  const feed = (slowFrom: number) => {
    const decoder = strict(encoding)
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

const latin1 = (bytes: Uint8Array): string => {
  let text = ''
  for (let offset = 0; offset < bytes.length; offset += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + CHUNK))
  }
  return text
}

const read = (encoding: string, bytes: Uint8Array): string => {
  if (encoding === 'latin1') return latin1(bytes)
  const decoder = strict(encoding)
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  return decoder.encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, STREAM) + decoder.decode()
}

interface Reading {
  readonly encoding: string
  /** Finds what the declared encoding lacks, and the decoder gives in place of an error. */
  readonly gaps?: RegExp
}

const decodeAs = (label: string, bytes: Uint8Array, { encoding, gaps }: Reading = { encoding: label }): Decoded => {
  const beforeGap = (text: string): string => (gaps ? text.split(gaps, 1)[0]! : text)
  const refuseAfter = (text: string): Decoded => {
    const advice = PARTLY_SUPPORTED.includes(encoding)
      ? ', or this runtime lacks them: save the file as UTF-8'
      : ": declare the file's encoding, or save it as UTF-8"
    return E.left(errorAfter(beforeGap(text), `The bytes here are not valid ${label}${advice}`))
  }
  try {
    const text = read(encoding, bytes)
    return gaps?.test(text) ? refuseAfter(text) : E.right(text)
  } catch (error) {
    return error instanceof TypeError
      ? refuseAfter(textBeforeFault(encoding, bytes))
      : E.left(errorAfter('', 'The document is too long for a string'))
  }
}

/** `encoding` is what `TextDecoder` takes the label for. */
const readingOf = (label: string, encoding: string): Reading => {
  // In these Node gives controls and private characters, which they do not have, for bytes that it does not know.
  if (PARTLY_SUPPORTED.includes(encoding) || encoding === 'euc-jp') return { encoding, gaps: CONTROLS_OR_PRIVATE }
  // The Encoding Standard has one decoder for both. Node's own for GBK reads some characters as private ones.
  if (encoding === 'gbk') return { encoding: 'gb18030' }
  if (encoding !== 'windows-1252') return { encoding }
  // `TextDecoder` takes ASCII and Latin-1 for windows-1252, and fills the gaps of that with controls.
  if (label.includes('1252')) return { encoding, gaps: CONTROLS_OR_PRIVATE }
  return /ascii|ansi/i.test(label) ? { encoding: 'latin1', gaps: /[\x80-\xff]/ } : { encoding: 'latin1' }
}

const encodingOf = (label: string): string | undefined => {
  try {
    return strict(label).encoding
  } catch {
    return undefined
  }
}

const decodeDeclared = (bytes: Uint8Array): Decoded => {
  const head = bytes[1] === QUESTION_MARK ? latin1(bytes.subarray(0, bytes.indexOf(GREATER_THAN) + 1)) : ''
  const [, before, label] = /^(<\?xml\s[^]*?encoding\s*=\s*["'])([\w.-]+)["']/.exec(head) ?? []
  if (before === undefined || label === undefined) return decodeAs('UTF-8', bytes)
  const encoding = encodingOf(label)
  if (encoding === undefined) return E.left(errorAfter(before, `The encoding ${quote(label)} is not supported`))
  if (encoding.startsWith('utf-16')) {
    return E.left(errorAfter(before, `The declaration says ${label}, but the file is not saved as UTF-16`))
  }
  return decodeAs(label, bytes, readingOf(label, encoding))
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
