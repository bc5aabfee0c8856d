/** From any other call in a pattern to its model: that of an extractor, or an unknown pattern. */
import { identityOf, namedGroupsOf, taggingOf } from '../names/extractors.js'
import { isKnownFunction } from '../names/values.js'
import { bare, type Call, chainOf, itemsOf, type Syntax } from '../syntax/nodes.js'
import { holdsNode } from './constants.js'
import {
  type Context,
  exportIn,
  isRestIn,
  operandIn,
  originIn,
  placeOf,
  readWithoutEvaluating,
  unknownPattern
} from './context.js'
import type { Pattern } from './model.js'
import { evaluated, remark } from './reader.js'

/** Whether a callee may be an extractor, and can be asked that without any effect. */
const mayBeExtractor = (context: Context, callee: Syntax): boolean => {
  const { names } = context.reader.source
  const chain = chainOf(callee)
  if (chain === undefined || context.module.isGlobal(chain.root.name, chain.root)) return false
  if (exportIn(context, callee) !== undefined || isKnownFunction(names, placeOf(context, callee))) return false
  // A member of an export, as in `Option.P.Some`, is far more likely to make a plain object.
  const origin = originIn(context, callee)
  return chain.keys.length === 1 || (origin?.kind === 'package' && origin.keys.length === 1)
}

export const readExtraction = (context: Context, call: Call): Pattern => {
  const { reader } = context
  const given = itemsOf(call.arguments)
  if (given === undefined || given.length > 1) return unknownPattern(context, call)
  const callee = placeOf(context, call.callee)
  const identity = identityOf(reader.source.names, callee)
  const tagging = taggingOf(reader.source.names, callee)
  if (tagging) {
    const inner = { ...context, path: undefined }
    const getter = { operand: operandIn(inner, call.callee), identity }
    const groups = namedGroupsOf(reader.source.names, callee)
    return { kind: 'extraction', getter, tagging, groups, parts: given.map((part) => context.read(inner, part)) }
  }

  const canGuess = !context.needsNames && !context.mayNotEvaluate && mayBeExtractor(context, call.callee)
  const parts = canGuess ? readWithoutEvaluating(context, given) : undefined
  if (parts === undefined || given.some((part) => isRestIn(context, part))) return unknownPattern(context, call)
  const operand = evaluated(reader, call, { kind: 'call', callee: bare(call.callee) })
  if (holdsNode(reader.source.names, placeOf(context, call)))
    remark(reader, call, 'this is not known to be an extractor, and if it is none the run time runs its patterns')
  const getter = { operand, identity }
  return {
    kind: 'unknown',
    operand,
    mayBeRest: true,
    guess: { kind: 'extraction', getter, tagging: { kind: 'unknown' }, parts }
  }
}
