// What must not compile, each beside its twin that does.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { prism } from 'monocle-ts'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Circle, type Shape, zero } from './support.js'

const on = M.on<{ shape: Shape; shapes: Array<O.Option<Shape>>; name: string; at: Date; pair: [1, 2] }>()
const anything = M.on<unknown>()

// Keys, tags and literals, at any depth.
pipe(on, M.when({ shape: { _tag: 'Circle', radius: 1 } }, zero))
pipe(on, M.when({ shapes: [P.rest(), P.some(P.bind('s', P.or({ _tag: 'Circle' }, P.not({ side: 1 }))))] }, zero))
// @ts-expect-error
pipe(on, M.when({ name: 'a', shap: P._ }, zero))
// @ts-expect-error
pipe(on, M.when({ shape: { _tag: 'Circel' } }, zero))
// @ts-expect-error
pipe(on, M.when({ shape: { _tag: 'Circle', side: 1 } }, zero))
// @ts-expect-error
pipe(on, M.when({ shape: { radius: P._, side: P._ } }, zero))
// @ts-expect-error
pipe(on, M.when({ shape: { radiu: undefined } }, zero))
// @ts-expect-error
pipe(on, M.when({ shapes: [P.rest(), P.some(P.bind('s', P.or({ _tag: 'Circel' }, P.not({ side: 1 }))))] }, zero))
// @ts-expect-error
pipe(on, M.when({ shapes: [P.rest(), P.some(P.bind('s', P.or({ _tag: 'Circle' }, P.not({ sid: 1 }))))] }, zero))
// @ts-expect-error
pipe(on, M.when({ shapes: [P.rest([P.some({ radiu: 1 })])] }, zero))
// @ts-expect-error
pipe(on, M.when({ shapes: [P.left()] }, zero))
// @ts-expect-error
pipe(on, M.when({ name: 1 }, zero))
// @ts-expect-error
pipe(on, M.when({ name: null }, zero))
// @ts-expect-error
pipe(on, M.when({ name: {} }, zero))
// @ts-expect-error
pipe(on, M.when({ name: [] }, zero))
pipe(on, M.when({ pair: [1, P.rest(), 2] }, zero))
// @ts-expect-error
pipe(on, M.when({ pair: [1] }, zero))
// @ts-expect-error
pipe(on, M.when({ pair: [P.rest(), 1] }, zero))
pipe(M.on<Shape>(), M.tags({ Circle: zero }))
// @ts-expect-error
pipe(M.on<Shape>(), M.tags({ Circle: zero, Sqare: zero }))
// @ts-expect-error
pipe(M.on<Shape>(), M.tagsOn('_tga')({ Circle: zero }))

pipe(M.on<{ a: 1 } | { k: 2 }>(), M.when({ k: undefined }, zero))

// Names.
const [a, b] = [P.bind('a'), P.bind('b')] as const
declare const coin: boolean
pipe(anything, M.when([a, { k: P.or([b], b) }], zero))
// @ts-expect-error
pipe(anything, M.when([a, { k: a }], zero))
// @ts-expect-error
pipe(anything, M.when({ j: a, k: P.some(a) }, zero))
// @ts-expect-error
pipe(anything, M.when(P.bind('a', [a]), zero))
// @ts-expect-error
pipe(anything, M.when(P.and(a, a), zero))
// @ts-expect-error
pipe(anything, M.when(P.or(a, b), zero))
// @ts-expect-error
pipe(anything, M.when([P.or(a, a, 1)], zero))
// @ts-expect-error
pipe(anything, M.when(P.not([a]), zero))
// @ts-expect-error
pipe(anything, M.when(P.bind('a' as string), zero))
pipe(anything, M.when(coin ? { j: a } : ([a] as const), zero))
// @ts-expect-error
pipe(anything, M.when(coin ? a : b, zero))
// @ts-expect-error
pipe(anything, M.when([coin ? a : 1], zero))
// @ts-expect-error an array of unknown length may bind its name any number of times
pipe(anything, M.when([a] as Array<typeof a>, zero))
// @ts-expect-error an optional key may not bind its name at all
pipe(anything, M.when({} as { k?: typeof a }, zero))

