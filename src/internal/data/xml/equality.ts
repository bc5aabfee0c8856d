/** Whether two trees say the same, however their text is divided and wherever their namespaces are declared. */
import { declaredBy } from './namespaces.js'
import { type Attributes, isElement, joinText, type Node } from './tree.js'

const isWithin = (a: Attributes, b: Attributes): boolean =>
  Object.keys(a).every((name) => declaredBy(name) !== undefined || (Object.hasOwn(b, name) && a[name] === b[name]))

export const equals = (first: Node, second: Node): boolean => {
  const pending: Array<readonly [Node, Node]> = [[first, second]]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair
    if (a === b) continue
    if (!isElement(a) || !isElement(b) || a.name !== b.name || a.prefix !== b.prefix || a.uri !== b.uri) return false
    if (!isWithin(a.attributes, b.attributes) || !isWithin(b.attributes, a.attributes)) return false
    const [left, right] = [joinText(a.children), joinText(b.children)]
    if (left.length !== right.length) return false
    for (const [index, child] of left.entries()) pending.push([child, right[index]!])
  }
  return true
}
