/**
 * `P.rest`, which lowers the whole array pattern around it. The elements before the first rest are at fixed indices,
 * and those after the last at fixed distances from the end. One rest takes the slice between them. With several, the
 * cuts are searched for (`gaps.ts`).
 */
import { mistake } from '../base/arguments.js'
import { type Clause, probe } from '../compiler/clause.js'
import { isRest } from '../compiler/node.js'
import { lower, lowerAsActions } from '../compiler/normalise.js'
import { position } from '../compiler/position.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import type { RuntimeDerivation } from '../runtime/frame.js'
import { testerOf } from '../runtime/link.js'
import { lowerCustom, type Prepare, searchOf } from './custom.js'
import { type Gap, matchGaps } from './gaps.js'
import { node, partOf, type Parts } from './nodes.js'
import { throughClause } from './reading.js'
import { AT_LEAST } from './tests.js'

type Elements = ReadonlyArray<unknown>

/** An element of an array, counted from the end. The operand is 1 for the last. */
const FROM_END: RuntimeDerivation = {
  kind: 'fromEnd',
  read: ({ operand }, items: Elements) => items[items.length - (operand as number)],
  source: ({ parent, operand }, { load, literal }) => `${load(parent!)}[${load(parent!)}.length - ${literal(operand)}]`
}

/** The derivations of slices, by how many elements they drop at the end. Equal positions must share theirs. */
const slices: Array<RuntimeDerivation> = []

/** A slice of an array without its last `dropped` elements. The operand is the index at which it starts. */
const sliceWithout = (dropped: number): RuntimeDerivation =>
  (slices[dropped] ??= {
    kind: 'slice',
    read: ({ operand }, items: Elements) => items.slice(operand as number, items.length - dropped),
    source: ({ parent, operand }, { load, literal }) =>
      `${load(parent!)}.slice(${literal(operand)}${dropped > 0 ? `, -${dropped}` : ''})`
  })

/** The gap for the clause of a rest, and those of the elements up to the next rest. */
const gapOf = ([clause, ...separator]: ReadonlyArray<Clause>): Gap<Elements> => {
  const fitting = separator.map(({ shapes }) => testerOf(shapes))
  const matching = separator.map(({ actions }) => testerOf(actions))
  return {
    clause: clause!,
    matches: searchOf(clause!),
    separatorLength: separator.length,
    separatorFits: (items, at) => fitting.every((fits, index) => fits(items[at + index])),
    separatorMatches: (items, at, bindings) => matching.every((matches, index) => matches(items[at + index], bindings))
  }
}

/** Matches the patterns from the first rest to the last, skipping `before` and `after` elements at the two ends. */
const search =
  (patterns: Parts, before: number, after: number): Prepare =>
  (clauseOf) => {
    const groups: Array<Array<Clause>> = []
    // Each group is a rest and the elements that follow it.
    for (const pattern of patterns) {
      if (isRest(pattern)) groups.push([clauseOf(partOf(pattern))])
      else groups.at(-1)!.push(clauseOf(pattern))
    }
    const gaps = groups.map(gapOf)
    // The casts hold because the shapes of the clause have tested for an array.
    return (items, bindings) => matchGaps(gaps, items as Elements, before, (items as Elements).length - after, bindings)
  }

const REST: RuntimeMeaning = {
  fits: throughClause,
  lower: () => mistake('P.rest belongs directly in an array pattern: write [P.rest(p)]'),
  lowerItems: (items, draft, at, depth) => {
    const rests = items.filter(isRest)
    const before = items.findIndex(isRest)
    const after = items.length - 1 - items.findLastIndex(isRest)

    const leastLength = items.length - rests.length
    draft.shapes.push(probe('test', position(at, 'length'), { meaning: AT_LEAST, args: [leastLength] }))

    for (let index = 0; index < before; index++) lower(items[index], draft, position(at, index), depth)
    if (rests.length === 1) {
      lowerAsActions(partOf(rests[0]!), draft, position(at, before, sliceWithout(after)), depth)
    } else {
      const middle = items.slice(before, items.length - after)
      lowerCustom([...items], search(middle, before, after), draft, at, depth)
    }
    for (let back = after; back > 0; back--) lower(items.at(-back), draft, position(at, back, FROM_END), depth)
  }
}

export const restOf = (parts: Parts): never => node('P.rest', REST, parts)
