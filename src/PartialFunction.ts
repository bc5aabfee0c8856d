/**
 * Functions that are defined for only some inputs. Every match from `M.on` is one.
 *
 * Each way of running one tests the domain and computes the result in a single pass. No chain of combinators is too
 * long for the stack, and what user code throws is never taken for a miss.
 *
 * Two partial functions are equal if they `lift` to the same function. By that equality the instances obey their laws:
 *
 * - `Functor`, `Applicative`, `Monad`, `Filterable`: those of a `Reader` of an `Option`.
 * - `Alt`, `Alternative`, `getMonoid`: `orElse` is associative, `empty` is its identity, and `map` and `ap`
 *   distribute over it.
 * - `Profunctor`, `Category`, `Strong`, `Choice`: those of functions, with `andThen` for composition.
 *
 * `andThen` and `flatMap` do not distribute over `orElse`: once a case has matched, no later one is tried. There is no
 * `Eq`, `Foldable` or `Traversable`, since a domain cannot be listed.
 *
 * The methods `chain`, `alt`, `zero` and `compose` go by the names `flatMap`, `orElse`, `empty` and `andThen`.
 *
 * @since 0.1.0
 */
import type { Alt2 } from 'fp-ts/Alt'
import type { Alternative2 } from 'fp-ts/Alternative'
import type { Applicative2 } from 'fp-ts/Applicative'
import { type Apply2, apS as apSWith } from 'fp-ts/Apply'
import type { Category2 } from 'fp-ts/Category'
import { bind as bindWith } from 'fp-ts/Chain'
import type { Choice2 } from 'fp-ts/Choice'
import * as E from 'fp-ts/Either'
import type { Filterable2 } from 'fp-ts/Filterable'
import { flow, identity, pipe } from 'fp-ts/function'
import { bindTo as bindToWith, type Functor2, let as letWith } from 'fp-ts/Functor'
import type { Monad2 } from 'fp-ts/Monad'
import type { Monoid } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import { not, type Predicate } from 'fp-ts/Predicate'
import type { Profunctor2 } from 'fp-ts/Profunctor'
import type { Refinement } from 'fp-ts/Refinement'
import { type Separated, separated } from 'fp-ts/Separated'
import type { Strong2 } from 'fp-ts/Strong'
import { checkFunction } from './internal/base/arguments.js'
import { type Explanation, explain as explainBody } from './internal/pattern/explain.js'
import { method } from './internal/pattern/extractor.js'
import { ANY } from './internal/pattern/nodes.js'
import { type Body, bodyOf, EMPTY, type Goal, seal, single } from './internal/runtime/body.js'
import { type Callback, MISS, miss } from './internal/runtime/case.js'
import { throwMatchError } from './internal/runtime/misses.js'
import { lifted } from './internal/runtime/outcome.js'
import { call, done, type Move, stage } from './internal/runtime/stages.js'
import type { InferenceSite } from './internal/types/context.js'
import type { PartialFunction } from './internal/types/partialFunction.js'

// The engine passes values as `unknown`. Each cast below gives one back the type that the signature beside it states.

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { Explanation, PartialFunction }

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

const ofOneCase = (pattern: unknown, handler: (a: never) => unknown, mayDecline: boolean): never =>
  seal(single(pattern, handler as Callback, mayDecline))

/**
 * Defined nowhere: the identity of `orElse`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const empty: PartialFunction<unknown, never> = /*#__PURE__*/ seal(EMPTY)

/**
 * Defined where `f` gives `some`. The inverse of `lift`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const inverse = PF.unlift((n: number) => (n === 0 ? O.none : O.some(1 / n)))
 *
 * assert.strictEqual(PF.isDefinedAt(inverse)(0), false)
 *
 * @category constructors
 * @since 0.1.0
 */
export const unlift = <A, B>(f: (a: A) => O.Option<B>): PartialFunction<A, B> => ofOneCase(ANY, f, true)

/**
 * Defined everywhere.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * assert.strictEqual(PF.apply(PF.fromFunction(Math.abs))(-1), 1)
 *
 * @category constructors
 * @since 0.1.0
 */
