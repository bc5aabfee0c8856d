/** What every object inherits from `Object.prototype`, such as `constructor`, is not a key that it has. */

type Keyed = Readonly<Record<PropertyKey, unknown>>

/** Whether `value`, found at `key`, could have come from `Object.prototype`. All it has is methods and `__proto__`. */
export const mayBeInherited = (key: PropertyKey, value: unknown): boolean =>
  typeof value === 'function' || key === '__proto__'

/** Whether a key needs `holderOf`. */
export const isInheritedByAll = (key: PropertyKey): boolean => mayBeInherited(key, (Object.prototype as Keyed)[key])

/** The object to look for `key` in: `object` itself, or one with no keys if the key only comes from `Object.prototype`. */
export const holderOf = (object: Keyed, key: PropertyKey, owner: Keyed = object): Keyed => {
  const above: Keyed | null = Object.getPrototypeOf(owner)
  if (above) return Object.hasOwn(owner, key) ? object : holderOf(object, key, above)
  // In each realm, `Object.prototype` is the only object without a prototype that its own constructor inherits from.
  // A Proxy may give a value of its own for a key that it does not list.
  const isInherited = {}.isPrototypeOf.call(owner, owner.constructor) && Reflect.get(owner, key, object) === object[key]
  return isInherited ? Object.create(null) : object
}
