/**
 * A space is the set of values that a pattern matches, as far as types can tell: the pattern without its names.
 * Narrowing and subtraction work on spaces, of which there are few kinds.
 *
 * `'any'`, `'null'`, `'undefined'` and `'defined'` are what they say. `'maybe'` is a set of which nothing is known, and
 * `'extracted'` one of which it is only known that it holds no null or undefined. The interfaces below are the other
 * kinds.
 */

/** The values of a type: all of them if `covers`, and otherwise some. */
export interface TypeSpace {
  readonly type: unknown
  readonly covers: boolean
  /** The values that can pass the test at all, such as primitives for a literal. */
  readonly among: unknown
  readonly open: unknown
}

/**
 * The objects whose fields lie in the given spaces.
 *
 * A value may have more keys, or be of more types, than its type says. A handler's type ignores that, as the type
 * checker's own narrowing does. Under `P.not`, ignoring it would claim coverage that is not there, so the spaces there
 * are `open`: they allow for such values.
 */
export interface ObjectSpace {
  readonly fields: object
  readonly open: boolean
}

export interface ArraySpace {
  readonly before: ReadonlyArray<unknown>
  /** The space of the slice between `before` and `after`, or `'empty'`. */
  readonly rest: unknown
  readonly after: ReadonlyArray<unknown>
}

export interface OrSpace {
  readonly or: ReadonlyArray<unknown>
}

export interface AndSpace {
  readonly and: ReadonlyArray<unknown>
}

/** A space that brings its own narrowing and subtraction, written in terms of `this['input']`. */
export interface CustomSpace {
  readonly input: unknown
  readonly inside: unknown
  readonly outside: unknown
}

/** `Given<S, 1 | 2>['inside']` is what the custom space `S` lets through of `1 | 2`. */
export type Given<S extends CustomSpace, A> = S & { readonly input: A }

/** The space of a variable: one of a union of spaces, and only the running program knows which. */
export interface UnsureSpace {
  readonly unsure: unknown
}

/** Whether a key may be absent: `TakesAbsence<'undefined'>` is `true`, and for an unsure space it may be `boolean`. */
export type TakesAbsence<S> = S extends 'undefined'
  ? true
  : S extends OrSpace
    ? SomeTakesAbsence<S['or']>
    : S extends UnsureSpace
      ? TakesAbsence<S['unsure']>
      : false

/** `SomeTakesAbsence<['null', 'undefined']>` is `true`. */
type SomeTakesAbsence<Ss> = Ss extends readonly [infer First, ...infer More]
  ? TrueOrTakesAbsence<TakesAbsence<First>, More>
  : Ss extends readonly []
    ? false
    : false | TakesAbsence<Ss[number & keyof Ss]>

/**
 * This type distributes, so that an unsure `First` gives both answers. `TrueOrTakesAbsence<boolean, []>` is `boolean`.
 */
type TrueOrTakesAbsence<First, More> = First extends true ? true : SomeTakesAbsence<More>
