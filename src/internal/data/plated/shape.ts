/** A plate as two plain functions, and back. */
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import * as I from 'fp-ts/Identity'
import type { Traversal } from 'monocle-ts/Traversal'
import { mistake } from '../../base/arguments.js'
import { targetsOf } from '../../base/targets.js'

export interface Shape<A> {
  readonly children: (node: A) => ReadonlyArray<A>
  readonly rebuild: (node: A, children: ReadonlyArray<A>) => A
}

/** The shapes behind our own plates, by `modifyF`, so that a walk can skip the applicative. */
const shapes = /*#__PURE__*/ new WeakMap<object, unknown>()

/**
 * Traverses a non-empty array by halves. fp-ts's `traverse` copies the results at each element, and nests a lazy effect
 * as deep as the array is long. Results are paired, not pushed, since an applicative may use a partial result twice.
 */
const traverse = <F, A>(F: Applicative<F>, f: (a: A) => HKT<F, A>, items: ReadonlyArray<A>): HKT<F, Array<A>> => {
  const pair = (left: unknown) => (right: unknown) => [left, right]
  const run = (from: number, size: number): HKT<F, unknown> => {
    // The halves never reach past the array's end.
    if (size === 1) return f(items[from] as A)
    const half = size >>> 1
    return F.ap(F.map(run(from, half), pair), run(from + half, size - half))
  }
  // The size alone tells a pair from a result, which may be an array too.
  const flatten = (pairs: unknown, size: number, results: Array<A>): Array<A> => {
    if (size === 1) {
      results.push(pairs as A)
      return results
    }
    const [left, right] = pairs as [unknown, unknown]
    const half = size >>> 1
    return flatten(right, size - half, flatten(left, half, results))
  }
  return F.map(run(0, items.length), (pairs) => flatten(pairs, items.length, []))
}

export const plateOf = <A>(shape: Shape<A>): Traversal<A, A> => {
  const modifyF =
    <F>(F: Applicative<F>) =>
    (f: (child: A) => HKT<F, A>) =>
    (node: A): HKT<F, A> => {
      const before = shape.children(node)
      if (before.length === 0) return F.of(node)
      return F.map(traverse(F, f, before), (after) =>
        after.every((child, i) => Object.is(child, before[i])) ? node : shape.rebuild(node, after)
      )
    }
  shapes.set(modifyF, shape)
  return { modifyF }
}

export const shapeOf = <A>(plate: Traversal<A, A>): Shape<A> => {
  if (typeof plate?.modifyF !== 'function') {
    mistake('A plate must be a monocle-ts Traversal: write Plated.make(children, rebuild) or Plated.structural(isNode)')
  }
  // Only `plateOf` stores a shape, and under a plate of the same type.
  return (
    (shapes.get(plate.modifyF) as Shape<A> | undefined) ?? {
      children: (node) => targetsOf(plate, node),
      rebuild: (node, children) => {
        // A traversal meets its targets in the same order each time.
        let next = 0
        return plate.modifyF(I.Applicative)(() => children[next++] as A)(node)
      }
    }
  )
}
