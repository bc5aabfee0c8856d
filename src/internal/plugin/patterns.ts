/**
 * From the source of a pattern to the pattern itself, with stand-ins for the user's values.
 *
 * What the file does not prove is assumed to be what it nearly always is: a name to hold a literal, and a call to be
 * that of an extractor. Compiled code tests each assumption, and hands the case to the run time if one fails.
 */
import * as P from '../../Pattern.js'
import { type Draft, step } from '../compiler/clause.js'
import type { PatternNode } from '../compiler/node.js'
import { OBJECT } from '../compiler/operator.js'
import type { Position } from '../compiler/position.js'
import { allOf } from '../pattern/logic.js'
import { node, NONE } from '../pattern/nodes.js'
import { throughClause } from '../pattern/parts.js'
import { EXTRACTION } from '../pattern/views.js'
import { isQuiet, staysUnchanged } from './effects.js'
import { helperName, type Preamble, type Unit } from './output.js'
import { type StandIn, standIn, written } from './standIns.js'
import { bare, isChain, listed, type Syntax, type SyntaxOf, unproven, writtenKey } from './syntax.js'

/** An extractor or a view, by the constants that hold its function and the outermost function that it is made of. */
export interface Asked {
  readonly get: StandIn
  readonly root: string
  /** The constant for the extractor's `Focus`. */
  readonly focus?: string | undefined
}

export interface SourcePattern {
  readonly pattern: unknown
  /** Expressions that must all be true for the pattern to mean what it is taken to mean. */
  readonly assumptions: ReadonlyArray<string>
  /** Why one of them is sure to fail, if it is. */
  readonly doubt: string | undefined
}

const CONSTANTS = /^P\.(_|string|number|boolean|bigint|symbol|nullish|defined|integer|finite|none)$/
const OF_PATTERNS = /^P\.(rest|optional|exact|or|and|not|length|some|left|right|success|failure)$/
const COMPARISONS = /^P\.(?:(startsWith|endsWith|includes)|gte?|lte?|between)$/

/** Constants may spell a pattern far larger than the file. */
const MAX_PARTS = 10_000

/** Each pair of them costs an assumption. */
const MAX_EXTRACTORS = 12

type Maker = (...args: ReadonlyArray<unknown>) => PatternNode

/** The makers check their arguments themselves, so the types would only be in the way. */
const maker = (name: string) => Reflect.get(P, name.slice('P.'.length)) as Maker

const custom = (lower: (draft: Draft, at: Position) => unknown): never =>
  node('assumed', { lower: (_, draft, at) => lower(draft, at), fits: throughClause }, NONE)

/** Extractors by their text. */
interface Asking {
  /** Those of this pattern, to be filled in. */
  readonly own: Map<unknown, Asked>
  readonly earlier: ReadonlyMap<unknown, Asked>
  /** The earlier cases share their answers with this one. */
  readonly isShared: boolean
}

