/** An array pattern with rests. One rest is a slice at a fixed position; between several the cuts are searched for. */
import { mistake } from '../base/arguments.js'
import { type Clause, probe } from '../compiler/clause.js'
import { isRest } from '../compiler/node.js'
import { lower, lowerAsActions } from '../compiler/normalise.js'
import { position } from '../compiler/position.js'
import type { RuntimeDerivation } from '../runtime/frame.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { testerOf } from '../runtime/link.js'
import { node, partOf, type Parts } from './nodes.js'
import { lowerCustom, type Prepare, searchOf } from './custom.js'
import { throughClause } from './reading.js'
import { type Gap, matchGaps } from './gaps.js'
import { AT_LEAST } from './tests.js'

// Both derivations are asked only of arrays.

/** Its operand is how many places before the end the element is. */
const FROM_END: RuntimeDerivation = {
  kind: 'fromEnd',
  read: ({ operand }, items: Parts) => items[items.length - (operand as number)],
  source: ({ parent, operand }, { load, literal }) => `${load(parent!)}[${load(parent!)}.length - ${literal(operand)}]`
}

/** By how many elements they drop at the end. Equal positions need the same derivation. */
const slices: Array<RuntimeDerivation> = []

/** Its operand is where the slice starts. */
const sliceWithout = (dropped: number): RuntimeDerivation =>
  (slices[dropped] ??= {
    kind: 'slice',
    read: ({ operand }, items: Parts) => items.slice(operand as number, items.length - dropped),
    source: ({ parent, operand }, { load, literal }) =>
      `${load(parent!)}.slice(${literal(operand)}${dropped > 0 ? `, -${dropped}` : ''})`
  })

const gapOf = ([clause, ...run]: ReadonlyArray<Clause>): Gap<Parts> => {
  const fitting = run.map(({ shapes }) => testerOf(shapes))
  const matching = run.map(({ actions }) => testerOf(actions))
  return {
    clause: clause!,
    matches: searchOf(clause!),
    runLength: run.length,
    runFits: (items, at) => fitting.every((fits, index) => fits(items[at + index])),
    runMatches: (items, at, bindings) => matching.every((matches, index) => matches(items[at + index], bindings))
  }
}

/** Matches an array without its first and last few elements. The patterns start with a rest, so each group does too. */
const search =
  (patterns: Parts, before: number, after: number): Prepare =>
  (clauseOf) => {
    const groups: Array<Array<Clause>> = []
    for (const pattern of patterns) {
      if (isRest(pattern)) groups.push([clauseOf(partOf(pattern))])
      else groups.at(-1)!.push(clauseOf(pattern))
    }
    const gaps = groups.map(gapOf)
    // The array pattern around this one has tested for an array.
    return (items, bindings) => matchGaps(gaps, items as Parts, before, (items as Parts).length - after, bindings)
  }

const REST: RuntimeMeaning = {
  fits: throughClause,
  lower: () => mistake('P.rest belongs directly in an array pattern: write [P.rest(p)]'),
  lowerItems: (items, draft, at, depth) => {
    const rests = items.filter(isRest)
    const [first, last] = [items.findIndex(isRest), items.findLastIndex(isRest)]
    const after = items.length - last - 1
    const length = position(at, 'length')
    draft.shapes.push(probe('test', length, { meaning: AT_LEAST, args: [items.length - rests.length] }))
    for (let index = 0; index < first; index++) lower(items[index], draft, position(at, index), depth)
    if (first === last) lowerAsActions(partOf(rests[0]!), draft, position(at, first, sliceWithout(after)), depth)
    else lowerCustom([...items], search(items.slice(first, last + 1), first, after), draft, at, depth)
    for (let index = after; index > 0; index--) lower(items.at(-index), draft, position(at, index, FROM_END), depth)
  }
}

export const restOf = (parts: Parts): never => node('P.rest', REST, parts)
