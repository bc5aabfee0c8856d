/** What can be wrong with any pattern, and what to write instead. */
import { mistake } from '../base/arguments.js'
import { isClassless } from '../base/objects.js'
import { BRAND } from './node.js'

const MAX_DEPTH = 1000

export const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) throw new RangeError(`A pattern may nest ${MAX_DEPTH} deep at most: use P.lazy for recursion`)
}

export const refuseSecondUse = (name: string): never =>
  mistake(`${JSON.stringify(name)} is bound twice: use two names and a guard`)

interface Suspect {
  readonly [BRAND]?: string
  readonly name?: string
  readonly prototype?: unknown
  readonly decode?: unknown
  readonly getOption?: unknown
  readonly '~standard'?: { readonly validate?: unknown } | null
}

const refuse = (what: string, instead: string): never => mistake(`${what} is not a pattern: write ${instead}`)

/** It goes first, since a schema may also look like a codec or a class. The key alone may be that of a field. */
const checkNoSchema = (pattern: Suspect): void => {
  if (typeof pattern['~standard']?.validate === 'function') refuse('A schema', 'X.fromSchema(schema)()')
}

/** An object must hold fields to match, and be no schema, codec, optic or instance of a class. */
export const checkPlain = (pattern: Suspect): void => {
  checkNoSchema(pattern)
  if (typeof pattern.decode === 'function')
    refuse('A codec or decoder', 'X.fromCodec(codec)() or X.fromDecoder(decoder)()')
  if (typeof pattern.getOption === 'function') refuse('An optic', 'X.fromPrism(prism)() or X.fromOptional(optional)()')
  if (isClassless(pattern)) return
  if (pattern instanceof RegExp) refuse('A RegExp', 'X.regex(re)()')
  refuse(`An instance of ${pattern.constructor?.name}`, 'P.equals(eq, value) or P.instanceOf(C)')
}

/** Whether `checkPlain` has anything to look at. A walk over a few keys costs less than two reads of absent ones. */
export const isSuspect = (pattern: Suspect): boolean => {
  for (const key in pattern) if (key === 'decode' || key === 'getOption') return true
  return pattern['~standard'] !== undefined || !isClassless(pattern)
}

/** Only a class has a fixed prototype. Freezing fixes that of any function, and then only its source tells. */
const isClass = (f: Suspect): boolean =>
  f.prototype !== undefined &&
  Object.getOwnPropertyDescriptor(f, 'prototype')?.writable === false &&
  (!Object.isFrozen(f) || /^class\b|\[native code]\s*}$/.test(Function.toString.call(f)))

export const checkPredicate = (pattern: Suspect): void => {
  checkNoSchema(pattern)
  const name = pattern[BRAND]
  if (name !== undefined) mistake(`${name} was not called: write ${name}(…)`)
  // Called as a predicate, `Error` or `String` would match nearly anything.
  if (pattern !== Boolean && isClass(pattern)) refuse('A class', `P.instanceOf(${pattern.name})`)
}
