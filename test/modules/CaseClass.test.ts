import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { NumberFromString, optionFromNullable, readonlySetFromArray } from 'io-ts-types'
import * as lens from 'monocle-ts/Lens'
import * as prism from 'monocle-ts/Prism'
import * as traversal from 'monocle-ts/Traversal'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as Plated from 'unapply-ts/Plated'
import { describe, expect, it, vi } from 'vitest'
import { normalise } from '../../src/internal/compiler/normalise.js'
import { decide } from '../../src/internal/compiler/tree.js'
import { bindingsOf, finished, FORMS, matches, run } from '../support/forms.js'
import { checkPrismLaws } from '../support/laws.js'

const User = CaseClass.define('User', { name: t.string, age: NumberFromString }, (fields) => ({
  ...fields,
  name: fields.name.toUpperCase()
}))
const Guest = CaseClass.define('Guest', {})
const Note = CaseClass.define('Note', { text: t.union([t.string, t.undefined]) })

const ada = User.make({ name: 'ada', age: 36 })
const decoded = (codec, input): unknown =>
  pipe(
    codec.decode(input),
    E.getOrElseW(() => expect.unreachable())
  )

/** A codec that counts how often it is asked. */
const spied = () => {
  const [is, validate] = [vi.fn(t.number.is), vi.fn(t.number.validate)]
  return { is, validate, codec: new t.Type<number>('number', is as never, validate, t.identity) }
}

describe('values', () => {
  const junk = JSON.parse('{ "_tag": "Other", "extra": 1, "__proto__": { "polluted": true } }')
  const Noisy = CaseClass.define('Noisy', { name: t.string }, ({ name }) => ({ ...junk, name: name.toUpperCase() }))
  const [fields, literal] = [
    { ...junk, name: 'ada' },
    { ...junk, _tag: 'Noisy', name: 'ada' }
  ]

  it.each([
    ['make', () => Noisy.make(fields)],
    ['reverseGet', () => Noisy.reverseGet(fields)],
    ['copy', () => Noisy.copy(fields)(Noisy.make({ name: '' }))],
    ['copy of a literal', () => Noisy.copy({})(literal)],
    ['lens', () => Noisy.lens('name').set('ada')(literal)],
    ['decode', () => decoded(Noisy.codec, literal)],
    ['a prism of monocle-ts', () => prism.set(fields)(Noisy)(literal)],
    ['printing', () => X.fromPattern<unknown>()(Noisy(P.bind('all'))).reverseGet({ all: fields })]
  ])('%s gives frozen, normalised data with no other key', (_, build) => {
    const value = build()
    expect(value).toStrictEqual({ _tag: 'Noisy', name: 'ADA' })
    expect(Reflect.ownKeys(value)).toEqual(['_tag', 'name'])
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.isFrozen(value)).toBe(true)
  })

  it('encode normalises a literal too', () => {
    expect(Noisy.codec.encode(literal)).toStrictEqual({ _tag: 'Noisy', name: 'ADA' })
  })

  it('normalise sees the fields alone, in an object of its own', () => {
    const seen = vi.fn((given) => Object.assign(given, { name: 'x' }))
    CaseClass.define('Seen', { name: t.string }, seen).make(fields)
    expect(Reflect.ownKeys(seen.mock.calls[0]![0])).toEqual(['name'])
    expect(fields.name).toBe('ada')
  })

  it('an undefined in a patch changes only a field that can hold it', () => {
    expect(User.copy({ name: undefined, age: 37 })(ada)).toEqual({ ...ada, age: 37 })
    expect(Note.copy({ text: undefined })(Note.make({ text: 'a' }))).toStrictEqual({ _tag: 'Note', text: undefined })
    expect(Note.copy({})(Note.make({ text: 'a' })).text).toBe('a')
  })

  it('a patch inherits no field', () => {
    const Car = CaseClass.define('Car', { constructor: t.string })
    expect(Car.copy({} as never)(Car.make({ constructor: 'Lotus' })).constructor).toBe('Lotus')
  })

  it('checks a field once, however often the value is copied or matched', () => {
    const { is, codec } = spied()
    const Pair = CaseClass.define('Pair', { checked: codec, other: t.number })
    expect(Pair.is(Pair.copy({ other: 2 })(Pair.make({ checked: 1, other: 1 })))).toBe(true)
    expect(is).toHaveBeenCalledOnce()
  })

  it('does not trust a namesake, nor a changed clone', () => {
    expect(User.is(CaseClass.define('User', {}).make({}))).toBe(false)
    expect(User.is({ ...ada, age: '36' })).toBe(false)
    expect(User.is(Object.create(ada, { age: { value: '36' } }))).toBe(false)
  })

  it.each([
    [() => User.make({ name: 'ada' } as never), 'The field age of User must be of type NumberFromString'],
    [() => User.copy({ age: '1' } as never)(ada), 'The field age of User must be of type NumberFromString'],
    [() => User.make(null as never), 'The fields of User must be an object, not null'],
    [() => User.lens('_tag' as never), 'User has no field _tag'],
    [() => CaseClass.define(1 as never, {}), 'The tag of a case class must be a string, not number'],
    [() => CaseClass.define('A', t.type({}) as never), 'The props of A must be a record of io-ts types'],
    [() => CaseClass.define('A', { a: String } as never), 'The prop a of A must be an io-ts type'],
    [() => CaseClass.define('A', { _tag: t.string } as never), 'A cannot have a field named _tag'],
    [() => CaseClass.define('A', { ['__proto__']: t.string }), 'A cannot have a field named __proto__'],
    [() => CaseClass.define('A', {}, 1 as never), 'The normalise of A must be a function'],
    [() => CaseClass.optional(String as never), 'The argument of CaseClass.optional must be an io-ts type'],
    [() => CaseClass.define('A', { valueOf: CaseClass.optional(t.string) }), 'valueOf of A cannot be optional'],
    [() => M.when(User as never, () => 0)(M.on()), 'User was not called: write User(…)']
  ])('reports mistake %#', (action, message) => {
    expect(action).toThrow(TypeError)
    expect(action).toThrow(message)
  })
})

