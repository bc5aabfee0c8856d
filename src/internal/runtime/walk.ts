/** Runs a decision tree as it stands, where code cannot be generated. */
import { attempt, MISS, NO_BINDINGS, passes, read, type Scope } from './interpret.js'
import type { Tree } from '../compiler/tree.js'

/** The result, or `MISS`. */
export const walk = (root: Tree, scope: Scope): unknown => {
  for (let tree: Tree | undefined = root; tree !== undefined;) {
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
