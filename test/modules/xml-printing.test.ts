import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as Xml from 'unapply-ts/Xml'
import { describe, expect, test } from 'vitest'
import { parsed, printed } from '../support/xml.js'

const a = Xml.element('a')

test.each<[string, Xml.Element]>([
  ['"first name" is not a valid name', Xml.element('first name')],
  ['"" is not a valid name', Xml.element('')],
  ['":a" is not a valid name', Xml.element(':a')],
  ['"p:b" is not a valid name', { ...a, name: 'p:b', attributes: { 'xmlns:p': 'u' } }],
  ['"1" is not a valid name', Xml.element('a', { 1: '' })],
  ['U+D83D', Xml.element('a', { k: '\ud83d' })],
  ['U+FFFF', Xml.element('a', {}, ['\uffff'])],
  ['The prefix "p" has no namespace', Xml.element('p:a')],
  ['The prefix "p" has no namespace', Xml.element('a', { 'p:k': '' })],
  ['"xmlns" cannot be both "u" and "v"', { ...a, uri: 'v', attributes: { xmlns: 'u' } }],
  ['The prefix "xml" is reserved', { ...a, prefix: 'xml', uri: 'u' }],
  ['repeats another', Xml.element('a', { 'xmlns:p': 'u', 'xmlns:q': 'u', 'p:k': '', 'q:k': '' })],
  ['depth limit of 10000', Xml.element('a', {}, [parsed('<a>'.repeat(10_000) + '</a>'.repeat(10_000))])]
])('refused: %s', (cause, element) => {
  expect(Xml.stringify(element)).toEqual(E.left({ message: expect.stringContaining(cause) }))
})

test('a cut-out element gets the declarations that it needs, and no others', () => {
  const r = parsed('<r xmlns="d" xmlns:p="1" xmlns:q="2" xmlns:z="3"><a q:k="" xml:lang="en"><p:b q:k=""/></a></r>')
  const cutOut = Xml.children()(Xml.trim(r))[0]!
  const text = '<a q:k="" xml:lang="en" xmlns="d" xmlns:q="2"><p:b q:k="" xmlns:p="1"/></a>'
  expect(cutOut.attributes).toStrictEqual({ 'q:k': '', 'xml:lang': 'en' })
  expect(printed(cutOut)).toBe(text)
  expect(printed(Xml.element('s', { 'xmlns:q': 'other' }, [cutOut]))).toBe(`<s xmlns:q="other">${text}</s>`)
})

describe('a prefix in a value', () => {
  const XSI = 'http://www.w3.org/2001/XMLSchema-instance'
  const inside = (text: string) => Xml.children()(parsed(`<r xmlns:i="${XSI}" xmlns:p="1" xmlns:q="2">${text}</r>`))[0]!

  test.each([
    ['<a i:type="p:int"/>', `<a i:type="p:int" xmlns:i="${XSI}" xmlns:p="1"/>`],
    ['<a k="child::p:b[@q:*]/p:c"/>', '<a k="child::p:b[@q:*]/p:c" xmlns:p="1" xmlns:q="2"/>'],
    ['<a><b> p:Server </b><b/></a>', '<a><b xmlns:p="1"> p:Server </b><b/></a>'],
    ['<a k="p:b" xmlns:p="3"/>', '<a k="p:b" xmlns:p="3"/>'],
    ['<a k="z:b x-p:b p://b q:1" xmlns:u="p:b">see p:b</a>', '<a k="z:b x-p:b p://b q:1" xmlns:u="p:b">see p:b</a>']
  ])('is declared when %s is cut out', (text, cutOut) => expect(printed(inside(text))).toBe(cutOut))

  test('may be the default one, in xsi:type', () => {
    const [typed, plain] = Xml.children()(inside('<a xmlns="d"><p:b i:type="int"/><p:b type="int"/></a>'))
    expect(printed(typed!)).toBe(`<p:b i:type="int" xmlns:p="1" xmlns:i="${XSI}" xmlns="d"/>`)
    expect(printed(plain!)).toBe('<p:b type="int" xmlns:p="1"/>')
  })

  test('gives way to a declaration that is there', () => {
    const b = inside('<b k="p:c"/>')
    expect(printed(Xml.element('s', { 'xmlns:p': 'new' }, [b]))).toBe('<s xmlns:p="new"><b k="p:c"/></s>')
    expect(printed({ ...b, prefix: 'p', uri: 'new' })).toBe('<p:b k="p:c" xmlns:p="new"/>')
  })
})

