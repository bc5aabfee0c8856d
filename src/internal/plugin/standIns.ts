/** What stands for a user's value while the compiler runs at build time: a piece of source. */
import { type Step, step } from '../compiler/clause.js'
import type { Operator } from '../compiler/operator.js'
import { INPUT, type Position } from '../compiler/position.js'
import { node, NONE } from '../pattern/nodes.js'
import { throughClause } from '../pattern/parts.js'
import { ANYTHING } from '../pattern/tests.js'
import { lengthOf } from '../pattern/views.js'
import { unproven } from './syntax.js'

/** A function, so that a pattern takes it for a predicate, a class or a view. It is never called. */
export interface StandIn {
  (): never
  readonly source: string
}

export const standIn = (source: string): StandIn => Object.assign(() => unproven('a stand-in was called'), { source })

/** The source for a value in a clause. Of an object, which is the argument of `P.exact`, only the keys count.
 * The casts hold because nothing else gets into a pattern that is read from source. */
export const sourceOf = (value: unknown): string => {
  if (typeof value === 'bigint') return `${value}n`
  if (value === lengthOf) return '((sized) => sized.length)'
  if (typeof value === 'function') return (value as StandIn).source
  return JSON.stringify(Object.fromEntries(Object.keys(value as object).map((key) => [key, 0])))
}

/** A test that exists only as source. No two are the same question. */
export const sourceTest = (source: (value: string) => string, at: Position = INPUT): Step => {
  const meaning: Operator = { op: 'source', holds: standIn(''), source }
  return step('test', at, { meaning, args: [standIn('')] })
}

/** Reads a position and asks nothing of it, so that neighbouring cases can share the read. */
export const touch = (at: Position): Step => step('test', at, { meaning: ANYTHING, args: [] })

/** A pattern that asks one shape of its position. */
export const shapeNode = (shapeAt: (at: Position) => Step): unknown =>
  node('assumed', { lower: (_, draft, at) => draft.shapes.push(shapeAt(at)), fits: throughClause }, NONE)
