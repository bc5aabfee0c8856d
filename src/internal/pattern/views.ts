/** `P.view`, `P.length` and extractors: patterns that match what a function answers for the value. */
import { type Draft, probe } from '../compiler/clause.js'
import type { PatternNode } from '../compiler/node.js'
import { lowerAsActions } from '../compiler/normalise.js'
import { type Position, position } from '../compiler/position.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { ANSWER } from './answers.js'
import { NONE, partOf } from './nodes.js'
import { throughClause } from './reading.js'
import { ANYTHING, DEFINED, SIZED } from './tests.js'

/** Adds the action that calls `get`, even if the pattern ignores the answer. It gives the position of that answer. */
const ask = (origin: PatternNode, get: unknown, draft: Draft, at: Position): Position => {
  const view = position(at, get, ANSWER)
  draft.actions.push(probe('test', view, { meaning: ANYTHING, args: NONE }, origin))
  return view
}

/** The one argument of the node is the function. */
export const VIEW: RuntimeMeaning = {
  fits: throughClause,
  lower: (view, draft, at, depth) => lowerAsActions(partOf(view), draft, ask(view, view.args[0], draft, at), depth)
}

export const lengthOf = (sized: { readonly length: number }): number => sized.length

export const LENGTH: RuntimeMeaning = {
  fits: throughClause,
  lower: (length, draft, at, depth) => {
    draft.shapes.push(probe('test', at, { meaning: SIZED, args: NONE }, length))
    lowerAsActions(partOf(length), draft, ask(length, lengthOf, draft, at), depth)
  }
}

/**
 * The pattern that an extractor makes. The first argument of the node is the function to an Option, which is never
 * asked about `null` or `undefined`. The second is the `Inside` of the extractor.
 */
export const EXTRACTION: RuntimeMeaning = {
  fits: throughClause,
  lower: (extraction, draft, at, depth) => {
    const option = position(at, extraction.args[0], ANSWER)
    draft.actions.push(
      probe('test', at, { meaning: DEFINED, args: NONE }, extraction),
      probe('literal', position(option, '_tag'), ['Some'], extraction)
    )
    lowerAsActions(partOf(extraction), draft, position(option, 'value'), depth)
    const inside = extraction.args[1] as { readonly checkPart?: (pattern: unknown) => void } | undefined
    inside?.checkPart?.(partOf(extraction))
  }
}
