/** Reads the entities and attributes that a DOCTYPE declares. The rest is skipped, and nothing outside it is read. */
import { addDefinitions, type AttributeList } from './attlist.js'
import { checkNesting, placedAt, quote, refuse } from './refusal.js'
import { characterOf, NAME, REFERENCE, S } from './syntax.js'

export interface Doctype {
  /** The replacement text of each entity, or `null` for an external one. */
  readonly entities: ReadonlyMap<string, string | null>
  /** By the qualified name of their element. */
  readonly lists: ReadonlyMap<string, AttributeList>
}

const LITERAL = `(?:"[^"]*"|'[^']*')`
const CONTENT = `[^"'<>]*(?:${LITERAL}[^"'<>]*)*`
const EXTERNAL = `(?:SYSTEM|PUBLIC${S}+${LITERAL})${S}+${LITERAL}`

const HEAD = /*#__PURE__*/ new RegExp(`^${S}+${NAME}(?:${S}+${EXTERNAL})?${S}*`)

const ITEM = /*#__PURE__*/ new RegExp(
  `${S}+|<!--[^]*?-->|<\\?[^]*?\\?>|<!(?:ELEMENT|NOTATION)${S}${CONTENT}>` +
    `|<!ATTLIST${S}+(?<element>${NAME})(?<definitions>${S}${CONTENT})?>` +
    `|%(?<included>${NAME});` +
    `|<!ENTITY${S}+(?<percent>%${S}+)?(?<name>${NAME})${S}+` +
    `(?:(?<literal>${LITERAL})|${EXTERNAL}(?:${S}+NDATA${S}+${NAME})?)${S}*>`,
  'y'
)

const SPECIAL = /*#__PURE__*/ new RegExp(`&(${REFERENCE});|[&%]`, 'g')

/** Character references are replaced where an entity is declared, and other references where it is used. */
const replacementOf = (name: string, literal: string): string =>
  literal.slice(1, -1).replace(SPECIAL, (found, reference: string | undefined) => {
    if (reference !== undefined) return reference.startsWith('#') ? characterOf(reference) : found
    return refuse(`The entity ${quote(name)} holds a bare "${found}": write ${found === '&' ? '&amp;' : '&#37;'}`)
  })

/** `body` lies between `<!DOCTYPE` and `>`, from `offset` on. `spend` is told the length of each text included. */
export const readDoctype = (
  body: string,
  offset: number,
  standalone: boolean,
  spend: (length: number) => void
): Doctype => {
  const general = new Map<string, string | null>()
  const parameters = new Map<string, string | null>()
  const includedAlready = new Set<string>()
  const lists = new Map<string, AttributeList>()
  // Where in `body` a refusal is reported.
  let itemStart = 0
  let heedsLists = true

  const include = (name: string, within: ReadonlyArray<string>) => {
    const text = parameters.get(name)
    // What is not read may define the same attributes first, so section 5.1 has the later lists ignored. It says
    // the same of entities, but a document that uses one could then only be refused.
    if (typeof text !== 'string' && !standalone) heedsLists = false
    // The first declaration of a name counts, so a second reading would add nothing.
    if (typeof text !== 'string' || includedAlready.has(name)) return
    checkNesting(name, within)
    spend(text.length)
    if (readItems(text, 0, [...within, name]) < text.length) {
      refuse(`The parameter entity ${quote(name)} holds a malformed declaration`)
    }
    includedAlready.add(name)
  }

  /** Gives the index at which the declarations end. */
  const readItems = (text: string, from: number, within: ReadonlyArray<string>): number => {
    let index = from
    while (true) {
      if (within.length === 0) itemStart = index
      ITEM.lastIndex = index
      const item = ITEM.exec(text)
      if (item === null) return index
      index += item[0].length
      const { included, element, definitions = '', percent, name, literal } = item.groups!
      if (included !== undefined) include(included, within)
      if (element !== undefined && heedsLists) addDefinitions(lists, element, definitions)
      if (name === undefined) continue
      const replacement = literal === undefined ? null : replacementOf(name, literal)
      const table = percent === undefined ? general : parameters
      if (!table.has(name)) table.set(name, replacement)
    }
  }

  try {
    itemStart = HEAD.exec(body)?.[0].length ?? refuse('The DOCTYPE is malformed')
    const doctype = { entities: general, lists }
    if (itemStart === body.length) return doctype
    if (body[itemStart] !== '[') refuse('The DOCTYPE is malformed')
    const rest = body.slice(readItems(body, itemStart + 1, []))
    return /^\][ \t\n]*$/.test(rest) ? doctype : refuse('The DOCTYPE holds a malformed declaration')
  } catch (error) {
    throw placedAt(offset + itemStart, error)
  }
}
