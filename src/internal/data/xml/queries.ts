/**
 * Finds elements and text. Where one starting element lies inside another, one walk serves both: that keeps the results
 * in document order, and each place in them once.
 */
import { checkNode } from './arguments.js'
import { notedPlaces, notePlaces } from './places.js'
import { type Element, isElement, type Node, visitAll } from './tree.js'

type Start = Node | ReadonlyArray<Node>

const isArray: (start: Start) => start is ReadonlyArray<Node> = Array.isArray

export const elementsOf = (role: string, start: Start): ReadonlyArray<Element> =>
  (isArray(start) ? start : [start]).filter((node): node is Element => isElement(checkNode(role, node)))

type Axis = 'children' | 'descendants'

export const select = (axis: Axis, name: string | undefined, start: Start): ReadonlyArray<Element> => {
  const starts = elementsOf(`A start of Xml.${axis}`, start)
  const known = isArray(start) ? notedPlaces(start) : undefined
  const found: Array<Element> = []
  const places: Array<number> = []
  for (let next = 0; next < starts.length;) {
    const areStarts: Array<boolean> = []
    let count = 0
    /** The outermost result that is still open. */
    let outer: { readonly place: number; readonly depth: number } | undefined
    visitAll(starts[next]!, {
      enter: (element) => {
        const [place, depth] = [count++, areStarts.length]
        // With no place to go by, a start is taken to stand where it is first met.
        const isStart = element === starts[next] && (known === undefined || known[next] === place)
        if (isStart) next++
        if (outer && depth <= outer.depth) outer = undefined
        const isInResult = outer !== undefined
        if ((axis === 'descendants' || areStarts.at(-1)) && (name === undefined || element.name === name)) {
          outer ??= { place, depth }
          found.push(element)
          places.push(place - outer.place)
        }
        // Inside a result, the elements that are passed over count towards the places of later ones.
        const goesOn = axis === 'descendants' || isStart || isInResult || (next < starts.length && known?.[next] !== 0)
        if (goesOn) areStarts.push(isStart)
        return goesOn
      },
      leave: () => areStarts.pop()
    })
  }
  return notePlaces(found, places)
}

export const textOf = (node: Node): string => {
  const runs: Array<string> = []
  visitAll(node, { text: (run) => runs.push(run) })
  return runs.join('')
}