export const fromFunction = <A, B>(f: (a: A) => B): PartialFunction<A, B> => ofOneCase(ANY, f, false)

/**
 * Defined everywhere, with the same result.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * assert.strictEqual(PF.apply(PF.of(1))('anything'), 1)
 *
 * @category constructors
 * @since 0.2.0
 */
export const of = <B>(b: B): PartialFunction<unknown, B> => fromFunction(() => b)

/**
 * Defined everywhere, and returns its input: the identity of `andThen`.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * assert.strictEqual(PF.apply(PF.id<number>())(1), 1)
 *
 * @category constructors
 * @since 0.2.0
 */
export const id = <A>(): PartialFunction<A, A> => fromFunction(identity)

/**
 * Defined where the predicate holds, and there it returns its input.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const even = PF.fromPredicate((n: number) => n % 2 === 0)
 *
 * assert.deepStrictEqual(PF.collect(even)([1, 2, 3, 4]), [2, 4])
 *
 * @category constructors
 * @since 0.1.0
 */
export const fromPredicate: {
  <A, B extends A>(refinement: Refinement<A, B>): PartialFunction<A, B>
  <A>(predicate: Predicate<A>): PartialFunction<A, A>
} = <A>(predicate: Predicate<A>): PartialFunction<A, A> =>
  ofOneCase(checkFunction('A predicate', predicate), identity, false)

/**
 * Defined at the keys of the map, which compares them its own way. The map is not copied.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * assert.strictEqual(PF.apply(PF.fromMap(new Map([[44, 'uk']])))(44), 'uk')
 *
 * @category constructors
 * @since 0.1.0
 */
export const fromMap = <K, A>(map: ReadonlyMap<K, A>): PartialFunction<K, A> => {
  const isKeyOfMap = (key: K) => map.has(key)
  return ofOneCase(isKeyOfMap, (key: K) => map.get(key), false)
}

/**
 * Defined at the own keys of the record. The record is not copied.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(PF.isDefinedAt(codes)('toString'), false)
 *
 * @category constructors
 * @since 0.1.0
 */
export const fromRecord = <A>(record: Readonly<Record<string, A>>): PartialFunction<string, A> => {
  const isKeyOfRecord = (key: string) => Object.hasOwn(record, key)
  return ofOneCase(isKeyOfRecord, (key: string) => record[key], false)
}

/**
 * Defined where an extractor, a prism or an optional finds a focus, which is the result.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const settings = PF.fromExtractor(X.regex(/(\w+)=(\w+)/))
 *
 * assert.deepStrictEqual(PF.collect(settings)(['a=1', '# note']), [['a', '1']])
 *
 * @category constructors
 * @since 0.3.0
 */
export const fromExtractor = <A, B>(extractor: { readonly getOption: (a: A) => O.Option<B> }): PartialFunction<A, B> =>
  unlift(method('PF.fromExtractor', extractor, 'getOption'))

/**
 * Puts off making a partial function until it is first run, so that it can refer to itself. `make` runs once.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const odd: PF.PartialFunction<number, number> = pipe(
 *   PF.fromPredicate((n: number) => n % 2 === 1),
 *   PF.orElse(pipe(PF.lazy(() => odd), PF.contramap((n: number) => n / 2)))
 * )
 *
 * assert.strictEqual(PF.apply(odd)(24), 3)
 *
 * @category constructors
 * @since 0.1.0
 */
export const lazy = <A, B>(make: () => PartialFunction<A, B>): PartialFunction<A, B> => {
  checkFunction('The argument of PF.lazy', make)
  let body: Body | undefined
  return seal(stage((input, goal) => call((body ??= bodyOf(make())), input, goal)))
}

// -------------------------------------------------------------------------------------
// destructors
// -------------------------------------------------------------------------------------

/**
 * The total function that gives `some` result, or `none` outside the domain.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(PF.lift(codes)('uk'), O.some(44))
 *
 * @category destructors
 * @since 0.1.0
 */
export const lift = <A, B>(pf: PartialFunction<A, B>): ((a: A) => O.Option<B>) =>
  lifted(bodyOf(pf)) as (a: A) => O.Option<B>

