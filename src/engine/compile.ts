/**
 * Last stage: makes a decision tree runnable. A tree of moderate weight becomes one generated function. A heavier one
 * is walked from the top until its pieces are light enough, and where code cannot be generated the walk goes all the way.
 */
import { emit } from './emit.js'
import { attempt, MISS, miss, NO_BINDINGS, passes, read, type Scope, scopeOf } from './interpret.js'
import { MAX_WEIGHT, type Run, type Tree } from './tree.js'

/** Shared by all matches, since it is the page or the process that allows code to be generated. */
const generation = { wanted: true, refused: false, count: 0 }

export const setJitless = (jitless: boolean): void => {
  generation.wanted = !jitless
}

const generate = (tree: Tree, isPiece: boolean): Run | null => {
  // A piece with nothing left to test is only a call of its handler, which code of its own would slow down.
  if (!generation.wanted || generation.refused || tree.weight > MAX_WEIGHT || (isPiece && tree.weight < 2)) return null
  const { source, constants } = emit(tree, isPiece)
  // Functions of equal source share V8's type feedback, and would slow each other down.
  const unique = `"use strict"; /* ${generation.count++} */ ${source}`
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return new Function(...constants.values(), unique)(...constants.keys())
  } catch (error) {
    // A strict page reports each attempt, so its refusal is final. Running out of stack is not.
    generation.refused = /^(Eval|Type)Error/.test(String(error))
    return null
  }
}

/** The result, or `MISS`. A piece is generated when an input first gets to it. */
const walk = (root: Tree, scope: Scope): unknown => {
  for (let tree: Tree | undefined = root; tree !== undefined;) {
    if (tree.code === undefined) tree.code = generate(tree, true)
    if (tree.code !== null) return tree.code(scope.input, miss, scope)
    if (tree.kind === 'switch') tree = tree.table.get(read(tree.path, scope))
    else if (tree.kind === 'gate') tree = passes(tree.shape, scope, NO_BINDINGS) ? tree.tree : undefined
    else if (tree.kind === 'leaf') return attempt(tree.case, scope)
    else {
      for (const next of tree.trees) {
        const outcome = walk(next, scope)
        if (outcome !== MISS) return outcome
      }
      break
    }
  }
  return MISS
}

export const compile = (tree: Tree): Run =>
  generate(tree, false) ??
  ((input, onMiss) => {
    const outcome = walk(tree, scopeOf(input))
    return outcome === MISS ? onMiss(input) : outcome
  })
