/** Links a decision tree for the machine: all of it where code cannot be generated, and else the top of a heavy one. */
import { INPUT } from '../compiler/position.js'
import { sequence, type Switch, type Tree } from '../compiler/tree.js'
import { type Case, miss } from './case.js'
import type { Frame } from './frame.js'
import { canGenerate, type Factories, generate, type Generated, MAX_WEIGHT } from './jit.js'
import { interpret, linkCase, linkProbes } from './link.js'
import { instruction, type Instruction, REJECT } from './machine.js'
import { seeker, split } from './wide.js'

export const linkTree = (root: Tree, cases: ReadonlyArray<Case>): Instruction => {
  const pieces: Factories = new Map()

  /** A light part of a heavy tree is generated when an input first gets to it. A bare handler is not worth that. */
  const piece = (tree: Tree, fail: Instruction): Instruction => {
    if (tree.weight === 1 || !canGenerate(tree)) return link(tree, fail)
    let run: Generated | undefined
    const enter = (frame: Frame) =>
      (run ??= generate(tree, cases, pieces) ?? interpret(link(tree, REJECT)))(frame.input, miss, frame)
    return instruction('try', INPUT, enter, fail, fail)
  }

  const tableOf = ({ weight, branches }: Switch, fail: Instruction, part = weight > MAX_WEIGHT ? piece : link) =>
    new Map(
      branches.flatMap(({ values, tree }) => {
        const next = part(tree, fail)
        return values.map((value) => [value, next])
      })
    )

  const linkRun = (fail: Instruction, run: ReadonlyArray<Tree>): Instruction => {
    const whole = sequence(run)
    if (run.length === 1 || whole.weight <= MAX_WEIGHT) return piece(whole, fail)
    // Only switches make a heavy run of several. The chain of them is for when a branch that was found does not apply.
    let next = fail
    const tables = (run as ReadonlyArray<Switch>).toReversed().map((one) => {
      const table = tableOf(one, next, piece)
      next = instruction('switch', one.at, table, undefined, next)
      return { at: one.at, table }
    })
    return instruction('seek', INPUT, seeker(tables.toReversed(), fail))
  }

  const link = (tree: Tree, fail: Instruction): Instruction => {
    const isHeavy = tree.weight > MAX_WEIGHT
    switch (tree.kind) {
      case 'leaf':
        return linkCase(cases[tree.index]!, tree.clause, fail)
      case 'gate':
        return linkProbes([tree.shape], (isHeavy ? piece : link)(tree.tree, fail), fail)
      case 'switch': {
        const table = tableOf(tree, fail)
        const [value] = table.keys()
        return table.size > 1
          ? instruction('switch', tree.at, table, undefined, fail)
          : instruction('is', tree.at, value, table.get(value), fail)
      }
      case 'sequence':
        return isHeavy
          ? split(tree.trees).reduceRight(linkRun, fail)
          : tree.trees.reduceRight((next, one) => link(one, next), fail)
    }
  }

  return link(root, REJECT)
}
