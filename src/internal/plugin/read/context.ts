/** Where in a pattern the reader is, and what it does with an expression that the source does not settle. */
import type { Module } from '../names/module.js'
import type { Origin } from '../names/origins.js'
import { isKnownStranger, type Place } from '../names/values.js'
import { asCall, type Syntax } from '../syntax/nodes.js'
import { holdsNode } from './constants.js'
import type { Operand, Pattern, Role } from './model.js'
import { leave, LeftAlone, operandOf, type Reader, remark } from './reader.js'

export interface Context {
  readonly reader: Reader
  /** Reads a part. It is passed down, since the readers of objects, nodes and extractors call each other. */
  readonly read: (context: Context, syntax: Syntax) => Pattern
  /** Where the syntax stands. Within a constant, that may be another module. */
  readonly module: Module
  /** Set where nothing may be evaluated, as within a constant, whose expressions have been evaluated already. */
  readonly mayNotEvaluate: boolean
  /** Within the plain objects and arrays of a constant: its name in the match, and the keys that lead from it to here. */
  readonly path: { readonly root: Syntax; readonly keys: ReadonlyArray<string> } | undefined
  /** Set under `P.optional` and the collections, which need to know the names that a pattern binds without a match. */
  readonly needsNames: boolean
  readonly depth: number
}

export const placeOf = ({ module }: Context, syntax: Syntax): Place => ({ module, syntax })

export const exportIn = ({ reader, module }: Context, syntax: Syntax): string | undefined =>
  reader.source.names.exportOf(module, syntax)

export const originIn = ({ reader, module }: Context, syntax: Syntax): Origin | undefined =>
  reader.source.names.originOf(module, syntax)

export const operandIn = (context: Context, syntax: Syntax, role?: Role, make = operandOf): Operand => {
  const { reader, mayNotEvaluate, path } = context
  if (!mayNotEvaluate) return make(reader, syntax, role)
  return path ? make(reader, path.root, role, path.keys) : leave('it holds more than structure')
}

/** Gives a function that forgets the operands and the remarks that are noted from now on. */
export const checkpoint = ({ operands, remarks }: Reader): (() => void) => {
  const operandCount = operands.length
  const remarkCount = remarks.length
  return () => {
    operands.length = operandCount
    remarks.length = remarkCount
  }
}

/** The patterns that some syntax spells without any evaluation, or `undefined` if it takes more. */
export const readWithoutEvaluating = (
  context: Context,
  given: ReadonlyArray<Syntax>
): ReadonlyArray<Pattern> | undefined => {
  const undo = checkpoint(context.reader)
  try {
    return given.map((syntax) => context.read({ ...context, mayNotEvaluate: true }, syntax))
  } catch (error) {
    if (!(error instanceof LeftAlone)) throw error
    undo()
    return undefined
  }
}

/** Whether a pattern is a rest, if the source tells. */
export const isRestIn = (context: Context, syntax: Syntax): boolean | undefined => {
  const origin = originIn(context, syntax)
  if (origin?.kind !== 'written') return undefined
  if (/^(Object|Array|Function|ArrowFunction)/.test(origin.syntax.type)) return false
  const callee = origin.syntax.type === 'TaggedTemplateExpression' ? origin.syntax.tag : asCall(origin.syntax)?.callee
  const maker = callee && exportIn({ ...context, module: origin.module }, callee)
  return maker?.startsWith('P.') ? maker === 'P.rest' : undefined
}

const whyNodeIsHidden = (context: Context, syntax: Syntax): string => {
  const origin = originIn(context, syntax)
  const isLiteral = origin?.kind === 'written' && /^(Object|Array)Expression$/.test(origin.syntax.type)
  return isLiteral && origin.lock !== 'as const'
    ? 'it holds a pattern of P, and may change: declare it `as const`, or write it in the match'
    : 'it holds a pattern of P that only the run time gets to see: write that in the match'
}

/** An expression that is evaluated as it stands. `why` says what keeps a pattern that is written here from compiling. */
export const unknownPattern = (context: Context, syntax: Syntax, why?: string): Pattern => {
  const { reader } = context
  const place = placeOf(context, syntax)
  // Only the run time says what to write instead.
  if (isKnownStranger(reader.source.names, place)) leave('this is not a pattern', syntax)
  const operand = operandIn(context, syntax, { kind: 'pattern' })
  const needsRunTime = holdsNode(reader.source.names, place)
  const reason = why ?? (needsRunTime ? whyNodeIsHidden(context, syntax) : undefined)
  // The run time is in the bundle then, and it runs a whole stored match faster than a part of one.
  if (needsRunTime && reader.timing === 'stored') leave(reason!, syntax)
  if (reason !== undefined) remark(reader, operand.syntax, reason)
  return { kind: 'unknown', operand, mayBeRest: isRestIn(context, syntax) ?? true }
}
