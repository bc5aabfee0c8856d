/**
 * Extractors: functions to an `Option` that can stand in a pattern. An extractor is called with one pattern, for its
 * focus, and a tuple or a record as the focus gives several parts. Optics and codecs are accepted by shape, from both
 * APIs of monocle-ts and of io-ts, and so is any Standard Schema.
 *
 * Extractors are taken to be pure. In a pattern one never sees `null` or `undefined`, and a stored match runs it at
 * most once for each position in the input, however many cases name it there. Collections, templates, `P.lazy` and
 * what lies between two rests have no fixed position. It runs again if a handler has put another value there.
 *
 * A two-way extractor is a prism of `monocle-ts/Prism`, and a lawful one if what it was made from obeys:
 *
 * 1. `getOption(reverseGet(a))` is `some(a)`.
 * 2. If `getOption(s)` is `some(a)`, then `reverseGet(a)` is `s`.
 *
 * Most codecs break the second law, and `canonical` restores it.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { flow } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { Traversal } from 'monocle-ts/Traversal'
import { checkFunction } from './internal/base/arguments.js'
import { composition } from './internal/pattern/compose.js'
import {
  checkGetter,
  extractor,
  type Getter,
  INSIDE,
  type Inside,
  type Recipe,
  insideOf,
  method
} from './internal/pattern/extractor.js'
import { printerOf } from './internal/pattern/print.js'
import { matchWhole } from './internal/pattern/regex.js'
import { type StandardSchema, validating } from './internal/pattern/schema.js'
import { targetsOf } from './internal/base/targets.js'
import { extractOption } from './internal/runtime/steps.js'
import { lift, type PartialFunction } from './PartialFunction.js'
import type { Anything, Box } from './internal/types/basics.js'
import type { Bindings } from './internal/types/bindings.js'
import type { Matched } from './internal/types/cases.js'
import type { Checked } from './internal/types/checked.js'
import type { Hinted } from './internal/types/hints.js'
import type { And, Extraction, Test, Wildcard } from './internal/types/patterns.js'
import type { IsPrintable } from './internal/types/printing.js'
import type { TwoWayExtraction } from './internal/types/rarePatterns.js'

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
 * A two-way extractor, which reads an `S` and builds a `T`. It fits `Prism<T, A>` of monocle-ts.
 *
 * @category model
 * @since 0.1.0
 */
export interface TwoWay<S, A, T = S> {
  (): TwoWayExtraction<S, A, T, Wildcard>
  <const P extends Anything>(pattern: Hinted<A, P>): TwoWayExtraction<S, A, T, P>
  readonly getOption: (s: S) => O.Option<A>
  readonly reverseGet: (a: A) => T
}

interface Previews<S, A> {
  readonly getOption: (s: S) => O.Option<A>
}

interface Builds<A, T> {
  readonly reverseGet: (a: A) => T
}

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
export const unapply = <S, A>(getOption: (s: S) => O.Option<A>): Extractor<S, A> =>
  // The types let this extractor stand only where the input is an `S`.
  extractor({
    name: 'X.unapply',
    args: [getOption],
    getOption: checkGetter('The argument of X.unapply', getOption) as Getter
  })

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
 * As `regex`, but the focus is the record of named groups.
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
  extractor({ name: 'X.namedRegex', args: [re], getOption: matchWhole(re, ({ groups }) => ({ ...groups })) })

/** What `fromPattern` gives: its focus is the bindings. */
type NamedPattern<S, P, A = Bindings<Matched<S, P>, P>> =
  IsPrintable<S, P> extends true ? TwoWay<S, A> : Extractor<S, A>

/**
 * Names a pattern, whose bindings become the focus. It is two-way if literals, bindings, objects, arrays, rests,
 * templates and two-way extractors fix the whole value. Printing does not check that the result parses back.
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
 * @category constructors
 * @since 0.1.0
 */
export const fromPattern =
  <S>(): (<const P>(pattern: Checked<S, P>) => NamedPattern<S, P>) =>
  (pattern: unknown) =>
    // The focus is the pattern's bindings, both ways.
    extractor({
      name: 'X.fromPattern',
      args: [pattern],
      getOption: extractOption(pattern),
      reverseGet: printerOf(pattern)
    } as Recipe)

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

const previewing = (name: string, optic: unknown): Recipe => ({
  name,
  args: [optic],
  getOption: method(name, optic, 'getOption'),
  focus: { get: inPatternOf(optic) }
})

/**
 * A one-way extractor from an optional of monocle-ts.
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
export const fromOptional = <S, A>(optional: Previews<S, A>): Extractor<S, A> =>
  extractor(previewing('X.fromOptional', optional))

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
export const fromPrism = <S, A>(prism: Previews<S, A> & Builds<A, S>): TwoWay<S, A> =>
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
export const fromIso = <S, A>(iso: { readonly get: (s: S) => A } & Builds<A, S>): TwoWay<S, A> =>
  extractor({
    name: 'X.fromIso',
    args: [iso],
    getOption: flow(method('X.fromIso', iso, 'get'), O.some),
    reverseGet: method('X.fromIso', iso, 'reverseGet')
  })

// -------------------------------------------------------------------------------------
// combinators
// -------------------------------------------------------------------------------------

/** `SourceOf<Extractor<1, 2>>` is `1`. */
type SourceOf<X> = X extends Previews<infer S, unknown> ? S : never

/** `FocusOf<Extractor<1, 2>>` is `2`. */
type FocusOf<X> = X extends Previews<never, infer A> ? A : never

/** Two-way if both are, and the outer one can take what the inner one builds. */
type Composed<SA, AB, S = SourceOf<SA>, B = FocusOf<AB>> = [SA, AB] extends [
  Builds<infer A, infer T>,
  Builds<never, infer Built>
]
  ? Box<Built> extends Box<A>
    ? TwoWay<S, B, T>
    : Extractor<S, B>
  : Extractor<S, B>

/**
 * Runs `ab` on the focus of `sa`. Unlike the composition of monocle-ts it gives an extractor, which is two-way if both
 * are.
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
  <A, T extends S>(x: Previews<S, A> & Builds<A, T>): TwoWay<S, A, T> => {
    const equals = checkFunction('The equals of the Eq in X.canonical', eq?.equals).bind(eq) as Eq<unknown>['equals']
    const reverseGet = method('X.canonical', x, 'reverseGet')
    const original = insideOf('X.canonical', x)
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
