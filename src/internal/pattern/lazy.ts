/** `P.lazy`: a pattern that a thunk makes when it is first needed, so that it can contain itself. */
import type { Clause } from '../compiler/clause.js'
import type { PatternNode } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { lowerCustom, type Search, searchOf } from './custom.js'
import { checkNoNames } from './logic.js'
import { throughClause } from './reading.js'

/** Set while the pattern of a thunk is normalised. Thunks within it are not called then, or there might be no end. */
let isUnfolding = false

const unfold = (pattern: unknown): Clause => {
  const wasUnfolding = isUnfolding
  isUnfolding = true
  try {
    const clause = normalise(pattern)
    checkNoNames('P.lazy', clause.names)
    return clause
  } finally {
    isUnfolding = wasUnfolding
  }
}

/** A thunk may throw because it uses a constant that is not defined yet. A real fault will throw again later. */
const ifReady = (make: () => unknown): unknown => {
  try {
    return make()
  } catch {
    return undefined
  }
}

/** The clause of each lazy node. A pattern that contains itself has one, however deep its inputs go. */
const unfolded = /*#__PURE__*/ new WeakMap<object, Clause>()

/** The one argument of a lazy node is its thunk, as `P.lazy` has checked. */
const thunkOf = (lazy: PatternNode): (() => unknown) => lazy.args[0] as () => unknown

export const force = (lazy: PatternNode): Clause => {
  if (!unfolded.has(lazy)) unfolded.set(lazy, unfold(thunkOf(lazy)()))
  return unfolded.get(lazy)!
}

export const LAZY: RuntimeMeaning = {
  fits: throughClause,
  lower: (lazy, draft, at, depth) => {
    // The pattern is checked for mistakes now, as any other is, if the thunk can make it yet. That clause is not kept:
    // in a bundle or in CommonJS, a constant that is not defined yet reads as `undefined`, which is a valid pattern.
    if (!unfolded.has(lazy) && !isUnfolding) unfold(ifReady(thunkOf(lazy)))

    let matches: Search | undefined
    const search: Search = (value, bindings) => (matches ??= searchOf(force(lazy)))(value, bindings)
    lowerCustom(lazy, () => search, draft, at, depth)
  }
}
