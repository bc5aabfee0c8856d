/** What to write in place of a stranger. */
import { BRAND } from './node.js'
import type { Stranger, Suspect } from './strangers.js'

const instead = (what: string, replacement: string): string => `${what} is not a pattern: write ${replacement}`

const adviceForInstance = (instance: Suspect): string => {
  if ('matchFormat' in instance) return instead('A match', 'X.fromPartialFunction(match)()')
  const name = instance.constructor?.name
  return name === 'RegExp'
    ? instead('A RegExp', 'X.regex(re)()')
    : instead(`An instance of ${name}`, 'P.equals(eq, value) or P.instanceOf(C)')
}

export const adviceFor = (stranger: Stranger, pattern: Suspect): string => {
  switch (stranger) {
    case 'A schema':
      return instead(stranger, 'X.fromSchema(schema)()')
    case 'A matcher of ts-pattern':
      return instead(stranger, 'it with the P of unapply-ts/Pattern')
    case 'An uncalled function':
      return `${pattern[BRAND]} was not called: write ${pattern[BRAND]}(…)`
    case 'An async function or a generator':
      return instead(stranger, 'a predicate that gives a boolean')
    case 'A class':
      return instead(stranger, `P.instanceOf(${pattern.name})`)
    case 'A codec or decoder':
      return instead(stranger, 'X.fromCodec(codec)() or X.fromDecoder(decoder)()')
    case 'An optic':
      return instead(stranger, 'X.fromPrism(prism)(), X.fromOptional(optional)() or the like')
    case 'An Eq':
      return instead(stranger, 'P.equals(eq, value)')
    case 'An instance':
      return adviceForInstance(pattern)
  }
}