describe('a literal inside a field', () => {
  const literal = { _tag: 'User', name: 'ada', age: 36, extra: 1 } as const
  const Team = CaseClass.define('Team', { lead: User.codec })

  it.each<[string, t.Mixed, (user: unknown) => unknown]>([
    ['by itself', User.codec, (user) => user],
    ['of a sum', CaseClass.sum(Guest, User).codec, (user) => user],
    ['that is optional', CaseClass.optional(User.codec), (user) => user],
    ['in arrays', t.array(t.array(t.union([t.null, User.codec]))), (user) => [[null, user], [user]]],
    ['in a record', t.record(t.string, t.type({ user: User.codec })), (user) => ({ a: { user } })],
    ['in an Option', optionFromNullable(User.codec), O.some],
    ['in a Set', readonlySetFromArray(User.codec, Ord.trivial), (user) => new Set([user])],
    ['in another literal', Team.codec, (lead) => ({ _tag: 'Team', lead })]
  ])('is made by its class: %s', (_, prop, around) => {
    const Box = CaseClass.define('Box', { field: prop })
    const given = around(literal)
    const made = Box.make({ field: around(ada) })
    for (const box of [
      Box.make({ field: given }),
      Box.copy({ field: given })(made),
      Box.lens('field').set(given)(made)
    ]) {
      expect(box.field).toStrictEqual(around(ada))
      expect(Box.Eq.equals(box, made)).toBe(true)
    }
    expect(given).toStrictEqual(around(literal))
  })

  it('is frozen, and one that was made is kept', () => {
    expect(Object.isFrozen(Team.make({ lead: literal }).lead)).toBe(true)
    const users = [ada]
    expect(CaseClass.define('Club', { users: t.array(User.codec) }).make({ users }).users).toBe(users)
  })

  it('is made before normalise sees it, and after normalise returns it', () => {
    const props = { user: User.codec, seen: t.string }
    const Seen = CaseClass.define('Seen', props, ({ user }) => ({ user: literal, seen: user.name }))
    const expected = { _tag: 'Seen', user: ada, seen: 'ALAN' }
    expect(Seen.make({ user: { ...literal, name: 'alan' }, seen: '' })).toStrictEqual(expected)
    expect(decoded(Seen.codec, { _tag: 'Seen', user: { ...literal, name: 'alan', age: '1' }, seen: '' })).toStrictEqual(
      expected
    )
  })

  it('keeps the fields that an intersection adds, at any level', () => {
    const Seat = CaseClass.define('Seat', {
      users: t.array(t.intersection([User.codec, t.partial({ extra: t.number })]))
    })
    const Row = CaseClass.define('Row', { seat: Seat.codec })
    const row = Row.make({ seat: { _tag: 'Seat', users: [literal], stray: 1 } as never })
    expect(row.seat).toStrictEqual({ _tag: 'Seat', users: [{ ...ada, extra: 1 }] })
    expect(decoded(Row.codec, { ...row, seat: { _tag: 'Seat', users: [{ ...literal, age: '36' }] } })).toStrictEqual(
      row
    )
  })

  it('is made once or twice, however deep it lies', () => {
    const normalise = vi.fn((fields) => fields)
    const next = CaseClass.optional(t.recursion<any>('Link', () => Link.codec))
    const Link = CaseClass.define('Link', { next }, normalise)
    let chain: any = { _tag: 'Link' }
    for (let depth = 1; depth < 300; depth++) chain = { _tag: 'Link', next: chain, stray: depth }
    expect(JSON.stringify(Link.make(chain))).not.toContain('stray')
    expect(normalise.mock.calls.length).toBeLessThanOrEqual(600)
  })

  it('stays as it is where the prop names no class', () => {
    expect(CaseClass.define('Raw', { body: t.unknown }).make({ body: literal }).body).toBe(literal)
  })

  it('is refused if the prop refuses what it becomes', () => {
    const Quiet = CaseClass.define('Quiet', { user: t.refinement(User.codec, ({ name }) => name === 'ada') })
    expect(() => Quiet.make({ user: literal })).toThrow('The field user of Quiet must be of type')
  })
})

