import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as I from 'fp-ts/Identity'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import * as Xml from 'unapply-ts/Xml'
import { describe, expect, test } from 'vitest'
import { parsed, printed } from '../support/xml.js'

const d = parsed('<r id="0"><b id="1"><b id="2"/></b>text<c id="3"><b id="4"/></c><b id="5"/></r>')
const ids = (elements: ReadonlyArray<Xml.Element>) => Xml.attribute('id')(elements).join('')
const trimmed = flow(parsed, Xml.trim, printed)
const same = (a: string, b: string) => Xml.Eq.equals(parsed(a), parsed(b))

describe('beside scala-xml', () => {
  test('XM-1: children by name, or all; a name is no path or wildcard', () => {
    expect(ids(Xml.children('b')(d))).toBe('15')
    expect(ids(Xml.children()(d))).toBe('135')
    expect(['r', '*', 'c/b'].flatMap((name) => Xml.children(name)(d))).toEqual([])
  })

  test('XM-2: descendants include the start', () => {
    expect(['b', 'r', undefined].map((name) => ids(Xml.descendants(name)(d)))).toEqual(['1245', '0', '012345'])
  })

  test('XM-3 differs: nested starts give each result once, in document order', () => {
    expect(pipe(d, Xml.descendants('b'), Xml.descendants('b'), ids)).toBe('1245')
    expect(pipe(d, Xml.descendants(), Xml.children(), ids)).toBe('12345')
  })

  test('XM-4 differs: an attribute is read from any number of elements', () => {
    expect(Xml.attribute('id')(d)).toEqual(['0'])
    expect(Xml.attribute('id')(Xml.children('b')(d))).toEqual(['1', '5'])
    expect(ids(Xml.descendants()(d))).toBe('012345')
  })

  test('XM-5 differs: an empty name finds nothing', () => {
    expect([Xml.children('')(d), Xml.descendants('')(d), Xml.children('@')(d), Xml.attribute('')(d)].flat()).toEqual([])
  })

  test('XM-6: elements go by local name', () => {
    const r = parsed('<r xmlns:p="urn:p"><p:b/><b/></r>')
    expect(['b', 'p:b', '{urn:p}b'].map((name) => Xml.children(name)(r).length)).toEqual([2, 0, 0])
  })

  test('XM-7 differs: attributes go by qualified name', () => {
    const r = parsed('<r xmlns:p="urn:p" p:k="1" k="2"/>')
    expect(['k', 'p:k', '{urn:p}k'].map((name) => Xml.attribute(name)(r))).toEqual([['2'], ['1'], []])
  })

  test('XM-8: the text of no element, and of several', () => {
    const r = parsed('<r><a>x</a><a>y<b>z</b></a></r>')
    expect(['missing', 'a'].map((name) => Xml.children(name)(r).map(Xml.text).join(''))).toEqual(['', 'xyz'])
  })

  test('XM-9: trim collapses and cuts', () => {
    expect(['<b>  x \n\t y  </b>', '<c> </c>'].map(trimmed)).toEqual(['<b>x y</b>', '<c/>'])
  })

  test('XM-10 differs: trim keeps words apart', () => {
    expect(trimmed('<p>one <b>two</b> three</p>')).toBe('<p>one <b>two</b> three</p>')
    expect(trimmed('<p> <i>a</i>\n<b>b</b> c </p>')).toBe('<p><i>a</i> <b>b</b> c</p>')
  })

  test('XM-11 differs: trim leaves attributes and U+00A0, and heeds xml:space', () => {
    expect(trimmed('<a k=" 1  2 "> \xa0 </a>')).toBe('<a k=" 1  2 ">\xa0</a>')
    expect(trimmed('<a xml:space="preserve"> <b> x\n y </b><c xml:space="default"> z </c>\n</a>')).toBe(
      '<a xml:space="preserve"> <b> x\n y </b><c xml:space="default">z</c>\n</a>'
    )
  })

  test('XM-12: whitespace is a child until it is trimmed', () => {
    const r = parsed('<r> <b/> </r>')
    expect([r, Xml.trim(r)].map(M.is({ name: 'r', children: [{ name: 'b' }] }))).toEqual([false, true])
  })

  test('XM-13: one hole takes one child, and a rest the others', () => {
    const only = pipe(
      M.on<Xml.Node>(),
      M.when({ name: 'b', children: [P.bind('child')] }, ({ child }) => child),
      M.when({ children: [P._, P.rest(P.bind('others'))] }, ({ others }) => others.length),
      M.otherwise(() => 'miss')
    )
    expect(['<b/>', '<b>x</b>', '<b>x<c/></b>'].map((text) => only(parsed(text)))).toEqual(['miss', 'x', 1])
  })

  test('XM-14: a pattern ignores attributes and prefixes, but not blank text', () => {
    const elements = ['<b k="1"/>', '<p:b xmlns:p="urn:p"/>', '<b> </b>'].map(parsed)
    expect(elements.map(M.is({ name: 'b', children: [] }))).toEqual([true, true, false])
  })

  test('XM-15: escapes', () => {
    const [raw, escaped] = [`<>&"'`, `&lt;&gt;&amp;&quot;'`]
    expect(printed(Xml.element('a', { k: raw }, [raw]))).toBe(`<a k="${escaped}">${escaped}</a>`)
  })

  test('XM-16 differs: a control character is refused, and a newline in an attribute kept', () => {
    expect(Xml.stringify(Xml.element('a', {}, ['\x01']))).toEqual(
      E.left({ message: 'XML cannot hold the character U+0001 (in the element "a")' })
    )
    expect(printed(Xml.element('a', { k: '\n' }))).toBe('<a k="&#10;"/>')
  })

  test('XM-17 differs: attributes keep their order', () => {
    expect(printed(parsed('<a y="1" z="2" x="3"/>'))).toBe('<a y="1" z="2" x="3"/>')
  })

  test('XM-18 differs: the namespace counts in equality', () => {
    expect(same('<a x="1" y="2"/>', '<a y="2" x="1" xmlns:p="urn:p"/>')).toBe(true)
    expect(same('<a xmlns="urn:1"/>', '<a xmlns="urn:2"/>')).toBe(false)
    expect(same('<a> </a>', '<a/>')).toBe(false)
    expect(same('<a><b/><c/></a>', '<a><c/><b/></a>')).toBe(false)
    expect([same('<a x="1"/>', '<a/>'), same('<a/>', '<a x="1"/>'), same('<a x="1"/>', '<a x="2"/>')]).not.toContain(
      true
    )
  })

  test('XM-19: CDATA joins the text around it', () => {
    const a = parsed('<a>x<![CDATA[<y>]]>z</a>')
    expect([a.children, printed(a)]).toEqual([['x<y>z'], '<a>x&lt;y&gt;z</a>'])
  })

  test('XM-20 differs: there are no comment nodes', () => {
    expect(parsed('<a>x<!--n-->y<?p i?><b/><![CDATA[]]></a>').children).toEqual(['xy', Xml.element('b')])
  })

  test('XM-21: absent differs from empty', () => {
    expect(['<a/>', '<a k=""/>'].map(flow(parsed, Xml.attribute('k')))).toEqual([[], ['']])
  })

  test('XM-22 differs: trim of bare text does not compile', () => {
    // @ts-expect-error -- it takes an element
    const text: Parameters<typeof Xml.trim>[0] = ' x '
    expect(Xml.trim(Xml.element('a', {}, [text])).children).toEqual(['x'])
  })
})

