/**
 * Extractors: functions to an `Option` that can stand in a pattern. An extractor is called with one pattern, for its
 * focus, and a tuple or a record as the focus gives several parts. Optics and codecs are accepted by shape, from both
 * APIs of monocle-ts and of io-ts, and so is any Standard Schema.
 *
 * Extractors are taken to be pure. In a pattern one never sees `null` or `undefined`, and a stored match runs it at
 * most once for each position in the input, however many cases name it there. Collections, templates, `P.lazy` and
 * what lies between two rests have no fixed position. It runs again if a handler has put another value there.
 *
 * An extractor with `set` is an optional of monocle-ts. If what it was made from is lawful, then for any `a` and `b` that
 * it would still find once they are written:
 *
 * 1. If `getOption(s)` is `some(_)`, then `getOption(set(a)(s))` is `some(a)`.
 * 2. If `getOption(s)` is `some(a)`, or `none`, then `set(a)(s)` is `s` itself.
 * 3. `set(b)(set(a)(s))` is `set(b)(s)`.
 *
 * One with `build` obeys the fourth law too, and a two-way one, which is a prism, the fifth:
 *
 * 4. `getOption(build(a))` is `some(a)`.
 * 5. If `getOption(s)` is `some(a)`, then `reverseGet(a)` is `s`.
 *
 * Most codecs break the fifth law, and `canonical` restores it.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { flow, identity } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Type } from 'io-ts'
import type { Traversal } from 'monocle-ts/Traversal'
import { checkFunction, mistake } from './internal/base/arguments.js'
import { checkPredicate } from './internal/base/predicates.js'
import { codecOf } from './internal/pattern/codec.js'
import { composition } from './internal/pattern/compose.js'
import {
  checkGetter,
  complete,
  extractor,
  type Getter,
  INSIDE,
  type Inside,
  type Recipe,
  insideOf,
  method,
  type Optic,
  writeOf
} from './internal/pattern/extractor.js'
import { fallback } from './internal/pattern/fallback.js'
import { groupChecker } from './internal/pattern/groups.js'
import { printerOf } from './internal/pattern/print.js'
import { matchWhole } from './internal/pattern/regex.js'
import { type StandardSchema, validating } from './internal/pattern/schema.js'
import { show } from './internal/pattern/show.js'
import { writerOf } from './internal/pattern/write.js'
import { targetsOf } from './internal/base/targets.js'
import { extractOption } from './internal/runtime/steps.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import type { Anything, Box } from './internal/types/basics.js'
import type { Bindings } from './internal/types/bindings.js'
import type { Matched } from './internal/types/cases.js'
import type { Checked } from './internal/types/checked.js'
import type { Hinted } from './internal/types/hints.js'
import type { And, Extraction, Test, Wildcard } from './internal/types/patterns.js'
import type { Lacks } from './internal/types/optics.js'
import type {
  BuildableExtraction,
  IsoExtraction,
  SettableExtraction,
  TwoWayExtraction
} from './internal/types/rarePatterns.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * A one-way extractor, which looks for a focus `A` in a source `S`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Extractor<S, A> {
  (): Extraction<S, A, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): Extraction<S, A, P>
  readonly getOption: (s: S) => O.Option<A>
}

/**
 * A one-way extractor from strings. It misses any other value, so it may stand wherever a string can.
 *
 * @category model
 * @since 0.1.0
 */
export interface TextExtractor<A> {
  (): And<[Test<string, false>, Extraction<string, A, Wildcard>]>
  <const P extends Anything>(pattern: Hinted<A, P>): And<[Test<string, false>, Extraction<string, A, P>]>
  readonly getOption: (s: unknown) => O.Option<A>
}

/**
 * An extractor that can also replace the focus in a source, by writing a `T`. It fits `Optional<T, A>` of monocle-ts.
 *
 * @category model
 * @since 0.3.0
 */
