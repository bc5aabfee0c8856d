/**
 * Queries and rewrites of any tree by partial functions.
 *
 * A plate is a monocle-ts `Traversal<A, A>` from a node to its children. Those from `make` and `structural` obey the
 * laws of a traversal, under any applicative:
 *
 * - `modifyF(F)(F.of)` is `F.of`.
 * - Two passes in a row are one pass in the composition of their applicatives.
 *
 * No tree is too deep for the stack. A subtree that did not change keeps its identity, and one that occurs twice is
 * visited at each place. A cycle is a `TypeError`.
 *
 * @since 0.1.0
 */
import { flow } from 'fp-ts/function'
import type { Refinement } from 'fp-ts/Refinement'
import type { Traversal } from 'monocle-ts/Traversal'
import { checkFunction, mistake } from './internal/base/arguments.js'
import * as PF from './PartialFunction.js'
import { plateOf, shapeOf } from './internal/data/plated/shape.js'
import { structuralShape } from './internal/data/plated/structural.js'
import { topDown, untilNormal } from './internal/data/plated/visitors.js'
import { descend, finished, type Walker, walk } from './internal/data/plated/walk.js'

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * A plate from a function that lists a node's children and one that puts as many others in their place. `rebuild` runs
 * only if a child changed. The plate is lawful if `children` gives back what `rebuild` was given.
 *
 * @example
 * import * as T from 'fp-ts/Tree'
 * import * as traversal from 'monocle-ts/Traversal'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const plate = Plated.make<T.Tree<number>>((tree) => tree.forest, (tree, forest) => T.make(tree.value, [...forest]))
 *
 * assert.deepStrictEqual(traversal.getAll(T.make(1, [T.of(2)]))(plate), [T.of(2)])
 *
 * @category constructors
 * @since 0.1.0
 */
export const make = <A>(
  children: (node: A) => ReadonlyArray<A>,
  rebuild: (node: A, children: ReadonlyArray<A>) => A
): Traversal<A, A> => {
  checkFunction('The first argument of Plated.make', children)
  return plateOf({
    children: (node) => {
      const found = children(node)
      return Array.isArray(found) ? found : mistake('The children of a node must be an array: return [] for a leaf')
    },
    rebuild: checkFunction('The second argument of Plated.make', rebuild)
  })
}

/**
 * A plate that finds the nodes in a node's own enumerable fields, in the order of the keys, through any arrays, plain
 * objects, Options, Sets and values of Maps. A rebuilt node keeps its prototype and all its other properties, but not
 * `#private` ones.
 *
 * The value of a case class is rebuilt through that class. Use `make` for nodes that have `#private` fields, or that an
 * instance of some other class holds.
 *
 * @example
 * import { type AnyNode, parse } from 'acorn'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const plate = Plated.structural((u): u is AnyNode => typeof u === 'object' && u !== null && 'type' in u)
 *
 * assert.strictEqual(Plated.universe(plate)(parse('f(x)', { ecmaVersion: 2022 })).length, 5)
 *
 * @category constructors
 * @since 0.1.0
 */
export const structural = <A>(isNode: Refinement<unknown, A>): Traversal<A, A> =>
  plateOf(structuralShape(checkFunction('The argument of Plated.structural', isNode)))

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * The nodes directly below a node, in the order of the plate.
 *
 * @example
 * import * as Json from 'unapply-ts/Json'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * assert.deepStrictEqual(Plated.children(Json.plate)({ a: [1], b: 2 }), [[1], 2])
 *
 * @category destructors
 * @since 0.2.0
 */
export const children = <A>(plate: Traversal<A, A>): ((node: A) => ReadonlyArray<A>) => shapeOf(plate).children

/**
 * Every node of a tree, each before its children, and so the root first.
 *
 * @example
 * import * as Json from 'unapply-ts/Json'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * assert.deepStrictEqual(Plated.universe(Json.plate)([[1], 2]), [[[1], 2], [1], 1, 2])
 *
 * @category destructors
 * @since 0.1.0
 */