describe('trim', () => {
  test.each([
    ['<p><b>a</b> <i>b</i></p>', '<p><b>a</b> <i>b</i></p>'],
    ['<p>\n  <b>a</b>  <i>b</i>\n  <u>c</u>\n</p>', '<p><b>a</b> <i>b</i> <u>c</u></p>'],
    ['<p><b> a </b><i>b </i></p>', '<p><b>a </b><i>b</i></p>'],
    ['<p>a<b> b </b>c<i> </i>d</p>', '<p>a<b> b </b>c<i> </i>d</p>'],
    ['<p><b>a </b> <i> b</i></p>', '<p><b>a</b> <i>b</i></p>'],
    ['<p>a <b>\n<i>b</i>\n<i>c</i>\n</b></p>', '<p>a <b><i>b</i> <i>c</i></b></p>'],
    ['<r>\n  <a> 1 </a>\n  <b>\n    2\n  </b>\n</r>', '<r><a>1</a><b>2</b></r>'],
    ['<r>\n  <p><b>a</b> <i>b</i></p>\n  <p>c</p>\n</r>', '<r><p><b>a</b> <i>b</i></p><p>c</p></r>'],
    ['<r> <a/> <b>x</b> <c/> </r>', '<r><a/><b>x</b><c/></r>']
  ])('%j', (text, expected) => expect(trimmed(text)).toBe(expected))

  const treesOf = (texts: ReadonlyArray<string>) =>
    fc.letrec<{ element: Xml.Element }>((tie) => ({
      element: fc
        .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...texts), tie('element')), { maxLength: 4 })
        .map((children) => Xml.element('e', {}, children))
    })).element

  test('keeps the words of a line', () => {
    const wordsOf = (tree: Xml.Element) => Xml.text(tree).match(/\S+/g)
    const keeps = (tree: Xml.Element) => String(wordsOf(Xml.trim(tree))) === String(wordsOf(tree))
    fc.assert(fc.property(treesOf(['a', ' ', ' b', 'c\t']), keeps), { seed: 1, numRuns: 1000 })
  })

  test('leaves nothing to trim', () => {
    const isFinal = (tree: Xml.Element) => Xml.trim(tree) === tree
    const trees = treesOf(['a', ' ', '\n ', ' b', 'c\n'])
    fc.assert(fc.property(trees.map(Xml.trim), isFinal), { seed: 1, numRuns: 1000 })
  })
})