/**
 * Tests the domain. Patterns and guards run, but a handler runs only if its result decides the answer.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const even = PF.fromPredicate((n: number) => n % 2 === 0)
 *
 * assert.strictEqual(PF.isDefinedAt(even)(3), false)
 *
 * @category destructors
 * @since 0.1.0
 */
export const isDefinedAt = <A>(pf: PartialFunction<A, unknown>): Predicate<A> => {
  const runner = bodyOf(pf).runner('domain')
  return (a) => runner.run(a, miss) !== MISS
}

/**
 * Says why each case missed, up to the one that applies. It runs what `isDefinedAt` runs, and its answer holds nothing
 * of the input. The words are for people to read, and may change between releases.
 *
 * A `path` goes into objects, arrays, case classes, `P.every` and `P.lazy`, and ends at alternatives, an extractor or
 * any other collection. After `contramap` or `andThen` it starts from the value that the case was given. A pattern that
 * you build from the input, as in `flatMap`, is shown like any other.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as PF from 'unapply-ts/PartialFunction'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const adults = pipe(M.on<{ age: number }>(), M.when({ age: P.gte(18) }, () => 'welcome'))
 *
 * assert.deepStrictEqual(PF.explain(adults)({ age: 7 }), [
 *   { pattern: '{ age: P.gte(18) }', path: ['age'], expected: 'a number of at least 18' }
 * ])
 *
 * @category destructors
 * @since 0.2.0
 */
export const explain = <A>(pf: PartialFunction<A, unknown>): ((a: A) => ReadonlyArray<Explanation>) => {
  const body = bodyOf(pf)
  return (a) => explainBody(body, a)
}

/**
 * The total function that hands an input outside the domain to `onMiss`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(pipe(codes, PF.applyOrElse((name) => `no ${name}`))('xx'), 'no xx')
 *
 * @category destructors
 * @since 0.1.0
 */
export const applyOrElse =
  <A, C>(onMiss: (a: A) => C) =>
  // The union lets `pipe` infer `A`, and a direct call keep the input of `pf` where `onMiss` takes anything.
  <B, A2 extends A = A>(pf: PartialFunction<A2, B> | PartialFunction<A, B>): ((a: A2) => B | C) =>
    bodyOf(pf).finish(checkFunction('A fallback', onMiss) as Callback) as (a: A2) => B | C

/**
 * The function that throws a `MatchError` outside the domain.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.throws(() => PF.apply(codes)('xx'), { name: 'MatchError' })
 *
 * @category destructors
 * @since 0.1.0
 */
export const apply = <A, B>(pf: PartialFunction<A, B>): ((a: A) => B) => applyOrElse<A, never>(throwMatchError)(pf)

/**
 * The function that hands the result, if there is one, to `action`, and says whether there was.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const seen: Array<number> = []
 * const note = pipe(PF.fromRecord({ uk: 44 }), PF.runWith((code) => seen.push(code)))
 *
 * assert.deepStrictEqual([note('uk'), note('xx'), seen], [true, false, [44]])
 *
 * @category destructors
 * @since 0.1.0
 */
export const runWith =
  <B>(action: (b: B) => unknown) =>
  <A>(pf: PartialFunction<A, B>): ((a: A) => boolean) => {
    checkFunction('The argument of PF.runWith', action)
    const runner = bodyOf(pf).runner('result')
    return (a) => {
      const outcome = runner.run(a, miss)
      if (outcome !== MISS) action(outcome as B)
      return outcome !== MISS
    }
  }

/**
 * The results for those items of an array, or of any other iterable, that lie in the domain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(pipe(['fr', 'xx', 'uk'], PF.collect(codes)), [33, 44])
 *
 * @category destructors
 * @since 0.1.0
 */
export const collect = <A, B>(pf: PartialFunction<A, B>): ((items: Iterable<A>) => ReadonlyArray<B>) => {
  const runner = bodyOf(pf).runner('result')
  return (items) => {
    const results: Array<B> = []
    for (const item of items) {
      const outcome = runner.run(item, miss)
      // The `typeof` is only for speed: V8 makes a call to compare values of mixed types.
      if (typeof outcome !== 'symbol' || outcome !== MISS) results.push(outcome as B)
    }
    return results
  }
}

