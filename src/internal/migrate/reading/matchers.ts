/** Translates what ts-pattern's `P` makes, with any methods chained to it. */
import { asCall, bare, type Call, lastName, type Span, type Syntax } from '../../plugin/syntax/nodes.js'
import { makerName, receiverOf } from '../flow/expressions.js'
import { isUndefined, type Possibility, type Reached } from '../flow/model.js'
import { type Snippet, code, spanOf, withCommas } from '../writing/code.js'
import { makesPlainObject } from './conventions.js'
import { allTogether, asAlternatives, type Facts, mayTakeAbsence, NO_FACTS, type Setting } from './facts.js'
import { excerptOf, fittedTo, replaceWith, stay } from './plan.js'
import { readPredicate } from './predicates.js'
import { type StandardTest, standardTest } from './standardTests.js'

interface Translation extends Facts {
  readonly code: Snippet
  /** Whether the code matches anything. */
  readonly isWildcard?: boolean
  /** Whether the code may be an arrow function or an object, which cannot stand everywhere. */
  readonly needsParentheses?: boolean
  /** If it is a test of a string or a number: the code that tests the type, and the further tests. */
  readonly tests?: { readonly ofType: Snippet; readonly isBuiltIn: boolean; readonly more: ReadonlyArray<StandardTest> }
}

const WILDCARD: Translation = { names: [], code: /*#__PURE__*/ code`P._`, isWildcard: true }

/** The parentheses of a call, with what is between them. */
export const parenthesesOf = ({ module }: Pick<Reached, 'module'>, call: Call): Span => {
  const from = (call.typeArguments ?? call.callee).end
  const [before] = /^(?:\s|\?\.|\/\/.*|\/\*[^]*?\*\/)*/.exec(
    module.code.slice(from, call.arguments[0]?.start ?? call.end)
  )!
  return spanOf(from + before.length, call.end)
}

const constantNamed = (place: Reached, name: string | undefined): Translation => {
  switch (name) {
    case '_':
    case 'any':
    case 'unknown':
      return WILDCARD
    case 'string':
    case 'number':
    case 'bigint': {
      const ofType = code`P.${name}`
      return { names: [], code: ofType, isOfBigint: name === 'bigint', tests: { ofType, isBuiltIn: true, more: [] } }
    }
    case 'boolean':
    case 'symbol':
      return { names: [], code: code`P.${name}` }
    case 'nullish':
      return { names: [], code: code`P.nullish`, takesAbsenceAnew: true }
    case 'nonNullable':
      return { names: [], code: code`P.defined` }
    default:
      return stay(place, `${excerptOf(place)} is no pattern of ts-pattern 5: move this by hand`)
  }
}

const asWritten = (setting: Setting, place: Reached, syntax: Syntax): Translation => ({
  ...setting.read(setting, { ...place, syntax }),
  code: code`${syntax}`,
  needsParentheses: true
})

/** `P.select` of a pattern, under the name that `key` gives, or under none. */
const selectionOf = (setting: Setting, place: Reached, key: Syntax | undefined, inner: Translation): Translation => {
  const isNeedless = setting.selections === 'unused' && place.trail.length === 0
  const absence = { isOptional: false, takesAbsenceAnew: mayTakeAbsence(inner) }
  if (isNeedless || setting.selections === 'refused') return { ...inner, ...absence }
  const name = key ? nameGivenBy(setting, { ...place, syntax: key }) : setting.nameSelection(place.syntax, setting.key)
  if (name === undefined) return stay(place, 'nothing shows the name of this selection: write it as a string')
  const args = [key ? code`${key}` : code`${{ quoted: name }}`, ...(inner.isWildcard ? [] : [inner.code])]
  const facts = allTogether(place, [{ names: [name], unnamed: key ? undefined : name }, inner])
  return { ...facts, ...absence, code: code`P.bind(${withCommas(args)})` }
}

const nameGivenBy = ({ plan }: Setting, place: Reached): string | undefined => {
  const [only, ...others] = plan.world.possibilitiesOf(place)
  const value = only?.kind === 'primitive' && others.length === 0 ? only.known?.value : undefined
  return typeof value === 'string' ? value : undefined
}

