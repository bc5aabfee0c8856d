/** Defaults as data. Composed closures would overflow the stack, and run a shared default once for each path to it. */

export type Fallback =
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'given'; readonly f: (key: unknown) => unknown }
  | { readonly kind: 'mapped'; readonly source: Fallback; readonly f: (a: unknown) => unknown }
  | {
      readonly kind: 'zipped'
      readonly left: Fallback
      readonly right: Fallback
      readonly f: (a: unknown, b: unknown) => unknown
    }

/** Runs each of the defaults that `root` is made of once, from left to right. */
const runComposed = (root: Fallback, key: unknown): unknown => {
  const results = new Map<Fallback, unknown>()
  const pending = [root]
  /** Whether a default has its result. If not, it is put next in line. */
  const isReady = (current: Fallback): boolean => {
    if (results.has(current)) return true
    pending.push(current)
    return false
  }
  while (pending.length > 0) {
    const current = pending.at(-1)!
    if (current.kind === 'constant') results.set(current, current.value)
    // By `call`, so that user code does not get the default as `this`.
    else if (current.kind === 'given') results.set(current, current.f.call(undefined, key))
    else if (current.kind === 'mapped') {
      if (!isReady(current.source)) continue
      results.set(current, current.f.call(undefined, results.get(current.source)))
    } else {
      if (!isReady(current.left) || !isReady(current.right)) continue
      results.set(current, current.f.call(undefined, results.get(current.left), results.get(current.right)))
    }
    pending.pop()
  }
  return results.get(root)
}

export const runFallback = (fallback: Fallback, key: unknown): unknown => {
  if (fallback.kind === 'constant') return fallback.value
  return fallback.kind === 'given' ? fallback.f.call(undefined, key) : runComposed(fallback, key)
}

/** A whole arrow function that gives a literal: a number, `''`, `[]`, `({})` or a boolean, which minifies to `!0`. */
const GIVES_LITERAL = /^\(\) ?=> ?(?:\d+n?|''|""|\[\]|\(\{\}\)|true|false|![01])$/

/**
 * Whether a default is certain to give the same answer for every key, at any time. No number of calls could prove that
 * of a function, and a `length` of 0 does not: what `flow` gives has it too. So a function counts only if its source is
 * nothing but a literal, as in `() => 0`. A wrong "no" costs time, and never changes a result.
 */
export const isConstant = (fallback: Fallback): boolean =>
  fallback.kind === 'constant' ||
  (fallback.kind === 'given' && GIVES_LITERAL.test(Function.prototype.toString.call(fallback.f)))
