/** Whether two trees say the same, however their text is divided and wherever their namespaces are declared. */
import { declaredBy, notedBindings, Scope } from './namespaces.js'
import { splitName } from './syntax.js'
import { type Element, isElement, joinText, type Node } from './tree.js'

/** Enters the element, and gives its attributes by namespace and local name. An unbound prefix stands for itself. */
const enter = (element: Element, scope: Scope): ReadonlyMap<string, string> => {
  const { attributes } = element
  scope.enter(attributes)
  if (element.uri !== '') scope.bind(element.prefix, element.uri)
  const noted = new Map(notedBindings(attributes))
  const resolved = new Map<string, string>()
  for (const [qualified, value] of Object.entries(attributes)) {
    const { prefix, local } = splitName(qualified)
    const uri = prefix === '' ? undefined : (noted.get(prefix) ?? scope.uriOf(prefix))
    if (declaredBy(qualified) === undefined) resolved.set(uri ? `{${uri}}${local}` : qualified, value)
  }
  return resolved
}

/** A prefix only stands for a namespace, so it counts only in a built element where it has none. */
const haveSameName = (a: Element, b: Element): boolean =>
  a.name === b.name && a.uri === b.uri && (a.uri !== '' || a.prefix === b.prefix)

export const equals = (first: Node, second: Node): boolean => {
  const scopes = [new Scope(), new Scope()] as const
  const pending: Array<readonly [Node, Node] | 'leave'> = [[first, second]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next === 'leave') {
      for (const scope of scopes) scope.leave()
      continue
    }
    const [a, b] = next
    if (a === b && !isElement(a)) continue
    if (!isElement(a) || !isElement(b) || !haveSameName(a, b)) return false
    const [ours, theirs] = [enter(a, scopes[0]), enter(b, scopes[1])]
    if (ours.size !== theirs.size || [...ours].some(([name, value]) => theirs.get(name) !== value)) return false
    const [left, right] = [joinText(a.children), joinText(b.children)]
    if (left.length !== right.length) return false
    pending.push('leave')
    for (const [index, child] of left.entries()) pending.push([child, right[index]!])
  }
  return true
}
