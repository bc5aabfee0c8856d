/**
 * From the source of a pattern to the pattern itself, with stand-ins for the user's values.
 *
 * What the file does not prove is assumed to be what it nearly always is: a name to hold a literal, and a call to be
 * that of an extractor. Compiled code tests each assumption, and hands the case to the run time if one fails.
 */
import * as P from '../../Pattern.js'
import type { PatternNode } from '../compiler/node.js'
import { staysUnchanged } from './escapes.js'
import { type Gathering, identityOf, mayExtract, readExtraction, share } from './extractors.js'
import { shapeNode, sourceTest, standIn } from './standIns.js'
import { argumentsOf, bare, fieldsOf, listed, type Syntax, type SyntaxOf, unproven, writtenKey } from './syntax.js'
import { helperCall, type Unit } from './unit.js'

interface SourcePattern {
  readonly pattern: unknown
  /** Why an assumption is sure to fail, if one is. */
  readonly whyDelegated: string | undefined
}

const CONSTANTS = /^P\.(_|string|number|boolean|bigint|symbol|nullish|defined|integer|finite|none)$/
const OF_PATTERNS = /^P\.(rest|optional|exact|or|and|not|length|some|left|right|success|failure)$/
const COMPARISONS = /^P\.(?:(startsWith|endsWith|includes)|gte?|lte?|between)$/

/** By what it holds under one of the last three, an object may be refused as a codec, an optic or a schema. */
const UNSAFE_KEY = /^(__proto__|decode|getOption|~standard)$/

/** A function with a name can be made a schema after it is written, by giving it this key. */
const mayBeSchema = ({ code }: Unit, f: Syntax): boolean => f.type === 'Identifier' && code.includes('~standard')

type Maker = (...args: ReadonlyArray<unknown>) => PatternNode

/** The makers check their arguments themselves, so the types would only be in the way. */
const maker = (name: string) => Reflect.get(P, name.slice('P.'.length)) as Maker

export const readPattern = (gathering: Gathering, whole: Syntax): SourcePattern => {
  const { unit, preamble, assumptions } = gathering
  /** Set within a constant, whose expressions have been evaluated already. */
  let isInConstant = false
  let whyDelegated: string | undefined

  const refuseInConstant = () => isInConstant && unproven('a constant holds more than structure')

  const evaluate = (syntax: Syntax, check?: (value: string) => string): string => {
    refuseInConstant()
    return preamble.hoist(syntax, check)
  }

  const comparison = (name: string, type: string, given: ReadonlyArray<Syntax>): unknown => {
    const check = (value: string) => helperCall(unit, 'checkOperand', `"${name}"`, `"${type}"`, value)
    const known = given.map(unit.primitiveOf)
    const sample = maker(name)(...known.map((one) => (one ? one.value : type === 'string' ? '' : 0)))
    if (sample.args.length !== given.length) unproven(`${name} has too many arguments`)
    return { ...sample, args: given.map((one, index) => known[index]?.value ?? standIn(evaluate(one, check))) }
  }

  const call = (syntax: SyntaxOf<'CallExpression'>): unknown => {
    const name = unit.exportOf(syntax.callee)
    if (name === 'P.equals' || name === 'M.is') return standIn(evaluate(syntax))
    if (!name?.startsWith('P.')) {
      refuseInConstant()
      return mayExtract(unit, syntax) ? readExtraction(gathering, syntax, read) : assumedLiteral(syntax)
    }
    const given = argumentsOf(syntax, name === 'P.view' ? 2 : name === 'P.instanceOf' ? 1 : undefined)
    const [first = syntax, ...parts] = given
    if (OF_PATTERNS.test(name)) return maker(name)(...given.map(read))
    const compares = COMPARISONS.exec(name)
    if (compares) return comparison(name, compares[1] ? 'string' : 'number', given)
    if (name === 'P.bind') {
      const bound = unit.primitiveOf(first) ?? unproven('the name of a binding is not written out')
      return maker(name)(bound.value, ...parts.map(read))
    }
    if (name === 'P.instanceOf')
      return maker(name)(
        standIn(evaluate(first, (value) => helperCall(unit, 'checkFunction', '"The class of P.instanceOf"', value)))
      )
    if (name !== 'P.view') return unproven(`${name} has its own matching code`)
    const get = evaluate(first, (value) => helperCall(unit, 'checkGetter', '"The first argument of P.view"', value))
    return maker(name)(share(gathering, identityOf(unit, first), get, get), ...parts.map(read))
  }

  const fields = (object: SyntaxOf<'ObjectExpression'>): unknown => {
    const pattern: Record<string, unknown> = {}
    for (const field of fieldsOf(object)) {
      const computed = field.computed ? unit.primitiveOf(field.key) : undefined
      const key = computed ? String(computed.value) : writtenKey(field.key, field.computed)
      if (key === undefined || Object.hasOwn(pattern, key)) return unproven('it has a key that is computed or repeated')
      if (UNSAFE_KEY.test(key)) unproven(`it has the key \`${key}\``)
      pattern[key] = read(field.value)
    }
    return pattern
  }

  const isPatternNode = (value: Syntax): boolean =>
    /^P\.(?!none$)/.test(unit.exportOf(value.type === 'CallExpression' ? value.callee : value) ?? '')

  /** A node never changes. An object or an array might, unless only patterns hold it. */
  const constant = (syntax: Syntax): { readonly pattern: unknown } | undefined => {
    const held = unit.initialiserOf(syntax)
    if (!held) return undefined
    if (
      !isPatternNode(held.value) &&
      !(/^(Object|Array)Expression$/.test(held.value.type) && staysUnchanged(unit, held.declared))
    )
      return undefined
    const wasInConstant = isInConstant
    isInConstant = true
    try {
      return { pattern: read(held.value) }
    } catch {
      return undefined
    } finally {
      isInConstant = wasInConstant
    }
  }

  const assumedLiteral = (syntax: Syntax): unknown => {
    const value = evaluate(syntax)
    const held = unit.initialiserOf(bare(syntax))
    const isPattern = held && (/^(Object|Array)Expression$/.test(held.value.type) || isPatternNode(held.value))
    if (isPattern)
      whyDelegated ??= `\`${held.declared.name}\` holds a pattern that may change, or that is more than structure`
    assumptions.push(`(typeof ${value} === "string" || typeof ${value} === "number" && ${value} === ${value})`)
    return shapeNode((at) => sourceTest((input) => `${input} === ${value}`, at))
  }

  const read = (given: Syntax): unknown => {
    if (isInConstant && --unit.budget < 0) unproven('its constants are too large')
    const syntax = bare(given)
    const primitive = unit.primitiveOf(syntax)
    if (primitive) return primitive.value
    if (unit.isFunction(syntax) && !mayBeSchema(unit, syntax)) return standIn(evaluate(given))
    if (syntax.type === 'ArrayExpression') return listed(syntax.elements).map(read)
    if (syntax.type === 'ObjectExpression') return fields(syntax)
    if (syntax.type === 'CallExpression') return call(syntax)
    if (syntax.type === 'TaggedTemplateExpression' && unit.exportOf(syntax.tag))
      return unproven('P.template has its own matching code')
    const name = unit.exportOf(syntax) ?? ''
    return CONSTANTS.test(name) ? maker(name) : (constant(syntax)?.pattern ?? assumedLiteral(given))
  }

  return { pattern: read(whole), whyDelegated }
}
