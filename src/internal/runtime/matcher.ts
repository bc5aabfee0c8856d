/**
 * Runs the cases of a stored match. While the match is cold the machine tries them in turn, so that one which is used a
 * few times never pays for a tree. Once it is hot, it runs as a decision tree: generated if possible, or else linked.
 */
import { decide } from '../compiler/tree.js'
import { linkTree } from './branches.js'
import type { Case, OnMiss } from './case.js'
import { generate, type Generated } from './jit.js'
import { interpret, linkCase } from './link.js'
import { REJECT } from './machine.js'

/** How many calls it takes for a match to be hot. */
export const COLD_CALLS = 200

const coldRunOf = (cases: ReadonlyArray<Case>): Generated =>
  interpret(cases.reduceRight((next, one) => linkCase(one, one.clause, next), REJECT))

const hotRunOf = (cases: ReadonlyArray<Case>): Generated => {
  const tree = decide(cases)
  return generate(tree, cases) ?? interpret(linkTree(tree, cases))
}

export class Matcher {
  private calls = 0
  private coldRun: Generated | undefined = undefined

  constructor(private readonly cases: ReadonlyArray<Case>) {}

  /**
   * Only cold calls get here: the hot function then shadows this method, as an own property. V8 treats a property that
   * is set once as a constant, and so calls or inlines the generated code directly.
   */
  run(input: unknown, onMiss: OnMiss): unknown {
    const coldRun = (this.coldRun ??= coldRunOf(this.cases))
    this.calls++
    if (this.calls >= COLD_CALLS) {
      this.run = hotRunOf(this.cases)
      this.coldRun = undefined
    }
    return coldRun(input, onMiss)
  }
}