/**
 * The result for the first item that lies in the domain. Later items are not read.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(pipe(['xx', 'fr', 'uk'], PF.collectFirst(codes)), O.some(33))
 *
 * @category destructors
 * @since 0.1.0
 */
export const collectFirst = <A, B>(pf: PartialFunction<A, B>): ((items: Iterable<A>) => O.Option<B>) => {
  const attempt = lift(pf)
  return (items) => {
    for (const item of items) {
      const result = attempt(item)
      if (O.isSome(result)) return result
    }
    return O.none
  }
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/** A combinator that puts a stage around a partial function. Around the empty one there is nothing to do. */
const wrap =
  (start: (body: Body, input: unknown, goal: Goal) => Move) =>
  (pf: unknown): never => {
    const body = bodyOf(pf)
    return seal(body === EMPTY ? body : stage((input, goal) => start(body, input, goal)))
  }

/**
 * Falls back on `that` outside the domain. Joining takes constant time, and joined matches compile as one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(pipe(codes, PF.orElse(PF.fromRecord({ de: 49 })), PF.apply)('de'), 49)
 *
 * @category combinators
 * @since 0.1.0
 */
export const orElse =
  <A2, B2, Gate = 0>(that: PartialFunction<A2, B2>) =>
  <A, B>(
    pf: PartialFunction<A, B> | InferenceSite<Gate, PartialFunction<A2, unknown>>
  ): PartialFunction<A & A2, B | B2> => {
    const [body, fallback] = [bodyOf(pf), bodyOf(that)]
    return seal(body === EMPTY ? fallback : fallback === EMPTY ? body : body.join(fallback))
  }

/**
 * Transforms the result and keeps the domain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(pipe(codes, PF.map((code) => `+${code}`), PF.apply)('uk'), '+44')
 *
 * @category combinators
 * @since 0.1.0
 */
export const map = <B, C>(f: (b: B) => C): (<A>(pf: PartialFunction<A, B>) => PartialFunction<A, C>) => {
  checkFunction('The argument of PF.map', f)
  return wrap((body, input, goal) => call(body, input, goal, goal === 'result' ? (b) => done(f(b as B)) : undefined))
}

/**
 * Transforms the input first.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(pipe(codes, PF.contramap((name: string) => name.toLowerCase()), PF.apply)('UK'), 44)
 *
 * @category combinators
 * @since 0.1.0
 */
export const contramap = <Z, A>(f: (z: Z) => A): (<B>(pf: PartialFunction<A, B>) => PartialFunction<Z, B>) => {
  checkFunction('The argument of PF.contramap', f)
  return wrap((body, input, goal) => call(body, f(input as Z), goal))
}

/**
 * Transforms the input by `f`, and the result by `g`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const prefix = pipe(codes, PF.promap((name: string) => name.toLowerCase(), (code) => `+${code}`))
 *
 * assert.strictEqual(PF.apply(prefix)('UK'), '+44')
 *
 * @category combinators
 * @since 0.2.0
 */
export const promap = <A, B, Z, C>(
  f: (z: Z) => A,
  g: (b: B) => C
): ((pf: PartialFunction<A, B>) => PartialFunction<Z, C>) => {
  checkFunction('The first argument of PF.promap', f)
  checkFunction('The second argument of PF.promap', g)
  return (pf) => pipe(pf, contramap(f), map(g))
}

/**
 * Runs `next` on the result, and is defined only where both are. If `next` misses, no later case of the first is tried.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * const even = PF.fromPredicate((n: number) => n % 2 === 0)
 *
 * assert.deepStrictEqual(pipe(codes, PF.andThen(even), PF.lift)('fr'), O.none)
 *
 * @category combinators
 * @since 0.1.0
 */
export const andThen = <B, C>(
  next: PartialFunction<B, C>
): (<A>(pf: PartialFunction<A, B>) => PartialFunction<A, C>) => {
  const sequel = bodyOf(next)
  return wrap((body, input, goal) => call(body, input, 'result', (b) => call(sequel, b, goal)))
}

/**
 * Chooses by the result another partial function, which runs on the original input.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * const label = pipe(codes, PF.flatMap((code) => PF.fromFunction((name: string) => `${name}: ${code}`)))
 *
 * assert.strictEqual(PF.apply(label)('uk'), 'uk: 44')
 *
 * @category combinators
 * @since 0.1.0
 */
export const flatMap = <B, A2, C, Gate = 0>(
  f: (b: B) => PartialFunction<A2, C>
): (<A>(
  pf: PartialFunction<A, B> | InferenceSite<Gate, PartialFunction<A2, unknown>>
) => PartialFunction<A & A2, C>) => {
  checkFunction('The argument of PF.flatMap', f)
  return wrap((body, input, goal) => call(body, input, 'result', (b) => call(bodyOf(f(b as B)), input, goal)))
}

/**
 * Runs both on the same input, and applies the result of the first to that of `that`. It is defined where both are, and
 * neither result is computed to find that out.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const labels = PF.fromFunction((name: string) => (code: number) => `${name}: ${code}`)
 *
 * assert.deepStrictEqual(pipe(labels, PF.ap(codes), PF.collect)(['uk', 'xx']), ['uk: 44'])
 *
 * @category combinators
 * @since 0.2.0
 */
export const ap = <A2, B, Gate = 0>(
  that: PartialFunction<A2, B>
): (<A, C>(
  pf: PartialFunction<A, (b: B) => C> | InferenceSite<Gate, PartialFunction<A2, unknown>>
) => PartialFunction<A & A2, C>) => {
  const argument = bodyOf(that)
  const applyTo = (f: unknown) => (b: unknown) =>
    done(checkFunction('The result that PF.ap applies', f as (b: B) => unknown)(b as B))
  // Not by `flatMap`, which needs the first result even to test the domain.
  return wrap((body, input, goal) =>
    call(body, input, goal, (f) => call(argument, input, goal, goal === 'result' ? applyTo(f) : undefined))
  )
}

/**
 * Transforms the result, and is defined only where `f` gives `some`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * const halves = pipe(codes, PF.filterMap((code) => (code % 2 === 0 ? O.some(code / 2) : O.none)))
 *
 * assert.deepStrictEqual(pipe(['fr', 'uk'], PF.collect(halves)), [22])
 *
 * @category combinators
 * @since 0.1.0
 */
export const filterMap = <B, C>(f: (b: B) => O.Option<C>): (<A>(pf: PartialFunction<A, B>) => PartialFunction<A, C>) =>
  andThen(unlift(checkFunction('The argument of PF.filterMap', f)))

/**
 * Is defined only where the result passes the test.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.strictEqual(pipe(codes, PF.filter((code) => code > 40), PF.isDefinedAt)('fr'), false)
 *
 * @category combinators
 * @since 0.1.0
 */
export const filter: {
  <B, C extends B>(refinement: Refinement<B, C>): <A>(pf: PartialFunction<A, B>) => PartialFunction<A, C>
  <B>(predicate: Predicate<B>): <A, C extends B>(pf: PartialFunction<A, C>) => PartialFunction<A, C>
} = (predicate: Predicate<never>) => andThen(fromPredicate(predicate)) as never

/**
 * Is defined only where the result is `some`, and unwraps it.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.compact(PF.fromRecord({ uk: O.some(44), aq: O.none }))
 *
 * assert.deepStrictEqual(PF.collect(codes)(['uk', 'aq']), [44])
 *
 * @category combinators
 * @since 0.2.0
 */
export const compact = <A, B>(pf: PartialFunction<A, O.Option<B>>): PartialFunction<A, B> =>
  pipe(pf, filterMap(identity))

/**
 * Splits the domain in two: `right` is defined where the result passes the test, and `left` where it does not.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const { left, right } = pipe(codes, PF.partition((code) => code > 40))
 *
 * assert.deepStrictEqual([PF.collect(left)(['uk', 'fr']), PF.collect(right)(['uk', 'fr'])], [[33], [44]])
 *
 * @category combinators
 * @since 0.2.0
 */
export const partition: {
  <B, C extends B>(
    refinement: Refinement<B, C>
  ): <A>(pf: PartialFunction<A, B>) => Separated<PartialFunction<A, B>, PartialFunction<A, C>>
  <B>(
    predicate: Predicate<B>
  ): <A, C extends B>(pf: PartialFunction<A, C>) => Separated<PartialFunction<A, C>, PartialFunction<A, C>>
} = <B>(predicate: Predicate<B>) => {
  checkFunction('The argument of PF.partition', predicate)
  return <A, C extends B>(pf: PartialFunction<A, C>) => separated(filter(not(predicate))(pf), filter(predicate)(pf))
}

/**
 * Splits the domain in two, by the side of the `Either` that `f` makes of the result.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'fp-ts/Either'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const { left } = pipe(codes, PF.partitionMap((code) => (code > 40 ? E.right(code) : E.left(`+${code}`))))
 *
 * assert.deepStrictEqual(PF.collect(left)(['uk', 'fr']), ['+33'])
 *
 * @category combinators
 * @since 0.2.0
 */
export const partitionMap = <B, C, D>(
  f: (b: B) => E.Either<C, D>
): (<A>(pf: PartialFunction<A, B>) => Separated<PartialFunction<A, C>, PartialFunction<A, D>>) => {
  checkFunction('The argument of PF.partitionMap', f)
  return (pf) => separated(pipe(pf, filterMap(flow(f, O.getLeft))), pipe(pf, filterMap(flow(f, O.getRight))))
}

/**
 * Splits the domain in two, by the side of the result.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const { right } = PF.separate(PF.fromRecord({ uk: E.right(44), aq: E.left('no code') }))
 *
 * assert.deepStrictEqual(PF.collect(right)(['uk', 'aq']), [44])
 *
 * @category combinators
 * @since 0.2.0
 */
export const separate = <A, B, C>(
  pf: PartialFunction<A, E.Either<B, C>>
): Separated<PartialFunction<A, B>, PartialFunction<A, C>> => pipe(pf, partitionMap(identity))

/** Runs a partial function on one side of a pair. */
const onSide = (side: 0 | 1) =>
  wrap((body, input, goal) => {
    const pair = input as ReadonlyArray<unknown>
    return call(body, pair[side], goal, (result) => done(side === 0 ? [result, pair[1]] : [pair[0], result]))
  })

/**
 * Runs on the first of a pair, and passes the second on.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(PF.apply(PF.first(codes))(['uk', 'London']), [44, 'London'])
 *
 * @category combinators
 * @since 0.2.0
 */
export const first = <A, B, C>(pf: PartialFunction<A, B>): PartialFunction<readonly [A, C], [B, C]> => onSide(0)(pf)

/**
 * Runs on the second of a pair, and passes the first on.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 *
 * assert.deepStrictEqual(PF.apply(PF.second(codes))(['London', 'uk']), ['London', 44])
 *
 * @category combinators
 * @since 0.2.0
 */
export const second = <A, B, C>(pf: PartialFunction<B, C>): PartialFunction<readonly [A, B], [A, C]> => onSide(1)(pf)

/** Runs one partial function on a left and another on a right, and keeps the side. */
const onEither = <A, B, C, D>(
  onLeft: PartialFunction<A, B>,
  onRight: PartialFunction<C, D>
): PartialFunction<E.Either<A, C>, E.Either<B, D>> =>
  pipe(
    unlift<E.Either<A, C>, A>(O.getLeft),
    andThen(onLeft),
    map(E.left<B, D>),
    orElse(pipe(unlift<E.Either<A, C>, C>(O.getRight), andThen(onRight), map(E.right<B, D>)))
  )

/**
 * Runs on the value of a `Left`. It is defined for every `Right`, which it passes on.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.left(PF.fromRecord({ uk: 44 }))
 *
 * assert.deepStrictEqual(PF.collect(codes)([E.left('uk'), E.left('xx'), E.right(1)]), [E.left(44), E.right(1)])
 *
 * @category combinators
 * @since 0.2.0
 */
export const left = <A, B, C>(pf: PartialFunction<A, B>): PartialFunction<E.Either<A, C>, E.Either<B, C>> =>
  onEither(pf, id<C>())

/**
 * Runs on the value of a `Right`. It is defined for every `Left`, which it passes on.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.right(PF.fromRecord({ uk: 44 }))
 *
 * assert.deepStrictEqual(PF.collect(codes)([E.right('uk'), E.right('xx'), E.left(1)]), [E.right(44), E.left(1)])
 *
 * @category combinators
 * @since 0.2.0
 */
export const right = <A, B, C>(pf: PartialFunction<B, C>): PartialFunction<E.Either<A, B>, E.Either<A, C>> =>
  onEither(id<A>(), pf)

// -------------------------------------------------------------------------------------
// instances
// -------------------------------------------------------------------------------------

/**
 * The name under which fp-ts knows the type.
 *
 * @category instances
 * @since 0.1.0
 */
export const URI = 'unapply-ts/PartialFunction'

/**
 * The type of that name.
 *
 * @category instances
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: PartialFunction<E, A>
  }
}

const _map: Functor2<URI>['map'] = (fa, f) => pipe(fa, map(f))

const _ap: Applicative2<URI>['ap'] = (fab, fa) => pipe(fab, ap(fa))

const _alt: Alt2<URI>['alt'] = (fa, that) => pipe(fa, orElse(lazy(that)))

const _promap: Profunctor2<URI>['promap'] = (pf, f, g) => pipe(pf, promap(f, g))

/**
 * `map` keeps the domain.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor2<URI> = { URI, map: _map }

/**
 * For `sequenceS` and `sequenceT`. It runs partial functions on one input, and is defined where all of them are.
 *
 * @category instances
 * @since 0.3.0
 */
export const Apply: Apply2<URI> = { URI, map: _map, ap: _ap }

/**
 * `of` is defined everywhere, and `ap` where both of its arguments are.
 *
 * @category instances
 * @since 0.1.0
 */
export const Applicative: Applicative2<URI> = { URI, map: _map, of, ap: _ap }

/**
 * `chain` is `flatMap`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Monad: Monad2<URI> = { URI, map: _map, of, ap: _ap, chain: (fa, f) => pipe(fa, flatMap(f)) }

/**
 * `alt` is `orElse` of a partial function that is made at the first miss.
 *
 * @category instances
 * @since 0.1.0
 */
export const Alt: Alt2<URI> = { URI, map: _map, alt: _alt }

/**
 * `zero` is `empty`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Alternative: Alternative2<URI> = { URI, map: _map, of, ap: _ap, alt: _alt, zero: () => empty }

/**
 * Filtering tests the result, and narrows the domain.
 *
 * @category instances
 * @since 0.1.0
 */
export const Filterable: Filterable2<URI> = {
  URI,
  map: _map,
  compact,
  separate,
  filter: <A, B>(fa: PartialFunction<A, B>, predicate: Predicate<B>) => pipe(fa, filter(predicate)),
  filterMap: (fa, f) => pipe(fa, filterMap(f)),
  partition: <A, B>(fa: PartialFunction<A, B>, predicate: Predicate<B>) => pipe(fa, partition(predicate)),
  partitionMap: (fa, f) => pipe(fa, partitionMap(f))
}

/**
 * `promap` is `contramap` and `map`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Profunctor: Profunctor2<URI> = { URI, map: _map, promap: _promap }

/**
 * `compose` is `andThen`, with the arguments the other way round.
 *
 * @category instances
 * @since 0.1.0
 */
export const Category: Category2<URI> = { URI, id, compose: (bc, ab) => pipe(ab, andThen(bc)) }

/**
 * Runs a partial function on one side of a pair, and passes the other on.
 *
 * @category instances
 * @since 0.1.0
 */
export const Strong: Strong2<URI> = { URI, map: _map, promap: _promap, first, second }

/**
 * Runs a partial function on one side of an Either. On the other side it is always defined.
 *
 * @category instances
 * @since 0.1.0
 */
export const Choice: Choice2<URI> = { URI, map: _map, promap: _promap, left, right }

/**
 * Joins by `orElse`, so that a list of matches compiles as one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const all = pipe([PF.fromRecord({ uk: 44 }), PF.fromRecord({ fr: 33 })], RA.foldMap(PF.getMonoid<string, number>())((pf) => pf))
 *
 * assert.strictEqual(PF.apply(all)('fr'), 33)
 *
 * @category instances
 * @since 0.1.0
 */
export const getMonoid = <A, B>(): Monoid<PartialFunction<A, B>> => ({
  empty,
  concat: (pf, that) => pipe(pf, orElse(that))
})

// -------------------------------------------------------------------------------------
// do notation
// -------------------------------------------------------------------------------------

/**
 * Starts a record of named results, all from the same input.
 *
 * @example
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * assert.deepStrictEqual(PF.apply(PF.Do)('anything'), {})
 *
 * @category do notation
 * @since 0.2.0
 */
export const Do: PartialFunction<unknown, {}> = /*#__PURE__*/ of({})

/**
 * Starts a record with the result under a name.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const entry = pipe(PF.fromRecord({ uk: 44 }), PF.bindTo('code'))
 *
 * assert.deepStrictEqual(PF.collect(entry)(['uk', 'xx']), [{ code: 44 }])
 *
 * @category do notation
 * @since 0.2.0
 */
export const bindTo: <N extends string>(
  name: N
) => <A, B>(pf: PartialFunction<A, B>) => PartialFunction<A, { readonly [K in N]: B }> =
  /*#__PURE__*/ bindToWith(Functor)

/**
 * Adds a value that is computed from the record so far.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const entry = pipe(PF.fromRecord({ uk: 44 }), PF.bindTo('code'), PF.let('prefix', ({ code }) => `+${code}`))
 *
 * assert.deepStrictEqual(PF.collect(entry)(['uk', 'xx']), [{ code: 44, prefix: '+44' }])
 *
 * @category do notation
 * @since 0.2.0
 */
const let_: <N extends string, B, C>(
  name: Exclude<N, keyof B>,
  f: (b: B) => C
) => <A>(
  pf: PartialFunction<A, B>
) => PartialFunction<A, { readonly [K in keyof B | N]: K extends keyof B ? B[K] : C }> = (name, f) =>
  letWith(Functor)(name, checkFunction('The callback of PF.let', f))

export { let_ as let }

/**
 * Adds the result of a partial function that is chosen by the record so far, and runs on the original input.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const entry = pipe(
 *   PF.Do,
 *   PF.bind('code', () => codes),
 *   PF.bind('label', ({ code }) => PF.fromFunction((name: string) => `${name}: ${code}`))
 * )
 *
 * assert.deepStrictEqual(PF.collect(entry)(['uk', 'xx']), [{ code: 44, label: 'uk: 44' }])
 *
 * @category do notation
 * @since 0.2.0
 */
export const bind = <N extends string, B, A2, C>(
  name: Exclude<N, keyof B>,
  f: (b: B) => PartialFunction<A2, C>
): (<A>(
  pf: PartialFunction<A, B>
) => PartialFunction<A & A2, { readonly [K in keyof B | N]: K extends keyof B ? B[K] : C }>) => {
  checkFunction('The callback of PF.bind', f)
  return <A>(pf: PartialFunction<A, B>) => bindWith(Monad)<N, B, A & A2, C>(name, f)(pf)
}

/**
 * Adds the result of a partial function that does not depend on the record. Unlike `bind`, it computes no result to
 * test the domain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * const codes = PF.fromRecord({ uk: 44, fr: 33 })
 * const cities = PF.fromRecord({ uk: 'London' })
 * const entry = pipe(PF.Do, PF.apS('code', codes), PF.apS('city', cities))
 *
 * assert.deepStrictEqual(PF.collect(entry)(['uk', 'fr']), [{ code: 44, city: 'London' }])
 *
 * @category do notation
 * @since 0.2.0
 */
export const apS =
  <N extends string, B, A2, C>(name: Exclude<N, keyof B>, that: PartialFunction<A2, C>) =>
  <A>(
    pf: PartialFunction<A, B>
  ): PartialFunction<A & A2, { readonly [K in keyof B | N]: K extends keyof B ? B[K] : C }> =>
    apSWith(Applicative)<N, B, A & A2, C>(name, that)(pf)
