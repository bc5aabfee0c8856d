/**
 * What immutable is given in place of a key, so that it compares keys as a native `Map` does and spreads them well.
 *
 * Immutable's own hash of a string is Java's, in which `Aa` and `BB` collide, and it gives whole families of large or
 * fractional numbers one hash. It also calls an object's `valueOf`, `equals` and `hashCode`.
 */
import { isObject } from '../../base/objects.js'

/** It differs in each process, so that no list of keys collides everywhere. Nothing that users see depends on it. */
const SEED = /*#__PURE__*/ Math.floor(/*#__PURE__*/ Math.random() * 2 ** 30)

const hashOf = (text: string): number => {
  let hash = SEED
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return hash
}

/** A primitive with a hash of its text, as what immutable calls a value object. */
class Hashed {
  constructor(private readonly key: string | number | bigint) {}

  hashCode(): number {
    return hashOf(String(this.key))
  }

  equals(other: unknown): boolean {
    return other instanceof Hashed && Object.is(this.key, other.key)
  }
}

/** An empty object for each key that is an object, so that immutable finds no method to call. */
const standIns = /*#__PURE__*/ new WeakMap<object, object>()

export const slotFor = (key: unknown): unknown => {
  if (typeof key === 'string' || typeof key === 'bigint') return new Hashed(key)
  // A 32-bit integer is its own hash.
  if (typeof key === 'number') return (key | 0) === key ? key : new Hashed(key)
  if (!isObject(key)) return key
  if (!standIns.has(key)) standIns.set(key, {})
  return standIns.get(key)
}
