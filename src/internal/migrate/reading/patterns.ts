/** Reads whatever stands where a pattern goes: a literal, an object, an array, a name or a call. */
import { asCall, bare, chainOf, type Syntax, type SyntaxOf, writtenKey } from '../../plugin/syntax/nodes.js'
import { anyKey, isUndefined, type Foreign, type Reached, type Possibility } from '../flow/model.js'
import { asFunction, isTypeScript } from '../flow/syntax.js'
import { code, freshName, spanOf } from '../writing/code.js'
import {
  enumLikeOwnerOf,
  isNamedAsConstant,
  isNamedAsSetting,
  isNamedAsPattern,
  isNamedAsPrimitive,
  isPartOfMatching,
  makesPlainObject,
  variantOfFpTs
} from './conventions.js'
import { allTogether, type Facts, NO_FACTS, oneOfThese, type Setting } from './facts.js'
import { parenthesesOf, readMatcher } from './matchers.js'
import { excerptOf, fittedTo, forbidWrapping, replaceWith, stay, wrapIn } from './plan.js'

/** With a function under one of these keys, a pattern would be refused as a codec, an optic or an `Eq`. */
const TELLTALE_KEYS = /^(decode|getOption|reverseGet|modifyF|equals|validate)$/

const refuseUnknown = (place: Reached): never => {
  const takesType = isTypeScript(place) && asCall(place.syntax) === undefined
  const remedy = takesType ? 'give it a type such as `string`' : 'write the pattern out'
  return stay(
    place,
    `nothing shows what ${excerptOf(place)} holds, and a function, an instance or a matcher would act differently: ` +
      `${remedy}, or move this by hand`
  )
}

const under = (setting: Setting, key: string | undefined, name = setting.key): Setting => {
  const { input } = setting
  return {
    ...setting,
    key: name,
    input: input && key !== undefined ? { ...input, path: [...input.path, key] } : undefined
  }
}

/** Whether the input is written out in the match, with this key. */
const inputHas = ({ plan, input }: Setting, key: string | undefined): boolean => {
  const hasKey = (field: Syntax) => field.type === 'Property' && writtenKey(field.key, field.computed) === key
  const isWrittenWithKey = (one: Possibility) =>
    one.kind === 'written' &&
    one.place.trail.length === 0 &&
    one.place.syntax.type === 'ObjectExpression' &&
    one.place.syntax.properties.some(hasKey)
  return (
    key !== undefined &&
    input !== undefined &&
    plan.world.possibilitiesOf(input.place, input.path).every(isWrittenWithKey)
  )
}

/** Reads the pattern of a key. Under `P.and`, a pattern that would take an absent key does so no longer. */
const readValue = (setting: Setting, place: Reached, key: string | undefined): Facts => {
  const facts = translatePattern(under(setting, key, key ?? setting.key), place)
  const takesAbsenceAnew = facts.takesAbsenceAnew && !inputHas(setting, key)
  const looksForeign = facts.isPredicate && TELLTALE_KEYS.test(key ?? '')
  if (takesAbsenceAnew || looksForeign) wrapIn(setting.plan, place, code`P.and(P._, ${place.syntax})`)
  if (facts.isOptional) forbidWrapping(setting.plan, place)
  return facts
}

/** The fields of an object by their keys, with those of its spreads. A later one replaces an earlier. */
const fieldsIn = (
  setting: Setting,
  place: Reached,
  object: SyntaxOf<'ObjectExpression'>
): Map<string | Syntax, Reached> => {
  const { world } = setting.plan
  const fields = new Map<string | Syntax, Reached>()
  for (const field of object.properties) {
    const here = { ...place, syntax: field }
    if (field.type === 'SpreadElement') {
      const [only, ...others] = world.possibilitiesOf({ ...place, syntax: field.argument })
      if (only?.kind !== 'written' || only.place.syntax.type !== 'ObjectExpression' || others.length > 0)
        return stay(here, `nothing shows which fields ${excerptOf(here)} adds: write them out`)
      for (const [key, value] of fieldsIn(setting, only.place, only.place.syntax)) fields.set(key, value)
      continue
    }
    if (field.computed && world.tsPatternName(place.module, field.key) === 'P.matcher')
      stay(here, 'this is a custom matcher: write it as a predicate or as an extractor')
    if (field.kind !== 'init' || field.method)
      stay(here, 'this pattern has a method or a getter: write it as a predicate')
    const key = writtenKey(field.key, field.computed)
    if (key !== undefined && key in Object.prototype)
      stay(here, `every object has \`${key}\` for ts-pattern, and here only one that declares it: write a predicate`)
    fields.set(key ?? field.key, { ...place, syntax: field.value })
  }
  return fields
}

