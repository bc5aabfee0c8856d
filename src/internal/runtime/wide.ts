/**
 * Runs a sequence of trees that is too heavy for one function.
 *
 * Cases that take turns on a few keys, as in `{ a: 1 }`, `{ b: 1 }`, `{ a: 2 }`, `{ b: 2 }`, share no question with
 * their neighbours, so their tree is a long row of small switches. All the switches on one position make a _column_,
 * and one look-up in each column finds the first switch that has a branch for the input.
 */
import type { Position } from '../compiler/position.js'
import type { Tree } from '../compiler/tree.js'
import { type Frame, read } from './frame.js'
import { MAX_WEIGHT } from './jit.js'
import type { Instruction } from './machine.js'

/** With more columns than this, generated comparisons beat a look-up in each. */
const MAX_COLUMNS = 8

/** Cuts a sequence into batches. Each is one tree, or light enough to generate, or all switches in a few columns. */
export const batchesOf = (trees: ReadonlyArray<Tree>): ReadonlyArray<ReadonlyArray<Tree>> => {
  const batches: Array<Array<Tree>> = [[]]
  let weight = 0
  // The positions that the last batch switches on. `undefined` stands for a tree that is no switch.
  let columns = new Set<Position | undefined>()

  for (const tree of trees) {
    const column = tree.kind === 'switch' ? tree.at : undefined
    columns.add(column)
    const canGenerate = weight + tree.weight <= MAX_WEIGHT
    const canLookUp = !columns.has(undefined) && columns.size <= MAX_COLUMNS
    if (weight > 0 && !canGenerate && !canLookUp) {
      batches.push([])
      weight = 0
      columns = new Set([column])
    }
    batches.at(-1)!.push(tree)
    weight += tree.weight
  }
  return batches
}

interface LinkedSwitch {
  readonly at: Position
  readonly table: ReadonlyMap<unknown, Instruction>
}

interface Branch {
  /** The index of the switch that the branch belongs to. The lowest wins. */
  readonly rank: number
  readonly entry: Instruction
}

interface Column {
  readonly at: Position
  /** The index of the first switch on this position. */
  readonly rank: number
  /** The first branch for each value. */
  readonly branches: Map<unknown, Branch>
}

const columnsOf = (switches: ReadonlyArray<LinkedSwitch>): ReadonlyArray<Column> => {
  const columns = new Map<Position, Column>()
  switches.forEach(({ at, table }, rank) => {
    if (!columns.has(at)) columns.set(at, { at, rank, branches: new Map() })
    const { branches } = columns.get(at)!
    for (const [value, entry] of table) {
      if (!branches.has(value)) branches.set(value, { rank, entry })
    }
  })
  return [...columns.values()]
}

/** Makes the function that finds the first branch that any of the switches has for an input, or else `fail`. */
export const seeker = (switches: ReadonlyArray<LinkedSwitch>, fail: Instruction): ((frame: Frame) => Instruction) => {
  const columns = columnsOf(switches)
  const noBranch: Branch = { rank: switches.length, entry: fail }
  return (frame) => {
    let best = noBranch
    for (let index = 0; index < columns.length; index++) {
      const { at, rank, branches } = columns[index]!
      // Trying the switches in turn would stop before this column, so its position must not be read.
      if (rank >= best.rank) break
      const found = branches.get(read(at, frame))
      if (found && found.rank < best.rank) best = found
    }
    return best.entry
  }
}
