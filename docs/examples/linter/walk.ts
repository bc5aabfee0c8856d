import type { AnyNode } from 'acorn'

// A bigint, a RegExp and a source location have no `type`.
const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value

/** Every node of a syntax tree, each before its children. It is a loop, so no tree is too deep for the stack. */
export function* descendants(root: AnyNode): Generator<AnyNode> {
  const pending = [root]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    yield node
    for (const child of Object.values(node).flat().filter(isNode).reverse()) pending.push(child)
  }
}
