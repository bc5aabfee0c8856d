// What counts towards exhaustiveness. Each match that compiles has a twin that must not.
import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, type Square, zero } from './support.js'

const nested = pipe(M.on<O.Option<E.Either<string, number>>>(), M.when(P.none, zero), M.when(P.some(P.left()), zero))
pipe(nested, M.when(P.some(P.right(P.number)), zero), M.exhaustive)
pipe(nested, M.when(O.isSome, zero), M.exhaustiveOr(zero))
// @ts-expect-error
pipe(nested, M.exhaustive)
// @ts-expect-error
pipe(nested, M.exhaustiveOr(zero))
// @ts-expect-error
pipe(nested, M.when(P.some(P.right(1)), zero), M.exhaustive)

pipe(M.value(true as boolean), M.when(true, zero), M.when(false, zero), M.exhaustive)
// @ts-expect-error
pipe(M.value(true as boolean), M.when(true, zero), M.exhaustive)

// What covers nothing.
const onBit = M.on<0 | 1>()
declare const bit: 0 | 1
declare const somePattern: P.Pattern<0 | 1>
pipe(onBit, M.when(P._, zero), M.exhaustive)
pipe(
  onBit,
  M.when(P._, () => true, zero),
  // @ts-expect-error a guard
  M.exhaustive
)
// @ts-expect-error a handler that may decline
pipe(onBit, M.whenSome(P._, O.some), M.exhaustive)
pipe(
  onBit,
  M.when(() => true, zero),
  // @ts-expect-error a plain predicate
  M.exhaustive
)
pipe(
  onBit,
  M.when(
    P.not(() => false),
    zero
  ),
  // @ts-expect-error its negation
  M.exhaustive
)
// @ts-expect-error an extractor
pipe(onBit, M.when(X.unapply(O.some)(), zero), M.exhaustive)
// @ts-expect-error a variable
pipe(onBit, M.when(bit, zero), M.exhaustive)
// @ts-expect-error its negation
pipe(onBit, M.when(P.not(bit), zero), M.when(0, zero), M.exhaustive)
// @ts-expect-error one of two patterns
pipe(onBit, M.when(bit ? P._ : P.not(P._), zero), M.exhaustive)
// @ts-expect-error alternatives of unknown number
pipe(onBit, M.when(P.or(...([] as Array<0 | 1>)), zero), M.exhaustive)
// @ts-expect-error one of two literals
pipe(onBit, M.when(bit ? 0 : P.or(0, 1), zero), M.exhaustive)
// @ts-expect-error a pattern of unknown type
pipe(M.on<Circle>(), M.when(bit as unknown, zero), M.exhaustive)
// @ts-expect-error or of any type
pipe(M.on<Circle>(), M.when({ radius: bit as any }, zero), M.exhaustive)
// @ts-expect-error some object
pipe(M.on<Circle>(), M.when({} as object, zero), M.exhaustive)
// @ts-expect-error an unknown pattern
pipe(onBit, M.when(somePattern, zero), M.exhaustive)
// @ts-expect-error a partial function that is no match
pipe(onBit, M.orElse(PF.fromFunction(zero)), M.exhaustive)
// @ts-expect-error a match whose cases were forgotten
pipe(onBit, M.orElse(pipe(onBit, M.when(P._, zero)) as M.Match<0 | 1, 0>), M.exhaustive)
// @ts-expect-error a string variable
pipe(M.on<string>(), M.when('a' as string, zero), M.exhaustive)
// @ts-expect-error a variable of a template type
pipe(M.on<`a${string}`>(), M.when('a' as `a${string}`, zero), M.exhaustive)
// @ts-expect-error an object variable
pipe(M.on<{ a: 0 | 1 }>(), M.when({ a: bit }, zero), M.exhaustive)
// @ts-expect-error an array variable
pipe(M.on<Array<0>>(), M.when([] as Array<0>, zero), M.exhaustive)
// @ts-expect-error a handler that may be absent
pipe(M.on<Circle>(), M.tags({} as { Circle?: () => 0 }), M.exhaustive)
// @ts-expect-error a tag of a wide discriminant
pipe(M.on<{ _tag: string }>(), M.tags({ a: zero }), M.exhaustive)

