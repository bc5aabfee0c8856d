/** What an extractor is at run time: a function that makes patterns, with the members of an optic. */
import type { Option } from 'fp-ts/Option'
import { checkFunction, mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import { BRAND } from '../compiler/node.js'
import { maker, node, type Parts } from './nodes.js'
import { EXTRACTION } from './views.js'

export type Getter = (source: unknown) => Option<unknown>

export interface Optic {
  readonly getOption: Getter
  readonly reverseGet?: ((focus: unknown) => unknown) | undefined
}

/** What an extractor keeps to itself. */
export interface Inside extends Optic {
  /** It is shown as this function, called with `args` if it has any. */
  readonly name: string
  readonly args?: Parts
  /** `getOption` as a pattern runs it, where that differs: no part of a composition sees `null` there. */
  readonly inPattern?: Getter | undefined
  /** The focus has the keys of the source, as the fields of a case class do. */
  readonly keepsKeys?: boolean
  /** Makes the pattern, if that is more than an extraction. */
  readonly around?: (parts: Parts) => unknown
}

export const INSIDE: unique symbol = /*#__PURE__*/ Symbol.for(`${FORMAT}/Extractor`)

export const inPatternOf = (inside: Inside): Getter => inside.inPattern ?? inside.getOption

export const extraction = (inside: Inside, parts: Parts): never =>
  node('extraction', EXTRACTION, parts, [inPatternOf(inside), inside])

export const patternOf = (inside: Inside, parts: Parts): unknown => inside.around?.(parts) ?? extraction(inside, parts)

/** The public signatures say what types flow through. `name` is for the message if the call is forgotten. */
export const extractor = (inside: Inside, name = 'extractor'): never => {
  const { getOption, reverseGet } = inside
  return Object.assign(
    maker(name, (...parts: Parts) => patternOf(inside, parts)),
    { [INSIDE]: inside, getOption },
    reverseGet && { reverseGet }
  ) as never
}

/** A method of an optic or a codec, as a function of one argument that needs no `this`. */
export const method = <B = unknown>(caller: string, owner: unknown, name: string): ((a: unknown) => B) => {
  const found = isObject(owner) ? owner[name] : undefined
  if (typeof found !== 'function') return mistake(`${caller} takes something with the method ${name}`)
  return (a) => found.call(owner, a)
}

/** The inside of one of our extractors, or one for any other optic. */
export const insideOf = (caller: string, optic: unknown): Inside => {
  const getOption = method<Option<unknown>>(caller, optic, 'getOption')
  // Having a method, it is an object.
  const { [INSIDE]: inside, [BRAND]: brand, reverseGet } = optic as Record<PropertyKey, Inside | undefined>
  if (inside) return inside
  if (brand) refuseVersion()
  return reverseGet
    ? { name: 'X.fromPrism', args: [optic], getOption, reverseGet: method(caller, optic, 'reverseGet') }
    : { name: 'X.fromOptional', args: [optic], getOption }
}

/** An extractor is a function too, but what it gives for a value is a pattern. */
export const checkGetter = <F>(role: string, f: F): F =>
  (checkFunction(role, f) as Partial<Optic>).getOption === undefined
    ? f
    : mistake(`${role} is an extractor: write extractor(p), or pass its getOption`)
