/** From bytes to text, in the encoding that the document gives. Bytes that do not decode are refused, never replaced. */
import * as E from 'fp-ts/Either'
import { getBOMEncoding, isomorphicDecode, labelToName, TextDecoder } from './encodings.js'
import { errorAfter, type ParseError, quote } from './refusal.js'

const DECLARATION = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([\w.-]+)["']/

/** Appendix F of XML 1.0: a byte-order mark tells the encoding, and so do zero bytes in the first character. */
const signatureOf = (bytes: Uint8Array): string | undefined => {
  const [a, b, c, d] = bytes
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32'
  return getBOMEncoding(bytes)?.toUpperCase() ?? (a === 0 ? 'UTF-16BE' : b === 0 ? 'UTF-16LE' : undefined)
}

export const decode = (bytes: Uint8Array): E.Either<ParseError, string> => {
  // The bytes are read as ASCII here, so a declaration that is really in UTF-16 is not found.
  const [, beforeLabel = '', declared = ''] = DECLARATION.exec(isomorphicDecode(bytes.subarray(0, 1024))) ?? []
  const fail = (message: string, before: string = beforeLabel) => E.left(errorAfter(before, message))
  if (/^utf-16/i.test(declared)) return fail(`The declaration says ${declared}, but the file is not saved as UTF-16`)
  const label = signatureOf(bytes) ?? (declared || 'UTF-8')
  // WHATWG reads ASCII as windows-1252, which would garble a file that holds UTF-8 after all.
  const encoding = /ascii$/i.test(label) ? 'UTF-8' : labelToName(label)
  if (encoding === null || encoding === 'replacement') return fail(`The encoding ${quote(label)} is not supported`)
  try {
    return E.right(new TextDecoder(encoding, { fatal: true }).decode(bytes))
  } catch (error) {
    if (!(error instanceof TypeError)) return fail('The document is too long for a string')
    const [before] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)
    return fail(`The bytes here are not valid ${label}: declare the file's encoding, or save it as UTF-8`, before)
  }
}
