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

/** It changes the array, so it takes only one that nobody else has yet. */
const noting = <A>(nodes: ReadonlyArray<A>, value: Note): ReadonlyArray<A> =>
  nodes.length < 2 ? nodes : Object.defineProperty(nodes, NOTE, { value })

export const noteSiblings = <A>(nodes: ReadonlyArray<A>): ReadonlyArray<A> => noting(nodes, 'siblings')

export const notePlaces = <A>(nodes: ReadonlyArray<A>, places: Places): ReadonlyArray<A> =>
  noting(nodes, { nodes: [...nodes], places })

/** Nothing for an array from elsewhere, or for a result that has since been changed in place. */
export const notedPlaces = (nodes: ReadonlyArray<unknown> & { readonly [NOTE]?: Note }): Places | undefined => {
  const note = nodes[NOTE]
  if (note === 'siblings') return nodes.map(() => 0)
  return note && nodes.every((node, index) => node === note.nodes[index]) ? note.places : undefined
}
