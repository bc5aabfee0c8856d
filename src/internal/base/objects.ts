/** Telling values apart. */

/** Whatever has properties of its own: an object or a function. */
export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' ? value !== null : typeof value === 'function'

/** An object that inherits nothing of its own, in this realm or another. */
export const isClassless = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}
