/** From text to a tree. saxes reads the tags; namespaces are resolved here, since its way is quadratic in depth. */
import * as E from 'fp-ts/Either'
import { SaxesParser } from 'saxes'
import { makeEntities, PREDEFINED } from './entities.js'
import { explain } from './explain.js'
import { checkBinding, checkPrefixed, declaredBy, noteBindings, refuseUnbound, Scope } from './namespaces.js'
import { errorAfter, MAX_DEPTH, type ParseError, Refusal, refuseDepth } from './refusal.js'
import { forbiddenAt, makeNames, type Name } from './syntax.js'
import { type Element, NO_ATTRIBUTES, NO_CHILDREN, type Node } from './tree.js'

/** An element gets its children when it closes, before anyone else can see it. */
type Unfinished = Omit<Element, 'children'> & { children: Element['children'] }

const makeBuilder = () => {
  const scope = new Scope()
  const nameOf = makeNames()
  // The open elements, each followed by its children so far. Cutting those off gives arrays with no spare room.
  const nodes: Array<Node> = []
  const starts: Array<number> = []
  let attributes: Record<string, string> | undefined
  let prefixed: Array<Name> | undefined

  const attribute = ({ name: written, value }: { readonly name: string; readonly value: string }) => {
    const name = nameOf(written)
    attributes ??= {}
    if (written !== '__proto__') attributes[name.qualified] = value
    else Object.defineProperty(attributes, written, { value, enumerable: true, writable: true, configurable: true })
    const declared = declaredBy(written)
    if (declared !== undefined) {
      checkBinding(declared, value)
      scope.bind(declared, value)
    } else if (name.prefix !== '' && name.prefix !== 'xml') (prefixed ??= []).push(name)
  }

  const open = (qualified: string) => {
    if (scope.depth > MAX_DEPTH) refuseDepth()
    const { prefix, local } = nameOf(qualified)
    const uri = scope.uriOf(prefix) ?? refuseUnbound(prefix)
    if (attributes && prefixed) {
      checkPrefixed(prefixed, scope)
      noteBindings(attributes, prefixed, scope)
    }
    starts.push(
      nodes.push({ name: local, prefix, uri, attributes: attributes ?? NO_ATTRIBUTES, children: NO_CHILDREN })
    )
    attributes = prefixed = undefined
  }

  // Half the nodes of an indented document are the same few strings. Sharing them spares the garbage collector.
  const indents = Array.from({ length: 64 }, () => '')
  const share = (run: string): string => {
    if (run.length >= indents.length || run.charCodeAt(0) !== 0x0a) return run
    if (indents[run.length] !== run) indents[run.length] = run
    return indents[run.length]!
  }

  const text = (run: string) => {
    if (starts.length === 0 || run === '') return
    const last = nodes[nodes.length - 1]
    if (typeof last === 'string') nodes[nodes.length - 1] = last + run
    else nodes.push(share(run))
  }

  const close = () => {
    const start = starts.pop()!
    const element = nodes[start - 1] as Unfinished
    if (nodes.length === start + 1) element.children = [nodes.pop()!]
    else if (nodes.length > start) element.children = nodes.splice(start)
    scope.leave()
  }

  return { begin: () => scope.enter(), attribute, open, text, close, root: () => nodes[0] as Element }
}

export const parseText = (source: string): E.Either<ParseError, Element> => {
  // saxes would mend line ends too, but then the text that it reports would not line up with offsets.
  const mended = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source
  const text = mended.startsWith('\ufeff') ? mended.slice(1) : mended
  // saxes takes whatever follows a high surrogate for its other half.
  const lone = text.search(/[\ud800-\udfff]/u)
  if (lone >= 0) return E.left(errorAfter(text.slice(0, lone), forbiddenAt(text, lone)))

  const parser = new SaxesParser({ position: false, defaultXMLVersion: '1.0', forceXMLVersion: true })
  const builder = makeBuilder()
  const entities = makeEntities(text.length)
  let [inTag, ended, bodyStart, lastClosed] = [false, false, 0, '']

  // The proxy is behind the predefined entities, so that only the others pay for it.
  const expand = (_: object, name: string) => {
    try {
      return entities.expand(name, inTag)
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.message, parser.position - name.length - 2) : error
    }
  }
  parser.ENTITIES = Object.setPrototypeOf({ ...PREDEFINED }, new Proxy({}, { get: expand }))

  // With an eighth handler V8 turns the parser into a hash table, which slows every step.
  parser.on('doctype', (body) => {
    entities.declare(body, parser.position - 1 - body.length)
    bodyStart = parser.position
  })
  parser.on('opentagstart', () => {
    inTag = true
    builder.begin()
  })
  parser.on('attribute', builder.attribute)
  parser.on('opentag', ({ name }) => {
    inTag = false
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
    ended = true
    parser.close()
    return E.right(builder.root())
  } catch (error) {
    return E.left(explain(error, { text, offset: ended ? text.length : parser.position - 1, bodyStart, lastClosed }))
  }
}
