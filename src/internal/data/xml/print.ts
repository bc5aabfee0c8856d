/** From a tree to text that parses back to an equal tree. Where there is no such text, it refuses. */
import * as E from 'fp-ts/Either'
import { hasElementShape, kindOf } from './arguments.js'
import { checkPrefixed, declarationOf, declaredBy, notedNamespaces, Scope } from './namespaces.js'
import { checkDepth, quote, Refusal, refuse } from './refusal.js'
import { checkSimpleName, findForbidden, forbiddenAt, makeNames, type Name } from './syntax.js'
import { type Element, visitAll } from './tree.js'

/**
 * Why a tree cannot be written as XML. The message names the cause and the element.
 *
 * @category model
 * @since 0.1.0
 */
export interface StringifyError {
  readonly message: string
}

const ESCAPES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;'
}

// A parser reads a raw carriage return as a newline, and in an attribute it reads any raw whitespace as a space.
const IN_TEXT = /[<>&"\r]/g
const IN_ATTRIBUTE = /[<>&"\t\n\r]/g

const escape = (text: string, special: RegExp): string => {
  const index = findForbidden(text)
  return index < 0 ? text.replace(special, (character) => ESCAPES[character]!) : refuse(forbiddenAt(text, index))
}

const tagOf = ({ prefix, name }: Element): string => (prefix === '' ? name : `${prefix}:${name}`)

/** The element's own attributes, and then the declarations that it lacks. All are bound in `scope`. */
const attributesOf = (element: Element, scope: Scope, nameOf: (qualified: string) => Name): string => {
  // The prefixes that this tag declares or relies on, and so cannot bind again.
  const settled = new Set<string>()
  const prefixed: Array<Name> = []
  let printed = ''

  const add = (qualified: string, value: string) => {
    if (typeof value !== 'string') refuse(`The attribute ${quote(qualified)} must be a string, not ${kindOf(value)}`)
    const name = nameOf(qualified)
    const declared = declaredBy(qualified)
    if (declared !== undefined) {
      scope.declare(declared, value)
      settled.add(declared)
    } else if (name.prefix !== '') prefixed.push(name)
    printed += ` ${qualified}="${escape(value, IN_ATTRIBUTE)}"`
  }

  const need = (prefix: string, uri: string) => {
    const current = scope.uriOf(prefix)
    if (current !== uri && settled.has(prefix)) {
      refuse(`${quote(declarationOf(prefix))} cannot be both ${quote(current ?? '')} and ${quote(uri)}`)
    }
    if (current !== uri) add(declarationOf(prefix), uri)
    settled.add(prefix)
  }

  for (const [name, value] of Object.entries(element.attributes)) add(name, value)
  need(element.prefix, element.uri)
  const noted = notedNamespaces(element.attributes)
  const inNames = noted.length > 0 ? new Set(prefixed.map(({ prefix }) => prefix)) : undefined
  for (const [prefix, uri] of noted) {
    // What looks like a prefix in a value may be none, so it gives way to any declaration that is there.
    if (inNames?.has(prefix) || !(settled.has(prefix) || scope.uriOf(prefix))) need(prefix, uri)
  }
  checkPrefixed(prefixed, scope)
  return printed
}

export const print = (root: Element): E.Either<StringifyError, string> => {
  const scope = new Scope()
  const nameOf = makeNames()
  const open: Array<string> = []
  const texts: Array<string> = []
  try {
    visitAll(root, {
      enter: (element) => {
        if (!hasElementShape(element)) refuse(`A child must be an element or a string, not ${kindOf(element)}`)
        const tag = tagOf(element)
        open.push(tag)
        checkDepth(open.length)
        // A colon in `name` would be read back as the end of a prefix.
        if (nameOf(tag).local !== element.name) checkSimpleName(element.name)
        scope.enter()
        texts.push(`<${tag}${attributesOf(element, scope, nameOf)}${element.children.length === 0 ? '/>' : '>'}`)
      },
      text: (text) => texts.push(escape(text, IN_TEXT)),
      leave: ({ children }) => {
        const tag = open.pop()
        if (children.length > 0) texts.push(`</${tag}>`)
        scope.leave()
      }
    })
    return E.right(texts.join(''))
  } catch (error) {
    if (error instanceof RangeError) return E.left({ message: 'The document is too long for a string' })
    if (!(error instanceof Refusal)) throw error
    return E.left({ message: `${error.message} (in the element ${quote(open.at(-1) ?? '')})` })
  }
}
