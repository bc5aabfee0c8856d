/**
 * Matches. `value` starts one that runs at once, and `on` one that is stored, joined and called many times. The same
 * steps and finishers serve both. `cases` makes a partial function of steps, in the place where it is used.
 *
 * The first case that matches wins, and nothing of a later case runs. Within a case the shapes are tested first, then
 * the predicates and extractors from left to right, then the guard. What user code throws is never taken for a miss.
 * Only a handler may change the input. If it then declines, later cases see the change.
 *
 * A handler, guard or extractor may call its own match.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import { setJitless } from './internal/runtime/jit.js'
import { cases as casesOf } from './internal/runtime/cases.js'
import { start } from './internal/runtime/inline.js'
import type { AnyMatch, CasesOf, Expected, InlineMatch, Input, Match } from './internal/types/match.js'
import type { Missing, Of, State, Unreachable } from './internal/types/match.js'
import type { Arguments, CaseHandler, StepPattern, LastHandler, OptionalHandler } from './internal/types/steps.js'
import type { WithCase, WithCases, WithGuardedCase } from './internal/types/steps.js'
import * as steps from './internal/runtime/steps.js'
import type { CheckHandlers, Handlers, Itself, WithTags } from './internal/types/tables.js'
import { EMPTY, seal } from './internal/runtime/body.js'
import { throwMatchError, throwNotExhaustive } from './internal/runtime/misses.js'
import type { PartialFunction } from './PartialFunction.js'
import type { Box } from './internal/types/basics.js'
import type { Bounded, BoundFor, Subject } from './internal/types/bounds.js'
import type { Bindings } from './internal/types/bindings.js'
import type { Matched, Proved } from './internal/types/cases.js'
import type { CheckedAlone, Readable } from './internal/types/checked.js'
import type { CasesInContext, NeedsInput, Untyped } from './internal/types/context.js'
import type { Until } from './internal/types/inference.js'
import type { Unwritten } from './internal/types/hints.js'
import type { Complete, Finished, FinishedBy, IfComplete } from './internal/types/finishers.js'
import type { Objections } from './internal/types/domains.js'
import type { Unified } from './internal/types/unified.js'
import type { WithoutRepeats } from './internal/types/repeats.js'
import type { Legible } from './internal/types/variables.js'
import type { Refuse } from './internal/types/checks.js'

// Each `as never` below joins a step's run-time code to its type, which only tracks what the type checker has learnt.

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

export type { AnyMatch, InlineMatch, Match, Missing, Unreachable } from './internal/types/match.js'
export type { Slice } from './internal/types/slices.js'
export type { Tested } from './internal/types/basics.js'
export type { Guarded, IfUnreachable } from './internal/types/cases.js'

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Starts a stored match on inputs of type `A`. At every step it is a `PartialFunction`, and once it has run a few
 * hundred times it is compiled.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const toBit = pipe(M.on<boolean>(), M.when(true, () => 1), M.when(false, () => 0), M.exhaustive)
 *
 * assert.strictEqual(toBit(true), 1)
 *
 * @category constructors
 * @since 0.1.0
 */
export const on: <A = Untyped, Gate = 0>(
  this: NeedsInput<A, Gate, 'a match needs its input type: write M.on<Input>(), or M.cases(...steps) where it is used'>
) => Missing<A> & Match<A, never, [], [], never> = () => seal(EMPTY)

/**
 * Starts a match on one value. Each case is tried as it is added, and the finisher returns the result. The plugin
 * compiles it to plain tests; otherwise its patterns are read at each call.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const fizz = (n: number) => pipe(M.value(n % 3), M.when(0, () => 'Fizz'), M.otherwise(() => `${n}`))
 *
 * assert.strictEqual(fizz(9), 'Fizz')
 *
 * @category constructors
 * @since 0.1.0
 */
export const value: <const A>(a: A) => Missing<A> & InlineMatch<A, never, [], [], never> = start as never

