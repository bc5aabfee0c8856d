// Inputs that are type parameters, generic functions as handlers, and results that a function declares.
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { Refinement } from 'fp-ts/Refinement'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, zero } from './support.js'

// A type parameter is matched by its bound, and stays itself in the handlers.
export const bounded = <S extends Shape>(shape: S, keep: (shape: S) => boolean): S | number => {
  const round = pipe(
    M.value(shape),
    M.when({ _tag: 'Circle', radius: (radius) => radius > 9 }, (circle) => exactly<S & Circle>()(circle)),
    M.when({ _tag: 'Circle', radius: P.bind('radius') }, ({ radius }) => exactly<number>()(radius)),
    M.when((rest) => keep(rest), identity)
  )
  // @ts-expect-error
  pipe(round, M.exhaustive)
  // @ts-expect-error
  pipe(round, M.when({ _tag: 'Sqare' }, zero))
  // @ts-expect-error
  pipe(round, M.tags({ Sqare: zero }))
  // @ts-expect-error
  pipe(round, M.when({ _tag: 'Circle' }, zero), M.reachable)
  pipe(round, M.orElse(pipe(M.on<Shape>(), M.tags({ Square: zero, Triangle: zero }))), M.exhaustive)
  return pipe(round, M.tags({ Square: ({ side }) => side, Triangle: identity }), M.exhaustive)
}

export const literal = <L extends 'on' | 'off' | null>(light: L): L | number => {
  // @ts-expect-error
  pipe(M.value(light), M.literals({ on: zero, off: zero }), M.exhaustive)
  return pipe(M.value(light), M.when('on', identity), M.when(null, zero), M.literals({ off: zero }), M.exhaustive)
}

// A generic member beside concrete ones.
type Pause = { readonly _tag: 'Pause'; readonly seconds: number }
export const member = <J extends { readonly _tag: 'Job' }>(item: J | Pause, weigh: (job: J) => number): number => {
  pipe(M.value(item), M.tags({ Job: weigh, Pause: ({ seconds }) => seconds }), M.exhaustive) satisfies number
  // @ts-expect-error
  pipe(M.value(item), M.when({ _tag: 'Pause' }, zero), M.exhaustive)
  return pipe(
    M.value(item),
    M.when({ _tag: 'Pause', seconds: P.bind('seconds') }, ({ seconds }) => seconds),
    M.otherwise(weigh)
  )
}
export const untagged = <A extends { id: string }>(a: A | 'none' | Pause): A | 0 =>
  pipe(M.value(a), M.when('none', zero), M.tags({ Pause: zero }), M.otherwise(identity))
export const unbounded = <A>(a: A | 'none' | Pause): A | number =>
  pipe(
    M.value(a),
    M.tags({ Pause: zero }),
    M.when(P.string, (text) => text.length),
    M.otherwise(identity)
  )
export const refined = <A, B extends A>(a: A, isB: Refinement<A, B>, f: (b: B) => 0): 0 =>
  pipe(
    M.value(a),
    M.when(isB, (b) => f(b)),
    M.otherwise(zero)
  )
export const mixed = <A>(a: A | 'x', isOdd: (a: A | 'x') => boolean): 0 =>
  pipe(M.value(a), M.when(P.or('x', isOdd), zero), M.otherwise(zero))
export const decoded = <B>(a: unknown, isList: Refinement<unknown, Array<B>>): Array<B> =>
  pipe(
    M.value(a),
    M.when({ list: P.bind('list', isList) }, ({ list }) => list),
    M.otherwise(() => [])
  )

export const narrowed = <S extends Shape, B extends S>(shape: S, isB: Refinement<S, B>): O.Option<B> =>
  pipe(
    M.value(shape),
    M.when(isB, (b) => b),
    M.option
  )
export const awaited = <A>(a: Awaited<A>): Awaited<A> | 0 =>
  pipe(
    M.value(1 as number),
    M.when(1, () => a),
    M.otherwise(zero)
  )
