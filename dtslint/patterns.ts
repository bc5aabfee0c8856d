// Collections, templates, views and the other rare patterns.
import * as Eq from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import type { Json } from 'fp-ts/Json'
import * as N from 'fp-ts/number'
import * as D from 'io-ts/Decoder'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, zero } from './support.js'

const holds = (_checked: 0) => true

// Several rests.
const numbers = M.on<ReadonlyArray<number>>()
pipe(
  numbers,
  M.when([1, P.rest(P.bind('a')), P.bind('x', (n) => n > 3), P.rest(P.bind('b'))], (all) =>
    exactly<{ readonly a: ReadonlyArray<number>; readonly x: number; readonly b: ReadonlyArray<number> }>()(all)
  )
)
// @ts-expect-error
pipe(numbers, M.when([P.rest(), 'a', P.rest()], zero))
// @ts-expect-error
pipe(numbers, M.when([P.rest(), 1, P.rest()], zero), M.when([], zero), M.exhaustive)

// Strings and numbers.
const scalar = M.on<string | number | null>()
pipe(
  scalar,
  M.when(
    P.template`/${P.bind('a')}/${P.bind('b', P.or('x', 'y'))}/${(text) => holds(exactly<string>()(text))}`,
    (all, text) => {
      exactly<{ readonly a: string; readonly b: 'x' | 'y' }>()(all)
      return exactly<string>()(text)
    }
  ),
  M.when(P.startsWith('a'), (text) => exactly<string>()(text)),
  M.when(P.bind('n', P.between(0, 1)), ({ n }) => exactly<number>()(n)),
  M.when(P.length(P.bind('n', (n) => n > 0)), ({ n }, text) =>
    exactly<readonly [number, string]>()([n, text] as const)
  ),
  M.otherwise((left) => exactly<string | number | null>()(left))
)
// @ts-expect-error a hole holds text
pipe(scalar, M.when(P.template`/${1}`, zero))
// @ts-expect-error
pipe(scalar, M.when(P.template`${P.bind('a')}/${P.bind('a')}`, zero))
// @ts-expect-error
pipe(M.on<string>(), M.when(P.template`${P._}`, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<string>(), M.when(P.gt(1), zero))
// @ts-expect-error
pipe(M.on<number>(), M.when(P.finite, zero), M.exhaustive)
// @ts-expect-error
pipe(M.on<number>(), M.when(P.length(1), zero))

// Views and equality.
const shape = M.on<{ shape: Shape; raw: unknown; at: { x: number } }>()
const sameX = Eq.struct({ x: N.Eq })
pipe(
  shape,
  M.when({ shape: P.view((shape) => shape._tag, P.bind('tag', P.not('Circle'))) }, ({ tag }) =>
    exactly<'Square' | 'Triangle'>()(tag)
  ),
  M.when({ raw: P.view(D.number.decode, P.left(P.bind('errors'))) }, ({ errors }) => exactly<D.DecodeError>()(errors)),
  M.when({ at: P.equals(sameX, { x: 1 }) }, zero)
)
const lengthOf = (text: string) => text.length
// @ts-expect-error a view sees null too
pipe(M.on<string | null>(), M.when(P.view(lengthOf, 1), zero))
// @ts-expect-error
pipe(M.on<string>(), M.when(P.view(lengthOf, 'a'), zero))
// @ts-expect-error
pipe(M.on<string>(), M.when(P.view(lengthOf, 1), zero), M.exhaustive)
// @ts-expect-error
pipe(shape, M.when({ shape: P.equals(sameX, { x: 1 }) }, zero))

// Exact and lazy.
pipe(
  M.on<Shape>(),
  M.when(P.exact({ _tag: 'Circle', radius: P.bind('r') }), ({ r }, circle) =>
    exactly<readonly [number, Circle]>()([r, circle] as const)
  )
)
// @ts-expect-error
pipe(M.on<Shape>(), M.when(P.exact({ radiu: 1 }), zero))
// @ts-expect-error
pipe(M.on<{ a: 1 }>(), M.when(P.exact({ a: 1 }), zero), M.exhaustive)
type List = null | { head: number; tail: List }
const positive: P.Pattern<List> = P.or(null, { head: P.gt(0), tail: P.lazy(() => positive) })
pipe(
  M.on<List>(),
  M.when(P.bind('list', positive), ({ list }) => exactly<List>()(list))
)
pipe(
  M.on<List>(),
  M.when(
    P.lazy(() => null),
    (list) => exactly<null>()(list)
  )
)
const named = P.lazy(() => P.bind('x'))
// @ts-expect-error
pipe(M.on<List>(), M.when(named, zero))

// Collections.
pipe(
  M.on<unknown>(),
  M.when(P.every(P.string), (items) => exactly<ReadonlyArray<string>>()(items)),
  M.when(P.every({ id: P.bind('ids', P.number) }), ({ ids }) => exactly<ReadonlyArray<number>>()(ids)),
  M.when(P.exists(P.bind('n', P.number)), ({ n }, items) =>
    exactly<readonly [number, ReadonlyArray<unknown>]>()([n, items] as const)
  ),
  M.when(P.record(P.bind('keys'), P.boolean), ({ keys }, record) => {
    exactly<ReadonlyArray<string>>()(keys)
    return exactly<{ readonly [key: string]: boolean }>()(record)
  }),
  M.when(P.map(P.string, P.number), (map) => exactly<ReadonlyMap<string, number>>()(map)),
  M.when(P.set(P.bind('xs', 1)), ({ xs }, set) =>
    exactly<readonly [ReadonlyArray<1>, ReadonlySet<1>]>()([xs, set] as const)
  )
)
const mixed = M.on<Array<Shape> | Map<string, 1 | 2> | Set<string> | Record<string, number>>()
pipe(
  mixed,
  M.when(P.every({ _tag: 'Circle' }), (circles) => exactly<Array<Circle>>()(circles)),
  M.when(P.exists({ _tag: 'Square', side: (side) => holds(exactly<number>()(side)) }), (all) =>
    exactly<Array<Shape>>()(all)
  ),
  M.when(
    P.map((key) => holds(exactly<string>()(key)), 1),
    (map) => exactly<Map<string, 1>>()(map)
  ),
  M.when(P.set(P.bind('all')), ({ all }) => exactly<ReadonlyArray<string>>()(all)),
  M.when(
    P.record(P._, (n) => holds(exactly<number>()(n))),
    (record) => exactly<Record<string, number>>()(record)
  )
)
pipe(
  M.on<Json>(),
  M.when({ users: P.every({ name: P.bind('names', P.string), tags: P.every(P.bind('tags')) }) }, (all) =>
    exactly<{ readonly names: ReadonlyArray<string>; readonly tags: ReadonlyArray<ReadonlyArray<Json>> }>()(all)
  )
)
pipe(numbers, M.when(P.every(P.number), zero), M.exhaustive)
// @ts-expect-error
pipe(numbers, M.when(P.every(1), zero), M.exhaustive)
// @ts-expect-error an empty array has no element
pipe(numbers, M.when(P.exists(P._), zero), M.exhaustive)
// @ts-expect-error
pipe(numbers, M.when(P.not(P.every(1)), zero), M.exhaustive)
// @ts-expect-error
pipe(mixed, M.when(P.every({ _tag: 'Circel' }), zero))
// @ts-expect-error
pipe(mixed, M.when(P.map(P._, 3), zero))
// @ts-expect-error an array is not a record
pipe(numbers, M.when(P.record(P._, P._), zero))

export const all = <A>(items: ReadonlyArray<readonly [string, A]>): ReadonlyArray<A> =>
  pipe(
    M.value(items),
    M.when(P.every([P._, P.bind('values')]), ({ values }) => values),
    M.exhaustive
  )
