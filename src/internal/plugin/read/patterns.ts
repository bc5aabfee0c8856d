/**
 * From the source of a pattern to its model. Whatever the source does not settle becomes an unknown pattern: it is
 * evaluated as it stands, and tested when the match runs.
 */
import { isInheritedByAll } from '../../base/inherited.js'
import type { Module } from '../names/module.js'
import { identityOf, isComparable, isKnownClass, isKnownFunction, isKnownPredicate } from '../names/values.js'
import { isKnownStranger, namedGroupsOf, type Place, taggingOf } from '../names/values.js'
import { asCall, bare, type Call, chainOf, fieldsOf, itemsOf, type Syntax, writtenKey } from '../syntax/nodes.js'
import type { SyntaxOf } from '../syntax/nodes.js'
import { holdsNode, staysAsWritten } from './constants.js'
import { KINDS, type Parameter } from './kinds.js'
import { type NodeArgument, type NodePattern, type Operand, type Pattern, patternsIn, type Role } from './model.js'
import {
  evaluated,
  leave,
  LeftAlone,
  newReader,
  operandOf,
  primitiveAt,
  type Reader,
  remark,
  type Source
} from './reader.js'

interface Context {
  readonly reader: Reader
  /** Where the syntax stands. Within a constant, that may be another module. */
  readonly module: Module
  /** Set where nothing may be evaluated, as within a constant, whose expressions have been evaluated already. */
  readonly isClosed: boolean
  /** Set under `P.optional` and the collections, which need to know the names that a pattern binds without a match. */
  readonly needsNames: boolean
  readonly depth: number
}

/** Compiled code spells out the path to each position, so its size grows with the square of the depth. */
const MAX_DEPTH = 40

/** By what it holds under one of these, an object may be refused as a codec, an optic, an Eq or a schema. */
const SUSPECT_KEY = /^(decode|getOption|reverseGet|modifyF|equals|~standard)$/

const placeOf = ({ module }: Context, syntax: Syntax): Place => ({ module, syntax })

const exportOf = ({ reader, module }: Context, syntax: Syntax) => reader.source.names.exportOf(module, syntax)

const knownValue = (context: Context, syntax: Syntax) => {
  if (!context.isClosed) return primitiveAt(context.reader, syntax)
  const origin = context.reader.source.names.originOf(context.module, syntax)
  return origin?.kind === 'primitive' ? origin : undefined
}

const operandIn = (context: Context, syntax: Syntax, role?: Role, make = operandOf): Operand =>
  context.isClosed ? leave('it holds more than structure') : make(context.reader, syntax, role)

/** The patterns that some syntax spells without any evaluation, or `undefined` if it takes more. */
const readClosed = (context: Context, module: Module, given: ReadonlyArray<Syntax>) => {
  try {
    return given.map((syntax) => read({ ...context, module, isClosed: true }, syntax))
  } catch (error) {
    if (error instanceof LeftAlone) return undefined
    throw error
  }
}

/** Whether a pattern is a rest, if the source tells. */
const isRest = (context: Context, syntax: Syntax): boolean | undefined => {
  const origin = context.reader.source.names.originOf(context.module, syntax)
  if (origin?.kind !== 'written') return undefined
  if (/^(Object|Array|Function|ArrowFunction)/.test(origin.syntax.type)) return false
  const callee = origin.syntax.type === 'TaggedTemplateExpression' ? origin.syntax.tag : asCall(origin.syntax)?.callee
  const maker = callee && exportOf({ ...context, module: origin.module }, callee)
  return maker?.startsWith('P.') ? maker === 'P.rest' : undefined
}

/** `why` says what keeps a pattern that is written here from being compiled. */
const unknown = (context: Context, syntax: Syntax, why?: string): Pattern => {
  const { reader } = context
  // Only the run time says what to write instead.
  if (isKnownStranger(reader.source.names, placeOf(context, syntax))) leave('this is not a pattern', syntax)
  const operand = operandIn(context, syntax, { kind: 'pattern' })
  const needsRunTime = holdsNode(reader.source.names, placeOf(context, syntax))
  const reason = why ?? 'it holds a pattern that is only known when the program runs'
  // The run time is in the bundle then, and it runs a whole stored match faster than a part of one.
  if (needsRunTime && reader.timing === 'stored') leave(reason, syntax)
  if (needsRunTime || why !== undefined) remark(reader, syntax, reason)
  return { kind: 'unknown', operand, mayBeRest: isRest(context, syntax) ?? true }
}

const readObject = (context: Context, object: SyntaxOf<'ObjectExpression'>): Pattern => {
  const fields = fieldsOf(object)
  if (fields === undefined) return unknown(context, object, 'it has a spread, a getter or a method')
  const values = new Map<string, Syntax>()
  for (const { key, computed, value } of fields) {
    const known = computed ? context.reader.source.names.originOf(context.module, key) : undefined
    const name = known?.kind === 'primitive' ? String(known.value) : writtenKey(key, computed)
    if (name === undefined || values.has(name)) return unknown(context, object, 'it has a computed or a repeated key')
    const isSuspect = SUSPECT_KEY.test(name) && !knownValue({ ...context, isClosed: true }, value)
    if (isSuspect || isInheritedByAll(name)) return unknown(context, object, `it has the key \`${name}\``)
    values.set(name, value)
  }
  return { kind: 'object', fields: Array.from(values, ([key, value]) => [key, read(context, value)]) }
}

const isRestNode = (pattern: Pattern): boolean => pattern.kind === 'node' && pattern.name === 'P.rest'