/**
 * A partial function of up to 20 steps, which takes its input type from where it stands: as the argument of `collect`,
 * `recover` or the like in a `pipe`, or under a declared type. It costs next to nothing to make, so its handlers may
 * use local variables. Its patterns are read when it runs, as those of an inline match are.
 *
 * So until it is hot, joined or explained, it may overlook a mistake in the pattern of a case that does not apply.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as PF from 'unapply-ts/PartialFunction'
 *
 * type Job = { state: 'done' } | { state: 'failed'; why: string }
 *
 * const reasons = (jobs: ReadonlyArray<Job>) =>
 *   pipe(jobs, PF.collect(M.cases(M.when({ state: 'failed' }, ({ why }) => why))))
 *
 * assert.deepStrictEqual(reasons([{ state: 'done' }, { state: 'failed', why: 'no disk' }]), ['no disk'])
 *
 * @category constructors
 * @since 0.3.0
 */
export const cases: CasesInContext = casesOf as never

// -------------------------------------------------------------------------------------
// steps
// -------------------------------------------------------------------------------------

/**
 * Adds a case, with or without a guard. Guard and handler get `(bindings, value)`, or the value alone if the pattern
 * binds nothing. A guard runs once, and a case that has one covers nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const gap = pipe(
 *   M.on<readonly [number, number]>(),
 *   M.when([P.bind('a'), P.bind('b')], ({ a, b }) => a > b, ({ a, b }) => a - b),
 *   M.when([P._, P._], ([a, b]) => b - a),
 *   M.exhaustive
 * )
 *
 * assert.strictEqual(gap([5, 2]), 3)
 *
 * @category steps
 * @since 0.1.0
 */
export const when: {
  <M extends AnyMatch, const P = Unwritten, B = unknown, Bound = never, Skeleton extends object = object>(
    pattern: StepPattern<M, P, Bound, Skeleton>,
    handler: CaseHandler<M, P, B, Bound>
  ): (match: Of<M> & Bounded<Bound>) => WithCase<M, Legible<P, Bound>, B, Bound>
  <M extends AnyMatch, const P = Unwritten, B = unknown, Bound = never, Skeleton extends object = object>(
    pattern: StepPattern<M, P, Bound, Skeleton>,
    guard: (...args: Arguments<M, P, Bound>) => boolean,
    handler: CaseHandler<M, P, B, Bound>
  ): (match: Of<M> & Bounded<Bound>) => WithGuardedCase<M, Legible<P, Bound>, B, Bound>
} = steps.when as never

/**
 * Adds a case whose handler may decline: `none` passes on to the next case. It covers nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const firstEven = pipe(
 *   M.on<{ readonly items: ReadonlyArray<number> }>(),
 *   M.whenSome({ items: P.bind('items') }, ({ items }) => pipe(items, RA.findFirst((n) => n % 2 === 0))),
 *   M.otherwise(() => -1)
 * )
 *
 * assert.strictEqual(firstEven({ items: [1, 3] }), -1)
 *
 * @category steps
 * @since 0.1.0
 */
export const whenSome: <
  M extends AnyMatch,
  const P = Unwritten,
  B = never,
  Bound = never,
  Skeleton extends object = object
>(
  pattern: StepPattern<M, P, Bound, Skeleton>,
  handler: OptionalHandler<M, P, B, Bound>
) => (match: Of<M> & Bounded<Bound>) => WithGuardedCase<M, Legible<P, Bound>, B, Bound> = steps.whenSome as never

/**
 * Adds a case for each of some values of the discriminant `key`. A number or a boolean goes by its printed form.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * type Reply = { status: 200; body: string } | { status: 404 }
 *
 * const text = pipe(M.on<Reply>(), M.tagsOn('status')({ 200: ({ body }) => body, 404: () => '' }), M.exhaustive)
 *
 * assert.strictEqual(text({ status: 200, body: 'hi' }), 'hi')
 *
 * @category steps
 * @since 0.1.0
 */
export const tagsOn: <const Key extends PropertyKey>(
  key: Key
) => <
  M extends AnyMatch,
  H extends Handlers<M, Key, Bound, Written>,
  Bound = never,
  Written extends PropertyKey = never
>(
  handlers: NoInfer<CheckHandlers<M, Key, H, Bound>> & H & { readonly [_ in Written]?: unknown }
) => (match: Of<M> & Bounded<Bound>) => WithTags<M, Key, H, Bound> = steps.table as never

/**
 * Adds a case for each of some values of `_tag`, any number in one step. Each handler gets the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as M from 'unapply-ts/Match'
 *
 * const orZero = pipe(M.on<O.Option<number>>(), M.tags({ Some: ({ value }) => value, None: () => 0 }), M.exhaustive)
 *
 * assert.strictEqual(orZero(O.none), 0)
 *
 * @category steps
 * @since 0.1.0
 */
