/** The `Eq` and `Show` of one case class, which look at its declared fields alone. */
import type { Eq } from 'fp-ts/Eq'
import type { Show } from 'fp-ts/Show'
import { mistake, typeName } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { areEqual } from './equality.js'
import { caseText } from './text.js'
import type { Data } from './values.js'

export interface Instances {
  readonly Eq: Eq<unknown>
  readonly Show: Show<unknown>
}

export const refuseStranger = (name: string, value: unknown): never => {
  const given = isObject(value) && typeof value._tag === 'string' ? `one tagged ${value._tag}` : typeName(value)
  return mistake(`Expected a value of ${name}, not ${given}`)
}

export const instancesOf = (tag: string, keys: ReadonlyArray<string>): Instances => {
  const own = (value: unknown): Data => (isObject(value) && value._tag === tag ? value : refuseStranger(tag, value))
  const fieldsIn = (value: Data) => keys.map((key) => value[key])
  return {
    Eq: { equals: (a, b) => areEqual(fieldsIn(own(a)), fieldsIn(own(b))) },
    Show: { show: (value) => caseText(tag, keys, own(value)) }
  }
}