it('make needs no argument if no field is required', () => {
  const Options = CaseClass.define('Options', { depth: CaseClass.optional(t.number) })
  expect([Guest.make(), Options.make()]).toStrictEqual([{ _tag: 'Guest' }, { _tag: 'Options' }])
  expect(() => User.make(undefined as never)).toThrow('The fields of User must be an object, not undefined')
})

it('compares and shows the Dates, Maps and Sets of another realm', () => {
  const Box = CaseClass.define('Box', { field: t.unknown })
  const source = 'new Set([new Map([[1, new Date(0)]])])'
  const [foreign, local] = [runInNewContext(source), new Set([new Map([[1, new Date(0)]])])].map((field) =>
    Box.make({ field })
  )
  expect([Box.Eq.equals(foreign!, local!), Box.Show.show(foreign!)]).toEqual([true, Box.Show.show(local!)])
})

describe('an update that changes nothing', () => {
  const Bag = CaseClass.define('Bag', { items: t.array(t.number), weight: t.number }, (fields) => ({
    ...fields,
    items: [...fields.items].sort((a, b) => a - b)
  }))
  const bag = Bag.make({ items: [2, 1], weight: NaN })

  it.each([
    ['an empty patch', User.copy({})],
    ['the same fields', User.copy({ name: 'ADA', age: 36 })],
    ['an undefined', User.copy({ name: undefined })],
    ['what normalise undoes', User.copy({ name: 'ada' })],
    ['set', User.lens('age').set(36)],
    ['a set that normalise undoes', User.lens('name').set('ada')]
  ])('keeps the reference: %s', (_, update) => expect(update(ada)).toBe(ada))

  it('keeps it for NaN, and where normalise copies a field', () => {
    expect(Bag.copy({ items: bag.items, weight: NaN })(bag)).toBe(bag)
  })

  it('keeps the tree in which normalise undoes a rewrite', () => {
    const Box = CaseClass.define('Box', { inner: t.unknown }, () => ({ inner: ada }))
    const box = Box.make({ inner: ada })
    expect(traversal.set<unknown>(bag)(Plated.structural<unknown>(User.is))(box)).toBe(box)
  })

  it('is not one from 0 to -0, nor one of a clone, which is not yet frozen', () => {
    expect(User.copy({ age: -0 })(User.copy({ age: 0 })(ada)).age).toBe(-0)
    expect(Object.isFrozen(User.copy({})({ ...ada }))).toBe(true)
  })
})

