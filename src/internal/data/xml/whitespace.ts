/** Removes the whitespace that only lays a document out. To XML that is four characters: U+00A0 is text. */
import { type Element, isElement, joinText, type Node, rebuild, withChildren } from './tree.js'

const trimChildren = (children: ReadonlyArray<Node>): ReadonlyArray<Node> => {
  if (children.every((child) => isElement(child) || !/[^ \t\n\r]/.test(child))) return children.filter(isElement)
  return children
    .map((child, index) => {
      if (isElement(child)) return child
      const text = child.replace(/[ \t\n\r]+/g, ' ')
      const start = index === 0 && text.startsWith(' ') ? 1 : 0
      return text.slice(start, index === children.length - 1 && text.endsWith(' ') ? -1 : undefined)
    })
    .filter((child) => child !== '')
}

export const trimTree = (root: Element): Element =>
  rebuild(root, (element, children) => withChildren(element, trimChildren(joinText(children))))
