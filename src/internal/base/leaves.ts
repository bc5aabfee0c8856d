/** Flattening what was joined two at a time. */

/** The leaves of a tree from left to right. `childrenOf` gives `undefined` for a leaf. Any depth will do. */
export const leavesOf = <A>(root: A, childrenOf: (node: A) => readonly [A, A] | undefined): ReadonlyArray<A> => {
  const leaves: Array<A> = []
  const pending = [root]
  while (pending.length > 0) {
    const next = pending.pop()!
    const children = childrenOf(next)
    if (children) pending.push(children[1], children[0])
    else leaves.push(next)
  }
  return leaves
}
