/**
 * XML as plain data, which ordinary patterns match.
 *
 * - Whatever `stringify` accepts, `parse` reads back as a tree that is equal by `Eq`. So text never turns into markup.
 * - `parse` reads nothing but its argument, and takes time and memory in proportion to it.
 * - No tree is too deep or too wide for the stack.
 * - An argument that should be a node and is not, such as the Either that `parse` gives, is a `TypeError`.
 *
 * @since 0.1.0
 */
import * as E from 'fp-ts/Either'
import type { Eq as Equality } from 'fp-ts/Eq'
import type { Traversal } from 'monocle-ts/Traversal'
import * as Plated from './Plated.js'
import { checkBytes, checkElement, checkNode } from './internal/data/xml/arguments.js'
import { build } from './internal/data/xml/build.js'
import { decode } from './internal/data/xml/decode.js'
import { equals } from './internal/data/xml/equality.js'
import { parseText } from './internal/data/xml/parse.js'
import { print, type StringifyError } from './internal/data/xml/print.js'
import { elementsOf, select, textOf } from './internal/data/xml/queries.js'
import type { ParseError } from './internal/data/xml/refusal.js'
import {
  type Element,
  isElement,
  NO_ATTRIBUTES,
  NO_CHILDREN,
  type Node,
  withChildren
} from './internal/data/xml/tree.js'
import { trimTree } from './internal/data/xml/whitespace.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { Element, Node, ParseError, StringifyError }

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * An element, from its qualified name. Its `xmlns` attributes give a namespace to it and to the elements below it that
 * have none, as in a document. Adjacent strings are joined. Names and characters are checked later, by `stringify`.
 * A name, attribute value or child of the wrong type is a `TypeError` at once.
 *
 * The attributes are copied. A parsed record remembers the namespaces of its prefixes, and this copy does too, but a
 * spread of it does not.
 *
 * To keep a child out of the default namespace, give it `xmlns: ''`.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * const list = Xml.element('list', { xmlns: 'urn:shop' }, [Xml.element('item', {}, ['tea'])])
 *
 * assert.strictEqual(Xml.children('item')(list)[0].uri, 'urn:shop')
 *
 * @category constructors
 * @since 0.1.0
 */
export const element = (
  name: string,
  attributes: Readonly<Record<string, string>> = NO_ATTRIBUTES,
  children: ReadonlyArray<Node> = NO_CHILDREN
): Element => build(name, attributes, children)

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * The root element of a document. Bytes are decoded by their byte-order mark or their declaration, or else as UTF-8.
 * Entities that the DOCTYPE declares as text are expanded, and its attribute defaults are added. Comments and
 * processing instructions are dropped.
 *
 * Elements may nest 10,000 deep and entities 100 deep. Entities and defaults may expand to 10,000,000 characters in
 * all, or to ten times the document's length if that is more. An argument that is neither text nor bytes is a
 * `TypeError`.
 *
 * A byte-order mark overrides the declaration. Without one, a zero among the first two bytes means UTF-16. US-ASCII is
 * read as UTF-8, and any other declared encoding as its WHATWG label, as in a browser: ISO-8859-1 is windows-1252.
 *
 * In the DOCTYPE, the first declaration of an entity or an attribute counts. An external parameter entity is skipped;
 * later entities still count, but a later `<!ATTLIST>` only under `standalone="yes"` (XML 1.0, section 5.1). An
 * attribute whose type is not `CDATA` has its spaces trimmed and collapsed.
 *
 * Towards the limit on expansion, each use of a default counts as long as the attribute would be if it were written
 * out.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Xml from 'unapply-ts/Xml'
 *
 * assert.deepStrictEqual(Xml.parse('<a k="1">x<![CDATA[<y>]]></a>'), E.right(Xml.element('a', { k: '1' }, ['x<y>'])))
 * assert.deepStrictEqual(
 *   Xml.parse('<a>R & D</a>'),
 *   E.left({ message: 'An "&" starts no reference: write &amp;', line: 1, column: 6 })
 * )
 *
 * @category conversions
 * @since 0.1.0
 */
export const parse = (input: string | Uint8Array | ArrayBuffer): E.Either<ParseError, Element> =>
  typeof input === 'string' ? parseText(input) : E.flatMap(decode(checkBytes(input)), parseText)

/**
 * Text that parses back to an equal tree, with any namespace declarations that the element lacks. It refuses a name or
 * character that XML cannot hold, a prefix with no namespace or with two, and a tree too deep for `parse`. In a tree
 * that `element` did not make, it also refuses an attribute value or a child of the wrong type. It takes any node,
 * since that is what `Plated` gives, and refuses bare text.
 *
 * It also declares a prefix that is used in an attribute's value (`xsi:type="xs:int"`) or in a text that is one
 * qualified name (`soap:Server`), and the default namespace for `xsi:type`, unless the printed document already binds
 * it. The `attributes` record from `parse` remembers those namespaces. If you spread or clone it, declare them
 * yourself.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Xml from 'unapply-ts/Xml'
 *
 * assert.deepStrictEqual(Xml.stringify(Xml.element('a', {}, ['1 < 2'])), E.right('<a>1 &lt; 2</a>'))
 * assert.ok(E.isLeft(Xml.stringify(Xml.element('first name'))))
 *
 * @category conversions
 * @since 0.1.0
 */
