/**
 * Last stage: makes a decision tree runnable. A light tree becomes one generated function. Of a heavy one that function
 * holds only the top, and calls pieces that are compiled when an input first gets to them.
 */
import type { OnMiss } from '../compiler/clause.js'
import { emit, type Piece } from '../compiler/emit.js'
import { MISS, miss, type Scope, scopeOf } from './interpret.js'
import { MAX_WEIGHT, type Tree } from '../compiler/tree.js'
import { walk } from './walk.js'

/** Only a piece is given a `scope`. */
type Run = (input: unknown, onMiss: OnMiss, scope?: Scope) => unknown

/** Shared by all matches, since it is the page or the process that allows code to be generated. */
const generation = { wanted: true, refused: false, count: 0 }

export const setJitless = (jitless: boolean): void => {
  generation.wanted = !jitless
}

type Factory = (...constants: ReadonlyArray<unknown>) => Run

/**
 * The pieces of one tree, by source. Those that differ only in their handlers share one function, since a thousand
 * small ones would crowd the processor's cache.
 */
type Factories = Map<string, Factory>

/** Between matches, equal source would share V8's type feedback and slow them down: hence the count. */
const evaluate = (names: ReadonlyArray<string>, source: string): Factory =>
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function(...names, `"use strict"; /* ${generation.count++} */ ${source}`) as Factory

const generate = (tree: Tree, shared: Factories | undefined): Run | undefined => {
  if (!generation.wanted || generation.refused || (tree.kind === 'leaf' && tree.weight > MAX_WEIGHT)) return undefined
  const factories: Factories = shared ?? new Map()
  const { source, constants } = emit(tree, shared !== undefined, (part): Piece => {
    let run: Run | undefined
    return (input, scope) => (run ??= compile(part, factories))(input, miss, scope)
  })
  try {
    const factory = factories.get(source) ?? evaluate([...constants.values()], source)
    factories.set(source, factory)
    return factory(...constants.keys())
  } catch (error) {
    // A strict page reports each attempt, so its refusal is final. Some sandboxes refuse with a TypeError.
    generation.refused = /^(Eval|Type)Error/.test(String(error))
    return undefined
  }
}

/** `shared` is given for a piece of a larger tree. */
export const compile = (tree: Tree, shared?: Factories): Run =>
  generate(tree, shared) ??
  ((input, onMiss, scope = scopeOf(input)) => {
    const outcome = walk(tree, scope)
    return outcome === MISS ? onMiss(input) : outcome
  })