// Symbols, bigints and enums.
declare const one: unique symbol
enum Level {
  Low,
  High
}
declare const isLevel: (n: number) => n is Level
pipe(M.on<typeof one | 1n>(), M.when(one, zero), M.when(1n, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<symbol>(), M.when(one, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<bigint>(), M.when(2n as bigint, zero), M.exhaustive)
pipe(M.on<Level>(), M.when(Level.Low, zero), M.when(1, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<number>(), M.when(Level.Low, zero), M.when(Level.High, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<number>(), M.when(isLevel, zero), M.exhaustive)

// A refinement must take every value of its position.
declare const isCircle: (shape: Shape) => shape is Circle
declare const isSurelyShape: (shape: Circle | Square) => shape is Circle | Square
pipe(M.on<Circle | Square>(), M.when(isCircle, zero), M.when({ _tag: 'Square' }, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<Circle | Square | null>(), M.when(isSurelyShape, zero), M.when(null, zero), M.exhaustive)

// `M.is` covers only if its pattern does.
const isText = M.is(P.string)
const isLong = M.is(P.and(P.string, (text) => text.length > 9))
declare const text: string
pipe(M.on<string>(), M.when(isText, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<string>(), M.when(isLong, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<string>(), M.when(M.is(X.regex(/a/)()), zero), M.exhaustive)
if (!isLong(text)) exactly<string>()(text)
pipe(
  M.on<string | 1>(),
  M.when(isLong, (long) => long.length)
)

// Optional keys.
const onOptional = M.on<{ a?: number }>()
pipe(onOptional, M.when({ a: P._ }, zero), M.when({ a: undefined }, zero), M.exhaustive)
pipe(onOptional, M.when({ a: P.optional(P.number) }, zero), M.exhaustive)
pipe(onOptional, M.when({ a: P.defined }, zero), M.when({ a: P.bind('a', P.nullish) }, zero), M.exhaustive)
pipe(onOptional, M.when({ a: P._ }, zero), M.when(P.not({ a: P._ }), zero), M.exhaustive)
// @ts-expect-error
pipe(onOptional, M.when({ a: P._ }, zero), M.exhaustive)
// @ts-expect-error under `and` the key must be there
pipe(onOptional, M.when({ a: P.and(P.optional(P._), P._) }, zero), M.exhaustive)
pipe(M.on<Record<string, 1>>(), M.when({ a: 1 }, zero), M.when({ a: undefined }, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<Record<string, 1>>(), M.when({ a: P._ }, zero), M.exhaustive)

// An optional discriminant narrows alike in any order.
type Plain = { kind?: 'plain'; text: string }
type Rich = { kind: 'rich'; html: string }
const onNote = M.on<Plain | Rich>()
pipe(
  onNote,
  M.when({ kind: 'rich' }, (note) => exactly<Rich>()(note)),
  M.when({ kind: P.optional('plain') }, (note) => exactly<Plain>()(note)),
  M.exhaustive
)
pipe(
  onNote,
  M.when({ kind: P.optional('plain') }, (note) => exactly<Plain>()(note)),
  M.when({ kind: 'rich' }, (note) => exactly<Rich>()(note)),
  M.exhaustive
)
pipe(
  onNote,
  M.when({ kind: undefined }, (note) => note.text),
  M.when({ kind: 'plain' }, (note) => note.text),
  M.tagsOn('kind')({ rich: zero }),
  M.exhaustive
)
// @ts-expect-error
pipe(onNote, M.when({ kind: 'plain' }, zero), M.when({ kind: 'rich' }, zero), M.exhaustive)
// @ts-expect-error
pipe(onNote, M.tagsOn('kind')({ plain: zero, rich: zero }), M.exhaustive)

// Object types that hold more than they seem to.
// @ts-expect-error a string has a length, and is no object
pipe(M.on<{ length: number }>(), M.when({ length: P._ }, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<{}>(), M.when({}, zero), M.exhaustive)
// @ts-expect-error a string is no instance of String
pipe(M.on<string>(), M.when(P.instanceOf(String), zero), M.exhaustive)
pipe(M.on<object>(), M.when({}, zero), M.exhaustive)
// @ts-expect-error a value with `a` may have a `b` too
pipe(M.on<{ a: 1 } | { b: 2; c: 3 }>(), M.when({ c: 3, b: 2 }, zero), M.when(P.not({ b: 2 }), zero), M.exhaustive)
pipe(M.on<unknown>(), M.when(P.nullish, zero), M.when(P.defined, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<unknown>(), M.when(P.nullish, zero), M.when({}, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<any>(), M.when(P.string, zero), M.when({}, zero), M.when([P.rest()], zero), M.exhaustive)

// Errors have no shape of their own, unless they are given one.
class Bare extends Error {}
class Coded extends Error {
  readonly code = 1
}
pipe(
  M.on<Error>(),
  M.when(P.instanceOf(TypeError), zero),
  M.otherwise((left) => exactly<Error>()(left))
)
pipe(M.on<Error>(), M.when(P.instanceOf(Error), zero), M.exhaustive)
pipe(M.on<Coded>(), M.when(P.instanceOf(Coded), zero), M.exhaustive)
pipe(M.on<Coded | Date>(), M.when(P.instanceOf(Date), zero), M.when(P.not(P.instanceOf(Date)), zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<Error>(), M.when(P.instanceOf(TypeError), zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<Bare>(), M.when(P.instanceOf(Bare), zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<Error>(), M.when(P.instanceOf(Coded), zero), M.exhaustive)

// Reachability.
const zeroOnly = pipe(onBit, M.when(0, zero))
pipe(zeroOnly, M.when(P._, zero), M.reachable, M.exhaustive)
pipe(
  onBit,
  M.when(0, () => true, zero),
  M.when(0, zero),
  M.reachable
)
pipe(onBit, M.when(1, zero), M.orElse(zeroOnly), M.reachable)
pipe(M.on<Error>(), M.when(P.instanceOf(TypeError), zero), M.when(P.instanceOf(Bare), zero), M.reachable)
pipe(M.on<Shape>(), M.when({ _tag: 'Circle' }, zero), M.tags({ Square: zero }), M.reachable)
// @ts-expect-error
pipe(zeroOnly, M.when(0, zero), M.when(1, zero), M.reachable)
pipe(
  zeroOnly,
  M.when(0, () => true, zero),
  // @ts-expect-error
  M.reachable
)
// @ts-expect-error
pipe(zeroOnly, M.when(1, zero), M.when(P._, zero), M.reachable)
// @ts-expect-error
pipe(zeroOnly, M.orElse(zeroOnly), M.reachable)
// @ts-expect-error
pipe(onBit, M.when(P.string, zero), M.reachable)
// @ts-expect-error
pipe(M.on<Shape>(), M.when({ _tag: 'Circle' }, zero), M.tags({ Circle: zero, Square: zero }), M.reachable)

// What may be one of several things at run time covers none of them.
declare const eitherClass: typeof Coded | typeof Date
declare const table: Record<string, () => 0>
// @ts-expect-error
pipe(M.on<Coded | Date>(), M.when(P.instanceOf(eitherClass), zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<{ _tag: string }>(), M.tags(table), M.exhaustive)
pipe(M.on<{ _tag: string }>(), M.tags(table), M.otherwise(zero))
declare const maybeBit: 0 | null
pipe(
  M.on<0 | null>(),
  M.when(maybeBit, zero),
  M.otherwise((left) => exactly<0 | null>()(left))
)

// The match that the heads of space.ts and subtract.ts work through.
const parcels = pipe(
  M.on<{ size: 1 | 2; gift: boolean }>(),
  M.when({ size: 1, gift: true }, zero),
  M.when({ size: (size) => size % 2 === 0, gift: P.bind('g') }, zero),
  M.when({ gift: false }, zero)
)
pipe(
  parcels,
  M.otherwise(({ size, gift }) => exactly<readonly [2, true]>()([size, gift] as const))
)
// @ts-expect-error a gift of size 2 is missing
pipe(parcels, M.exhaustive)