describe('tag and props', () => {
  it('define a class with more fields', () => {
    const Admin = CaseClass.define(`Admin${User.tag}`, { ...User.props, level: t.number })
    const input = { _tag: 'AdminUser', name: 'ada', age: '36', level: 1 }
    expect(decoded(Admin.codec, input)).toStrictEqual({ ...input, age: 36 })
  })

  it('do not follow the record that was given', () => {
    const props: t.Props = { n: t.number }
    const One = CaseClass.define('One', props)
    props.extra = t.string
    expect(One.props).toStrictEqual({ n: t.number })
  })
})

describe('an optional field', () => {
  const Pet = CaseClass.define('Pet', { name: t.string, age: CaseClass.optional(NumberFromString) })
  const [ageless, aged] = [Pet.make({ name: 'Rex' }), Pet.make({ name: 'Rex', age: 3 })]

  it.each([
    ['make', () => Pet.make({ name: 'Rex', age: undefined })],
    ['copy', () => Pet.copy({ age: undefined })(aged)],
    ['lens', () => Pet.lens('age').set(undefined)(aged)],
    ['decode', () => decoded(Pet.codec, { _tag: 'Pet', name: 'Rex' })],
    ['encode', () => Pet.codec.encode(ageless)]
  ])('has no key after %s', (_, build) => expect(build()).toStrictEqual({ _tag: 'Pet', name: 'Rex' }))

  it('goes by its codec when it is there', () => {
    expect(Pet.codec.encode(aged)).toStrictEqual({ _tag: 'Pet', name: 'Rex', age: '3' })
    expect(decoded(Pet.codec, Pet.codec.encode(aged))).toStrictEqual(aged)
    expect(PathReporter.report(Pet.codec.decode({ ...aged, age: null }))).toEqual([expect.stringContaining('Pet/age')])
    expect([ageless, aged, { ...aged, age: '3' }].map((pet) => Pet.is({ ...pet }))).toEqual([true, true, false])
  })

  it('is kept by a patch that leaves it out, and is no change when cleared twice', () => {
    expect(Pet.copy({ name: 'Max' })(aged).age).toBe(3)
    expect(Pet.copy({ age: undefined })(ageless)).toBe(ageless)
  })

  it('takes a default from normalise', () => {
    const Aged = CaseClass.define('Aged', Pet.props, ({ name, age = 0 }) => ({ name, age }))
    expect(decoded(Aged.codec, { _tag: 'Aged', name: 'Rex' })).toStrictEqual({ _tag: 'Aged', name: 'Rex', age: 0 })
  })

  it.each(FORMS)('matches undefined when absent, %s', (form) => {
    expect([ageless, aged].map((pet) => matches(form, Pet({ age: undefined }), pet))).toEqual([true, false])
    expect([ageless, aged].map((pet) => matches(form, Pet({ age: P.optional(4) }), pet))).toEqual([true, false])
  })
})

