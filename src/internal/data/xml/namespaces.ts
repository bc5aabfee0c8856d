/** Which prefix stands for which namespace. A look-up takes constant time, at any depth. */
import { quote, refuse } from './refusal.js'
import { type Name, prefixesIn, prefixOfText, splitName } from './syntax.js'
import { type Attributes, type Element, NO_ATTRIBUTES } from './tree.js'

export const XML: string = 'http://www.w3.org/XML/1998/namespace'
const XSI = 'http://www.w3.org/2001/XMLSchema-instance'
const XMLNS = 'http://www.w3.org/2000/xmlns/'

/** The prefix that an attribute of this name declares: `''` for the default namespace. */
export const declaredBy = (attribute: string): string | undefined =>
  attribute === 'xmlns' ? '' : attribute.startsWith('xmlns:') ? attribute.slice(6) : undefined

export const declarationOf = (prefix: string): string => (prefix === '' ? 'xmlns' : `xmlns:${prefix}`)

export const refuseUnbound = (prefix: string): never =>
  refuse(`The prefix ${quote(prefix)} has no namespace: declare it with ${quote(declarationOf(prefix))}`)

/** One table for the whole walk, and a log by which leaving an element undoes its declarations. */
export class Scope {
  private readonly uris = new Map<string, string | undefined>([
    ['', ''],
    ['xml', XML]
  ])
  private readonly log: Array<{ readonly depth: number; readonly prefix: string; readonly uri?: string }> = []
  /** How many elements are open. */
  depth = 0

  /** Opens an element, and binds what `attributes` declares. */
  enter(attributes?: Attributes): void {
    this.depth++
    for (const name in attributes) {
      const prefix = declaredBy(name)
      if (prefix !== undefined) this.bind(prefix, attributes[name]!)
    }
  }

  bind(prefix: string, uri: string): void {
    this.log.push({ depth: this.depth, prefix, uri: this.uris.get(prefix) })
    this.uris.set(prefix, uri)
  }

  /** Binds a prefix, unless no document may bind it so. */
  declare(prefix: string, uri: string): void {
    if (prefix !== '' && uri === '') refuseUnbound(prefix)
    if (prefix === 'xmlns' || (prefix === 'xml' && uri !== XML)) refuse(`The prefix "${prefix}" is reserved`)
    if (uri === XMLNS || (uri === XML && prefix !== 'xml')) refuse(`The namespace ${uri} is reserved`)
    this.bind(prefix, uri)
  }

  uriOf(prefix: string): string | undefined {
    return this.uris.get(prefix)
  }

  leave(): void {
    while (this.log.at(-1)?.depth === this.depth) {
      const { prefix, uri } = this.log.pop()!
      this.uris.set(prefix, uri)
    }
    this.depth--
  }
}

/** Checks that the prefixed attributes of an element have namespaces, and that no two share namespace and name. */
export const checkPrefixed = (names: ReadonlyArray<Name>, scope: Scope): void => {
  for (const { prefix } of names) if (scope.uriOf(prefix) === undefined) refuseUnbound(prefix)
  if (names.every(({ prefix }) => prefix === names[0]!.prefix)) return
  const seen = new Map<string | undefined, Set<string>>()
  for (const { qualified, prefix, local } of names) {
    const uri = scope.uriOf(prefix)
    const locals = seen.get(uri) ?? new Set()
    if (locals.has(local)) refuse(`The attribute ${quote(qualified)} repeats another under a second prefix`)
    seen.set(uri, locals.add(local))
  }
}

// Attributes and text have no `uri`, yet a cut-out element must declare the prefixes that they use. So a parsed record
// notes them under a key that is not enumerable, where it is out of the way of patterns, comparisons and JSON.
const NOTE = /*#__PURE__*/ Symbol.for('unapply-ts/Xml/namespaces')

type Prefixes = ReadonlyArray<readonly [prefix: string, uri: string]>

/** The record of an element that has just been read, with a note of the prefixes in its names, values and text. */
export const noteNamespaces = ({ attributes, children }: Element, scope: Scope): Attributes => {
  let used: Map<string, string> | undefined
  const use = (prefix: string | undefined) => {
    if (prefix === undefined || prefix === 'xml') return
    const uri = scope.uriOf(prefix)
    if (uri) (used ??= new Map()).set(prefix, uri)
  }
  for (const name of Object.keys(attributes)) {
    if (declaredBy(name) !== undefined) continue
    const value = attributes[name]!
    const { prefix, local } = splitName(name)
    if (prefix !== '') use(prefix)
    if (value.includes(':')) prefixesIn(value).forEach(use)
    // Only of `xsi:type` is it known that a plain word is a name, and so lies in the default namespace.
    else if (prefix !== '' && local === 'type' && scope.uriOf(prefix) === XSI) use('')
  }
  if (children.length === 1 && typeof children[0] === 'string') use(prefixOfText(children[0]))
  if (used === undefined) return attributes
  return Object.defineProperty(attributes === NO_ATTRIBUTES ? {} : attributes, NOTE, { value: [...used] })
}

export const notedNamespaces = (attributes: Attributes & { readonly [NOTE]?: Prefixes }): Prefixes =>
  attributes[NOTE] ?? []

/** A spread defines its keys, so it keeps `__proto__`; but it leaves the note behind. */
export const copyAttributes = (attributes: Attributes): Attributes => {
  const value = notedNamespaces(attributes)
  return value.length === 0 ? { ...attributes } : Object.defineProperty({ ...attributes }, NOTE, { value })
}