export const readPattern = (
  unit: Unit,
  preamble: Preamble,
  { own, earlier, isShared }: Asking,
  whole: Syntax
): SourcePattern => {
  const assumptions: Array<string> = []
  const seen = { parts: 0, unknownCall: false, effect: false }
  /** Set within a constant, whose expressions have been evaluated already. */
  let isInConstant = false
  let doubt: string | undefined

  const evaluate = (syntax: Syntax, check?: (value: string) => string): string => {
    if (isInConstant) unproven('a constant holds more than structure')
    seen.effect ||= !isQuiet(unit, syntax)
    return preamble.hoist(syntax, check)
  }

  /** The same text is assumed to give the same function, and another text another. */
  const ask = (text: unknown, get: string, root: string, focus?: string): StandIn => {
    const known = own.get(text) ?? (isShared ? earlier.get(text) : undefined) ?? { get: standIn(get), root, focus }
    if (known.get.source !== get) assumptions.push(`${get} === ${known.get.source}`)
    if (!own.has(text)) for (const other of own.values()) assumptions.push(`${known.root} !== ${other.root}`)
    if (own.set(text, known).size > MAX_EXTRACTORS) unproven('it has too many extractors')
    return known.get
  }

  /** What tells one function from another. Each call of `X.regex` and its like makes a new one. */
  const textOf = (syntax: Syntax): unknown => {
    const call = bare(syntax)
    const [f] = call.type === 'CallExpression' && unit.exportOf(call.callee) === 'X.unapply' ? call.arguments : [call]
    return f && isChain(f) ? unit.code.slice(call.start, call.end) : syntax
  }

  const mayExtract = ({ callee, arguments: given }: SyntaxOf<'CallExpression'>): boolean =>
    given.length < 2 && !unit.exportOf(callee) && (isChain(callee) || bare(callee).type === 'CallExpression')

  const extraction = ({ callee, arguments: given }: SyntaxOf<'CallExpression'>): unknown => {
    if (isInConstant) unproven('a constant holds more than structure')
    seen.unknownCall = true
    // A method must keep its `this`, in case it is called after all. So it is read again then.
    const extractor = isChain(callee) ? unit.code.slice(callee.start, callee.end) : evaluate(callee)
    seen.effect ||= !isQuiet(unit, callee)
    const text = textOf(callee)
    const known = isChain(callee) && isQuiet(unit, callee) ? (own.get(text) ?? earlier.get(text)) : undefined
    const focus = known?.focus ?? preamble.declare(`${helperName(unit, 'focusOf')}(${extractor})`)
    assumptions.push(focus)
    const get = ask(text, known?.focus ? known.get.source : preamble.declare(`${focus}?.get`), `${focus}?.root`, focus)
    const hasTag = (value: string) =>
      `${focus}.tag === undefined || ${OBJECT.meaning.source(value)} && ${value}._tag === ${focus}.tag`
    // Not a test by itself, since those are taken to refuse an absent key.
    const tag = custom((draft, at) =>
      draft.shapes.push(step('or', at, [{ shapes: [written(hasTag, at)], steps: [], names: [] }]))
    )
    return allOf(tag, node('extraction', EXTRACTION, listed(given).map(read), [get]))
  }

  const comparison = (name: string, type: string, given: ReadonlyArray<Syntax>): unknown => {
    const check = (value: string) => `${helperName(unit, 'checkOperand')}("${name}", "${type}", ${value})`
    const known = given.map(unit.primitiveOf)
    const sample = maker(name)(...known.map((one) => (one ? one.value : type === 'string' ? '' : 0)))
    if (sample.args.length !== given.length) unproven(`${name} has too many arguments`)
    return { ...sample, args: given.map((one, index) => known[index]?.value ?? standIn(evaluate(one, check))) }
  }

  const call = (syntax: SyntaxOf<'CallExpression'>): unknown => {
    const name = unit.exportOf(syntax.callee)
    if (!name?.startsWith('P.') && name !== 'M.is')
      return mayExtract(syntax) ? extraction(syntax) : assumedLiteral(syntax)
    if (name === 'P.equals' || name === 'M.is') return standIn(evaluate(syntax))
    const given = listed(syntax.arguments)
    const [first, second, third] = given
    if (OF_PATTERNS.test(name)) return maker(name)(...given.map(read))
    const compares = COMPARISONS.exec(name)
    if (compares) return comparison(name, compares[1] ? 'string' : 'number', given)
    if (name === 'P.bind' && first) {
      const bound = unit.primitiveOf(first) ?? unproven('the name of a binding is not written out')
      return maker(name)(bound.value, ...given.slice(1).map(read))
    }
    if (name === 'P.instanceOf' && first && !second) {
      const check = (value: string) => `${helperName(unit, 'checkFunction')}("The class of P.instanceOf", ${value})`
      return maker(name)(standIn(evaluate(first, check)))
    }
    if (name !== 'P.view' || !first || !second || third) return unproven(`${name} has its own matching code`)
    const check = (value: string) => `${helperName(unit, 'checkGetter')}("The first argument of P.view", ${value})`
    const get = evaluate(first, check)
    return maker(name)(ask(textOf(first), get, get), read(second))
  }

  const fields = ({ properties }: SyntaxOf<'ObjectExpression'>): unknown => {
    const pattern: Record<string, unknown> = {}
    for (const property of properties) {
      if (property.type !== 'Property' || property.kind !== 'init' || property.method)
        return unproven('it has a spread, a getter or a method')
      const computed = property.computed ? unit.primitiveOf(property.key) : undefined
      const key = computed ? String(computed.value) : writtenKey(property.key, property.computed)
      if (key === undefined || key === '__proto__' || Object.hasOwn(pattern, key))
        return unproven('it has a key that is computed, repeated or `__proto__`')
      pattern[key] = read(property.value)
    }
    return pattern
  }

  const nodeIn = (value: Syntax): boolean =>
    /^P\.(?!none$)/.test(unit.exportOf(value.type === 'CallExpression' ? value.callee : value) ?? '')

  /** A node never changes. An object or an array might, unless only patterns hold it. */
  const constant = (syntax: Syntax): { readonly pattern: unknown } | undefined => {
    const found = unit.initialiserOf(syntax)
    if (!found) return undefined
    if (
      !nodeIn(found.value) &&
      !(/^(Object|Array)Expression$/.test(found.value.type) && staysUnchanged(unit, found.declared))
    )
      return undefined
    const wasInConstant = isInConstant
    isInConstant = true
    try {
      return { pattern: read(found.value) }
    } catch {
      return undefined
    } finally {
      isInConstant = wasInConstant
    }
  }

  const assumedLiteral = (syntax: Syntax): unknown => {
    const value = evaluate(syntax)
    const held = unit.initialiserOf(bare(syntax))
    const isPattern = held && (/^(Object|Array)Expression$/.test(held.value.type) || nodeIn(held.value))
    if (isPattern) doubt ??= `\`${held.declared.name}\` holds a pattern that may change, or that is more than structure`
    assumptions.push(`(typeof ${value} === "string" || typeof ${value} === "number" && ${value} === ${value})`)
    return custom((draft, at) => draft.shapes.push(written((input) => `${input} === ${value}`, at)))
  }

  const read = (given: Syntax): unknown => {
    if (++seen.parts > MAX_PARTS) unproven('its pattern is too large')
    const syntax = bare(given)
    const primitive = unit.primitiveOf(syntax)
    if (primitive) return primitive.value
    if (unit.isFunction(syntax)) return standIn(evaluate(given))
    if (syntax.type === 'ArrayExpression') return listed(syntax.elements).map(read)
    if (syntax.type === 'ObjectExpression') return fields(syntax)
    if (syntax.type === 'CallExpression') return call(syntax)
    if (syntax.type === 'TaggedTemplateExpression' && unit.exportOf(syntax.tag))
      return unproven('P.template has its own matching code')
    const name = unit.exportOf(syntax) ?? ''
    return CONSTANTS.test(name) ? maker(name) : (constant(syntax)?.pattern ?? assumedLiteral(given))
  }

  const pattern = read(whole)
  // A function that is no extractor is called after the other expressions of its pattern, and not among them.
  if (seen.unknownCall && seen.effect) unproven('the order of its calls may matter')
  return { pattern, assumptions, doubt }
}
