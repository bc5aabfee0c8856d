/**
 * Finds elements and text. Where one starting element lies inside another, one walk serves both: that keeps the results
 * in document order, and each place in them once.
 */
import { checkNode } from './arguments.js'
import { makeResults, notedPlaces } from './places.js'
import { type Element, isElement, type Node, visitAll } from './tree.js'

type Start = Node | ReadonlyArray<Node>

const isArray: (start: Start) => start is ReadonlyArray<Node> = Array.isArray

export const elementsOf = (role: string, start: Start): ReadonlyArray<Element> =>
  (isArray(start) ? start : [start]).filter((node): node is Element => isElement(checkNode(role, node)))

type Axis = 'children' | 'descendants'

export const select = (axis: Axis, name: string | undefined, start: Start): ReadonlyArray<Element> => {
  const starts = elementsOf(`A start of Xml.${axis}`, start)
  const startPlaces = isArray(start) ? notedPlaces(start) : undefined
  const results = makeResults<Element>()
  for (let next = 0; next < starts.length;) {
    const openAreStarts: Array<boolean> = []
    let visited = 0
    visitAll(starts[next]!, {
      enter: (element) => {
        const [place, depth] = [visited++, openAreStarts.length]
        // With no place to go by, a start is taken to stand where it is first met.
        const isStart = element === starts[next] && (place === 0 || (startPlaces?.[next] ?? place) === place)
        if (isStart) next++
        // Inside a result, the elements that are passed over count towards the places of later ones.
        const isInResult = results.isInside(depth)
        const isOnAxis = axis === 'descendants' || openAreStarts.at(-1)
        if (isOnAxis && (name === undefined || element.name === name)) results.add(element, place, depth)
        const mayHoldStart = next < starts.length && startPlaces?.[next] !== 0
        const goesOn = axis === 'descendants' || isStart || isInResult || mayHoldStart
        if (goesOn) openAreStarts.push(isStart)
        return goesOn
      },
      leave: () => openAreStarts.pop()
    })
  }
  return results.noted()
}

export const textOf = (node: Node): string => {
  const runs: Array<string> = []
  visitAll(node, { text: (run) => runs.push(run) })
  return runs.join('')
}
