/** Copying an object with some fields changed, and all else about it kept. */
import { mistake } from '../base/arguments.js'
import { isRecord } from '../base/collections.js'
import { holderOf } from '../base/inherited.js'
import { stamperOf } from '../base/stamp.js'

export interface FieldChange {
  readonly key: string | symbol
  readonly value: unknown
  readonly isRemoval: boolean
}

type Fields = Readonly<Record<PropertyKey, unknown>>

const refuseField = (key: string | symbol, reason: string): never =>
  mistake(`Cannot set ${String(key)}, since ${reason}: bind the whole object, and make a new one`)

/** The copy has the same prototype, and the keys that are not enumerable too. It is not frozen. */
const copyWith = (source: Fields, changes: ReadonlyArray<FieldChange>): object => {
  const properties: Record<PropertyKey, PropertyDescriptor> = Object.create(null)
  for (const key of Reflect.ownKeys(source)) {
    const property = Object.getOwnPropertyDescriptor(source, key)!
    properties[key] = { ...property, configurable: true, ...('value' in property && { writable: true }) }
  }
  for (const { key, value, isRemoval } of changes) {
    // An own field would hide the getter of a class, whose methods would go on using the old value.
    const isInherited = !Object.hasOwn(source, key) && key in holderOf(source, key)
    if (isInherited) refuseField(key, 'the object inherits it')
    const enumerable = properties[key]?.enumerable ?? true
    if (isRemoval) delete properties[key]
    else properties[key] = { value, enumerable, writable: true, configurable: true }
  }
  return Object.create(Object.getPrototypeOf(source), properties)
}

/**
 * Copies an object with one or more changes. A value of a case class is copied by that class, which checks the copy.
 */
export const withChanges = (source: unknown, changes: ReadonlyArray<FieldChange>): object => {
  if (!isRecord(source)) return refuseField(changes[0]!.key, 'a copy of this object would lose what is not in its keys')
  const caseClass = stamperOf(source)
  const isForCaseClass = caseClass && changes.every(({ key }) => caseClass.keys.includes(key as string))
  if (!isForCaseClass) return copyWith(source, changes)
  return caseClass.update(source, Object.fromEntries(changes.map(({ key, value }) => [key, value])))
}
