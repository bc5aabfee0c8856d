import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/Either'
import * as Xml from 'unapply-ts/Xml'
import { describe, expect, test } from 'vitest'
import { parsed, printed } from '../support/xml.js'

const refusal = (input: string | Uint8Array): string => {
  const result = Xml.parse(input)
  return E.isLeft(result) ? `${result.left.line}:${result.left.column} ${result.left.message}` : 'accepted'
}

const bytes = (text: string) => Buffer.from(text, 'latin1')
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const declaring = (encoding: string, rest: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${rest}`

describe('files as people save them', () => {
  const body = '<a k="é\nè">\nÿ€😀</a>'
  const clean = Xml.element('a', { k: 'é è' }, ['\nÿ€😀'])

  test.each<[string, string | Uint8Array | ArrayBuffer]>([
    ['UTF-8', Buffer.from(body)],
    ['an ArrayBuffer', Uint8Array.from(utf16(`\ufeff${body}`)).buffer],
    ['an ArrayBuffer of another realm', runInNewContext('Uint8Array.from(file).buffer', { file: Buffer.from(body) })],
    ['a mark in text', `\ufeff${declaring('UTF-16', body)}`],
    ['a mark in UTF-8', Buffer.from(`\ufeff${declaring('UTF-8', body)}`)],
    ['a mark against the declaration', Buffer.from(`\ufeff${declaring('ISO-8859-1', body)}`)],
    ['UTF-16LE', utf16(`\ufeff${declaring('UTF-8', body)}`)],
    ['UTF-16BE', utf16(`\ufeff${body}`).swap16()],
    ['UTF-16LE with no mark', utf16(declaring('UTF-16', body))],
    ['UTF-16BE with no mark', utf16(body).swap16()],
    ['Latin-1', bytes(declaring('iso-8859-1', body.replace('€😀', '&#8364;&#x1F600;')))],
    ['windows-1252', bytes(declaring('Windows-1252', body.replace('€😀', '\x80&#x1F600;')))],
    ['CRLF', body.replaceAll('\n', '\r\n')],
    ['CR', body.replaceAll('\n', '\r')],
    ['a DOCTYPE', `<!DOCTYPE a PUBLIC "-//A//EN" 'a[>.dtd'>\n${body}\n<!-- end -->\n`]
  ])('%s', (_, input) => expect(parsed(input)).toStrictEqual(clean))

  test('other encodings are read as declared', () => {
    expect(Xml.text(parsed(bytes(declaring('ISO-8859-1', '<a>\x80</a>'))))).toBe('€')
    expect(Xml.text(parsed(Buffer.from(declaring('US-ASCII', '<a>é</a>'))))).toBe('é')
    expect(Xml.text(parsed(bytes(declaring('Shift_JIS', '<a>\x82\xa0</a>'))))).toBe('あ')
  })

  test.each([
    ['EUC-KR', '\xc7\xd1\xb1\xdb', '한글'],
    ['Big5', '\xa4\xa4\xa4\xe5', '中文'],
    ['GBK', '\xd6\xd0\xfe\x50\xa2\xe3\x94\x39\xfc\x36', '中⺁€😀'],
    ['EUC-KR', '\x8c\x63', '똠'],
    ['ks_c_5601-1987', '\x81\xa1', '걾'],
    ['EUC-KR', '\xa1\x41', '좥'],
    ['Big5-HKSCS', '\x9d\xef', '嘅'],
    ['Big5', '\xc6\xa1', '①']
  ])('%s is read, %#', (label, encoded, text) => {
    expect(Xml.text(parsed(bytes(declaring(label, `<a>${encoded}</a>`))))).toBe(text)
  })

  test.each<[Uint8Array, string]>([
    [bytes('<a>\r\n\xc3\xa9\xe9</a>'), '2:2 The bytes here are not valid UTF-8'],
    [bytes(`<a>${'\xc3\xa9'.repeat(9000)}\n\xff</a>`), '2:1 The bytes here are not valid UTF-8'],
    [bytes('<a/>\xc3'), '1:5 The bytes here are not valid UTF-8'],
    [utf16('\ufeff<a>\ud800</a>'), '1:4 The bytes here are not valid UTF-16LE'],
    [bytes(declaring('US-ASCII', '<a>\xe9</a>')), '2:4 The bytes here are not valid US-ASCII'],
    [bytes(declaring('EUC-JP', '<a>\x83e\x83X</a>')), '2:4 The bytes here are not valid EUC-JP'],
    [bytes(declaring('ISO-2022-KR', '<a/>')), '1:31 The encoding "ISO-2022-KR" is not supported'],
    [bytes(declaring('klingon', '<a/>')), '1:31 The encoding "klingon" is not supported'],
    [bytes(declaring('UTF-16', '<a/>')), '1:31 The declaration says UTF-16, but'],
    [bytes('\xff\xfe\0\0<\0\0\0'), '1:1 The encoding "UTF-32"'],
    [bytes('<\0\0\0'), '1:1 The encoding "UTF-32"'],
    [bytes('\0\0\0<'), '1:1 The encoding "UTF-32"'],
    [bytes(''), '1:1 Document must contain a root element']
  ])('bytes that do not decode, %#', (input, error) => expect(refusal(input)).toContain(error))
})

test.each([
  ['<a>\n <b></c></a>', '2:5 The closing tag does not match the open element "b"'],
  ['<a>\r\n<b>', '2:4 Unclosed tag: b'],
  ['\ufeff<a>😀\x01</a>', '1:5 XML cannot hold the character U+0001'],
  ['<a>\ud800x</a>', '1:4 XML cannot hold the character U+D800'],
  ['<a><!-- & --><![CDATA[&]]>\nR & D\n</a>', '2:3 An "&" starts no reference'],
  ['<a k="?x&y=1">\n&amp;</a>', '1:9 An "&" starts no reference'],
  ['<a k="1>\n</a>', '2:1 An attribute value holds "<"'],
  ['<a>&nbsp;</a>', '1:4 The entity "nbsp" is not declared'],
  ['<a>&constructor;</a>', '1:4 The entity "constructor" is not declared'],
  ['<a>&__proto__;</a>', '1:4 The entity "__proto__" is not declared'],
  ['<?xml version="1.1"?><a>&#1;</a>', '1:28 Malformed character entity'],
  ['<a k="1" k="2"/>', '1:16 Duplicate attribute: k'],
  ['<a/><b/>', '1:7 Documents may contain only one root'],
  ['<a/>x', 'There is text outside the root element'],
  ['<p:a/>', '1:6 The prefix "p" has no namespace'],
  ['<a __proto__:k="1"/>', 'The prefix "__proto__" has no namespace'],
  ['<a><b xmlns:p="u"/><p:c/></a>', 'The prefix "p" has no namespace'],
  ['<a xmlns:p=""/>', 'The prefix "p" has no namespace'],
  ['<a xmlns:xml="u"/>', 'The prefix "xml" is reserved'],
  ['<a xmlns="http://www.w3.org/2000/xmlns/"/>', 'is reserved'],
  ['<a:b:c/>', '"a:b:c" is not a valid name'],
  ['<a xmlns:p="u" xmlns:q="u" p:k="1" q:k="2"/>', 'The attribute "q:k" repeats another']
])('%j is refused', (text, error) => expect(refusal(text)).toContain(error))

describe('namespaces', () => {
  test('a declaration holds inside its element only', () => {
    const r = parsed('<r xmlns="1" xmlns:p="2"><p:a xmlns:p="3"><b xmlns=""/><c/></p:a><p:d/></r>')
    expect(Xml.descendants()(r).map(({ uri }) => uri)).toEqual(['1', '3', '', '1', '2'])
  })

  test('__proto__ is a name like any other', () => {
    const text = '<__proto__:a __proto__="1" xmlns:__proto__="u" constructor="2"/>'
    const a = parsed(text)
    expect([a.uri, Xml.attribute('__proto__')(a), printed(a)]).toEqual(['u', ['1'], text])
  })

  test('every level may declare a prefix', () => {
    const opened = Array.from({ length: 9999 }, (_, n) => `<a xmlns:p${n}="u${n}" p0:k="">`).join('')
    expect(Xml.descendants('b')(parsed(`${opened}<p0:b/>${'</a>'.repeat(9999)}`))[0]?.uri).toBe('u0')
  })
})

const using = (subset: string, root = '<a>&e;</a>') => `<!DOCTYPE a [${subset}]>${root}`

describe('entities', () => {
  test.each([
    [`<!-- <!ENTITY e "no"> ' ] --><?p "?><!ATTLIST b k CDATA "]>"><!ELEMENT a ANY><!ENTITY e '">]'>`, '">]'],
    [`<?note why? > it's so ?><?p ? ]> "??><?q?><!ENTITY e "x">`, 'x'],
    ['<!ENTITY e "1"><!ENTITY e "2">', '1'],
    ['<!ENTITY e "&f;&f;&amp;"><!ENTITY f "x">', 'xx&'],
    ['<!ENTITY e "&#233;&#x1F600;&#38;#60;&lt;&#37;">', 'é😀<<%'],
    ['<!ENTITY lt "&#38;#60;"><!ENTITY amp "no"><!ENTITY e "&lt;&amp;">', '<&'],
    ['<!ENTITY __proto__ "p"><!ENTITY constructor "c"><!ENTITY e "&__proto__;&constructor;">', 'pc'],
    ['<!ENTITY m "<b/>"><!ENTITY r "&r;"><!ENTITY x SYSTEM "x.gif" NDATA gif><!ENTITY e "x">', 'x'],
    [`<!ENTITY % e "<!ENTITY e 'inner'>"> %e; %e;`, 'inner'],
    ['<!ENTITY % x SYSTEM "x.ent">\r\n%x;\r\n<!ENTITY e "a\r\nb">', 'a\nb'],
    ['<!ENTITY e "">', '']
  ])('%j', (subset, text) => expect(parsed(using(subset))).toStrictEqual(Xml.element('a', {}, [text])))

  test('in an attribute their whitespace becomes spaces, unless it is still a reference', () => {
    const a = parsed(using('<!ENTITY e "a\n&#9;&#38;#10;b">', '<a k="&e;">&e;</a>'))
    expect([a.attributes.k, Xml.text(a)]).toEqual(['a  \nb', 'a\n\t\nb'])
  })

  test('one may name a namespace', () => {
    expect(parsed(using('<!ENTITY __proto__ "urn:e">', '<a xmlns="&__proto__;"/>')).uri).toBe('urn:e')
  })

  test.each([
    ['<!ENTITY e "<b/>">', '1:37 The entity "e" holds markup'],
    ['<!ENTITY e "&#60;b/>">', 'The entity "e" holds markup'],
    ['<!ENTITY e SYSTEM "package.json">', 'The entity "e" is external'],
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', 'The entity "e" refers to itself'],
    ['<!ENTITY % p "&#37;p;">%p;', 'The entity "p" refers to itself'],
    ['<!ENTITY % e "x">', 'The entity "e" is not declared'],
    ['<!ENTITY % p "x">%p;', 'The parameter entity "p" holds a malformed declaration'],
    ['<!ENTITY e "&#38;">', 'The entity "e" holds a bare "&"'],
    ['\n <!ENTITY e "100%">', '2:2 The entity "e" holds a bare "%"'],
    ['<!ENTITY e "&#0;">', 'XML cannot hold the character "&#0;"'],
    ['\r\n\r\n<!ENTITY e x>', '3:1 The DOCTYPE holds a malformed declaration']
  ])('%j is refused', (subset, error) => expect(refusal(using(subset))).toContain(error))

  const tower = (base: string, levels: number, width: number) =>
    Array.from({ length: levels }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(width)}">`).join('') +
    `<!ENTITY e0 "${base}"><!ENTITY e "&e${levels};">`

  test('the expansion limit counts all that references give', () => {
    const limit = 'expansion limit of 10000000 characters'
    const big = `<!ENTITY e "${'x'.repeat(100_000)}">`
    expect(refusal(using(tower('ha', 40, 10)))).toContain(limit)
    expect(Xml.text(parsed(using(big, `<a>${'&e;'.repeat(100)}</a>`))).length).toBe(10_000_000)
    expect(refusal(using(big, `<a>${'<b k="&e;"/>'.repeat(101)}</a>`))).toContain(limit)
    expect(parsed(using(tower('', 40, 10))).children).toEqual([])
  })

  test('their nesting has a limit', () => {
    expect(Xml.text(parsed(using(tower('x', 98, 1))))).toBe('x')
    expect(refusal(using(tower('x', 20_000, 1)))).toContain('nesting limit of 100')
  })
})

