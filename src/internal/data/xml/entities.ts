/** Expands the entities of one document, within its limit. */
import { checkNesting, type Declared, readDoctype } from './doctype.js'
import { maxExpansion, quote, refuse } from './refusal.js'
import { characterOf, REFERENCE } from './syntax.js'

export const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export interface Entities {
  readonly declare: (doctype: string, offset: number) => void
  readonly expand: (name: string, inAttribute: boolean) => string
}

const REFERENCES = /*#__PURE__*/ new RegExp(`&(${REFERENCE});`)

export const makeEntities = (documentLength: number): Entities => {
  const limit = maxExpansion(documentLength)
  let spent = 0
  let declared: Declared = new Map()

  const afford = (length: number) => {
    if (spent + length > limit) refuse(`Entities expand past the expansion limit of ${limit} characters`)
  }
  const spend = (length: number) => {
    afford(length)
    spent += length
  }

  /** Each entity is expanded once, and `+` copies nothing: so a text too long is refused before it takes memory. */
  const expander = (normalise: (literal: string) => string) => {
    const known = new Map(Object.entries(PREDEFINED))
    const expand = (name: string, within: ReadonlyArray<string>): string => {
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
        if (index % 2 === 1) text += part.startsWith('#') ? characterOf(part) : expand(part, path)
        else if (part.includes('&')) refuse(`The entity ${quote(name)} holds a bare "&": write &amp;`)
        else text += normalise(part)
        afford(text.length)
      }
      known.set(name, text)
      return text
    }
    return expand
  }
  const forText = expander((literal) => literal)
  const forAttribute = expander((literal) => literal.replace(/[\t\n\r]/g, ' '))

  return {
    declare: (doctype, offset) => {
      declared = readDoctype(doctype, offset, spend)
    },
    expand: (name, inAttribute) => {
      const text = (inAttribute ? forAttribute : forText)(name, [])
      spend(text.length)
      return text
    }
  }
}