/** Whether a value may be a string. Of what a package gives, only its patterns are known not to be. */
const mayBeString = (one: Possibility): boolean => {
  if (one.kind === 'primitive') return one.known === undefined || typeof one.known.value === 'string'
  return one.kind === 'unknown' || (one.kind === 'foreign' && !makesPlainObject(one))
}

/** A lone argument is the name if it is a string, and `undefined` stands for no pattern. */
const select = (setting: Setting, place: Reached, [first, second]: ReadonlyArray<Syntax>): Translation => {
  const isNamed = first && (second || nameGivenBy(setting, { ...place, syntax: first }) !== undefined)
  const pattern = isNamed ? second : first
  const found = pattern ? setting.plan.world.possibilitiesOf({ ...place, syntax: pattern }) : []
  const isAnything = found.every(isUndefined)
  const mayBeName = !isNamed && found.some(mayBeString)
  const mayBeAnything = !isAnything && found.some(isUndefined)
  if (mayBeName || mayBeAnything)
    stay(place, 'what this `P.select` does depends on the value that it is given: write a name, and then a pattern')
  const inner = isAnything ? WILDCARD : asWritten(setting, place, pattern!)
  return selectionOf(setting, place, isNamed ? first : undefined, inner)
}

/** An empty collection selects nothing in ts-pattern, so that the handler gets something else. */
const withoutSelections = (place: Reached, parts: ReadonlyArray<Facts>): Facts =>
  parts.some(({ names }) => names.length > 0)
    ? stay(place, 'on an empty collection this selects nothing, while `P.bind` gives `[]`: select the whole collection')
    : NO_FACTS

/** ts-pattern also takes a `Date` or a `Map` for a record, tries keys as numbers, and tests symbol keys. */
const record = (setting: Setting, place: Reached, given: ReadonlyArray<Syntax>, written: Span): Translation => {
  const { plan, input } = setting
  const inputs = input ? plan.world.possibilitiesOf(input.place, input.path) : []
  const isDeclaredRecord = inputs.length > 0 && inputs.every(({ kind }) => kind === 'record' || kind === 'primitive')
  const key = given.length > 1 ? makerName(plan.world, { ...place, syntax: given[0]! }) : 'string'
  if (!isDeclaredRecord || !/^(string|_|any|unknown)$/.test(key ?? ''))
    stay(
      place,
      'our `P.record` takes no `Date`, `Map` or `Set`, and sees only string keys: ' +
        'declare the input as a `Record` and let any key match, or move this by hand'
    )
  const parts = given.map((syntax) => setting.read({ ...setting, input: undefined }, { ...place, syntax }))
  const args = given.length > 1 ? code`${written}` : code`(P._, ${spanOf(written.start + 1, written.end)}`
  return { ...withoutSelections(place, parts), code: code`P.record${args}` }
}