describe('codec', () => {
  it('reads and writes the tag, and each field by its prop', () => {
    expect(User.codec).toBeInstanceOf(t.Type)
    expect(decoded(User.codec, { _tag: 'User', name: 'ada', age: '36' })).toStrictEqual(ada)
    expect(User.codec.encode(ada)).toStrictEqual({ _tag: 'User', name: 'ADA', age: '36' })
  })

  it('works in a union', () => {
    const Visitor = t.union([Guest.codec, User.codec])
    for (const value of [ada, Guest.make({})]) expect(decoded(Visitor, Visitor.encode(value))).toStrictEqual(value)
  })

  it('reports every wrong field', () => {
    const report = PathReporter.report(User.codec.decode({ _tag: 'User', name: 1, age: 'x' }))
    expect(report).toEqual([expect.stringContaining('User/name: string'), expect.stringContaining('User/age')])
  })

  it('reads no field unless the tag is right', () => {
    const { validate, codec } = spied()
    const One = CaseClass.define('One', { n: codec })
    for (const input of [null, { n: 1 }, { _tag: 'Two', n: 1 }]) expect(E.isLeft(One.codec.decode(input))).toBe(true)
    expect(validate).not.toHaveBeenCalled()
  })

  it('fails where normalise spoils a field', () => {
    const Half = CaseClass.define('Half', { n: t.Int }, () => ({ n: 0.5 as t.Int }))
    expect(PathReporter.report(Half.codec.decode({ _tag: 'Half', n: 1 }))).toEqual([
      expect.stringContaining('Half/n: Int')
    ])
  })
})

describe.each(FORMS)('as a pattern, %s', (form) => {
  it('has the fields without the tag as its focus', () => {
    expect(bindingsOf(form, User(P.bind('all')), ada)).toStrictEqual(O.some({ all: { name: 'ADA', age: 36 } }))
    expect(matches(form, User(P.exact({ name: 'ADA', age: 36 })), ada)).toBe(true)
    expect(matches(form, User({ age: 1 }), ada)).toBe(false)
  })

  it('takes whatever has the type', () => {
    for (const value of [
      structuredClone(ada),
      { _tag: 'User', name: 'lower', age: NaN, extra: 1 },
      Object.create(ada)
    ]) {
      expect(matches(form, User(), value)).toBe(true)
    }
  })

  it('misses anything else', () => {
    for (const value of [null, undefined, 'User', { _tag: 'User' }, { ...ada, age: '36' }, { ...ada, _tag: 'Guest' }]) {
      expect(matches(form, User(), value)).toBe(false)
    }
    expect(matches(form, Note(), { _tag: 'Note' })).toBe(false)
  })

  it('picks one of many', () => {
    const classes = Array.from({ length: 50 }, (_, index) => CaseClass.define(`C${index}`, { n: t.number }))
    const steps = classes.map((C, index) => M.when(C({ n: P.bind('n') }), ({ n }) => n + index))
    expect(run(form, finished(form, steps, M.exhaustive), classes[40]!.make({ n: 2 }))).toBe(42)
  })
})

describe('in a match', () => {
  it('switches on the tag', () => {
    const cases = [User(), Guest(), Note()].map((pattern) => ({ clause: normalise(pattern) }))
    expect(decide(cases as never)).toMatchObject({ tree: { kind: 'switch', at: { operand: '_tag' } } })
  })

  it('builds and matches a list 100,000 deep', () => {
    const List: t.Type<any> = t.recursion('List', () => t.union([Guest.codec, Cons.codec]))
    const Cons = CaseClass.define('Cons', { head: t.number, tail: List })
    let list: unknown = Guest.make({})
    for (let head = 1; head <= 100_000; head++) list = Cons.make({ head, tail: list })
    expect(M.extract(Cons({ tail: Cons({ head: P.bind('head') }) }))(list)).toEqual({ head: 99_999 })
  })
})

