/** What an extractor is at run time: a function that makes patterns, with the members of an optic. */
import type { Option } from 'fp-ts/Option'
import { focus } from './logic.js'
import { mistake } from '../base/arguments.js'
import { BRAND, type Getter, maker, type Node, orAny } from '../compiler/node.js'
import { isObject } from '../base/objects.js'

export interface Optic {
  readonly getOption: (source: unknown) => Option<unknown>
  readonly reverseGet?: Getter | undefined
}

export type Callable = Optic & ((...pattern: ReadonlyArray<unknown>) => unknown)

/** The printer of a two-way pattern reads `pattern` and `reverseGet`. */
export type Extraction = Node & { readonly pattern: unknown; readonly reverseGet: Getter | undefined }

export const extraction = ({ getOption, reverseGet }: Optic, pattern: unknown): Extraction =>
  Object.assign(focus(getOption, pattern), { pattern, reverseGet })

/** `around` makes the pattern for a pattern of the focus. The public signatures say what types flow through. */
export const extractor = (
  { getOption, reverseGet }: Optic,
  around = (pattern: unknown): unknown => extraction({ getOption, reverseGet }, pattern)
): never =>
  Object.assign(
    maker('extractor', (...pattern: ReadonlyArray<unknown>) => around(orAny(pattern))),
    reverseGet === undefined ? { getOption } : { getOption, reverseGet }
  ) as never

/** A method of an optic or a codec, as a function of one argument that needs no `this`. */
export const method = <B = unknown>(caller: string, owner: unknown, name: string): ((a: unknown) => B) => {
  const found = isObject(owner) ? owner[name] : undefined
  if (typeof found !== 'function') return mistake(`${caller} takes something with the method ${name}`)
  return (a) => found.call(owner, a)
}

/** One of our extractors as it is, and any other optic made into one. */
export const callable = (caller: string, optic: unknown): Callable => {
  const getOption = method<Option<unknown>>(caller, optic, 'getOption')
  if (typeof optic === 'function' && BRAND in optic) return optic as never
  const isTwoWay = (optic as Optic).reverseGet !== undefined
  return extractor({ getOption, reverseGet: isTwoWay ? method(caller, optic, 'reverseGet') : undefined })
}