export const tags: <
  M extends AnyMatch,
  H extends Handlers<M, '_tag', Bound, Written>,
  Bound = never,
  Written extends PropertyKey = never
>(
  handlers: NoInfer<CheckHandlers<M, '_tag', H, Bound>> & H & { readonly [_ in Written]?: unknown }
) => (match: Of<M> & Bounded<Bound>) => WithTags<M, '_tag', H, Bound> = /*#__PURE__*/ steps.table('_tag') as never

/**
 * Adds a case for each of some strings, numbers, booleans or members of an enum, any number in one step. A number or a
 * boolean goes by its printed form, and only own keys count. Each handler gets the value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const advice = (status: 'draft' | 404) =>
 *   pipe(M.value(status), M.literals({ draft: () => 'publish it', 404: () => 'write it' }), M.exhaustive)
 *
 * assert.strictEqual(advice(404), 'write it')
 *
 * @category steps
 * @since 0.2.0
 */
export const literals: <
  M extends AnyMatch,
  H extends Handlers<M, Itself, Bound, Written>,
  Bound = never,
  Written extends PropertyKey = never
>(
  handlers: NoInfer<CheckHandlers<M, Itself, H, Bound>> & H & { readonly [_ in Written]?: unknown }
) => (match: Of<M> & Bounded<Bound>) => WithTags<M, Itself, H, Bound> = /*#__PURE__*/ steps.table() as never

/** `that` must serve every `A`, which is the input of the match or its bound, and keep to a fixed result type. */
type CheckJoin<M extends AnyMatch, A, That> = Refuse<
  Box<That> extends Box<PartialFunction<A, Expected<M, unknown>>>
    ? never
    : That extends PartialFunction<never, Expected<M, unknown>>
      ? That extends PartialFunction<infer Domain, unknown>
        ? [Extract<Domain, A> | Extract<A, Domain>] extends [never]
          ? 'the other match takes another input: to join both, start with M.on of their union'
          : Objections<A, Domain, CasesOf<That>>
        : never
      : 'the other match breaks M.returns'
>

/** As seen from a nested call `That` is `never`, and then `M.cases` is told which input to expect. */
type Joined<M extends AnyMatch, That, Bound> = [That] extends [never]
  ? PartialFunction<Input<M>, Expected<M, never>>
  : NoInfer<CheckJoin<M, Input<M>, That> | CheckJoin<M, Subject<Input<M>, Bound>, That>> & That

/**
 * Appends the cases of another match, in constant time, and adds up their coverage. Any other partial function may be
 * appended too, and covers nothing. A match may be on a subset of the input, if none of its patterns can take a value
 * from outside that subset, or hand one to a predicate or an extractor.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * type Light = 'red' | 'green'
 *
 * const stop = pipe(M.on<Light>(), M.when('red', () => 'stop'))
 * const go = pipe(M.on<Light>(), M.when('green', () => 'go'))
 *
 * assert.strictEqual(pipe(stop, M.orElse(go), M.exhaustive)('green'), 'go')
 *
 * @category steps
 * @since 0.1.0
 */
export const orElse: <M extends AnyMatch, That extends PartialFunction<never, unknown>, Bound = never>(
  that: Joined<M, That, Bound>
) => (
  match: Of<M> & Bounded<Bound>
) => WithCases<M, CasesOf<That>, That['_B'], BoundFor<Bound, CasesOf<That>[number]>> = steps.orElse as never

const unchanged = (match: unknown): never => match as never

/**
 * Fixes the result type, which is otherwise the union of what the handlers return.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const parity = pipe(M.on<number>(), M.returns<'zero' | 'other'>(), M.when(0, () => 'zero'), M.otherwise(() => 'other'))
 *
 * assert.strictEqual(parity(0), 'zero')
 *
 * @category steps
 * @since 0.1.0
 */
export const returns = <B>(): (<M extends AnyMatch & { readonly _B: B }>(
  match: M
) => State<M['_inline'], Input<M>, B, M['_missing'], M['_unreachable'], M['_cases'], [B]>) => unchanged

