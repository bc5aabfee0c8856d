/** What can be wrong with a pattern, and what to write instead. */
import { checkFunction, mistake } from '../base/arguments.js'
import { isClassless } from '../base/objects.js'
import { BRAND } from './node.js'

const MAX_DEPTH = 1000

export const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) throw new RangeError(`A pattern may nest ${MAX_DEPTH} deep at most: use P.lazy for recursion`)
}

export const checkNoNames = (combinator: string, [name]: ReadonlyArray<string>): void => {
  if (name !== undefined) mistake(`${JSON.stringify(name)} is bound under ${combinator}: put P.bind outside it`)
}

export const checkSameNames = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): void => {
  if (a.length !== b.length || a.some((name) => !b.includes(name))) {
    mistake(`Alternatives bind ${JSON.stringify(a)} and ${JSON.stringify(b)}: bind the same names in each`)
  }
}

interface Suspect {
  readonly [BRAND]?: string
  readonly name?: string
  readonly decode?: unknown
  readonly getOption?: unknown
}

/** An object that holds fields to match: no class instance, codec or optic. */
export const isPlain = (pattern: Suspect): boolean =>
  isClassless(pattern) && typeof pattern.decode !== 'function' && typeof pattern.getOption !== 'function'

const adviceFor = (pattern: Suspect): string =>
  typeof pattern.decode === 'function'
    ? 'A codec or decoder is not a pattern: write X.fromCodec(codec)() or X.fromDecoder(decoder)()'
    : typeof pattern.getOption === 'function'
      ? 'An optic is not a pattern: write X.fromPrism(prism)() or X.fromOptional(optional)()'
      : pattern instanceof RegExp
        ? 'A RegExp is not a pattern: write X.regex(re)()'
        : `An instance of ${pattern.constructor?.name} is not a pattern: write P.equals(eq, value) or P.instanceOf(C)`

export const checkPlain = (pattern: Suspect): void => {
  if (!isPlain(pattern)) mistake(adviceFor(pattern))
}

/** An extractor is a function too, but what it gives for a value is a pattern. */
export const checkGetter = <F>(role: string, f: F): F =>
  (checkFunction(role, f) as Suspect).getOption === undefined
    ? f
    : mistake(`${role} is an extractor: write extractor(p), or pass its getOption`)

export const checkPredicate = (pattern: Suspect): void => {
  const name = pattern[BRAND]
  if (name !== undefined) mistake(`${name} was not called: write ${name}(…)`)
  // Only a class has a fixed prototype. Called as a predicate, `Error` or `String` would match nearly anything.
  if (pattern !== Boolean && Object.getOwnPropertyDescriptor(pattern, 'prototype')?.writable === false) {
    mistake(`A class is not a pattern: write P.instanceOf(${pattern.name})`)
  }
}
