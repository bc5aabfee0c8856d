/** A pattern that is made when it is needed, so that it can contain itself. */
import type { Clause } from '../compiler/clause.js'
import { normalise } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { checkNoNames } from './logic.js'
import { lowerCustom, type Search, searchOf } from './custom.js'
import { throughClause } from './reading.js'

/** Set while a lazy pattern is normalised. Those within it wait for an input, since there may be no end of them. */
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

/** A thunk that refers to a constant further down may throw until that line has run. A real fault will throw again. */
const ifReady = (make: () => unknown): unknown => {
  try {
    return make()
  } catch {
    return undefined
  }
}

/** By node, so that a pattern which contains itself has one clause however deep its inputs go. */
const unfolded = /*#__PURE__*/ new WeakMap<object, Clause>()

/** The clause of a lazy node, whose one argument is the thunk. */
export const force = (lazy: { readonly args: ReadonlyArray<unknown> }): Clause =>
  unfolded.get(lazy) ?? unfolded.set(lazy, unfold((lazy.args[0] as () => unknown)())).get(lazy)!

export const LAZY: RuntimeMeaning = {
  fits: throughClause,
  lower: (lazy, draft, at, depth) => {
    // Like any other pattern it is checked when its case is added, if it can be had by then. The result is not kept: in
    // a bundle or in CommonJS, a constant further down reads as `undefined`, which is a pattern too.
    if (!unfolded.has(lazy) && !isUnfolding) unfold(ifReady(lazy.args[0] as () => unknown))
    let matches: Search | undefined
    const search: Search = (value, bindings) => (matches ??= searchOf(force(lazy)))(value, bindings)
    lowerCustom(lazy, () => search, draft, at, depth)
  }
}