/**
 * Makes one effect of the results, which are otherwise a union of effects: errors and values are joined, and
 * environments intersected. It serves `Option`, `Either`, promises, and the IO, Task and Reader stacks over them. It
 * converts nothing, so effects of different kinds stay a union. After `returns` it has no effect.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as TE from 'fp-ts/TaskEither'
 * import * as M from 'unapply-ts/Match'
 *
 * const halve = (n: number) =>
 *   pipe(M.value(n % 2), M.unify, M.when(0, () => TE.right(n / 2)), M.otherwise(() => TE.left('odd')))
 *
 * assert.deepStrictEqual(await pipe(TE.right(6), TE.flatMap(halve), TE.flatMap(halve))(), E.left('odd'))
 *
 * @category steps
 * @since 0.2.0
 */
export const unify: <M extends AnyMatch>(
  match: M
) => M['_returns'] extends [unknown]
  ? M
  : State<
      M['_inline'],
      Input<M>,
      // Any field of `M` will do as the gate.
      Unified<M['_B'], M['_inline']>,
      M['_missing'],
      M['_unreachable'],
      M['_cases'],
      ['results', 'unified']
    > = unchanged

/** The type of `reachable`. Its name is what the type checker prints. */
interface EveryCaseMustBeReachable {
  <M extends AnyMatch & Unreachable<never>>(match: WithoutRepeats<M>): M
}

/**
 * Compiles only if some input can reach each case so far. The error shows a pattern that none can. It does nothing at
 * run time.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const kind = pipe(M.on<string>(), M.when('', () => 'empty'), M.when(P.string, () => 'text'), M.reachable, M.exhaustive)
 *
 * assert.strictEqual(kind(''), 'empty')
 *
 * @category steps
 * @since 0.1.0
 */
export const reachable: EveryCaseMustBeReachable = unchanged

// -------------------------------------------------------------------------------------
// finishers
// -------------------------------------------------------------------------------------

/** The type of `exhaustive`. Its name is what the type checker prints. */
interface NoCaseMayBeMissing {
  <M extends AnyMatch>(match: Complete<M>): Finished<M, M['_B']>
}

/**
 * Finishes a match that misses no value, and compiles for no other. A value that lied about its type gets a
 * `MatchError`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const first = pipe(
 *   M.on<ReadonlyArray<string>>(),
 *   M.when([], () => ''),
 *   M.when([P.bind('head'), P.rest()], ({ head }) => head),
 *   M.exhaustive
 * )
 *
 * assert.strictEqual(first(['a', 'b']), 'a')
 *
 * @category finishers
 * @since 0.1.0
 */
export const exhaustive: NoCaseMayBeMissing = /*#__PURE__*/ steps.otherwise(throwNotExhaustive) as never

/**
 * As `exhaustive`, but a value that lied about its type goes to `onLie`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const toBit = pipe(M.on<boolean>(), M.when(true, () => 1), M.when(false, () => 0), M.exhaustiveOr(() => NaN))
 *
 * assert.strictEqual(toBit(JSON.parse('"yes"')), NaN)
 *
 * @category finishers
 * @since 0.1.0
 */
export const exhaustiveOr: <M extends AnyMatch, B = unknown, Now = B>(
  onLie: NoInfer<IfComplete<M>> & LastHandler<M, unknown, B, Now>
) => (match: Of<M>) => FinishedBy<M, B, Now> = steps.otherwise as never

/**
 * Finishes a match with a handler for whatever is left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const size = pipe(M.on<string | null>(), M.when(null, () => 0), M.otherwise((text) => text.length))
 *
 * assert.strictEqual(size('four'), 4)
 *
 * @category finishers
 * @since 0.1.0
 */
export const otherwise: <M extends AnyMatch, B = unknown, Now = B>(
  onMiss: LastHandler<M, M['_missing'], B, Now>
) => (match: Of<M>) => FinishedBy<M, B, Now> = steps.otherwise as never

/**
 * Finishes a match that need not cover its input. A value that no case takes gets a `MatchError`, whose message shows
 * only the kind of that value.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 *
 * const portOf = (scheme: string) => pipe(M.value(scheme), M.when('http', () => 80), M.when('https', () => 443), M.orThrow)
 *
 * assert.strictEqual(portOf('https'), 443)
 * assert.throws(() => portOf('ftp'), { name: 'MatchError', value: 'ftp' })
 *
 * @category finishers
 * @since 0.3.0
 */
export const orThrow: <M extends AnyMatch>(match: M) => Finished<M, M['_B']> = /*#__PURE__*/ steps.otherwise(
  throwMatchError
) as never