export interface Settable<S, A, T = S> {
  (): SettableExtraction<S, A, T, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): SettableExtraction<S, A, T, P>
  readonly getOption: (s: S) => O.Option<A>
  /** On a miss, and if nothing changes, it gives the source itself. */
  readonly set: (a: A) => <Source extends S>(s: Source) => Source | T
}

/**
 * A `Settable` that can also build a `T` from a focus alone. It is no prism, since a source may hold more than that.
 *
 * @category model
 * @since 0.3.0
 */
export interface Buildable<S, A, T = S> {
  (): BuildableExtraction<S, A, T, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): BuildableExtraction<S, A, T, P>
  readonly getOption: (s: S) => O.Option<A>
  /** On a miss, and if nothing changes, it gives the source itself. */
  readonly set: (a: A) => <Source extends S>(s: Source) => Source | T
  readonly build: (a: A) => T
}

/**
 * A two-way extractor: a `Buildable` whose focus holds all of its source. It fits `Prism<T, A>` of monocle-ts.
 *
 * @category model
 * @since 0.1.0
 */
export interface TwoWay<S, A, T = S> {
  (): TwoWayExtraction<S, A, T, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): TwoWayExtraction<S, A, T, P>
  readonly getOption: (s: S) => O.Option<A>
  /** On a miss, and if nothing changes, it gives the source itself. */
  readonly set: (a: A) => <Source extends S>(s: Source) => Source | T
  readonly build: (a: A) => T
  /** `build`, by the name that monocle-ts gives it. */
  readonly reverseGet: (a: A) => T
}

/**
 * A two-way extractor that cannot miss, and so covers what its patterns cover of the focus. Like any extractor, it
 * takes no `null` or `undefined`.
 *
 * @category model
 * @since 0.3.0
 */
export interface Irrefutable<S, A> extends TwoWay<S, A> {
  (): IsoExtraction<S, A, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): IsoExtraction<S, A, P>
}

/** The extractor that has no `Lacking` member: `ExtractorWithout<'reverseGet', 1, 2, 1>` is `Buildable<1, 2>`. */
type ExtractorWithout<Lacking, S, A, T> = 'set' extends Lacking
  ? Extractor<S, A>
  : 'build' extends Lacking
    ? Settable<S, A, T>
    : 'reverseGet' extends Lacking
      ? Buildable<S, A, T>
      : TwoWay<S, A, T>

interface Previews<S, A> {
  readonly getOption: (s: S) => O.Option<A>
}

interface Reverses<A, T> {
  readonly reverseGet: (a: A) => T
}

interface Sets<S, A> {
  readonly set: (a: A) => (s: S) => S
}

type BuildsOrReverses<A, T> = Reverses<A, T> | { readonly build: (a: A) => T }

interface Decodes<I, A> {
  readonly decode: (i: I) => Either<unknown, A>
}

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * A one-way extractor from any function to an `Option`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Twice = X.unapply((n: number) => (n % 2 === 0 ? O.some(n / 2) : O.none))
 *
 * assert.deepStrictEqual(M.extract(Twice(P.bind('half')))(42), { half: 21 })
 *
 * @category constructors
 * @since 0.1.0
 */
export const unapply = <S, A>(getOption: (s: S) => O.Option<A>): Extractor<S, A> => {
  checkGetter('The argument of X.unapply', getOption)
  // An async function or a generator gives no `some`, and so would miss everything.
  if (Symbol.toStringTag in getOption)
    mistake('The argument of X.unapply cannot be async or a generator: give an Option')
  // The types let this extractor stand only where the input is an `S`.
  return extractor({ name: 'X.unapply', args: [getOption], getOption: getOption as Getter })
}

/**
 * Matches a string as a whole, whatever the flags. The focus is the array of groups, in which one that took no part is
 * `undefined`.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Setting = X.regex(/(\w+)=(\w*)/)
 *
 * assert.deepStrictEqual(M.extract(Setting(['port', P.bind('port')]))('port=80'), { port: '80' })
 *
 * @category constructors
 * @since 0.1.0
 */
