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

/** Runs each part once, from left to right. */
const runParts = (root: Fallback, key: unknown): unknown => {
  const results = new Map<Fallback, unknown>()
  const pending = [root]
  const isReady = (part: Fallback): boolean => {
    if (results.has(part)) return true
    pending.push(part)
    return false
  }
  for (let part = pending.at(-1); part !== undefined; part = pending.at(-1)) {
    if (part.kind === 'constant') results.set(part, part.value)
    // By `call`, so that user code does not get a part as `this`.
    else if (part.kind === 'given') results.set(part, part.f.call(undefined, key))
    else if (part.kind === 'mapped') {
      if (!isReady(part.source)) continue
      results.set(part, part.f.call(undefined, results.get(part.source)))
    } else {
      if (!isReady(part.left) || !isReady(part.right)) continue
      results.set(part, part.f.call(undefined, results.get(part.left), results.get(part.right)))
    }
    pending.pop()
  }
  return results.get(root)
}

export const runFallback = (fallback: Fallback, key: unknown): unknown => {
  if (fallback.kind === 'constant') return fallback.value
  return fallback.kind === 'given' ? fallback.f.call(undefined, key) : runParts(fallback, key)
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
