/** What can be wrong with an argument. Only the nodes that are handed over are looked at, and none below them. */
import { mistake, typeName } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { isEither } from '../try/attempt.js'
import { quote } from './refusal.js'
import type { Attributes, Element, Node } from './tree.js'

/** Names a wrong value. The likeliest one is the result of `parse`, as it came. */
export const kindOf = (value: unknown): string => {
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise: await it'
  return isObject(value) && isEither(value) ? 'an Either: use E.map or E.flatMap to reach its value' : typeName(value)
}

export const hasElementShape = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.name === 'string' &&
  typeof value.prefix === 'string' &&
  typeof value.uri === 'string' &&
  isObject(value.attributes) &&
  Array.isArray(value.children)

export const checkElement = (role: string, element: Element): Element =>
  hasElementShape(element) ? element : mistake(`${role} must be an element, not ${kindOf(element)}`)

export const checkNode = (role: string, node: Node): Node =>
  typeof node === 'string' || hasElementShape(node)
    ? node
    : mistake(`${role} must be an element or a string, not ${kindOf(node)}`)

/** By its tag, since `instanceof` would refuse the bytes of another realm. */
export const checkBytes = (bytes: Uint8Array | ArrayBuffer): Uint8Array => {
  const tag: unknown = bytes?.[Symbol.toStringTag]
  if (tag === 'Uint8Array' && ArrayBuffer.isView(bytes)) return bytes
  if (tag === 'ArrayBuffer') return new Uint8Array(bytes)
  return mistake(`The argument of Xml.parse must be a string, a Uint8Array or an ArrayBuffer, not ${kindOf(bytes)}`)
}

export const checkParts = (name: string, attributes: Attributes, children: ReadonlyArray<Node>): void => {
  if (typeof name !== 'string') mistake(`The name of an element must be a string, not ${kindOf(name)}`)
  const owner = quote(name)
  if (!isObject(attributes) || Array.isArray(attributes)) {
    mistake(`The attributes of ${owner} must be a record, not ${kindOf(attributes)}`)
  }
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value !== 'string') {
      mistake(`The attribute ${quote(key)} of ${owner} must be a string, not ${kindOf(value)}`)
    }
  }
  if (!Array.isArray(children)) mistake(`The children of ${owner} must be an array, not ${kindOf(children)}`)
  const role = `A child of ${owner}`
  for (const child of children) checkNode(role, child)
}
