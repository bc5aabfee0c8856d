/** From a call of `P`, such as `P.bind('n', P.gt(0))`, to its model. */
import { identityOf } from '../names/extractors.js'
import { isKnownClass, isKnownFunction } from '../names/values.js'
import { type Call, itemsOf, type Syntax } from '../syntax/nodes.js'
import { checkpoint, type Context, operandIn, originIn, placeOf, unknownPattern } from './context.js'
import { KINDS, type Parameter } from './kinds.js'
import { type NodeArgument, type NodePattern, type Pattern, patternsIn, type Role } from './model.js'
import { evaluated } from './reader.js'

const readArgument = (context: Context, name: string, parameter: Parameter, syntax: Syntax): NodeArgument => {
  const { names } = context.reader.source
  const place = placeOf(context, syntax)
  if (parameter === 'class') {
    const isKnown = isKnownClass(names, place)
    return { kind: 'operand', operand: operandIn(context, syntax, isKnown ? undefined : { kind: 'class' }) }
  }
  if (parameter === 'view') {
    const operand = operandIn(context, syntax, isKnownFunction(names, place) ? undefined : { kind: 'view' })
    return { kind: 'getter', getter: { operand, identity: identityOf(names, place) } }
  }
  const origin = originIn(context, syntax)
  const known = origin?.kind === 'primitive' ? origin : undefined
  // A limit that another module defines is read from there, so that no copy of it can go stale.
  const isCopied = parameter === 'name' || context.mayNotEvaluate || known?.module === context.module
  if (known && isCopied) return { kind: 'literal', value: known.value }
  const role: Role | undefined =
    typeof known?.value === parameter ? undefined : { kind: 'limit', of: name, type: parameter }
  return { kind: 'operand', operand: operandIn(context, syntax, role, evaluated) }
}

/** As text that is the same for the same names. */
const namesBoundIn = (pattern: Pattern): string => {
  const binds = patternsIn(pattern).flatMap((part) => (part.kind === 'node' && part.name === 'P.bind' ? part.args : []))
  return [...new Set(binds.map((name) => JSON.stringify(name)))].sort().join()
}

/** Why a node cannot be compiled with the parts that it has turned out to have. */
const obstacleIn = (node: NodePattern): string | undefined => {
  const [first] = node.parts
  if (node.name === 'P.exact' && first?.kind !== 'object') return 'the keys of P.exact are not written out'
  const hasUnknownAlternative = node.name === 'P.or' && patternsIn(node).some(({ kind }) => kind === 'unknown')
  const differ = hasUnknownAlternative && node.parts.some((part) => namesBoundIn(part) !== namesBoundIn(first!))
  return differ
    ? 'an alternative of P.or is only known at run time, so the names that it binds cannot be checked'
    : undefined
}

export const readNode = (context: Context, name: string, call: Call): Pattern => {
  const kind = KINDS[name]
  if (kind === undefined || kind.isConstant) return unknownPattern(context, call, `${name} is run by the run time`)
  const { parameters = [], parts: [least, most] = [0, 0] } = kind
  const given = itemsOf(call.arguments)
  if (given === undefined) return unknownPattern(context, call, 'it has a spread')
  const parts = given.slice(parameters.length)
  if (given.length < parameters.length + least || parts.length > most)
    return unknownPattern(context, call, `${name} has the wrong number of arguments`)
  if (parameters[0] === 'name' && originIn(context, given[0]!)?.kind !== 'primitive')
    return unknownPattern(context, call, 'the name of a binding is not written out')

  const needsNames = context.needsNames || kind.loop !== undefined || name === 'P.optional'
  const inner = { ...context, path: undefined, needsNames }
  const undo = checkpoint(context.reader)
  const args = parameters.map((parameter, index) => readArgument(inner, name, parameter, given[index]!))
  const node: NodePattern = { kind: 'node', name, args, parts: parts.map((part) => context.read(inner, part)) }
  const obstacle = obstacleIn(node)
  if (obstacle === undefined) return node
  // The whole call is evaluated in place of its parts.
  undo()
  return unknownPattern(context, call, obstacle)
}
