/** Expands the entities and the attribute defaults of one document, within the limit that they share. */
import { type Doctype, readDoctype } from './doctype.js'
import { checkNesting, maxExpansion, quote, refuse } from './refusal.js'
import { characterOf, REFERENCE } from './syntax.js'

export const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export interface Entities {
  readonly declare: (body: string, offset: number, standalone: boolean) => Doctype
  readonly expand: (name: string, inAttribute: boolean) => string
  readonly expandDefault: (attribute: string, literal: string) => string
}

const REFERENCES = /*#__PURE__*/ new RegExp(`&(${REFERENCE});`, 'g')

const asSpaces = (literal: string): string => literal.replace(/[\t\n\r]/g, ' ')

export const makeEntities = (documentLength: number): Entities => {
  const limit = maxExpansion(documentLength)
  let spent = 0
  let declared: Doctype['entities'] = new Map()

  const checkRoom = (length: number) => {
    if (spent + length > limit) refuse(`Entities and defaults expand past the expansion limit of ${limit} characters`)
  }
  const spend = (length: number) => {
    checkRoom(length)
    spent += length
  }

  /** Each entity is expanded once, and joining strings copies nothing. So a long text is refused before it is built. */
  const expander = (normalise: (literal: string) => string) => {
    const known = new Map(Object.entries(PREDEFINED))
    const textOf = (name: string, within: ReadonlyArray<string>): string => {
      let text = known.get(name)
      if (text !== undefined) return text
      const replacement = declared.get(name)
      if (replacement === undefined) refuse(`The entity ${quote(name)} is not declared in the document`)
      if (replacement === null) refuse(`The entity ${quote(name)} is external, and nothing external is read`)
      if (replacement.includes('<')) refuse(`The entity ${quote(name)} holds markup, and only text is expanded`)
      checkNesting(name, within)
      const path = [...within, name]
      text = ''
      // Literal text and references take turns.
      for (const [index, part] of replacement.split(REFERENCES).entries()) {
        if (index % 2 === 1) text += part.startsWith('#') ? characterOf(part) : textOf(part, path)
        else if (part.includes('&')) refuse(`The entity ${quote(name)} holds a bare "&": write &amp;`)
        else text += normalise(part)
        checkRoom(text.length)
      }
      known.set(name, text)
      return text
    }
    return textOf
  }
  const forText = expander((literal) => literal)
  const forAttribute = expander(asSpaces)

  const expand = (name: string, inAttribute: boolean) => {
    const text = (inAttribute ? forAttribute : forText)(name, [])
    spend(text.length)
    return text
  }

  return {
    declare: (body, offset, standalone) => {
      const doctype = readDoctype(body, offset, standalone, spend)
      declared = doctype.entities
      return doctype
    },
    expand,
    // Each use costs what it would take to write the attribute out, so that even empty defaults are bounded.
    expandDefault: (attribute, literal) => {
      spend(attribute.length + literal.length + ' =""'.length)
      return asSpaces(literal).replace(REFERENCES, (_, reference: string) =>
        reference.startsWith('#') ? characterOf(reference) : expand(reference, true)
      )
    }
  }
}