test('Eq goes by the namespace of an element, and by its prefix only if it has none', () => {
  const others = ['<q:a xmlns:q="1"><q:b/></q:a>', '<a xmlns="1"><b/></a>', '<p:a xmlns:p="1"><b/></p:a>']
  expect(others.map((text) => same('<p:a xmlns:p="1"><p:b/></p:a>', text))).toEqual([true, true, false])
  const unbound = ['p:a', 'q:a', 'a'].map((name) => Xml.Eq.equals(Xml.element('p:a'), Xml.element(name)))
  expect(unbound).toEqual([true, false, false])
})

describe('Eq goes by the namespace of an attribute', () => {
  const inner = (prefix: string, uri: string) => `<r xmlns:${prefix}="${uri}"><e ${prefix}:id="7"/></r>`

  test('in a document', () => {
    expect([inner('b', '1'), inner('a', '2')].map((text) => same(inner('a', '1'), text))).toEqual([true, false])
    expect(same('<e xmlns="1" id="7"/>', '<e xmlns="1" xmlns:a="1" a:id="7"/>')).toBe(false)
  })

  test('in an element that was cut out', () => {
    const [one, ...others] = [inner('a', '1'), inner('b', '1'), inner('a', '2')].map(
      (text) => parsed(text).children[0]!
    )
    expect(others.map((other) => Xml.Eq.equals(one!, other))).toEqual([true, false])
  })

  test('in a tree that was built', () => {
    const shared = Xml.element('e', { 'a:id': '7' })
    const under = (uri: string): Xml.Element => ({ ...Xml.element('r', { 'xmlns:a': uri }), children: [shared] })
    expect([parsed(inner('b', '1')), under('2')].map((other) => Xml.Eq.equals(under('1'), other))).toEqual([
      true,
      false
    ])
  })
})

describe('queries', () => {
  test('see no inherited property as an attribute', () => {
    expect(['constructor', '__proto__'].flatMap((name) => Xml.attribute(name)(d))).toEqual([])
  })

  test('pass over text', () => {
    expect([ids(Xml.children()(d.children)), Xml.descendants()('text')]).toEqual(['24', []])
  })

  test('find a shared element at each of its places', () => {
    const shared = Xml.element('x', { id: '1' }, [Xml.element('y', { id: '2' })])
    const r = Xml.element('r', {}, [shared, shared, Xml.element('c', { id: '3' }, [shared])])
    expect(pipe(r, Xml.children(), Xml.descendants(), ids)).toBe('1212312')
    expect(pipe(r, Xml.descendants('x'), Xml.children(), ids)).toBe('222')
  })
})

