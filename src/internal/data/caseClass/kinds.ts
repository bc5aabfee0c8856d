/** What a field may hold, as comparing, digesting and printing all see it. */

export const isComposite = (value: unknown): value is object => typeof value === 'object' && value !== null

/** In any realm. */
export const isDate = (value: object): value is Date => Object.prototype.toString.call(value) === '[object Date]'

export const isTypedArray = (value: unknown): value is ArrayLike<unknown> & ArrayBufferView =>
  ArrayBuffer.isView(value) && 'length' in value

export const hasEquals = (value: object): value is { readonly equals: (other: unknown) => unknown } =>
  'equals' in value && typeof value.equals === 'function'

/** A key that holds `undefined` counts as absent, as it does for an optional field. */
export const presentKeys = (record: object): ReadonlyArray<PropertyKey> =>
  Reflect.ownKeys({ ...record }).filter((key) => Reflect.get(record, key) !== undefined)
