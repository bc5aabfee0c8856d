// An annotation on a match is checked, and not just believed.
import { pipe } from 'fp-ts/function'
import * as E from 'unapply-ts/Either'
import * as M from 'unapply-ts/Match'
import type { PartialFunction } from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, type Square, type Triangle, zero } from './support.js'

const CIRCLE = { _tag: 'Circle' } as const
const units = pipe(M.on<Shape>(), M.when({ _tag: 'Circle', radius: 1 }, zero))

export const listed: M.Match<Shape, 0, [{ _tag: 'Circle'; radius: 1 }]> = units
export const unlisted: M.Match<Shape, 0> = units
export const widened: M.Match<Shape, number> = listed
// @ts-expect-error it takes only some circles
export const overstated: M.Match<Shape, 0, [typeof CIRCLE]> = units
// @ts-expect-error
export const restated: M.Match<Shape, 0, [typeof CIRCLE]> = listed
// @ts-expect-error the case has a guard
export const unguarded: M.Match<Shape, 0, [{}]> = pipe(
  M.on<Shape>(),
  M.when({}, () => true, zero)
)

const curved: M.Slice<Circle, number> = pipe(
  M.on<Circle>(),
  M.when({ _tag: 'Circle', radius: (radius) => radius < 0 }, () => true, zero),
  M.when(P.bind('circle', CIRCLE), ({ circle }) => circle.radius)
)
const straight: M.Slice<Square | Triangle, number> = pipe(
  M.on<Square | Triangle>(),
  M.tags({ Square: ({ side }) => side }),
  M.when(P.or({ _tag: P.or('Square', 'Triangle') }, { _tag: 'Triangle' }), zero)
)
const all: M.Slice<Shape, number> = pipe(M.on<Shape>(), M.orElse(curved), M.orElse(straight))

exactly<(shape: Shape) => number>()(pipe(M.on<Shape>(), M.orElse(all), M.exhaustive))
pipe(
  M.on<Shape>(),
  M.orElse(straight),
  M.otherwise((rest) => exactly<Circle>()(rest))
)
const recovered = pipe(E.left<Shape, string>({ _tag: 'Square', side: 1 }), E.recover(straight))
exactly<E.Either<Circle, string | number>>()(recovered)

type Reply = { status: 200 } | { status: 404 }
export const replies: M.Slice<Reply, 0, 'status'> = pipe(M.on<Reply>(), M.tagsOn('status')({ 200: zero, 404: zero }))

// @ts-expect-error a case is missing
export const incomplete: M.Slice<Square | Triangle, 0> = pipe(M.on<Square | Triangle>(), M.tags({ Square: zero }))
// @ts-expect-error a wildcard would take the members of other slices
export const greedy: M.Slice<Circle, 0> = pipe(M.on<Circle>(), M.when(P._, zero))
// @ts-expect-error and so might a pattern without the tag
export const untagged: M.Slice<Circle, 0> = pipe(M.on<Circle>(), M.when({ radius: P._ }, zero))
// @ts-expect-error it has cases for other tags
export const narrowed: M.Slice<Circle, number> = all
declare const plain: PartialFunction<Circle, number>
// @ts-expect-error
export const unknownCases: M.Slice<Circle, number> = plain
// @ts-expect-error another member has its tag
pipe(M.on<Circle | { _tag: 'Circle'; size: 1 }>(), M.orElse(curved))
