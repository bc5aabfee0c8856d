/** Sorts items by their keys, of which each may have several. The items are not made until the first question. */
export const indexed = <Key, A>(
  items: () => Iterable<A>,
  keysOf: (item: A) => Iterable<Key>
): ((key: Key) => ReadonlyArray<A>) => {
  let groups: Map<Key, Array<A>> | undefined
  const sort = () => {
    const sorted = new Map<Key, Array<A>>()
    for (const item of items()) {
      for (const key of new Set(keysOf(item))) {
        if (!sorted.has(key)) sorted.set(key, [])
        sorted.get(key)!.push(item)
      }
    }
    return sorted
  }
  return (key) => (groups ??= sort()).get(key) ?? []
}
