/** Structural equality of whatever fields hold. It keeps its own stack, and ends on cycles. */
import { isMap, isSet } from '../../base/collections.js'
import { isClassless } from '../../base/objects.js'
import { type Digest, makeDigest } from './digest.js'
import { hasEquals, isComposite, isDate, isTypedArray, presentKeys } from './kinds.js'

type Pair = readonly [unknown, unknown]

type Entries = ReadonlyMap<unknown, unknown>

/** It yields each pair of parts that it needs compared, and is told whether they are equal. */
type Comparison = Generator<Pair, boolean, boolean>

/** As in a `Set`, `NaN` is itself and `-0` is `0`. */
const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b)

function* compareItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Comparison {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (!isSame(a[i], b[i]) && !(yield [a[i], b[i]])) return false
  return true
}

function* compareRecords(a: object, b: object): Comparison {
  const keys = presentKeys(a)
  if (keys.length !== presentKeys(b).length) return false
  for (const key of keys) {
    if (!{}.propertyIsEnumerable.call(b, key) || !(yield [Reflect.get(a, key), Reflect.get(b, key)])) return false
  }
  return true
}

/** Pairs the entries off, from the last. Equality is transitive, so the first partner that fits is as good as any. */
function* pairOff(entries: Array<Pair>, others: Iterable<Pair>, digest: Digest): Comparison {
  const alike = new Map<number, Array<Pair>>()
  for (const other of others) {
    const key = digest(other)
    const bucket = alike.get(key) ?? []
    bucket.push(other)
    alike.set(key, bucket)
  }
  entries: for (const entry of entries.reverse()) {
    const bucket = alike.get(digest(entry)) ?? []
    for (let i = bucket.length - 1; i >= 0; i--) {
      // Two entries with the same key have been compared already.
      if (bucket[i]?.[0] !== entry[0] && (yield [entry, bucket[i]])) {
        bucket.splice(i, 1)
        continue entries
      }
    }
    return false
  }
  return true
}

function* compareEntries(a: Entries, b: Entries, digest: Digest): Comparison {
  if (a.size !== b.size) return false
  const unpaired: Array<Pair> = []
  const others = new Map(b)
  for (const [key, value] of a) {
    if (others.has(key) && (yield [value, others.get(key)])) others.delete(key)
    else if (isComposite(key)) unpaired.push([key, value])
    else return false
  }
  return yield* pairOff(unpaired, others, digest)
}

const asMap = (set: ReadonlySet<unknown>): Entries => new Map(Array.from(set, (key) => [key, 0]))

/** The answer, or the comparison that will give it. */
const compareObjects = (a: object, b: object, digest: Digest): boolean | Comparison => {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && compareItems(a, b)
  if (isClassless(a) || isClassless(b)) return isClassless(a) && isClassless(b) && compareRecords(a, b)
  if (isDate(a)) return isDate(b) && isSame(a.getTime(), b.getTime())
  if (isMap(a)) return isMap(b) && compareEntries(a, b, digest)
  if (isSet(a)) return isSet(b) && compareEntries(asMap(a), asMap(b), digest)
  if (isTypedArray(a)) {
    // By the kind of element, so that a `Buffer` equals a `Uint8Array`.
    return (
      isTypedArray(b) && Reflect.get(a, Symbol.toStringTag) === Reflect.get(b, Symbol.toStringTag) && compareItems(a, b)
    )
  }
  // Any other instance may hide its state, so only it can say what equals it.
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  return hasEquals(a) && a.equals(b) === true
}

export const areEqual = (left: unknown, right: unknown): boolean => {
  // A pair is taken to be equal from when its comparison starts. So a cycle ends, and a shared part is compared once.
  const partners = new Map<object, Set<object>>()
  const assumed: Array<readonly [partners: Set<object>, partner: object]> = []
  const stack: Array<{ readonly comparison: Comparison; readonly assumedBefore: number }> = []
  // Made on first use, since only a Set or a Map asks for it.
  let made: Digest | undefined
  const digest: Digest = (value) => (made ??= makeDigest())(value)

  const start = ([a, b]: Pair): boolean => {
    if (isSame(a, b)) return true
    if (!isComposite(a) || !isComposite(b)) return false
    const known = partners.get(a) ?? new Set()
    if (known.has(b)) return true
    const comparison = compareObjects(a, b, digest)
    if (typeof comparison === 'boolean') return comparison
    stack.push({ comparison, assumedBefore: assumed.length })
    partners.set(a, known.add(b))
    assumed.push([known, b])
    // A generator ignores what it is first told.
    return true
  }

  let answer = start([left, right])
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const step = top.comparison.next(answer)
    if (!step.done) {
      answer = start(step.value)
      continue
    }
    stack.pop()
    answer = step.value
    // A Set or Map goes on to try other partners, so whatever may rest on this pair is forgotten.
    if (!answer) for (const [known, partner] of assumed.splice(top.assumedBefore)) known.delete(partner)
  }
  return answer
}