describe('attribute lists', () => {
  test.each([
    ['<!ATTLIST a w CDATA "50" x CDATA #IMPLIED y ID #REQUIRED z CDATA "">', '<a k="1"/>', '<a k="1" w="50" z=""/>'],
    ['<!ATTLIST a w CDATA "50" f CDATA #FIXED "1" g CDATA #FIXED "2">', '<a w="" g="3"/>', '<a w="" g="3" f="1"/>'],
    ['<!ATTLIST b w CDATA "1"><!ATTLIST a>', '<a><b/><c/><b w="2"/></a>', '<a><b w="1"/><c/><b w="2"/></a>'],
    ['<!ATTLIST a k CDATA "1" k CDATA "2"><!ATTLIST a k CDATA "3" j CDATA "4" >', '<a/>', '<a k="1" j="4"/>'],
    ['<!ATTLIST a k CDATA #IMPLIED j CDATA #IMPLIED><!ATTLIST a k CDATA "2" j ID "">', '<a j=" 1"/>', '<a j=" 1"/>'],
    ['<!ATTLIST a k NMTOKENS #IMPLIED j CDATA #IMPLIED>', '<a k=" 1 \n 2 " j=" 1  2 "/>', '<a k="1 2" j=" 1  2 "/>'],
    ['<!ATTLIST a k IDREFS #IMPLIED>', '<a k="&#32;1&#10;\xa0 "/>', '<a k="1&#10;\xa0"/>'],
    [`<!ATTLIST a\n k ( x | y ) ' x '\tn NOTATION (g|h) "g ">`, '<a/>', '<a k="x" n="g"/>'],
    [
      '<!ENTITY e "1\n2"><!ATTLIST a k CDATA "&e;\t&#9;&lt;&#38;e;%p;>">',
      '<a/>',
      '<a k="1 2 &#9;&lt;&amp;e;%p;&gt;"/>'
    ],
    ['<!ATTLIST a __proto__ CDATA "1" constructor CDATA "2">', '<a/>', '<a __proto__="1" constructor="2"/>'],
    [`<!ENTITY % p "<!ATTLIST a k CDATA '1'>">%p;`, '<a/>', '<a k="1"/>'],
    ['<!ATTLIST a k CDATA "1"><!ENTITY % x SYSTEM "x">%x;<!ATTLIST a j CDATA "2">', '<a/>', '<a k="1"/>'],
    ['<!ATTLIST a k CDATA "&nbsp;">', '<a k="1"/>', '<a k="1"/>']
  ])('%j on %j', (subset, root, text) => expect(printed(parsed(using(subset, root)))).toBe(text))

  test('count after a skipped entity in a standalone document', () => {
    const rest = using('<!ENTITY % x SYSTEM "x">%x;<!ATTLIST a j CDATA "2">', '<a/>')
    expect(parsed(`<?xml version="1.0" standalone="yes"?>${rest}`).attributes).toEqual({ j: '2' })
  })

  test('may declare namespaces, and go by qualified name', () => {
    const subset = '<!ATTLIST a xmlns CDATA #FIXED "1" xmlns:p NMTOKEN " 2 "><!ATTLIST p:b p:k CDATA "v">'
    const all = Xml.descendants()(parsed(using(subset, '<a><p:b/><b/></a>')))
    expect(all.map(({ uri }) => uri)).toEqual(['1', '2', '1'])
    expect(all.slice(1).map(printed)).toEqual(['<p:b p:k="v" xmlns:p="2"/>', '<b xmlns="1"/>'])
  })

  test.each([
    ['\n<!ATTLIST a k "1">', '2:1 The ATTLIST of "a" is malformed at "k \\"1\\""'],
    ['<!ATTLIST a j CDATA "" k CDATA "<">', 'The ATTLIST of "a" is malformed at "k CDATA'],
    ['<!ATTLIST a k CDATA "R & D">', 'The default of "k" holds a bare "&"'],
    ['<!ATTLIST a k CDATA "&nbsp;">', 'The entity "nbsp" is not declared'],
    ['<!ENTITY e "&#60;"><!ATTLIST a k CDATA "&e;">', 'The entity "e" holds markup'],
    ['<!ATTLIST a p:k CDATA "">', 'The prefix "p" has no namespace'],
    ['<!ATTLIST a xmlns:xml CDATA "u">', 'The prefix "xml" is reserved']
  ])('%j is refused', (subset, error) => expect(refusal(using(subset, '<a/>'))).toContain(error))

  test('each use of a default counts towards the expansion limit', () => {
    const limit = 'expansion limit of 10000000 characters'
    const uses = (count: number, subset: string) => refusal(using(subset, `<a>${'<b/>'.repeat(count)}</a>`))
    const long = `<!ATTLIST b k CDATA "${'x'.repeat(99_995)}">`
    expect(uses(100, long)).toBe('accepted')
    expect(uses(101, long)).toContain(limit)
    expect(uses(101, `<!ENTITY e "${' '.repeat(100_000)}"><!ATTLIST b k ID "&e;">`)).toContain(limit)
    const empty = Array.from({ length: 100 }, (_, n) => ` ${'k'.repeat(100)}${n} CDATA ""`).join('')
    expect(uses(1000, `<!ATTLIST b${empty}>`)).toContain(limit)
  })
})

test('depth has a limit, which stops the parser where it is passed', () => {
  expect(refusal('<a>'.repeat(1_000_000))).toBe('1:30003 Elements are nested past the depth limit of 10000')
})