export const stringify = (element: Node): E.Either<StringifyError, string> =>
  typeof element === 'string'
    ? E.left({ message: 'A document must be an element, not text' })
    : print(checkElement('The argument of Xml.stringify', element))

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * The child elements with this local name, or all of them, in document order. An array to start from is taken to be in
 * document order too, as every query gives it.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * const list = Xml.element('list', {}, [Xml.element('item', {}, ['tea']), 'and', Xml.element('note')])
 *
 * assert.deepStrictEqual(Xml.children('item')(list).map(Xml.text), ['tea'])
 * assert.strictEqual(Xml.children()(list).length, 2)
 *
 * @category destructors
 * @since 0.1.0
 */
export const children =
  (name?: string) =>
  (start: Node | ReadonlyArray<Node>): ReadonlyArray<Element> =>
    select('children', name, start)

/**
 * The elements with this local name, or all of them, at any depth and the start included, in document order. An element
 * that lies below several of the starts is given once, and an object that stands at several places once for each.
 *
 * The result of a query remembers those places. In a copy of it, or an array of your own, an element that also stands
 * inside an earlier one is taken to be that inner one. To query each start by itself, use `flatMap`.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * const nested = Xml.element('b', { id: '1' }, [Xml.element('c', {}, [Xml.element('b', { id: '2' })])])
 *
 * assert.deepStrictEqual(Xml.attribute('id')(Xml.descendants('b')(nested)), ['1', '2'])
 *
 * @category destructors
 * @since 0.1.0
 */
export const descendants =
  (name?: string) =>
  (start: Node | ReadonlyArray<Node>): ReadonlyArray<Element> =>
    select('descendants', name, start)

/**
 * The value of the attribute with this qualified name, from each element that has it.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * const title = Xml.element('title', { 'xml:lang': 'en' })
 *
 * assert.deepStrictEqual(Xml.attribute('xml:lang')(title), ['en'])
 * assert.deepStrictEqual(Xml.attribute('id')(title), [])
 *
 * @category destructors
 * @since 0.1.0
 */
export const attribute =
  (name: string) =>
  (start: Node | ReadonlyArray<Node>): ReadonlyArray<string> =>
    elementsOf('A start of Xml.attribute', start).flatMap(({ attributes }) =>
      Object.hasOwn(attributes, name) ? [attributes[name]!] : []
    )

/**
 * All the text in a node, joined.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * assert.strictEqual(Xml.text(Xml.element('p', {}, ['one ', Xml.element('b', {}, ['two'])])), 'one two')
 *
 * @category destructors
 * @since 0.1.0
 */
export const text = (node: Node): string => textOf(checkNode('The argument of Xml.text', node))

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/**
 * Removes layout, at every depth: indentation between elements, and whitespace at an element's two ends. Any other run
 * of whitespace becomes one space, and a space between two words stays, whatever tags are around it. What lies under
 * `xml:space="preserve"` is left alone. What has no layout to lose keeps its reference.
 *
 * A line break between two elements counts as indentation, except inside an element that has words of its own, or
 * beside a space between words. Attributes and U+00A0 are left alone.
 *
 * @example
 * import * as Xml from 'unapply-ts/Xml'
 *
 * const bold = Xml.element('b', {}, ['two'])
 *
 * assert.deepStrictEqual(Xml.trim(Xml.element('p', {}, ['\n  ', bold, '\n'])).children, [bold])
 * assert.deepStrictEqual(Xml.trim(Xml.element('p', {}, ['\n  one  ', bold, '\n'])).children, ['one ', bold])
 * assert.strictEqual(Xml.text(Xml.trim(Xml.element('p', {}, [bold, ' ', bold]))), 'two two')
 *
 * @category combinators
 * @since 0.1.0
 */
export const trim = (element: Element): Element => trimTree(checkElement('The argument of Xml.trim', element))

// -------------------------------------------------------------------------------------
// instances
// -------------------------------------------------------------------------------------

/**
 * Compares elements and attributes by namespace and local name, whatever their prefixes. It ignores `xmlns`
 * declarations, the order of attributes, and how a run of text is divided into strings.
 *
 * @category instances
 * @since 0.1.0
 */
export const Eq: Equality<Node> = { equals }

/**
 * The children of a node, text included, for `Plated`.
 *
 * @category instances
 * @since 0.1.0
 */
export const plate: Traversal<Node, Node> = /*#__PURE__*/ Plated.make<Node>(
  (node) => (isElement(node) ? node.children : NO_CHILDREN),
  (node, children) => (isElement(node) ? withChildren(node, children) : node)
)
