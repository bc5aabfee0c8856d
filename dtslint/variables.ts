// Patterns that hold values of a generic type, or of a union of literals.
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, type Square, type Triangle, zero } from './support.js'

declare const shape: Shape

export const anywhere = <Tag extends Shape['_tag'], N extends number>(_tag: Tag, n: N): void => {
  exactly<0>()(pipe(M.value(shape), M.when({ _tag }, zero), M.otherwise(zero)))
  pipe(M.value(shape._tag), M.when(_tag, zero), M.otherwise(zero))
  pipe(M.value(shape._tag), M.when(P.or('Circle', _tag), zero), M.otherwise(zero))
  pipe(M.on<Shape>(), M.when(P.not({ _tag }), zero))
  pipe(
    M.on<Shape>(),
    M.when({ sides: [n, P.rest()] }, (triangle) => exactly<'Triangle'>()(triangle._tag))
  )
  pipe(M.on<Option<number>>(), M.when(P.some(n), zero))
  pipe(M.on<unknown>(), M.when({ n }, zero))
  pipe(M.on<{ n: N }>(), M.when({ n }, zero))
  pipe(
    M.on<Shape>(),
    M.when({ _tag }, () => true, zero)
  )
  exactly<Array<Shape & M.Tested>>()([shape].filter(M.is({ _tag })))
}

// The rest of the pattern, and the later cases, keep their types.
export const beside = <Tag extends Shape['_tag']>(_tag: Tag): number =>
  pipe(
    M.value(shape),
    M.when(
      { _tag, radius: P.bind('radius') },
      ({ radius }, circle) => exactly<number>()(radius) + exactly<Circle>()(circle)
    ),
    M.when({ _tag, side: (side) => side > 0 }, (square) => exactly<Square>()(square)),
    M.tags({ Circle: zero, Square: zero }),
    M.when(P._, (rest) => exactly<Triangle>()(rest)),
    M.reachable,
    M.exhaustive
  )

export const refused = <
  Tag extends Shape['_tag'],
  Other extends 'Circle' | undefined,
  N extends number,
  A,
  O extends Circle
>(
  _tag: Tag,
  other: Other,
  n: N,
  a: A,
  object: O
): void => {
  const tagged = pipe(M.on<Shape>(), M.when({ _tag }, zero))
  // @ts-expect-error it is one tag, and not all of them
  pipe(tagged, M.exhaustive)
  // @ts-expect-error it may be undefined
  pipe(M.on<Shape>(), M.when({ _tag: other }, zero))
  // @ts-expect-error
  pipe(M.on<Shape>(), M.when({ _tag: n }, zero))
  // @ts-expect-error
  pipe(M.on<Shape>(), M.when({ _tag, sid: 1 }, zero))
  // @ts-expect-error it could be any pattern, and bind names
  pipe(M.on<{ a: A }>(), M.when({ a }, zero))
  // @ts-expect-error
  pipe(M.on<Shape>(), M.when(object, zero))
}

// A variable of a union narrows, and covers nothing.
declare const ab: 'a' | 'b' | null
const some = pipe(
  M.on<'a' | 'b' | 'c' | null>(),
  M.when(ab, (hit) => exactly<'a' | 'b' | null>()(hit))
)
pipe(
  some,
  M.otherwise((miss) => exactly<'a' | 'b' | 'c' | null>()(miss))
)
declare const cd: 'c' | 'd'
pipe(
  M.on<'a' | 'c' | 'd'>(),
  M.when(P.or('a', cd), zero),
  M.otherwise((miss) => exactly<'c' | 'd'>()(miss))
)
