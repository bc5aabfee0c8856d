// Case classes: their types, what they cover, and when they print.
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { Show } from 'fp-ts/Show'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as L from 'monocle-ts/Lens'
import type { Lens } from 'monocle-ts/Lens'
import type { Optional } from 'monocle-ts/Optional'
import type { Prism } from 'monocle-ts/Prism'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

const User = CaseClass.define('User', { name: t.string, role: t.keyof({ admin: null, guest: null }) }, (fields) => ({
  ...fields,
  name: fields.name.trim()
}))
const Robot = CaseClass.define('Robot', { serial: NumberFromString })
const Nobody = CaseClass.define('Nobody', {})

type User = CaseClass.TypeOf<typeof User>
type Robot = CaseClass.TypeOf<typeof Robot>
type Visitor = CaseClass.TypeOf<typeof User | typeof Robot | typeof Nobody>
type Role = 'admin' | 'guest'

declare const user: User
declare const visitor: Visitor
declare const anything: unknown

// The members.
exactly<{ readonly _tag: 'User'; readonly name: string; readonly role: Role }>()(user)
exactly<{ readonly _tag: 'Nobody' }>()(Nobody.make({}))
exactly<User>()(pipe(user, User.copy({ role: 'admin' })))
exactly<Lens<User, Role>>()(pipe(User.lens('role')))
exactly<t.Type<Robot, { readonly _tag: 'Robot'; readonly serial: string }>>()(Robot.codec)
exactly<O.Option<{ readonly serial: number }>>()(Robot.getOption(anything))
if (User.is(visitor)) exactly<User>()(visitor)
export const asPrism: Prism<Visitor, { readonly serial: number }> = Robot
// @ts-expect-error a field is missing
User.make({ name: 'ada' })
// @ts-expect-error no such field
User.copy({ age: 1 })
// @ts-expect-error the tag is no field
User.lens('_tag')
// @ts-expect-error the tag is no prop
CaseClass.define('A', { _tag: t.string })
// @ts-expect-error normalise keeps the type
CaseClass.define('A', { n: t.number }, ({ n }) => ({ n: `${n}` }))

// Coverage and narrowing.
const some = pipe(
  M.on<Visitor>(),
  M.when(User({ role: 'admin' }), (admin) => exactly<'admin'>()(admin.role)),
  M.when(Robot({ serial: P.bind('n') }), ({ n }, robot) => exactly<number>()(n) + exactly<Robot>()(robot)),
  M.when(Nobody(), zero)
)
const guests = pipe(
  some,
  M.when(User({ role: 'guest' }), (guest) => exactly<'guest'>()(guest.role))
)
exactly<(visitor: Visitor) => number>()(pipe(guests, M.reachable, M.exhaustive))
pipe(
  some,
  M.otherwise((left) => exactly<'guest'>()(left.role))
)
pipe(
  some,
  M.when(User(P.bind('fields')), ({ fields }) => exactly<CaseClass.Fields<User>>()(fields)),
  M.exhaustive
)
pipe(
  M.on<Visitor>(),
  M.when(P.not(User()), zero),
  M.when(User(), (value) => exactly<User>()(value)),
  M.exhaustive
)
pipe(
  M.on<unknown>(),
  M.when(User(), (value) => exactly<User>()(value)),
  M.otherwise((left) => exactly<unknown>()(left))
)
pipe(M.on<O.Option<User>>(), M.when(P.some(User()), zero), M.when(P.none, zero), M.exhaustive)
const long = pipe(some, M.when(User({ name: (name) => exactly<string>()(name) === 0 }), zero))
// @ts-expect-error guests are missed
M.exhaustive(some)
// @ts-expect-error a predicate covers nothing
M.exhaustive(long)

export const orElse = <A>(value: User | O.Option<A>): 0 =>
  pipe(M.value(value), M.when(User(), zero), M.when(P.some(), zero), M.when(P.none, zero), M.exhaustive)

const [noRole, noTag, robot] = [User({ role: 'root' }), User(User()), Robot()]
const onUser = M.on<User>()
// @ts-expect-error no such role
pipe(onUser, M.when(noRole, zero))
// @ts-expect-error the focus has no tag
pipe(onUser, M.when(noTag, zero))
// @ts-expect-error a user is never a robot
pipe(onUser, M.when(robot, zero))
// @ts-expect-error it must be called
pipe(onUser, M.when(User, zero))

declare const tag: 'A' | 'B'
const Unsure = CaseClass.define(tag, {})
const unsure = pipe(M.on<CaseClass.TypeOf<typeof Unsure>>(), M.when(Unsure(), zero))
// @ts-expect-error it has only one of the two tags
M.exhaustive(unsure)