describe('one object at several places', () => {
  const b = Xml.element('b', {}, [Xml.element('c')])
  const a = Xml.element('a', {}, [b])
  const r = Xml.element('r', {}, [a, b])
  const below = (start: ReadonlyArray<Xml.Node>) =>
    Xml.descendants()(start)
      .map(({ name }) => name)
      .join('')

  test('is found inside one start and as another', () => {
    expect(below(Xml.children()(r))).toBe('abcbc')
    expect(Xml.children()(r)[1]).toBe(b)
  })

  test('is told apart among the children of an element', () => {
    const spaced = Xml.element('r', {}, [a, ' ', b])
    const rewritten = Plated.transformUp(Xml.plate)(
      pipe(
        M.on<Xml.Node>(),
        M.when(' ', () => 'x')
      )
    )(spaced)
    const trees = [r, Xml.trim(spaced), rewritten as Xml.Element]
    expect(trees.map(({ children }) => below(children))).toEqual(['abcbc', 'abcbc', 'abcbc'])
  })

  test('is taken for the inner one in an array from elsewhere', () => {
    expect(below([a, b])).toBe('abc')
  })

  test('a result that was changed in place is read as it now is', () => {
    const all = Xml.descendants()(d) as Array<Xml.Element>
    all.shift()
    expect(ids(Xml.descendants()(all))).toBe('12345')
  })

  const name = fc.constantFrom('a', 'b')
  // Each element takes its children from the few that were made just before it.
  const shared = fc
    .array(fc.tuple(name, fc.array(fc.nat(3), { maxLength: 3 })), { minLength: 4, maxLength: 8 })
    .map((plans) => {
      const made: Array<Xml.Element> = []
      for (const [tag, picks] of plans) {
        made.unshift(
          Xml.element(
            tag,
            { id: `${made.length}` },
            picks.map((pick) => made[pick] ?? ' ')
          )
        )
      }
      return made[0]!
    })
  const steps = fc.array(
    fc.tuple(fc.constantFrom('children', 'descendants'), fc.option(name, { nil: undefined, freq: 2 })),
    {
      minLength: 2,
      maxLength: 4
    }
  )

  /** A step in a tree that shares nothing, by its definition. */
  const expected = (root: Xml.Element, starts: ReadonlyArray<Xml.Element>, axis: string, tag?: string) => {
    const kids = (element: Xml.Element) => element.children.filter((child) => typeof child !== 'string')
    const all = (element: Xml.Element): Array<Xml.Element> => [element, ...kids(element).flatMap(all)]
    const reached = new Set(starts.flatMap(axis === 'children' ? kids : all))
    return all(root).filter((element) => reached.has(element) && (tag ?? element.name) === element.name)
  }

  test('gives the results of the parsed print, in any chain of queries', () => {
    fc.assert(
      fc.property(shared, steps, (root, chain) => {
        const copy = parsed(printed(root))
        let [ours, theirs]: [ReadonlyArray<Xml.Element>, ReadonlyArray<Xml.Element>] = [[root], [copy]]
        for (const [axis, tag] of chain) {
          const query = (axis === 'children' ? Xml.children : Xml.descendants)(tag)
          const wanted = ids(expected(copy, theirs, axis, tag))
          expect(ids(query([...theirs]))).toBe(wanted)
          ours = query(ours)
          theirs = query(theirs)
          expect([ids(ours), ids(theirs)]).toEqual([wanted, wanted])
        }
        for (const f of [Xml.text, Xml.trim, Plated.universe(Xml.plate)]) expect(f(root)).toEqual(f(copy))
      }),
      { seed: 20_250_302, numRuns: 3000 }
    )
  })
})

test('an update that changes nothing keeps the reference', () => {
  const r = parsed('<r> <a>one <b/></a> </r>')
  const once = Xml.trim(r)
  expect(once.children[0]).toBe(r.children[1])
  expect(Xml.trim(once)).toBe(once)
  expect(Xml.plate.modifyF(I.Applicative)((child) => child)(r)).toBe(r)
})

describe('element', () => {
  test('gives the tree that its tags would', () => {
    const built = Xml.element('p:a', { 'xmlns:p': 'urn:p', xmlns: 'urn:d' }, [
      'x',
      '',
      'y',
      Xml.element('b', {}, [Xml.element('p:c')]),
      Xml.element('e', { xmlns: '' }, [Xml.element('f'), Xml.element('xml:g')])
    ])
    const text = '<p:a xmlns:p="urn:p" xmlns="urn:d">xy<b><p:c/></b><e xmlns=""><f/><xml:g/></e></p:a>'
    expect(built).toStrictEqual(parsed(text))
    expect(printed(built)).toBe(text)
  })

  test('leaves a child that has a namespace as it is', () => {
    const [child] = Xml.children()(parsed('<r xmlns="urn:1"><b/></r>'))
    expect(Xml.element('a', { xmlns: 'urn:2' }, [child!]).children[0]).toBe(child)
  })
})

const shout = pipe(
  M.on<Xml.Node>(),
  M.when(P.string, (text) => text.toUpperCase()),
  Plated.transformUp(Xml.plate)
)

test('plate reaches text and elements', () => {
  expect(shout(parsed('<a k="v">x<b>y</b></a>'))).toEqual(parsed('<a k="v">X<b>Y</b></a>'))
})