const readArray = (context: Context, array: SyntaxOf<'ArrayExpression'>): Pattern => {
  const items = itemsOf(array.elements)
  if (items === undefined) return unknown(context, array, 'it has a spread or a hole')
  const rests = items.filter((item) => isRest(context, item))
  if (rests.length > 1) return unknown(context, array, 'the run time searches between several rests')
  return { kind: 'array', items: items.map((item) => read(context, item)) }
}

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
  const origin = names.originOf(context.module, syntax)
  const known = origin?.kind === 'primitive' ? origin : undefined
  // A limit that another module defines is read from there, so that no copy of it can go stale.
  const isCopied = parameter === 'name' || context.isClosed || known?.module === context.module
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
  return differ ? 'one alternative spells out names that another may bind unseen' : undefined
}

const readNode = (context: Context, name: string, call: Call): Pattern => {
  const kind = KINDS[name]
  if (kind === undefined || kind.isConstant) return unknown(context, call, `${name} is run by the run time`)
  const { parameters = [], parts: [least, most] = [0, 0] } = kind
  const given = itemsOf(call.arguments)
  if (given === undefined) return unknown(context, call, 'it has a spread')
  const parts = given.slice(parameters.length)
  if (given.length < parameters.length + least || parts.length > most)
    return unknown(context, call, `${name} has the wrong number of arguments`)
  if (parameters[0] === 'name' && !knownValue({ ...context, isClosed: true }, given[0]!))
    return unknown(context, call, 'the name of a binding is not written out')

  const inner = { ...context, needsNames: context.needsNames || kind.loop !== undefined || name === 'P.optional' }
  const { operands, findings } = context.reader
  const operandCount = operands.length
  const findingCount = findings.length
  const args = parameters.map((parameter, index) => readArgument(context, name, parameter, given[index]!))
  const node: NodePattern = { kind: 'node', name, args, parts: parts.map((part) => read(inner, part)) }
  const obstacle = obstacleIn(node)
  if (obstacle === undefined) return node
  // The whole call is evaluated in place of its parts.
  operands.length = operandCount
  findings.length = findingCount
  return unknown(context, call, obstacle)
}

/** Whether a callee may be an extractor, and can be asked that without any effect. */
const mayBeExtractor = (context: Context, callee: Syntax): boolean => {
  const { names } = context.reader.source
  const chain = chainOf(callee)
  if (chain === undefined || context.module.isGlobal(chain.root.name, chain.root)) return false
  if (exportOf(context, callee) !== undefined || isKnownFunction(names, placeOf(context, callee))) return false
  // A member of an export, as in `Option.P.Some`, is far more likely to make a plain object.
  const origin = names.originOf(context.module, callee)
  return chain.keys.length === 1 || (origin?.kind === 'package' && origin.keys.length === 1)
}

const readExtraction = (context: Context, call: Call): Pattern => {
  const { reader } = context
  const given = itemsOf(call.arguments)
  if (given === undefined || given.length > 1) return unknown(context, call)
  const callee = placeOf(context, call.callee)
  const identity = identityOf(reader.source.names, callee)
  const tagging = taggingOf(reader.source.names, callee)
  if (tagging) {
    const getter = { operand: operandIn(context, call.callee), identity }
    const groups = namedGroupsOf(reader.source.names, callee)
    return { kind: 'extraction', getter, tagging, groups, parts: given.map((part) => read(context, part)) }
  }

  const canGuess = !context.needsNames && !context.isClosed && mayBeExtractor(context, call.callee)
  const parts = canGuess ? readClosed(context, context.module, given) : undefined
  if (parts === undefined || parts.some(isRestNode)) return unknown(context, call)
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

const readConstant = (context: Context, syntax: Syntax): Pattern | undefined => {
  const { names } = context.reader.source
  const origin = names.originOf(context.module, syntax)
  const isFixed = origin?.kind === 'written' && origin.syntax !== syntax && staysAsWritten(names, origin)
  return isFixed ? readClosed(context, origin.module, [origin.syntax])?.[0] : undefined
}

const read = (outer: Context, given: Syntax): Pattern => {
  const context = { ...outer, depth: outer.depth + 1 }
  const { source } = context.reader
  const syntax = bare(given)
  const place = placeOf(context, syntax)
  if (context.isClosed && --source.budget < 0) leave('its constants are too large')
  if (context.depth > MAX_DEPTH) return unknown(context, given, `it is more than ${MAX_DEPTH} levels deep`)

  const known = knownValue(context, syntax)
  if (known) return { kind: 'literal', value: known.value }
  if (syntax.type === 'ObjectExpression') return readObject(context, syntax)
  if (syntax.type === 'ArrayExpression') return readArray(context, syntax)
  if (isKnownPredicate(source.names, place)) return { kind: 'predicate', operand: operandIn(context, given) }
  if (isComparable(source.names, place)) return { kind: 'comparable', operand: operandIn(context, given) }
  if (syntax.type === 'TaggedTemplateExpression' && exportOf(context, syntax.tag) === 'P.template')
    return unknown(context, given, 'P.template is run by the run time')

  const call = asCall(syntax)
  const name = exportOf(context, call?.callee ?? syntax)
  if (call) return name?.startsWith('P.') ? readNode(context, name, call) : readExtraction(context, call)
  if (name !== undefined && KINDS[name]?.isConstant) return { kind: 'node', name, args: [], parts: [] }
  return readConstant(context, syntax) ?? unknown(context, given)
}

const contextFor = (reader: Reader): Context => ({
  reader,
  module: reader.source.module,
  isClosed: false,
  needsNames: false,
  depth: 0
})

export const readPattern = (reader: Reader, syntax: Syntax): Pattern => read(contextFor(reader), syntax)

/** The pattern that an expression spells without any evaluation, if it does. */
export const readWholly = (source: Source, syntax: Syntax): Pattern | undefined => {
  const reader = newReader(source, 'stored')
  return readClosed(contextFor(reader), source.module, [syntax])?.[0]
}
