/**
 * The nodes from the root to where a walk stands, each with a number. Every operation takes amortised constant time.
 */
export interface Path<A> {
  /** The number of the node's innermost occurrence. */
  readonly get: (node: A) => number | undefined
  readonly push: (node: A, value: number) => void
  readonly pop: () => void
}

const SLACK = 1024

/** A `Map` takes `-0` for `0`, and a plate need not. */
const NEGATIVE_ZERO = {}
const keyOf = (node: unknown): unknown => (Object.is(node, -0) ? NEGATIVE_ZERO : node)

export const makePath = <A>(): Path<A> => {
  const keys: Array<unknown> = []
  const shadowed: Array<number | undefined> = []
  let values = new Map<unknown, number | undefined>()
  return {
    get: (node) => values.get(keyOf(node)),
    push: (node, value) => {
      const key = keyOf(node)
      keys.push(key)
      shadowed.push(values.get(key))
      values.set(key, value)
    },
    pop: () => {
      // Deleting a shared node and adding it back, over and over, takes V8 quadratic time. So dead keys go in batches.
      values.set(keys.pop(), shadowed.pop())
      if (values.size > 4 * keys.length + SLACK) values = new Map(keys.map((key) => [key, values.get(key)]))
    }
  }
}