export const universe = <A>(plate: Traversal<A, A>): ((tree: A) => ReadonlyArray<A>) => {
  const shape = shapeOf(plate)
  return (tree) => {
    const nodes: Array<A> = []
    const enter = (node: A) => {
      nodes.push(node)
      return descend(node)
    }
    walk(shape, { enter, leave: finished }, tree)
    return nodes
  }
}

/**
 * The results for those nodes that lie in the domain, in the order of `universe`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Json from 'unapply-ts/Json'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const ids = pipe(M.on<Json.Json>(), M.when({ id: P.bind('id', P.number) }, ({ id }) => id), Plated.collect(Json.plate))
 *
 * assert.deepStrictEqual(ids({ id: 1, replies: [{ id: 2 }] }), [1, 2])
 *
 * @category destructors
 * @since 0.1.0
 */
export const collect = <A>(
  plate: Traversal<A, A>
): (<B>(pf: PF.PartialFunction<A, B>) => (tree: A) => ReadonlyArray<B>) => {
  const nodes = universe(plate)
  return (pf) => flow(nodes, PF.collect(pf))
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * One pass from the leaves up. A rule sees a node with its children already transformed, and what it returns is final.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Json from 'unapply-ts/Json'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const unwrap = pipe(M.on<Json.Json>(), M.when([P.bind('only')], ({ only }) => only), Plated.transformUp(Json.plate))
 *
 * assert.deepStrictEqual(unwrap([[[1]], [2]]), [1, 2])
 *
 * @category combinators
 * @since 0.1.0
 */
export const transformUp = <A>(plate: Traversal<A, A>): ((pf: PF.PartialFunction<A, A>) => (tree: A) => A) => {
  const shape = shapeOf(plate)
  return (pf) => {
    const rule = PF.applyOrElse((node: A) => node)(pf)
    const visitor: Walker<A> = { enter: descend, leave: (node) => finished(rule(node)) }
    return (tree) => walk(shape, visitor, tree)
  }
}

/**
 * One pass from the root down, which goes on into the children of what a rule returned. So a rule must not grow the
 * tree for ever: one that keeps wrapping the same node gets a `RangeError` after 1,000 times.
 *
 * A rule that keeps making new nodes to descend into is not stopped.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Json from 'unapply-ts/Json'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const nest = pipe(M.on<Json.Json>(), M.when(P.gt(0), (n) => [n - 1]), Plated.transformDown(Json.plate))
 *
 * assert.deepStrictEqual(nest(3), [[[0]]])
 *
 * @category combinators
 * @since 0.1.0
 */
export const transformDown = <A>(plate: Traversal<A, A>): ((pf: PF.PartialFunction<A, A>) => (tree: A) => A) => {
  const shape = shapeOf(plate)
  return (pf) => {
    const rule = PF.lift(pf)
    return (tree) => walk(shape, topDown(shape, rule), tree)
  }
}

/**
 * Applies rules, innermost first, until none applies anywhere. Each application is a step, even one that returns its
 * input, and a step past `maxSteps` is a `RangeError`. The default is 1,000,000, and 10 more for each node of the input
 * that has been reached.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Json from 'unapply-ts/Json'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * const halve = pipe(M.on<Json.Json>(), M.when(P.gt(1), (n) => n / 2))
 *
 * assert.deepStrictEqual(Plated.rewrite(Json.plate)(halve)([8, [3]]), [1, [0.75]])
 * assert.throws(() => Plated.rewrite(Json.plate, 2)(halve)(8), RangeError)
 *
 * @category combinators
 * @since 0.1.0
 */
export const rewrite = <A>(
  plate: Traversal<A, A>,
  maxSteps?: number
): ((pf: PF.PartialFunction<A, A>) => (tree: A) => A) => {
  const shape = shapeOf(plate)
  if (maxSteps !== undefined && maxSteps !== Infinity && !(Number.isInteger(maxSteps) && maxSteps >= 0)) {
    const given = typeof maxSteps === 'number' ? maxSteps : typeof maxSteps
    throw new RangeError(`maxSteps must be a whole number from 0 up, or Infinity, not ${given}`)
  }
  return (pf) => {
    const rule = PF.lift(pf)
    return (tree) => walk(shape, untilNormal(rule, maxSteps), tree)
  }
}
