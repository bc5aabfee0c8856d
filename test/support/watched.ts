/** Inputs with effects: they note which keys are read, and a handler that declines changes them. */
import { record } from './calls.js'

let isChanged = false

/** From now on, a watched input has the values of its twin. */
export const meddle = () => {
  isChanged = true
}

const isPlain = (value: any) =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))

const ids = new WeakMap<object, number>()
let objects = 0

const idOf = (value: object) => ids.get(value) ?? ids.set(value, objects++).get(value)

/** A copy of `input` with getters. Only objects note their reads, since it is the length that guards an element. */
const watch = (input: unknown, twin: any, reads: Set<string>) => {
  const copies = new Map()
  const copyOf = (value: any, other?: any) => {
    // A Proxy may pass for plain, and then have keys that it does not list.
    if (!isPlain(value) || Reflect.ownKeys(value).length === 0) return value
    if (copies.has(value)) return copies.get(value)
    const copy = Array.isArray(value) ? Array.from<unknown>({ length: value.length }) : {}
    copies.set(value, copy)
    for (const key of Reflect.ownKeys(value).filter((key) => !Array.isArray(value) || key !== 'length')) {
      const get = () => {
        if (!Array.isArray(value)) reads.add(`${String(key)} of object ${idOf(value)}`)
        return isChanged && isPlain(other) && Object.hasOwn(other, key) ? copyOf(other[key]) : copyOf(value[key])
      }
      Object.defineProperty(copy, key, { get, enumerable: true })
    }
    return copy
  }
  return copyOf(input, twin)
}

/** Which case a match picks, which user code it calls, and which keys it reads, each when it first does. */
export const traceOf = (match: (input: unknown) => any, input: unknown, twin: unknown) => {
  const reads = new Set<string>()
  isChanged = false
  const { result, calls } = record(() => match(watch(input, twin, reads)).value?.case)
  return { result, calls: calls.map(([name]) => name), reads: [...reads] }
}