describe('as an optic', () => {
  const [names, ages] = [fc.stringMatching(/^[A-Z]*$/), fc.integer()]
  const fields = fc.record({ name: names, age: ages })
  const Aged = X.fromPattern<unknown>()(User({ name: 'ADA', age: P.bind('age') }))
  const Pair = X.fromPrism(
    prism.prism(
      ({ name, age }) => O.some([name, age] as const),
      ([name, age]) => ({ name, age })
    )
  )

  it('is a lawful prism', () => checkPrismLaws(User, fields, fc.anything()))
  it('is one under X.compose', () => checkPrismLaws(pipe(User, X.compose(Pair)), fc.tuple(names, ages), fc.anything()))
  it('is one under X.fromPattern', () => checkPrismLaws(Aged, fc.record({ age: ages }), fields.map(User.make)))
  it('is one under the compose of monocle-ts', () =>
    checkPrismLaws(pipe(prism.id<O.Option<unknown>>(), prism.some, prism.compose(User)), fields, fc.constant(O.none)))

  it('stays a pattern under X.compose, on either side', () => {
    expect(M.extract(pipe(User, X.compose(Pair))([P._, P.bind('age')]))(ada)).toEqual({ age: 36 })
    expect(M.is(pipe(X.unapply(O.some), X.compose(User))({ age: 36 }))(ada)).toBe(true)
  })

  it('prints only if its fields are fixed', () => {
    expect(X.fromPattern<unknown>()(User())).not.toHaveProperty('reverseGet')
    expect(X.fromPattern<unknown>()([Guest({})]).reverseGet({})).toEqual([{ _tag: 'Guest' }])
  })

  it('is no prism under a pattern that leaves out an optional field', () => {
    const Note = CaseClass.define('Note', { text: t.string, by: CaseClass.optional(t.string) })
    const named = X.fromPattern<CaseClass.TypeOf<typeof Note>>()
    const [text, by] = [P.bind('text'), P.bind('by', P.optional(P.string))]
    expect(named(Note({ text }))).not.toHaveProperty('reverseGet')
    expect(named(Note({ text })).build({ text: 'a' })).toEqual(Note.make({ text: 'a' }))
    expect(named(Note({ text, by }))).toHaveProperty('reverseGet')
  })

  it('has lawful lenses, which compose', () => {
    const { get, set } = User.lens('name')
    fc.assert(
      fc.property(fields.map(User.make), names, names, (user, a, b) => {
        expect([get(set(a)(user)), set(get(user))(user), set(b)(set(a)(user))]).toEqual([a, user, set(b)(user)])
      })
    )
    const name = pipe(lens.id<{ owner: typeof ada }>(), lens.prop('owner'), lens.compose(User.lens('name')))
    expect(lens.modify((text: string) => `${text}m`)(name)({ owner: ada }).owner.name).toBe('ADAM')
  })
})

describe('a normalise that goes wrong', () => {
  it.each([
    [new RangeError('too big'), 'too big'],
    ['too big', 'too big'],
    [null, 'The normalise of A threw']
  ])('fails decoding if it throws %s', (error, message) => {
    const A = CaseClass.define('A', { n: t.number }, () => {
      throw error
    })
    expect(PathReporter.report(A.codec.decode({ _tag: 'A', n: 1 }))).toEqual([message])
    expect(
      E.tryCatch(
        () => A.make({ n: 1 }),
        (thrown) => thrown
      )
    ).toEqual(E.left(error))
  })

  it('is named if it returns no object', () => {
    const A = CaseClass.define('A', { n: t.number }, () => undefined as never)
    const message = 'The normalise of A must return the fields'
    expect(() => A.make({ n: 1 })).toThrow(new TypeError(message))
    expect(PathReporter.report(A.codec.decode({ _tag: 'A', n: 1 }))).toEqual([message])
  })
})
