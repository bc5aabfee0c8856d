/** Whether two trees say the same, however their text is divided and wherever their namespaces are declared. */
import { declaredBy, notedNamespaces, Scope } from './namespaces.js'
import { splitName } from './syntax.js'
import { type Element, isElement, joinText, type Node } from './tree.js'

/** Enters the element, and gives its attributes by namespace and local name. An unbound prefix stands for itself. */
const enter = (element: Element, scope: Scope): ReadonlyMap<string, string> => {
  const { attributes } = element
  scope.enter(attributes)
  if (element.uri !== '') scope.bind(element.prefix, element.uri)
  const noted = new Map(notedNamespaces(attributes))
  const resolved = new Map<string, string>()
  for (const [qualified, value] of Object.entries(attributes)) {
    const { prefix, local } = splitName(qualified)
    const uri = prefix === '' ? undefined : (noted.get(prefix) ?? scope.uriOf(prefix))
    if (declaredBy(qualified) === undefined) resolved.set(uri ? `{${uri}}${local}` : qualified, value)
  }
  return resolved
}

const areSameAttributes = (a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean =>
  a.size === b.size && [...a].every(([name, value]) => b.get(name) === value)

/** A prefix only stands for a namespace, so it counts only in a built element where it has none. */
const haveSameName = (a: Element, b: Element): boolean =>
  a.name === b.name && a.uri === b.uri && (a.uri !== '' || a.prefix === b.prefix)

export const equals = (first: Node, second: Node): boolean => {
  const leftScope = new Scope()
  const rightScope = new Scope()
  const pending: Array<readonly [Node, Node] | 'leave'> = [[first, second]]
  while (pending.length > 0) {
    const next = pending.pop()!
    if (next === 'leave') {
      leftScope.leave()
      rightScope.leave()
      continue
    }
    const [left, right] = next
    if (!isElement(left) && left === right) continue
    if (!isElement(left) || !isElement(right) || !haveSameName(left, right)) return false
    if (!areSameAttributes(enter(left, leftScope), enter(right, rightScope))) return false
    const leftChildren = joinText(left.children)
    const rightChildren = joinText(right.children)
    if (leftChildren.length !== rightChildren.length) return false
    pending.push('leave')
    for (const [index, child] of leftChildren.entries()) pending.push([child, rightChildren[index]!])
  }
  return true
}
