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
  const startPlaces = isArray(start) ? notedPlaces(start) : undefined
  const results: Array<Element> = []
  const places: Array<number> = []
  // A walk numbers its elements from 0. `outermost` is the number of the outermost result that holds an element.
  const open: Array<{ readonly isStart: boolean; readonly outermost: number | undefined }> = []
  let visited = 0
  let next = 0

  const enter = (element: Element): boolean => {
    const parent = open.at(-1)
    if (parent === undefined) visited = 0
    const number = visited++
    // With no place to go by, a start is taken to stand where it is first met.
    const isStart = element === starts[next] && (number === 0 || (startPlaces?.[next] ?? number) === number)
    if (isStart) next++
    const isOnAxis = axis === 'descendants' || parent?.isStart
    let outermost = parent?.outermost
    if (isOnAxis && (name === undefined || element.name === name)) {
      outermost ??= number
      results.push(element)
      places.push(number - outermost)
    }
    // Inside a result, the elements that are passed over count towards the places of later ones.
    const isInResult = parent?.outermost !== undefined
    const mayHoldStart = next < starts.length && startPlaces?.[next] !== 0
    const goesOn = axis === 'descendants' || isStart || isInResult || mayHoldStart
    if (goesOn) open.push({ isStart, outermost })
    return goesOn
  }

  while (next < starts.length) visitAll(starts[next]!, { enter, leave: () => open.pop() })
  return notePlaces(results, places)
}

export const textOf = (node: Node): string => {
  const runs: Array<string> = []
  visitAll(node, { text: (run) => runs.push(run) })
  return runs.join('')
}