/**
 * Finishes a match with `some` result, or `none` for a miss.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as M from 'unapply-ts/Match'
 *
 * const reason = pipe(M.on<number>(), M.when(404, () => 'Not Found'), M.option)
 *
 * assert.deepStrictEqual(reason(200), O.none)
 *
 * @category finishers
 * @since 0.1.0
 */
export const option: <M extends AnyMatch>(match: M) => Finished<M, Option<M['_B']>> = steps.option as never

// -------------------------------------------------------------------------------------
// single patterns
// -------------------------------------------------------------------------------------

/**
 * What `is` gives where no input type is in sight: a refinement that narrows whichever it is given.
 *
 * @category model
 * @since 0.1.0
 */
export interface Is<P> {
  <A, Gate = 0>(a: NoInfer<Readable<A, P, Gate>> & A): a is NoInfer<Readable<A, P, Gate>> & A & Proved<A, P>
}

/** The input is inferred from the parameter alone: what a caller wants proved may be narrower. */
type IsFor<A, P> = unknown extends A ? Is<P> : (a: A) => a is Until<P, A & Proved<A, P>>

/**
 * One pattern as a refinement. If the pattern lets through only some values of a type, the value is marked `Tested`, so
 * that a miss does not rule that type out.
 *
 * The input may lack a key of the pattern. But the type checker takes a key of three letters or more for a typing error
 * if, case aside, it differs from a key of the input by one letter added, dropped or changed, or two swapped. If you
 * mean such a key, pass the value as `unknown`.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const data: unknown = JSON.parse('{ "name": "Ada" }')
 *
 * assert.strictEqual(M.is({ name: P.string })(data) ? data.name : '', 'Ada')
 *
 * @category single patterns
 * @since 0.1.0
 */
export const is: <A = unknown, const P = unknown, Gate = 0>(
  pattern: CheckedAlone<A, P, Legible<P, Gate>>
) => IsFor<A, Legible<P, Gate>> = steps.is as never

/**
 * What `extract` and `extractOption` give where no input type is in sight: the bindings are typed by whichever it is
 * given.
 *
 * @category model
 * @since 0.1.0
 */
export interface Extracts<P, AsOption> {
  <const A, Gate = 0>(a: NoInfer<Readable<A, P, Gate>> & A): Extracted<A, P, AsOption>
}

type ExtractsFor<A, P, AsOption> = unknown extends A ? Extracts<P, AsOption> : (a: A) => Extracted<A, P, AsOption>

type Extracted<A, P, AsOption> = AsOption extends true ? Option<Bindings<Matched<A, P>, P>> : Bindings<Matched<A, P>, P>

/**
 * One pattern as a function to its bindings. It throws a `MatchError` on a miss.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * const { key, value } = pipe('a=1'.split('='), M.extract([P.bind('key'), P.bind('value')]))
 *
 * assert.deepStrictEqual([key, value], ['a', '1'])
 *
 * @category single patterns
 * @since 0.1.0
 */
export const extract: <A = unknown, const P = unknown, Gate = 0>(
  pattern: CheckedAlone<A, P, Legible<P, Gate>>
) => ExtractsFor<A, Legible<P, Gate>, false> = steps.extract as never

/**
 * One pattern as a function to `some` of its bindings, or `none`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as M from 'unapply-ts/Match'
 * import * as P from 'unapply-ts/Pattern'
 *
 * assert.deepStrictEqual(pipe([1, 2], M.extractOption([P.rest(), P.bind('last')])), O.some({ last: 2 }))
 *
 * @category single patterns
 * @since 0.1.0
 */
export const extractOption: <A = unknown, const P = unknown, Gate = 0>(
  pattern: CheckedAlone<A, P, Legible<P, Gate>>
) => ExtractsFor<A, Legible<P, Gate>, true> = steps.extractOption as never

// -------------------------------------------------------------------------------------
// configuration
// -------------------------------------------------------------------------------------

/**
 * With `jitless`, no match tries to generate code from now on, so a page with a strict Content-Security-Policy reports
 * no violation. Results are the same either way.
 *
 * @example
 * import * as M from 'unapply-ts/Match'
 *
 * M.configure({ jitless: true })
 *
 * assert.strictEqual(M.is(1)(1), true)
 *
 * @category configuration
 * @since 0.1.0
 */
export const configure = ({ jitless }: { readonly jitless?: boolean }): void => {
  if (jitless !== undefined) setJitless(jitless)
}
