// Matches in generic code.
import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import type * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

export const option = <A>(fallback: A): ((option: O.Option<A>) => A) => {
  const some = pipe(
    M.on<O.Option<A>>(),
    M.when(P.some(P.bind('a')), ({ a }) => (exactly<A>()(a), a))
  )
  // @ts-expect-error
  pipe(some, M.exhaustive)
  // @ts-expect-error
  pipe(some, M.when({ _tag: 'Nome' }, zero))
  return pipe(
    some,
    M.when(P.none, () => fallback),
    M.reachable,
    M.exhaustive
  )
}

export const guarded = <A>(option: O.Option<A>, keep: (a: A) => boolean): O.Option<A> =>
  pipe(
    M.value(option),
    M.when(P.some(keep), (some) => some),
    M.when(
      P.some((a) => keep(a)),
      (some) => some
    ),
    M.when(
      P.some(P.bind('a')),
      ({ a }) => keep(a),
      ({ a }) => O.some(a)
    ),
    M.otherwise(() => O.none)
  )

export const either = <L, A>(either: E.Either<L, A>): L | A => {
  // @ts-expect-error
  pipe(M.value(either), M.when(P.left(P._), zero), M.exhaustive)
  pipe(M.value(either), M.tags({ Left: ({ left }) => left, Right: ({ right }) => right }), M.exhaustive) satisfies L | A
  return pipe(
    M.value(either),
    M.when(P.or(P.left(P.bind('x')), P.right(P.bind('x'))), ({ x }) => x),
    M.exhaustive
  )
}

export const array = <A>(items: ReadonlyArray<A>): ReadonlyArray<A> => {
  // @ts-expect-error
  pipe(M.value(items), M.when([], zero), M.when([P._, P._, P.rest()], zero), M.exhaustive)
  return pipe(
    M.value(items),
    M.when([], () => []),
    M.when([P.bind('only')], ({ only }) => [only]),
    M.when([P.bind('head'), P.rest(P.bind('mid')), P.bind('last')], ({ head, mid, last }) => {
      exactly<A>()(head)
      exactly<ReadonlyArray<A>>()(mid)
      return [last, ...mid, head]
    }),
    M.exhaustive
  )
}

export const options = <A>(items: ReadonlyArray<O.Option<A>>): A | undefined =>
  pipe(
    M.value(items),
    M.when([P.some(P.bind('a')), P.rest()], ({ a }) => a),
    M.when(P.or([], [P.none, P.rest()]), () => undefined),
    M.exhaustive
  )

export const pair = <L, A, B>(a: O.Option<A>, b: E.Either<L, B>): readonly [A, B] | L | undefined => {
  const both = pipe(
    M.value([a, b]),
    M.when([P.some(P.bind('x')), P.right(P.bind('y'))], ({ x, y }) => [x, y] as const),
    M.when([P._, P.left(P.bind('l'))], ({ l }) => l)
  )
  // @ts-expect-error
  pipe(both, M.exhaustive)
  return pipe(
    both,
    M.when([P.none, P._], () => undefined),
    M.exhaustive
  )
}

export const swap = <A, B>(pair: readonly [A, B]): readonly [B, A] =>
  pipe(
    M.value(pair),
    M.when([P.bind('a'), P.bind('b')], ({ a, b }) => [b, a] as const),
    M.exhaustive
  )

export const nullable = <A>(a: A | null, fallback: A): A => {
  const absent = pipe(
    M.on<A | null>(),
    M.when(null, () => fallback)
  )
  // @ts-expect-error
  pipe(absent, M.exhaustive)
  // @ts-expect-error an A may be undefined
  pipe(absent, M.when(P.defined, zero), M.exhaustive)
  pipe(
    M.on<A | null>(),
    M.when(P.nullish, () => fallback),
    M.when(P.defined, (a): A => a),
    M.exhaustive
  )
  pipe(
    M.on<A | null>(),
    M.when(P.bind('x', P.not(null)), ({ x }): A => x),
    M.when(null, zero),
    M.exhaustive
  )
  pipe(
    absent,
    M.when(P.bind('x'), ({ x }): A => x),
    M.exhaustive
  )
  return pipe(
    absent,
    M.otherwise((a) => a)
  )(a)
}

