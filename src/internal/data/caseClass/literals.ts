/** Makes the literals in a field into values of their case classes, as decoding would have. */
import type * as t from 'io-ts'
import { stamperOf } from '../../base/stamp.js'
import { isObject } from '../../base/objects.js'
import { mapNodes } from '../plated/containers.js'
import { isComposite } from './kinds.js'
import { type NestedLiteral, literalsIn } from './nesting.js'

/** What `admit` gives for a field that is not of its prop's type. */
export const REFUSED: unique symbol = /*#__PURE__*/ Symbol('refused')

/** Whether a codec has a `t.intersection` in it, which may add fields to a class. It does not look inside a class. */
const mayAddFields = (prop: object): boolean => {
  const codecs = new Set<unknown>([prop])
  for (const codec of codecs) {
    if (!isObject(codec)) continue
    if (codec._tag === 'IntersectionType') return true
    const { type, codomain, types, props } = codec
    for (const part of [type, codomain, ...Object.values(types ?? []), ...Object.values(props ?? {})]) codecs.add(part)
  }
  return false
}

interface Made {
  readonly exact: object
  /** The same with the keys that its class does not know, in case an intersection does. */
  readonly extended: object
}

const withMade = (prop: t.Mixed, field: unknown, literals: ReadonlyArray<NestedLiteral>): unknown => {
  const made = new Map<unknown, Made>()
  // What a class has made holds no literal, so the search need not go into it.
  const isFinal = (value: unknown) => made.has(value) || (isComposite(value) && stamperOf(value) !== undefined)
  const substitute = (holder: object, form: keyof Made) =>
    mapNodes(holder, isFinal, (value) => made.get(value)?.[form] ?? value)
  let hasUnknownKeys = false
  for (const [literal, { keys, fieldsOf, make }] of literals) {
    if (made.has(literal)) continue
    // The class that holds a literal decides about its unknown keys, by its own prop.
    const exact = make(substitute(fieldsOf(literal), 'extended'))
    const unknown = Object.entries(literal).filter(([key]) => key !== '_tag' && !keys.includes(key))
    hasUnknownKeys ||= unknown.length > 0
    made.set(literal, { exact, extended: unknown.length === 0 ? exact : { ...exact, ...Object.fromEntries(unknown) } })
  }
  // The field may be a literal itself, so it goes in an array, and an array comes back.
  const [result] = substitute([field], hasUnknownKeys && mayAddFields(prop) ? 'extended' : 'exact') as Array<unknown>
  return result
}

/** The field with each literal of a case class made by that class. A field that holds none is given back itself. */
export const admit = (prop: t.Mixed, field: unknown): unknown => {
  if (!isComposite(field)) return prop.is(field) ? field : REFUSED
  const literals = literalsIn((value) => prop.is(value), field)
  if (literals === undefined) return REFUSED
  if (literals.length === 0) return field
  const admitted = withMade(prop, field, literals)
  // A refinement round a class may refuse what `normalise` has made.
  return prop.is(admitted) ? admitted : REFUSED
}