const makerNamed = (setting: Setting, place: Reached, name: string, call: Call): Translation => {
  const given = call.arguments
  const written = parenthesesOf(place, call)
  const readAll = (within: Partial<Setting> = {}) =>
    given.map((syntax) => setting.read({ ...setting, ...within }, { ...place, syntax }))
  const hasSpread = given.some(({ type }) => type === 'SpreadElement')
  const arity = hasSpread ? 'spread' : given.length
  if (name === 'union') return { ...asAlternatives(place, readAll()), code: code`P.or${written}` }
  if (name === 'intersection') return { ...allTogether(place, readAll()), code: code`P.and${written}` }
  switch (`${name} ${arity}`) {
    case 'select 0':
    case 'select 1':
    case 'select 2':
      return select(setting, place, given)
    case 'optional 1':
      return { ...allTogether(place, readAll()), isOptional: true, code: code`P.optional${written}` }
    case 'not 1':
      readAll({ selections: 'refused' })
      return { names: [], code: code`P.not${written}` }
    case 'shape 1': {
      const inner = asWritten({ ...setting, selections: 'refused' }, place, given[0]!)
      return { ...inner, isOptional: false, takesAbsenceAnew: mayTakeAbsence(inner) }
    }
    case 'when 1':
      readPredicate(setting.plan, { ...place, syntax: given[0]! })
      return { names: [], isPredicate: true, needsParentheses: true, code: code`${given[0]!}` }
    case 'instanceOf 1':
      return { names: [], code: code`P.instanceOf${written}` }
    case 'array 0':
      return { names: [], code: code`P.every(P._)` }
    case 'array 1':
      return { ...allTogether(place, readAll({ input: undefined })), code: code`P.every${written}` }
    case 'set 0':
      return { names: [], code: code`P.set(P._)` }
    case 'map 0':
      return { names: [], code: code`P.map(P._, P._)` }
    case 'set 1':
    case 'map 2':
      return { ...withoutSelections(place, readAll({ input: undefined })), code: code`P.${name}${written}` }
    case 'record 1':
    case 'record 2':
      return record(setting, place, given, written)
    default:
      return stay(place, `${excerptOf(place)} is no pattern of ts-pattern 5, with these arguments: move this by hand`)
  }
}

/** One more test of a string or a number. The test of the type is left out if the others imply it. */
const withTest = (setting: Setting, place: Reached, receiver: Translation, name: string, call: Call): Translation => {
  const { ofType, isBuiltIn, more: before } = receiver.tests ?? { ofType: receiver.code, isBuiltIn: false, more: [] }
  const more = [...before, standardTest(setting.plan, place, name, call, Boolean(receiver.isOfBigint))]
  const isTypeImplied = isBuiltIn && more.every(({ needsType }) => needsType === undefined)
  // An inline predicate gets its type only from the first pattern of a `P.and`.
  const typed = ({ code: test, needsType, isPredicate }: StandardTest, index: number) =>
    isPredicate && (index > 0 || !isBuiltIn) ? code`P.and(P.${needsType!}, ${test})` : test
  const parts = [...(isTypeImplied ? [] : [ofType]), ...more.map(typed)]
  const written = parts.length === 1 ? parts[0]! : code`P.and(${withCommas(parts)})`
  return {
    ...allTogether(place, [receiver]),
    isOfBigint: Boolean(receiver.isOfBigint),
    code: written,
    tests: { ofType, isBuiltIn, more }
  }
}

const withMethod = (setting: Setting, place: Reached, receiver: Translation, call: Call): Translation => {
  const name = lastName(call.callee)!
  const [first] = call.arguments
  if (name === 'select') return selectionOf(setting, place, first, receiver)
  if (name === 'optional')
    return { ...allTogether(place, [receiver]), isOptional: true, code: code`P.optional(${receiver.code})` }
  if ((name !== 'and' && name !== 'or') || first === undefined) return withTest(setting, place, receiver, name, call)
  const other = asWritten(setting, place, first)
  const facts = (name === 'and' ? allTogether : asAlternatives)(place, [receiver, other])
  return { ...facts, code: code`P.${name}(${receiver.code}, ${other.code})` }
}

const translate = (setting: Setting, place: Reached): Translation => {
  const { world } = setting.plan
  const call = asCall(place.syntax)
  if (call === undefined) return constantNamed(place, makerName(world, place))
  const maker = makerName(world, { ...place, syntax: call.callee })
  if (maker !== undefined) return makerNamed(setting, place, maker, call)
  const receiver = receiverOf(world, place, call)!
  const isWrittenHere = world
    .possibilitiesOf(receiver)
    .every((one) => one.kind === 'matcher' && one.place.syntax === bare(receiver.syntax))
  const translated = isWrittenHere ? translate(setting, receiver) : asWritten(setting, place, receiver.syntax)
  return withMethod(setting, place, translated, call)
}

export const readMatcher = (setting: Setting, place: Reached): Facts => {
  const { code: written, needsParentheses, isWildcard: _, tests: __, ...facts } = translate(setting, place)
  replaceWith(setting.plan, place, needsParentheses ? fittedTo(place, written) : written)
  return facts
}
