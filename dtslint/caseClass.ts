// Case classes: their types, what they cover, and when they print.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import type { Lens } from 'monocle-ts/Lens'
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

// Printing and composing.
const admin = User({ name: P.bind('name'), role: 'admin' })
exactly<X.TwoWay<Visitor, { readonly name: string }>>()(pipe(X.fromPattern<Visitor>()(admin)))
exactly<X.TwoWay<{ by: Visitor }, { readonly name: string }>>()(pipe(X.fromPattern<{ by: Visitor }>()({ by: admin })))
exactly<X.Extractor<Visitor, { readonly name: string }>>()(
  pipe(X.fromPattern<Visitor>()(User({ name: P.bind('name') })))
)
const Serial = X.fromPattern<CaseClass.Fields<Robot>>()({ serial: P.bind('n') })
exactly<X.TwoWay<unknown, { readonly n: number }, Robot>>()(pipe(Robot, X.compose(Serial)))