export const regex = (re: RegExp): TextExtractor<ReadonlyArray<string | undefined>> =>
  extractor({ name: 'X.regex', args: [re], getOption: matchWhole(re, (found) => found.slice(1)) })

/**
 * As `regex`, but the focus is the record of named groups. A pattern that names any other is refused.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Version = X.namedRegex(/(?<major>\d+)\.(?<minor>\d+)/)
 *
 * assert.deepStrictEqual(M.extract(Version({ minor: P.bind('minor') }))('2.16'), { minor: '16' })
 *
 * @category constructors
 * @since 0.1.0
 */
export const namedRegex = (re: RegExp): TextExtractor<Readonly<Record<string, string | undefined>>> =>
  extractor({
    name: 'X.namedRegex',
    args: [re],
    getOption: matchWhole(re, ({ groups }) => ({ ...groups })),
    checkPart: groupChecker(re)
  })

/** What `fromPattern` gives: its focus is the bindings. */
type NamedPattern<S, P> = ExtractorWithout<Lacks<S, P>, S, Bindings<Matched<S, P>, P>, S>

/**
 * Names a pattern, whose bindings become the focus. It has `set` if each name has one place in the input, `build` if the
 * pattern also fixes a whole value, and `reverseGet` if that value lacks nothing that an `S` may have. Each throws rather
 * than give a text, or an array with several rests, that would read back as something else.
 *
 * `set` copies a case class by its constructor, and another instance with its prototype. There is no `set` for a
 * template where `S` takes only some strings, nor for a field of a `Map` or of an instance with private members. Only
 * the compiler knows the optional keys of a plain object, so in JavaScript use `set`, or `P.exact` for a prism.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const User = X.fromPattern<string>()(P.template`/users/${P.bind('name')}`)
 *
 * assert.deepStrictEqual(User.getOption('/users/ada'), O.some({ name: 'ada' }))
 * assert.strictEqual(User.reverseGet({ name: 'alan' }), '/users/alan')
 *
 * const Next = X.fromPattern<{ id: number; queue: Array<string> }>()({ queue: [P.bind('next'), P.rest()] })
 *
 * assert.deepStrictEqual(Next.set({ next: 'z' })({ id: 7, queue: ['a', 'b'] }), { id: 7, queue: ['z', 'b'] })
 *
 * @category constructors
 * @since 0.1.0
 */
export const fromPattern =
  <S>(): (<const P>(pattern: Checked<S, P>) => NamedPattern<S, P>) =>
  (pattern: unknown) => {
    // `extractOption` goes first, since it checks the pattern.
    const getOption = extractOption(pattern)
    const write = writerOf(pattern)
    const reverseGet = printerOf(pattern, 'reverseGet')
    // The focus is the pattern's bindings, both ways.
    return extractor({
      name: 'X.fromPattern',
      args: [pattern],
      getOption,
      write: write && ((bindings, source) => write(source, bindings as never)),
      build: reverseGet ?? printerOf(pattern, 'build'),
      reverseGet
    } as Recipe)
  }

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * A one-way extractor whose focus is the result of a partial function.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as PF from 'unapply-ts/PartialFunction'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Country = X.fromPartialFunction(PF.fromRecord({ uk: 44 }))
 *
 * assert.deepStrictEqual(M.extract(Country(P.bind('code')))('uk'), { code: 44 })
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromPartialFunction = <S, A>(pf: PartialFunction<S, A>): Extractor<S, A> =>
  extractor({ name: 'X.fromPartialFunction', args: [pf], getOption: lift(pf) as Getter })

/** Whichever way one of our compositions is wrapped, no part of it sees `null` in a pattern. */
const inPatternOf = (optic: unknown): Getter | undefined => {
  const inside = (optic as { readonly [INSIDE]?: Inside })[INSIDE]
  return inside?.focus.get === inside?.getOption ? undefined : inside?.focus.get
}

/** The inside of an extractor or a prism. It refuses one that cannot build a source. */
const insideWithBuild = (caller: string, x: unknown): Inside & { readonly build: (focus: unknown) => unknown } => {
  const inside = insideOf(caller, x)
  const { build } = inside
  return build ? { ...inside, build } : mistake(`${caller} takes something with the method reverseGet or build`)
}

