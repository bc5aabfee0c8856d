/** An array pattern with rests. One rest is a slice at a fixed position; between several the cuts are searched for. */
import { type Clause, link, step } from '../compiler/clause.js'
import { addAfresh, custom } from './logic.js'
import { NO_BINDINGS, passesAll, scopeOf } from '../runtime/interpret.js'
import { isRest, type Lower, type Node, type Rest } from '../compiler/node.js'
import { add } from '../compiler/normalise.js'
import { type Gap, matchGaps } from './splits.js'

type Items = ReadonlyArray<unknown>

const gapOf = ([clause, ...run]: ReadonlyArray<Clause>): Gap<Items> => ({
  clause: clause!,
  runLength: run.length,
  runFits: (items, at) => run.every(({ shapes }, index) => passesAll(shapes, scopeOf(items[at + index]), NO_BINDINGS)),
  runMatches: (items, at, bindings) =>
    run.every(({ steps }, index) => passesAll(steps, scopeOf(items[at + index]), bindings))
})

/** Matches an array without its first and last few elements. The patterns start with a rest, so each group does too. */
const search = (patterns: Items, before: number, after: number): Node =>
  custom((part) => {
    const groups: Array<Array<Clause>> = []
    for (const pattern of patterns) {
      if (isRest(pattern)) groups.push([part(pattern.pattern)])
      else groups.at(-1)!.push(part(pattern))
    }
    const gaps = groups.map(gapOf)
    // The array pattern around this one has tested for an array.
    return (items, bindings) => matchGaps(gaps, items as Items, before, (items as Items).length - after, bindings)
  })

/** It is asked only of an array's length. */
const atLeast = (count: number) => (length: unknown) => (length as number) >= count

export const withRests =
  (items: Items): Lower =>
  (draft, path, depth) => {
    const rests: ReadonlyArray<Rest> = items.filter(isRest)
    const [first, last] = [items.findIndex(isRest), items.findLastIndex(isRest)]
    const after = items.length - last - 1
    draft.shapes.push(step('test', link('key', path, 'length'), atLeast(items.length - rests.length)))
    for (let index = 0; index < first; index++) add(draft, items[index], link('key', path, index), depth)
    if (first === last) addAfresh(draft, rests[0]!.pattern, link('slice', path, first, after), depth)
    // The search is no level of the pattern, so it does not count towards its depth.
    else add(draft, search(items.slice(first, last + 1), first, after), path, depth - 1)
    for (let index = after; index > 0; index--) add(draft, items.at(-index), link('fromEnd', path, index), depth)
  }