const readObject = (setting: Setting, place: Reached, object: SyntaxOf<'ObjectExpression'>): Facts => {
  const { plan, input } = setting
  const fields = [...fieldsIn(setting, place, object)]
  const fitsFunction = fields.every(([key]) => typeof key === 'string' && key in Function)
  const inputs = input && fitsFunction ? plan.world.possibilitiesOf(input.place, input.path) : []
  if (inputs.some(isAFunction))
    stay(place, 'the input may be a function, which an object pattern can match here: add a case for it first, by hand')
  return allTogether(
    place,
    fields.map(([key, value]) => readValue(setting, value, typeof key === 'string' ? key : undefined))
  )
}

/** `...P.array(p)` becomes a rest. Any other spread stays one. */
const readSpread = (setting: Setting, place: Reached, { argument }: SyntaxOf<'SpreadElement'>): Facts => {
  const { plan } = setting
  const spread = { ...place, syntax: argument }
  const found = plan.world.possibilitiesOf(spread)
  const facts = translatePattern(under(setting, undefined), spread)
  if (!found.some(({ kind }) => kind === 'matcher')) {
    if (facts.isVariadic) stay(place, 'a spread array holds `...P.array()`: write its elements out')
    return facts
  }
  const call = asCall(argument)
  const takesAnything =
    call?.arguments.length === 0 && plan.world.tsPatternName(place.module, call.callee) === 'P.array'
  plan.read.push(place)
  replaceWith(plan, place, takesAnything ? code`P.rest()` : code`P.rest(${argument})`)
  return { ...facts, isVariadic: true }
}

const readArray = (setting: Setting, place: Reached, { elements }: SyntaxOf<'ArrayExpression'>): Facts => {
  const hasSpread = elements.some((element) => element?.type === 'SpreadElement')
  const parts = elements.map((syntax, index) => {
    if (syntax === null) return stay(place, 'this array has a hole: write `P._` in it')
    if (syntax.type === 'SpreadElement') return readSpread(setting, { ...place, syntax }, syntax)
    return {
      ...translatePattern(under(setting, hasSpread ? undefined : `${index}`), { ...place, syntax }),
      isVariadic: false
    }
  })
  const rests = parts.filter(({ isVariadic }) => isVariadic).length
  if (rests > 1) stay(place, 'ts-pattern throws on several `...P.array()` in one array: keep one')
  return { ...allTogether(place, parts), isVariadic: rests > 0 }
}

/**
 * The last resort for a value that cannot be followed. The user is told, since a name proves nothing. If the value is
 * a function after all, only the compiler says so, and therefore nothing is guessed in JavaScript.
 */
const readByName = ({ plan, input }: Setting, place: Reached): Facts => {
  const inputs = input ? plan.world.possibilitiesOf(input.place, input.path) : []
  const isPrimitiveInput = inputs.length > 0 && inputs.every(({ kind }) => kind === 'primitive')
  const isNamedInput = input?.path.length === 0 && isNamedAsPrimitive(input.place.syntax)
  // The compiler has let no function and no instance be the pattern for a primitive.
  const seemsPrimitive = isNamedAsPrimitive(place.syntax) || isPrimitiveInput || isNamedInput
  if (!isTypeScript(place) || !seemsPrimitive || isNamedAsPattern(place.syntax)) return refuseUnknown(place)
  plan.guesses.push(place)
  return { names: [], takesAbsenceAnew: true }
}

/** In TypeScript a member may be taken for that of an enum, since the compiler refuses a component as a pattern. */
const readForeignValue = (setting: Setting, at: Reached, one: Foreign): Facts => {
  const isTrustedMember = enumLikeOwnerOf(one) !== undefined && isTypeScript(at)
  if (!isNamedAsConstant(one) && !isTrustedMember) return readByName(setting, at)
  return { names: [], takesAbsenceAnew: isNamedAsSetting(one) }
}

