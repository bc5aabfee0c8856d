/** A number that equal values share and others seldom do, so that the entries of two Sets or Maps find each other. */
import { isMap, isSet } from '../../base/collections.js'
import { isClassless } from '../../base/objects.js'
import { hasEquals, isComposite, isDate, isTypedArray, presentKeys } from './kinds.js'

export type Digest = (value: unknown) => number

/** Looking no deeper bounds the stack, and gives equal cycles one digest however far each is unrolled. */
const DEPTH = 16

const mix = (a: number, b: number): number => {
  const product = Math.imul(Math.imul(a, 0x9e3779b1) + b + 1, 0x85ebca6b)
  return product ^ (product >>> 15)
}

const inAnyOrder = (digests: ReadonlyArray<number>): number => digests.reduce((sum, one) => (sum + mix(one, 0)) | 0, 0)

/** The digest remembers what it has seen, so it serves one comparison and reads a shared part once for each depth. */
export const makeDigest = (): Digest => {
  const atoms = new Map<unknown, number>()
  const seen: Array<Map<object, number>> = []

  const ofAtom = (atom: unknown): number => {
    if (!atoms.has(atom)) atoms.set(atom, atoms.size + 1)
    return atoms.get(atom) ?? 0
  }

  const ofObject = (value: object, ofPart: Digest): number => {
    if (Array.isArray(value) || isTypedArray(value)) return Array.from(value, ofPart).reduce(mix, 0)
    if (isClassless(value)) {
      return inAnyOrder(presentKeys(value).map((key) => mix(ofAtom(key), ofPart(Reflect.get(value, key)))))
    }
    if (isDate(value)) return ofAtom(value.getTime())
    if (isMap(value)) return inAnyOrder(Array.from(value, ([key, item]) => mix(ofPart(key), ofPart(item))))
    if (isSet(value)) return inAnyOrder(Array.from(value, ofPart))
    return ofAtom(hasEquals(value) ? Object.getPrototypeOf(value) : value)
  }

  const at = (depth: number, value: unknown): number => {
    if (!isComposite(value)) return ofAtom(value)
    if (depth === DEPTH) return 0
    const known = (seen[depth] ??= new Map())
    const digest = known.get(value) ?? ofObject(value, (part) => at(depth + 1, part))
    known.set(value, digest)
    return digest
  }

  return (value) => at(0, value)
}