const previewing = (name: string, optic: unknown): Recipe => ({
  name,
  args: [optic],
  getOption: method(name, optic, 'getOption'),
  focus: { get: inPatternOf(optic) }
})

/**
 * An extractor from an optional of monocle-ts, whose `set` it keeps.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as optional from 'monocle-ts/Optional'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 *
 * const Second = X.fromOptional(pipe(optional.id<ReadonlyArray<string>>(), optional.index(1)))
 *
 * assert.strictEqual(M.is(Second('b'))(['a', 'b']), true)
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOptional: {
  <S, A>(optional: Previews<S, A> & Sets<S, A>): Settable<S, A>
  <S, A>(optional: Previews<S, A>): Extractor<S, A>
} = (optional: unknown) =>
  extractor({ ...previewing('X.fromOptional', optional), write: writeOf('X.fromOptional', optional) })

/**
 * A one-way extractor from a traversal of monocle-ts. The focus is the array of its targets, which may be empty.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as traversal from 'monocle-ts/Traversal'
 * import * as X from 'unapply-ts/Extractor'
 *
 * const Ages = X.fromTraversal(pipe(traversal.fromTraversable(RA.Traversable)<{ age: number }>(), traversal.prop('age')))
 *
 * assert.deepStrictEqual(Ages.getOption([{ age: 36 }, { age: 41 }]), O.some([36, 41]))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromTraversal = <S, A>(traversal: Traversal<S, A>): Extractor<S, ReadonlyArray<A>> => {
  method('X.fromTraversal', traversal, 'modifyF')
  return extractor({
    name: 'X.fromTraversal',
    args: [traversal],
    getOption: (s) => O.some(targetsOf(traversal, s as S))
  })
}

const decoding = (name: string, decoder: unknown): Recipe => {
  const decode = method<Either<unknown, unknown>>(name, decoder, 'decode')
  return { name, args: [decoder], getOption: (input) => O.fromEither(decode(input)) }
}

/**
 * A one-way extractor from a decoder of io-ts. Where its errors are wanted, use `P.view(decoder.decode, p)`.
 *
 * @example
 * import * as D from 'io-ts/Decoder'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Point = X.fromDecoder(D.struct({ x: D.number }))
 *
 * assert.deepStrictEqual(M.extract(Point({ x: P.bind('x') }))(JSON.parse('{ "x": 1 }') as unknown), { x: 1 })
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromDecoder = <I, A>(decoder: Decodes<I, A>): Extractor<I, A> =>
  extractor(decoding('X.fromDecoder', decoder))

/**
 * A one-way extractor from a Standard Schema, such as one of zod, valibot or arktype. The focus is the schema's output,
 * after its transforms and defaults. A match cannot wait, so a schema that gives a promise throws a `TypeError`.
 *
 * Zod also gives a promise when one of its checks throws. If an asynchronous check rejects, zod 4 leaves a rejection of
 * its own unhandled. In a pattern the schema never sees `null` or `undefined`, so a default for the whole value applies
 * only in `getOption`.
 *
 * @example
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 * import { z } from 'zod'
 *
 * const Server = X.fromSchema(z.object({ host: z.string(), port: z.number().default(80) }))
 *
 * assert.deepStrictEqual(M.extract(Server({ port: P.bind('port') }))({ host: 'a.org' } as unknown), { port: 80 })
 *
 * @category conversions
 * @since 0.2.0
 */
export const fromSchema = <A>(schema: StandardSchema<A>): Extractor<unknown, A> => extractor(validating(schema))

