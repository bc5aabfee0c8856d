/** A pattern that is made when it is needed, so that it can contain itself. */
import type { Clause } from '../compiler/clause.js'
import { NO_BINDINGS, satisfies, scopeOf } from '../runtime/interpret.js'
import { checkNoNames } from '../compiler/mistakes.js'
import type { Prepare } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'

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

export const deferred = (make: () => unknown): Prepare => {
  let clause: Clause | undefined
  return () => {
    // Like any other pattern it is checked when its case is added, if it can be had by then. The result is not kept: in
    // a bundle or in CommonJS, a constant further down reads as `undefined`, which is a pattern too.
    if (clause === undefined && !isUnfolding) unfold(ifReady(make))
    return (value) => satisfies((clause ??= unfold(make())), scopeOf(value), NO_BINDINGS)
  }
}
