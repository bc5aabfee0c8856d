/**
 * From the source of a pattern to its model. Whatever the source does not settle becomes an unknown pattern: it is
 * evaluated as it stands, and tested when the match runs.
 */
import { isInheritedByAll } from '../../base/inherited.js'
import { isComparable, isKnownPredicate } from '../names/values.js'
import { asCall, bare, fieldsOf, isRetyped, itemsOf, type Syntax, type SyntaxOf, writtenKey } from '../syntax/nodes.js'
import { staysAsWritten } from './constants.js'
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
import { readExtraction } from './extractions.js'
import { KINDS } from './kinds.js'
import type { Pattern } from './model.js'
import { readNode } from './nodePatterns.js'
import { leave, newReader, primitiveAt, type Reader, type Source } from './reader.js'

/** Compiled code spells out the path to each position, so its size grows with the square of the depth. */
const MAX_DEPTH = 40

/** By what it holds under one of these, an object may be refused as a codec, an optic, an Eq or a schema. */
const SUSPECT_KEY = /^(decode|getOption|reverseGet|modifyF|equals|~standard)$/

const readAt = (context: Context, key: string, syntax: Syntax): Pattern => {
  const { path } = context
  return read({ ...context, path: path && { ...path, keys: [...path.keys, key] } }, syntax)
}

const readObject = (context: Context, object: SyntaxOf<'ObjectExpression'>): Pattern => {
  const fields = fieldsOf(object)
  if (fields === undefined) return unknownPattern(context, object, 'it has a spread, a getter or a method')
  const values = new Map<string, Syntax>()
  for (const { key, computed, value } of fields) {
    const known = computed ? originIn(context, key) : undefined
    const name = known?.kind === 'primitive' ? String(known.value) : writtenKey(key, computed)
    if (name === undefined || values.has(name))
      return unknownPattern(context, object, 'it has a computed or a repeated key')
    const isSuspect = SUSPECT_KEY.test(name) && originIn(context, value)?.kind !== 'primitive'
    if (isSuspect || isInheritedByAll(name)) return unknownPattern(context, object, `it has the key \`${name}\``)
    values.set(name, value)
  }
  return { kind: 'object', fields: Array.from(values, ([key, value]) => [key, readAt(context, key, value)]) }
}

const readArray = (context: Context, array: SyntaxOf<'ArrayExpression'>): Pattern => {
  const items = itemsOf(array.elements)
  if (items === undefined) return unknownPattern(context, array, 'it has a spread or a hole')
  const rests = items.filter((item) => isRestIn(context, item))
  if (rests.length > 1) return unknownPattern(context, array, 'the run time searches between several rests')
  return { kind: 'array', items: items.map((item, index) => readAt(context, String(index), item)) }
}

/** The pattern in a constant is read as if it stood in the match, if it cannot have changed. */
const readConstant = (context: Context, name: Syntax): Pattern | undefined => {
  const origin = originIn(context, name)
  const isElsewhere = origin?.kind === 'written' && origin.syntax !== name
  if (!isElsewhere || !staysAsWritten(context.reader.source.names, origin)) return undefined
  const path = context.mayNotEvaluate ? context.path : { root: name, keys: [] }
  return readWithoutEvaluating({ ...context, module: origin.module, path }, [origin.syntax])?.[0]
}

const readLiteral = (context: Context, syntax: Syntax): Pattern | undefined => {
  const origin = originIn(context, syntax)
  if (origin?.kind !== 'primitive') return undefined
  // The names within a constant may mean something else in the match, so they cannot be used to spell the value.
  if (!context.mayNotEvaluate) primitiveAt(context.reader, syntax)
  return { kind: 'literal', value: origin.value }
}

const read = (outer: Context, given: Syntax): Pattern => {
  const context = { ...outer, depth: outer.depth + 1 }
  const { source } = context.reader
  const syntax = bare(given)
  const place = placeOf(context, syntax)
  if (context.mayNotEvaluate && --source.budget < 0) leave('its constants are too large')
  if (context.depth > MAX_DEPTH) return unknownPattern(context, given, `it is more than ${MAX_DEPTH} levels deep`)

  const literal = readLiteral(context, syntax)
  if (literal) return literal
  const isStructure = syntax.type === 'ObjectExpression' || syntax.type === 'ArrayExpression'
  // In `{ tags: [] as string[] } as const`, the array may change.
  if (isStructure && context.path && isRetyped(given)) return unknownPattern(context, given)
  if (syntax.type === 'ObjectExpression') return readObject(context, syntax)
  if (syntax.type === 'ArrayExpression') return readArray(context, syntax)
  if (isKnownPredicate(source.names, place)) return { kind: 'predicate', operand: operandIn(context, given) }
  if (isComparable(source.names, place)) return { kind: 'comparable', operand: operandIn(context, given) }
  if (syntax.type === 'TaggedTemplateExpression' && exportIn(context, syntax.tag) === 'P.template')
    return unknownPattern(context, given, 'P.template is run by the run time')

  const call = asCall(syntax)
  const exported = exportIn(context, call?.callee ?? syntax) ?? ''
  if (call) return exported.startsWith('P.') ? readNode(context, exported, call) : readExtraction(context, call)
  const name = exported === 'fp-ts/Option.none' ? 'P.none' : exported
  if (KINDS[name]?.isConstant) return { kind: 'node', name, args: [], parts: [] }
  return readConstant(context, syntax) ?? unknownPattern(context, given)
}

const contextFor = (reader: Reader): Context => ({
  reader,
  read,
  module: reader.source.module,
  mayNotEvaluate: false,
  path: undefined,
  needsNames: false,
  depth: 0
})

export const readPattern = (reader: Reader, syntax: Syntax): Pattern => read(contextFor(reader), syntax)

/** The pattern that an expression spells without any evaluation, if it does. */
export const readStaticPattern = (source: Source, syntax: Syntax): Pattern | undefined =>
  readWithoutEvaluating(contextFor(newReader(source, 'stored')), [syntax])?.[0]