export const bare = <A>(a: A): A | 0 => pipe(M.value(a), M.when(undefined, zero), M.otherwise(identity))
export const single = <A, S extends Shape>(a: A, shape: S): unknown => [
  M.is(P.string)(a),
  M.is({ _tag: 'Circle' })(shape),
  M.extractOption({ code: P.bind('code', P.string) })(a)
]

// A generic function as a handler is given the type of its case.
declare const size: number | 'none'
exactly<E.Either<'none', number>>()(pipe(M.value(size), M.when(P.number, E.right), M.otherwise(E.left)))
exactly<O.Option<{ readonly n: number }> | 'none'>()(
  pipe(M.value(size), M.when(P.bind('n', P.number), O.some), M.when('none', identity), M.exhaustive)
)
exactly<O.Option<number>>()(pipe(M.value(size), M.whenSome(P.number, O.some), M.option))
exactly<E.Either<'none', never> | number>()(pipe(M.value(size), M.literals({ none: E.left }), M.otherwise(identity)))

// A stored match is not taken for the Reader that it returns.
declare const task: RTE.ReaderTaskEither<{ db: string }, 'gone' | 'down', number>
const gone = pipe(
  M.on<'gone' | 'down'>(),
  M.when('gone', () => RTE.right(0))
)
exactly<RTE.ReaderTaskEither<{ db: string }, 'down', number>>()(
  pipe(
    task,
    RTE.orElseW(
      pipe(
        gone,
        M.otherwise((error) => RTE.left(error))
      )
    )
  )
)

// The declared result reaches the last handler, and `M.returns` all of them.
export const last = (n: number): Shape =>
  pipe(
    M.value(n),
    M.when(0, (): Shape => ({ _tag: 'Circle', radius: 0 })),
    M.otherwise(() => ({ _tag: 'Triangle', sides: [n, n, n] }))
  )
export const all = (n: number): Shape =>
  pipe(
    M.value(n),
    M.returns<Shape>(),
    M.when(0, () => ({ _tag: 'Circle', radius: 0 })),
    M.literals({ 1: (side) => ({ _tag: 'Square', side }) }),
    M.otherwise(() => ({ _tag: 'Triangle', sides: [n, n, n] }))
  )

// Otherwise a handler is typed as it would be anywhere.
declare const load: <T>() => T
exactly<Promise<unknown>>()(
  pipe(
    M.value(size),
    M.when(P._, async () => load()),
    M.exhaustive
  )
)
pipe(
  M.on<O.Option<1>>(),
  M.when(P._, (o) =>
    pipe(
      o,
      O.match(
        () => ({ _tag: 'Idle' }),
        () => ({ _tag: 'Busy' })
      )
    )
  )
)
exactly<{ name: string }>()(
  pipe(
    M.value(size),
    M.when(P._, () => ({ name: 'Ada' })),
    M.exhaustive
  )
)
exactly<void>()(
  pipe(
    M.value(size),
    M.when(P._, () => {}),
    M.exhaustive
  )
)

// It cannot reach an earlier step of any `pipe`. Should a compiler accept this, `M.returns` may be needless.
declare const or: <B>(f: () => B) => <A>(a: A) => A | B
export const side = (): 'low' | 'high' =>
  // @ts-expect-error the first step gives a string
  pipe(
    'high' as const,
    or(() => 'low'),
    or(() => 'high')
  )

// After a rest, an inline predicate gets the type of its own element.
pipe(
  M.on<{ row: [string, number, boolean]; path: [string, ...Array<number>, { done: boolean }] }>(),
  M.when({ row: [P.rest(), (last) => exactly<boolean>()(last) === 0] }, zero),
  M.when({ row: [(first) => first.length > 0, P.rest(), (n) => exactly<number>()(n) === 0, true] }, zero),
  M.when({ path: [P._, P.rest(), { done: (done) => exactly<boolean>()(done) === 0 }] }, zero)
)

// What is left of `any` is `any`.
declare const parsed: any
pipe(
  M.value(parsed),
  M.when({ id: P.string }, zero),
  M.when(P.or('a', null, [P._], P.number), zero),
  M.tags({ Some: zero }),
  M.otherwise((rest) => exactly<any>()(rest))
)
