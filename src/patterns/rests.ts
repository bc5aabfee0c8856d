/** An array pattern with several rests. */
import { constTrue } from 'fp-ts/function'
import type { Clause } from '../engine/clause.js'
import { custom } from '../engine/combinators.js'
import { NO_BINDINGS, passesAll, scopeOf } from '../engine/interpret.js'
import { isRest, type SearchRests } from '../engine/node.js'
import { allOf } from './nodes.js'
import { type Gap, matchGaps } from './splits.js'

type Items = ReadonlyArray<unknown>

const gapOf = ([clause, ...run]: ReadonlyArray<Clause>): Gap<Items> => ({
  clause: clause!,
  runLength: run.length,
  runFits: (items, at) => run.every(({ shapes }, index) => passesAll(shapes, scopeOf(items[at + index]), NO_BINDINGS)),
  runMatches: (items, at, bindings) =>
    run.every(({ steps }, index) => passesAll(steps, scopeOf(items[at + index]), bindings))
})

/** The patterns start with a rest, so each group does too. */
export const searchRests: SearchRests = (patterns, before, after) =>
  custom((part) => {
    const groups: Array<Array<Clause>> = []
    for (const pattern of patterns) {
      if (isRest(pattern)) groups.push([part(pattern.pattern)])
      else {
        // User code may run between an item's shapes and its steps. A stand-in for it keeps alternatives from hoisting.
        const item = part(allOf(constTrue, pattern))
        groups.at(-1)!.push({ ...item, steps: item.steps.slice(1) })
      }
    }
    const gaps = groups.map(gapOf)
    // The array pattern around this one has tested for an array.
    return (items, bindings) => matchGaps(gaps, items as Items, before, (items as Items).length - after, bindings)
  })
