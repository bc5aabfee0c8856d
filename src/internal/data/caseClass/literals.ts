/** Makes the literals in a field into values of their case classes, as decoding would have. */
import type * as t from 'io-ts'
import { stamperOf } from '../../base/stamp.js'
import { mapNodes } from '../plated/containers.js'
import { isComposite } from './kinds.js'
import { type NestedLiteral, literalsIn } from './nesting.js'

/** What `admit` gives for a field that is not of its prop's type. */
export const REFUSED: unique symbol = /*#__PURE__*/ Symbol('refused')

const withMade = (field: unknown, literals: ReadonlyArray<NestedLiteral>): unknown => {
  const made = new Map<unknown, unknown>()
  // What a class has made holds no literal, so the search need not go into it.
  const isFinal = (value: unknown) => made.has(value) || (isComposite(value) && stamperOf(value) !== undefined)
  const substitute = (holder: object) => mapNodes(holder, isFinal, (value) => made.get(value) ?? value)
  for (const [literal, { fieldsOf, make }] of literals) {
    if (!made.has(literal)) made.set(literal, make(substitute(fieldsOf(literal))))
  }
  // The field may be a literal itself, so it goes in an array, and an array comes back.
  return (substitute([field]) as ReadonlyArray<unknown>)[0]
}

/** The field with each literal of a case class made by that class. A field that holds none is given back itself. */
export const admit = (prop: t.Mixed, field: unknown): unknown => {
  if (!isComposite(field)) return prop.is(field) ? field : REFUSED
  const literals = literalsIn((value) => prop.is(value), field)
  if (literals === undefined) return REFUSED
  if (literals.length === 0) return field
  const admitted = withMade(field, literals)
  // A refinement round a class may refuse what `normalise` has made.
  return prop.is(admitted) ? admitted : REFUSED
}
