/** The key function of `makeBy`, and what is asked of it. */
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'

export type KeyFunction = (key: unknown) => unknown

/** An object would be compared by identity, so that a fresh one missed each time. */
export const primitiveOf = (keyOf: KeyFunction, key: unknown): unknown => {
  const primitive = keyOf(key)
  return isObject(primitive)
    ? mistake(
        `The key function of DefaultMap.makeBy must give a primitive, not ${typeof primitive}: ` +
          'give an id, or a string such as JSON.stringify(key)'
      )
    : primitive
}
