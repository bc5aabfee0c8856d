/**
 * The laws of fp-ts's type classes, each as the two sides of an equation. One call checks one instance, with the laws of
 * the classes that it extends. It gives a promise that rejects at the first broken law, so return it or await it:
 *
 *     import * as laws from './support/instanceLaws.js'
 *
 *     const options: laws.Subject = { arbitrary: (values) => fc.oneof(fc.constant(O.none), values.map(O.some)) }
 *     it('is a monad', () => laws.monad(O.Monad, options))
 *
 * Two sides are equal if what `observe` sees of them is deeply equal:
 *
 *     { arbitrary, observe: (task) => task() }                   // a promise is awaited
 *     { arbitrary, observe: (pf, input) => PF.lift(pf)(input) }  // an input is drawn for each sample
 *
 * `monoid`, `eq` and `show` take the same subject, and fill it with `small` numbers.
 */
import fc from 'fast-check'
import { getApplicativeComposition } from 'fp-ts/Applicative'
import * as Const from 'fp-ts/Const'
import * as E from 'fp-ts/Either'
import { constFalse, constTrue, flow, identity } from 'fp-ts/function'
import * as Identity from 'fp-ts/Identity'
import * as IO from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import { not } from 'fp-ts/Predicate'
import * as RA from 'fp-ts/ReadonlyArray'
import { fst, snd, swap } from 'fp-ts/ReadonlyTuple'
import * as T from 'fp-ts/Task'
import { expect } from 'vitest'

export interface Subject {
  /** Values of the type that hold the given values, which are numbers or functions. Include failures and misses. */
  readonly arbitrary: (values: fc.Arbitrary<any>) => fc.Arbitrary<any>
  /** What can be seen of a value, or a promise of that. By default, the value itself. */
  readonly observe?: (value: any, input: any) => unknown
  /** The inputs of `observe`. By default `small`, which the laws from `profunctor` on need. */
  readonly inputs?: fc.Arbitrary<unknown>
}

/** Few enough that keys collide, and that the result of one function is often in the domain of the next. */
export const small: fc.Arbitrary<number> = fc.integer({ min: 0, max: 4 })

/** A function of its first argument alone, since some instances pass an index too. It prints as the one that it wraps. */
const func = (results: fc.Arbitrary<unknown>) =>
  fc.func(results).map((f) => Object.assign((a: unknown) => f(a), { [fc.toStringMethod]: () => fc.stringify(f) }))

/** Each sample is named by its type: `fa` holds numbers, `fab` holds functions, `k` gives an `fa`, and so on. */
const samplesOf = ({ arbitrary, inputs = small }: Subject) => {
  const [fa, f] = [arbitrary(small), func(small)]
  const each = (names: string, one: fc.Arbitrary<unknown>) => names.split(' ').map((name) => [name, one])
  return fc.record(
    Object.fromEntries([
      ...each('a b c', small),
      ...each('f g h i', f),
      ...each('fa fb fc', fa),
      ...each('fab fbc', arbitrary(f)),
      ...each('k l', func(fa)),
      ...each('p q', func(fc.boolean())),
      ...each('toOption toOption2', func(fc.oneof(fc.constant(O.none), small.map(O.some)))),
      ...each('toEither', func(fc.oneof(small.map(E.left), small.map(E.right)))),
      ...each('input', inputs)
    ])
  )
}

/** A third item is the input at which to observe both sides, or `PLAIN` if they are not values of the subject's type. */
type Law = (instance: any, samples: any) => readonly [left: unknown, right: unknown, at?: unknown]
type Laws = Readonly<Record<string, Law>>

const PLAIN = Symbol('plain')

const checker =
  (laws: Laws) =>
  async (instance: object, subject: Subject): Promise<void> => {
    const samples = samplesOf(subject)
    for (const [name, sides] of Object.entries(laws)) {
      const holds = async (sample) => {
        const [left, right, at = sample.input] = sides(instance, sample)
        const observe = at === PLAIN ? identity : (subject.observe ?? identity)
        expect(await observe(left, at), name).toStrictEqual(await observe(right, at))
      }
      await fc.assert(fc.asyncProperty(samples, holds), { seed: 1, includeErrorInReport: true })
    }
  }

const FUNCTOR: Laws = {
  'map keeps identity': (F, { fa }) => [F.map(fa, identity), fa],
  'map keeps composition': (F, { fa, f, g }) => [F.map(F.map(fa, f), g), F.map(fa, flow(f, g))]
}