/** What a package gives cannot be read, so only what follows a convention is trusted. */
const readForeign = (setting: Setting, at: Reached, one: Foreign): Facts => {
  if (isPartOfMatching(one)) return refuseUnknown(at)
  if (!makesPlainObject(one)) return readForeignValue(setting, at, one)
  const call = one.keys.at(-1) === '()' ? asCall(one.place.syntax) : undefined
  const given = call?.arguments ?? []
  const inside = { ...setting, input: undefined }
  const facts = allTogether(
    at,
    given.map((syntax) => readValue(inside, { ...one.place, syntax }, undefined))
  )
  // The type of `O.some(…)` is any Option, of which only one member would bind the names.
  const variant = facts.names.length > 0 ? variantOfFpTs(one) : undefined
  if (call && variant) {
    setting.plan.read.push(one.place)
    replaceWith(setting.plan, one.place, code`P.${variant}${parenthesesOf(one.place, call)}`)
  }
  return facts
}

const isAFunction = (one: Possibility): boolean =>
  one.kind === 'function' ||
  (one.kind === 'written' && (asFunction(one.place.syntax) !== undefined || one.place.syntax.type.startsWith('Class')))

/** ts-pattern compares a function by identity. Here it would be called. */
const readFunction = ({ plan }: Setting, place: Reached, found: ReadonlyArray<Possibility>): Facts => {
  const chain = chainOf(place.syntax)
  const isComparable = (one: Possibility) =>
    isAFunction(one) || (one.kind === 'primitive' && !Number.isNaN(one.known?.value))
  if (chain === undefined || !found.every(isComparable))
    return stay(place, `${excerptOf(place)} may be a function, which ts-pattern compares by identity: use \`P.when\``)
  const value = freshName('value', chain.keys)
  replaceWith(
    plan,
    place,
    fittedTo(place, code`(${value}) => ${value} === ${spanOf(place.syntax.start, place.syntax.end)}`)
  )
  return { names: [], isPredicate: true }
}

const readPossibility = (setting: Setting, at: Reached, one: Possibility): Facts => {
  switch (one.kind) {
    case 'primitive':
      if (Object.is(one.known?.value, -0)) stay(at, '`-0` would match `0` too: write a predicate with `Object.is`')
      return { names: [], takesAbsenceAnew: isUndefined(one) }
    case 'list of primitives':
      return NO_FACTS
    case 'foreign':
      return readForeign(setting, at, one)
    case 'matcher':
      setting.plan.read.push(one.place)
      return readMatcher(setting, one.place)
    case 'written': {
      const syntax = bare(one.place.syntax)
      setting.plan.read.push(one.place)
      if (syntax.type === 'ObjectExpression') return readObject(setting, one.place, syntax)
      if (syntax.type === 'ArrayExpression') return readArray(setting, one.place, syntax)
      return stay(
        at,
        `${excerptOf(at)} is an instance, which ts-pattern matches by its own keys alone: write a predicate`
      )
    }
    case 'record':
      return refuseUnknown(at)
    default:
      return readByName(setting, at)
  }
}

export const translatePattern = (setting: Setting, place: Reached): Facts => {
  const { world } = setting.plan
  const { syntax } = place
  // Among the arguments of a call, a spread stands for any of its elements.
  const isSpread = syntax.type === 'SpreadElement'
  const found = isSpread
    ? world.possibilitiesOf({ ...place, syntax: syntax.argument }, [anyKey()])
    : world.possibilitiesOf(place)
  setting.plan.read.push(place)
  if (found.length === 0) return refuseUnknown(place)
  if (found.some(isAFunction)) return readFunction(setting, place, found)
  const facts = eitherOf(
    place,
    found.map((one) => readPossibility(setting, place, one))
  )
  if (isSpread && facts.names.length > 0) stay(place, 'the patterns in this spread make selections: write them out')
  return facts
}

/** Of an expression that is one of several patterns, depending on how the program runs. */
const eitherOf = (place: Reached, parts: ReadonlyArray<Facts>): Facts => {
  const some = (fact: keyof Facts) => parts.some((part) => part[fact])
  return {
    ...oneOfThese(place, parts),
    isOptional: some('isOptional'),
    takesAbsenceAnew: some('takesAbsenceAnew'),
    isPredicate: some('isPredicate'),
    isVariadic: some('isVariadic'),
    isOfBigint: some('isOfBigint')
  }
}
