/**
 * The types of the patterns that `Pattern` builds. Their fields exist for the type checker alone.
 *
 * The parameter `I` is the input at the pattern's position. The type checker infers it from where the pattern stands
 * and hands it on to inline predicates; it does not change what the pattern means.
 */
import type { Primitive } from './basics.js'

/**
 * Any pattern that is built by a function of `Pattern` or by an extractor.
 *
 * @category model
 * @since 0.1.0
 */
export interface Node<in I = never, out Kind = string> {
  readonly _pattern: Kind
  readonly _input: (input: I) => void
}

/**
 * The type of `P._`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Wildcard extends Node<unknown, 'any'> {}

/**
 * The type of `P.nullish`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Nullish extends Node<unknown, 'nullish'> {}

/**
 * The type of `P.defined`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Defined extends Node<unknown, 'defined'> {}

/**
 * Matches values of type `T`: all of them if it `Covers`, as `P.string` does, or only some, as `P.gt(0)` does.
 *
 * @category model
 * @since 0.1.0
 */
export interface Test<T, Covers extends boolean> extends Node<unknown, 'test'> {
  readonly _type: T
  readonly _covers: Covers
}

/**
 * The type of `P.startsWith(s)`, `P.gt(n)` and their like. Where the `Rules` decide a literal, it narrows and covers.
 *
 * @category model
 * @since 0.2.0
 */
export interface Comparison<T, Rules> extends Test<T, false> {
  readonly _rules: Rules
}

/**
 * The type of `P.instanceOf(C)`. If the class is generic, `Generic` is the type of `C` itself.
 *
 * @category model
 * @since 0.1.0
 */
export interface Instance<T, Covers extends boolean, Generic = never> extends Node<unknown, 'instance'> {
  readonly _type: T
  readonly _covers: Covers
  readonly _generic: Generic
}

/**
 * The type of `P.bind(name, p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Bind<Name, P, I = unknown> extends Node<I, 'bind'> {
  readonly _name: Name
  readonly _parts: readonly [P]
}

/**
 * The type of `P.or(…)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Or<Ps, I = unknown> extends Node<I, 'or'> {
  readonly _parts: Ps
}

/**
 * The type of `P.and(…)`, and of patterns that are short for others, such as `P.some(p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface And<Ps, I = unknown> extends Node<I, 'and'> {
  readonly _parts: Ps
}

/**
 * The type of `P.not(p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Not<P, I = unknown> extends Node<I, 'not'> {
  readonly _parts: readonly [P]
}

/**
 * The type of `P.optional(p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Optional<P, I = unknown> extends Node<I, 'optional'> {
  readonly _parts: readonly [P]
}

/**
 * The type of `P.rest(p)`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Rest<P, I = unknown> extends Node<I, 'rest'> {
  readonly _parts: readonly [P]
}

/**
 * An extractor from `S` to `Focus`, called with the pattern `P`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Extraction<S, Focus, P> extends Node<unknown, 'extract'> {
  readonly _reads: (source: S) => void
  readonly _focus: Focus
  readonly _parts: readonly [P]
}

/** The fields by which the other files take a node apart. */
export interface Parent<Kind = string> extends OfKind<Kind> {
  readonly _parts: ReadonlyArray<unknown>
}

export interface Typed<Kind> extends OfKind<Kind> {
  readonly _type: unknown
  readonly _covers: boolean
}

export interface OfClass extends Typed<'instance'> {
  readonly _generic: { readonly prototype: unknown }
}

export interface Focused<Kind = string> extends Parent<Kind> {
  readonly _reads: unknown
  readonly _focus: unknown
}

export interface Named extends Parent<'bind'> {
  readonly _name: string
}

/** With `_input`, so that data which only has a key `_pattern` is not taken for a node. */
export interface OfKind<Kind> {
  readonly _pattern: Kind
  readonly _input: (input: never) => void
}

/** A Standard Schema. It is no pattern, and its type is too deep to walk. */
export interface SchemaLike {
  readonly '~standard': { readonly validate: (value: never) => unknown }
}

/** Patterns that can be wrong for an input only by matching none of it. */
export type Rigid =
  | Exclude<Primitive, undefined>
  | Wildcard
  | Typed<string>
  | readonly []
  | readonly [Rigid, ...Rigid[]]
  | readonly [...Rigid[], Rest<Wildcard, never>]
  | { readonly [key: PropertyKey]: Rigid }

/** Patterns that bind no name and hide no sub-pattern. The type checker tests for them without working out any type. */
export type Nameless =
  | Primitive
  | Typed<string>
  | Wildcard
  | (Parent<'or' | 'rest'> & { readonly _parts: ReadonlyArray<Nameless> })
  | ReadonlyArray<Nameless>
  | { readonly [key: PropertyKey]: Nameless }

/**
 * Some pattern for values of type `A`, for annotating a parameter or a recursive pattern. It forgets which one, so it
 * covers nothing and its bindings are `unknown`.
 *
 * @category model
 * @since 0.1.0
 */
export type Pattern<A> = Node<A> | ((a: A) => boolean) | (unknown extends A ? Primitive | object : Spelling<A>)

/** `Spelling<{ a: 1 } | null>` is `{ a?: Pattern<1> } | null`. */
type Spelling<A> = A extends Primitive
  ? A
  : A extends ReadonlyArray<infer Item>
    ? ReadonlyArray<Pattern<Item> | Node<never>>
    : { readonly [K in keyof A]?: Pattern<A[K]> }