const compose = (g) => (f) => flow(f, g)

const APPLICATIVE: Laws = {
  ...FUNCTOR,
  'ap keeps identity': (F, { fa }) => [F.ap(F.of(identity), fa), fa],
  'ap keeps composition': (F, { fa, fab, fbc }) => [F.ap(F.ap(F.map(fbc, compose), fab), fa), F.ap(fbc, F.ap(fab, fa))],
  'of keeps application': (F, { a, f }) => [F.ap(F.of(f), F.of(a)), F.of(f(a))],
  'of may change sides': (F, { a, fab }) => [
    F.ap(fab, F.of(a)),
    F.ap(
      F.of((f) => f(a)),
      fab
    )
  ],
  'map agrees with ap': (F, { fa, f }) => [F.map(fa, f), F.ap(F.of(f), fa)]
}

const MONAD: Laws = {
  ...APPLICATIVE,
  'of is a left identity of chain': (F, { a, k }) => [F.chain(F.of(a), k), k(a)],
  'of is a right identity of chain': (F, { fa }) => [F.chain(fa, F.of), fa],
  'chain is associative': (F, { fa, k, l }) => [F.chain(F.chain(fa, k), l), F.chain(fa, (a) => F.chain(k(a), l))],
  'ap agrees with chain': (F, { fa, fab }) => [F.ap(fab, fa), F.chain(fab, (f) => F.map(fa, f))]
}

const MONAD_THROW: Laws = {
  ...MONAD,
  'throwError ends a chain': (F, { a, k }) => [F.chain(F.throwError(a), k), F.throwError(a)]
}

const MONAD_TASK: Laws = {
  ...MONAD,
  'fromTask keeps of': (F, { a }) => [F.fromTask(T.of(a)), F.of(a)],
  'fromTask keeps chain': (F, { a, f }) => [
    F.fromTask(T.flatMap(T.of(a), (x) => T.of(f(x)))),
    F.chain(F.fromTask(T.of(a)), (x) => F.fromTask(T.of(f(x))))
  ],
  'fromIO agrees with fromTask': (F, { a }) => [F.fromIO(IO.of(a)), F.fromTask(T.fromIO(IO.of(a)))]
}

/** fp-ts states no laws for it. These need the methods of `MonadThrow` too. */
const FROM_EITHER: Laws = {
  'fromEither of a right is of': (F, { a }) => [F.fromEither(E.right(a)), F.of(a)],
  'fromEither of a left is throwError': (F, { a }) => [F.fromEither(E.left(a)), F.throwError(a)]
}

const or = (F, first, second) => F.alt(first, () => second)

const ALT: Laws = {
  ...FUNCTOR,
  'alt is associative': (F, { fa, fb, fc }) => [or(F, or(F, fa, fb), fc), or(F, fa, or(F, fb, fc))],
  'map distributes over alt': (F, { fa, fb, f }) => [F.map(or(F, fa, fb), f), or(F, F.map(fa, f), F.map(fb, f))]
}

const ALTERNATIVE: Laws = {
  ...APPLICATIVE,
  ...ALT,
  'zero is a left identity of alt': (F, { fa }) => [or(F, F.zero(), fa), fa],
  'zero is a right identity of alt': (F, { fa }) => [or(F, fa, F.zero()), fa],
  'zero annihilates ap': (F, { fa }) => [F.ap(F.zero(), fa), F.zero()],
  'ap distributes over alt': (F, { fa, fab, fbc }) => [F.ap(or(F, fab, fbc), fa), or(F, F.ap(fab, fa), F.ap(fbc, fa))]
}

/** One law for each half of a `Separated`. */
const halves = (name: string, sides: (instance: any, samples: any) => readonly [any, any]): Laws => {
  const half =
    (side: string): Law =>
    (F, samples) => {
      const [left, right] = sides(F, samples)
      return [left[side], right[side]]
    }
  return { [`${name}, on the left`]: half('left'), [`${name}, on the right`]: half('right') }
}

