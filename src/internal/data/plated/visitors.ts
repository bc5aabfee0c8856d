/** What the two walks that can go on for ever remember. Each visitor serves one walk. */
import * as O from 'fp-ts/Option'
import { makePath } from './path.js'
import type { Shape } from './shape.js'
import { descend, finished, replace, type Walker, walk } from './walk.js'

type Rule<A> = (node: A) => O.Option<A>

const MAX_REPEATS = 1000
const BASE_STEPS = 1_000_000
const STEPS_PER_NODE = 10

/** A native `Set` throws at 2 ** 24 members. */
const MAX_REMEMBERED = 16_000_000

export const topDown = <A>(shape: Shape<A>, rule: Rule<A>): Walker<A> => {
  // The walk sees only what a rule returned, so a node that is replaced again below itself shows here alone.
  const repeats = makePath<A>()
  const replaced: Array<boolean> = []
  return {
    enter: (node) => {
      const result = rule(node)
      if (O.isNone(result) || Object.is(result.value, node)) {
        replaced.push(false)
        return descend(node)
      }
      const count = (repeats.get(node) ?? 0) + 1
      // Throws if a cycle is to blame, and not the rule.
      if (count === 2) walk(shape, { enter: descend, leave: finished }, node)
      if (count > MAX_REPEATS) {
        throw new RangeError(
          `Plated.transformDown replaced a node inside its own replacement ${MAX_REPEATS} times: use transformUp to wrap a node`
        )
      }
      repeats.push(node, count)
      replaced.push(true)
      return replace(result.value)
    },
    leave: (node) => {
      if (replaced.pop()) repeats.pop()
      return finished(node)
    }
  }
}

export const untilNormal = <A>(rule: Rule<A>, maxSteps: number | undefined): Walker<A> => {
  // A result is mostly made of subtrees that are finished, and walking those again would take quadratic time.
  const normal = new Set<A>()
  let limit = maxSteps ?? BASE_STEPS
  let steps = 0
  return {
    enter: (node, inResult) => {
      if (!inResult && maxSteps === undefined) limit += STEPS_PER_NODE
      return inResult && normal.has(node) ? finished(node) : descend(node)
    },
    leave: (node, isLeaf) => {
      for (let result = rule(node); O.isSome(result); result = rule(node)) {
        if (++steps > limit) {
          throw new RangeError(
            `Plated.rewrite passed its limit of ${limit} steps: make sure that the rules end, or raise maxSteps`
          )
        }
        if (!Object.is(result.value, node))
          return normal.has(result.value) ? finished(result.value) : replace(result.value)
      }
      if (normal.size === MAX_REMEMBERED) normal.clear()
      if (!isLeaf) normal.add(node)
      return finished(node)
    }
  }
}