/**
 * A two-way extractor from a codec of io-ts. It reads the codec's input type and builds its output type. In a pattern
 * it misses `null` and `undefined`, even if the codec accepts them: for those, write `P.view(codec.decode,
 * P.right(p))`.
 *
 * @example
 * import { IntFromString } from 'io-ts-types'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Int = X.fromCodec(IntFromString)
 *
 * assert.deepStrictEqual(M.extract(['users', Int(P.bind('id'))])(['users', '7']), { id: 7 })
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromCodec = <I, A, T>(codec: Decodes<I, A> & { readonly encode: (a: A) => T }): TwoWay<I, A, T> =>
  extractor({ ...decoding('X.fromCodec', codec), reverseGet: method('X.fromCodec', codec, 'encode') })

/**
 * A two-way extractor from a prism of monocle-ts.
 *
 * @example
 * import * as prism from 'monocle-ts/Prism'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 *
 * const Even = X.fromPrism(prism.fromPredicate((n: number) => n % 2 === 0))
 *
 * assert.strictEqual(M.is(Even())(3), false)
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromPrism = <S, A>(prism: Previews<S, A> & Reverses<A, S>): TwoWay<S, A> =>
  extractor({ ...previewing('X.fromPrism', prism), reverseGet: method('X.fromPrism', prism, 'reverseGet') })

/**
 * A two-way extractor from an isomorphism of monocle-ts. It accepts every input.
 *
 * @example
 * import * as iso from 'monocle-ts/Iso'
 * import * as X from 'unapply-ts/Extractor'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Words = X.fromIso(iso.iso((text: string) => text.split(' '), (words) => words.join(' ')))
 *
 * assert.deepStrictEqual(M.extract(Words(['go', P.bind('way')]))('go north'), { way: 'north' })
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromIso = <S, A>(iso: { readonly get: (s: S) => A } & Reverses<A, S>): Irrefutable<S, A> =>
  extractor({
    name: 'X.fromIso',
    args: [iso],
    getOption: flow(method('X.fromIso', iso, 'get'), O.some),
    reverseGet: method('X.fromIso', iso, 'reverseGet')
  })

/**
 * A codec of io-ts, which decodes by `getOption` and encodes by `build`. Its `is` takes a value that can be encoded and
 * decoded again. For a codec that takes any input, put one for the source before it: `t.string.pipe(X.toCodec(x))`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as X from 'unapply-ts/Extractor'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Email = X.fromPattern<string>()(P.template`${P.bind('name')}@${P.bind('host')}`)
 * const User = t.type({ email: t.string.pipe(X.toCodec(Email, 'Email')) })
 *
 * assert.deepStrictEqual(User.decode({ email: 'ada@a.org' }), E.right({ email: { name: 'ada', host: 'a.org' } }))
 * assert.deepStrictEqual(User.encode({ email: { name: 'al', host: 'b.org' } }), { email: 'al@b.org' })
 *
 * @category conversions
 * @since 0.3.0
 */
export const toCodec = <S, A, T>(x: Previews<S, A> & BuildsOrReverses<A, T>, name?: string): Type<A, T, S> => {
  const { getOption, build } = insideWithBuild('X.toCodec', x)
  // The signature says what the two functions take and give.
  return codecOf(name ?? show(x), getOption, build) as never
}

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/** `SourceOf<Extractor<1, 2>>` is `1`. */
type SourceOf<X> = X extends Previews<infer S, unknown> ? S : never

/** `FocusOf<Extractor<1, 2>>` is `2`. */
type FocusOf<X> = X extends Previews<never, infer A> ? A : never

/**
 * The optic `X`, whose focus is an `A`. To infer `A` from the steps before it in a `pipe`, the type checker puts `any` for
 * `X`, which would swallow a plain intersection.
 */
type WithFocus<A, X> = Previews<never, A> & (0 extends 1 & X ? unknown : X)

/** The members that an optic does without. `LackedBy<Settable<1, 2>>` is `'build' | 'reverseGet'`. */
type LackedBy<X> = X extends { readonly reverseGet: unknown }
  ? never
  : X extends { readonly set: unknown }
    ? Exclude<'build' | 'reverseGet', keyof X>
    : 'set'

