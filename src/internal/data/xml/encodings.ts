/** The WHATWG encodings. Node's own `TextDecoder` misreads some. The CommonJS build bundles the library in here. */
// oxlint-disable-next-line no-restricted-imports -- no other file imports it
export { getBOMEncoding, isomorphicDecode, labelToName, TextDecoder } from '@exodus/bytes/encoding.js'
