/** Runs a list of cases: in turn at first, so that a short-lived match costs no compilation, and as a tree once hot. */
import { decide } from '../compiler/tree.js'
import { linkTree } from './branches.js'
import { type Case, MISS, type OnMiss } from './case.js'
import { generate } from './jit.js'
import { linkCase } from './link.js'
import { execute, type Next } from './machine.js'

export const COLD_CALLS = 200

const runFrom = (first: Next, input: unknown, onMiss: OnMiss): unknown => {
  const outcome = execute(first, input)
  return outcome === MISS ? onMiss(input) : outcome
}

const compile = (cases: ReadonlyArray<Case>): Matcher['run'] => {
  const tree = decide(cases)
  const generated = generate(tree, cases)
  if (generated) return generated
  const first = linkTree(tree, cases)
  return (input, onMiss) => runFrom(first, input, onMiss)
}

export class Matcher {
  private calls = 0
  private inTurn: Next = undefined

  constructor(private readonly cases: ReadonlyArray<Case>) {}

  /**
   * The compiled function shadows this method as an own property that is set once. V8 treats such a property as a
   * constant, and so calls or inlines the generated code directly.
   */
  run(input: unknown, onMiss: OnMiss): unknown {
    const first = (this.inTurn ??= this.cases.reduceRight<Next>(
      (next, one) => linkCase(one, one.clause, next),
      undefined
    ))
    if (++this.calls >= COLD_CALLS) {
      this.run = compile(this.cases)
      this.inTurn = undefined
    }
    return runFrom(first, input, onMiss)
  }
}
