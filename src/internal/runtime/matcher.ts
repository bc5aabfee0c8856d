/**
 * Runs a list of cases: interpreted at first, so that a short-lived match costs no compilation, and compiled once hot.
 */
import type { Case, OnMiss } from '../compiler/clause.js'
import { compile } from './jit.js'
import { attempt, MISS, scopeOf } from './interpret.js'
import { buildTree } from '../compiler/tree.js'

export const COLD_CALLS = 200

export class Matcher {
  private calls = 0

  constructor(private readonly cases: ReadonlyArray<Case>) {}

  /**
   * The compiled function shadows this method as an own property that is set once. V8 treats such a property as a
   * constant, and so calls or inlines the generated code directly.
   */
  run(input: unknown, onMiss: OnMiss): unknown {
    if (++this.calls >= COLD_CALLS) this.run = compile(buildTree(this.cases))
    const scope = scopeOf(input)
    for (const next of this.cases) {
      const outcome = attempt(next, scope)
      if (outcome !== MISS) return outcome
    }
    return onMiss(input)
  }
}