export const bounded = <A extends object>(a: A | null): A | 0 =>
  pipe(
    M.value(a),
    M.when(null, zero),
    M.when(P.defined, (a) => a),
    M.exhaustive
  )

type Remote<A> =
  | { readonly _tag: 'Loading' }
  | { readonly _tag: 'Failed'; readonly error: string }
  | { readonly _tag: 'Done'; readonly value: A }

export const remote = <A>(remote: Remote<A>): A | string => {
  const settled = pipe(
    M.on<Remote<A>>(),
    M.when({ _tag: 'Done', value: P.bind('a') }, ({ a }) => a),
    M.when({ _tag: 'Failed', error: P.bind('error') }, ({ error }) => error)
  )
  // @ts-expect-error
  pipe(settled, M.exhaustive)
  return pipe(
    M.value(remote),
    M.when({ _tag: 'Loading' }, () => ''),
    M.orElse(settled),
    M.exhaustive
  )
}

export const bare = <A>(a: A | 'none' | { readonly _tag: 'Pending' }): unknown => {
  const known = pipe(M.value(a), M.when('none', zero), M.when({ _tag: 'Pending' }, zero))
  // @ts-expect-error
  pipe(known, M.exhaustive)
  return pipe(known, M.when(P._, zero), M.exhaustive)
}

export const recursive = <A>(tree: Tree<A>): ReadonlyArray<A> =>
  pipe(
    M.value(tree),
    M.when(null, () => []),
    M.when({ left: null, item: P.bind('a'), right: P.bind('r') }, ({ a, r }) => [a, ...recursive(r)]),
    M.when({ left: P.bind('l', {}) }, ({ l }, node) => [...recursive(l), node.item, ...recursive(node.right)]),
    M.exhaustive
  )

type Tree<A> = null | { readonly left: Tree<A>; readonly item: A; readonly right: Tree<A> }

// A pattern that the caller supplies.
export const satisfying = <A, B>(pattern: P.Pattern<A>, other: P.Pattern<B>): ((a: A) => 0) => {
  const known = pipe(M.on<A>(), M.when(pattern, zero))
  // @ts-expect-error
  pipe(known, M.exhaustive)
  // @ts-expect-error
  pipe(known, M.when(other, zero))
  return pipe(known, M.otherwise(zero))
}

// A function that adds a fixed start to any caller's cases.
export const orAbsent = <A, B>(absent: B, cases: PF.PartialFunction<A, B>) =>
  pipe(
    M.on<A>(),
    M.orElse(cases),
    M.otherwise(() => absent)
  ) satisfies (a: A) => B

export const extracted = <A, B>(option: O.Option<A>, extractor: X.Extractor<A, B>): B | undefined =>
  pipe(
    M.value([option]),
    M.when([P.some(extractor(P.bind('b')))], ({ b }) => b),
    M.when([P.or(P.some(), P.none)], () => undefined),
    M.exhaustive
  )

// A larger pattern that holds a generic one is annotated as a pattern too.
export const holds = <A>(pattern: P.Pattern<A>) => {
  const some: P.Pattern<O.Option<A>> = P.some(pattern)
  return pipe(M.on<O.Option<A>>(), M.when(some, zero), M.otherwise(zero))
}

type Field = { kind: 'text'; value: string } | { kind: 'count'; value: number }

// An input that is a type parameter is covered by the tags of its bound.
export const byKind = <A extends Field>(field: A) =>
  pipe(M.value(field), M.tagsOn('kind')({ text: zero, count: zero }), M.exhaustive)

// Where members differ at a key, a predicate gets its type from the tag beside it, or from an annotation.
pipe(
  M.on<Field>(),
  M.when({ kind: 'text', value: (text) => text.trim() === '' }, zero),
  M.when({ value: (value: string | number) => value === 0 }, zero),
  M.otherwise(zero)
)
