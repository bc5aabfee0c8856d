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
}

/** An object must hold fields to match, and be no codec, optic or instance of a class. */
export const checkPlain = (pattern: Suspect): void => {
  if (typeof pattern.decode === 'function')
    mistake('A codec or decoder is not a pattern: write X.fromCodec(codec)() or X.fromDecoder(decoder)()')
  if (typeof pattern.getOption === 'function')
    mistake('An optic is not a pattern: write X.fromPrism(prism)() or X.fromOptional(optional)()')
  if (isClassless(pattern)) return
  mistake(
    pattern instanceof RegExp
      ? 'A RegExp is not a pattern: write X.regex(re)()'
      : `An instance of ${pattern.constructor?.name} is not a pattern: write P.equals(eq, value) or P.instanceOf(C)`
  )
}

/** Only a class has a fixed prototype. Freezing fixes that of any function, and then only its source tells. */
const isClass = (f: Suspect): boolean =>
  f.prototype !== undefined &&
  Object.getOwnPropertyDescriptor(f, 'prototype')?.writable === false &&
  (!Object.isFrozen(f) || /^class\b|\[native code]\s*}$/.test(Function.toString.call(f)))

export const checkPredicate = (pattern: Suspect): void => {
  const name = pattern[BRAND]
  if (name !== undefined) mistake(`${name} was not called: write ${name}(…)`)
  // Called as a predicate, `Error` or `String` would match nearly anything.
  if (pattern !== Boolean && isClass(pattern)) mistake(`A class is not a pattern: write P.instanceOf(${pattern.name})`)
}
