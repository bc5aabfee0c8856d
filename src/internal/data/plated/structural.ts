/** The shape of a tree whose nodes hold their children in fields, directly or in containers. */
import type { Refinement } from 'fp-ts/Refinement'
import { testOneLevel } from '../caseClass/nesting.js'
import { mapNodes } from './containers.js'
import type { Shape } from './shape.js'

export const structuralShape = <A>(isNode: Refinement<unknown, A>): Shape<A> => {
  // The `is` of a case class would check all that lies below a literal, and do so again at each level of the walk.
  const isChild = (value: unknown): boolean => testOneLevel(isNode, value)
  return {
    children: (node) => {
      const children: Array<A> = []
      if (typeof node !== 'object' || node === null) return children
      mapNodes(node, isChild, (child) => {
        // It has passed `isNode`.
        children.push(child as A)
        return child
      })
      return children
    },
    rebuild: (node, children) => {
      let next = 0
      // Only an object has children, and so only an object is rebuilt. Its copy has nodes where it had nodes.
      return mapNodes(node as object, isChild, () => children[next++]) as A
    }
  }
}