/** `WrittenBy<TwoWay<unknown, 1, string>>` is `string`. */
type WrittenBy<X> =
  X extends BuildsOrReverses<never, infer T>
    ? T
    : X extends (pattern: never) => { readonly _writes: infer T }
      ? T
      : SourceOf<X>

/** What `compose` gives. It has the members that both have, if the outer one can take what the inner one writes. */
type Composed<SA, AB> = ExtractorWithout<
  LackedBy<SA> | LackedBy<AB> | (Box<WrittenBy<AB>> extends Box<FocusOf<SA>> ? never : 'set'),
  SourceOf<SA>,
  FocusOf<AB>,
  WrittenBy<SA>
>

/** The extractor with the members of `X`, and the focus `B`. `Refocused<TwoWay<1, 2>, 3>` is `TwoWay<1, 3>`. */
type Refocused<X, B> = ExtractorWithout<LackedBy<X>, SourceOf<X>, B, WrittenBy<X>>

/** The values of `A` that are also a `B`. `Passing<1 | 'a', number>` is `1`. */
type Passing<A, B> = A extends B ? A : B extends A ? B : never

/** What `orElse` gives. Each may have to write a focus that the other found, so `set` needs foci of one type. */
type Joined<X, Y, A = FocusOf<X>, B = FocusOf<Y>> = ExtractorWithout<
  LackedBy<X> | Extract<LackedBy<Y>, 'set'> | ([Box<A>, Box<B>] extends [Box<B>, Box<A>] ? 'reverseGet' : 'set'),
  SourceOf<X> & SourceOf<Y>,
  A | B,
  WrittenBy<X> | WrittenBy<Y>
>

/**
 * Runs `ab` on the focus of `sa`. Unlike the composition of monocle-ts it gives an extractor, which has whichever of
 * `set`, `build` and `reverseGet` both have.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Segment = X.fromPattern<string>()(P.template`/${P.bind('name')}`)
 * const Name = X.unapply(({ name }: { name: string }) => O.some(name.toUpperCase()))
 *
 * assert.deepStrictEqual(pipe(Segment, X.compose(Name)).getOption('/ada'), O.some('ADA'))
 *
 * @category combinators
 * @since 0.1.0
 */
export const compose =
  <AB extends Previews<never, unknown>>(ab: AB) =>
  <SA extends Previews<never, SourceOf<AB>>>(sa: SA): Composed<SA, AB> =>
    extractor(composition(insideOf('X.compose', sa), insideOf('X.compose', ab)))

/** Composes an extractor with plain functions. The types give those its focus, which is why their casts hold. */
const followedBy = (caller: string, x: unknown, link: Optic): Recipe =>
  composition(insideOf(caller, x), complete({ ...link, name: caller, takesNull: true }), `${caller}(…)`)

/**
 * Changes the focus, and gives a one-way extractor.
 *
 * It loses `set` and `reverseGet`, which is why extractors have no `Functor`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 *
 * const Percent = pipe(X.regex(/(\d+)%/), X.map(([digits]) => Number(digits) / 100))
 *
 * assert.deepStrictEqual(Percent.getOption('25%'), O.some(0.25))
 *
 * @category combinators
 * @since 0.3.0
 */
export const map = <A, B>(f: (a: A) => B): (<S>(x: Previews<S, A>) => Extractor<S, B>) => {
  checkGetter('The argument of X.map', f)
  return (x) => extractor(followedBy('X.map', x, { getOption: (a) => O.some(f(a as A)) }))
}

/**
 * Changes the focus by two functions that undo each other, and keeps `set`, `build` and `reverseGet`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as X from 'unapply-ts/Extractor'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const Tag = pipe(
 *   X.fromPattern<string>()(P.template`#${P.bind('name')}`),
 *   X.imap(({ name }) => name, (name) => ({ name }))
 * )
 *
 * assert.deepStrictEqual(Tag.getOption('#fp'), O.some('fp'))
 * assert.strictEqual(Tag.reverseGet('ts'), '#ts')
 *
 * @category combinators
 * @since 0.3.0
 */
