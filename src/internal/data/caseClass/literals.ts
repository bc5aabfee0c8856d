/**
 * A literal is an object with the tag and the fields of a case class, which that class has not made. This replaces the
 * literals in a field with values that their classes make, as decoding would have.
 */
import type * as t from 'io-ts'
import { isObject } from '../../base/objects.js'
import { stamperOf } from '../../base/stamp.js'
import { mapNodes } from '../plated/containers.js'
import { isComposite } from './kinds.js'
import { type NestedLiteral, literalsIn } from './nesting.js'

/** What `admit` gives for a field that is not of its prop's type. */
export const REFUSED: unique symbol = /*#__PURE__*/ Symbol('refused')

/** Whether a codec has a `t.intersection` in it, which may add fields to a class. It does not look inside a class. */
const mayAddFields = (prop: object): boolean => {
  // The loop also visits what is added to the Set, and each codec once, which ends a recursive one.
  const codecs = new Set<unknown>([prop])
  for (const codec of codecs) {
    if (!isObject(codec)) continue
    if (codec._tag === 'IntersectionType') return true
    const { type, codomain, types, props } = codec
    for (const inner of [type, codomain, ...Object.values(types ?? []), ...Object.values(props ?? {})])
      codecs.add(inner)
  }
  return false
}

/** The two things that may replace a literal. */
interface Replacement {
  /** What its class makes of it. */
  readonly exact: object
  /** The same with the keys that its class does not know, in case an intersection does. */
  readonly extended: object
}

/** `literals` come innermost first, so each is made from fields whose own literals have their replacements. */
const replaceLiterals = (prop: t.Mixed, field: unknown, literals: ReadonlyArray<NestedLiteral>): unknown => {
  const replacements = new Map<unknown, Replacement>()
  // What a class has made holds no literal, so the search need not go into it.
  const endsSearch = (value: unknown) =>
    replacements.has(value) || (isComposite(value) && stamperOf(value) !== undefined)
  const replaceIn = (holder: object, form: keyof Replacement) =>
    mapNodes(holder, endsSearch, (value) => replacements.get(value)?.[form] ?? value)
  let hasExtraKeys = false
  for (const [literal, { keys, fieldsOf, make }] of literals) {
    if (replacements.has(literal)) continue
    // The inner values keep their extra keys here, since `make` drops those that its own props do not allow.
    const exact = make(replaceIn(fieldsOf(literal), 'extended'))
    const extras = Object.entries(literal).filter(([key]) => key !== '_tag' && !keys.includes(key))
    const extended = extras.length === 0 ? exact : { ...exact, ...Object.fromEntries(extras) }
    replacements.set(literal, { exact, extended })
    hasExtraKeys ||= extras.length > 0
  }
  const form = hasExtraKeys && mayAddFields(prop) ? 'extended' : 'exact'
  // The field may be a literal itself, so it goes in an array, and an array comes back.
  const [result] = replaceIn([field], form) as Array<unknown>
  return result
}

/** Checks a field against its prop, and replaces its literals. A field that holds none is given back itself. */
export const admit = (prop: t.Mixed, field: unknown): unknown => {
  if (!isComposite(field)) return prop.is(field) ? field : REFUSED
  const literals = literalsIn((value) => prop.is(value), field)
  if (literals === undefined) return REFUSED
  if (literals.length === 0) return field
  const admitted = replaceLiterals(prop, field, literals)
  // A refinement round a class may refuse what `normalise` has made.
  return prop.is(admitted) ? admitted : REFUSED
}
