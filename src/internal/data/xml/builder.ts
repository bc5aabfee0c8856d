/** Grows a tree from the parser's events. Namespaces are resolved here, since saxes's way is quadratic in depth. */
import { checkPrefixed, declaredBy, noteNamespaces, refuseUnbound, Scope } from './namespaces.js'
import { checkDepth } from './refusal.js'
import { makeNames, type Name } from './syntax.js'
import { type Element, NO_ATTRIBUTES, NO_CHILDREN, type Node } from './tree.js'

/** An element gets its children and its note when it closes, before anyone else can see it. */
type Unfinished = { -readonly [K in keyof Element]: Element[K] }

/** For each start tag call `begin`, then `attribute` for each that it has, and then `open`. */
export interface Builder {
  readonly begin: () => void
  readonly attribute: (qualified: string, value: string) => void
  readonly open: (qualified: string) => void
  readonly text: (run: string) => void
  readonly close: () => void
  /** Only once a whole document has been read. */
  readonly root: () => Element
}

export const makeBuilder = (): Builder => {
  const scope = new Scope()
  const nameOf = makeNames()
  // The open elements, each followed by its children so far. Cutting those off gives arrays with no spare room.
  const nodes: Array<Node> = []
  const starts: Array<number> = []
  let attributes: Record<string, string> | undefined
  let prefixed: Array<Name> | undefined

  const attribute = (written: string, value: string) => {
    const name = nameOf(written)
    attributes ??= {}
    if (written !== '__proto__') attributes[name.qualified] = value
    else Object.defineProperty(attributes, written, { value, enumerable: true, writable: true, configurable: true })
    const declared = declaredBy(written)
    if (declared !== undefined) scope.declare(declared, value)
    else if (name.prefix !== '' && name.prefix !== 'xml') (prefixed ??= []).push(name)
  }

  const open = (qualified: string) => {
    checkDepth(scope.depth)
    const { prefix, local } = nameOf(qualified)
    const uri = scope.uriOf(prefix) ?? refuseUnbound(prefix)
    if (prefixed) checkPrefixed(prefixed, scope)
    nodes.push({ name: local, prefix, uri, attributes: attributes ?? NO_ATTRIBUTES, children: NO_CHILDREN })
    starts.push(nodes.length)
    attributes = prefixed = undefined
  }

  // Half the nodes of an indented document are the same few strings. Sharing them saves over a tenth of the tree.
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
    // `open` noted `start` just after it pushed the element.
    const element = nodes[start - 1] as Unfinished
    if (nodes.length === start + 1) element.children = [nodes.pop()!]
    else if (nodes.length > start) element.children = nodes.splice(start)
    element.attributes = noteNamespaces(element, scope)
    scope.leave()
  }

  // Text outside the root is dropped, so the first node is an element.
  return { begin: () => scope.enter(), attribute, open, text, close, root: () => nodes[0] as Element }
}