export const imap = <A, B>(
  f: (a: A) => B,
  g: (b: B) => NoInfer<A>
): (<X>(x: WithFocus<A, X>) => Composed<X, TwoWay<A, B>>) => {
  checkGetter('The first argument of X.imap', f)
  checkGetter('The second argument of X.imap', g)
  const link: Optic = { getOption: (a) => O.some(f(a as A)), reverseGet: (b) => g(b as B) }
  return (x) => extractor(followedBy('X.imap', x, link))
}

/**
 * Misses unless the focus passes a test. It keeps `set`, `build` and `reverseGet`, which do not run the test on what they
 * are given.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import { IntFromString } from 'io-ts-types'
 * import * as X from 'unapply-ts/Extractor'
 *
 * const Port = pipe(X.fromCodec(IntFromString), X.filter((n) => n > 0 && n < 65536))
 *
 * assert.deepStrictEqual(['80', '0'].map(Port.getOption), [O.some(80), O.none])
 *
 * @category combinators
 * @since 0.3.0
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): <X>(x: WithFocus<A, X>) => Refocused<X, Passing<FocusOf<X>, B>>
  <A>(predicate: Predicate<A>): <X>(x: WithFocus<A, X>) => Refocused<X, FocusOf<X>>
} = (predicate: Predicate<unknown>) => {
  const role = 'The argument of X.filter'
  const passes = checkPredicate(role, checkGetter(role, predicate))
  const link: Optic = { getOption: O.fromPredicate(passes), write: identity, reverseGet: identity }
  // The focus is unchanged, so what `x` refuses as a pattern for it is still refused.
  return (x: unknown) => extractor({ ...followedBy('X.filter', x, link), checkPart: insideOf('X.filter', x).checkPart })
}

/**
 * Tries `that` on a miss. If both have `set` and a focus of one type, `set` writes through the one that found the focus,
 * and `build` is that of the first. It is never a prism, since the focus does not say which of them found it.
 *
 * The two should accept different inputs: `set` throws if the first would misread what the second wrote.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as X from 'unapply-ts/Extractor'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const text = X.fromPattern<string>()
 * const Flag = pipe(text(P.template`--${P.bind('name')}`), X.orElse(text(P.template`/${P.bind('name')}`)))
 *
 * assert.deepStrictEqual(['--all', '/all', 'all'].map(Flag.set({ name: 'help' })), ['--help', '/help', 'all'])
 *
 * @category combinators
 * @since 0.3.0
 */
export const orElse =
  <Y extends Previews<never, unknown>>(that: Y) =>
  <X extends Previews<never, unknown>>(x: X): Joined<X, Y> =>
    extractor(fallback(insideOf('X.orElse', x), insideOf('X.orElse', that)))

/**
 * Misses unless the focus prints back to the input, which makes a lawful prism of a codec that reads more than it
 * writes.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as S from 'fp-ts/string'
 * import { IntFromString } from 'io-ts-types'
 * import * as X from 'unapply-ts/Extractor'
 *
 * const Int = pipe(X.fromCodec(IntFromString), X.canonical(S.Eq))
 *
 * assert.deepStrictEqual([Int.getOption('7'), Int.getOption('007')], [O.some(7), O.none])
 *
 * @category combinators
 * @since 0.1.0
 */
export const canonical =
  <S>(eq: Eq<S>) =>
  <A, T extends S>(x: Previews<S, A> & BuildsOrReverses<A, T>): TwoWay<S, A, T> => {
    const equals = checkFunction('The equals of the Eq in X.canonical', eq?.equals).bind(eq) as Eq<unknown>['equals']
    const original = insideWithBuild('X.canonical', x)
    const reverseGet = original.build
    const checked =
      (getOption: Getter): Getter =>
      (s) =>
        O.filter((a) => equals(reverseGet(a), s))(getOption(s))
    return extractor({
      name: 'X.canonical(…)',
      args: [x],
      getOption: checked(original.getOption),
      focus: { get: checked(original.focus.get) },
      reverseGet
    })
  }
