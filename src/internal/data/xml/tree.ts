/** The tree, and the loops that walk it without using the stack. */
import { noteSiblings } from './places.js'

/**
 * An element, as plain data that ordinary patterns match.
 *
 * @category model
 * @since 0.1.0
 */
export interface Element {
  /** The local name: `link` in `<atom:link>`. */
  readonly name: string
  /** `''` if there is none. */
  readonly prefix: string
  /** The namespace, or `''` if there is none. */
  readonly uri: string
  /**
   * By qualified name and in the order written, `xmlns` declarations included, and then the DOCTYPE's defaults. A
   * parsed record also remembers the namespaces of its prefixes, for `stringify`; spreading it drops them.
   */
  readonly attributes: Readonly<Record<string, string>>
  readonly children: ReadonlyArray<Node>
}

/**
 * An element or a run of text.
 *
 * @category model
 * @since 0.1.0
 */
export type Node = Element | string

export type Attributes = Element['attributes']

export const NO_ATTRIBUTES: Attributes = /*#__PURE__*/ Object.freeze({})
export const NO_CHILDREN: ReadonlyArray<Node> = /*#__PURE__*/ Object.freeze([])

export const isElement = (node: Node): node is Element => typeof node !== 'string'

/** The element itself, if these are the children that it has. */
export const withChildren = (element: Element, children: ReadonlyArray<Node>): Element =>
  children.length === element.children.length && children.every((child, index) => child === element.children[index])
    ? element
    : { ...element, children: noteSiblings([...children]) }

export interface Visitor {
  /** On `false` the element's children are skipped, and `leave` is not called for it. */
  readonly enter?: (element: Element) => boolean | void
  readonly text?: (text: string) => void
  readonly leave?: (element: Element) => void
}

/** Visits `root` and all below it, in document order. */
export const visitAll = (root: Node, { enter, text, leave }: Visitor): void => {
  const open: Array<{ readonly element: Element; next: number }> = []
  const visit = (node: Node) => {
    if (!isElement(node)) text?.(node)
    else if (enter?.(node) ?? true) open.push({ element: node, next: 0 })
  }
  visit(root)
  while (open.length > 0) {
    const top = open.at(-1)!
    if (top.next < top.element.children.length) {
      visit(top.element.children[top.next++]!)
    } else {
      open.pop()
      leave?.(top.element)
    }
  }
}

interface Rebuilder extends Pick<Visitor, 'enter'> {
  readonly text?: (text: string) => string
  readonly leave: (element: Element, children: ReadonlyArray<Node>) => Element
}

/** Builds a tree from its leaves up. An element that `enter` declines stays as it is. */
export const rebuild = (root: Element, { enter, text, leave }: Rebuilder): Element => {
  const built: Array<Node> = []
  visitAll(root, {
    enter: (element) => {
      if (enter?.(element) ?? true) return true
      built.push(element)
      return false
    },
    text: (run) => built.push(text?.(run) ?? run),
    leave: (element) => built.push(leave(element, built.splice(built.length - element.children.length)))
  })
  // What is left is the root's replacement.
  return built[0] as Element
}

/** The children as a parser would give them: no string is empty, and no two are adjacent. */
export const joinText = (children: ReadonlyArray<Node>): ReadonlyArray<Node> => {
  const joined: Array<Node> = []
  for (const child of children) {
    const last = joined.at(-1)
    if (typeof child === 'string' && typeof last === 'string') joined[joined.length - 1] = last + child
    else if (child !== '') joined.push(child)
  }
  return joined
}
