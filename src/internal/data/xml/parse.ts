/** From text to a tree. saxes reads the tags, and a builder puts them together. */
import * as E from 'fp-ts/Either'
// oxlint-disable-next-line no-restricted-imports -- no other file imports saxes
import { SaxesParser } from 'saxes'
import { type AttributeList, joinTokens } from './attlist.js'
import { makeBuilder } from './builder.js'
import { makeEntities, PREDEFINED } from './entities.js'
import { explainError } from './explain.js'
import { errorAfter, type ParseError, placedAt } from './refusal.js'
import { forbiddenAt } from './syntax.js'
import type { Element } from './tree.js'

/** The private parts of the pinned saxes that read a processing instruction in a DOCTYPE. */
type States = Record<'sDTDPI' | 'sDTDPIEnding', () => void> & { readonly stateTable: Array<() => void> }

/** In a DOCTYPE, saxes ends an instruction at the first `>` that comes anywhere after a `?`. This asks for `?>`. */
const mendInstructions = (parser: SaxesParser, text: string): void => {
  const { stateTable, sDTDPI, sDTDPIEnding } = parser as unknown as States
  stateTable[stateTable.indexOf(sDTDPIEnding)] = () =>
    (text[parser.position] === '>' ? sDTDPIEnding : sDTDPI).call(parser)
}

export const parseText = (source: string): E.Either<ParseError, Element> => {
  // saxes would mend line ends too, but then the text that it reports would not line up with offsets.
  const mended = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source
  const text = mended.startsWith('\ufeff') ? mended.slice(1) : mended
  // saxes takes whatever follows a high surrogate for its other half.
  const lone = text.search(/[\ud800-\udfff]/u)
  if (lone >= 0) return E.left(errorAfter(text.slice(0, lone), forbiddenAt(text, lone)))

  const parser = new SaxesParser({ position: false, defaultXMLVersion: '1.0', forceXMLVersion: true })
  mendInstructions(parser, text)
  const builder = makeBuilder()
  const entities = makeEntities(text.length)
  let inTag = false
  let hasReadAll = false
  let bodyStart = 0
  let lastClosed = ''
  let attributeLists: ReadonlyMap<string, AttributeList> | undefined
  let currentList: AttributeList | undefined

  // saxes looks entities up in a record. Its prototype is a proxy, which expands those that are not predefined.
  const expand = (_: object, name: string) => {
    try {
      return entities.expand(name, inTag)
    } catch (error) {
      throw placedAt(parser.position - `&${name};`.length, error)
    }
  }
  parser.ENTITIES = Object.setPrototypeOf({ ...PREDEFINED }, new Proxy({}, { get: expand }))

  const addAttribute = (name: string, value: string) =>
    builder.attribute(name, currentList?.isTokens.get(name) ? joinTokens(value) : value)

  // With an eighth handler V8 turns the parser into a hash table, which slows all parsing.
  parser.on('doctype', (body) => {
    const offset = parser.position - 1 - body.length
    attributeLists = entities.declare(body, offset, parser.xmlDecl.standalone === 'yes').lists
    bodyStart = parser.position
  })
  parser.on('opentagstart', ({ name }) => {
    currentList = attributeLists?.get(name)
    inTag = true
    builder.begin()
  })
  parser.on('attribute', ({ name, value }) => addAttribute(name, value))
  parser.on('opentag', ({ name, attributes }) => {
    inTag = false
    currentList?.defaults.forEach((literal, key) => {
      if (!Object.hasOwn(attributes, key)) addAttribute(key, entities.expandDefault(key, literal))
    })
    builder.open(name)
  })
  parser.on('text', builder.text)
  parser.on('cdata', builder.text)
  parser.on('closetag', ({ name }) => {
    lastClosed = name
    builder.close()
  })

  try {
    parser.write(text)
    hasReadAll = true
    parser.close()
    return E.right(builder.root())
  } catch (error) {
    const offset = hasReadAll ? text.length : parser.position - 1
    return E.left(explainError(error, { text, offset, bodyStart, lastClosed }))
  }
}
