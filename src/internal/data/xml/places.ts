/**
 * One object may stand at several places in a tree, so the array `[a, b]` does not say whether its `b` is the one
 * inside `a`. The arrays that this module makes say so in a note, under a key that is not enumerable.
 *
 * An element's place is 0 if it lies inside no other of the array. Otherwise it is the element's number, in document
 * order, below the outermost one that it lies in.
 */
const NOTE = /*#__PURE__*/ Symbol.for('unapply-ts/Xml/places')

type Places = ReadonlyArray<number>
type Note = 'siblings' | { readonly nodes: ReadonlyArray<unknown>; readonly places: Places }

const noting = <A>(nodes: ReadonlyArray<A>, value: Note): ReadonlyArray<A> =>
  nodes.length < 2 ? nodes : Object.defineProperty(nodes, NOTE, { value })

/** It takes an array that nobody else has yet. */
export const noteSiblings = <A>(nodes: ReadonlyArray<A>): ReadonlyArray<A> => noting(nodes, 'siblings')

/** The results of walks in document order. A walk numbers its elements, and asks `isInside` at each. */
interface Results<A> {
  /** Whether the element that the walk has just entered, at this depth, lies in a result. */
  readonly isInside: (depth: number) => boolean
  readonly add: (node: A, number: number, depth: number) => void
  readonly noted: () => ReadonlyArray<A>
}

export const makeResults = <A>(): Results<A> => {
  const nodes: Array<A> = []
  const places: Array<number> = []
  let outermost: { readonly number: number; readonly depth: number } | undefined
  return {
    isInside: (depth) => {
      if (outermost && depth <= outermost.depth) outermost = undefined
      return outermost !== undefined
    },
    add: (node, number, depth) => {
      outermost ??= { number, depth }
      nodes.push(node)
      places.push(number - outermost.number)
    },
    noted: () => noting(nodes, { nodes: [...nodes], places })
  }
}

/** Nothing for an array from elsewhere, or for a result that has since been changed in place. */
export const notedPlaces = (nodes: ReadonlyArray<unknown> & { readonly [NOTE]?: Note }): Places | undefined => {
  const note = nodes[NOTE]
  if (note === 'siblings') return nodes.map(() => 0)
  return note && nodes.every((node, index) => node === note.nodes[index]) ? note.places : undefined
}