// A rest outside an array.
pipe(anything, M.when([P.rest()], zero))
// @ts-expect-error
pipe(anything, M.when(P.rest(), zero))
// @ts-expect-error
pipe(anything, M.when({ k: P.rest() }, zero))
// @ts-expect-error
pipe(anything, M.when([P.bind('a', P.rest())], zero))

// What is not a pattern.
const Half = X.unapply((n: number) => O.some(n / 2))
const Upper = X.unapply((text: string) => O.some({ upper: text.toUpperCase() }))
pipe(on, M.when({ name: Upper({ upper: 'A' }), shape: { radius: Half() } }, zero))
// @ts-expect-error
pipe(on, M.when({ name: Upper }, zero))
// @ts-expect-error
pipe(on, M.when({ name: Upper({ uper: 'A' }) }, zero))
// @ts-expect-error
pipe(on, M.when({ name: Half() }, zero))
// @ts-expect-error
pipe(anything, M.when(Half(), zero))
// @ts-expect-error
M.is(Half())('a')
pipe(anything, M.when(X.regex(/a/)(), zero))
// @ts-expect-error
pipe(on, M.when({ shape: { radius: X.regex(/a/)() } }, zero))
// @ts-expect-error
pipe(on, M.when({ shapes: [P.some] }, zero))
// @ts-expect-error
pipe(anything, M.when(P.bind, zero))
pipe(anything, M.when(t.string.is, zero))
// @ts-expect-error
pipe(anything, M.when(t.string, zero))
// @ts-expect-error
pipe(anything, M.when(prism.id<unknown>(), zero))
// @ts-expect-error
pipe(on, M.when({ name: /a/ }, zero))
// @ts-expect-error
pipe(on, M.when({ at: new Date() }, zero))
// @ts-expect-error
pipe(on, M.when({ name: (n: number) => n > 0 }, zero))

// A pattern for another type may be a predicate that misreads this one.
declare const forShapes: P.Pattern<Shape>
declare const forCircles: P.Pattern<Circle>
pipe(M.on<Circle>(), M.when(forShapes, zero))
pipe(on, M.when({ shape: forShapes }, zero))
// @ts-expect-error
pipe(on, M.when({ shape: forCircles }, zero))

// Joins and results.
const circles = pipe(M.on<Circle>(), M.when(P._, zero))
const shapes = pipe(M.on<Shape>(), M.when(P._, zero))
pipe(M.on<Circle>(), M.orElse(shapes), M.exhaustive)
// @ts-expect-error
pipe(M.on<Shape>(), M.orElse(circles))
// @ts-expect-error
pipe(M.on<Shape>(), M.orElse(pipe(shapes, M.exhaustive)))
const fixed = pipe(M.on<Shape>(), M.returns<string>())
pipe(
  fixed,
  M.when(P._, () => ''),
  M.tags({ Circle: () => '' }),
  M.orElse(PF.empty),
  M.otherwise(() => '')
)
// @ts-expect-error
pipe(fixed, M.when(P._, zero))
pipe(
  fixed,
  // @ts-expect-error
  M.whenSome(P._, () => O.some(0))
)
// @ts-expect-error
pipe(fixed, M.tags({ Circle: zero }))
// @ts-expect-error
pipe(fixed, M.orElse(shapes))
// @ts-expect-error
pipe(fixed, M.otherwise(zero))
// @ts-expect-error
pipe(shapes, M.returns<string>())

// A match is a partial function: it may take more, and return less.
shapes satisfies PF.PartialFunction<Circle, number>
// @ts-expect-error
circles satisfies PF.PartialFunction<Shape, number>
// @ts-expect-error
shapes satisfies PF.PartialFunction<Shape, 1>
// @ts-expect-error
PF.lift(M.value(1))
// @ts-expect-error
;[].map(shapes)

// A type test that can never hold.
pipe(on, M.when({ name: P.template`/${P.string}`, at: P.instanceOf(Date) }, zero))
// @ts-expect-error a hole holds text
pipe(on, M.when({ name: P.template`/${P.bind('id', P.number)}` }, zero))
// @ts-expect-error
pipe(on, M.when({ name: P.instanceOf(Date) }, zero))

// A class is no predicate.
class Cat {}
pipe(anything, M.when(P.instanceOf(Cat), zero), M.when(Boolean, zero))
// @ts-expect-error
pipe(anything, M.when(Cat, zero))
