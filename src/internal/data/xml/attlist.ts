/** What `<!ATTLIST>` declarations say of attributes, even to a parser that does not validate: XML 1.0, section 3.3. */
import { quote, refuse } from './refusal.js'
import { NAME, REFERENCE, S } from './syntax.js'

/** Of one element, by qualified name. */
export interface AttributeList {
  /** Any type but CDATA is a list of tokens. */
  readonly isTokens: Map<string, boolean>
  /** As written, with their references. */
  readonly defaults: Map<string, string>
}

const TYPE = `CDATA|ID(?:REFS?)?|ENTITY|ENTITIES|NMTOKENS?|(?:NOTATION${S}+)?\\([^"'()]+\\)`

const DEFINITION = /*#__PURE__*/ new RegExp(
  `${S}+(${NAME})${S}+(${TYPE})${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?("[^"<]*"|'[^'<]*'))|${S}+$`,
  'gy'
)

const BARE_AMPERSAND = /*#__PURE__*/ new RegExp(`&(?!(?:${REFERENCE});)`)

/** `text` is what follows the element's name. The first definition of an attribute counts. */
export const addDefinitions = (lists: Map<string, AttributeList>, element: string, text: string): void => {
  const list = lists.get(element) ?? { isTokens: new Map(), defaults: new Map() }
  lists.set(element, list)
  let end = 0
  for (const [whole, name, type, literal] of text.matchAll(DEFINITION)) {
    end += whole.length
    if (name === undefined || list.isTokens.has(name)) continue
    list.isTokens.set(name, type !== 'CDATA')
    if (literal === undefined) continue
    if (BARE_AMPERSAND.test(literal)) refuse(`The default of ${quote(name)} holds a bare "&": write &amp;`)
    list.defaults.set(name, literal.slice(1, -1))
  }
  if (end < text.length) {
    const rest = quote(text.slice(end).trim())
    refuse(`The ATTLIST of ${quote(element)} is malformed at ${rest}: write a name, a type and a default with no "<"`)
  }
}

export const joinTokens = (value: string): string => value.replace(/ +/g, ' ').replace(/^ | $/g, '')
