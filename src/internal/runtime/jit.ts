/** Turns a light tree into a function, through `new Function`. */
import { emit } from '../compiler/emit.js'
import type { Tree } from '../compiler/tree.js'
import type { Case, OnMiss } from './case.js'
import type { Frame } from './frame.js'

/** Only a piece of a larger tree is given a `frame`. */
export type Generated = (input: unknown, onMiss: OnMiss, frame?: Frame) => unknown

/** The heaviest tree to generate. V8 does not optimise a very long function, and a table beats a very long `switch`. */
export const MAX_WEIGHT = 300

/** Shared by all matches, since it is the page or the process that allows code to be generated. */
const generation = { wanted: true, refused: false, count: 0 }

export const setJitless = (jitless: boolean): void => {
  generation.wanted = !jitless
}

export const canGenerate = ({ weight }: Tree): boolean =>
  generation.wanted && !generation.refused && weight <= MAX_WEIGHT

type Factory = (...constants: ReadonlyArray<unknown>) => Generated

/**
 * The pieces of one tree, by source. Those that differ only in their handlers share one function, since a thousand
 * small ones would crowd the processor's cache.
 */
export type Factories = Map<string, Factory>

/** Between matches, equal source would share V8's type feedback and slow them down: hence the count. */
const evaluate = (names: ReadonlyArray<string>, body: string): Factory =>
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function(
    ...names,
    `"use strict"; /* ${generation.count++} */ return (v0, onMiss, frame) => {\n${body}\nreturn onMiss(v0);\n}`
  ) as Factory

/** `pieces` is given for a piece, which shares the answers of extractors with the others through its frame. */
export const generate = (tree: Tree, cases: ReadonlyArray<Case>, pieces?: Factories): Generated | undefined => {
  if (!canGenerate(tree)) return undefined
  const constants = new Map<unknown, string>()
  const refer = (value: unknown): string => {
    if (!constants.has(value)) constants.set(value, `c${constants.size}`)
    return constants.get(value)!
  }
  const printLeaf = (index: number, bindings: string | undefined): string => {
    const { guard, handler, mayDecline } = cases[index]!
    const call = (callback: unknown) => `${refer(callback)}(${bindings ? 'bindings, ' : ''}v0)`
    const finish = mayDecline
      ? `{ const option = ${call(handler)}; if (option._tag === "Some") return option.value; ${pieces ? 'frame.isAfterHandler = true; ' : ''}}`
      : `return ${call(handler)};`
    return `${bindings ? `const bindings = ${bindings}; ` : ''}${guard ? `if (${call(guard)}) ` : ''}${finish}`
  }
  const body = emit(tree, { prefix: 'v', refer, printLeaf, frame: pieces && 'frame' })
  try {
    const factory = pieces?.get(body) ?? evaluate([...constants.values()], body)
    pieces?.set(body, factory)
    return factory(...constants.keys())
  } catch (error) {
    // A strict page reports each attempt, so its refusal is final. Some sandboxes refuse with a TypeError.
    generation.refused = /^(Eval|Type)Error/.test(String(error))
    return undefined
  }
}
