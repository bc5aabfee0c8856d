/** The JIT: turns a decision tree into a function, through `new Function`. */
import { emit } from '../compiler/emit.js'
import type { Tree } from '../compiler/tree.js'
import type { Case, OnMiss } from './case.js'
import type { Frame } from './frame.js'

/** Runs some cases on an input. Only a piece of a larger tree (see `branches.ts`) is given a `frame`. */
export type Generated = (input: unknown, onMiss: OnMiss, frame?: Frame) => unknown

/** The heaviest tree to generate. V8 does not optimise a very long function, and a table beats a very long `switch`. */
export const MAX_WEIGHT = 300

export const isHeavy = ({ weight }: Tree): boolean => weight > MAX_WEIGHT

/** All matches share this state, since it is the page or the process that allows code to be generated. */
const generation = { wanted: true, refused: false, count: 0 }

export const setJitless = (jitless: boolean): void => {
  generation.wanted = !jitless
}

export const canGenerate = (tree: Tree): boolean => generation.wanted && !generation.refused && !isHeavy(tree)

/** Takes the values that the source refers to, such as its handlers. */
type Factory = (...constants: ReadonlyArray<unknown>) => Generated

/**
 * The factories for the pieces of one tree, by their source. Pieces that differ only in their handlers share their
 * code, since a thousand small functions would crowd the processor's cache.
 */
export type Factories = Map<string, Factory>

const factoryOf = (constants: ReadonlyArray<string>, statements: string): Factory => {
  // Matches with equal source would share V8's type feedback and slow each other down, so a number sets each apart.
  const preamble = `"use strict"; /* ${generation.count++} */`
  const source = `${preamble} return (v0, onMiss, frame) => {\n${statements}\nreturn onMiss(v0);\n}`
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function(...constants, source) as Factory
}

/**
 * The function for a tree, or `undefined` if it cannot be generated. With `factories` the tree is a piece, and shares
 * the answers of extractors with the other pieces through the frame.
 */
export const generate = (tree: Tree, cases: ReadonlyArray<Case>, factories?: Factories): Generated | undefined => {
  if (!canGenerate(tree)) return undefined
  const isPiece = factories !== undefined

  const constants = new Map<unknown, string>()
  const refer = (value: unknown): string => {
    if (!constants.has(value)) constants.set(value, `c${constants.size}`)
    return constants.get(value)!
  }

  /** Prints what `conclude` does. */
  const printLeaf = (index: number, bindings: string | undefined): string => {
    const { guard, handler, mayDecline } = cases[index]!
    const call = (callback: unknown) => `${refer(callback)}(${bindings ? 'bindings, ' : ''}v0)`
    const onDecline = isPiece ? 'frame.isAfterHandler = true; ' : ''
    const handle = mayDecline
      ? `{ const option = ${call(handler)}; if (option._tag === "Some") return option.value; ${onDecline}}`
      : `return ${call(handler)};`
    const guarded = guard ? `if (${call(guard)}) ${handle}` : handle
    return bindings ? `const bindings = ${bindings}; ${guarded}` : guarded
  }

  const statements = emit(tree, { refer, printLeaf, frame: isPiece ? 'frame' : undefined })
  try {
    const factory = factories?.get(statements) ?? factoryOf([...constants.values()], statements)
    factories?.set(statements, factory)
    return factory(...constants.keys())
  } catch (error) {
    // A Content Security Policy refuses with an EvalError, and some sandboxes with a TypeError. A page reports each
    // attempt as a violation, so no match tries again.
    generation.refused = /^(Eval|Type)Error/.test(String(error))
    return undefined
  }
}
