/** The terms in which the migration says what an expression may be, and how a value gets to a match. */
import type { Module } from '../../plugin/names/module.js'
import type { Place } from '../../plugin/names/values.js'
import type { Call, Syntax } from '../../plugin/syntax/nodes.js'
import type { CodeBase } from '../project/codeBase.js'
import type { ReferencesTo } from './references.js'
import { asFunction, type FunctionSyntax } from './syntax.js'

/** The code base, with the means to search it. */
export interface World extends CodeBase {
  readonly referencesTo: ReferencesTo
  /** What an expression may have at `path`. */
  readonly possibilitiesOf: (place: Reached, path?: KeyPath) => Possibilities
}

/** A key that only the running program knows. Each is an object of its own, so that it can be filled in later. */
export interface AnyKey {
  readonly isAny: true
}

export const anyKey = (): AnyKey => ({ isAny: true })

/** The keys that lead from a value to a part of it. */
export type KeyPath = ReadonlyArray<string | AnyKey>

/** One call of a helper function, which gives its parameters their values. */
export interface Invocation {
  readonly callee: Reached
  readonly call: Call
  readonly caller: Reached
  /** The hops by which the function was found. Its arguments do not come that way. */
  readonly hops: Trail
}

/** One name on the way from a match to a pattern. The pattern is at `path` in the name's value. */
export interface Hop {
  readonly module: Module
  /** The identifier that declares the name, or an expression that is exported without one. */
  readonly declared: Syntax
  readonly use: Syntax | undefined
  readonly path: KeyPath
  readonly invocation: Invocation | undefined
}

/** It is empty for what is written in the match itself. */
export type Trail = ReadonlyArray<Hop>

/** An expression, and how it was reached. */
export interface Reached extends Place {
  readonly trail: Trail
  /** The innermost call that was entered on the way. */
  readonly invocation?: Invocation | undefined
}

export const placeOf = (module: Module, syntax: Syntax): Reached => ({ module, syntax, trail: [] })

/** Something that a package exports or returns. */
export interface Foreign {
  readonly kind: 'foreign'
  readonly specifier: string
  /** A call is `()` among them. */
  readonly keys: KeyPath
  /** The last call, or else the import. */
  readonly place: Reached
}

/** One thing that an expression may be. */
export type Possibility =
  /** An object, an array or a function, as it is written. */
  | { readonly kind: 'written'; readonly place: Reached }
  /** What ts-pattern's `P` gives. */
  | { readonly kind: 'matcher'; readonly place: Reached }
  /** `known` is a box, since the value may be `undefined`. */
  | { readonly kind: 'primitive'; readonly known?: { readonly value: unknown } }
  | Foreign
  /** These are known only by their declared types. */
  | { readonly kind: 'function'; readonly arity: number }
  | { readonly kind: 'record' }
  | { readonly kind: 'list of primitives' }
  | { readonly kind: 'unknown' }

export type Possibilities = ReadonlyArray<Possibility>

export const UNKNOWN: Possibilities = [{ kind: 'unknown' }]
export const SOME_PRIMITIVE: Possibilities = [{ kind: 'primitive' }]

export const exactlyThis = (value: unknown): Possibilities => [{ kind: 'primitive', known: { value } }]

export const isUndefined = (one: Possibility): boolean =>
  one.kind === 'primitive' && one.known !== undefined && one.known.value === undefined

export const functionWrittenAs = (one: Possibility): FunctionSyntax | undefined =>
  one.kind === 'written' ? asFunction(one.place.syntax) : undefined
