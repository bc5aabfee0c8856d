/**
 * An extractor at run time: a function that makes patterns, with the members of an optic. It finds a _focus_ in a
 * _source_. A constructor of `X` writes a `Recipe`, `complete` fills in the defaults to give an `Inside`, and
 * `extractor` wraps that in the public function.
 */
import type { Option } from 'fp-ts/Option'
import { checkFunction, mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { isSameData } from '../base/sameData.js'
import { FORMAT, refuseVersion } from '../base/version.js'
import { BRAND } from '../compiler/node.js'
import { maker, node, type Parts } from './nodes.js'
import { EXTRACTION } from './views.js'

export type Getter = (source: unknown) => Option<unknown>

/** Puts a new focus into a source in which the extractor has found the `old` one. */
export type Write = (focus: unknown, source: unknown, old: unknown) => unknown

/** What an extractor can do. One that has a member also has all those listed before it. */
export interface Optic {
  readonly getOption: Getter
  readonly write?: Write | undefined
  /** Makes a source from a focus alone. */
  readonly build?: ((focus: unknown) => unknown) | undefined
  /** `build`, where it loses nothing of the source. */
  readonly reverseGet?: ((focus: unknown) => unknown) | undefined
}

/** What an extractor is made from. */
export interface Recipe extends Optic {
  /** How `P.show` prints the extractor: this name, called with `args` if there are any. */
  readonly name: string
  readonly args?: Parts
  /** How the extractor behaves in a pattern, where that differs from calling `getOption`. */
  readonly focus?: Partial<Focus> | undefined
  /**
   * Set for a link such as that of `X.map`, which is a plain function of the focus before it and is given `null` too.
   */
  readonly takesNull?: boolean
  /** Every key that the focus can have, where that is known. */
  readonly keys?: ReadonlyArray<string>
  /** Throws if a pattern for the focus has a mistake. */
  readonly checkPart?: ((pattern: unknown) => void) | undefined
  /** Makes the pattern `extractor(...parts)`. By default that is one `extraction` node. */
  readonly around?: (inside: Inside, parts: Parts) => unknown
}

/** How an extractor behaves in a pattern. Compiled code reads these members. */
export interface Focus {
  /** `getOption`, except that no link of a composition sees `null`. */
  readonly get: Getter
  /** The `get` of the first link of a composition, whose answer other cases may share. Otherwise it is `get`. */
  readonly root: Getter
  /** The tag of a case class. It is tested among the shapes, so that the tree can switch on it. */
  readonly tag: string | undefined
}

/** A recipe with its defaults filled in. An extractor keeps it under the key `INSIDE`. */
export interface Inside extends Recipe {
  readonly focus: Focus
}

export const INSIDE: unique symbol = /*#__PURE__*/ Symbol.for(`${FORMAT}/Extractor`)

/** The `write` of a prism. It leaves a source alone if its focus is the same, since `'01'` would come back as `'1'`. */
const replacing =
  (reverseGet: (focus: unknown) => unknown): Write =>
  (focus, source, old) =>
    isSameData(focus, old) ? source : reverseGet(focus)

export const complete = (recipe: Recipe): Inside => {
  const { getOption, reverseGet, focus } = recipe
  const write = recipe.write ?? (reverseGet && replacing(reverseGet))
  const build = recipe.build ?? reverseGet
  const get = focus?.get ?? getOption
  return { ...recipe, write, build, focus: { get, root: focus?.root ?? get, tag: focus?.tag } }
}

/**
 * Changes the focus of an extractor that can `write`. On a miss, and if nothing changes, it gives the source itself.
 */
export const rewriteFocus = (
  { getOption, write }: Optic,
  source: unknown,
  change: (old: unknown) => unknown
): unknown => {
  const found = getOption(source)
  if (found._tag === 'None') return source
  const focus = change(found.value)
  return Object.is(focus, found.value) ? source : write!(focus, source, found.value)
}

export const extraction = (inside: Inside, parts: Parts): never =>
  node('extraction', EXTRACTION, parts, [inside.focus.get, inside])

export const patternOf = (inside: Inside, parts: Parts): unknown => (inside.around ?? extraction)(inside, parts)

/** Makes an extractor, to which the caller gives its type. `name` is for the message if it is used without a call. */
export const extractor = (recipe: Recipe, name = 'extractor'): never => {
  const inside = complete(recipe)
  const { getOption, write, build, reverseGet } = inside
  const set = (focus: unknown) => (source: unknown) => rewriteFocus(inside, source, () => focus)
  return Object.assign(
    maker(name, (...parts: Parts) => patternOf(inside, parts)),
    { [INSIDE]: inside, getOption },
    { ...(write && { set }), ...(build && { build }), ...(reverseGet && { reverseGet }) }
  ) as never
}

/** A method of an optic or a codec, as a function of one argument that needs no `this`. */
export const method = <B = unknown>(caller: string, owner: unknown, name: string): ((a: unknown) => B) => {
  const found = isObject(owner) ? owner[name] : undefined
  if (typeof found !== 'function') return mistake(`${caller} takes something with the method ${name}`)
  return (a) => found.call(owner, a)
}

/** The `set` of an optional of monocle-ts, if it has one. */
export const writeOf = (caller: string, optional: unknown): Write | undefined => {
  if ((optional as { readonly set?: unknown }).set === undefined) return undefined
  const set = method<(source: unknown) => unknown>(caller, optional, 'set')
  return (focus, source) => set(focus)(source)
}

/** The inside of one of our extractors, or one for any other optic. */
export const insideOf = (caller: string, optic: unknown): Inside => {
  const getOption = method<Option<unknown>>(caller, optic, 'getOption')
  // The cast holds because only an object has a method.
  const { [INSIDE]: inside, [BRAND]: brand, reverseGet } = optic as Record<PropertyKey, Inside | undefined>
  if (inside) return inside
  // The key `INSIDE` holds the format, so a branded function without it is an extractor of another version.
  if (brand) refuseVersion()
  return complete(
    reverseGet
      ? { name: 'X.fromPrism', args: [optic], getOption, reverseGet: method(caller, optic, 'reverseGet') }
      : { name: 'X.fromOptional', args: [optic], getOption, write: writeOf(caller, optic) }
  )
}

/** Like `checkFunction`, but it also refuses an extractor, which for a value would give a pattern and not an answer. */
export const checkGetter = <F>(role: string, f: F): F =>
  (checkFunction(role, f) as Partial<Optic>).getOption === undefined
    ? f
    : mistake(`${role} is an extractor: write extractor(p), or pass its getOption`)
