/**
 * Links a decision tree for the machine. Where code cannot be generated, the machine runs the whole tree. Where the
 * tree is only too heavy for one function, the machine runs its top, and each light subtree below is a generated
 * _piece_.
 *
 * As in `link.ts`, each function is told where to go if no case applies, and gives its own entry.
 */
import { INPUT } from '../compiler/position.js'
import { sequence, type Switch, type Tree } from '../compiler/tree.js'
import { type Case, miss } from './case.js'
import type { Frame } from './frame.js'
import { canGenerate, type Factories, generate, type Generated, isHeavy } from './jit.js'
import { interpret, linkCase, linkProbes } from './link.js'
import { type Instruction, instruction, REJECT } from './machine.js'
import { batchesOf, seeker } from './wide.js'

type Linker = (tree: Tree, fail: Instruction) => Instruction

/** The entry of the branch for each value of a switch. */
const tableOf = ({ branches }: Switch, linkBranch: Linker, fail: Instruction): Map<unknown, Instruction> => {
  const table = new Map<unknown, Instruction>()
  for (const { values, tree } of branches) {
    const entry = linkBranch(tree, fail)
    for (const value of values) table.set(value, entry)
  }
  return table
}

export const linkTree = (root: Tree, cases: ReadonlyArray<Case>): Instruction => {
  const factories: Factories = new Map()

  /** Makes a piece of a subtree if it can. The code is generated when the first input gets there. */
  const linkPiece: Linker = (tree, fail) => {
    const isOnlyHandler = tree.weight === 1
    if (isOnlyHandler || !canGenerate(tree)) return link(tree, fail)

    let piece: Generated | undefined
    const enter = (frame: Frame) => {
      piece ??= generate(tree, cases, factories) ?? interpret(link(tree, REJECT))
      return piece(frame.input, miss, frame)
    }
    return instruction('try', INPUT, enter, fail, fail)
  }

  /**
   * One `seek` jumps to the first branch that any of the switches has for the input. The switches are chained as well,
   * for an input to which no case of that branch applies.
   */
  const linkSwitches = (switches: ReadonlyArray<Switch>, fail: Instruction): Instruction => {
    let next = fail
    const lookups = switches.toReversed().map((tree) => {
      const table = tableOf(tree, linkPiece, next)
      next = instruction('switch', tree.at, table, undefined, next)
      return { at: tree.at, table }
    })
    return instruction('seek', INPUT, seeker(lookups.toReversed(), fail))
  }

  const linkBatch = (batch: ReadonlyArray<Tree>, fail: Instruction): Instruction => {
    const whole = sequence(batch)
    // The cast holds because `batchesOf` lets several trees grow heavy together only if all are switches.
    return batch.length > 1 && isHeavy(whole)
      ? linkSwitches(batch as ReadonlyArray<Switch>, fail)
      : linkPiece(whole, fail)
  }

  const link: Linker = (tree, fail) => {
    const linkSubtree = isHeavy(tree) ? linkPiece : link
    switch (tree.kind) {
      case 'leaf':
        return linkCase(cases[tree.index]!, tree.clause, fail)
      case 'gate':
        return linkProbes([tree.shape], linkSubtree(tree.tree, fail), fail)
      case 'switch': {
        const table = tableOf(tree, linkSubtree, fail)
        if (table.size > 1) return instruction('switch', tree.at, table, undefined, fail)
        const [only] = table.keys()
        return instruction('is', tree.at, only, table.get(only), fail)
      }
      case 'sequence':
        return isHeavy(tree)
          ? batchesOf(tree.trees).reduceRight((next, batch) => linkBatch(batch, next), fail)
          : tree.trees.reduceRight((next, subtree) => link(subtree, next), fail)
    }
  }

  return link(root, REJECT)
}
