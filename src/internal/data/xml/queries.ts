/**
 * Finds elements and text. Where one starting element lies inside another, one walk serves both: that keeps the results
 * in document order, and each in them once.
 */
import { checkNode } from './arguments.js'
import { type Element, isElement, type Node, visitAll } from './tree.js'

type Start = Node | ReadonlyArray<Node>

const isArray: (start: Start) => start is ReadonlyArray<Node> = Array.isArray

export const elementsOf = (role: string, start: Start): ReadonlyArray<Element> =>
  (isArray(start) ? start : [start]).filter((node): node is Element => isElement(checkNode(role, node)))

export const childrenOf = (starts: ReadonlyArray<Element>, name: string | undefined): ReadonlyArray<Element> => {
  const found: Array<Element> = []
  const isStart: Array<boolean> = []
  for (let next = 0; next < starts.length;) {
    visitAll(starts[next]!, {
      enter: (element) => {
        if (isStart.at(-1) && (name === undefined || element.name === name)) found.push(element)
        // With no start left to meet, there is no need to look deeper.
        if (next === starts.length) return false
        isStart.push(element === starts[next])
        if (element === starts[next]) next++
        return true
      },
      leave: () => isStart.pop()
    })
  }
  return found
}

export const descendantsOf = (starts: ReadonlyArray<Element>, name: string | undefined): ReadonlyArray<Element> => {
  const found: Array<Element> = []
  for (let next = 0; next < starts.length;) {
    visitAll(starts[next]!, {
      enter: (element) => {
        if (element === starts[next]) next++
        if (name === undefined || element.name === name) found.push(element)
        return true
      }
    })
  }
  return found
}

export const textOf = (node: Node): string => {
  const runs: Array<string> = []
  visitAll(node, { text: (run) => runs.push(run) })
  return runs.join('')
}
