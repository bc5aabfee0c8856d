/** What to do with a sequence that is too heavy for one function. */
import type { Position } from '../compiler/position.js'
import type { Tree } from '../compiler/tree.js'
import { type Frame, read } from './frame.js'
import { MAX_WEIGHT } from './jit.js'
import type { Instruction } from './machine.js'

/** With more positions than this, generated comparisons beat a look-up for each. */
const MAX_COLUMNS = 8

/** Neighbours stay together while they are light enough to generate, or are all switches on a few positions. */
export const split = (trees: ReadonlyArray<Tree>): ReadonlyArray<ReadonlyArray<Tree>> => {
  const runs: Array<Array<Tree>> = [[]]
  let weight = 0
  let columns = new Set<Position | false>()
  for (const tree of trees) {
    const at = tree.kind === 'switch' && tree.at
    columns.add(at)
    if (weight > 0 && weight + tree.weight > MAX_WEIGHT && (columns.has(false) || columns.size > MAX_COLUMNS)) {
      runs.push([])
      weight = 0
      columns = new Set([at])
    }
    weight += tree.weight
    runs.at(-1)!.push(tree)
  }
  return runs
}

interface Lookup<Entry> {
  readonly at: Position
  readonly table: Map<unknown, Entry>
}

/** A branch, and the number of its switch. */
interface Ranked {
  readonly rank: number
  readonly next: Instruction
}

/** Finds the first branch for an input among switches that take turns on a few positions, with one table for each. */
export const seeker = (
  switches: ReadonlyArray<Lookup<Instruction>>,
  fail: Instruction
): ((frame: Frame) => Instruction) => {
  const columns: Array<Lookup<Ranked> & { readonly rank: number }> = []
  switches.forEach(({ at, table }, rank) => {
    let column = columns.find((known) => known.at === at)
    if (!column) columns.push((column = { at, table: new Map(), rank }))
    for (const [value, next] of table) if (!column.table.has(value)) column.table.set(value, { rank, next })
  })
  const nowhere: Ranked = { rank: switches.length, next: fail }
  return (frame) => {
    let best = nowhere
    for (let index = 0; index < columns.length; index++) {
      const { at, table, rank } = columns[index]!
      // A position is read only if trying the switches in turn would get as far.
      const found = rank < best.rank && table.get(read(at, frame))
      if (found && found.rank < best.rank) best = found
    }
    return best.next
  }
}
