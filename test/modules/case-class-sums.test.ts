/** Several case classes as one type: by `CaseClass.sum`, and by a union of io-ts. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { NumberFromString, optionFromNullable } from 'io-ts-types'
import * as L from 'monocle-ts/Lens'
import * as Optional from 'monocle-ts/Optional'
import * as CaseClass from 'unapply-ts/CaseClass'
import { describe, expect, it, onTestFinished } from 'vitest'

const Circle = CaseClass.define('Circle', { radius: NumberFromString })
const Rect = CaseClass.define('Rect', { width: t.number, height: t.number })
const Dot = CaseClass.define('Dot', {})
const Shape = CaseClass.sum(Circle, Rect, Dot)

const report = (codec, input) => PathReporter.report(codec.decode(input))
const badRect = { _tag: 'Rect', width: '1', height: null }

describe('errors', () => {
  const plain = [Circle, Rect, Dot].map(({ tag, props }) => t.type({ _tag: t.literal(tag), ...props }, tag))
  const union = t.union([Circle.codec, Rect.codec, Dot.codec])

  describe.each([
    ['a union', union],
    ['a sum', Shape.codec],
    ['nested sums', CaseClass.sum(CaseClass.sum(Circle, Rect), Dot).codec]
  ])('%s reports as a tagged union of io-ts does', (_, ours) => {
    it.each([[badRect], [{ _tag: 'Circle' }], [null], ['Rect']])('of %j', (input) => {
      for (const wrap of [
        (codec) => codec,
        (codec) => t.array(codec),
        (codec) => t.readonly(t.recursion('Shape', () => t.refinement(codec, Boolean))),
        (codec) => CaseClass.optional(codec)
      ]) {
        const theirs = wrap(t.union(plain as never))
        const given = theirs instanceof t.ArrayType ? [input] : input
        expect(report(wrap(ours), given)).toEqual(report(theirs, given))
      }
    })
  })

  it.each([
    ['nested unions', t.union([t.union([Circle.codec, Dot.codec]), t.readonly(Rect.codec)])],
    ['a sum in a union', t.union([CaseClass.sum(Circle, Dot).codec, Rect.codec])],
    ['sums in a union', t.union([CaseClass.sum(Circle).codec, CaseClass.sum(Dot, Rect).codec])],
    ['a sum under a foreign combinator', optionFromNullable(Shape.codec)]
  ])('%s report the tagged class alone, and an unknown tag once', (_, codec) => {
    expect(report(codec, badRect)).toEqual([expect.stringContaining('/width'), expect.stringContaining('/height')])
    expect(report(codec, { _tag: 'Star' })).toEqual([expect.stringContaining('Invalid value "Star" ')])
  })

  it.each([union, Shape.codec])('an unknown tag is reported without the other fields', (codec) => {
    expect(report(codec, { _tag: 'Login', password: 'hunter2' })).toEqual([
      'Invalid value "Login" supplied to : (Circle | Rect | Dot)/_tag: "Circle" | "Rect" | "Dot"'
    ])
    for (const input of [{ password: 'hunter2' }, [{ _tag: 'Dot', password: 'hunter2' }]]) {
      expect(report(codec, input)).toEqual([expect.stringContaining('Invalid value undefined ')])
    }
  })

  const star = { _tag: t.literal('Star'), points: t.number }

  it.each<[string, t.Mixed]>([
    ['a struct', t.type(star)],
    ['a strict one', t.readonly(t.strict(star))],
    ['one of several tags', t.type({ ...star, _tag: t.keyof({ Star: null, Sun: null }) })],
    ['an intersection', t.intersection([t.partial({ name: t.string }), t.type(star)])],
    ['a tagged union', t.union([t.type({ _tag: t.literal('Sun') }), t.recursion('Star', () => t.type(star))])]
  ])('case classes are silent beside %s of io-ts that has the tag', (_, theirs) => {
    for (const codec of [t.union([Circle.codec, Dot.codec, theirs]), t.union([theirs, Shape.codec])]) {
      expect(report(codec, { _tag: 'Star', points: '5' })).toEqual([expect.stringContaining('/points')])
      expect(report(codec, { _tag: 'Moon', points: 5 })).toContainEqual(expect.stringContaining('"Moon"'))
    }
  })

  it('a wrong tag is still an error where no other member reports one', () => {
    const dot = { _tag: 'Dot' }
    expect(report(Rect.codec, dot)).toEqual([expect.stringContaining('Rect/_tag')])
    expect(report(t.intersection([Dot.codec, Rect.codec]), dot)).toEqual([expect.stringContaining('Rect/_tag')])
    expect(report(t.union([optionFromNullable(Rect.codec), t.null]), dot)).toContainEqual(
      expect.stringContaining('/_tag')
    )
    expect(report(union, Object.assign([], dot))).toEqual([expect.stringContaining('/_tag')])
  })

  it('a union may name the class that it is a prop of', () => {
    const Cons = CaseClass.define('Cons', { tail: t.union([Dot.codec, t.recursion('Cons', () => Cons.codec)]) })
    const input = { _tag: 'Cons', tail: { _tag: 'Cons', tail: 1 } }
    expect(report(Cons.codec, input)).toEqual([expect.stringMatching(/^Invalid value 1 .*tail: \(Dot \| Cons\)$/)])
  })
})

describe('sum', () => {
  const circle = Circle.make({ radius: 1 })

  it('decodes, encodes and makes by the class that has the tag', () => {
    expect(Shape.codec.encode(circle)).toStrictEqual({ _tag: 'Circle', radius: '1' })
    expect(Shape.codec.decode({ _tag: 'Circle', radius: '1', extra: 1 })).toStrictEqual(E.right(circle))
    expect(Shape.make({ ...circle, extra: 1 } as never)).toStrictEqual(circle)
  })

  it('gives back a value that its class made, and makes any other anew', () => {
    const namesake = CaseClass.define('Circle', Circle.props).make({ radius: 1 })
    expect([circle, { ...circle }, namesake].map((value) => Shape.make(value) === value)).toEqual([true, false, false])
    expect(() => Shape.make(badRect as never)).toThrow('The field width of Rect must be of type number')
  })

  it('has a lens that sets a shared field through the class of the value', () => {
    const Loud = CaseClass.define('Loud', { id: t.string }, ({ id }) => ({ id: id.toUpperCase() }))
    const Plain = CaseClass.define('Plain', { id: t.string, n: t.number })
    const id = CaseClass.sum(Loud, Plain).lens('id')
    const values = [Loud.make({ id: 'a' }), Plain.make({ id: 'a', n: 1 })]
    expect(values.map(id.set('b'))).toStrictEqual([Loud.make({ id: 'B' }), Plain.make({ id: 'b', n: 1 })])
    for (const value of values) expect(id.set(id.get(value))(value)).toBe(value)
    expect(() => CaseClass.sum(Loud, Plain).lens('n' as never)).toThrow('Loud has no field n')
  })

  it('takes sums, which may share a class', () => {
    const Nested = CaseClass.sum(CaseClass.sum(CaseClass.sum(Circle), Rect), CaseClass.sum(Rect, Dot))
    expect(Nested.codec.name).toBe('(Circle | Rect | Dot)')
    expect(Nested.codec.decode(Nested.codec.encode(circle))).toStrictEqual(E.right(circle))
    expect(Nested.make(circle)).toBe(circle)
    expect([Nested.is(circle), Nested.Eq.equals(circle, Dot.make({}))]).toEqual([true, false])
    expect(Nested.Show.show(circle)).toBe('Circle(1)')
  })

  it('takes one frame more than io-ts for each level that it decodes, and none more to test one', () => {
    const frames: Array<number> = []
    const count = () => frames.push(new Error().stack!.split('\n').length) > 0
    const probe = new t.Type('probe', count as never, (input) => (count(), t.failure(input, [])), t.identity)
    const framesPerLevel = (join, operation: 'decode' | 'is') => {
      const codec = t.recursion('List', () => join({ probe, next: codec }))
      frames.length = 0
      codec[operation]({ _tag: 'Cons', probe: 0, next: { _tag: 'Cons', probe: 0, next: { _tag: 'Dot' } } })
      return frames[1]! - frames[0]!
    }
    const ours = (props) => CaseClass.sum(Dot, CaseClass.define('Cons', props)).codec
    const theirs = (props) =>
      t.union([t.type({ _tag: t.literal('Dot') }), t.type({ _tag: t.literal('Cons'), ...props })])
    const limit = Error.stackTraceLimit
    onTestFinished(() => void (Error.stackTraceLimit = limit))
    Error.stackTraceLimit = Infinity
    expect(framesPerLevel(ours, 'decode')).toBe(framesPerLevel(theirs, 'decode') + 1)
    expect(framesPerLevel(ours, 'is')).toBe(framesPerLevel(theirs, 'is'))
  })

  it('tests the tag and the fields', () => {
    const values = [circle, { _tag: 'Dot' }, badRect, { _tag: 'toString' }, null]
    expect(values.map(Shape.is)).toEqual([true, true, false, false, false])
  })

  it.each([
    [() => CaseClass.sum(), 'A sum needs at least one case class'],
    [() => CaseClass.sum(Dot, Rect.codec as never), 'Argument 2 of CaseClass.sum must be a case class'],
    [() => CaseClass.sum(Dot, CaseClass.define('Dot', {})), 'Two classes of a sum have the tag Dot'],
    [() => CaseClass.sum(Shape, CaseClass.define('Dot', {})), 'Two classes of a sum have the tag Dot'],
    [() => CaseClass.sum(Circle, Rect).prism(Dot as never), 'must be one of the classes of (Circle | Rect)'],
    [() => Shape.Show.show({ _tag: 'Star' } as never), 'a value of (Circle | Rect | Dot), not one tagged Star'],
    [() => Shape.codec.encode(null as never), 'a value of (Circle | Rect | Dot), not null'],
    [() => Dot.Eq.equals(Dot.make({}), circle as never), 'Expected a value of Dot, not one tagged Circle']
  ])('reports mistake %#', (action, message) => {
    expect(action).toThrow(TypeError)
    expect(action).toThrow(message)
  })
})

it('gives each class as a prism that composes with a lens on the sum', () => {
  const shape = pipe(L.id<{ shape: CaseClass.TypeOf<typeof Shape> }>(), L.prop('shape'))
  const grow = pipe(
    shape,
    L.composePrism(Shape.prism(Circle)),
    Optional.modify(({ radius }) => ({ radius: radius + 1 }))
  )
  expect(grow({ shape: Circle.make({ radius: 1 }) })).toEqual({ shape: Circle.make({ radius: 2 }) })
  expect(grow({ shape: Dot.make() })).toEqual({ shape: Dot.make() })
})
