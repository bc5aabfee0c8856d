/** From the steps of a match to its cases, with their guards and handlers. */
import { isKnownFunction, isKnownPredicate } from '../names/values.js'
import { asCall, bare, type Call, fieldsOf, isFunction, itemsOf, type Syntax, writtenKey } from '../syntax/nodes.js'
import type { Arrow, Callback, Case } from './model.js'
import { readPattern } from './patterns.js'
import { evaluated, exportAt, leave, operandOf, primitiveAt, type Reader, remark, type Source } from './reader.js'
import { targetsIn } from '../names/scopes.js'

/** `'M.when'`, `'M.tagsOn'` and the like, for a step that adds cases or only serves the types. */
export const stepNameOf = (source: Source, syntax: Syntax): string | undefined => {
  const call = asCall(syntax)
  if (call === undefined) return /^M\.(reachable|unify)$/.exec(exportAt(source, syntax) ?? '')?.[0]
  const curried = asCall(call.callee)
  if (curried) return exportAt(source, curried.callee) === 'M.tagsOn' ? 'M.tagsOn' : undefined
  return /^M\.(when|whenSome|tags|literals|orElse|returns)$/.exec(exportAt(source, call.callee) ?? '')?.[0]
}

export const argumentsOf = (call: Call, least: number, most = least): ReadonlyArray<Syntax> => {
  const given = itemsOf(call.arguments) ?? leave('a step has a spread', call)
  return given.length >= least && given.length <= most ? given : leave('a step has the wrong number of arguments', call)
}

const isDeclarable = (parameter: Syntax): boolean =>
  /^(Identifier|ObjectPattern|ArrayPattern)$/.test(parameter.type) &&
  !('optional' in parameter && parameter.optional) &&
  // Outside strict mode a parameter may be named `let`, and a variable may not.
  targetsIn(parameter).every(({ name }) => name !== 'let')

const isInlinable = ({ module }: Source, f: Arrow): boolean => {
  if (f.async || module.hoists(f)) return false
  const hasDirective =
    f.body.type === 'BlockStatement' && f.body.body.some((one) => 'directive' in one && one.directive)
  return !hasDirective && f.params.every(isDeclarable)
}

export const readCallback = (
  reader: Reader,
  syntax: Syntax,
  kind: 'guard' | 'handler' | 'entry' | 'fallback'
): Callback => {
  const { source } = reader
  const f = bare(syntax)
  const place = { module: source.module, syntax }
  // The run time refuses an async guard, so a guard must be fit for a predicate.
  const isKnown = kind === 'guard' ? isKnownPredicate(source.names, place) : isKnownFunction(source.names, place)
  if (isKnown && f.type === 'ArrowFunctionExpression' && f.params.at(-1)?.type !== 'RestElement')
    return { kind: 'arrow', arrow: f, isInlinable: isInlinable(source, f) }
  if (isKnown && isFunction(f)) return { kind: 'function', syntax: f }
  return { kind: 'operand', operand: operandOf(reader, syntax, isKnown ? undefined : { kind }) }
}

const readWhen = (reader: Reader, step: Call, mayDecline: boolean): Case => {
  const [written, ...callbacks] = argumentsOf(step, 2, mayDecline ? 2 : 3)
  if (callbacks.some((f) => /^(Literal|ObjectExpression|ArrayExpression)$/.test(bare(f).type)))
    leave('a step has several patterns: write P.or(p, q)', step)
  const pattern = readPattern(reader, written!)
  const guard = callbacks.length > 1 ? readCallback(reader, callbacks[0]!, 'guard') : undefined
  const handler = readCallback(reader, callbacks.at(-1)!, 'handler')
  return { kind: 'when', step, pattern, guard, handler, mayDecline }
}

/** The handlers of a table by their names, if the source gives every name. */
const entriesIn = (reader: Reader, table: Syntax): ReadonlyMap<string, Syntax> | undefined => {
  const fields = table.type === 'ObjectExpression' ? fieldsOf(table) : undefined
  const entries = new Map<string, Syntax>()
  for (const { key, computed, value } of fields ?? []) {
    const known = computed ? primitiveAt(reader, key) : undefined
    const name = known ? String(known.value) : writtenKey(key, computed)
    if (name === undefined || name === '__proto__' || entries.has(name)) return undefined
    entries.set(name, value)
  }
  return fields && entries
}

const readTable = (reader: Reader, step: Call, key: string | undefined): ReadonlyArray<Case> => {
  const table = argumentsOf(step, 1)[0]!
  const entries = entriesIn(reader, bare(table))
  if (entries === undefined)
    return [{ kind: 'table', step, key, table: evaluated(reader, table, { kind: 'table', key }) }]
  return Array.from(entries, ([name, value]) => {
    return { kind: 'entry', step: value, key, name, handler: readCallback(reader, value, 'entry') }
  })
}

const keyOfTagsOn = (reader: Reader, step: Call): string => {
  const { module, names } = reader.source
  const key = names.originOf(module, argumentsOf(asCall(step.callee)!, 1)[0]!)
  const isKnown = key?.kind === 'primitive' && (typeof key.value === 'string' || typeof key.value === 'number')
  return isKnown ? String(key.value) : leave('the key of M.tagsOn is not written out', step)
}

const ANYTHING = { kind: 'node', name: 'P._', args: [], parts: [] } as const

export const JOINS = 'it joins another match'

/** The other match is run by the run time, as a handler that may decline. */
const readJoin = (reader: Reader, step: Call): Case => {
  const operand = evaluated(reader, argumentsOf(step, 1)[0]!, { kind: 'join' })
  remark(reader, step, JOINS)
  return {
    kind: 'when',
    step,
    pattern: ANYTHING,
    guard: undefined,
    handler: { kind: 'operand', operand },
    mayDecline: true
  }
}

export const readStep = (reader: Reader, syntax: Syntax): ReadonlyArray<Case> => {
  const name = stepNameOf(reader.source, syntax)
  // Only the steps that serve the types are written without a call.
  const step = asCall(syntax)!
  switch (name) {
    case 'M.when':
    case 'M.whenSome':
      return [readWhen(reader, step, name === 'M.whenSome')]
    case 'M.tags':
      return readTable(reader, step, '_tag')
    case 'M.tagsOn':
      return readTable(reader, step, keyOfTagsOn(reader, step))
    case 'M.literals':
      return readTable(reader, step, undefined)
    case 'M.orElse':
      return [readJoin(reader, step)]
    case 'M.returns':
      argumentsOf(step, 0)
      return []
    default:
      return []
  }
}
