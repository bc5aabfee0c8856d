/** Runs a list of cases: in turn at first, so that a short-lived match costs no compilation, and as a tree once hot. */
import { decide } from '../compiler/tree.js'
import { linkTree } from './branches.js'
import type { Case, OnMiss } from './case.js'
import { generate, type Generated } from './jit.js'
import { interpret, linkCase } from './link.js'
import { REJECT } from './machine.js'

export const COLD_CALLS = 200

export class Matcher {
  private calls = 0
  private inTurn: Generated | undefined = undefined

  constructor(private readonly cases: ReadonlyArray<Case>) {}

  /**
   * The compiled function shadows this method as an own property that is set once. V8 treats such a property as a
   * constant, and so calls or inlines the generated code directly.
   */
  run(input: unknown, onMiss: OnMiss): unknown {
    const { cases } = this
    const inTurn = (this.inTurn ??= interpret(
      cases.reduceRight((next, one) => linkCase(one, one.clause, next), REJECT)
    ))
    if (++this.calls >= COLD_CALLS) {
      const tree = decide(cases)
      this.run = generate(tree, cases) ?? interpret(linkTree(tree, cases))
      this.inTurn = undefined
    }
    return inTurn(input, onMiss)
  }
}
