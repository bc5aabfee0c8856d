/**
 * Last stage: makes a decision tree runnable. A tree of moderate weight becomes one generated function. A heavier one
 * is walked from the top until its pieces are light enough, and where code cannot be generated the walk goes all the way.
 */
import { emit } from './emit.js'
import { attempt, MISS, miss, NO_BINDINGS, passes, read, type Scope, scopeOf } from './interpret.js'
import { sequence, type Tree } from './tree.js'

export type OnMiss = (input: unknown) => unknown
export type Run = (input: unknown, onMiss: OnMiss, scope?: Scope) => unknown

/** V8 does not optimise a very long function, and past this size a table beats a `switch`. */
const MAX_WEIGHT = 300

const generation = { wanted: true, refused: false, count: 0 }

export const setJitless = (jitless: boolean): void => {
  generation.wanted = !jitless
}

const generate = (tree: Tree, isPiece: boolean): Run | undefined => {
  if (!generation.wanted || generation.refused || tree.weight > MAX_WEIGHT) return undefined
  const { source, constants } = emit(tree, isPiece)
  // Functions of equal source share V8's type feedback, and would slow each other down.
  const unique = `"use strict"; /* ${generation.count++} */ ${source}`
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return new Function(...constants.values(), unique)(...constants.keys())
  } catch (error) {
    // A strict page reports each attempt, so a refusal is final. Running out of stack is not.
    generation.refused = !(error instanceof RangeError)
    return undefined
  }
}

/** A part of a walked tree. It is compiled when an input first gets there. */
interface Piece {
  readonly tree: Tree
  run: Run | undefined
}

const pieceOf = (tree: Tree): Piece => ({ tree, run: undefined })

const enter = (piece: Piece, input: unknown, onMiss: OnMiss, scope: Scope): unknown =>
  (piece.run ??= generate(piece.tree, true) ?? walk(piece.tree))(input, onMiss, scope)

/** Gathers neighbours into sequences that are light enough to generate. */
const bundle = (trees: ReadonlyArray<Tree>): ReadonlyArray<Tree> => {
  const bundles: Array<Array<Tree>> = []
  let weight = Infinity
  for (const tree of trees) {
    weight += tree.weight
    if (weight > MAX_WEIGHT) {
      bundles.push([])
      weight = tree.weight
    }
    bundles.at(-1)!.push(tree)
  }
  return bundles.length > 1 ? bundles.map(sequence) : trees
}

const walk = (tree: Tree): Run => {
  switch (tree.kind) {
    case 'leaf':
      return (input, onMiss, scope = scopeOf(input)) => {
        const outcome = attempt(tree.case, scope)
        return outcome === MISS ? onMiss(input) : outcome
      }
    case 'sequence': {
      const pieces = bundle(tree.trees).map(pieceOf)
      return (input, onMiss, scope = scopeOf(input)) => {
        for (const piece of pieces) {
          const outcome = enter(piece, input, miss, scope)
          if (outcome !== MISS) return outcome
        }
        return onMiss(input)
      }
    }
    case 'gate': {
      const piece = pieceOf(tree.tree)
      return (input, onMiss, scope = scopeOf(input)) =>
        passes(tree.shape, scope, NO_BINDINGS) ? enter(piece, input, onMiss, scope) : onMiss(input)
    }
    case 'switch': {
      const table = new Map<unknown, Piece>()
      for (const branch of tree.branches) {
        const piece = pieceOf(branch.tree)
        for (const value of branch.values) table.set(value, piece)
      }
      return (input, onMiss, scope = scopeOf(input)) => {
        const piece = table.get(read(tree.path, scope))
        return piece === undefined ? onMiss(input) : enter(piece, input, onMiss, scope)
      }
    }
  }
}

export const compile = (tree: Tree): Run => generate(tree, false) ?? walk(tree)