// Recursion.
interface Add {
  readonly _tag: 'Add'
  readonly left: Expr
  readonly right: Expr
}
const Num = CaseClass.define('Num', { value: t.number })
type Expr = Add | CaseClass.TypeOf<typeof Num>
const Expr: t.Type<Expr> = t.recursion('Expr', () => t.union([Num.codec, Add.codec]))
const Add: CaseClass.CaseClass<Add> = CaseClass.define('Add', { left: Expr, right: Expr })
pipe(
  M.on<Expr>(),
  M.when(Add({ left: Num({ value: P.bind('n') }) }), ({ n }) => exactly<number>()(n)),
  M.when(Add({ left: Add() }), (sum) => exactly<Add>()(sum.left)),
  M.when(Num(), zero),
  M.exhaustive
)

// Composing in monocle-ts, which must be told the whole.
exactly<Optional<Visitor, CaseClass.Fields<Robot>>>()(pipe(L.id<Visitor>(), L.composePrism(asPrism)))
exactly<Optional<Visitor, CaseClass.Fields<Robot>>>()(
  pipe(L.id<Visitor>(), L.composePrism<Visitor, CaseClass.Fields<Robot>>(Robot))
)

// Printing and composing.
const admin = User({ name: P.bind('name'), role: 'admin' })
exactly<X.TwoWay<Visitor, { readonly name: string }>>()(pipe(X.fromPattern<Visitor>()(admin)))
exactly<X.TwoWay<{ by: Visitor }, { readonly name: string }>>()(pipe(X.fromPattern<{ by: Visitor }>()({ by: admin })))
exactly<X.Settable<Visitor, { readonly name: string }>>()(
  pipe(X.fromPattern<Visitor>()(User({ name: P.bind('name') })))
)
const Serial = X.fromPattern<CaseClass.Fields<Robot>>()({ serial: P.bind('n') })
exactly<X.TwoWay<unknown, { readonly n: number }, Robot>>()(pipe(Robot, X.compose(Serial)))

// Generic code, and wider annotations.
export const boxed = <C extends t.Mixed>(codec: C, value: t.TypeOf<C>): t.TypeOf<C> =>
  CaseClass.define('Box', { value: codec }, (fields) => ({ value: fields.value })).make({ value }).value
export const wrapped = <A>(codec: t.Type<A>, value: A): A =>
  CaseClass.define('Box', { value: codec }).make({ value }).value
export const event = <Tag extends string, Props extends t.Props & { _tag?: never }>(name: Tag, props: Props) =>
  CaseClass.define(name, props)
exactly<{ readonly _tag: 'E'; readonly n: number }>()(event('E', { n: t.number }).make({ n: 1 }))
export const withId = <Props extends t.Props>(props: Props) =>
  CaseClass.define('WithId', { ...props, id: t.string }, (fields) => ({ ...fields }))
exactly<{ readonly _tag: 'WithId'; readonly n: number; readonly id: string }>()(
  withId({ n: t.number }).make({ n: 1, id: '' })
)
exactly<{ readonly _tag: 'A'; readonly n: any }>()(CaseClass.define('A', { n: t.number as any }).make({ n: 1 }))
export const forget = <A extends { _tag: string }, E>(
  one: CaseClass.CaseClass<A, E>
): CaseClass.CaseClass<A, unknown> => one
export const opaque: CaseClass.CaseClass<Robot, unknown> = Robot
export const loose: CaseClass.CaseClass<Robot, object> = Robot
export const anyEncoding: CaseClass.CaseClass<Robot, any> = Robot
export const anyClass: ReadonlyArray<CaseClass.CaseClass<any, any>> = [Robot, User]
exactly<CaseClass.CaseClass<{ readonly _tag: 'A'; readonly n: number }>>()(
  CaseClass.define<'A', { n: t.NumberC }>('A', { n: t.number })
)
declare const instantiated: ReturnType<typeof CaseClass.define<'A', { n: t.NumberC }>>
exactly<{ readonly _tag: 'A'; readonly n: number }>()(instantiated.make({ n: 1 }))

// The tag, the props and the instances.
exactly<'User'>()(User.tag)
exactly<t.Type<number, string>>()(Robot.props.serial)
exactly<Eq<User>>()(User.Eq)
exactly<Show<Add>>()(Add.Show)
const Android = CaseClass.define('Android', { ...Robot.props, name: t.string })
exactly<{ readonly _tag: 'Android'; readonly serial: number; readonly name: string }>()(
  Android.make({ serial: 1, name: '' })
)
// @ts-expect-error the tag is no prop
export const tagProp = User.props._tag
// @ts-expect-error a visitor may be of another class
User.Eq.equals(user, visitor)