const FILTERABLE: Laws = {
  ...FUNCTOR,
  'filterMap agrees with map': (F, { fa, f }) => [F.filterMap(fa, flow(f, O.some)), F.map(fa, f)],
  'filterMap keeps composition': (F, { fa, toOption: f, toOption2: g }) => [
    F.filterMap(F.filterMap(fa, f), g),
    F.filterMap(
      fa,
      flow(
        f,
        O.flatMap((b) => g(b))
      )
    )
  ],
  'filter agrees with filterMap': (F, { fa, p }) => [F.filter(fa, p), F.filterMap(fa, O.fromPredicate(p))],
  'filter keeps what passes': (F, { fa }) => [F.filter(fa, constTrue), fa],
  'filter leaves no trace of what fails': (F, { fa, f }) => [
    F.filter(F.map(fa, f), constFalse),
    F.filter(fa, constFalse)
  ],
  'filters join by and': (F, { fa, p, q }) => [F.filter(F.filter(fa, p), q), F.filter(fa, (a) => p(a) && q(a))],
  'compact agrees with filterMap': (F, { fa, toOption: f }) => [F.compact(F.map(fa, f)), F.filterMap(fa, f)],
  ...halves('partition agrees with filter', (F, { fa, p }) => [
    F.partition(fa, p),
    { left: F.filter(fa, not(p)), right: F.filter(fa, p) }
  ]),
  ...halves('partitionMap agrees with filterMap', (F, { fa, toEither: f }) => [
    F.partitionMap(fa, f),
    { left: F.filterMap(fa, flow(f, O.getLeft)), right: F.filterMap(fa, flow(f, O.getRight)) }
  ]),
  ...halves('separate agrees with partitionMap', (F, { fa, toEither: f }) => [
    F.separate(F.map(fa, f)),
    F.partitionMap(fa, f)
  ])
}

const toArray = (F, fa) => F.foldMap(RA.getMonoid())(fa, RA.of)

const FOLDABLE: Laws = {
  'reduce agrees with foldMap': (F, { fa }) => [F.reduce(fa, [], (as, a) => [...as, a]), toArray(F, fa), PLAIN],
  'reduceRight agrees with foldMap': (F, { fa }) => [
    F.reduceRight(fa, [], (a, as) => [a, ...as]),
    toArray(F, fa),
    PLAIN
  ]
}

const EitherOfOption = getApplicativeComposition(E.Applicative, O.Applicative)

/** These compare values inside other functors, so the type must be plain data. */
const TRAVERSABLE: Laws = {
  ...FUNCTOR,
  ...FOLDABLE,
  'traverse agrees with map': (F, { fa, f }) => [F.traverse(Identity.Applicative)(fa, f), F.map(fa, f)],
  'traverse agrees with foldMap': (F, { fa }) => [
    F.traverse(Const.getApplicative(RA.getMonoid()))(fa, RA.of),
    toArray(F, fa),
    PLAIN
  ],
  'traverse keeps composition': (F, { fa, toEither: f, toOption: g }) => [
    F.traverse(EitherOfOption)(fa, flow(f, E.map(g))),
    E.map((fb) => F.traverse(O.Applicative)(fb, g))(F.traverse(E.Applicative)(fa, f)),
    PLAIN
  ],
  'traverse is natural': (F, { fa, toEither: f }) => [
    O.fromEither(F.traverse(E.Applicative)(fa, f)),
    F.traverse(O.Applicative)(fa, flow(f, O.fromEither)),
    PLAIN
  ],
  'sequence agrees with traverse': (F, { fa, toOption: f }) => [
    F.sequence(O.Applicative)(F.map(fa, f)),
    F.traverse(O.Applicative)(fa, f),
    PLAIN
  ]
}

const PROFUNCTOR: Laws = {
  ...FUNCTOR,
  'promap keeps identity': (F, { fa }) => [F.promap(fa, identity, identity), fa],
  'promap keeps composition': (F, { fa, f, g, h, i }) => [
    F.promap(F.promap(fa, f, g), h, i),
    F.promap(fa, flow(h, f), flow(g, i))
  ],
  'map agrees with promap': (F, { fa, f }) => [F.map(fa, f), F.promap(fa, identity, f)]
}

const CATEGORY: Laws = {
  'id is a left identity of compose': (F, { fa }) => [F.compose(F.id(), fa), fa],
  'id is a right identity of compose': (F, { fa }) => [F.compose(fa, F.id()), fa],
  'compose is associative': (F, { fa, fb, fc }) => [F.compose(F.compose(fa, fb), fc), F.compose(fa, F.compose(fb, fc))]
}

const contramap = (F, pab, f) => F.promap(pab, f, identity)
const onSecond =
  (f) =>
  ([a, b]) => [a, f(b)]
