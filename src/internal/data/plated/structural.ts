/** The shape of a tree whose nodes hold their children in fields, directly or in arrays. */
import type { Refinement } from 'fp-ts/Refinement'
import { stamperOf } from '../caseClass/stamp.js'
import type { Shape } from './shape.js'

type Fields = Record<string, unknown>

/** A writable copy in which every key is its own, so that assigning to one reaches no setter, not even `__proto__`. */
const copyOf = (node: object): Fields => {
  const copy: object = Array.isArray(node) ? node.slice() : { ...node }
  for (const key of Reflect.ownKeys(node)) {
    if (Object.hasOwn(copy, key)) continue
    // An own key has a descriptor.
    const descriptor = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor
    Object.defineProperty(copy, key, descriptor.enumerable ? { ...descriptor, writable: true } : descriptor)
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(node))
}

export const structuralShape = <A>(isNode: Refinement<unknown, A>): Shape<A> => ({
  children: (node) => {
    const children: Array<A> = []
    if (typeof node !== 'object' || node === null) return children
    for (const field of Object.values(node)) {
      if (isNode(field)) children.push(field)
      // `forEach` skips holes, as `map` does below.
      else if (Array.isArray(field)) field.forEach((item) => isNode(item) && children.push(item))
    }
    return children
  },
  rebuild: (node, children) => {
    // Only an object has children, and so only an object is rebuilt.
    const copy = copyOf(node as object)
    let next = 0
    for (const [key, field] of Object.entries(node as object)) {
      if (isNode(field)) copy[key] = children[next++]
      else if (Array.isArray(field)) {
        const items = field.map((item) => (isNode(item) ? children[next++] : item))
        if (items.some((item, i) => !Object.is(item, field[i]))) copy[key] = items
      }
    }
    // The copy has the node's prototype and keys, with nodes where it had nodes. A case class makes its own,
    // normalised.
    return (stamperOf(node as object)?.update(node, copy) ?? copy) as A
  }
})
