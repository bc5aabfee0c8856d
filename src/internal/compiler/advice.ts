/** The message for a stranger (see `strangers.ts`): what it seems to be, and what to write in its place. */
import { isClassless } from '../base/objects.js'
import { BRAND } from './node.js'
import { isCallable, type Suspect, TS_PATTERN } from './strangers.js'

const instead = (what: string, replacement: string): string => `${what} is not a pattern: write ${replacement}`

const FOR_SCHEMA = /*#__PURE__*/ instead('A schema', 'X.fromSchema(schema)()')

const adviceForFunction = (f: Suspect): string => {
  const maker = f[BRAND]
  if (maker) return `${maker} was not called: write ${maker}(…)`
  // A schema of Effect is a function with an `ast`.
  if (f.ast) return FOR_SCHEMA
  if (f[Symbol.toStringTag]) return instead('An async function or a generator', 'a predicate that gives a boolean')
  return instead('A class', `P.instanceOf(${f.name})`)
}

const adviceForObject = (object: Suspect): string => {
  if (TS_PATTERN in object) return instead('A matcher of ts-pattern', 'it with the P of unapply-ts/Pattern')
  if (isCallable(object.decode))
    return instead('A codec or decoder', 'X.fromCodec(codec)() or X.fromDecoder(decoder)()')
  if (isCallable(object.getOption ?? object.reverseGet ?? object.modifyF))
    return instead('An optic', 'X.fromPrism(prism)(), X.fromOptional(optional)() or the like')
  // An `Eq` is the only plain object among the strangers that are left.
  if (isClassless(object)) return instead('An Eq', 'P.equals(eq, value)')
  if ('matchFormat' in object) return instead('A match', 'X.fromPartialFunction(match)()')
  const name = object.constructor?.name
  return name === 'RegExp'
    ? instead('A RegExp', 'X.regex(re)()')
    : instead(`An instance of ${name}`, 'P.equals(eq, value) or P.instanceOf(C)')
}

export const adviceFor = (stranger: Suspect): string => {
  // A schema may also look like a codec or a class.
  if (isCallable(stranger['~standard']?.validate)) return FOR_SCHEMA
  return typeof stranger === 'function' ? adviceForFunction(stranger) : adviceForObject(stranger)
}
