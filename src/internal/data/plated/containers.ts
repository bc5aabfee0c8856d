/** Finds and replaces the nodes inside a value, through any depth of arrays, plain objects, Maps and Sets. */
import { mistake } from '../../base/arguments.js'
import { isMap, isSet } from '../../base/collections.js'
import { isClassless } from '../../base/objects.js'
import { stamperOf } from '../../base/stamp.js'

/** An instance of any other class may hide its state, and so cannot be rebuilt. */
const isContainer = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || isClassless(value) || isMap(value) || isSet(value))

/** A writable copy in which every key is its own, so that assigning to one reaches no setter, not even `__proto__`. */
const copyOf = (record: object): Record<string, unknown> => {
  const copy: object = Array.isArray(record) ? record.slice() : { ...record }
  for (const key of Reflect.ownKeys(record)) {
    if (Object.hasOwn(copy, key)) continue
    // An own key has a descriptor.
    const descriptor = Object.getOwnPropertyDescriptor(record, key)!
    Object.defineProperty(copy, key, descriptor.enumerable ? { ...descriptor, writable: true } : descriptor)
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(record))
}

// The root is read by its keys even if it is an array, since a node may have fields besides its items.
const contentsOf = (holder: object, isRoot: boolean): ReadonlyArray<unknown> => {
  if (Array.isArray(holder) && !isRoot) return holder
  return isMap(holder) || isSet(holder) ? [...holder.values()] : Object.values(holder)
}

const withContents = (holder: object, isRoot: boolean, contents: ReadonlyArray<unknown>): unknown => {
  if (Array.isArray(holder) && !isRoot) return contents
  if (isSet(holder)) return new Set(contents)
  if (isMap(holder)) return new Map(Array.from(holder.keys(), (key, index) => [key, contents[index]]))
  const copy = copyOf(holder)
  for (const [index, key] of Object.keys(holder).entries()) copy[key] = contents[index]
  // The value of a case class is rebuilt by its class, which runs `normalise`.
  return stamperOf(holder)?.update(holder, copy) ?? copy
}

/** A container whose contents are being visited. */
interface Visit {
  readonly holder: object
  readonly contents: ReadonlyArray<unknown>
  /** How many nodes had been found when it was entered. */
  readonly foundBefore: number
  /** The index of the item to look at. */
  next: number
  /** A copy of `contents`, made when the first item is replaced. */
  changed: Array<unknown> | undefined
}

/**
 * Gives `root` with `f` of each node in it, in the order of the keys. It does not look inside a node, shares whatever
 * did not change, and keeps its own stack.
 */
export const mapNodes = (root: object, isNode: (value: unknown) => boolean, f: (node: unknown) => unknown): unknown => {
  const stack: Array<Visit> = []
  // A container that is open is not entered again, so a cycle ends. Nor is one that turned out to hold no node.
  const entered = new Set<object>()
  const metAgain = new Set<object>()
  let found = 0

  const enter = (holder: object): Visit => {
    entered.add(holder)
    return { holder, contents: contentsOf(holder, holder === root), foundBefore: found, next: 0, changed: undefined }
  }

  const leave = ({ holder, foundBefore, changed }: Visit): unknown => {
    const holdsNode = found > foundBefore
    if (!holdsNode) return holder
    if (metAgain.has(holder)) {
      mistake('The tree has a cycle: something that holds a node holds itself too. Make that link non-enumerable')
    }
    entered.delete(holder)
    return changed ? withContents(holder, holder === root, changed) : holder
  }

  const advance = (visit: Visit, result: unknown): void => {
    if (!Object.is(result, visit.contents[visit.next])) {
      visit.changed ??= visit.contents.slice()
      visit.changed[visit.next] = result
    }
    visit.next++
  }

  let visit = enter(root)
  for (;;) {
    const item = visit.contents[visit.next]
    const isHole = !(visit.next in visit.contents)
    if (visit.next === visit.contents.length) {
      const result = leave(visit)
      const outer = stack.pop()
      if (outer === undefined) return result
      visit = outer
      advance(visit, result)
    } else if (!isHole && isNode(item)) {
      found++
      advance(visit, f(item))
    } else if (!isContainer(item)) {
      visit.next++
    } else if (entered.has(item)) {
      metAgain.add(item)
      visit.next++
    } else {
      stack.push(visit)
      visit = enter(item)
    }
  }
}
