// Sees only the declarations that were emitted for the library.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { getOrElse, heads, lefts, nulls, somes } from 'library/generic'
import * as literals from 'library/literals'
import * as patterns from 'library/patterns'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

const zero = () => 0

// Coverage crosses the boundary.
const green = pipe(M.on<literals.Light>(), M.when('green', zero))
pipe(green, M.orElse(literals.joined), M.reachable, M.exhaustive)
pipe(literals.joined, M.orElse(green), M.exhaustive)
// @ts-expect-error
pipe(green, M.orElse(literals.red), M.exhaustive)
// @ts-expect-error
pipe(literals.joined, M.orElse(literals.guarded), M.exhaustive)
// @ts-expect-error
pipe(literals.repeated, M.reachable)
// @ts-expect-error
pipe(literals.fixed, M.otherwise(Boolean))
pipe(M.on<literals.Shape>(), M.tags({ Square: zero }), M.orElse(literals.circles), M.exhaustive)
// @ts-expect-error
pipe(literals.filled, M.orElse(literals.circles), M.exhaustive)

const none = pipe(M.on<O.Option<ReadonlyArray<number>>>(), M.when(P.none, zero))
pipe(none, M.orElse(patterns.lists), M.when(P.some([]), zero), M.exhaustive)
// @ts-expect-error
pipe(none, M.orElse(patterns.lists), M.exhaustive)

// So does that of generic matches.
pipe(none, M.orElse(somes<ReadonlyArray<number>>()), M.exhaustive)
pipe(
  M.value<E.Either<1, 2>>(E.left(1)),
  M.when(P.right(), zero),
  M.orElse(lefts<1, 2>()),
  M.exhaustive
) satisfies number
pipe(heads<number>(), M.when([], zero), M.exhaustive)
pipe(nulls<string>(), M.when(P.string, zero), M.reachable, M.exhaustive)
// @ts-expect-error
pipe(nulls<string>(), M.exhaustive)
getOrElse(0)(O.none) satisfies number

// Patterns keep their names and what they cover.
const wrapped = pipe(
  none,
  M.when(patterns.wrapping([patterns.halved]), ({ half }) => half.toFixed()),
  M.when(patterns.wrapping(patterns.nonEmpty), ({ head, tail }) => head + tail.length)
)
pipe(wrapped, M.when(patterns.wrapping([]), zero), M.exhaustive)
// @ts-expect-error
pipe(wrapped, M.exhaustive)
patterns.taking<{ size: number }>(patterns.returning())({ size: 1 })
// @ts-expect-error
patterns.taking<string>(1)

// Single patterns still adapt to their input.
declare const shape: literals.Shape
declare const data: unknown
if (literals.isCircle(shape)) shape.radius satisfies number
if (patterns.isNamed(data)) data.name satisfies string
patterns.radiusOf(shape).radius satisfies number
patterns.headOf(['a']) satisfies O.Option<{ head: string }>
// @ts-expect-error
patterns.radiusOf(shape).radius satisfies string