test('an element with no namespace stays out of the default one', () => {
  expect(printed({ ...a, uri: 'u', children: [a] })).toBe('<a xmlns="u"><a xmlns=""/></a>')
})

const mostly = <A>(good: ReadonlyArray<A>, bad: ReadonlyArray<A>) =>
  fc.oneof({ arbitrary: fc.constantFrom(...good), weight: 60 }, { arbitrary: fc.constantFrom(...bad), weight: 1 })

const text = fc
  .array(
    mostly(
      [
        'x',
        ' ',
        '\t',
        '\n',
        '\r',
        '\r\n',
        ']]',
        '>',
        '<b/>',
        '&amp;',
        '&',
        '"',
        "'",
        '<!--',
        '😀',
        '\x85',
        '\u2028',
        '\ufeff'
      ],
      ['\0', '\x1b', '\ud83d', '\ude00', '\ufffe']
    ),
    { maxLength: 4 }
  )
  .map((parts) => parts.join(''))

const uri = mostly(['urn:1', 'urn:2', ' a&b\n'], ['', 'http://www.w3.org/XML/1998/namespace', '\x01'])

const attribute = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(mostly(['k', 'é', '__proto__', 'xml:lang'], ['p:k', 'q:k', 'k k', 'k="" j', '']), text)
  },
  { weight: 1, arbitrary: fc.tuple(mostly(['xmlns', 'xmlns:p', 'xmlns:q'], ['xmlns:', 'xmlns:xml']), uri) }
)

const tree = (depth: number): fc.Arbitrary<Xml.Element> =>
  fc.record({
    name: mostly(['a', 'b.c', '𐐀', '__proto__', 'xmlns'], ['', '1', 'p:a', 'a/><b', 'a\ud800']),
    prefix: mostly(['', '', 'p', 'q', '__proto__'], ['xml', 'xmlns', 'p:q', ' ']),
    uri,
    attributes: fc.array(attribute, { maxLength: 3 }).map((entries) => Object.fromEntries(entries)),
    children: fc.array(depth === 0 ? text : fc.oneof(text, tree(depth - 1)), { maxLength: 3 })
  })

/** All that a tree says, worked out without `Xml.Eq`. */
const content = (node: Xml.Node): ReadonlyArray<unknown> =>
  typeof node === 'string'
    ? node.split('')
    : [
        [node.name, node.prefix, node.uri],
        Object.entries(node.attributes).filter(([name]) => !/^xmlns(:|$)/.test(name)),
        node.children.flatMap(content)
      ]

test('whatever stringify accepts parses back to an equal tree, and so does each element cut out of that', () => {
  const outcomes = { Left: 0, Right: 0 }
  fc.assert(
    fc.property(tree(2), (root) => {
      const result = Xml.stringify(root)
      outcomes[result._tag]++
      if (E.isLeft(result)) return
      const back = parsed(Buffer.from(result.right))
      expect(content(back)).toEqual(content(root))
      expect(Xml.Eq.equals(back, root)).toBe(true)
      for (const part of Xml.descendants()(back)) expect(content(parsed(printed(part)))).toEqual(content(part))
    }),
    { seed: 20_250_301, numRuns: 3000 }
  )
  expect(Math.min(outcomes.Left, outcomes.Right)).toBeGreaterThan(500)
})