const nestPairRight = ([[a, b], c]) => [a, [b, c]]
const nestPairLeft = ([a, [b, c]]) => [[a, b], c]

const STRONG: Laws = {
  ...PROFUNCTOR,
  'first runs on the first': (F, { fa, a, b }) => [F.map(F.first(fa), fst), contramap(F, fa, fst), [a, b]],
  'second runs on the second': (F, { fa, a, b }) => [F.map(F.second(fa), snd), contramap(F, fa, snd), [a, b]],
  'second mirrors first': (F, { fa, a, b }) => [F.second(fa), F.promap(F.first(fa), swap, swap), [a, b]],
  'first passes the second on': (F, { fa, f, a, b }) => [
    contramap(F, F.first(fa), onSecond(f)),
    F.map(F.first(fa), onSecond(f)),
    [a, b]
  ],
  'first is associative': (F, { fa, a, b, c }) => [
    F.first(F.first(fa)),
    F.promap(F.first(fa), nestPairRight, nestPairLeft),
    [[a, b], c]
  ]
}

const nestEitherRight = E.match(E.match(E.left, flow(E.left, E.right)), flow(E.right, E.right))
const nestEitherLeft = E.match(flow(E.left, E.left), E.match(flow(E.right, E.left), E.right))

const CHOICE: Laws = {
  ...PROFUNCTOR,
  'left runs on a left': (F, { fa }) => [contramap(F, F.left(fa), E.left), F.map(fa, E.left)],
  'right runs on a right': (F, { fa }) => [contramap(F, F.right(fa), E.right), F.map(fa, E.right)],
  'right mirrors left': (F, { fa, a, toEither }) => [F.right(fa), F.promap(F.left(fa), E.swap, E.swap), toEither(a)],
  'left passes a right on': (F, { fa, f, a, toEither }) => [
    contramap(F, F.left(fa), E.map(f)),
    F.map(F.left(fa), E.map(f)),
    toEither(a)
  ],
  'left is associative': (F, { fa, a, toEither }) => [
    F.left(F.left(fa)),
    F.promap(F.left(fa), nestEitherRight, nestEitherLeft),
    E.mapLeft(toEither)(toEither(a))
  ]
}

const MONOID: Laws = {
  'concat is associative': (M, { fa, fb, fc }) => [M.concat(M.concat(fa, fb), fc), M.concat(fa, M.concat(fb, fc))],
  'empty is a left identity of concat': (M, { fa }) => [M.concat(M.empty, fa), fa],
  'empty is a right identity of concat': (M, { fa }) => [M.concat(fa, M.empty), fa]
}

const implies = (premise: boolean, conclusion: boolean) => [premise && conclusion, premise, PLAIN] as const

const EQ: Laws = {
  'equals is reflexive': ({ equals }, { fa }) => [equals(fa, fa), true, PLAIN],
  'equals is symmetric': ({ equals }, { fa, fb }) => [equals(fa, fb), equals(fb, fa), PLAIN],
  'equals is transitive': ({ equals }, { fa, fb, fc }) => implies(equals(fa, fb) && equals(fb, fc), equals(fa, fc)),
  'equal values look alike': ({ equals }, { fa, fb }) => [equals(fa, fb) ? fb : fa, fa]
}

/** fp-ts asks nothing of a `Show` but that it be a function to strings. */
const SHOW: Laws = {
  'show gives a string': ({ show }, { fa }) => [typeof show(fa), 'string', PLAIN],
  'show gives the same each time': ({ show }, { fa }) => [show(fa), show(fa), PLAIN]
}

export const functor = checker(FUNCTOR)
export const applicative = checker(APPLICATIVE)
export const monad = checker(MONAD)
export const monadThrow = checker(MONAD_THROW)
export const monadTask = checker(MONAD_TASK)
export const fromEither = checker(FROM_EITHER)
export const alt = checker(ALT)
export const alternative = checker(ALTERNATIVE)
export const filterable = checker(FILTERABLE)
export const foldable = checker(FOLDABLE)
export const traversable = checker(TRAVERSABLE)
export const profunctor = checker(PROFUNCTOR)
export const category = checker(CATEGORY)
export const strong = checker(STRONG)
export const choice = checker(CHOICE)
export const monoid = checker(MONOID)
export const eq = checker(EQ)
export const show = checker(SHOW)