test.each([
  { shape: 'the deepest tree', size: 10_000, text: () => `${'<a k="1">'.repeat(10_000)}x${'</a>'.repeat(10_000)}` },
  { shape: '1,000,000 children', size: 1_000_000, text: () => `<a k="1">${'<a k="1"/>'.repeat(999_999)}x</a>` }
])('every function takes $shape', ({ size, text }) => {
  const root = parsed(text())
  const all = Xml.descendants()(root)
  expect([all.length, Xml.children()(all).length, Xml.attribute('k')(all).length]).toEqual([size, size - 1, size])
  expect(printed(root) === text()).toBe(true)
  expect(Xml.Eq.equals(root, Xml.trim(root))).toBe(true)
  expect(Xml.text(shout(root))).toBe('X')
  expect(Xml.descendants()(Xml.element('r', { xmlns: 'urn:r' }, root.children)).at(-1)?.uri).toBe('urn:r')
})

describe('wrong arguments', () => {
  const either = Xml.parse('<a/>') as never

  test.each<[string, () => unknown]>([
    ['Xml.parse must be a string, a Uint8Array or an ArrayBuffer, not undefined', () => Xml.parse(undefined as never)],
    [
      'Xml.parse must be a string, a Uint8Array or an ArrayBuffer, not object',
      () => Xml.parse(new Uint16Array(4) as never)
    ],
    ['The name of an element must be a string, not number', () => Xml.element(1 as never)],
    ['The attributes of "a" must be a record, not an array', () => Xml.element('a', ['x'] as never)],
    ['The attribute "k" of "a" must be a string, not number', () => Xml.element('a', { k: 1 as never })],
    ['The children of "a" must be an array, not string', () => Xml.element('a', {}, 'x' as never)],
    ['A child of "a" must be an element or a string, not null', () => Xml.element('a', {}, [null as never])],
    ['Xml.children must be an element or a string, not an Either', () => Xml.children()(either)],
    ['Xml.descendants must be an element or a string, not an Either', () => Xml.descendants()([either])],
    ['Xml.attribute must be an element or a string, not undefined', () => Xml.attribute('k')(undefined as never)],
    ['Xml.text must be an element or a string, not an array', () => Xml.text([] as never)],
    ['Xml.trim must be an element, not an Either', () => Xml.trim(either)],
    ['Xml.stringify must be an element, not an Either', () => Xml.stringify(either)]
  ])('%s', (message, run) => {
    expect(run).toThrow(TypeError)
    expect(run).toThrow(message)
  })

  test('stringify gives a left for a wrong value inside a tree', () => {
    expect(Xml.stringify({ ...Xml.element('a'), attributes: { k: 1 as never } })).toEqual(
      E.left({ message: 'The attribute "k" must be a string, not number (in the element "a")' })
    )
    expect(Xml.stringify({ ...Xml.element('a'), children: [null as never] })).toEqual(
      E.left({ message: 'A child must be an element or a string, not null (in the element "a")' })
    )
  })
})

describe('the attributes given to element', () => {
  test('are copied', () => {
    const attributes = { k: '1' }
    const element = Xml.element('a', attributes)
    attributes.k = '2'
    expect(element.attributes).toEqual({ k: '1' })
  })

  test('keep their namespaces and a __proto__ key', () => {
    const [child] = Xml.children()(parsed('<a xmlns:x="urn:x"><b x:k="1" __proto__="2"/></a>'))
    expect(printed(Xml.element('c', child!.attributes))).toBe('<c x:k="1" __proto__="2" xmlns:x="urn:x"/>')
  })
})

test('refuses to print bare text as a document', () => {
  expect(Xml.stringify('text')).toEqual(E.left({ message: 'A document must be an element, not text' }))
})

test('a query ends even if the tree was changed after its starts were found', () => {
  const root = parsed('<r><a><x/></a><b/></r>')
  const all = Xml.descendants()(root)
  ;(root.children as Array<Xml.Node>).reverse()
  expect(Xml.descendants('none')(all)).toEqual([])
})

test('a cut-out element keeps a prefix that follows a minus sign', () => {
  const [cutOut] = Xml.children()(parsed('<r xmlns:p="P" xmlns:q="Q"><v s="1-p:a + x-q:a"/></r>'))
  expect(printed(cutOut!)).toBe('<v s="1-p:a + x-q:a" xmlns:p="P"/>')
})

test('parse names a promise that was not awaited', () => {
  expect(() => Xml.parse(Promise.resolve('<a/>') as never)).toThrow('not a promise: await it')
})
