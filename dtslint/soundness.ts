/** Patterns that look as if they covered more than they do. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

// Generic refinements

declare const isPresent: <T>(value: T | null | undefined) => value is T
declare const isNotError: <T extends object>(value: T | Error) => value is T
declare const hasValue: <T>(box: { value: T | null }) => box is { value: T }
declare const isNonNullable: <T>(value: T) => value is NonNullable<T>

// @ts-expect-error null is missing
pipe(M.on<string | null>(), M.when(isPresent, zero), M.exhaustive)
// @ts-expect-error so is a null field
pipe(M.on<{ a: string | null }>(), M.when({ a: isPresent }, zero), M.exhaustive)
// @ts-expect-error an Error is missing
pipe(M.on<Date | Error>(), M.when(isNotError, zero), M.exhaustive)
// @ts-expect-error a box of null is missing
pipe(M.on<{ value: 1 | null }>(), M.when(hasValue, zero), M.exhaustive)

pipe(
  M.on<string | null>(),
  M.when(isNonNullable, (a) => exactly<string>()(a)),
  M.when(null, zero),
  M.exhaustive
)
pipe(M.on<O.Option<1>>(), M.when(O.isSome, zero), M.when(O.isNone, zero), M.exhaustive)

// Data with the keys of a node

type Lookalike = { _pattern: 'any' | 'nullish' }
const any = pipe(M.on<Lookalike>(), M.when({ _pattern: 'any' }, zero))

// @ts-expect-error 'nullish' is missing
pipe(any, M.exhaustive)
pipe(any, M.when({ _pattern: 'nullish' }, zero), M.exhaustive)

// A case class gives its pattern the fields without the tag

const User = CaseClass.define('User', { name: t.string })
const users = M.on<ReturnType<typeof User.make>>()

// @ts-expect-error the fields are no User
pipe(users, M.when(User(User.is), zero), M.exhaustive)
// @ts-expect-error nor under an alternative
pipe(users, M.when(User(P.or(User.is, { name: 'Ada' })), zero), M.exhaustive)
pipe(users, M.when(User({ name: P.string }), zero), M.exhaustive)

// `void` holds `undefined`, which no object pattern matches.
const objects = pipe(M.on<void | { p: 1 }>(), M.when({}, zero))
// @ts-expect-error
pipe(objects, M.exhaustive)
