/** What can be told of a value that the source does not show, by the way that people name things. */
import { lastName, type Syntax } from '../../plugin/syntax/nodes.js'
import type { Foreign } from '../flow/model.js'

/** `Option.P.Some.()` for `Option.P.Some(…)`. */
const dottedName = ({ keys }: Foreign): string => keys.map((key) => (typeof key === 'string' ? key : '*')).join('.')

/** Whether it comes from either library, and is more than the result of a match. */
export const isPartOfMatching = ({ specifier, keys }: Foreign): boolean =>
  specifier === 'ts-pattern'
    ? keys[0] !== 'match' && keys[0] !== 'isMatching'
    : /^unapply-ts(?!\/Match$)/.test(specifier)

/** Libraries offer patterns that are plain objects as `Option.P.Some(…)` and `Option.P.None`. */
const LIBRARY_PATTERN = /\.(P|patterns?)\.\w+(\.\(\))?$/
const FP_TS_VARIANT = /^fp-ts(?:\/lib|\/es6)?[/.](?:[Oo]ption|[Ee]ither)(?:\.js)?\.(some|left|right|none)(?:\.\(\))?$/

/** `'some'` for `O.some(…)`, and the like. */
export const variantOfFpTs = (one: Foreign): string | undefined =>
  FP_TS_VARIANT.exec(`${one.specifier}.${dottedName(one)}`)?.[1]

export const makesPlainObject = (one: Foreign): boolean =>
  LIBRARY_PATTERN.test(dottedName(one)) || variantOfFpTs(one) !== undefined

/** `LIMIT` and `Status.OPEN`. */
const CAPITALS = /(^|\.)[A-Z][A-Z\d_]+$/

/** `env.MODE` and `Config.LIMIT`, which may not be set. */
const SETTING = /(env|config|settings|options)\.[\w*]+$/i

/** `Role.admin`. The group is the owner. */
const MEMBER = /(?:^|\.)([A-Z]\w+)\.(?!P$|patterns?$)[\w*]+$/

/** What a call returns may be anything that it was given, but for the enum of a schema: `z.enum(…).enum.open`. */
const ENUM_OF_SCHEMA = /\(\)\.(enum|Enum|Values)\.[\w*-]+$/

export const isNamedAsSetting = (one: Foreign): boolean => SETTING.test(dottedName(one))

export const isNamedAsConstant = (one: Foreign): boolean =>
  (one.keys.includes('()') ? ENUM_OF_SCHEMA : CAPITALS).test(dottedName(one))

/** `'Role'` for `Role.admin`. That may be an enum, but `Tabs.Item` and `Checks.positive` look the same. */
export const enumLikeOwnerOf = (one: Foreign): string | undefined =>
  one.keys.includes('()') ? undefined : MEMBER.exec(dottedName(one))?.[1]

const NOUN = /(^|_)(id|name|index|count|key|code|email|url|slug|status|kind|title|label|country|currency|locale)$/
const VERB = /^(get|set|to|is|has|on|by|make|create|parse|format|check|valid|validate)_/

/** `id`, `user.fileName` or `Codes.NOT_FOUND`, but not `getName`. */
export const isNamedAsPrimitive = (syntax: Syntax): boolean => {
  const name = lastName(syntax) ?? ''
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase()
  return /^[A-Z][A-Z\d_]+$/.test(name) || (NOUN.test(words) && !VERB.test(words))
}

export const isNamedAsPattern = (syntax: Syntax): boolean => /^P$|pattern|matcher/i.test(lastName(syntax) ?? 'P')

/** How many arguments a function of a package takes, if that is common knowledge. Those of fp-ts take one at a time. */
export const arityByName = (one: Foreign): number | undefined => {
  const name = dottedName(one)
  if (/(^|\.)(noop|const[A-Z]\w+|constant\.\(\))$/.test(name)) return 0
  // The second element of `useState` is its setter.
  if (/(^|\.)(identity|useState\.\(\)\.1|Some|Ok|Error|ok|err|succeed|fail)$/.test(name)) return 1
  const isCurried = /^(fp-ts|io-ts|monocle-ts)\b/.test(one.specifier) && !/\b(flow|pipe)\b/.test(name)
  return isCurried ? 1 : undefined
}