// Optional fields.
const Pet = CaseClass.define('Pet', { name: t.string, age: CaseClass.optional(NumberFromString) }, (fields) => {
  exactly<{ readonly name: string; readonly age?: number | undefined }>()(fields)
  return { name: fields.name }
})
type Pet = CaseClass.TypeOf<typeof Pet>
exactly<{ readonly _tag: 'Pet'; readonly name: string; readonly age?: number | undefined }>()(Pet.make({ name: '' }))
exactly<t.Type<Pet, { readonly _tag: 'Pet'; readonly name: string; readonly age?: string | undefined }>>()(Pet.codec)
exactly<Lens<Pet, number | undefined>>()(pipe(Pet.lens('age')))
exactly<(pet: Pet) => Pet>()(Pet.copy({ age: undefined }))
const Stray = CaseClass.define('Stray', Pet.props)
exactly<O.Option<CaseClass.Fields<Pet>>>()(Stray.getOption(anything))
const aged = pipe(
  M.on<Pet>(),
  M.when(Pet({ age: P.bind('age', P.number) }), ({ age }) => exactly<number>()(age))
)
pipe(aged, M.when(Pet({ age: undefined }), zero), M.exhaustive)
pipe(aged, M.when(Pet({ age: P.optional(P.number) }), zero), M.exhaustive)
// @ts-expect-error a pet of no age is missed
M.exhaustive(aged)
// @ts-expect-error the other fields are still needed
Pet.make({ age: 1 })
// @ts-expect-error normalise must not count on an optional field
CaseClass.define('Pet', Pet.props, ({ name, age }) => ({ name, age: age + 1 }))
// @ts-expect-error null is not absence
Pet.make({ name: '', age: null })
// @ts-expect-error a field that can hold undefined is not optional
CaseClass.define('Note', { text: t.union([t.string, t.undefined]) }).make({})

interface Link {
  readonly _tag: 'Link'
  readonly next?: Link
}
const Link: CaseClass.CaseClass<Link> = CaseClass.define('Link', {
  next: CaseClass.optional(t.recursion<Link>('Link', () => Link.codec))
})

// Sums.
const Visitor = CaseClass.sum(User, Robot, Nobody)
exactly<CaseClass.Sum<Visitor, t.OutputOf<typeof User.codec | typeof Robot.codec | typeof Nobody.codec>>>()(Visitor)
exactly<Visitor>()(null as never as CaseClass.TypeOf<typeof Visitor>)
exactly<Eq<Visitor>>()(Visitor.Eq)
exactly<Show<Visitor>>()(Visitor.Show)
if (Visitor.is(anything)) exactly<Visitor>()(anything)
exactly<typeof Visitor>()(CaseClass.sum(CaseClass.sum(User, Robot), Nobody))
// @ts-expect-error a codec is no class
CaseClass.sum(User, Robot.codec)
// @ts-expect-error a pet is no visitor
Visitor.Show.show(Pet.make({ name: '' }))

type Term = CaseClass.TypeOf<typeof Num> | Neg
interface Neg {
  readonly _tag: 'Neg'
  readonly operand: Term
}
const Neg: CaseClass.CaseClass<Neg> = CaseClass.define('Neg', { operand: t.recursion<Term>('Term', () => Term.codec) })
const Term: CaseClass.Sum<Term> = CaseClass.sum(Num, Neg)
// @ts-expect-error a class is missing
export const Short: CaseClass.Sum<Term> = CaseClass.sum(Num)

// An optional field beside a prop of a generic type.
export const noted = <C extends t.Mixed>(codec: C) =>
  CaseClass.define('Noted', { value: codec, note: CaseClass.optional(t.string) })
exactly<string | undefined>()(noted(t.number).make({ value: 1, note: undefined }).note)

// No argument, where no field is needed.
exactly<{ readonly _tag: 'Nobody' }>()(Nobody.make())
exactly<Link>()(Link.make())
// @ts-expect-error a user has fields
User.make()

// The prisms of a sum.
exactly<Optional<{ by: Visitor }, CaseClass.Fields<Robot>>>()(
  pipe(L.id<{ by: Visitor }>(), L.prop('by'), L.composePrism(Visitor.prism(Robot)))
)
// @ts-expect-error it is not one of the classes
Visitor.prism(Pet)

// The lenses of a sum.
const Named = CaseClass.sum(User, Pet, CaseClass.define('Ship', { name: t.string, role: t.string }))
exactly<Lens<CaseClass.TypeOf<typeof Named>, string>>()(pipe(Named.lens('name')))
// @ts-expect-error a pet has no role
Named.lens('role')
// @ts-expect-error the tag is no field
Named.lens('_tag')
// @ts-expect-error not every string is the role of a user
CaseClass.sum(User, CaseClass.define('Ship', { role: t.string })).lens('role')
